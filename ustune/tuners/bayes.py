"""Bayesian tuning by ear: a belief about the listener's taste picks each pair."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal, get_args

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, Probability
from ustune.listening.dialogue import Contender, Contest, Match
from ustune.listening.panel import Begin
from ustune.preference.model import AnswerModel, Belief, infer
from ustune.stimuli.carriers import as_carrier
from ustune.stimuli.phrase import Phrase
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs
from ustune.tuners.shared.repertoire import (
    Repertoire,
    Versions,
    parameters_repertoire,
    selections_repertoire,
)

ListenerKind = Literal["means", "peaks", "recording", "anything"]

_SHORTLIST = 30
_LUCKY = 0.05
"""Versions are shortlisted by this quantile of how far they fall short of the best."""
_PAIRS = 400
_CONTRASTING = 0.4
"""The share of a test in which any two versions may meet."""
_SAMPLES = 256
_MIN_COMPARISONS, _SILENT_DRAWS = 10, 30
_NEARNESS = 1e-3
"""Decides between weights that select the same units, and hardly anything else."""


@dataclass(frozen=True, eq=False)
class CredibleWeights:
    """A finding: where the weights that the listeners would like best lie, with 90% belief."""

    names: tuple[str, ...]
    weights: Floats
    low: Floats
    high: Floats


class Bayes(ByPairs):
    """One test per listener spans all the phrases; the result pools all listeners."""

    sentences: int = Field(6, ge=1, le=40)
    """How many phrases are heard."""
    repertoire: int = Field(4000, ge=16, le=20_000)
    """How many weight vectors are tried in silence, to find what can be heard at all."""
    sensitivity: float = Field(1.5, gt=0)
    """The expected spread of utility over random weights, in deviations of a listener's noise."""
    expects: Annotated[tuple[ListenerKind, ...], OneOrMore, Field(min_length=1)] = get_args(
        ListenerKind
    )
    """What listeners may mind: mean sub-costs, their peaks, distance from the recording, or
    anything. The answers decide between these."""
    lapse: float = Field(AnswerModel.lapse, gt=0, lt=1)
    """The expected share of answers given at random."""
    tolerance: Probability = 0.01
    """A test stops when its expected regret falls below this."""

    def answers(self, comparisons: Sequence[tuple[Floats, int]]) -> AnswerModel:
        return AnswerModel.fitting([preference for _, preference in comparisons], self.lapse)

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        repertoire = self.repertoire_of(phrases, problem)
        return lambda rng: [_Interview(self, repertoire, problem, rng)]

    def repertoire_of(self, phrases: Sequence[Phrase], problem: Problem) -> Repertoire:
        if not phrases[0].shows_units:
            return parameters_repertoire(phrases, problem.space, self.sensitivity, problem.rng)
        carriers = [as_carrier(each) for each in phrases]
        return selections_repertoire(
            carriers, problem.space, self.repertoire, self.expects, self.sensitivity, problem.rng
        )

    def conclude(self, contests: Sequence[Contest], problem: Problem) -> Floats:
        interviews = [each for each in contests if isinstance(each, _Interview)]
        repertoire = interviews[0].repertoire
        belief = self.belief(repertoire, [row for each in interviews for row in each.comparisons])
        weights: Floats = _favourites(repertoire, belief.mean[None], problem)[0]
        plausible = _favourites(repertoire, belief.sample(problem.rng, _SAMPLES), problem)
        low, high = np.quantile(plausible, [0.05, 0.95], axis=0)
        low, high = np.minimum(low, weights), np.maximum(high, weights)
        problem.monitor.report(CredibleWeights(problem.space.names, weights, low, high))
        return weights

    def belief(self, repertoire: Repertoire, comparisons: Sequence[tuple[Floats, int]]) -> Belief:
        return infer(repertoire.hypotheses, comparisons, self.answers(comparisons))


def _favourites(repertoire: Repertoire, coefficients: Floats, problem: Problem) -> Floats:
    """For each row of coefficients, the weights whose versions of the phrases it likes best."""
    liking = sum((coefficients @ v.features.T)[:, v.of_weights] for v in repertoire.versions)
    if repertoire.weighs_subcosts:
        taste = problem.space.weights(coefficients[:, : len(problem.space)])
        liking += _NEARNESS * (
            2 * taste @ repertoire.weights.T - (repertoire.weights**2).sum(axis=1)
        )
    favourites: Floats = repertoire.weights[np.argmax(liking, axis=1)]
    return favourites


class _Interview(Contest):
    def __init__(
        self, tuner: Bayes, repertoire: Repertoire, problem: Problem, rng: np.random.Generator
    ) -> None:
        super().__init__([each.phrase for each in repertoire.versions], tuner.comparisons)
        self.repertoire = repertoire
        self.comparisons: list[tuple[Floats, int]] = []
        self._tuner, self._problem, self._rng = tuner, problem, rng
        self._belief = tuner.belief(repertoire, [])
        self._difference = np.zeros(0)

    def propose(self) -> Match | None:
        # Whether another engine's parameters sound the same shows only once it has spoken.
        for _ in range(_SILENT_DRAWS):
            chance = self._rng.bit_generator.state
            if (match := self._most_informative()) is None:
                break
            try:
                first, second = match.phrase.stimuli([match.first.weights, match.second.weights])
            except UstuneError:
                self._rng.bit_generator.state = chance  # a retry must ask what a replay would
                raise
            if first.key != second.key:
                return match
            self.learn(match, 0)
        return None

    def _most_informative(self) -> Match | None:
        audible = [each for each in self.repertoire.versions if len(each.features) > 1]
        if not audible:
            return None
        samples = self._belief.sample(self._rng, _SAMPLES)
        regrets, hopefuls = zip(*(_prospects(each, samples) for each in audible), strict=True)
        if len(self.played) >= _MIN_COMPARISONS and np.mean(regrets) < self._tuner.tolerance:
            return None
        shortlists = list(zip(audible, hopefuls, strict=True))
        leaders = [each.features[hopeful] for each, hopeful in shortlists]
        offers = [(*self._best_pair(each, hopeful, leaders), each) for each, hopeful in shortlists]
        _, first, second, versions = max(offers, key=lambda offer: offer[0])
        self._difference = versions.features[first] - versions.features[second]
        weights = self.repertoire.weights
        a, b = (
            Contender((versions.phrase.name, n), weights[np.argmax(versions.of_weights == n)])
            for n in (first, second)
        )
        return Match(versions.phrase, a, b)

    def learn(self, match: Match, preference: int) -> Floats:
        self.comparisons.append((self._difference, preference))
        self._belief = self._tuner.belief(self.repertoire, self.comparisons)
        best: Floats = _favourites(self.repertoire, self._belief.mean[None], self._problem)[0]
        return best

    def _pairs(self, versions: Versions, hopeful: Ints, count: int) -> tuple[Ints, Ints]:
        """Stark contrasts teach a taste fastest. Later only versions that may be best meet, so
        that the model is right where it matters even if it is wrong elsewhere."""
        first, second = hopeful[np.array(np.triu_indices(len(hopeful), 1))]
        if len(self.played) < _CONTRASTING * self.budget:
            drawn = self._rng.integers(len(versions.features), size=(2, count))
            first, second = np.append(first, drawn[0]), np.append(second, drawn[1])
        chosen = self._rng.permutation(np.flatnonzero(first != second))[: 2 * count]
        return first[chosen], second[chosen]

    def _best_pair(
        self, versions: Versions, hopeful: Ints, leaders: list[Floats]
    ) -> tuple[float, int, int]:
        """The knowledge gradient: the pair whose answer is expected to improve the favourites most.

        `leaders` holds the features of each phrase's versions that may be its best.
        """
        belief, features = self._belief, versions.features
        first, second = self._pairs(versions, hopeful, _PAIRS // len(leaders))
        differences = features[first] - features[second]
        directions = differences @ belief.covariance
        variance = np.einsum("ij,ij->i", directions, differences)
        chances, moves = self._tuner.answers(self.comparisons).outlook(
            differences @ belief.mean, variance
        )
        worth = np.zeros(len(first))
        for each in leaders:
            updated = (each @ directions.T)[:, None] * moves
            updated += (each @ belief.mean)[:, None, None]
            worth += (chances * updated.max(axis=0)).sum(axis=0)
        best = int(np.argmax(worth + _NEARNESS**2 * np.sqrt(variance + 1) * moves.std(axis=0)))
        return float(worth[best]), int(first[best]), int(second[best])


def _prospects(versions: Versions, samples: Floats) -> tuple[float, Ints]:
    """The expected regret of the phrase's favourite, and the versions most likely to be best."""
    shortfalls = versions.features @ samples.T
    np.subtract(shortfalls.max(axis=0), shortfalls, out=shortfalls)
    expected = shortfalls.mean(axis=1)
    shortfalls.sort(axis=1)  # several times as fast as np.quantile
    below, part = divmod(_LUCKY * (len(samples) - 1), 1)
    if_lucky = shortfalls[:, int(below) : int(below) + 2] @ [1 - part, part]
    regret = expected.min() / expected[versions.of_weights].mean()
    return float(regret), np.lexsort((expected, if_lucky))[:_SHORTLIST]
