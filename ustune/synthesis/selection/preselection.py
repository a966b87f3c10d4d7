"""Preselection: pruning a target's candidates before the search, whatever the weights.

The `Pool` of recorded units always ranks a target's instances by their neighbouring phones, and
keeps the best. A `Preselection`, chosen by `cost.preselection.name`, may remove instances before
that ranking. A user's blocklist removes stretches of the recordings for every target.

The preselection `clear` prunes instances that do not sound like their labels.
Such instances were swallowed, misread or badly aligned. A Gaussian classifier, fitted on the
training sentences, gives each half-phone a score: the negative log posterior of the phoneme that it
is labelled with. A unit's score is the sum over its half-phones, and lower is clearer.

`Clear.statistics` runs the classifier once, when a voice is built. The pool of units then calls the
filter with each target's instances. Phone `p` of the corpus has the half-phones `2p` and `2p + 1`,
and a unit spans the half-phones `first:stop`.
"""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.settings import Component, PositiveAmount
from ustune.base.tables import read_table
from ustune.base.terminal import warn
from ustune.corpus.analysis import ENERGY, FIRST_MFCC, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.io.transcripts import sentence_index
from ustune.corpus.units import Units
from ustune.synthesis.selection.pool import CandidateFilter, Pool

Statistics = Mapping[str, Floats]
"""Named arrays that a preselection has estimated from the training sentences."""
_DELTA_COLUMNS = slice(ENERGY, FIRST_MFCC + 6)
"""The energy and the first six MFCC, whose change over a half-phone is a feature."""
_PRIOR_INSTANCES = 40
"""A phoneme's covariance is shrunk towards the pooled one, as if by so many more instances."""
_RIDGE = 1e-3
_TEMPERATURE = 2
"""The log likelihoods are divided by this, because Gaussian classifiers are overconfident."""
_MAX_SCORE = 8
"""A half-phone's score is capped here, in nats."""
_SCORE_SUMS = "doubt_before"
"""The name under which exported voices store the sum of the scores before each half-phone."""


class Preselection(Component):
    """A preselection decides which instances of a unit may become its candidates.

    When a voice is built, `statistics` is called once, and its result goes to `candidate_filter`.
    An exported voice stores the statistics, and calls only `candidate_filter` when it is loaded.
    """

    options = {
        "context": f"{__name__}.ByContext",
        "clear": "ustune.synthesis.selection.preselection.Clear",
        "perceptual_tree": "ustune.synthesis.selection.perceptual_tree.PerceptualTree",
    }

    def statistics(self, training: Units) -> dict[str, Floats]:
        """Return what `candidate_filter` needs and is slow to compute from the training units."""
        return {}

    def candidate_filter(self, pool: Pool, statistics: Statistics) -> CandidateFilter | None:
        """Return the filter for this pool, or None to keep every instance.

        The pool calls it with one target unit and its instances, possibly from several threads at
        once. It returns a mask of the instances to keep.
        """
        return None


class ByContext(Preselection):
    """Prune nothing, and leave it to the engine's own ranking by neighbouring phones."""


def read_blocklist(path: Path, inventory: Inventory) -> Bools:
    """Return, for each half-phone of the corpus, whether its middle lies in a listed span.

    Args:
        path: A CSV file with the column `utterance` and, unless all of it is blocked, `start` and
            `end` in seconds. The columns `unit` and `comment` are allowed, and ignored.
        inventory: The analysed corpus, in which phone `p` has the half-phones `2p` and `2p + 1`.

    Raises:
        UstuneError: If a row names no utterance of the corpus, or its span is empty.
    """
    middles = (inventory.halves.start + inventory.halves.end) / 2
    blocked = np.zeros(len(middles), bool)
    for row in read_table(path, ["utterance"], ["start", "end", "unit", "comment"]):
        where = f"{path}, line {row.line}"
        sentence = sentence_index(inventory.utterances, row["utterance"], where)
        start = row.number("start") if row["start"] else 0
        end = row.number("end") if row["end"] else np.inf
        if end <= start:
            raise row.error(f"the span ends at {end:g} s, but starts at {start:g} s")
        halves = slice(*2 * inventory.first_phone[sentence : sentence + 2])
        blocked[halves] |= (inside := (start <= middles[halves]) & (middles[halves] <= end))
        if not inside.any():
            warn(f"{where} blocks nothing. Its times must be seconds, and span a half-phone.")
    return blocked


class Clear(Preselection):
    """Drop instances that a classifier of half-phones finds much less like their labels than the
    clearest instance.
    """

    margin: PositiveAmount = 3
    """How far an instance's log posterior may lie below the best. 3 is a factor of 20."""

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
    """Return the score of each half-phone of the corpus, in nats.

    Left and right halves have a classifier each. Pauses score 0, as do the half-phones outside the
    training sentences.
    """
    inventory = training.inventory
    phones = np.flatnonzero(np.isin(inventory.phone_sentence, training.sentence))
    scores = np.zeros((len(inventory.phone_symbol), 2))
    for side in (0, 1):
        features = _features(inventory, 2 * phones + side)
        scores[phones, side] = negative_log_posteriors(features, inventory.phone_symbol[phones])
    scores[inventory.phone_is_silent] = 0
    return np.minimum(scores, _MAX_SCORE).ravel()


def negative_log_posteriors(features: Floats, labels: Ints) -> Floats:
    """Return -log P(label | features) for each row, by quadratic discriminant analysis.

    Each label gets one Gaussian with a full covariance, fitted on these same rows. The priors are
    equal, and the log likelihoods are divided by `_TEMPERATURE`.

    Args:
        features: Shape (rows, features).
        labels: The class of each row, as any integers.
    """
    classes, labels = np.unique(labels, return_inverse=True)
    means = np.array([features[labels == label].mean(axis=0) for label in range(len(classes))])
    residuals = features - means[labels]
    pooled = residuals.T @ residuals / len(labels) + _RIDGE * np.eye(features.shape[1])
    scores = np.empty((len(classes), len(labels)), features.dtype)
    for label, mean in enumerate(means):
        rows = residuals[labels == label]
        covariance = (rows.T @ rows + _PRIOR_INSTANCES * pooled) / (len(rows) + _PRIOR_INSTANCES)
        root = np.linalg.cholesky(covariance)
        white = (features - mean) @ np.linalg.inv(root).T.astype(features.dtype)
        scores[label] = -np.einsum("ij,ij->i", white, white) / 2 - np.log(root.diagonal()).sum()
    scores = (scores - scores.max(axis=0)) / _TEMPERATURE
    found: Floats = np.log(np.exp(scores).sum(axis=0)) - scores[labels, np.arange(len(labels))]
    return found


def _features(inventory: Inventory, chosen: Ints) -> Floats:
    """Return the chosen half-phones' mean voicing, energy and MFCC, deltas and log duration."""
    halves, frames = inventory.halves, inventory.frames
    first, stop = halves.first_measured[chosen], halves.stop_measured[chosen]
    means = halves.sums[chosen, VOICED:] / (stop - first)[:, None]
    deltas = frames[stop - 1, _DELTA_COLUMNS] - frames[first, _DELTA_COLUMNS]
    duration = np.maximum(halves.end[chosen] - halves.start[chosen], 1e-3)
    return np.column_stack([means, deltas, np.log(duration)]).astype(np.float32)
