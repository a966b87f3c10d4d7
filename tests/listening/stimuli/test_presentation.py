import numpy as np
import pytest

from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import speech_level
from ustune.listening.stimuli.presentation import prepare_for_playback


def test_sounds_come_at_one_level_without_clipping_and_their_difference_alone():
    tone = np.sin(np.arange(32_000) / 3).astype(np.float32) / 100
    louder = np.concatenate([tone[:16_000], 5 * tone[:1600], tone[16_000:]])
    found = prepare_for_playback({"a": Waveform(tone, 16_000), "b": Waveform(louder, 16_000)})
    assert 20 * np.log10(found["a"].samples.std()) == pytest.approx(-26, abs=0.1)
    assert found["b_part"].duration == pytest.approx(0.5, abs=0.01)
    tone[99] = 0.9
    found = prepare_for_playback({"a": Waveform(tone, 16_000), "b": Waveform(louder, 16_000)})
    assert found["a"].samples.max() == pytest.approx(0.99)
    assert speech_level(found["a"]) == pytest.approx(speech_level(found["b"]))
