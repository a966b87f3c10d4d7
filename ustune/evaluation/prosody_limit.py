"""Holding the errors of F0 and duration within a limit, with the least change to some weights.

A judge does not know what prosody was meant, so weights that follow it alone let those errors grow.
"""

from itertools import product

import numpy as np

from ustune.base.arrays import Floats
from ustune.evaluation.measures import PARTS, relative
from ustune.evaluation.tuning_set import UnitTuningSet

_PROSODY = [PARTS.index("f0_rmse_cents"), PARTS.index("duration_rmse_ms")]
_ADDED = (0, 0.01, 0.02, 0.035, 0.06, 0.1, 0.17, 0.3, 0.6)
"""What may be added to a weight, where all of them sum to 1."""
_TRIAL = 0.2


def within_prosody_limit(
    weights: Floats, tuning_set: UnitTuningSet, limit: float
) -> tuple[Floats, Floats]:
    """Raise the two weights that do most for F0 and for duration, until both errors are in limits.

    Args:
        weights: Shape (sub-costs,), with a sum of 1.
        limit: The most that each error may be, as a multiple of the baseline's.

    Returns:
        The weights, and their two errors as multiples of the baseline's. If no weights keep the
        limit, they are those that come nearest.
    """

    def errors(population: Floats) -> Floats:
        ratios = relative(tuning_set.measure(population), tuning_set.baseline).mean(axis=1)
        # In whispered speech the baseline has no error of F0, and there is nothing to hold.
        return np.asarray((ratios * tuning_set.baseline.any(axis=0))[:, _PROSODY])

    steps = np.eye(len(weights))[: len(tuning_set.selector.cost.target_terms)]
    if not len(steps):
        return weights, errors(weights[None])[0]
    most_helpful = steps[errors(weights + _TRIAL * steps).argmin(axis=0)]
    raised = weights + np.array(sorted(product(_ADDED, repeat=2), key=sum)) @ most_helpful
    found = errors(raised)
    best = np.maximum(found - limit, 0).sum(axis=1).argmin()  # of equals, the least raised
    return raised[best] / raised[best].sum(), found[best]
