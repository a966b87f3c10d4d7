"""Labels that count samples, but of another rate than their audio now has."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ustune.base.terminal import note
from ustune.corpus.audio import length_of
from ustune.corpus.utterance import Utterance

_RATES = np.array([1000, 8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 96000])
_SAMPLED = 40
_EXACT, _USUAL_COVER = 0.005, (0.75, 1.05)
"""How much of their audio labels span: within so little of all, or what a last pause allows."""


def with_label_rate(utterances: list[Utterance], given: float | None) -> list[Utterance]:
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
