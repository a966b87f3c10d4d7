"""Regression and correlation."""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats


class Regression(NamedTuple):
    coefficients: Floats
    r_squared: float


def regress(predictors: Floats, observed: Floats) -> Regression:
    """Non-negative least squares with a free intercept, for (N, predictors) and (N,)."""
    from scipy.optimize import nnls

    centred = (observed - observed.mean()).astype(float)
    coefficients, residual = nnls((predictors - predictors.mean(axis=0)).astype(float), centred)
    total = float(centred @ centred)
    return Regression(coefficients, max(1 - residual**2 / total, 0) if total else 0.0)


def correlation(first: Floats, second: Floats) -> float:
    return float(np.corrcoef(first, second)[0, 1]) if np.ptp(first) and np.ptp(second) else 0.0
