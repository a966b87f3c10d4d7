"""Pruning instances that do not sound like their labels: swallowed, misread or badly aligned."""

import numpy as np
from pydantic import Field

from ustune.base.arrays import Bools, Floats, Ints
from ustune.corpus.analysis import ENERGY, FIRST_MFCC, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import Units
from ustune.synthesis.selection.pool import CandidateFilter, Pool
from ustune.synthesis.selection.preselection import Preselection, Statistics

_DELTA_COLUMNS = slice(ENERGY, FIRST_MFCC + 6)
_PRIOR_INSTANCES = 40
"""A rare phone's covariance leans on that of all phones, as if it had so many more instances."""
_RIDGE = 1e-3
_TEMPERATURE = 2
"""Gaussians are surer of themselves than they should be."""
_MAX_SCORE = 8
_SCORE_SUMS = "doubt_before"


class Clear(Preselection):
    """Drops instances that a classifier of half-phones doubts much more than the clearest one."""

    margin: float = Field(3, gt=0)
    """By how much, in the natural log of the chance that it gives their phones."""

    def statistics(self, training: Units) -> dict[str, Floats]:
        return {_SCORE_SUMS: np.append(0, np.cumsum(half_phone_scores(training), dtype=float))}

    def candidate_filter(self, pool: Pool, statistics: Statistics) -> CandidateFilter:
        sums = statistics[_SCORE_SUMS]

        def is_clear(target: Units, instances: Units) -> Bools:
            scores = sums[instances.stop] - sums[instances.first]
            kept: Bools = scores <= scores.min() + self.margin
            return kept

        return is_clear


def half_phone_scores(training: Units) -> Floats:
    """For each half-phone of the training sentences, minus the log chance of its own phone."""
    inventory = training.inventory
    phones = np.flatnonzero(np.isin(inventory.phone_sentence, training.sentence))
    scores = np.zeros((len(inventory.phone_symbol), 2))
    for side in (0, 1):
        features = _features(inventory, 2 * phones + side)
        scores[phones, side] = negative_log_posteriors(features, inventory.phone_symbol[phones])
    scores[inventory.phone_is_silent] = 0
    return np.minimum(scores, _MAX_SCORE).ravel()


def negative_log_posteriors(features: Floats, labels: Ints) -> Floats:
    """Minus the log posterior of each row's label, with one Gaussian a label and no priors."""
    classes, labels = np.unique(labels, return_inverse=True)
    means = np.array([features[labels == label].mean(axis=0) for label in range(len(classes))])
    residuals = features - means[labels]
    pooled = residuals.T @ residuals / len(labels) + _RIDGE * np.eye(features.shape[1])
    scores = np.empty((len(classes), len(labels)), features.dtype)
    for label, mean in enumerate(means):
        own = residuals[labels == label]
        covariance = (own.T @ own + _PRIOR_INSTANCES * pooled) / (len(own) + _PRIOR_INSTANCES)
        root = np.linalg.cholesky(covariance)
        white = (features - mean) @ np.linalg.inv(root).T.astype(features.dtype)
        scores[label] = -np.einsum("ij,ij->i", white, white) / 2 - np.log(root.diagonal()).sum()
    scores = (scores - scores.max(axis=0)) / _TEMPERATURE
    found: Floats = np.log(np.exp(scores).sum(axis=0)) - scores[labels, np.arange(len(labels))]
    return found


def _features(inventory: Inventory, chosen: Ints) -> Floats:
    """The means but for pitch, how far the level and the coarse spectrum move, and the length."""
    halves, frames = inventory.halves, inventory.frames
    first, stop = halves.first_measured[chosen], halves.stop_measured[chosen]
    means = halves.sums[chosen, VOICED:] / (stop - first)[:, None]
    deltas = frames[stop - 1, _DELTA_COLUMNS] - frames[first, _DELTA_COLUMNS]
    duration = np.maximum(halves.end[chosen] - halves.start[chosen], 1e-3)
    return np.column_stack([means, deltas, np.log(duration)]).astype(np.float32)
