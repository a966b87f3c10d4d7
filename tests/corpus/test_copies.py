"""Copies of one take are found and skipped."""

import shutil

import numpy as np
import pytest
import soundfile

from tests.support import CATALAN, load
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.copies import _candidate_pairs, find_copies, fingerprint


def test_a_copied_recording_is_skipped(few, runs_dir):
    for suffix in ("opus", "TextGrid"):
        shutil.copy(few / f"ca_0001.{suffix}", few / f"copy.{suffix}")
    (skipped,) = load(few, runs_dir).skipped
    assert skipped.name == "copy"
    assert "the same audio as ca_0001" in skipped.reason


@pytest.mark.slow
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
