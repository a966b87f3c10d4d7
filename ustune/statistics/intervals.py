"""Confidence intervals of a mean, also where its error has several sources (variance components).

A comparison of two set-ups varies with the seeds and with the sentences. Treating all the scores as
independent would make their intervals too narrow. `crossed.py` does the same for listeners and
sentences. `df` stands for degrees of freedom.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats

SIGNIFICANCE = 0.05
CONFIDENCE = 1 - SIGNIFICANCE
_SMALLEST_P = 1e-12
_POWER = 0.8


class Interval(NamedTuple):
    """An estimate with the ends of its interval, which are NaN if it has none."""

    mean: float
    low: float
    high: float

    def __str__(self) -> str:
        if np.isnan(self.low):
            return f"{self.mean:.3f}"
        digits = 1 if max(abs(self.low), abs(self.high)) >= 10 else 3
        return f"{self.mean:.{digits}f} [{self.low:.{digits}f}, {self.high:.{digits}f}]"

    def signed(self) -> str:
        """Return it as a change, such as `+0.052 [+0.031, +0.073]`."""
        mean, low, high = (f"{each:+.3f}" for each in self)
        return mean if np.isnan(self.low) else f"{mean} [{low}, {high}]"

    def as_ratio(self) -> "Interval":
        """Turn a relative change, such as -0.1, into the ratio that it makes, 0.9."""
        return Interval(*(1 + end for end in self))


def mean_interval(values: Floats) -> Interval:
    """Return the mean of n independent values, with Student's 95% interval.

    That is mean +- t s / sqrt(n), where s is their standard deviation, and t the 97.5% quantile
    for n - 1 degrees of freedom. One value alone has no interval.
    """
    from scipy.special import stdtrit

    mean, count = float(np.mean(values)), len(values)
    if count < 2:
        return Interval(mean, np.nan, np.nan)
    margin = float(stdtrit(count - 1, (1 + CONFIDENCE) / 2) * np.std(values, ddof=1) / count**0.5)
    return Interval(mean, mean - margin, mean + margin)


class VarianceComponent(NamedTuple):
    """One source of error in a mean."""

    variance: float
    """What it adds to the variance of the mean."""
    degrees_of_freedom: float


@dataclass(frozen=True)
class Estimate:
    """A mean with independent sources of error, which give it an interval and a p-value.

    Each source has a variance v_i, and its own t quantile t_i (Banerjee, 1961):

        margin = sqrt(sum_i t_i^2 v_i).

    Satterthwaite's one pooled quantile rejects too often where a source has only two or three
    values.
    """

    mean: float
    sources: Sequence[VarianceComponent]

    @property
    def interval(self) -> Interval:
        """The 95% confidence interval. Without any source, its ends are NaN."""
        margin = self._margin(1 - CONFIDENCE) if self.sources else math.nan
        return Interval(self.mean, self.mean - margin, self.mean + margin)

    @property
    def p_value(self) -> float:
        """The two-sided p-value against a mean of 0: the level at which the interval reaches 0."""
        from scipy.optimize import brentq
        from scipy.special import stdtr

        size = abs(self.mean)
        if not self.sources or size <= self._margin(1):
            return 1.0
        if self._margin(_SMALLEST_P) <= size:
            return _SMALLEST_P
        if len(self.sources) == 1:  # Student's test, which needs no search
            ((variance, df),) = self.sources
            return float(2 * stdtr(df, -size / math.sqrt(variance)))
        log_p = brentq(lambda x: self._margin(math.exp(x)) - size, math.log(_SMALLEST_P), 0)
        return math.exp(log_p)

    def _margin(self, p_value: float) -> float:
        from scipy.special import stdtrit

        return math.sqrt(sum(v * stdtrit(df, p_value / 2) ** 2 for v, df in self.sources))


def _satterthwaite(variance: float, *sources: VarianceComponent) -> float:
    """Return the degrees of freedom of a variance that is a sum or difference of these sources."""
    squares = sum(v**2 / df for v, df in sources)
    return variance**2 / squares if squares else 1


def detectable_mean(by_row: VarianceComponent, by_column: VarianceComponent) -> float:
    """Return the smallest mean that a two-sided test at the 5% level finds with 80% power.

    That is (t_0.975 + t_0.8) sqrt(V), where V is the sum of the two variances.
    """
    from scipy.special import stdtrit

    variance = by_row.variance + by_column.variance
    df = _satterthwaite(variance, by_row, by_column)
    return float(stdtrit(df, [(1 + CONFIDENCE) / 2, _POWER]).sum() * math.sqrt(variance))
