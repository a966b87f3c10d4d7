"""Cutting a sound into phrases at its pauses, which are found in the waveform alone."""

import numpy as np

from ustune.base.arrays import Seconds
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import speech_level

SHORTEST_PHRASE: Seconds = 1.5

_FRAME: Seconds = 0.01
_SHORTEST_PAUSE: Seconds = 0.15
"""The closure of a stop is shorter."""
_QUIET_DB = 25
"""A frame is quiet if it lies this far below the active speech level."""


def phrases_of(sound: Waveform) -> list[Waveform]:
    """Cut in the middle of each pause that leaves `SHORTEST_PHRASE` of speech on both sides."""
    size = round(_FRAME * sound.rate)
    frames = sound.samples[: len(sound.samples) // size * size].reshape(-1, size)
    is_quiet = np.mean(frames**2, axis=1) < 10 ** ((speech_level(sound) - _QUIET_DB) / 10)
    spoken = np.append(0, np.cumsum(~is_quiet)) * _FRAME
    pauses = np.flatnonzero(np.diff(is_quiet, prepend=False, append=False)).reshape(-1, 2)
    cuts = [0]
    for start, stop in pauses:
        shorter_side = min(spoken[start] - spoken[cuts[-1]], spoken[-1] - spoken[stop])
        if (stop - start) * _FRAME >= _SHORTEST_PAUSE and shorter_side >= SHORTEST_PHRASE:
            cuts.append((start + stop) // 2)
    pieces = np.split(sound.samples, [size * cut for cut in cuts[1:]])
    return [Waveform(piece, sound.rate) for piece in pieces]
