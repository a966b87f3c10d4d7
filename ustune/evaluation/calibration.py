"""Fit how much each acoustic measure should count in the objective, from a judge's scores.

A *judge* is a model that predicts opinion scores. `task=calibrate` speaks some sentences with
random weights, and has each such *rendering* both measured and judged. A regression with
non-negative coefficients then gives each measure (or *part*) its share, so that tuning on the cheap
measures follows the costly judge.
"""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.statistics.regression import correlation, regress

_FOLDS = 5


class Calibration(NamedTuple):
    """A calibration has one share and one correlation for each measure."""

    shares: Floats
    """They sum to 1, or are all 0 where no measure goes with worse scores."""
    correlations: Floats
    """The correlation of each measure alone with the scores. Negative is as it should be."""
    validated: float
    """The fitted objective's correlation with the loss in score, cross-validated by sentence."""


def calibrate(parts: Floats, scores: Floats) -> Calibration:
    """Regress the loss in score on the measures.

    Only differences between renderings of one sentence count, as weights do not choose sentences.

    Args:
        parts: The measures over their untuned values, shape (renderings, sentences, parts).
        scores: The predicted scores, shape (renderings, sentences). Higher is better.
    """
    parts, losses = parts - parts.mean(axis=0), scores.mean(axis=0) - scores

    def slopes(sentences: Bools) -> Floats:
        rows = parts[:, sentences].reshape(-1, parts.shape[2])
        return regress(rows, losses[:, sentences].ravel()).coefficients

    fold, predicted = np.arange(scores.shape[1]) % _FOLDS, np.zeros(scores.shape)
    for number in np.unique(fold):
        predicted[:, fold == number] = parts[:, fold == number] @ slopes(fold != number)
    fitted = slopes(np.ones(len(fold), bool))
    alone = [correlation(part.ravel(), -losses.ravel()) for part in np.moveaxis(parts, 2, 0)]
    validated = correlation(predicted.ravel(), losses.ravel())
    return Calibration(fitted / (fitted.sum() or 1), np.array(alone), validated)
