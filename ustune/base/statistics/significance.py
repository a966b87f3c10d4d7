"""Paired tests, corrected for their number."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats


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


def corrected_tests(samples: Sequence[Floats]) -> list[PairedTests]:
    """For several samples of differences, by Holm's method."""
    tests = [paired_tests(sample) for sample in samples]
    t, wilcoxon = holm([each.t for each in tests]), holm([each.wilcoxon for each in tests])
    return list(map(PairedTests, t, wilcoxon))


class PValue(float):
    """A number in files, which tables show with its order of magnitude however small."""

    def __format__(self, specification: str) -> str:
        return format(float(self), ".3f" if self >= 0.001 else ".1e")
