"""Means and their differences, where the values lie in rows and columns that are both random.

The rows may be listeners and the columns sentences. The table is never formed, so it may be as
sparse as it likes, and a cell may hold several values. Each mean is that of a mixed model
(`mixed_model.py`), in which value i has the weight w_i, and a row or column the sum W of its
values' weights. The variance of the mean is

    V = V_rows + V_columns - V_noise,

    V_noise = var(e) sum w_i^2,    V_rows = var(u) sum W_row^2 + V_noise,

and V_columns likewise. In a full table these three *terms* are the mean squares of an analysis of
variance, divided by the number of cells. The degrees of freedom (`df`) are Satterthwaite's, but at
least those of the table's shorter side.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.statistics.intervals import Estimate, VarianceComponent
from ustune.statistics.mixed_model import fit_mixed_model, totals


class _Term(NamedTuple):
    """One term of a mean's variance, and what each row, column or cell adds to its error."""

    variance: float
    df: float
    labels: Ints
    """The rows, columns or cells that hold values. The next two have the same shape."""
    weights: Floats
    deviations: Floats


@dataclass(frozen=True)
class CrossedMean:
    """A mean, with what is needed to compare it with another."""

    mean: float
    weights: Floats
    """The weight of each value in the mean, shape (values,)."""
    terms: tuple[_Term, _Term, _Term]
    """Those of the rows, the columns and the noise."""

    @property
    def rows(self) -> int:
        return len(self.terms[0].labels)

    @property
    def estimate(self) -> Estimate:
        """The mean with its error, which gives an interval and a p-value."""
        variances, dfs = np.array([(term.variance, term.df) for term in self.terms]).T
        variance, df = map(float, _combined(variances, dfs))
        return _estimate(self.mean, variance, df, self.rows)


def crossed_mean(values: Floats, rows: Ints, columns: Ints) -> CrossedMean:
    """Estimate the mean of values whose rows and columns are random samples.

    With a single column, the interval holds for that column alone.

    Args:
        values: Shape (values,).
        rows: The row of each value, as integers from 0, shape (values,).
        columns: The column of each. Means that are to be compared must number both alike.
    """
    model = fit_mixed_model(values, rows, columns)
    noise = model.residual_variance * float(model.weights @ model.weights)

    def term(at: Ints, variance: float, deviations: Floats) -> _Term:
        labels, index = np.unique(at, return_inverse=True)
        weights = totals(index, model.weights)
        squares, sums = float(weights @ weights), totals(index, model.weights * deviations)
        return _Term(variance * squares + noise, max(1 / squares - 1, 1), labels, weights, sums)

    by_row, by_column = (
        term(at, variance, effects + model.residuals)
        for at, variance, effects in zip(
            (rows, columns), model.variances, model.effects, strict=True
        )
    )
    residual_df = float(model.residuals @ model.residuals) / (model.residual_variance or 1)
    by_cell = term(rows.astype(np.int64) << 32 | columns, 0, model.residuals)
    by_cell = by_cell._replace(df=max(residual_df, 1))
    if len(by_column.labels) == 1:  # the rows' term holds all the variance
        by_column, by_cell = (t._replace(variance=0, df=by_row.df) for t in (by_column, by_cell))
    return CrossedMean(model.mean, model.weights, (by_row, by_column, by_cell))


def crossed_differences(means: Sequence[CrossedMean]) -> list[Estimate]:
    """Estimate a - b for each pair of means, in the order of `itertools.combinations`.

    All values count, whether or not the two means share their rows and columns. What they do share
    makes their errors correlate, so each of the three terms becomes

        V_a + V_b - 2 r sqrt(V_a V_b),

    where r is the correlation of what the rows (or columns, or cells) add to the two errors. For
    two full tables, that is the analysis of their cell-by-cell differences. Where nothing is
    shared r is 0, as in Welch's test.
    """
    if len(means) < 2:
        return []
    a, b = np.triu_indices(len(means), 1)
    variances, dfs = [], []
    for terms in zip(*(each.terms for each in means), strict=True):
        own, df = np.array([(term.variance, term.df) for term in terms]).T
        correlation = _cosines(terms, [term.deviations for term in terms])[a, b]
        variances.append(
            np.maximum(own[a] + own[b] - 2 * correlation * (own[a] * own[b]) ** 0.5, 0)
        )
        # Welch's df where no labels are shared, and the df of either mean where all are.
        overlap = _cosines(terms, [term.weights for term in terms])[a, b]
        spread = own / df**0.5
        squares = spread[a] ** 2 + spread[b] ** 2 + 2 * overlap * spread[a] * spread[b]
        dfs.append(_ratio((own[a] + own[b]) ** 2, squares, np.minimum(df[a], df[b])))
    errors = np.column_stack(_combined(np.array(variances), np.array(dfs))).tolist()
    return [
        _estimate(x.mean - y.mean, variance, df, min(x.rows, y.rows))
        for (x, y), (variance, df) in zip(combinations(means, 2), errors, strict=True)
    ]


def _estimate(mean: float, variance: float, df: float, rows: int) -> Estimate:
    """Return a mean with its error. One listener alone says nothing of the others.

    A few who agree exactly prove no certainty, so that counts as if one had differed by a step.
    """
    error = (
        VarianceComponent(variance, df)
        if variance > 1e-9
        else VarianceComponent(rows**-2, rows - 1)
    )
    return Estimate(mean, [error] if rows > 1 else [])


def _cosines(terms: Sequence[_Term], vectors: Sequence[Floats]) -> Floats:
    """Return the cosine of each pair of vectors, which are 0 outside their term's labels."""
    from scipy.sparse import csr_array

    _, labels = np.unique(np.concatenate([term.labels for term in terms]), return_inverse=True)
    owners = np.repeat(np.arange(len(terms)), [len(each) for each in vectors])
    unit = np.concatenate([each / (np.linalg.norm(each) or 1) for each in vectors])
    matrix = csr_array((unit, (owners, labels)))
    cosines: Floats = (matrix @ matrix.T).toarray()
    return cosines


def _combined(variances: Floats, dfs: Floats) -> tuple[Floats, Floats]:
    """Return V and its df, from those of the three terms along the first axis."""
    rows, columns, noise = variances
    noise = np.minimum(noise, np.maximum(rows, columns))  # so that V stays positive
    variance, least = rows + columns - noise, np.minimum(dfs[0], dfs[1])
    squares = rows**2 / dfs[0] + columns**2 / dfs[1] + noise**2 / dfs[2]
    return variance, np.maximum(_ratio(variance**2, squares, least), least)


def _ratio(above: Floats, below: Floats, otherwise: Floats) -> Floats:
    return np.where(below > 0, above / np.where(below > 0, below, 1), otherwise)
