"""A target sub-cost on the spectrum that a unit's phones predict."""

from functools import partial

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.analysis import CEPSTRA
from ustune.corpus.units import Units
from ustune.synthesis.selection.subcosts import Distance, TargetSubCost

_PRIOR_INSTANCES = 3
_EFFECTS = 5


class PredictedSpectrum(TargetSubCost):
    """How far a candidate's mean MFCC lie from those that the target's phones and neighbours have
    in the training sentences. It prefers typical instances, and never reads the target's audio."""

    def distance(self, target: Units, candidate: Units, effects: Floats | None = None) -> Floats:
        predicted = (
            0 if effects is None else sum(e[k] for e, k in zip(effects, _keys(target), strict=True))
        )
        distortion: Floats = np.linalg.norm(candidate.mfcc - predicted, axis=-1)
        return distortion

    def fitted(self, training: Units) -> Distance:
        """An additive model: each effect is the shrunken mean of what the earlier ones leave."""
        size = len(training.inventory.symbols) ** 2
        effects, residuals = np.zeros((_EFFECTS, size, CEPSTRA), np.float32), training.mfcc.copy()
        for effect, keys in zip(effects, _keys(training), strict=True):
            np.add.at(effect, keys, residuals)
            effect /= np.bincount(keys, minlength=size)[:, None] + _PRIOR_INSTANCES
            residuals -= effect[keys]
        return partial(self.distance, effects=effects)


def _keys(units: Units) -> list[Ints]:
    inventory, count = units.inventory, len(units.inventory.symbols)
    first = inventory.phone_symbol[units.first_phone]
    last = inventory.phone_symbol[units.last_phone]
    before = inventory.neighbour_symbol(units.first_phone, -1)
    after = inventory.neighbour_symbol(units.last_phone, 1)
    return [first, last, first * count + last, before * count + first, last * count + after]
