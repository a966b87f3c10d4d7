"""A mean whose error has several independent sources, such as seeds and sentences."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.statistics.intervals import CONFIDENCE, Interval

_SMALLEST_P = 1e-12


class VarianceComponent(NamedTuple):
    variance: float
    """What it adds to that of the mean."""
    degrees_of_freedom: float


@dataclass(frozen=True)
class Estimate:
    """Each source gets its own t quantile (Banerjee, 1961). Satterthwaite's one pooled quantile
    rejects too often where a source has only two or three values."""

    mean: float
    sources: Sequence[VarianceComponent]

    @property
    def interval(self) -> Interval:
        margin = self._margin(1 - CONFIDENCE) if self.sources else math.nan
        return Interval(self.mean, self.mean - margin, self.mean + margin)

    @property
    def p_value(self) -> float:
        """Two-sided, against a mean of 0."""
        from scipy.optimize import brentq

        if not self.sources or abs(self.mean) <= self._margin(1):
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


def _of_mean(values: Floats) -> VarianceComponent:
    return VarianceComponent(float(values.var(ddof=1)) / len(values), len(values) - 1)


def crossed_mean(table: Floats) -> Estimate:
    """Of a table whose rows and columns are both random samples. NaN marks an empty cell.

    For a full table, its variance is that of a mixed model with two crossed intercepts.
    """
    known = ~np.isnan(table)
    table = table[known.any(axis=1)][:, known.any(axis=0)]
    (rows, columns), cells, mean = table.shape, int(known.sum()), float(np.nanmean(table))
    if rows < 2 or columns < 2:
        return Estimate(mean, [_of_mean(table.ravel())] if rows > 1 else [])
    apart = np.nan_to_num(table - mean)
    by_row, by_column = (
        VarianceComponent(
            float(np.sum(apart.sum(axis) ** 2)) / cells**2 * count / (count - 1), count - 1
        )
        for axis, count in ((1, rows), (0, columns))
    )
    residuals = table - np.nanmean(table, 1, keepdims=True) - np.nanmean(table, 0) + mean
    degrees_of_freedom = max(cells - rows - columns + 1, 1)
    twice = min(
        float(np.nansum(residuals**2)) / degrees_of_freedom / cells,
        by_row.variance,
        by_column.variance,
    )
    variance = by_row.variance + by_column.variance - twice  # the noise is in both
    squares = sum(v**2 / free for v, free in (by_row, by_column, (twice, degrees_of_freedom)))
    pooled = variance**2 / squares if squares else 1
    return Estimate(mean, [VarianceComponent(variance, max(pooled, min(rows, columns) - 1))])


def detectable(
    by_row: VarianceComponent, by_column: VarianceComponent, power: float = 0.8
) -> float:
    """The smallest mean that a test at the 5% level would find with this chance."""
    from scipy.special import stdtrit

    variance = by_row.variance + by_column.variance
    degrees_of_freedom = variance**2 / sum(v**2 / free for v, free in (by_row, by_column))
    return float(
        stdtrit(degrees_of_freedom, [(1 + CONFIDENCE) / 2, power]).sum() * math.sqrt(variance)
    )
