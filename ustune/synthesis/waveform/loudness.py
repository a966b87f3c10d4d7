"""How loud speech is, not counting its pauses."""

from collections.abc import Sequence

import numpy as np

from ustune.base.arrays import Seconds
from ustune.corpus.audio import Waveform

_FRAME: Seconds = 0.03
_MARGIN = 15.9
"""In dB below the level, from which a frame is active (as in ITU-T P.56)."""
_HIGHEST_PEAK = 0.99


def speech_level(sound: Waveform) -> float:
    """The active level, in dB of full scale."""
    size = round(_FRAME * sound.rate)
    padded = np.pad(sound.samples.astype(float), (0, size - len(sound.samples) % size))
    powers = np.sort(np.mean(padded.reshape(-1, size) ** 2, axis=1))[::-1]
    levels = np.cumsum(powers) / np.arange(1, len(powers) + 1)
    active = np.count_nonzero(powers >= levels * 10 ** (-_MARGIN / 10))
    return float(10 * np.log10(levels[active - 1] + 1e-12))


def at_one_level(sounds: Sequence[Waveform], level: float) -> list[Waveform]:
    """At this active level; or all equally far below it, if any would clip."""
    scaled = [each.samples * 10 ** ((level - speech_level(each)) / 20) for each in sounds]
    peak = max(float(np.abs(each).max(initial=0)) for each in scaled)
    room = _HIGHEST_PEAK / max(peak, _HIGHEST_PEAK)
    return [Waveform(room * each, sound.rate) for each, sound in zip(scaled, sounds, strict=True)]
