"""A question's sounds as a person gets them."""

from collections.abc import Mapping

import numpy as np

from ustune.base.arrays import Floats, Seconds
from ustune.corpus.audio import Waveform
from ustune.synthesis.waveform.loudness import at_one_level

LEVEL = -26.0
"""The active speech level in dB of full scale, as in ITU-T P.800's tests."""
_AROUND: Seconds = 0.2
_FADE: Seconds = 0.02
_AUDIBLE = 1e-3


def presented(sounds: Mapping[str, Waveform]) -> dict[str, Waveform]:
    """All at one level. For two that differ in a part, `a_part` and `b_part` hold just that."""
    levelled = dict(zip(sounds, at_one_level(list(sounds.values()), LEVEL), strict=True))
    if "b" not in sounds:
        return levelled
    a, b = sounds["a"].samples, sounds["b"].samples
    around = round(_AROUND * sounds["a"].rate)
    head, tail = (max(_in_common(*both) - around, 0) for both in ((a, b), (a[::-1], b[::-1])))
    head, tail = (head, tail) if head + tail < min(len(a), len(b)) else (0, 0)
    return levelled | {f"{side}_part": _faded(levelled[side], head, tail) for side in "ab"}


def _in_common(first: Floats, second: Floats) -> int:
    differs = np.abs(first[: len(second)] - second[: len(first)]) > _AUDIBLE
    return int(differs.argmax()) if differs.any() else len(differs)


def _faded(sound: Waveform, head: int, tail: int) -> Waveform:
    part = sound.samples[head : len(sound.samples) - tail]
    rise = np.minimum(np.arange(len(part)) / (_FADE * sound.rate), 1)
    return Waveform(part * rise * rise[::-1], sound.rate)
