"""Tuning by ear with Bayesian preference learning, which asks the most informative questions.

A `CandidateSet` holds many *candidate* weight vectors, and the distinct *versions* of each phrase
that they give. The listener's utility for a version is linear in its features f, with unknown
coefficients b. A paired comparison follows a probit model, with draws and lapses:

    P(first is preferred) = (1 - lapse) Phi(b . (f_first - f_second) - tie) + lapse / 3.

`ustune.listening.preference.model` gives the posterior of b. A candidate w is worth
U(w) = b . (its mean features over all phrases). Each listener's test repeats:

1. Stop if some candidate's expected *regret*, the utility that it loses against the best one,
   E[max_v U(v)] - E[U(w)], is below `tolerance` times the mean over all candidates.
2. Otherwise ask the pair with the highest knowledge gradient: the one whose answer is expected to
   raise max_w E[U(w)] the most (Frazier, Powell and Dayanik, 2009).

`ByPairs` calls `plan`, runs the tests, and then calls `pool` for the result of all listeners.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Annotated, Literal, Self, get_args

import numpy as np
from numpy.random import Generator
from pydantic import Field

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, PositiveAmount, Probability
from ustune.listening.preference.model import AnswerModel, Comparison, infer
from ustune.listening.protocol import BuildTests, Contender, FindBest, Match, PairwiseTest
from ustune.listening.stimuli.phrase import Phrase
from ustune.statistics.intervals import Interval
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs
from ustune.tuners.shared.candidate_set import CandidateSet, ParameterCandidateSet, UnitCandidateSet

ListenerKind = Literal["means", "peaks", "recording", "anything"]
ListenerKinds = Annotated[tuple[ListenerKind, ...], OneOrMore, Field(min_length=1)]
AllPhrases = Callable[[], Mapping[str, Phrase]]

_SAMPLES, _LEADERS = 128, 40
"""Posterior samples for each question, and how many of them name a candidate that may be best."""
_PHRASES_PER_QUESTION, _PAIRS_PER_PHRASE = 6, 120
"""The random pairs of versions among which each question is picked."""
_MIN_COMPARISONS = 10
"""Answers before a test may stop early."""
_MOST_IDENTICAL = 30
"""A test ends if so many pairs in a row turn out to be the same audio."""


@dataclass(frozen=True, eq=False)
class CredibleWeights:
    """The tuned weights, with a 90% credible interval for each of the listeners' best weights."""

    names: tuple[str, ...]
    weights: Floats
    low: Floats
    high: Floats


class Bayes(ByPairs):
    """Tuning by ear, in which a Bayesian model of the listener picks each pair to compare."""

    sentences: int = Field(48, ge=1, le=200)
    """How many phrases the questions are drawn from, and the weights are to suit."""
    repertoire: int = Field(2000, ge=16, le=20_000)
    """How many weight vectors are tried beforehand, to find each phrase's distinct versions."""
    sensitivity: PositiveAmount = 1
    """How much utility is expected to vary over random weights, relative to a listener's noise."""
    expects: ListenerKinds = get_args(ListenerKind)
    """What listeners may mind: mean sub-costs, their peaks, distance from the recording, or
    anything. The answers decide between these."""
    lapse: float = Field(0.05, gt=0, lt=1)
    """The expected share of answers given at random."""
    tolerance: Probability = 0.01
    """A test stops when its expected regret (the utility lost against the best weights) falls
    below this share of a random choice's."""

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> BuildTests:
        """Draw the candidates, and return a function that sets up one listener's test on them."""
        space, scale, rng = problem.space, self.sensitivity, problem.rng
        candidates: CandidateSet
        if phrases[0].exposes_units:
            candidates = UnitCandidateSet(phrases, space, self.repertoire, self.expects, scale, rng)
        else:
            candidates = ParameterCandidateSet(phrases, space, scale, rng)

        @cache
        def all_phrases() -> dict[str, Phrase]:
            """Return every phrase by name, as a replayed journal may ask about any."""
            every = problem.tuning_set.phrases(10**6, self.varying, np.random.default_rng(0))
            return {phrase.name: phrase for phrase in every}

        return lambda listener_rng: [_BayesianTest(self, candidates, all_phrases, listener_rng)]

    def pool(self, tests: Mapping[PairwiseTest, float], problem: Problem) -> Floats:
        """Return the best weights under one posterior from all tests, and report their interval."""
        credible = self._credible(tests, 0.9)
        problem.monitor.report(credible)
        return credible.weights

    def spread(self, tests: Mapping[PairwiseTest, float], problem: Problem) -> list[Interval]:
        """Return each weight with a 95% interval, for the page that shows a test's progress."""
        credible = self._credible(tests, 0.95)
        return list(map(Interval, credible.weights, credible.low, credible.high))

    def _credible(self, tests: Mapping[PairwiseTest, float], level: float) -> CredibleWeights:
        """Pool tests, each given with how much its listener counts, from 0 to 1.

        The interval spans the candidates that are best under samples from the posterior.
        """
        shares = {test: share for test, share in tests.items() if isinstance(test, _BayesianTest)}
        candidates = next(iter(shares)).candidates
        # An answer from someone who may have been guessing is that much more likely a lapse.
        comparisons = [
            comparison._replace(lapse=1 - share * (1 - self.lapse))
            for test, share in shares.items()
            for comparison in test.comparisons
        ]
        posterior = infer(candidates.hypotheses, comparisons)
        weights = candidates.best_weights(posterior.mean)
        samples = posterior.sample(np.random.default_rng(0), 2 * _SAMPLES)
        best = candidates.weights[(samples @ candidates.mean_features.T).argmax(axis=1)]
        low, high = np.quantile(best, [(1 - level) / 2, (1 + level) / 2], axis=0)
        low, high = np.minimum(low, weights), np.maximum(high, weights)
        return CredibleWeights(candidates.space.names, weights, low, high)


class _BayesianTest(PairwiseTest):
    """One listener's test, over all the phrases. Its questions follow only their own answers."""

    def __init__(
        self, tuner: Bayes, candidates: CandidateSet, all_phrases: AllPhrases, rng: Generator
    ) -> None:
        super().__init__([each.phrase for each in candidates.versions], tuner.comparisons)
        self.candidates = candidates
        self.comparisons: list[Comparison] = []
        """The answers, and a draw for each pair that was the same audio and so was not asked."""
        self._tuner, self._all_phrases, self._rng = tuner, all_phrases, rng
        self._posterior = infer(candidates.hypotheses, [])
        self._difference = np.zeros(0)
        """The features of the pending pair's first version, less those of its second."""

    def propose(self) -> Match | None:
        # Whether another engine's parameters sound the same shows only once it has spoken.
        for _ in range(_MOST_IDENTICAL):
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
        """Ask next about the pair that a journal holds, and return whether that is possible."""
        fits = all(len(each) == len(self.candidates.space) for each in weights)
        has_room = len(self.answered) < self._tuner.comparisons
        if not (fits and has_room and phrase in self._all_phrases()):
            return False
        found = self._all_phrases()[phrase]
        self._difference = np.subtract(*self.candidates.describe(found, np.array(weights)))
        self.budget = self._tuner.comparisons
        self.pose(Match(found, *(Contender((phrase, w.tobytes()), w) for w in weights)))
        return True

    def learn(self, match: Match, preference: int) -> FindBest:
        self.comparisons.append(Comparison(self._difference, preference, self._tuner.lapse))
        self._posterior = infer(self.candidates.hypotheses, self.comparisons)
        return partial(self.candidates.best_weights, self._posterior.mean)

    def until(self, answers: int) -> Self:
        earlier = super().until(answers)
        unasked = len(self.comparisons) - len(self.answered)
        earlier.comparisons = self.comparisons[: answers + unasked]
        return earlier

    def _most_informative(self) -> Match | None:
        """Return the pair with the highest knowledge gradient, or None if the test should stop."""
        candidates, rng = self.candidates, self._rng
        varied = [each for each in candidates.versions if len(each.features) > 1]
        utility = self._posterior.sample(rng, _SAMPLES) @ candidates.mean_features.T
        regrets = utility.max(axis=1).mean() - utility.mean(axis=0)
        is_settled = regrets.min() < self._tuner.tolerance * regrets.mean()
        if not varied or (is_settled and len(self.answered) >= _MIN_COMPARISONS):
            return None
        leaders = np.unique([regrets.argmin(), *utility[:_LEADERS].argmax(axis=1)])
        offered = [varied[n] for n in rng.permutation(len(varied))[:_PHRASES_PER_QUESTION]]
        pairs = [(each, _random_pairs(len(each.features), rng)) for each in offered]
        differences = np.vstack([np.subtract(*each.features[both]) for each, both in pairs])
        model = AnswerModel.fitting([c.preference for c in self.comparisons], self._tuner.lapse)
        options = candidates.mean_features[leaders]
        best = int(self._posterior.knowledge_gradient(differences, options, model).argmax())
        self._difference = differences[best]
        (phrase, _, version_of), both = pairs[best // _PAIRS_PER_PHRASE]
        # The first candidate that gives a version stands for it.
        first, second = (
            Contender((phrase.name, version), candidates.weights[np.argmax(version_of == version)])
            for version in both[:, best % _PAIRS_PER_PHRASE]
        )
        return Match(phrase, first, second)


def _random_pairs(versions: int, rng: Generator) -> Ints:
    """Return pairs of two different version numbers, with shape (2, pairs)."""
    first = rng.integers(versions, size=_PAIRS_PER_PHRASE)
    return np.array([first, (first + rng.integers(1, versions, _PAIRS_PER_PHRASE)) % versions])
