"""The simplest way to tune by ear."""

from collections.abc import Sequence

from ustune.base.arrays import Floats
from ustune.listening.panel import Begin
from ustune.listening.protocol import Contender, Match, PairwiseTest
from ustune.listening.stimuli.phrase import Phrase
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs


class Challenger(ByPairs):
    """Random weights challenge the best so far, and take its place if they are preferred."""

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        count = self.comparisons + 1
        return lambda rng: [
            _Challenges(each, problem.space.sample(rng, count), problem.start) for each in phrases
        ]


class _Challenges(PairwiseTest):
    def __init__(self, phrase: Phrase, population: Floats, start: Floats | None) -> None:
        super().__init__([phrase], len(population) - 1)
        self._population = population
        self._holder = Contender(0, population[0] if start is None else start)

    def propose(self) -> Match:
        number = len(self.played) + 1
        return Match(self.phrases[0], self._holder, Contender(number, self._population[number]))

    def learn(self, match: Match, preference: int) -> Floats:
        self._holder = match.second if preference < 0 else match.first
        return self._holder.weights
