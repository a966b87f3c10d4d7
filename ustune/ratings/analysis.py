"""The systems' scores, and which of them differ by how much.

Other listeners would answer otherwise, and systems differ by sentence. So every interval and test
treats both listeners and sentences as random samples (`ustune.statistics.crossed`). The
p-values are corrected for the number of pairs of systems by Holm's method.
"""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats
from ustune.ratings.table import Ratings
from ustune.statistics.crossed import CrossedMean, crossed_differences, crossed_mean
from ustune.statistics.intervals import Estimate, Interval
from ustune.statistics.significance import PValue, holm


class Difference(NamedTuple):
    """How far system `a` is ahead of system `b`. Without an interval, there are no p-values."""

    a: str
    b: str
    interval: Interval
    p_value: PValue | None
    corrected_p_value: PValue | None
    shares: tuple[Interval, ...] = ()
    """For a direct comparison: the shares of the answers for `a`, for neither and for `b`."""


def system_scores(ratings: Ratings) -> dict[str, CrossedMean]:
    """Return each system's mean rating, or the mean answer in its favour in all its comparisons."""
    return {name: _mean(each, each.score) for name, each in ratings.by_system().items()}


def score_differences(scores: Mapping[str, CrossedMean]) -> list[Difference]:
    """Return the difference of each pair of systems that were rated one at a time."""
    return _tested(list(combinations(scores, 2)), crossed_differences(list(scores.values())))


def pair_preferences(ratings: Ratings) -> list[Difference]:
    """Return the mean answer and its shares, for each pair of systems that was compared."""
    pairs = ratings.by_pair()
    means = [_mean(each, each.score) for each in pairs.values()]
    tested = _tested(list(pairs), [mean.estimate for mean in means])
    return [
        difference._replace(shares=tuple(_share(each, mean, side) for side in (1, 0, -1)))
        for difference, each, mean in zip(tested, pairs.values(), means, strict=True)
    ]


def _mean(ratings: Ratings, values: Floats) -> CrossedMean:
    return crossed_mean(values, ratings.listener, ratings.sentence)


def _share(ratings: Ratings, mean: CrossedMean, side: int) -> Interval:
    """Return the share of the answers for a side, weighted as in `mean` so that shares sum to 1."""
    chosen = (np.sign(ratings.score) == side).astype(float)
    share = float(np.average(chosen, weights=mean.weights))
    error = Estimate(share, _mean(ratings, chosen).estimate.sources)
    return Interval(*np.clip(error.interval, 0, 1).tolist())


def _tested(pairs: Sequence[tuple[str, str]], estimates: Sequence[Estimate]) -> list[Difference]:
    p_values = {n: estimate.p_value for n, estimate in enumerate(estimates) if estimate.sources}
    corrected = dict(zip(p_values, holm(list(p_values.values())), strict=True))
    differences = []
    for n, (pair, estimate) in enumerate(zip(pairs, estimates, strict=True)):
        tests = (PValue(p_values[n]), PValue(corrected[n])) if n in p_values else (None, None)
        differences.append(Difference(*pair, estimate.interval, *tests))
    return differences
