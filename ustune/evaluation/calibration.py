"""Fitting the measures' shares of the objective to a judge's scores."""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.base.statistics.regression import correlation, regress

_FOLDS = 5


class Calibration(NamedTuple):
    shares: Floats
    """They sum to 1, or are all 0 where no measure goes with worse scores."""
    correlations: Floats
    """Of each measure alone with the scores."""
    validated: float
    """The correlation of the fitted objective with the scores of sentences left out of the fit."""


def calibrate(parts: Floats, scores: Floats) -> Calibration:
    """From relative measures, (renderings, sentences, parts), and each rendering's score.

    Only differences between renderings of one sentence count, as weights do not choose sentences.
    """
    parts, faults = parts - parts.mean(axis=0), scores.mean(axis=0) - scores

    def slopes(sentences: Bools) -> Floats:
        rows = parts[:, sentences].reshape(-1, parts.shape[2])
        return regress(rows, faults[:, sentences].ravel()).coefficients

    fold, predicted = np.arange(scores.shape[1]) % _FOLDS, np.zeros(scores.shape)
    for number in np.unique(fold):
        predicted[:, fold == number] = parts[:, fold == number] @ slopes(fold != number)
    fitted = slopes(fold >= 0)
    alone = [correlation(part.ravel(), -faults.ravel()) for part in np.moveaxis(parts, 2, 0)]
    validated = correlation(predicted.ravel(), faults.ravel())
    return Calibration(fitted / (fitted.sum() or 1), np.array(alone), validated)
