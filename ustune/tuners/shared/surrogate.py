"""A Gaussian process over settings that were each scored on a few sentences."""

import warnings
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.synthesis.selection.space import Space

_PASSES, _SHRINKAGE = 6, 2
_REFIT_GROWTH = 1.3


class Surrogate:
    """A score is the setting's worth, plus the sentence's own effect, plus noise."""

    def __init__(self, space: Space) -> None:
        self._space, self._fitted_on = space, 0
        self._kernel: Any = None

    def fit(self, settings: Floats, scores: Floats, failed: Bools) -> None:
        """From (settings, sentences) scores, with NaN where a pair was not tried."""
        from sklearn.exceptions import ConvergenceWarning
        from sklearn.gaussian_process import GaussianProcessRegressor
        from sklearn.gaussian_process.kernels import ConstantKernel, Matern

        means, counts, self.noise = _separated(scores, failed)
        # A few very bad settings would otherwise take all of the model's attention.
        middle, spread = np.median(means), max(np.median(means) - means.min(), 1e-9)
        means = np.minimum(means, middle) + spread * np.tanh(np.maximum(means - middle, 0) / spread)
        self._centre, self._scale = means.mean(), max(means.std(), 1e-9)
        points, is_due = self._points(settings), len(settings) >= _REFIT_GROWTH * self._fitted_on
        if is_due:
            widths = Matern(np.full(points.shape[1], 0.6), (0.2, 10), nu=2.5)
            self._kernel, self._fitted_on = ConstantKernel(1, (0.2, 5)) * widths, len(settings)
        variances = self.noise**2 / counts / self._scale**2 + 1e-3
        self._model = GaussianProcessRegressor(
            self._kernel, alpha=variances, optimizer="fmin_l_bfgs_b" if is_due else None
        )
        with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
            self._kernel = self._model.fit(points, (means - self._centre) / self._scale).kernel_

    def predict(self, settings: Floats) -> tuple[Floats, Floats]:
        """The mean, and its deviation."""
        mean, deviation = self._model.predict(self._points(settings), return_std=True)
        return self._centre + self._scale * mean, self._scale * deviation

    def _points(self, settings: Floats) -> Floats:
        return np.hstack(self._space.axes(settings))


def _separated(scores: Floats, failed: Bools) -> tuple[Floats, Floats, float]:
    """Each setting's mean without its sentences' effects, its count, and the noise."""
    tried = ~np.isnan(scores)
    counted, effects = tried & ~failed[:, None], np.zeros(scores.shape[1])
    for _ in range(_PASSES):
        means = np.nanmean(scores - effects, axis=1)
        effects = np.where(counted, scores - means[:, None], 0).sum(axis=0) / (
            counted.sum(axis=0) + _SHRINKAGE
        )
    residuals = (scores - means[:, None] - effects)[counted]
    degrees_of_freedom = max(counted.sum() - np.sum(~failed) - counted.any(axis=0).sum() / 2, 1)
    return means, tried.sum(axis=1), float(np.sqrt(residuals @ residuals / degrees_of_freedom))
