"""Utterances whose labels and audio seem to disagree."""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import Units

_LIMIT = 4.5
"""In robust deviations from the corpus's median."""
_ENERGY_SCALE = 4
_MAD_TO_DEVIATION = 1.4826


@dataclass(frozen=True)
class Suspect:
    utterance: str
    reason: str
    deviations: float | None = None


def find_suspects(inventory: Inventory) -> list[Suspect]:
    """The most suspect first."""
    spoken = np.flatnonzero(~inventory.phone_is_silent)
    phones = Units(inventory, 2 * spoken, 2 * spoken + 2)
    symbol, sentence = inventory.phone_symbol[spoken], phones.sentence

    def residual(values: Floats) -> Floats:
        return values - _group_means(values, symbol)[symbol]

    symptoms = {
        "phones sound unlike their labels": np.linalg.norm(residual(phones.mfcc), axis=1),
        "phones are unusually long or short": np.abs(residual(np.log(phones.duration))),
        "voicing disagrees with the labels": np.abs(residual(phones.voicing)),
        "much louder than the rest": residual(phones.energy),
        "much quieter than the rest": -residual(phones.energy),
        "much higher than the rest": residual(phones.pitch),
        "much lower than the rest": -residual(phones.pitch),
    }
    present = np.unique(sentence)
    suspects = []
    for reason, values in symptoms.items():
        scores = robust_scores(_group_means(values, sentence)[present])
        for index, score in zip(present[scores > _LIMIT], scores[scores > _LIMIT], strict=True):
            suspects.append(Suspect(inventory.utterances[index].name, reason, float(score)))
    return sorted(suspects, key=lambda suspect: -(suspect.deviations or 0))


def odd_phones(inventory: Inventory, count: int) -> tuple[Units, Floats]:
    """Up to `count` phones whose spectrum is far from their label's, with their deviations."""
    spoken = np.flatnonzero(~inventory.phone_is_silent)
    phones, symbol = Units(inventory, 2 * spoken, 2 * spoken + 2), inventory.phone_symbol[spoken]
    described = np.column_stack([phones.mfcc, phones.energy / _ENERGY_SCALE])
    distances = np.linalg.norm(described - _group_means(described, symbol)[symbol], axis=1)
    scores = robust_scores(distances / np.maximum(_group_means(distances, symbol)[symbol], 1e-9))
    oddest = np.argsort(-scores)[: min(count, int(np.sum(scores > _LIMIT)))]
    return phones[oddest], scores[oddest]


def _group_means(values: Floats, groups: Ints) -> Floats:
    sums = np.zeros((groups.max() + 1, *values.shape[1:]))
    np.add.at(sums, groups, values)
    means: Floats = (sums.T / np.maximum(np.bincount(groups), 1)).T
    return means


def robust_scores(values: Floats) -> Floats:
    centred = values - np.median(values)
    scores: Floats = centred / (_MAD_TO_DEVIATION * np.median(np.abs(centred)) or np.inf)
    return scores
