"""Preparing the sounds of one listening-test question for playback in a browser.

All are brought to one active speech level, so that none is preferred for being louder. For a pair
that begins and ends alike, listeners can also replay just the part that differs.
"""

from collections.abc import Mapping

import numpy as np

from ustune.base.arrays import Floats, Seconds
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import speech_level

LEVEL = -26.0
"""The active speech level in dB of full scale, as in ITU-T P.800's tests."""
_HIGHEST_PEAK = 0.99
_CONTEXT: Seconds = 0.2
"""How much is kept on either side of the part that differs."""
_FADE: Seconds = 0.02
_AUDIBLE = 1e-3
"""Samples that differ by no more than this share of full scale count as equal."""


def prepare_for_playback(sounds: Mapping[str, Waveform]) -> dict[str, Waveform]:
    """Return the sounds at one level, with excerpts of where a pair differs.

    Args:
        sounds: The stimulus `a`, and perhaps `b` and `recording`.

    Returns:
        The sounds by the same names. With `b` come `a_part` and `b_part`, which lack the start and
        the end that `a` and `b` share.
    """
    levelled = _at_one_level(sounds)
    if "b" not in sounds:
        return levelled
    a, b = sounds["a"].samples, sounds["b"].samples
    context = round(_CONTEXT * sounds["a"].rate)
    head = max(_common_prefix(a, b) - context, 0)
    tail = max(_common_prefix(a[::-1], b[::-1]) - context, 0)
    if head + tail >= min(len(a), len(b)):  # nothing would be left
        head = tail = 0
    return levelled | {f"{side}_part": _excerpt(levelled[side], head, tail) for side in "ab"}


def _at_one_level(sounds: Mapping[str, Waveform]) -> dict[str, Waveform]:
    """Scale the sounds to `LEVEL`, or all equally far below it if any would clip."""
    scaled = {key: s.samples * 10 ** ((LEVEL - speech_level(s)) / 20) for key, s in sounds.items()}
    peak = max(float(np.abs(each).max(initial=0)) for each in scaled.values())
    gain = _HIGHEST_PEAK / max(peak, _HIGHEST_PEAK)
    return {key: Waveform(gain * each, sounds[key].rate) for key, each in scaled.items()}


def _common_prefix(first: Floats, second: Floats) -> int:
    """Return the number of samples before the two first differ."""
    differs = np.abs(first[: len(second)] - second[: len(first)]) > _AUDIBLE
    return int(differs.argmax()) if differs.any() else len(differs)


def _excerpt(sound: Waveform, head: int, tail: int) -> Waveform:
    """Drop `head` and `tail` samples from the ends, and fade the rest in and out."""
    part = sound.samples[head : len(sound.samples) - tail]
    rise = np.minimum(np.arange(len(part)) / (_FADE * sound.rate), 1)
    return Waveform(part * rise * rise[::-1], sound.rate)
