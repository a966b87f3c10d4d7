"""Non-negative linear regression, by which weights are fitted, and correlation."""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats


class Regression(NamedTuple):
    """A fitted linear model, without its intercept."""

    coefficients: Floats
    r_squared: float
    """The share of the variance that it explains, or 0 if the observations are constant."""


def regress(predictors: Floats, observed: Floats) -> Regression:
    """Fit observed = intercept + predictors @ coefficients, with no coefficient below 0.

    This is non-negative least squares on centred data, which leaves the intercept free.

    Args:
        predictors: Shape (observations, predictors).
        observed: Shape (observations,).
    """
    from scipy.optimize import nnls

    centred = (observed - observed.mean()).astype(float)
    coefficients, residual = nnls((predictors - predictors.mean(axis=0)).astype(float), centred)
    total = float(centred @ centred)
    return Regression(coefficients, max(1 - residual**2 / total, 0) if total else 0.0)


def correlation(first: Floats, second: Floats) -> float:
    """Return Pearson's correlation, or 0 if either series is constant."""
    return float(np.corrcoef(first, second)[0, 1]) if np.ptp(first) and np.ptp(second) else 0.0
