"""Paired significance tests, and their correction for multiple comparisons."""

from collections.abc import Sequence

import numpy as np

from ustune.base.arrays import Floats


def wilcoxon(differences: Floats) -> float:
    """Return the two-sided p-value of the signed-rank test. With under two, or all 0, it is 1."""
    from scipy import stats

    is_testable = len(differences) > 1 and differences.any()
    return float(stats.wilcoxon(differences).pvalue) if is_testable else 1.0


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
