"""Paired significance tests, and their correction for multiple comparisons."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats


class PairedTests(NamedTuple):
    """The p-values of the paired t-test and of Wilcoxon's signed-rank test."""

    t: float
    wilcoxon: float


def paired_tests(differences: Floats) -> PairedTests:
    """Test paired differences against 0, two-sided. With fewer than two, or all 0, p is 1."""
    from scipy import stats

    if len(differences) < 2 or not differences.any():
        return PairedTests(1.0, 1.0)
    t = stats.ttest_1samp(differences, 0).pvalue if np.ptp(differences) else 0.0
    return PairedTests(float(t), float(stats.wilcoxon(differences).pvalue))


def holm(p_values: Sequence[float], count: int | None = None) -> list[float]:
    """Return p-values adjusted for their number by Holm's (1979) method, in the order given.

    With the m values in ascending order, adjusted p_i = min(1, max over j <= i of (m - j + 1) p_j).
    `count` is m, where there are more hypotheses than were tested. The others count as p = 1.
    """
    order = np.argsort(p_values)
    factors = (count or len(order)) - np.arange(len(order))
    stepped = np.maximum.accumulate(np.array(p_values)[order] * factors)
    return [float(p) for p in np.minimum(stepped, 1)[np.argsort(order)]]


class PValue(float):
    """A p-value, which is formatted as 0.012 or 3.4e-07, so that a small one never shows as 0."""

    def __format__(self, specification: str) -> str:
        return format(float(self), ".3f" if self >= 0.001 else ".1e")
