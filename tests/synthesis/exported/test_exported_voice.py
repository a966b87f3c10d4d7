import io
import json
import re
import resource
import shutil
import signal
import subprocess
import sys
import zipfile

import numpy as np
import pytest
import soundfile
from pocketsphinx import Decoder

import ustune
from tests.support import ROOT, require, wait_for
from ustune import UstuneError
from ustune.corpus.alignment import espeak
from ustune.corpus.audio import read_audio
from ustune.judges.recogniser import edit_distance
from ustune.synthesis.exported import say, workers
from ustune.synthesis.exported.archive import write_archive
from ustune.synthesis.waveform import wav_stream

TEXT = "Bon dia. Avui farà sol, i demà plourà?"
FEW_SENTENCES = [
    "evaluation.tuning_sentences=4",
    "evaluation.heldout_sentences=2",
    "evaluation.audio_sentences=0",
]

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def exported(voice, small, runs_dir, tmp_path_factory):
    """The voice's file, and what its run said while the corpus was still there."""
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")
    folder = tmp_path_factory.mktemp("exported")
    corpus = shutil.copytree(voice, folder / "corpus")
    (corpus / "LICENSE").write_text("By Ona.")
    tuned = ustune.run(small, "experiment=natural", "tuner.generations=3", f"corpus.path={corpus}")
    earlier = [f"task.run={tuned.folder}", f"runs_dir={runs_dir}", "corpus.language=ca"]
    spoken = ustune.run("task=synthesize", earlier, f"task.text={TEXT}")
    ustune.run(
        "task=export",
        earlier,
        f"task.output={folder}/ona.ustune",
        "task.credit=Ona",
        "task.force=true",
    )
    shutil.rmtree(corpus)
    return folder / "ona.ustune", read_audio(spoken.folder / "audio" / "text.wav")


def test_it_speaks_as_its_run_did_with_the_corpus_gone(exported):
    speaker = ustune.load_voice(exported[0])
    assert speaker.speak(TEXT).samples == pytest.approx(exported[1].samples, abs=2e-3)
    assert 2 < exported[1].duration < 5


def test_the_second_release_would_refuse_it_and_its_cost(exported):
    """That release reads format 1, and would ignore `half_phones` in silence."""
    with zipfile.ZipFile(exported[0]) as archive:
        voice = json.loads(archive.read("voice.json"))
    cost = json.loads(exported[0].with_suffix(".cost.json").read_text("utf-8"))
    assert voice["format"] == cost["format"] == 2


def test_it_carries_its_credit_and_its_licence(exported, capsys):
    assert say.main([str(exported[0]), "--credit"]) == 0
    assert capsys.readouterr().out == "Ona\n\nBy Ona.\n"


def test_the_command_reads_and_writes_pipes_with_no_heavy_import(exported, tmp_path):
    program = "import sys; from ustune.synthesis.exported.say import main; main(); "
    program += "assert not {'mlflow', 'hydra', 'numba', 'sklearn'} & set(sys.modules)"
    wav = subprocess.check_output(
        [sys.executable, "-c", program, exported[0]], input=TEXT.encode("utf-16")
    )
    (tmp_path / "text").write_text(TEXT)
    for given in ([TEXT], ["-f", str(tmp_path / "text")]):
        assert say.main([str(exported[0]), "-o", str(tmp_path / "a.wav"), *given]) == 0
        assert (tmp_path / "a.wav").read_bytes() == wav
    assert soundfile.info(io.BytesIO(wav)).duration == exported[1].duration


SAY = "import sys; from ustune.synthesis.exported.say import main; sys.exit(main())"


def test_the_command_leaves_no_partial_file_when_it_is_terminated(exported, tmp_path):
    arguments = [exported[0], "-o", tmp_path / "a.wav", f"{TEXT} " * 1000]
    with subprocess.Popen([sys.executable, "-c", SAY, *arguments]) as process:
        try:
            wait_for(lambda: any(each.stat().st_size for each in tmp_path.glob(".*.partial")))
        finally:
            process.terminate()
    assert process.returncode == -signal.SIGTERM
    assert not list(tmp_path.iterdir())


def test_a_write_that_runs_out_of_room_leaves_nothing(exported, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # the limit would cut .pyc files short
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, limits[1]))
    try:
        statuses = [say.main([str(exported[0]), TEXT, "-o", o]) for o in (f"{tmp_path}/a.wav", "-")]
        with pytest.raises(UstuneError, match="File too large"):
            write_archive(tmp_path / "v", {}, {"zeros": np.zeros(10_000)})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert statuses == [1, 1]
    assert capsys.readouterr().err.count("File too large") == 2
    assert not list(tmp_path.iterdir())


def test_the_phonemizer_starts_under_a_limit_on_the_size_of_files(exported):
    command = [sys.executable, "-B", "-c", SAY, exported[0], "--phones", "Sí."]
    limited = ["sh", "-c", 'ulimit -f 20; exec "$@"', "sh", *command]
    assert subprocess.check_output(limited, text=True).startswith("Sí\t")


def test_the_command_overwrites_neither_a_folder_nor_the_voice(exported, tmp_path, capsys):
    for output, message in ((tmp_path, "is a folder"), (exported[0], "is the voice itself")):
        assert say.main([str(exported[0]), TEXT, "-o", str(output)]) == 1
        assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("given", [["-fa sol"], ["--", "-fa", "sol"], ["fa", "sol"]])
def test_the_words_and_phones_are_printed_whatever_the_text_starts_with(given, exported, capsys):
    assert say.main([str(exported[0]), "--phones", *given]) == 0
    assert capsys.readouterr().out == "fa\tf ˈa1\nsol\ts ˈO1 l\n\n"


@pytest.mark.parametrize("text", ["-fa", "-bon"])
def test_one_word_after_a_dash_gets_a_hint(text, capsys):
    with pytest.raises(SystemExit):
        say.main(["voice", "-o", "a.wav", text])
    assert "needs -- before it" in capsys.readouterr().err


@pytest.mark.parametrize("can_fork", [True, False])
def test_workers_give_the_same_sound(can_fork, exported, tmp_path, monkeypatch):
    if not can_fork:
        monkeypatch.setattr("ustune.base.workers.may_fork", lambda: False)
    monkeypatch.setattr(workers, "_BATCH", 1)
    monkeypatch.setattr(say, "_LONG_TEXT", 0)
    text = " ".join(f"Té {n} anys." for n in range(3, 13))
    for jobs in "12":
        assert say.main([str(exported[0]), text, "--jobs", jobs, "-o", f"{tmp_path}/{jobs}"]) == 0
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ([], "standard input: over the limit of 16 MB"),
        (["Sí."], "too long for a WAV file"),  # shows only as it is spoken
        (["Bon dia. " * 9], "too long for a WAV file"),
    ],
)
def test_too_much_text_leaves_the_output_whole(
    given, message, exported, tmp_path, capsys, monkeypatch
):
    (output := tmp_path / "a.wav").write_text("earlier")
    monkeypatch.setattr(wav_stream, "MAX_DATA_BYTES", 10_000)
    with open("/dev/zero") as endless:
        monkeypatch.setattr(sys, "stdin", endless)
        assert say.main([str(exported[0]), *given, "-o", str(output)]) == 1
    assert message in capsys.readouterr().err
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.skipif(sys.platform != "linux", reason="it needs /dev/full")
def test_a_full_standard_output_gets_one_line(exported):
    with open("/dev/full", "wb") as full:
        command = [sys.executable, "-c", SAY, exported[0], "--phones", "Sí."]
        ended = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert ended.returncode == 1
    assert ended.stderr == "Error: Cannot write standard output: No space left on device.\n"


def test_a_lexicon_and_what_cannot_be_said(exported, tmp_path, capsys):
    (tmp_path / "words.csv").write_text("word,phones\nXyz,m a1 m ax\n")
    speaker = ustune.load_voice(exported[0], tmp_path / "words.csv")
    units = speaker.front_end.target(*speaker.read("xyz †"), speaker.inventory).units
    assert units.types == [("pau", "m"), ("m", "a1"), ("a1", "m"), ("m", "ax"), ("ax", "pau")]
    assert "Cannot say †" in capsys.readouterr().err
    with pytest.raises(UstuneError, match="nothing to say"):
        speaker.speak(" ... ")
    (tmp_path / "words.csv").write_text("xyz m qq")
    with pytest.raises(UstuneError, match="line 1: the corpus has no phone 'qq'"):
        ustune.load_voice(exported[0], tmp_path / "words.csv")


def rewritten(path, target, change):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))


def pickled(name, content):
    np.save(file := io.BytesIO(), np.array([print], object))
    return file.getvalue() if name == "blocked.npy" else content


def replaced(old, new):
    return lambda name, content: content.replace(old, new) if name.endswith("json") else content


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (replaced(b'"format": 2', b'"format": 9'), "Upgrade ustune"),
        (replaced(b'"name": "Pit.T"', b'"name": "this.Module"'), "which is not built in"),
        (replaced(b'"festival_voice": null', b'"festival_voice": "a) (system"'), "damaged"),
        (pickled, "holds no numbers"),
    ],
)
def test_a_strangers_file_runs_no_code(change, message, exported, tmp_path):
    rewritten(exported[0], tmp_path / "v", change)
    with pytest.raises(UstuneError, match=message):
        ustune.load_voice(tmp_path / "v")


def edited(**values):
    def change(name, content):
        return json.dumps(json.loads(content) | values) if name.endswith("json") else content

    return change


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("candidates", 0),
        ("rate", 22050),
        ("symbols", ["pau"]),
        ("lexicon", {"dia": ["qq"]}),
        ("correspondence", {}),
        ("triphones", ["a"]),
    ],
)
def test_an_edit_that_does_not_fit_is_named(key, value, exported, tmp_path):
    rewritten(exported[0], tmp_path / "v", edited(**{key: value}))
    with pytest.raises(UstuneError, match=f"'{key}' in voice.json"):
        ustune.load_voice(tmp_path / "v")


@pytest.mark.parametrize(
    ("learnt_from", "installed", "warning"),
    [
        ({"version": "espeak-ng 1.4", "sample": {"casa": "k a s a"}}, "1.51", "from espeak-ng 1.4"),
        (None, "1.52.0", "does not say which espeak-ng"),
        (None, "1.51", ""),
    ],
)
def test_another_version_of_espeak_is_announced(
    learnt_from, installed, warning, exported, tmp_path, capsys, monkeypatch
):
    assert ustune.load_voice(exported[0]).front_end.provenance.version == espeak.version()
    assert not capsys.readouterr().err
    rewritten(exported[0], tmp_path / "v", edited(learnt_from=learnt_from))
    monkeypatch.setattr(espeak, "version", lambda: f"espeak-ng {installed}")
    ustune.load_voice(tmp_path / "v")
    printed = capsys.readouterr().err
    assert warning in printed if warning else not printed


@pytest.mark.parametrize(
    "damage", [lambda b: b[:9999], lambda b: b[:-99999] + b"junk" + b[-99995:]]
)
def test_a_damaged_file_is_refused(damage, exported, tmp_path):
    (tmp_path / "v").write_bytes(damage(exported[0].read_bytes()))
    with pytest.raises(UstuneError, match="damaged"):
        ustune.load_voice(tmp_path / "v")


def test_english_is_understood(test_data, runs_dir, tmp_path):
    arctic = shutil.copytree(test_data / "arctic_slt", tmp_path / "arctic")
    for folder in ("wav", "lab"):
        for file in sorted((arctic / folder).iterdir())[60:]:
            file.unlink()
    corpus = {"name": "folder", "path": arctic, "language": "en-us"}
    tuned = ustune.run(
        {"corpus": corpus, "runs_dir": runs_dir}, "experiment=natural", "tuner=equal", FEW_SENTENCES
    )
    ustune.run(
        "task=export",
        {"task.run": tuned.folder, "task.output": tmp_path / "v", "runs_dir": runs_dir},
    )
    text = " ".join((ROOT / "scripts" / "english_sentences.txt").read_text().splitlines()[:5])
    decoder, said = Decoder(loglevel="FATAL"), re.findall(r"[a-z']+", text.lower())
    samples = ustune.load_voice(tmp_path / "v").speak(text).samples
    decoder.start_utt()
    decoder.process_raw((32767 * samples).astype("<i2").tobytes(), full_utt=True)
    decoder.end_utt()
    assert edit_distance(said, decoder.hyp().hypstr.split()) < 0.6 * len(said)
