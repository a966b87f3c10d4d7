"""The active speech level: how loud speech is, not counting its pauses.

Stimuli are played equally loud by it. The measure borrows the margin of ITU-T P.56,
but works on fixed frames, and is not that standard's meter.
"""

import numpy as np

from ustune.base.arrays import Seconds
from ustune.corpus.audio import Waveform

_FRAME: Seconds = 0.03
_MARGIN = 15.9
"""A frame is active if it is at most this many dB below the active level."""


def speech_level(sound: Waveform) -> float:
    """Return the mean power of the active frames, in dB of full scale.

    The level and the set of active frames depend on each other. So frames are taken from the
    loudest down, for as long as each is within the margin of the mean so far.
    """
    size = round(_FRAME * sound.rate)
    padded = np.pad(sound.samples.astype(float), (0, size - len(sound.samples) % size))
    powers = np.sort(np.mean(padded.reshape(-1, size) ** 2, axis=1))[::-1]
    levels = np.cumsum(powers) / np.arange(1, len(powers) + 1)
    active = np.count_nonzero(powers >= levels * 10 ** (-_MARGIN / 10))
    return float(10 * np.log10(levels[active - 1] + 1e-12))


def at_level(sound: Waveform, level: float) -> Waveform:
    """Return the sound at an active level in dB of full scale, or lower where it would clip."""
    samples = sound.samples * 10 ** ((level - speech_level(sound)) / 20)
    return Waveform(samples / np.abs(samples).max(initial=1), sound.rate)
