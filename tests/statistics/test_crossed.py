"""The mixed model, and the differences of its means, against other ways to compute them."""

import numpy as np
import pandas
import pytest
import scipy.stats

from ustune.statistics import mixed_model
from ustune.statistics.crossed import crossed_differences, crossed_mean


def study(rng, rows=12, columns=9, count=None):
    """Return values with their rows and columns: each cell once, or `count` cells at random."""
    cells = np.indices((rows, columns)).reshape(2, -1)
    row, column = cells if count is None else rng.choice(cells, count, axis=1)
    effects = rng.normal(0, 0.8, rows)[row] + rng.normal(0, 0.8, columns)[column]
    return effects + rng.normal(0, 0.7, len(row)), row, column


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore")
def test_the_fit_is_that_of_statsmodels():
    from statsmodels.formula.api import mixedlm

    values, row, column = study(np.random.default_rng(1), count=80)
    frame = pandas.DataFrame({"y": values, "row": row, "column": column, "all": 1})
    crossed = {name: f"0 + C({name})" for name in ("column", "row")}
    fit = mixedlm("y ~ 1", frame, groups="all", re_formula="0", vc_formula=crossed).fit()
    model = mixed_model.fit_mixed_model(values, column, row)
    assert model.mean == pytest.approx(fit.params["Intercept"], abs=1e-3)
    assert (*model.variances, model.residual_variance) == pytest.approx(
        (*fit.vcomp, fit.scale), rel=0.01
    )


@pytest.mark.parametrize("shape", [(12, 9, 60), (5, 30, 90), (450, 420, 900)])
def test_the_mean_and_its_variance_are_those_of_generalized_least_squares(shape):
    values, row, column = study(np.random.default_rng(2), *shape)
    model = mixed_model.fit_mixed_model(values, row, column)
    covariance = model.residual_variance * np.eye(len(values))
    for variance, levels in zip(model.variances, (row, column), strict=True):
        covariance += variance * (levels[:, None] == levels)
    weights = np.linalg.solve(covariance, np.ones(len(values)))
    estimate = crossed_mean(values, row, column).estimate
    assert estimate.mean == pytest.approx(weights @ values / weights.sum())
    assert estimate.sources[0].variance == pytest.approx(1 / weights.sum())


def test_the_variances_of_a_large_study_may_come_from_a_part_of_it(monkeypatch):
    monkeypatch.setattr(mixed_model, "_MOST_LEVELS", 150)
    model = mixed_model.fit_mixed_model(*study(np.random.default_rng(3), 600, 500, 5000))
    assert (*model.variances, model.residual_variance) == pytest.approx((0.64, 0.64, 0.49), rel=0.3)


def test_two_full_tables_differ_as_their_analysis_of_variance_says():
    rng = np.random.default_rng(4)
    (shared, row, column), (a, *_), (b, *_) = study(rng), study(rng), study(rng)
    (found,) = crossed_differences([crossed_mean(shared + x, row, column) for x in (a, b)])
    table = (a - b).reshape(12, 9)
    rows, columns = table.mean(axis=1), table.mean(axis=0)
    noise = ((table - rows[:, None] - columns + table.mean()) ** 2).sum() / (11 * 8) / table.size
    expected = rows.var(ddof=1) / 12 + columns.var(ddof=1) / 9 - noise
    assert (found.mean, found.sources[0].variance) == pytest.approx((table.mean(), expected), 2e-3)


@pytest.mark.parametrize("is_paired", [True, False])
def test_with_one_sentence_it_is_students_or_welchs_test(is_paired):
    a, b = np.random.default_rng(5).normal([[0], [0.5]], [[1], [2]], (2, 15))
    rows, column = np.arange(15), np.zeros(15, int)
    means = [crossed_mean(a, rows, column), crossed_mean(b, rows + 15 * (not is_paired), column)]
    test = (
        scipy.stats.ttest_rel(a, b) if is_paired else scipy.stats.ttest_ind(a, b, equal_var=False)
    )
    assert crossed_differences(means)[0].p_value == pytest.approx(test.pvalue, rel=1e-4)


def test_one_listener_gets_no_interval_and_equal_values_none_of_zero_width():
    alone = crossed_mean(np.array([1.0, 2, 4]), np.zeros(3, int), np.arange(3))
    constant = crossed_mean(np.full(4, 5.0), np.arange(4) % 2, np.arange(4) // 2)
    assert np.isnan(alone.estimate.interval.low)
    assert constant.estimate.interval.low < constant.estimate.mean == 5
    assert not crossed_differences([alone, constant])[0].sources
    assert crossed_differences([constant, constant])[0].p_value == 1


def test_effects_without_noise_keep_their_whole_variance():
    row, column = np.indices((30, 8)).reshape(2, -1)
    found = crossed_mean(2.0 * (column == 0), row, column).estimate
    assert found.p_value == pytest.approx(scipy.stats.ttest_1samp([2] + [0] * 7, 0).pvalue, 0.05)
