"""Confidence intervals, in the form in which tables and plots show them: `mean [low, high]`."""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats

CONFIDENCE = 0.95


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
