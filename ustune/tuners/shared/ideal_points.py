"""A listener as someone with ideal weights, who tends to choose whichever is nearer to them."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.statistics.intervals import Interval
from ustune.listening.protocol import Match
from ustune.synthesis.selection.space import Space

_IDEALS = 4000
_LAPSE = 0.1


def fit_of_ideals(played: Sequence[tuple[Match, int]], space: Space) -> Floats:
    """For each of many random ideals, the log likelihood of these choices. Draws say nothing."""
    from scipy.special import ndtr

    fit = np.zeros(_IDEALS, np.float32)
    for (_, first, second), preference in played:
        if preference:
            utility = space.utility(_ideals(space), np.array([first.weights, second.weights]))
            fit += np.log(_LAPSE / 2 + (1 - _LAPSE) * ndtr(preference * np.subtract(*utility)))
    return fit


def expected_ideal(fit: Floats, space: Space) -> Floats:
    return space.mean(_ideals(space), np.exp(fit - fit.max()))


def credible_ideal(fit: Floats, space: Space) -> list[Interval]:
    odds = np.exp(fit - fit.max())
    ends = np.quantile(_ideals(space), [0.025, 0.975], 0, weights=odds, method="inverted_cdf")
    return list(map(Interval, expected_ideal(fit, space), *ends))


@lru_cache(maxsize=8)
def _ideals(space: Space) -> Floats:
    return space.sample(np.random.default_rng(0), _IDEALS)
