"""Everything that weights can make of some phrases, described for the Bayesian tuner."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.parallel import parallel_map
from ustune.listening.preference.model import Hypothesis, IndependentPrior, SampledPrior
from ustune.listening.preference.peak_utilities import PeakUtilities
from ustune.listening.preference.standardizing import standardized
from ustune.listening.stimuli.carriers import as_carrier
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.space import Space

_FITTING_PHRASES = 8
_KEENNESS_SPREAD = 0.3
"""The deviation of the log of how well a listener tells versions apart."""
_PARAMETER_SETS, _SMOOTH_DIMENSIONS = 300, 40
_SMOOTH_OVER = 0.25
"""The share of the parameters' ranges over which a listener's liking changes markedly."""
# How much a kind of listener may mind: the mean of each sub-cost, the distance from the
# recording, and the worst spots.
_LISTENERS = {
    "means": (1.0, 0.05, 0.05),
    "peaks": (1.0, 0.05, 1.0),
    "recording": (0.1, 1.0, 0.05),
    "anything": (0.6, 0.6, 0.6),
}
_ODDS = {"means": 2, "peaks": 1, "recording": 4, "anything": 1}
_ODDS_OF_A_NORM = 12


@dataclass(frozen=True, eq=False)
class Versions:
    """The distinct ways in which the repertoire's weights speak one phrase."""

    phrase: Phrase
    features: Floats
    """Shape (versions, coefficients). A version's utility is linear in them."""
    of_weights: Ints
    """The version that each of the repertoire's weight vectors gives."""


class CandidateSet(ABC):
    weights: Floats
    versions: Sequence[Versions]
    hypotheses: Sequence[Hypothesis]

    @abstractmethod
    def describe(self, phrase: Phrase, weights: Floats) -> Floats:
        """The features of any phrase under any weights."""

    @cached_property
    def overall(self) -> Floats:
        """Each weight vector's features, averaged over the phrases: what carries over to others."""
        total: Floats = np.asarray(sum(each.features[each.of_weights] for each in self.versions))
        return total / len(self.versions)


class _Tried(NamedTuple):
    subcosts: Floats
    distances: Floats
    share: Floats
    """Of random weights that give each version."""
    of_weights: Ints


class Selections(CandidateSet):
    """Describes each version by its faults, each kind scaled to vary by 1 over random weights."""

    def __init__(
        self,
        phrases: Sequence[Phrase],
        space: Space,
        count: int,
        kinds: Sequence[str],
        sensitivity: float,
        rng: np.random.Generator,
    ) -> None:
        self._uniform = count - count // 4
        # Sparse vectors reach the selections that only a near-zero weight allows.
        drawn = space.sample(rng, self._uniform), rng.dirichlet([0.3] * len(space), count // 4)
        self.weights = np.vstack(drawn)
        tried = list(parallel_map(partial(self._tried, self.weights), phrases))
        subcosts, _, shares, _ = zip(*tried[:_FITTING_PHRASES], strict=True)
        self._peaks = PeakUtilities.drawn(subcosts, shares, rng)
        deviations = [each.distances[each.of_weights].std(axis=0) for each in tried]
        self._distance_scales = np.mean(deviations, axis=0) + 1e-9
        features = parallel_map(self._features, tried)
        self.versions = list(map(Versions, phrases, features, (each.of_weights for each in tried)))

        sizes = [len(space), len(self._distance_scales), self._peaks.on_components.shape[1]]
        faults = sum(sizes[:2])
        self.hypotheses = [
            IndependentPrior(sensitivity * np.repeat(_LISTENERS[kind], sizes), faults, _ODDS[kind])
            for kind in kinds
        ]
        if "peaks" in kinds:
            on_means = np.pad(self._peaks.on_means, ((0, 0), (0, sizes[1])))
            tastes = np.hstack([on_means, self._peaks.on_components])
            scale = sensitivity * rng.lognormal(0, _KEENNESS_SPREAD, (len(tastes), 1))
            self.hypotheses = [*self.hypotheses, SampledPrior(scale * tastes, _ODDS_OF_A_NORM)]

    def describe(self, phrase: Phrase, weights: Floats) -> Floats:
        tried = self._tried(np.vstack([self.weights, weights]), phrase)
        return self._features(tried)[tried.of_weights[len(self.weights) :]]

    def _tried(self, weights: Floats, phrase: Phrase) -> _Tried:
        carrier = as_carrier(phrase)
        selection, rows = carrier.distinct(weights)
        share = np.bincount(rows[: self._uniform], minlength=rows.max() + 1) / self._uniform
        subcosts = selection.subcosts(carrier.selector.cost)
        return _Tried(subcosts, selection.distances().mean(axis=1), share, rows)

    def _features(self, tried: _Tried) -> Floats:
        faults = [
            standardized(tried.subcosts.mean(axis=1), tried.share),
            standardized(tried.distances / self._distance_scales, tried.share),
            self._peaks.components(tried.subcosts, tried.share),
        ]
        return -np.hstack(faults)


class Parameters(CandidateSet):
    """For an engine whose selections are hidden: utility is a smooth function of its parameters."""

    def __init__(
        self, phrases: Sequence[Phrase], space: Space, sensitivity: float, rng: np.random.Generator
    ) -> None:
        self._space = space
        self.weights = np.vstack([space.centre, space.sample(rng, _PARAMETER_SETS - 1)])
        values, vectors = np.linalg.eigh(self._likeness(self.weights))
        self._axes = (vectors / np.sqrt(np.maximum(values, 1e-6)))[:, -_SMOOTH_DIMENSIONS:]
        features = self.features(self.weights)
        self.versions = [Versions(each, features, np.arange(len(features))) for each in phrases]
        self.hypotheses = [IndependentPrior(np.full(_SMOOTH_DIMENSIONS, sensitivity))]

    def describe(self, phrase: Phrase, weights: Floats) -> Floats:
        return self.features(weights)

    def features(self, weights: Floats) -> Floats:
        features: Floats = self._likeness(weights) @ self._axes
        return features

    def _likeness(self, weights: Floats) -> Floats:
        points, known = (self._space.coordinates(each) for each in (weights, self.weights))
        squares = ((points[:, None] - known) ** 2).mean(axis=-1)
        likeness: Floats = np.exp(-squares / (2 * _SMOOTH_OVER**2))
        return likeness
