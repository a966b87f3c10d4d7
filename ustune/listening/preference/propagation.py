"""Expectation propagation (Minka, 2001) for paired comparisons: the kernel of `Gaussian.given`.

A listener's utility is linear in some features, with coefficients b. Each observation, or *site*,
depends on b only through one number d = b . x. For an answer, x is the difference between the two
stimuli's features. For a sign constraint, x picks out one coefficient. The posterior is kept
Gaussian by replacing each site's likelihood with a Gaussian factor in d. For each site in turn:

1. Divide its factor out of the posterior of d, which leaves the *cavity* distribution N(m, v).
2. With Z(m) the probability of the observation under the cavity, match the moments:

       new mean = m + v Z'/Z,    new variance = v - v^2 ((Z'/Z)^2 - Z''/Z).

3. Store the factor that gives those moments, and update the mean and covariance of b.

numba compiles these functions, so they are written as loops.
"""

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
    """Turn a Gaussian prior into the posterior, in place.

    Args:
        mean: Of the coefficients, shape (features,).
        covariance: Shape (features, features).
        rows: The x of each site, shape (sites, features). Constraints come first.
        observed: For each site, 1 (first preferred), -1 (second), 0 (draw) or `NOT_NEGATIVE`.
        tie: The perceived difference below which the listener answers with a draw.
        lapses: For each site, the probability that its answer was given at random.

    Returns:
        The log evidence: the sum of each answer's log probability given those before it, as the
        first sweep finds it.
    """
    # Each site's Gaussian factor, as its precision and its precision times its mean.
    precisions, shifts, evidence = np.zeros(len(rows)), np.zeros(len(rows)), 0.0
    for sweep in range(_SWEEPS):
        for site in range(len(rows)):
            direction = np.zeros(len(mean))  # covariance @ x, skipping the zeros of x
            for used in np.flatnonzero(rows[site]):
                for j in range(len(mean)):
                    direction[j] += rows[site, used] * covariance[used, j]
            variance, centre = (rows[site] * direction).sum(), (rows[site] * mean).sum()
            if variance < _TINY or 1 / variance - precisions[site] < _TINY:
                continue
            # The cavity distribution N(m, v).
            v = 1 / (1 / variance - precisions[site])
            m = v * (centre / variance - shifts[site])
            probability, slope, curvature = _likelihood(m, v, observed[site], tie, lapses[site])
            if sweep == 0 and observed[site] != NOT_NEGATIVE:
                evidence += math.log(probability)
            new_centre = m + v * slope / probability
            # A surprise may be a lapse, and then widens the posterior. Bounds keep it proper.
            narrowing = v * ((slope / probability) ** 2 - curvature / probability)
            new_variance = v * (1 - min(max(narrowing, -0.25), 0.999))
            precisions[site] = 1 / new_variance - 1 / v
            shifts[site] = new_centre / new_variance - m / v
            for i in range(len(mean)):  # a rank-one update
                mean[i] += direction[i] * (new_centre - centre) / variance
                step = direction[i] * (variance - new_variance) / variance**2
                for j in range(len(mean)):
                    covariance[i, j] -= step * direction[j]
    return evidence


@kernel
def _likelihood(m: float, v: float, observed: int, tie: float, lapse: float) -> Floats:
    """Return the likelihood Z of one observation, with dZ/dm and d2Z/dm2, for moment matching.

    The utility difference is d ~ N(m, v), and the listener adds noise of variance 1. They prefer
    the first stimulus if the sum exceeds `tie`, so P(first) = Phi((m - tie) / sqrt(v + 1)). With
    probability `lapse` they pick one of the three answers at random. A constraint has no noise:
    Z = P(d > 0) = Phi(m / sqrt(v)).
    """
    if observed == NOT_NEGATIVE:
        return _exceeds(m, math.sqrt(v), 1)
    spread, certain = math.sqrt(v + 1), np.array([1.0, 0.0, 0.0])
    first, second = _exceeds(m - tie, spread, 1), _exceeds(-m - tie, spread, -1)
    attentive = first if observed > 0 else second if observed < 0 else certain - first - second
    probability: Floats = (1 - lapse) * attentive + lapse / 3 * certain
    return probability


@kernel
def _exceeds(margin: float, spread: float, sign: int) -> Floats:
    """Return Phi(margin / spread) with two derivatives in m, where d(margin)/dm is `sign`."""
    z = margin / spread
    density = math.exp(-z * z / 2) / math.sqrt(2 * math.pi)
    probability = math.erfc(-z / math.sqrt(2)) / 2 + _TINY
    return np.array([probability, sign * density / spread, -z * density / spread**2])
