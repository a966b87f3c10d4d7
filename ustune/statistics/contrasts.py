"""Non-negative ridge regression on contrasts: the differences within groups of observations.

The observations come in N groups of R, such as R renderings of each of N phrases. Each group has a
level of its own that the S predictors need not explain, so its mean is subtracted from the
observations y and from the predictors X. The coefficients then minimize

    |y - X b|^2 + penalty * |b - c p|^2,    with b >= 0,

where p is the prior's direction, and c >= 0 the slope of y on X p alone. So where the data say
little, a coefficient stays in the prior's proportion to the others. The penalty is the largest
whose error, cross-validated over the groups, is within one standard error of the lowest.
"""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats
from ustune.statistics.regression import correlation

_FOLDS = 5
_PENALTIES = (0.3, 3, 30, 100, 300)
"""As numbers of observations, of a predictor with the mean variance."""
_SIGNIFICANT = 3
"""In standard errors. Cross-validation widens the null distribution, so 2 would be too few."""


@dataclass(frozen=True, eq=False)
class ContrastFit:
    """The coefficients, and how well they predict the contrasts of groups that they did not see."""

    coefficients: Floats
    """Shape (S,)."""
    observed: Floats
    """The contrasts, shape (N, R)."""
    predicted: Floats
    """Their cross-validated predictions, shape (N, R)."""

    @property
    def correlation(self) -> float:
        return correlation(self.predicted.ravel(), self.observed.ravel())

    @property
    def is_significant(self) -> bool:
        """Whether the predictions agree with the contrasts by more than luck would have it."""
        return _exceeds_zero((self.predicted * self.observed).sum(axis=1), _SIGNIFICANT)


def fit_contrasts(predictors: Floats, observed: Floats, prior: Floats) -> ContrastFit:
    """Regress (N, R) observations on (N, R, S) predictors, within each of the N groups.

    Args:
        prior: The proportions towards which the coefficients are shrunk, shape (S,).
    """
    x = predictors - predictors.mean(axis=1, keepdims=True)
    y = observed - observed.mean(axis=1, keepdims=True)
    fold = np.arange(len(y)) % _FOLDS

    def validated(penalty: float) -> Floats:
        predicted = np.zeros(y.shape)
        for left_out in (fold == number for number in np.unique(fold)):
            others = x[~left_out], y[~left_out]
            predicted[left_out] = x[left_out] @ _ridge(*others, prior, penalty)
        return predicted

    predictions = {penalty: validated(penalty) for penalty in _PENALTIES}
    errors = {penalty: np.sum((y - each) ** 2, axis=1) for penalty, each in predictions.items()}
    lowest = min(errors.values(), key=np.sum)
    chosen = max(p for p, each in errors.items() if not _exceeds_zero(each - lowest, 1))
    return ContrastFit(_ridge(x, y, prior, chosen), y, predictions[chosen])


def _exceeds_zero(by_group: Floats, standard_errors: float) -> bool:
    """Return whether a mean over the groups, which are independent, lies that far above 0."""
    return bool(by_group.sum() > standard_errors * np.linalg.norm(by_group))


def _ridge(x: Floats, y: Floats, prior: Floats, penalty: float) -> Floats:
    from scipy.optimize import nnls

    x, y = x.reshape(-1, len(prior)), y.ravel()
    if not x.any():
        return np.zeros(len(prior))
    along_prior = x @ prior
    centre = prior * max(float(along_prior @ y), 0) / (along_prior @ along_prior or 1)
    stiffness = np.sqrt(penalty * np.mean(x**2))
    rows = np.vstack([x, stiffness * np.eye(len(prior))])
    return np.asarray(nnls(rows, np.append(y, stiffness * centre))[0])
