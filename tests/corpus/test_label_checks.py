"""Labels that do not fit their audio, and utterances that stand out, are reported."""

import csv
import shutil

import numpy as np
import pytest
import soundfile

from tests.corpus.support import NAMES, PHONES, label, put, tiers
from tests.support import load, table
from ustune.corpus.io.labels import read_labels
from ustune.corpus.suspects import find_label_faults


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda phones: phones[: len(phones) // 2], "a pause holds loud speech"),
        (lambda phones: [(a * 0.73, b * 0.73, p) for a, b, p in phones], "end well before the"),
        (lambda phones: [(a + 0.08, b + 0.08, p) for a, b, p in phones], "ms late"),
        (lambda phones: [(max(a - 0.1, 0), max(b - 0.1, 0), p) for a, b, p in phones], "ms early"),
    ],
)
def test_labels_that_do_not_fit_are_found(change, reason, festvox, runs_dir, capsys):
    label(festvox / "lab", change, names=NAMES[:1])
    found = find_label_faults(load(festvox, runs_dir))
    assert {each.utterance for each in found} == {NAMES[0]}
    assert any(reason in each.reason for each in found)
    assert "task=inspect lists them" in capsys.readouterr().err


def test_labels_that_run_on_into_silence_are_found(festvox, runs_dir):
    (audio,) = festvox.glob(f"wav/{NAMES[0]}.*")
    samples, rate = soundfile.read(audio)
    soundfile.write(audio, np.pad(samples, (0, len(samples))), rate)
    label(festvox / "lab", lambda ps: [(a * 1.38, b * 1.38, p) for a, b, p in ps], names=NAMES[:1])
    found = find_label_faults(load(festvox, runs_dir))
    assert [each.utterance for each in found if "end well after the" in each.reason] == NAMES[:1]


def test_each_speaker_has_their_own_words_and_stray_ones_show(festvox, run, tmp_path):
    name, phones = NAMES[0], PHONES[NAMES[0]]
    words = [(a + 0.02, b + 0.02, "x") for a, b, _ in phones[1:-1]]
    both = {
        "A - words": [(0, 1, "no")],
        "A - phones": phones,
        "B - words": words,
        "B - phones": phones,
    }
    put(festvox / f"{name}.TextGrid", tiers(**both))
    assert read_labels(festvox / f"{name}.TextGrid", "B - phones")[name].words[0].label == "x"
    result = run("task=inspect", f"corpus.path={festvox}", "corpus.tier=B - phones")
    assert "word boundaries do not fall" in table(result.folder / "suspects.csv")[0]["reason"]
    assert table(result.folder / "pairs.csv")[0]["labels"].endswith(".TextGrid")
    assert "corpus.labels" in table(result.folder / "notes.csv")[0]["note"]


def test_inspect_finds_planted_faults(voice, tmp_path, run):
    folder = shutil.copytree(voice, tmp_path / "voice")
    for number, change in ((5, lambda x: x[::-1]), (9, lambda x: x / 30)):
        samples, rate = soundfile.read(folder / f"ca_{number:04}.opus")
        soundfile.write(folder / f"ca_{number:04}.wav", change(samples), rate)
    (folder / "ca_0012.TextGrid").unlink()
    result = run("task=inspect", f"corpus.path={folder}", "analysis.condition=false")
    with (result.folder / "suspects.csv").open() as file:
        assert {row["utterance"] for row in csv.DictReader(file)} == {"ca_0005", "ca_0009"}
    assert result.metrics["corpus/skipped"] == 1
    assert "no label file" in (result.folder / "skipped.csv").read_text()
