"""Detect labels that count samples at another rate than their audio has.

That happens when a corpus with TIMIT-style labels is resampled. `folder.read_folder` calls
`with_label_rate` last, and `timeline.in_seconds` later divides the times by that rate.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ustune.base.terminal import note
from ustune.corpus.audio import length_of
from ustune.corpus.utterance import Utterance

_RATES = np.array([1000, 8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 96000])
_SAMPLED = 40
"""About this many utterances are measured."""
_EXACT, _USUAL_COVER = 0.005, (0.75, 1.05)
"""The share of the audio that labels span: 1 within this, or what an unlabelled last pause allows.
"""


def with_label_rate(utterances: list[Utterance], given: float | None) -> list[Utterance]:
    """Return the utterances with `Labels.rate` set to `given`, or else to an estimate.

    They are returned unchanged if nothing points to another rate than the audio's.
    """
    counting = [each for each in utterances if not each.labels.is_in_seconds and each.labels.phones]
    rate = given or _estimate_rate(counting[:: len(counting) // _SAMPLED + 1])
    if not rate:
        return utterances
    if not given:
        note(
            f"The labels count {rate} a second, unlike their audio. corpus.label_rate changes that."
        )
    return [replace(each, labels=replace(each.labels, rate=rate)) for each in utterances]


def _estimate_rate(utterances: Sequence[Utterance]) -> int | None:
    """Return the standard rate at which the labels end where the audio does, or None.

    In order of preference: the audio's own rate exactly (None), another exactly, the audio's
    roughly (None), another roughly. One file may merely be cut short, so the median decides.
    """
    measured = []
    for each in utterances:
        duration, rate = length_of(each.audio) or (0, 0)
        if duration:
            measured.append((each.labels.phones[-1].end / duration, rate))
    if not measured:
        return None
    per_second, audio_rate = np.median(measured, axis=0)
    if abs(per_second / audio_rate - 1) < _EXACT:
        return None
    cover = per_second / _RATES  # the share of the audio that the labels span, at each rate
    fitting = _RATES[np.abs(cover - 1) < _EXACT]
    if not len(fitting) and not _USUAL_COVER[0] < per_second / audio_rate < _USUAL_COVER[1]:
        fitting = _RATES[(cover > _USUAL_COVER[0]) & (cover < 1)]
    return int(fitting[0]) if len(fitting) else None
