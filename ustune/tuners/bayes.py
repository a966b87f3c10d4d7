"""Bayesian tuning by ear: a belief about the listener's taste picks each pair."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Literal, Self, get_args

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, Probability
from ustune.base.statistics.intervals import Interval
from ustune.listening.panel import Begin
from ustune.listening.preference.model import AnswerModel, Comparison, infer
from ustune.listening.protocol import Contender, Match, PairwiseTest
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs
from ustune.tuners.shared.candidate_set import CandidateSet, Parameters, Selections, Versions

ListenerKind = Literal["means", "peaks", "recording", "anything"]

_SAMPLES, _LEADERS = 128, 40
_PHRASES_PER_QUESTION, _PAIRS_PER_PHRASE = 6, 120
_FAVOURED = 0.01
"""The weights are the mean of this share of the repertoire, as its very best is partly luck."""
_MIN_COMPARISONS, _SILENT_DRAWS = 10, 30
_ALL_PHRASES = 10**6


@dataclass(frozen=True, eq=False)
class CredibleWeights:
    """A finding: where the weights that the listeners would like best lie, with 90% belief."""

    names: tuple[str, ...]
    weights: Floats
    low: Floats
    high: Floats


class Bayes(ByPairs):
    """One test per listener spans all the phrases; the result pools all listeners."""

    sentences: int = Field(48, ge=1, le=200)
    """How many phrases the questions are drawn from, and the weights are to suit."""
    repertoire: int = Field(2000, ge=16, le=20_000)
    """How many weight vectors are tried in silence, to find what can be heard at all."""
    sensitivity: float = Field(1, gt=0)
    """The expected spread of utility over random weights, in deviations of a listener's noise."""
    expects: Annotated[tuple[ListenerKind, ...], OneOrMore, Field(min_length=1)] = get_args(
        ListenerKind
    )
    """What listeners may mind: mean sub-costs, their peaks, distance from the recording, or
    anything. The answers decide between these."""
    lapse: float = Field(0.05, gt=0, lt=1)
    """The expected share of answers given at random."""
    tolerance: Probability = 0.01
    """A test stops when its expected regret falls below this."""

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        space, keen, rng = problem.space, self.sensitivity, problem.rng
        candidate_set: CandidateSet
        if phrases[0].shows_units:
            candidate_set = Selections(phrases, space, self.repertoire, self.expects, keen, rng)
        else:
            candidate_set = Parameters(phrases, space, keen, rng)

        @cache
        def by_name() -> dict[str, Phrase]:
            everything = problem.tuning_set.phrases(
                _ALL_PHRASES, self.varying, np.random.default_rng(0)
            )
            return {each.name: each for each in everything}

        return lambda own: [_Interview(self, candidate_set, space, by_name, own)]

    def pool(self, pairwise_tests: Mapping[PairwiseTest, float], problem: Problem) -> Floats:
        problem.monitor.report(credible := self._credible(pairwise_tests, problem.space, 0.9))
        return credible.weights

    def spread(
        self, pairwise_tests: Mapping[PairwiseTest, float], problem: Problem
    ) -> list[Interval]:
        found = self._credible(pairwise_tests, problem.space, 0.95)
        return list(map(Interval, found.weights, found.low, found.high))

    def _credible(
        self, pairwise_tests: Mapping[PairwiseTest, float], space: Space, level: float
    ) -> CredibleWeights:
        interviews = {each: x for each, x in pairwise_tests.items() if isinstance(each, _Interview)}
        candidate_set = next(iter(interviews)).candidate_set
        # An answer from someone who may have been guessing is that much more likely a lapse.
        lapses = [1 - share * (1 - self.lapse) for share in interviews.values()]
        comparisons = [
            Comparison(difference, preference, lapse)
            for each, lapse in zip(interviews, lapses, strict=True)
            for difference, preference, _ in each.comparisons
        ]
        belief = infer(candidate_set.hypotheses, comparisons)
        weights = _favourite(candidate_set, belief.mean, space)
        utility = belief.sample(np.random.default_rng(0), 2 * _SAMPLES) @ candidate_set.overall.T
        low, high = np.quantile(
            candidate_set.weights[utility.argmax(axis=1)],
            [(1 - level) / 2, (1 + level) / 2],
            axis=0,
        )
        low, high = np.minimum(low, weights), np.maximum(high, weights)
        return CredibleWeights(space.names, weights, low, high)


def _favourite(candidate_set: CandidateSet, coefficients: Floats, space: Space) -> Floats:
    count = math.ceil(_FAVOURED * len(candidate_set.weights))
    best = np.argpartition(-candidate_set.overall @ coefficients, count)[:count]
    return space.mean(candidate_set.weights[best], np.ones(count))


class _Interview(PairwiseTest):
    def __init__(
        self,
        tuner: Bayes,
        candidate_set: CandidateSet,
        space: Space,
        by_name: Callable[[], Mapping[str, Phrase]],
        rng: np.random.Generator,
    ) -> None:
        super().__init__([each.phrase for each in candidate_set.versions], tuner.comparisons)
        self.candidate_set = candidate_set
        self.comparisons: list[Comparison] = []
        self._tuner, self._space, self._by_name, self._rng = tuner, space, by_name, rng
        self._belief = infer(candidate_set.hypotheses, [])
        self._difference = np.zeros(0)

    def propose(self) -> Match | None:
        # Whether another engine's parameters sound the same shows only once it has spoken.
        for _ in range(_SILENT_DRAWS):
            state = self._rng.bit_generator.state
            if (match := self._most_informative()) is None:
                break
            try:
                first, second = match.phrase.stimuli([match.first.weights, match.second.weights])
            except UstuneError:
                self._rng.bit_generator.state = state  # a retry must ask what a replay would
                raise
            if first.key != second.key:
                return match
            self.learn(match, 0)
        return None

    def steer(self, phrase: str, weights: Sequence[Floats]) -> bool:
        fits = all(len(each) == len(self._space) for each in weights)
        if not fits or len(self.played) >= self._tuner.comparisons or phrase not in self._by_name():
            return False
        found = self._by_name()[phrase]
        self._difference = np.subtract(*self.candidate_set.describe(found, np.array(weights)))
        self.budget = self._tuner.comparisons
        self._pose(Match(found, *(Contender((phrase, w.tobytes()), w) for w in weights)))
        return True

    def learn(self, match: Match, preference: int) -> Floats:
        self.comparisons = [
            *self.comparisons,
            Comparison(self._difference, preference, self._tuner.lapse),
        ]
        self._belief = infer(self.candidate_set.hypotheses, self.comparisons)
        return _favourite(self.candidate_set, self._belief.mean, self._space)

    def until(self, answers: int) -> Self:
        earlier = super().until(answers)
        unasked = len(self.comparisons) - len(self.played)
        earlier.comparisons = self.comparisons[: answers + unasked]
        return earlier

    def _most_informative(self) -> Match | None:
        audible = [each for each in self.candidate_set.versions if len(each.features) > 1]
        utility = self._belief.sample(self._rng, _SAMPLES) @ self.candidate_set.overall.T
        shortfalls = utility.max(axis=1).mean() - utility.mean(axis=0)
        is_settled = shortfalls.min() < self._tuner.tolerance * shortfalls.mean()
        if not audible or (is_settled and len(self.played) >= _MIN_COMPARISONS):
            return None
        leaders = np.unique([shortfalls.argmin(), *utility[:_LEADERS].argmax(axis=1)])
        offered = [audible[n] for n in self._rng.permutation(len(audible))[:_PHRASES_PER_QUESTION]]
        pairs = [(each, self._pairs(each)) for each in offered]
        differences = np.vstack([np.subtract(*each.features[both]) for each, both in pairs])
        answers = AnswerModel.fitting(
            [each.preference for each in self.comparisons], self._tuner.lapse
        )
        knowledge_gradient = self._belief.knowledge_gradient(
            differences, self.candidate_set.overall[leaders], answers
        )
        phrase, pair = divmod(int(knowledge_gradient.argmax()), _PAIRS_PER_PHRASE)
        versions, both = pairs[phrase]
        self._difference = differences[knowledge_gradient.argmax()]
        first, second = (
            Contender(
                (versions.phrase.name, n),
                self.candidate_set.weights[np.argmax(versions.of_weights == n)],
            )
            for n in both[:, pair]
        )
        return Match(versions.phrase, first, second)

    def _pairs(self, versions: Versions) -> Ints:
        """Shape (2, pairs), of two different versions each."""
        count = len(versions.features)
        first = self._rng.integers(count, size=_PAIRS_PER_PHRASE)
        return np.array([first, (first + self._rng.integers(1, count, _PAIRS_PER_PHRASE)) % count])
