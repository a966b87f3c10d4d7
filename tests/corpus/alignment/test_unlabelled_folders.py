"""Folders that have transcripts and no labels, which are aligned as they are read."""

import multiprocessing
import shutil
import subprocess
import sys

import numpy as np
import pytest
import soundfile

import ustune
from tests.support import CATALAN, load, table
from ustune import UstuneError
from ustune.corpus.alignment import cached, espeak
from ustune.corpus.alignment.aligner import Aligned
from ustune.corpus.io.labels import read_labels
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.sources import Folder
from ustune.corpus.utterance import Labels, Segment
from ustune.tasks.inspect import _pair

pytestmark = pytest.mark.usefixtures("espeak")


def given(name):
    return read_labels(CATALAN / f"{name}.TextGrid")[name]


def copy_recordings(folder, count):
    """Return the texts of the copied recordings, by name."""
    folder.mkdir(exist_ok=True)
    files = sorted(CATALAN.glob("*.opus"))[:count]
    for file in files:
        shutil.copy(file, folder)
    return {file.stem: given(file.stem).text for file in files}


def write_list(folder, texts):
    (folder / "metadata.csv").write_text("".join(f"{n}|{text}\n" for n, text in texts.items()))


def write_each(folder, texts, suffix):
    for name, text in texts.items():
        (folder / f"{name}{suffix}").write_text(text)


def textgrid(tier, *labels):
    intervals = "".join(f'{n} {n + 1} "{label}"\n' for n, label in enumerate(labels))
    size = f"0 {len(labels)}"
    header = f'"ooTextFile" "TextGrid" {size} 1 "IntervalTier" "{tier}" {size} {len(labels)}'
    return f"{header}\n{intervals}"


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "my voice"


@pytest.fixture
def texts(folder):
    return copy_recordings(folder, 4)


@pytest.fixture
def calls(monkeypatch, tmp_path):
    """Replace the aligner by a quick one, and return a function that counts its calls."""
    log = tmp_path / "calls"
    log.touch()

    def align(recordings, *_):
        with log.open("a") as file:
            file.write("x")
        phones = Segment(0.0, 0.1, "a"), Segment(0.1, 0.2, "b")
        return [Aligned(each, Labels(phones), 1.0, 0.2) for each in recordings]

    monkeypatch.setattr(cached, "align", align)
    return lambda: len(log.read_text())


def read(folder, language="ca", **settings):
    return Folder(path=folder, language=language, **settings).read(folder.parent / "cache")


FORMS = {
    "metadata.csv": write_list,
    "txt.done.data": lambda folder, texts: (folder / "txt.done.data").write_text(
        "".join(f'( {name} "{text}" )\n' for name, text in texts.items())
    ),
    ".txt": lambda folder, texts: write_each(folder, texts, ".txt"),
    ".lab": lambda folder, texts: write_each(folder, texts, ".lab"),
    "TIMIT's .txt": lambda folder, texts: write_each(
        folder, {name: f"0 46797 {text}" for name, text in texts.items()}, ".txt"
    ),
    ".TextGrid": lambda folder, texts: write_each(
        folder, {name: textgrid("Anna", "", text) for name, text in texts.items()}, ".TextGrid"
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_transcript_is_aligned(form, folder, texts, calls):
    FORMS[form](folder, texts)
    utterances, skipped = read(folder)
    assert ({each.name: each.text for each in utterances}, skipped, calls()) == (texts, [], 1)


def test_inspect_says_which_labels_ustune_made(folder, texts, calls):
    write_list(folder, texts)
    assert {_pair(each)["labels"] for each in read(folder)[0]} == {"aligned by ustune"}


def test_labels_are_made_again_only_when_what_they_depend_on_changes(
    folder, texts, calls, tmp_path, monkeypatch
):
    def aligns(folder, **settings):
        before = calls()
        read(folder, **settings)
        return calls() > before

    write_list(folder, texts)
    assert [aligns(folder), aligns(folder)] == [True, False]
    moved = shutil.copytree(folder, tmp_path / "moved")
    assert not aligns(moved)
    assert {each.audio.parent for each in read(moved)[0]} == {moved}

    assert aligns(folder, language="es")
    for entry in ("dia d i ə", "dia d i a"):
        (tmp_path / "words").write_text(entry)
        assert aligns(folder, lexicon=tmp_path / "words")
    write_list(folder, texts | {"ca_0001": "Una altra frase."})
    assert aligns(folder)
    shutil.copy(CATALAN / "ca_0100.opus", folder / "ca_0002.opus")
    assert aligns(folder)
    monkeypatch.setattr(espeak, "version", lambda: "espeak-ng 9")
    assert aligns(folder)
    for entry in (tmp_path / "cache").glob("aligned-*/*"):
        entry.write_bytes(entry.read_bytes().replace(b"0.1", b"0.3"))
    assert [aligns(folder), aligns(folder)] == [True, False]


def test_processes_that_start_together_align_once(folder, texts, calls, monkeypatch):
    write_list(folder, texts)
    context = multiprocessing.get_context("fork")
    quick, is_waiting, note = cached.align, context.Event(), cached.note

    def align_while_the_other_waits(*arguments):
        is_waiting.wait(20)
        return quick(*arguments)

    monkeypatch.setattr(cached, "align", align_while_the_other_waits)
    monkeypatch.setattr(cached, "note", lambda m: is_waiting.set() if "waits" in m else note(m))
    jobs = [context.Process(target=read, args=[folder]) for _ in range(2)]
    for job in jobs:
        job.start()
    for job in jobs:
        job.join()
    assert ([job.exitcode for job in jobs], calls(), is_waiting.is_set()) == ([0, 0], 1, True)


def test_a_folder_that_is_half_labelled_keeps_its_labels(folder, texts, calls):
    write_list(folder, texts)
    for name in ("ca_0001", "ca_0002"):
        shutil.copy(CATALAN / f"{name}.TextGrid", folder)
    utterances, skipped = read(folder)
    assert [each.labels for each in utterances] == [given("ca_0001"), given("ca_0002")]
    assert ([each.name for each in skipped], calls()) == (["ca_0003", "ca_0004"], 0)


def test_with_fewer_labels_all_recordings_are_aligned(folder, texts, calls, capsys):
    write_list(folder, texts)
    shutil.copy(CATALAN / "ca_0001.TextGrid", folder)
    assert [len(each.labels.phones) for each in read(folder)[0]] == [2, 2, 2, 2]
    assert "Only 1 of 4 recordings have phone labels" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("file", "content", "reason"),
    [
        ("{}.lab", "0 1 a\n1 2 b\n2 x c\n", "line 3: 'x' is not a time"),
        ("{}.phn", "start end phone\n", "line 1: 'start' is not a time"),
        ("{}.TextGrid", textgrid("fonemes", "a", "b"), "no phone tier"),
        ("all.mlf", "#!MLF!#\n0 1 a\n", "expected a file name"),
    ],
)
def test_labels_that_cannot_be_read_are_not_replaced(file, content, reason, folder, texts, calls):
    write_list(folder, texts)
    for name in texts:
        (folder / file.format(name)).write_text(content)
    with pytest.raises(UstuneError, match=reason):
        load(folder, folder.parent, language="ca")
    assert calls() == 0


def test_a_named_folder_of_labels_is_not_replaced(folder, texts, calls, tmp_path):
    write_list(folder, texts)
    (tmp_path / "labels").mkdir()
    assert (read(folder, labels=tmp_path / "labels")[0], calls()) == ([], 0)


def test_what_is_missing_is_named(folder, texts, monkeypatch):
    with pytest.raises(UstuneError, match="0 have phone labels and 0 have a transcript"):
        read(folder)
    write_list(folder, texts)
    with pytest.raises(UstuneError, match=r"4 of the 4 .* such as corpus.language=en-us"):
        read(folder, language=None)
    with pytest.raises(UstuneError, match=r"corpus.language: no language 'qq'"):
        read(folder, language="qq")
    monkeypatch.setenv("PATH", "")
    with pytest.raises(UstuneError, match="apt-get install espeak-ng"):
        read(folder)


@pytest.mark.slow
def test_a_lexicon_gives_words_their_phones(texts, folder, tmp_path, runs_dir, capsys):
    def first_word(entry):
        (tmp_path / "words").write_text(f"{word.upper()} {entry}")
        (aligned,), _ = cached.align_once(
            [recording], [], "ca", cached.Analysis(), runs_dir / "cache", tmp_path / "words"
        )
        start, end, _ = aligned.labels.words[0][:3]
        return [each.label for each in aligned.labels.phones if start <= each.start < end]

    recording = Transcribed("one", texts["ca_0001"], folder / "ca_0001.opus")
    words = espeak.pronounce(recording.text, "ca")
    word, other = words[0].spelling, words[-1].phones[:3]
    assert first_word(" ".join(other)) == list(other) != list(words[0].phones)
    assert first_word("HH AH0") == list(words[0].phones)
    assert "corpus.lexicon is not used in aligning" in capsys.readouterr().err


@pytest.mark.slow
def test_transcripts_that_are_all_mixed_up_are_noticed_in_each_run(folder, runs_dir, capsys):
    def warns(names, texts):
        write_list(folder, dict(zip(names, texts, strict=True)))
        Folder(path=folder, language="ca").read(runs_dir / "cache")
        return "belong to other recordings" in capsys.readouterr().err

    by_size = sorted(CATALAN.glob("*.opus"), key=lambda file: file.stat().st_size)
    files = sorted(by_size[:12] + by_size[-12:])
    folder.mkdir()
    for file in files:
        shutil.copy(file, folder)
    names = [file.stem for file in files]
    texts = [given(name).text for name in names]
    mixed = np.random.default_rng(0).permutation(texts)
    assert [warns(names, texts), warns(names, mixed), warns(names, mixed)] == [False, True, True]


@pytest.mark.slow
def test_from_transcripts_to_a_voice_that_speaks(folder, tmp_path, runs_dir, capsys):
    texts = copy_recordings(folder, 60)
    wrong = {"ca_0007": texts["ca_0031"], "ca_0031": texts["ca_0007"], "ca_0040": "Bon dia."}
    write_list(folder, texts | wrong | {"ca_0050": 20 * texts["ca_0050"], "empty": "Res."})
    (folder / "empty.wav").touch()
    before = {file: file.stat().st_mtime_ns for file in [folder, *folder.iterdir()]}
    runs = f"runs_dir={runs_dir}"
    corpus = ["corpus=folder", f"corpus.path={folder}", "corpus.language=ca", runs]
    few = ["evaluation.heldout_sentences=2", "evaluation.audio_sentences=0"]
    tuned = ustune.run(corpus, few, "tuner=equal")
    assert "Training phone models" in capsys.readouterr().err
    reasons = {row["name"]: row["reason"] for row in table(tuned.folder / "skipped.csv")}
    assert set(list(reasons)[:3]) == set(wrong)
    assert "ca_0040.opus: does not seem to say 'Bon dia.'" in reasons["ca_0040"]
    assert reasons["ca_0050"] == f"{folder}/ca_0050.opus: too short for its text."
    assert reasons["empty"].startswith(f"{folder}/empty.wav: unreadable audio")
    assert tuned.metrics["corpus/utterances"] >= 52

    # The embedded corpus is synthetic, so the times in its own labels are exact.
    inventory = load(folder, runs_dir, language="ca")
    errors = []
    for each in inventory.utterances:
        if len(true := given(each.name).words) == len(found := each.labels.words):
            errors += [abs(a.end - b.end) for a, b in zip(true, found, strict=True)]
    assert np.quantile(errors, 0.75) <= 0.05
    written = ustune.run(corpus, "task=align").folder / "labels"
    assert load(folder, runs_dir, labels=written).fingerprint == inventory.fingerprint

    voice, speech = tmp_path / "my.ustune", tmp_path / "hello.wav"
    ustune.run("task=export", f"task.run={tuned.folder}", f"task.output={voice}", runs)
    said = capsys.readouterr().err
    assert "Training phone models" not in said
    assert "other recordings or labels" not in said
    assert {file: file.stat().st_mtime_ns for file in [folder, *folder.iterdir()]} == before
    say = [sys.executable, "-c", "from ustune.synthesis.exported.say import main; main()"]
    subprocess.run([*say, voice, "-o", speech, "Avui farà sol."], check=True)
    assert 0.5 < soundfile.info(speech).duration < 3
