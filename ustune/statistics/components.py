"""A mean whose error has several independent sources, such as seeds and sentences."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ustune.base.arrays import Floats
from ustune.statistics.intervals import CONFIDENCE, Interval

_SMALLEST_P = 1e-12


class Source(NamedTuple):
    variance: float
    """What it adds to that of the mean."""
    freedom: float


@dataclass(frozen=True)
class Estimate:
    """Each source gets its own t quantile (Banerjee, 1961). Satterthwaite's one pooled quantile
    rejects too often where a source has only two or three values."""

    mean: float
    sources: Sequence[Source]

    @property
    def interval(self) -> Interval:
        margin = self._margin(1 - CONFIDENCE) if self.sources else math.nan
        return Interval(self.mean, self.mean - margin, self.mean + margin)

    @property
    def p_value(self) -> float:
        """Two-sided, against a mean of 0."""
        from scipy.optimize import brentq

        if not (self.mean and self.sources):
            return 1.0
        if self._margin(_SMALLEST_P) <= abs(self.mean):
            return _SMALLEST_P
        found = brentq(
            lambda x: self._margin(math.exp(x)) - abs(self.mean), math.log(_SMALLEST_P), 0
        )
        return math.exp(found)

    def _margin(self, p_value: float) -> float:
        from scipy.special import stdtrit

        return math.sqrt(sum(v * stdtrit(free, p_value / 2) ** 2 for v, free in self.sources))


def paired_difference(first: Floats, second: Floats) -> Estimate:
    """Of two (repeats, items) tables, whose items are the same and whose repeats are their own."""
    by_item = first.mean(axis=0) - second.mean(axis=0)
    sources = [_of_mean(by_item)] if len(by_item) > 1 else []
    sources += [_of_mean(each.mean(axis=1)) for each in (first, second) if len(each) > 1]
    return Estimate(float(by_item.mean()), sources)


def _of_mean(values: Floats) -> Source:
    return Source(float(values.var(ddof=1)) / len(values), len(values) - 1)
