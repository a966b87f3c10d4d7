"""Sound that anyone who is listening can tell is bad."""

import math

import numpy as np

from ustune.base.arrays import Seconds
from ustune.corpus.audio import Waveform
from ustune.synthesis.waveform.loudness import speech_level

_CHOP: Seconds = 0.06


def low_anchor(sound: Waveform, start: Seconds = 0, end: Seconds = math.inf) -> Waveform:
    """Within a span, every other moment becomes noise as loud as the speech."""
    times = np.arange(len(sound.samples)) / sound.rate
    noise = np.random.default_rng(0).normal(0, 10 ** (speech_level(sound) / 20), len(times))
    is_lost = (start <= times) & (times < end) & ((times - start) // _CHOP % 2 == 0)
    return Waveform(np.where(is_lost, noise, sound.samples).astype(np.float32), sound.rate)
