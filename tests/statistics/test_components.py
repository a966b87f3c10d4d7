import numpy as np
import pytest
import scipy.stats

from ustune.reporting.setups import pairwise_rows
from ustune.statistics.intervals import paired_difference


def two_setups(rng, seeds, seed_spreads, shift=0.0):
    """Return (seeds, sentences) scores, in which each set-up has its own effects of both."""
    sentences = rng.normal(0, 1, 40)
    return {
        name: sentences
        + own
        + rng.normal(0, 0.3, 40)
        + rng.normal(0, spread, (seeds, 1))
        + rng.normal(0, 0.2, (seeds, 40))
        for name, own, spread in (("a", shift, seed_spreads[0]), ("b", 0, seed_spreads[1]))
    }


def test_one_seed_each_is_the_paired_t_test():
    a, b = np.random.default_rng(0).normal([[0], [0.4]], 1, (2, 30))
    found, expected = paired_difference(a[None], b[None]), scipy.stats.ttest_rel(a, b)
    assert found.p_value == pytest.approx(expected.pvalue)
    assert found.interval[1:] == pytest.approx(tuple(expected.confidence_interval()))


@pytest.mark.parametrize("seeds", [2, 3, 5])
@pytest.mark.parametrize("seed_spreads", [(0, 0), (0.1, 0.1), (1, 1), (1, 0)])
def test_chance_alone_is_seldom_significant(seeds, seed_spreads):
    rng = np.random.default_rng(seeds)
    found = [paired_difference(*two_setups(rng, seeds, seed_spreads).values()) for _ in range(600)]
    # The interval is far cheaper than the p-value, and says the same.
    significant = [not low <= 0 <= high for _, low, high in (each.interval for each in found)]
    assert np.mean(significant) <= 0.07
    assert [each.p_value < 0.05 for each in found[:50]] == significant[:50]


def test_a_real_difference_is_found_and_a_lucky_seed_is_not():
    rng = np.random.default_rng(0)
    assert pairwise_rows(two_setups(rng, 5, (0.1, 0.1), shift=0.6))[0]["Differ"] == "yes"
    lucky = two_setups(rng, 3, (0, 0))
    lucky["a"][0] += 3
    assert pairwise_rows(lucky)[0]["Differ"] == ""
    assert pairwise_rows({n: x[:1] for n, x in lucky.items()})[0]["Differ"] == "for these seeds"
