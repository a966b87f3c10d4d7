"""`Typ.T`: a target sub-cost on the spectrum that a unit's phones predict.

A target made from text has no spectrum to compare a candidate with, so one is predicted. The model
is additive: a unit's mean MFCC are the sum of five effects, one for each factor of `_factors`.
`fitted` estimates them once from the training units, and binds them to `distance`, which then
compares arrays of targets and candidates that broadcast against each other.
"""

from functools import partial

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.analysis import CEPSTRA
from ustune.corpus.units import Units
from ustune.synthesis.selection.subcosts import Distance, TargetSubCost

_PRIOR_INSTANCES = 3
"""Each effect is shrunk towards 0, as if it had this many more instances with no residual."""


class PredictedSpectrum(TargetSubCost):
    """The Euclidean distance, in dB, of a candidate's mean MFCC from those that the target's phones
    and neighbours have in the training sentences. It prefers typical instances, and never reads the
    target's audio.
    """

    def distance(self, target: Units, candidate: Units, effects: Floats | None = None) -> Floats:
        """Return the distance from the prediction of `effects`, shape (factors, levels, MFCC)."""
        predicted = 0
        if effects is not None:
            predicted = sum(each[n] for each, n in zip(effects, _factors(target), strict=True))
        distortion: Floats = np.linalg.norm(candidate.mfcc - predicted, axis=-1)
        return distortion

    def fitted(self, training: Units) -> Distance:
        """Fit the factors in turn, each effect as the shrunken mean of the residuals so far."""
        factors, size = _factors(training), len(training.inventory.symbols) ** 2
        effects = np.zeros((len(factors), size, CEPSTRA), np.float32)
        residuals = training.mfcc.copy()
        for effect, levels in zip(effects, factors, strict=True):
            np.add.at(effect, levels, residuals)
            effect /= np.bincount(levels, minlength=size)[:, None] + _PRIOR_INSTANCES
            residuals -= effect[levels]
        return partial(self.distance, effects=effects)


def _factors(units: Units) -> list[Ints]:
    """Return each unit's level of each factor, as an integer below the phonemes' count squared.

    The factors are its first phone, its last phone, the pair of them, the first with the phone
    before it, and the last with the phone after it.
    """
    inventory, count = units.inventory, len(units.inventory.symbols)
    first, last = inventory.phone_symbol[[units.first_phone, units.last_phone]]
    before = inventory.neighbour_symbol(units.first_phone, -1)
    after = inventory.neighbour_symbol(units.last_phone, 1)
    return [first, last, first * count + last, before * count + first, last * count + after]
