"""Intervals and paired tests."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ustune.arrays import Floats

CONFIDENCE = 0.95


class Interval(NamedTuple):
    mean: float
    low: float
    high: float

    def __str__(self) -> str:
        if np.isnan(self.low):
            return f"{self.mean:.3f}"
        digits = 1 if max(abs(self.low), abs(self.high)) >= 10 else 3
        return f"{self.mean:.{digits}f} [{self.low:.{digits}f}, {self.high:.{digits}f}]"


def mean_interval(values: Floats) -> Interval:
    """Student's 95% interval of the mean. One value alone has none: its ends are NaN."""
    from scipy.special import stdtrit

    mean, count = float(np.mean(values)), len(values)
    if count < 2:
        return Interval(mean, np.nan, np.nan)
    margin = float(stdtrit(count - 1, (1 + CONFIDENCE) / 2) * np.std(values, ddof=1) / count**0.5)
    return Interval(mean, mean - margin, mean + margin)


class PairedTests(NamedTuple):
    t: float
    """The p-value of the paired t-test; likewise `wilcoxon` for the signed-rank test."""
    wilcoxon: float


def paired_tests(differences: Floats) -> PairedTests:
    """Two-sided, against a difference of 0."""
    from scipy import stats

    if len(differences) < 2 or not differences.any():
        return PairedTests(1.0, 1.0)
    t = stats.ttest_1samp(differences, 0).pvalue if np.ptp(differences) else 0.0
    return PairedTests(float(t), float(stats.wilcoxon(differences).pvalue))


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's correction for testing several hypotheses at once."""
    order = np.argsort(p_values)
    stepped = np.maximum.accumulate(np.array(p_values)[order] * np.arange(len(order), 0, -1))
    return [float(p) for p in np.minimum(stepped, 1)[np.argsort(order)]]


def format_p(p_value: float) -> str:
    return f"{p_value:.3f}" if p_value >= 0.001 else f"{p_value:.1e}"
