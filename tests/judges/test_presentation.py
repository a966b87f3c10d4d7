"""How a sound is presented to a judge: at one level, by phrases, and shifted."""

import numpy as np
import pytest

from tests.support import configure
from ustune.corpus.audio import Waveform
from ustune.judges.base import Judge
from ustune.runs.migrations import migrate
from ustune.synthesis.waveform.pauses import phrases_of
from ustune.tasks.config import validate

RATE = 16_000


class Decibels(Judge):
    def score(self, samples, rate):
        return float(10 * np.log10(np.mean(samples**2)))


class Seconds(Judge):
    def score(self, samples, rate):
        return len(samples) / rate


def tones_and_pauses(*seconds):
    """A tone, a pause, a tone and so on, of these lengths."""
    parts = [
        0.3 * np.sin(np.arange(round(s * RATE)) / 5) * (1 - n % 2) for n, s in enumerate(seconds)
    ]
    return Waveform(np.concatenate(parts), RATE)


@pytest.mark.parametrize("gain", [0.01, 1, 3])
def test_a_judge_hears_every_sound_at_one_level(gain, tmp_path):
    sound = Waveform(gain * tones_and_pauses(3).samples, RATE)
    assert Decibels().cached_score(sound, tmp_path) == pytest.approx(-26, abs=0.1)
    as_it_is = 20 * np.log10(0.3 * gain / 2**0.5)
    assert Decibels(level_db=None).cached_score(sound, tmp_path) == pytest.approx(as_it_is, abs=0.1)


def test_phrases_end_at_long_pauses_that_have_enough_speech_on_both_sides():
    sound = tones_and_pauses(0.5, 0.4, 1.5, 0.4, 2, 0.1, 2, 0.2, 1)
    assert [each.duration for each in phrases_of(sound)] == pytest.approx([2.6, 5.5], abs=0.011)
    assert np.array_equal(np.concatenate([x.samples for x in phrases_of(sound)]), sound.samples)
    assert len(phrases_of(Waveform(np.zeros(RATE), RATE))) == 1


def test_a_score_is_the_mean_over_phrases_and_shifts(tmp_path):
    sound = tones_and_pauses(2, 0.4, 3)
    assert Seconds(phrases=True).cached_score(sound, tmp_path) == pytest.approx(2.7)
    assert Seconds(shifts=2).cached_score(sound, tmp_path) == pytest.approx(5.4 - 0.005 / 2)


def test_a_stored_runs_judges_hear_sounds_as_they_are():
    stored = configure("judge=distillmos", "user=simulated_judge").as_dict()
    del stored["judge"]["level_db"], stored["user"]["judge"]["level_db"]
    config = validate(migrate(stored))
    assert (config.judge.level_db, config.user.judge.level_db) == (None, None)


def test_a_simulated_listener_goes_by_the_runs_judge_unless_it_names_its_own():
    assert configure("user=simulated_judge").user.judge.name == "distillmos"
    assert configure("user=simulated_judge", "judge=nisqa").user.judge.name == "nisqa"
    named = configure("user=simulated_judge", "judge=nisqa", "user.judge=distillmos")
    assert named.user.judge.name == "distillmos"
