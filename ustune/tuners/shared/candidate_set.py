"""The weight vectors among which the Bayesian tuner (`bayes.py`) chooses, and their features.

Before any question, many *candidate* weight vectors are tried on each phrase. Many select the same
units, so a phrase has far fewer distinct *versions*. Each version gets a vector of *features*, in
which the listener's utility (how much they like it) is taken to be linear:

    utility = features . coefficients.

The tuner learns the coefficients from the answers. This file also gives their priors.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ustune.base.arrays import Floats, Ints
from ustune.base.parallel import parallel_map
from ustune.listening.preference.model import Hypothesis, IndependentPrior, SampledPrior
from ustune.listening.preference.peak_utilities import PeakUtilities, random_norms, standardized
from ustune.listening.stimuli.carriers import as_carrier
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.space import Space

_BEST_SHARE = 0.01
"""The result is the mean of this share of the candidates, as the very best is partly luck."""
_FITTING_PHRASES = 8
"""Phrases from which the components of the worst spots are found."""
_SCALE_SPREAD = 0.3
"""The standard deviation of the log of how well a listener tells versions apart."""
_PARAMETER_SETS, _EIGENVECTORS = 300, 40
"""For an external engine: the candidates, and the features that describe each."""
_LENGTH_SCALE = 0.25
"""The share of the parameters' ranges over which a listener's utility changes markedly."""
# For each kind of listener: the prior standard deviations of the coefficients on the mean
# sub-costs, on the distances from the recording and on the worst spots; then the kind's prior odds.
_LISTENERS = {
    "means": ((1.0, 0.05, 0.05), 2),
    "peaks": ((1.0, 0.05, 1.0), 1),
    "recording": ((0.1, 1.0, 0.05), 4),
    "anything": ((0.6, 0.6, 0.6), 1),
}
_ODDS_OF_A_NORM = 12
"""The prior odds that the listener's utility is like one of the `PeakUtilities`."""


class Versions(NamedTuple):
    """The distinct ways in which the candidates speak one phrase."""

    phrase: Phrase
    features: Floats
    """Shape (versions, features)."""
    of_weights: Ints
    """Shape (candidates,): the version that each candidate gives."""


class CandidateSet(ABC):
    """Candidate weight vectors, with their features. A subclass sets the four attributes."""

    space: Space
    weights: Floats
    """The candidates, with shape (candidates, weights)."""
    versions: Sequence[Versions]
    """One for each phrase."""
    hypotheses: list[Hypothesis]
    """Rival priors over the utility's coefficients."""

    @abstractmethod
    def describe(self, phrase: Phrase, weights: Floats) -> Floats:
        """Return the features of any phrase under any weight vectors: (vectors, features)."""

    @cached_property
    def mean_features(self) -> Floats:
        """Shape (candidates, features): the mean over the phrases, which carries over to others."""
        total: Floats = np.asarray(sum(each.features[each.of_weights] for each in self.versions))
        return total / len(self.versions)

    def best_weights(self, coefficients: Floats) -> Floats:
        """Return the mean of the candidates with the highest utility under these coefficients."""
        count = math.ceil(_BEST_SHARE * len(self.weights))
        best = np.argpartition(-self.mean_features @ coefficients, count)[:count]
        return self.space.mean(self.weights[best], np.ones(count))


class _Measured(NamedTuple):
    """One phrase's versions, before they are turned into features."""

    subcosts: Floats
    """Shape (versions, positions, sub-costs)."""
    distances: Floats
    """Shape (versions, 3): from the recording, in spectrum, F0 and duration."""
    share: Floats
    """Shape (versions,): the share of uniformly random weights that give each."""
    of_weights: Ints


class UnitCandidateSet(CandidateSet):
    """Candidates for the built-in voice, described by the units that they select.

    A version has three groups of features: its mean sub-costs, its distances from the recording,
    and the components of its worst spots (`PeakUtilities`). They are scaled to vary by about 1 over
    random weights, and negated, so that a listener who minds a fault has a positive coefficient.

    Args:
        phrases: The phrases that may be asked about.
        space: The space of the weights.
        count: How many candidates are drawn.
        kinds: The kinds of listener to expect, each of which becomes a hypothesis.
        sensitivity: The prior's scale, in standard deviations of a listener's noise.
        rng: Draws the candidates, and the samples of the priors.
    """

    def __init__(
        self,
        phrases: Sequence[Phrase],
        space: Space,
        count: int,
        kinds: Sequence[str],
        sensitivity: float,
        rng: Generator,
    ) -> None:
        self.space, self._uniform = space, count - count // 4
        # Sparse vectors reach the selections that only a near-zero weight allows.
        drawn = space.sample(rng, self._uniform), rng.dirichlet([0.3] * len(space), count // 4)
        self.weights = np.vstack(drawn)
        measured = list(parallel_map(partial(self._measure, self.weights), phrases))
        subcosts, _, shares, _ = zip(*measured[:_FITTING_PHRASES], strict=True)
        self._peaks = PeakUtilities(subcosts, shares, *random_norms(len(space), rng))
        deviations = [each.distances[each.of_weights].std(axis=0) for each in measured]
        self._distance_scales = np.mean(deviations, axis=0) + 1e-9
        features = parallel_map(self._features, measured)
        self.versions = list(map(Versions, phrases, features, (m.of_weights for m in measured)))

        sizes = [len(space), len(self._distance_scales), self._peaks.on_components.shape[1]]
        # No listener likes a higher sub-cost or distance. A component may have either sign.
        self.hypotheses = [
            IndependentPrior(sensitivity * np.repeat(by_group, sizes), sum(sizes[:2]), odds)
            for by_group, odds in (_LISTENERS[kind] for kind in kinds)
        ]
        if "peaks" in kinds:
            on_means = np.pad(self._peaks.on_means, ((0, 0), (0, sizes[1])))  # 0 on the distances
            samples = np.hstack([on_means, self._peaks.on_components])
            scales = sensitivity * rng.lognormal(0, _SCALE_SPREAD, (len(samples), 1))
            self.hypotheses.append(SampledPrior(scales * samples, _ODDS_OF_A_NORM))

    def describe(self, phrase: Phrase, weights: Floats) -> Floats:
        # The candidates come along, because they set the features' scale within this phrase.
        measured = self._measure(np.vstack([self.weights, weights]), phrase)
        return self._features(measured)[measured.of_weights[len(self.weights) :]]

    def _measure(self, weights: Floats, phrase: Phrase) -> _Measured:
        carrier = as_carrier(phrase)
        selection, rows = carrier.distinct(weights)
        share = np.bincount(rows[: self._uniform], minlength=rows.max() + 1) / self._uniform
        subcosts = selection.subcosts(carrier.selector.cost)
        return _Measured(subcosts, selection.distances().mean(axis=1), share, rows)

    def _features(self, measured: _Measured) -> Floats:
        subcosts, distances, share, _ = measured
        means = standardized(subcosts.mean(axis=1), share)
        distances = standardized(distances / self._distance_scales, share)
        return -np.hstack([means, distances, self._peaks.components(subcosts, share)])


class ParameterCandidateSet(CandidateSet):
    """Candidates for an external engine, whose units are hidden.

    Utility is then a Gaussian process over the parameters x, each scaled to run from 0 to 1:

        k(x, y) = exp(-mean((x - y)^2) / (2 * _LENGTH_SCALE^2)).

    The Nyström method makes that a linear model. With V and L the leading eigenvectors and
    eigenvalues of k among the candidates, the features of x are k(x, candidates) V L^(-1/2). They
    are the same for every phrase, and each candidate counts as a version of its own.
    """

    def __init__(
        self, phrases: Sequence[Phrase], space: Space, sensitivity: float, rng: Generator
    ) -> None:
        self.space = space
        self.weights = np.vstack([space.centre, space.sample(rng, _PARAMETER_SETS - 1)])
        values, vectors = np.linalg.eigh(self._kernel(self.weights))
        self._axes = (vectors / np.sqrt(np.maximum(values, 1e-6)))[:, -_EIGENVECTORS:]
        features = self.features(self.weights)
        self.versions = [Versions(each, features, np.arange(len(features))) for each in phrases]
        self.hypotheses = [IndependentPrior(np.full(_EIGENVECTORS, sensitivity))]

    def describe(self, phrase: Phrase, weights: Floats) -> Floats:
        return self.features(weights)

    def features(self, weights: Floats) -> Floats:
        """Return the features of (vectors, parameters), with shape (vectors, features)."""
        features: Floats = self._kernel(weights) @ self._axes
        return features

    def _kernel(self, weights: Floats) -> Floats:
        offsets = self.space.coordinates(weights)[:, None] - self.space.coordinates(self.weights)
        kernel: Floats = np.exp(-(offsets**2).mean(axis=-1) / (2 * _LENGTH_SCALE**2))
        return kernel
