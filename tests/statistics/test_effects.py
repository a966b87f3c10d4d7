"""Effects of factors, against other libraries and against simulations with known truth."""

import numpy as np
import pandas as pd
import pytest
import scipy.stats

from ustune.reporting.factors import Figures, claims_of
from ustune.reporting.scales import REGRET
from ustune.reporting.setups import pairwise_rows
from ustune.statistics.effects import difference, main_effect, trend

TUNERS, NOISES = ("ga", "cma", "mlr"), ("0", "1", "4")


def simulated(rng, seeds, sentences=1, slope=0.0, is_uneven=False, ignores_seed=()):
    """Return a grid in which seeds, sentences and each of their meetings with a set-up matter."""
    by_seed, by_sentence = rng.normal(0, 1, (seeds, 1)), rng.normal(0, 1, sentences)
    grid = {}
    for tuner in TUNERS:
        for noise in NOISES:
            luck = by_seed + rng.normal(0, 0.3, (seeds, 1)) + rng.normal(0, 0.3, (seeds, sentences))
            own = (by_sentence + rng.normal(0, 0.5, sentences)) * (sentences > 1)
            values = slope * float(noise) + own + luck * (tuner not in ignores_seed)
            kept = [n for n in range(seeds) if n < 3 or not is_uneven or rng.random() < 0.7]
            grid[tuner, noise] = {n: values[n] for n in kept}
    if is_uneven:
        del grid["cma", "1"]
    return grid


def claims(grid):
    return claims_of([Figures(REGRET, ["tuner", "user.noise"], grid, {})])


DESIGNS = [
    {"seeds": 3},
    {"seeds": 10, "is_uneven": True},
    {"seeds": 3, "sentences": 20},
    {"seeds": 5, "sentences": 20, "is_uneven": True, "ignores_seed": ["mlr"]},
    {"seeds": 5, "sentences": 20, "ignores_seed": TUNERS},
]


@pytest.mark.parametrize("design", DESIGNS, ids=str)
def test_intervals_cover_a_planted_effect(design):
    rng = np.random.default_rng(0)
    grids = (simulated(rng, slope=0.1, **design) for _ in range(400))
    found = [main_effect(grid, 1, "4", "0").interval for grid in grids]
    assert 0.92 <= np.mean([each.low <= 0.4 <= each.high for each in found]) <= 0.985


@pytest.mark.slow
@pytest.mark.parametrize("design", DESIGNS, ids=str)
def test_few_sweeps_make_any_false_claim(design):
    rng = np.random.default_rng(1)
    wrong = [any(x.is_clear for x in claims(simulated(rng, **design))) for _ in range(200)]
    assert np.mean(wrong) <= 0.08


def test_adding_seeds_until_the_interval_is_narrow_keeps_its_coverage():
    rng, covered = np.random.default_rng(2), []
    for _ in range(200):
        whole, seeds = simulated(rng, 60, slope=0.1), 10
        while True:
            grid = {key: {n: cell[n] for n in range(seeds)} for key, cell in whole.items()}
            effect = main_effect(grid, 1, "4", "0")
            needed = (n for n in range(seeds, 61) if effect.margin_with(n) <= 0.16)
            if (more := next(needed, 60)) == seeds:
                break
            seeds = more
        covered.append(effect.interval.low <= 0.4 <= effect.interval.high)
    assert np.mean(covered) >= 0.91


def test_effects_and_trends_are_those_of_statsmodels():
    from statsmodels.formula.api import ols

    grid = simulated(np.random.default_rng(3), 8, slope=0.1)
    rows = [(*key, seed, x[0]) for key, cell in grid.items() for seed, x in cell.items()]
    frame = pd.DataFrame(rows, columns=["tuner", "noise", "seed", "y"]).astype({"noise": float})
    slope = ols("y ~ noise + C(tuner) + C(seed)", frame).fit().params["noise"]
    assert trend(grid, 1, {x: float(x) for x in NOISES}).mean == pytest.approx(slope)
    # The seed is the block, so the error of a main effect is its interaction with the seed.
    means = frame[frame.noise != 1].groupby(["noise", "seed"], as_index=False).y.mean()
    fit, found = ols("y ~ C(noise) + C(seed)", means).fit(), main_effect(grid, 1, "4", "0")
    term = "C(noise)[T.4.0]"
    assert found.interval == pytest.approx((fit.params[term], *fit.conf_int().loc[term]), rel=1e-4)
    assert found.p_value == pytest.approx(fit.pvalues[term], rel=1e-3)


def test_one_seed_each_is_the_paired_t_test():
    a, b = np.random.default_rng(0).normal([[0], [0.4]], 1, (2, 30))
    found, expected = difference({0: a}, {0: b}), scipy.stats.ttest_rel(a, b)
    assert found.p_value == pytest.approx(expected.pvalue)
    assert found.interval[1:] == pytest.approx(tuple(expected.confidence_interval()))


def test_a_planted_interaction_is_the_only_one_found():
    grid = simulated(np.random.default_rng(4), 20)
    grid["cma", "4"] = {seed: x + 1.5 for seed, x in grid["cma", "4"].items()}
    clear = [x for x in claims(grid) if x.kind == "interaction" and x.is_clear]
    assert [(x.level, x.reference) for x in clear] == [("cma", "user.noise=4")]


def test_a_real_difference_is_found_and_a_lucky_seed_is_not():
    grid = simulated(np.random.default_rng(0), 5, 40, slope=0.3)
    assert pairwise_rows({"a": grid["ga", "0"], "b": grid["ga", "4"]})[0]["Differ"] == "yes"
    lucky = {"a": grid["ga", "0"] | {0: grid["ga", "0"][0] + 4}, "b": grid["cma", "0"]}
    assert pairwise_rows(lucky)[0]["Differ"] == ""
    first = {label: {0: cell[0]} for label, cell in lucky.items()}
    assert pairwise_rows(first)[0]["Differ"] == "for these seeds"
