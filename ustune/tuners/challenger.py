"""Random search by paired comparison: the simplest way to tune by ear, and a baseline.

Each listener takes one test for each phrase. They hear the phrase under the best weights so far
(first) and under new random weights (second). A `preference` below 0 means that they chose the
second, which then becomes the best; a draw changes nothing. `ByPairs` runs the tests, and returns
the most typical of their winners.
"""

from collections.abc import Sequence

from numpy.random import Generator

from ustune.listening.protocol import BuildTests, Contender, FindBest, Match, PairwiseTest
from ustune.listening.stimuli.phrase import Phrase
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs


class Challenger(ByPairs):
    """Random weights challenge the best so far, and take its place if they are preferred."""

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> BuildTests:
        return lambda rng: [_Challenges(each, self.comparisons, problem, rng) for each in phrases]


class _Challenges(PairwiseTest):
    """One listener's test on one phrase."""

    def __init__(self, phrase: Phrase, budget: int, problem: Problem, rng: Generator) -> None:
        super().__init__([phrase], budget)
        self._population = problem.space.sample(rng, budget + 1)
        self._best = Contender(0, self._population[0] if problem.start is None else problem.start)

    def propose(self) -> Match:
        number = len(self.answered) + 1
        return Match(self.phrases[0], self._best, Contender(number, self._population[number]))

    def learn(self, match: Match, preference: int) -> FindBest:
        self._best = match.second if preference < 0 else match.first
        return self._best.weights.copy
