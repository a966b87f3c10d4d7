"""Find utterances and phones that are outliers in their corpus, and may be mislabelled.

Each phone is compared with the mean of all phones that have its label. `task=inspect` lists the
outlying utterances, and reports show the outlying phones. Nothing is removed. The checks that need
no other utterance are in `label_checks`.
"""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import Units

_LIMIT = 4.5
"""A robust z-score above this marks an outlier."""
_ENERGY_SCALE = 4
"""This many dB of energy count as much as one dB of mel-cepstral distortion."""
_MAD_TO_DEVIATION = 1.4826
"""For normal data, the standard deviation over the median absolute deviation."""


@dataclass(frozen=True)
class Suspect:
    """An utterance that deserves a look, by name: one row of suspects.csv."""

    utterance: str
    reason: str
    deviations: float | None = None
    """Its robust z-score, if it was found by comparison with the rest of the corpus."""


def find_suspects(inventory: Inventory) -> list[Suspect]:
    """Return the utterances that stand out in spectrum, duration, voicing, energy or F0.

    The most extreme comes first. An utterance appears once for each way in which it stands out.
    """
    spoken = np.flatnonzero(~inventory.phone_is_silent)
    phones = Units(inventory, 2 * spoken, 2 * spoken + 2)
    symbol, sentence = inventory.phone_symbol[spoken], phones.sentence

    def residual(values: Floats) -> Floats:
        """Subtract from each phone's value the mean for its label."""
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


def outlying_phones(inventory: Inventory, count: int) -> tuple[Units, Floats]:
    """Return up to `count` phones whose spectrum and energy are far from their label's mean.

    Returns:
        The phones as units of two halves, the most extreme first, and their robust z-scores.
    """
    spoken = np.flatnonzero(~inventory.phone_is_silent)
    phones, symbol = Units(inventory, 2 * spoken, 2 * spoken + 2), inventory.phone_symbol[spoken]
    described = np.column_stack([phones.mfcc, phones.energy / _ENERGY_SCALE])
    distances = np.linalg.norm(described - _group_means(described, symbol)[symbol], axis=1)
    scores = robust_scores(distances / np.maximum(_group_means(distances, symbol)[symbol], 1e-9))
    oddest = np.argsort(-scores)[: min(count, int(np.sum(scores > _LIMIT)))]
    return phones[oddest], scores[oddest]


def _group_means(values: Floats, groups: Ints) -> Floats:
    """Return the mean of the values in each group, indexed by the group's number."""
    sums = np.zeros((groups.max() + 1, *values.shape[1:]))
    np.add.at(sums, groups, values)
    means: Floats = (sums.T / np.maximum(np.bincount(groups), 1)).T
    return means


def robust_scores(values: Floats) -> Floats:
    """Return (x - median) / (1.4826 MAD), where MAD is the median absolute deviation.

    If the MAD is 0, so is every score.
    """
    centred = values - np.median(values)
    scores: Floats = centred / (_MAD_TO_DEVIATION * np.median(np.abs(centred)) or np.inf)
    return scores
