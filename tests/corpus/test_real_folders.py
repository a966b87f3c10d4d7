"""Folders as voice builders have them. Each test builds its own."""

import shutil

import numpy as np
import pytest
import soundfile
import soxr

from tests.corpus.test_label_formats import FORMATS, NAMES, PHONES, rows, xlabel
from tests.support import CATALAN, configure, load, table
from ustune import UstuneError
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.copies import _candidate_pairs, find_copies, fingerprint
from ustune.corpus.io.labels import read_labels
from ustune.corpus.io.listing import FolderOptions
from ustune.corpus.io.transcripts import read_transcribed
from ustune.corpus.misfits import find_misfits
from ustune.corpus.units import cut_into_units
from ustune.synthesis.selection.selector import Selector

LAB = xlabel("#\n")
TEXTS = {
    "u1": '"Well" she said, at last.',
    "u2": "We walked; it rained.",
    "u3": "10 000 came, or so.",
}


def put(path, content, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode(encoding))


def record(folder, rate=16_000, names=NAMES, channels=(1,)):
    folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        samples = soxr.resample(soundfile.read(CATALAN / f"{name}.opus")[0], 16_000, rate)
        soundfile.write(folder / f"{name}.wav", np.outer(samples, channels), rate)


def label(folder, change=lambda phones: phones, write=LAB, names=NAMES):
    for name in names:
        put(folder / f"{name}.lab", write(change(PHONES[name])))


def faster(phones):
    return [(0.9 * a, 0.9 * b, p) for a, b, p in phones]


@pytest.fixture
def folder(tmp_path):
    record(tmp_path / "wav")
    label(tmp_path / "lab")
    return tmp_path


def test_a_festvox_folder_as_it_is(folder, runs_dir, capsys):
    clean = load(folder, runs_dir)
    record(folder / "recording", 32_000)
    record(folder / "prompt-wav")
    label(folder / "prompt-lab", faster)
    label(folder / "pm_lab", lambda _: [(n / 100, (n + 1) / 100, "") for n in range(150)])
    put(folder / "lab" / "never_recorded.lab", LAB(PHONES[NAMES[0]]))
    found = load(folder, runs_dir)
    assert (found.fingerprint, found.skipped) == (clean.fingerprint, ())
    said = capsys.readouterr().err
    assert all(each in said for each in ("corpus.labels", "corpus.audio", "never_recorded"))
    assert load(folder, runs_dir, audio=folder / "recording").rate == 32_000


def test_label_sets_with_an_equal_claim_stop_the_run(folder, runs_dir):
    (folder / "lab").rename(folder / "first")
    label(folder / "second", faster)
    with pytest.raises(UstuneError, match=r"two label sets compete.* corpus.labels"):
        load(folder, runs_dir)
    assert len(load(folder, runs_dir, labels=folder / "first").utterances) == 4


def test_speakers_with_the_same_names_keep_their_own_files(tmp_path, runs_dir):
    for speaker, name in zip("ab", NAMES, strict=False):
        put(tmp_path / speaker / "lab" / "1.lab", LAB(PHONES[name]))
        put(tmp_path / speaker / "etc" / "txt.done.data", f'( 1 "by {speaker}" )')
        (tmp_path / speaker / "wav").mkdir()
        shutil.copy(CATALAN / f"{name}.opus", tmp_path / speaker / "wav" / "1.opus")
    found = load(tmp_path, runs_dir).utterances
    assert [(e.text, e.label_file.parts[-3]) for e in found] == [("by a", "a"), ("by b", "b")]


def lines(template, head=""):
    quoted = {n: '"' + text.replace('"', '""') + '"' for n, text in TEXTS.items()}
    return head + "".join(template.format(n=n, t=t, q=quoted[n]) + "\n" for n, t in TEXTS.items())


LISTS = {
    "LJSpeech": ("metadata.csv", lines("{n}|{t} 2|{t}")),
    "Piper": ("metadata.csv", lines("{n}|anna|{t}")),
    "a speaker last": ("metadata.csv", lines("{n}|{t}|anna")),
    "a length last": ("metadata.csv", lines("wavs/{n}.wav|{t}|3.{n[1]}")),
    "Coqui": ("metadata_train.csv", lines("wavs/{n}.wav|{t}|x", "audio_file|text|speaker_name\n")),
    "commas": ("metadata.csv", lines("{n}.wav,{q}", "file,text\n")),
    "bare commas": ("metadata.csv", lines("{n},{t}")),
    "semicolons": ("list.csv", lines("{q};{n}", "sep=;\nMy voice;\n\nSentence;ID\n")),
    "Windows paths": ("filelist.txt", lines("C:\\voice\\{n}.wav\t{t}")),
    "Common Voice": (
        "validated.tsv",
        lines("9f{n}x\t{n}.mp3\t{t}\t2", "client_id\tpath\tsentence\tup\n"),
    ),
    "LibriSpeech": ("u.trans.txt", lines("{n} {t}")),
    "Kaldi": ("text", lines("{n} {t}")),
}


def silent_recordings(folder, suffix=""):
    for name in TEXTS:
        put(folder / "wavs" / f"{name}{suffix}.wav", "")


def texts_in(folder, **reading):
    return [each.text for each in read_transcribed(folder, FolderOptions(**reading))[0]]


@pytest.mark.parametrize("layout", LISTS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_every_list_of_texts(layout, encoding, tmp_path):
    silent_recordings(tmp_path)
    put(tmp_path / LISTS[layout][0], LISTS[layout][1].replace("\n", "\r\n"), encoding)
    put(tmp_path / "durations.csv", "u1,3.2\nu2,1.1\nu3,2.0")
    assert texts_in(tmp_path) == list(TEXTS.values())


def test_vctk_libritts_and_textgrids(tmp_path):
    for microphone in ("_mic1", "_mic2"):
        silent_recordings(tmp_path, microphone)
    put(tmp_path / "txt" / "u1.txt", TEXTS["u1"])
    put(tmp_path / "u2.original.txt", "as printed")
    put(tmp_path / "u2.normalized.txt", TEXTS["u2"])
    grid = FORMATS["long"][1]([(0, 1, TEXTS["u3"])]).replace('"phones"', '"sentence"')
    put(tmp_path / "u3.TextGrid", grid)
    assert texts_in(tmp_path) == list(TEXTS.values())


def test_a_doubtful_column_is_asked_for(tmp_path):
    silent_recordings(tmp_path)
    put(tmp_path / "metadata.csv", "u1|one two|jkl mno\nu2|three four|pqs xyz\nu3|five six|bcd gjq")
    with pytest.raises(UstuneError, match="columns 2 and 3 could each be the text"):
        texts_in(tmp_path)
    assert texts_in(tmp_path, text_column="2")[0] == "one two"


@pytest.mark.parametrize(
    ("text", "page", "told"),
    [
        ("Příliš těžká věc.", "cp1250", {"language": "cs"}),
        ("Ağaç ışığı", "cp1254", {"language": "tr"}),
        ("Это не он", "koi8-r", {"encoding": "koi8-r"}),
        ("Сегодня хорошая погода, и мы идём гулять в парк.", "cp1251", {}),
        ("L'àvia cus un botó.", "cp1252", {}),
    ],
)
def test_code_pages(text, page, told, tmp_path, capsys):
    put(tmp_path / "a.wav", "")
    put(tmp_path / "a.txt", text, page)
    assert texts_in(tmp_path, **told) == [text]
    assert ("corpus.encoding" in capsys.readouterr().err) == ("encoding" not in told)


@pytest.mark.parametrize("rate", [8000, 22_050, 48_000])
def test_labels_in_samples_of_another_rate(rate, folder, runs_dir, capsys):
    clean = load(folder, runs_dir)
    label(folder / "lab", write=rows("{a:.0f} {b:.0f} {p}", rate))
    assert load(folder, runs_dir).halves.end == pytest.approx(clean.halves.end, abs=2e-4)
    assert "corpus.label_rate" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda phones: phones[: len(phones) // 2], "a pause holds loud speech"),
        (lambda phones: [(a + 0.08, b + 0.08, p) for a, b, p in phones], "ms late"),
        (lambda phones: [(max(a - 0.1, 0), max(b - 0.1, 0), p) for a, b, p in phones], "ms early"),
    ],
)
def test_labels_that_do_not_fit_are_found(change, reason, folder, runs_dir, capsys):
    label(folder / "lab", change, names=NAMES[:1])
    found = find_misfits(load(folder, runs_dir))
    assert {each.utterance for each in found} == {NAMES[0]}
    assert any(reason in each.reason for each in found)
    assert "task=inspect lists them" in capsys.readouterr().err


def tiers(**named):
    text = f'"ooTextFile" "TextGrid" 0 9 <exists> {len(named)}\n'
    for name, spans in named.items():
        text += f'"IntervalTier" "{name}" 0 9 {len(spans)}\n' + rows('{a} {b} "{p}"')(spans)
    return text


def test_each_speaker_has_their_own_words_and_stray_ones_show(folder, run, tmp_path):
    name, phones = NAMES[0], PHONES[NAMES[0]]
    words = [(a + 0.02, b + 0.02, "x") for a, b, _ in phones[1:-1]]
    both = {
        "A - words": [(0, 1, "no")],
        "A - phones": phones,
        "B - words": words,
        "B - phones": phones,
    }
    put(folder / f"{name}.TextGrid", tiers(**both))
    assert read_labels(folder / f"{name}.TextGrid", "B - phones")[name].words[0].label == "x"
    result = run("task=inspect", f"corpus.path={folder}", "corpus.tier=B - phones")
    assert "word boundaries do not fall" in table(result.folder / "suspects.csv")[0]["reason"]
    assert table(result.folder / "pairs.csv")[0]["labels"].endswith(".TextGrid")
    assert "corpus.labels" in table(result.folder / "notes.csv")[0]["note"]


@pytest.mark.parametrize("noise", ["spn", "AP", "<unk>", "[noise]"])
def test_noises_are_no_phones_and_are_never_selected(noise, folder, runs_dir, config):
    label(folder / "lab", lambda each: [*each[:5], (each[5][0], each[8][1], noise), *each[9:]])
    found = load(folder, runs_dir)
    assert (found.phoneset.name, found.phone_is_noise.sum()) == ("catalan", 4)
    assert noise not in found.symbols
    selector = Selector(cut_into_units(found), range(4), config.cost, config.normalization, 50)
    offered = selector.lattices([0])[0].candidates.units
    assert not found.phone_is_noise[[offered.first_phone, offered.last_phone]].any()


def test_channels_that_cancel(folder, runs_dir, capsys):
    clean = load(folder, runs_dir)
    record(folder / "wav", channels=(1, -0.9))
    assert np.array_equal(load(folder, runs_dir).frames, clean.frames)
    assert "cancel" in capsys.readouterr().err


def test_copies_are_found_at_any_rate_level_format_and_trim(tmp_path):
    sounds = [read_audio(path) for path in sorted(CATALAN.glob("*.opus"))[:40]]
    forms = [(8000, "wav", 1), (44_100, "mp3", 0.3), (22_050, "ogg", -1), (48_000, "flac", 0.02)]
    for number, (rate, suffix, gain) in enumerate(forms * 5):
        samples = gain * sounds[number].resampled(rate).samples[137 * number :]
        soundfile.write(tmp_path / f"copy.{suffix}", samples, rate)
        sounds.append(read_audio(tmp_path / f"copy.{suffix}"))
    sounds.append(Waveform(sounds[30].resampled(16_800).samples, 16_000))  # as another take
    assert find_copies(list(map(fingerprint, sounds))) == {40 + n: n for n in range(20)}


def test_the_pairs_to_check_grow_only_as_the_corpus_does():
    alike = list(np.random.default_rng(0).integers(1, 50, (500, 200), np.uint32))
    assert len(list(_candidate_pairs(alike))) <= 4 * len(alike)


@pytest.mark.parametrize(
    "content",
    [
        "phone,type,voicing,manner,place\nax,silence,unvoiced,x,y\n",
        '"Place";"Phone";"Type";"Manner";"Voicing";\n"y";"ax";"Silence";"x";"unvoiced";\n;;;;;\n',
        "# mine\nax   silence unvoiced x y\n",
    ],
)
def test_a_phone_set_goes_by_its_columns(content, folder, runs_dir):
    put(folder / "set.csv", content, "utf-16")
    assert "ax" not in load(folder, runs_dir, phoneset=str(folder / "set.csv")).symbols


def test_answers_and_columns_that_were_not_used_are_reported(run, tmp_path, capsys):
    put(tmp_path / "a.csv", "participant,answer\n" + "x,A\ny,B\n" * 4)
    run("tuner=challenger", "tuner.comparisons=5", "user=recorded", f"user.path={tmp_path}/a.csv")
    said = capsys.readouterr().err
    assert "no use is made of participant" in said
    assert "3 answers in" in said


@pytest.mark.parametrize(
    ("name", "start", "encoding"),
    [("a.yaml", "", "utf-8-sig"), ("a.yml", "---\n", "utf-8"), ("a.yaml", "# à\n\n", "utf-16")],
)
def test_yaml_however_it_was_saved(name, start, encoding, tmp_path):
    body = "# @package _global_\ndefaults:\n  - override /corpus: folder\n"
    body += "seed: 1_000\nrun_name: 1.10\n"
    body += "corpus: {path: 2024_01, language: no, tier: 007}\ntuner: {mutation: 1e-2}\n"
    put(tmp_path / "experiment" / name, (start + body).replace("\n", "\r\n"), encoding)
    config = configure("experiment=a", config_dir=tmp_path)
    corpus = config.corpus
    assert (corpus.path.name, corpus.language, corpus.tier) == ("2024_01", "no", "007")
    assert (config.seed, config.run_name, config.tuner.mutation) == (1000, "1.10", 0.01)
