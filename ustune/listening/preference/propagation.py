"""Expectation propagation for comparisons: the kernel behind `Belief.given`."""

import math

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel

NOT_NEGATIVE = 2
"""An observation that is no answer (1, 0 or -1), but a constraint on a coefficient."""

_SWEEPS = 3
_TINY = 1e-9


@kernel
def propagate(
    mean: Floats, covariance: Floats, rows: Floats, observed: Ints, tie: float, lapses: Floats
) -> float:
    """Turn a prior into the posterior in place, and return the log evidence of the answers."""
    precisions, shifts, evidence = np.zeros(len(rows)), np.zeros(len(rows)), 0.0
    for sweep in range(_SWEEPS):
        for site in range(len(rows)):
            direction = np.zeros(len(mean))
            for used in np.flatnonzero(rows[site]):
                for j in range(len(mean)):
                    direction[j] += rows[site, used] * covariance[used, j]
            variance, centre = (rows[site] * direction).sum(), (rows[site] * mean).sum()
            if variance < _TINY or 1 / variance - precisions[site] < _TINY:
                continue
            # The belief about this site's advantage, without the site itself.
            v = 1 / (1 / variance - precisions[site])
            m = v * (centre / variance - shifts[site])
            probability, slope, curvature = _likelihood(m, v, observed[site], tie, lapses[site])
            if sweep == 0 and observed[site] != NOT_NEGATIVE:
                evidence += math.log(probability)
            new_centre = m + v * slope / probability
            # A surprise may be a lapse, and then widens the belief. Bounds keep it proper.
            narrowing = v * ((slope / probability) ** 2 - curvature / probability)
            new_variance = v * (1 - min(max(narrowing, -0.25), 0.999))
            precisions[site] = 1 / new_variance - 1 / v
            shifts[site] = new_centre / new_variance - m / v
            for i in range(len(mean)):
                mean[i] += direction[i] * (new_centre - centre) / variance
                step = direction[i] * (variance - new_variance) / variance**2
                for j in range(len(mean)):
                    covariance[i, j] -= step * direction[j]
    return evidence


@kernel
def _likelihood(m: float, v: float, observed: int, tie: float, lapse: float) -> Floats:
    """Of an observation, for an advantage ~ N(m, v), with its first two derivatives in m."""
    if observed == NOT_NEGATIVE:
        return _exceeds(m, math.sqrt(v), 1)
    spread, certain = math.sqrt(v + 1), np.array([1.0, 0.0, 0.0])
    first, second = _exceeds(m - tie, spread, 1), _exceeds(-m - tie, spread, -1)
    attentive = first if observed > 0 else second if observed < 0 else certain - first - second
    probability: Floats = (1 - lapse) * attentive + lapse / 3 * certain
    return probability


@kernel
def _exceeds(margin: float, spread: float, sign: int) -> Floats:
    z = margin / spread
    density = math.exp(-z * z / 2) / math.sqrt(2 * math.pi)
    probability = math.erfc(-z / math.sqrt(2)) / 2 + _TINY
    return np.array([probability, sign * density / spread, -z * density / spread**2])
