import csv
import shutil
from collections import Counter

import numpy as np
import pytest
import soundfile
from praatio import textgrid

import ustune
from tests.support import CATALAN, load, table
from ustune import UstuneError
from ustune.corpus import cache
from ustune.corpus.io.labels import read_labels
from ustune.corpus.phoneset import read_phoneset
from ustune.corpus.units import TRIPHONE, cut_into_units


@pytest.fixture
def few(voice, tmp_path):
    folder = tmp_path / "few"
    folder.mkdir()
    for file in sorted(voice.iterdir())[:8]:
        shutil.copy(file, folder)
    return folder


def misfits(result):
    found = table(path) if (path := result.folder / "suspects.csv").exists() else []
    names = {row["utterance"] for row in found if not row["deviations"]}
    return len(names) / result.metrics["corpus/utterances"]


def test_the_embedded_corpus_is_as_large_as_the_papers(runs_dir):
    result = ustune.run("task=inspect", f"runs_dir={runs_dir}")
    assert result.metrics["corpus/utterances"] >= 500
    assert result.metrics["corpus/units"] >= 10_000
    assert result.metrics["corpus/populated_types"] >= 100
    assert result.metrics["corpus/skipped"] == 0
    assert misfits(result) < 0.02
    assert result.tags["corpus/speech"] == "synthetic"
    assert sum(file.stat().st_size for file in CATALAN.iterdir()) < 10e6


def test_textgrids_read_as_praatio_reads_them():
    path = CATALAN / "ca_0021.TextGrid"
    grid, labels = textgrid.openTextgrid(str(path), False), read_labels(path)[path.stem]
    for tier, segments in (("phones", labels.phones), ("words", labels.words)):
        assert [segment[:3] for segment in segments] == [
            tuple(e) for e in grid.getTier(tier).entries
        ]
    assert labels.text == "L'àvia cus un botó a la jaqueta del seu nét."


def test_units_tile_each_sentence(corpus_units, inventory):
    units = corpus_units
    for sentence in range(len(inventory.utterances)):
        own = units[units.sentence == sentence]
        assert own[:-1].precedes(own[1:]).all()
        assert own.first_phone[0] == inventory.first_phone[sentence]
        assert own.last_phone[-1] == inventory.first_phone[sentence + 1] - 1


def test_triphones_follow_the_patterns(few, runs_dir):
    units = cut_into_units(load(few, runs_dir, triphones=["plosive liquid *", "p l vowel"]))
    assert Counter(units[units.stop - units.first == TRIPHONE].types) == {("p", "l", "ax"): 1}


def test_unit_features_are_those_of_the_labels_and_frames(corpus_units, inventory):
    left, right = inventory.utterances[0].labels.phones[3:5]
    unit = corpus_units[3:4]
    assert unit.types == [(left.label, right.label)]
    assert unit.left_duration == pytest.approx((left.end - left.start) / 2)
    assert unit.right_duration == pytest.approx((right.end - right.start) / 2)
    frames = inventory.frames[unit.start.rows[0] : unit.end.rows[0]]
    assert unit.pitch == pytest.approx(frames[:, 0].mean())
    assert unit.energy == pytest.approx(frames[:, 2].mean())


def test_the_cache_goes_by_content(few, tmp_path, monkeypatch):
    first = load(few, tmp_path)
    monkeypatch.setattr(cache, "analyse", None)
    again = load(few.rename(tmp_path / "moved"), tmp_path)
    assert again.fingerprint == first.fingerprint
    assert np.array_equal(again.frames, first.frames)


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:99], lambda b: b[:40] + b"ruin" + b[44:]]
)
def test_a_damaged_cache_entry_is_analysed_again(few, tmp_path, damage):
    first = load(few, tmp_path)
    for entry in (tmp_path / "cache").glob("*/*/*"):
        entry.write_bytes(damage(entry.read_bytes()))
    assert np.array_equal(load(few, tmp_path).frames, first.frames)


def test_a_copied_recording_is_skipped(few, runs_dir):
    for suffix in ("opus", "TextGrid"):
        shutil.copy(few / f"ca_0001.{suffix}", few / f"copy.{suffix}")
    (skipped,) = load(few, runs_dir).skipped
    assert skipped.name == "copy"
    assert "the same audio as ca_0001" in skipped.reason


def test_inspect_finds_planted_faults(voice, tmp_path, run):
    folder = shutil.copytree(voice, tmp_path / "voice")
    for number, change in ((5, lambda x: x[::-1]), (9, lambda x: x / 30)):
        samples, rate = soundfile.read(folder / f"ca_{number:04}.opus")
        soundfile.write(folder / f"ca_{number:04}.wav", change(samples), rate)
    (folder / "ca_0012.TextGrid").unlink()
    result = run("task=inspect", f"corpus.path={folder}")
    with (result.folder / "suspects.csv").open() as file:
        assert {row["utterance"] for row in csv.DictReader(file)} == {"ca_0005", "ca_0009"}
    assert result.metrics["corpus/skipped"] == 1
    assert "no label file" in (result.folder / "skipped.csv").read_text()


def test_a_users_phone_set(few, runs_dir, tmp_path):
    table = tmp_path / "mine.txt"
    table.write_text("phone type voicing manner place\nax silence unvoiced none none\n")
    assert "ax" not in load(few, runs_dir, phoneset=str(table)).symbols
    table.write_text("ax vowl voiced mid central\n")
    with pytest.raises(UstuneError, match=r"line 1: 'vowl'\? Did you mean 'vowel'"):
        read_phoneset(table)


def test_arctic(test_data, runs_dir):
    result = ustune.run(
        "corpus=folder", f"corpus.path={test_data}/arctic_slt", f"runs_dir={runs_dir}"
    )
    assert (result.metrics["corpus/utterances"], result.metrics["corpus/skipped"]) == (300, 0)
    assert result.metrics["heldout/objective_high"] < 1


def test_russian(russian, runs_dir):
    result = ustune.run("tuner=ga", "corpus=russian", f"runs_dir={runs_dir}")
    assert result.metrics["corpus/utterances"] == 620
    assert result.metrics["heldout/objective"] <= 0.95
    assert result.metrics["heldout/join_energy_db"] <= result.metrics["baseline/join_energy_db"]
