"""The mean of values that two crossed random factors affect, such as listeners and sentences.

The model is lme4's `y ~ 1 + (1|first) + (1|second)`:

    y_i = mean + u_first(i) + v_second(i) + e_i,

with independent normal u, v and e. Its three variances are fitted by restricted maximum likelihood
(REML), and the mean by generalized least squares. So a listener who gave many ratings does not
count many times over. Where everyone rated every sentence once, the mean is the plain one.

The values' covariance is var(e) V, with V = I + r_1 Z_1 Z_1' + r_2 Z_2 Z_2'. Z holds the indicators
of a factor's levels, and r is the *ratio* of its variance to that of e. V is never formed.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints

_MOST_LEVELS = 400
"""The likelihood takes a dense matrix with a row for each level of the smaller factor. So the
variances are fitted to the values of at most this many. The mean uses all values."""
_LEAST_NOISE = 1e-7
"""This share of the values' variance is added to that of e, so that the ratios stay finite."""
_LOG_OF_GREATEST_RATIO = 20


@dataclass(frozen=True)
class MixedModel:
    """A fitted model. Its pairs hold the first factor and then the second."""

    mean: float
    weights: Floats
    """The weight of each value in the mean, shape (values,). They sum to 1."""
    variances: tuple[float, float]
    residual_variance: float
    effects: tuple[Floats, Floats]
    """The predicted u and v of each value, shape (values,)."""
    residuals: Floats
    """The predicted e of each value, shape (values,)."""


def fit_mixed_model(values: Floats, first: Ints, second: Ints) -> MixedModel:
    """Fit the model. A factor with one level, or with one value at each, gets no variance.

    Args:
        values: Shape (values,).
        first: The level of each value, as any integers, shape (values,).
        second: The same for the other factor.

    Examples:
        One listener's four ratings do not outweigh those of two others.

        >>> import numpy as np
        >>> from ustune.statistics.mixed_model import fit_mixed_model
        >>> ratings, listeners = np.array([5, 5, 5, 5, 2, 2.0]), np.array([0, 0, 0, 0, 1, 2])
        >>> round(fit_mixed_model(ratings, listeners, np.arange(6)).mean, 2)
        3.0
    """
    count, zeros = len(values), np.zeros(len(values))
    if not np.ptp(values):
        return MixedModel(float(values[0]), zeros + 1 / count, (0, 0), 0, (zeros, zeros), zeros)
    levels = _renumbered(first), _renumbered(second)
    order = slice(None, None, 1 if levels[0].max() >= levels[1].max() else -1)
    larger, smaller = levels[order]
    ratios, noise = _fit_variances(values, larger, smaller)
    solve = _solver(larger, smaller, ratios)
    weights = solve(np.ones(count))
    weights /= weights.sum()
    # A constant is taken off first, so that errors in the weights do not grow with the scale.
    mean = float(values.mean() + weights @ (values - values.mean()))
    residuals = solve(values - mean)
    u, v = (r * totals(at, residuals)[at] for r, at in zip(ratios[order], levels, strict=True))
    variances = noise * ratios[order]
    return MixedModel(mean, weights, (variances[0], variances[1]), noise, (u, v), residuals)


def totals(levels: Ints, values: Floats) -> Floats:
    """Return the sum of the values at each level, shape (levels,)."""
    return np.asarray(np.bincount(levels, values), float)


def _renumbered(levels: Ints) -> Ints:
    return np.unique(levels, return_inverse=True)[1]


def _fit_variances(values: Floats, larger: Ints, smaller: Ints) -> tuple[Floats, float]:
    """Return the REML estimates of the two ratios, shape (2,), and of the residual variance."""
    from scipy.optimize import minimize

    scale = float(values.var())
    kept = np.isin(smaller, np.argsort(-np.bincount(smaller), kind="stable")[:_MOST_LEVELS])
    larger, smaller = _renumbered(larger[kept]), _renumbered(smaller[kept])
    deviance = _deviance((values[kept] - values.mean()) / scale**0.5, larger, smaller)
    is_free = np.array([1 < each.max() + 1 < len(each) for each in (larger, smaller)])

    def ratios(logs: Floats) -> Floats:
        found = np.zeros(2)
        found[is_free] = np.expm1(logs)
        return found

    logs = np.full(is_free.sum(), 0.2)
    if len(logs):
        bounds = [(0, _LOG_OF_GREATEST_RATIO)] * len(logs)
        options = {"eps": 1e-6, "ftol": 1e-8}
        logs = minimize(lambda x: deviance(ratios(x))[0], logs, bounds=bounds, options=options).x
    return ratios(logs), scale * deviance(ratios(logs))[1]


def _deviance(
    values: Floats, larger: Ints, smaller: Ints
) -> Callable[[Floats], tuple[float, float]]:
    """Return a function from the ratios to the REML deviance and the residual variance s^2.

    For n values, and up to a constant (Bates et al., 2015),

        deviance = log|V| + log(1' V^-1 1) + (n - 1) log s^2,
        s^2 = (y - mean)' V^-1 (y - mean) / (n - 1).

    Woodbury's identity takes the larger factor out of V, which needs only its diagonal, and then
    the smaller, which needs one dense matrix.
    """
    from scipy.sparse import csr_array

    count, columns = len(values), np.column_stack([np.ones(len(values)), values])
    by_larger, by_smaller = (
        np.column_stack([np.bincount(each), totals(each, values)]) for each in (larger, smaller)
    )
    cells = csr_array((np.ones(count), (smaller, larger)))
    is_dense = cells.shape[0] * cells.shape[1] < max(50 * count, 20_000)
    cells = cells.toarray() if is_dense else cells
    products, sizes = columns.T @ columns, np.diag(by_smaller[:, 0])
    identity = np.eye(len(sizes))

    def deviance(ratios: Floats) -> tuple[float, float]:
        diagonal = 1 + ratios[0] * by_larger[:, 0]
        shrinkage = ratios[0] / diagonal
        shrunk = cells * shrinkage
        dense = identity + ratios[1] * (sizes - shrunk @ cells.T)
        sums = by_smaller - shrunk @ by_larger
        forms = products - (by_larger.T * shrinkage) @ by_larger
        forms -= ratios[1] * sums.T @ np.linalg.solve(dense, sums)
        information = max(forms[0, 0], 1e-12)
        noise = max(forms[1, 1] - forms[0, 1] ** 2 / information, 0) / (count - 1) + _LEAST_NOISE
        log_determinant = np.log(diagonal).sum() + np.linalg.slogdet(dense)[1]
        return log_determinant + np.log(information) + (count - 1) * np.log(noise), noise

    return deviance


def _solver(larger: Ints, smaller: Ints, ratios: Floats) -> Callable[[Floats], Floats]:
    """Return a function from x to V^-1 x, which solves for the smaller factor iteratively."""
    from scipy.sparse.linalg import LinearOperator, cg

    shrinkage = ratios[0] / (1 + ratios[0] * np.bincount(larger))

    def without_larger(x: Floats) -> Floats:
        return np.asarray(x - (shrinkage * totals(larger, x))[larger])

    def multiply(effects: Floats) -> Floats:
        return np.asarray(effects + ratios[1] * totals(smaller, without_larger(effects[smaller])))

    def solve(x: Floats) -> Floats:
        matrix = LinearOperator((smaller.max() + 1,) * 2, multiply, dtype=float)
        effects, _ = cg(matrix, ratios[1] * totals(smaller, without_larger(x)), rtol=1e-13)
        return without_larger(x - effects[smaller])

    return solve
