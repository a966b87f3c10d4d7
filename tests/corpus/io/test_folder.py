"""Folders as voice builders have them. Each test builds its own."""

import shutil

import numpy as np
import pytest

from tests.corpus.support import LAB, NAMES, PHONES, label, put, record, rows
from tests.support import CATALAN, load
from ustune import UstuneError


def faster(phones):
    return [(0.9 * a, 0.9 * b, p) for a, b, p in phones]


def test_a_festvox_folder_as_it_is(festvox, runs_dir, capsys):
    clean = load(festvox, runs_dir)
    record(festvox / "recording", 32_000)
    record(festvox / "prompt-wav")
    label(festvox / "prompt-lab", faster)
    label(festvox / "pm_lab", lambda _: [(n / 100, (n + 1) / 100, "") for n in range(150)])
    put(festvox / "lab" / "never_recorded.lab", LAB(PHONES[NAMES[0]]))
    found = load(festvox, runs_dir)
    assert (found.fingerprint, found.skipped) == (clean.fingerprint, ())
    said = capsys.readouterr().err
    assert all(each in said for each in ("corpus.labels", "corpus.audio", "never_recorded"))
    assert load(festvox, runs_dir, audio=festvox / "recording").rate == 32_000


def test_label_sets_with_an_equal_claim_stop_the_run(festvox, runs_dir):
    (festvox / "lab").rename(festvox / "first")
    label(festvox / "second", faster)
    with pytest.raises(UstuneError, match=r"two label sets compete.* corpus.labels"):
        load(festvox, runs_dir)
    assert len(load(festvox, runs_dir, labels=festvox / "first").utterances) == 4


def test_speakers_with_the_same_names_keep_their_own_files(tmp_path, runs_dir):
    for speaker, name in zip("ab", NAMES, strict=False):
        put(tmp_path / speaker / "lab" / "1.lab", LAB(PHONES[name]))
        put(tmp_path / speaker / "etc" / "txt.done.data", f'( 1 "by {speaker}" )')
        (tmp_path / speaker / "wav").mkdir()
        shutil.copy(CATALAN / f"{name}.opus", tmp_path / speaker / "wav" / "1.opus")
    found = load(tmp_path, runs_dir).utterances
    assert [(e.text, e.label_file.parts[-3]) for e in found] == [("by a", "a"), ("by b", "b")]


@pytest.mark.parametrize("rate", [8000, 22_050, 48_000])
def test_labels_in_samples_of_another_rate(rate, festvox, runs_dir, capsys):
    clean = load(festvox, runs_dir)
    label(festvox / "lab", write=rows("{a:.0f} {b:.0f} {p}", rate))
    assert load(festvox, runs_dir).halves.end == pytest.approx(clean.halves.end, abs=2e-4)
    assert "corpus.label_rate" in capsys.readouterr().err


def test_channels_that_cancel(festvox, runs_dir, capsys):
    clean = load(festvox, runs_dir)
    record(festvox / "wav", channels=(1, -0.9))
    assert np.array_equal(load(festvox, runs_dir).frames, clean.frames)
    assert "cancel" in capsys.readouterr().err
