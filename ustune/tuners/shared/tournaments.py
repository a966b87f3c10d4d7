"""Knock-out tournaments and the weight pattern, as iGA and aiGA share them (alias2011, 4 and 5)."""

from abc import abstractmethod
from collections import deque
from collections.abc import Hashable, Sequence

import numpy as np
from pydantic import Field, field_validator

from ustune.base.arrays import Floats
from ustune.base.settings import Probability
from ustune.listening.dialogue import Contender, Contest, Match
from ustune.listening.panel import Begin
from ustune.preference.graph import PreferenceGraph
from ustune.selection.space import Space
from ustune.stimuli.phrase import Phrase
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs, NoPatternError


class ByTournaments(ByPairs):
    """Each round keeps the better half of what was heard, and breeds the other half anew."""

    population: int = Field(16, ge=4, le=64)
    """A power of two. A round takes one comparison less, so 45 comparisons are three rounds."""
    omega: float = Field(1, gt=0, le=1)
    """What a vertex on a cycle counts in kappa."""
    alpha: float = Field(1, ge=1)
    """The exponent in kappa."""
    kappa_filter: bool = True
    """Discard tests that end with kappa below 1."""
    certainty_stop: bool = True
    """Rank each test as it stood at its last informative comparison."""
    top: Probability = 0.9
    """Weights with this much of their test's fitness range enter the pattern."""

    @field_validator("population")
    @classmethod
    def _power_of_two(cls, population: int) -> int:
        if population.bit_count() != 1:
            raise ValueError("a knock-out round needs a power of two, such as 8, 16 or 32")
        return population

    @abstractmethod
    def breed(
        self, heard: Floats, ranks: Floats, count: int, space: Space, rng: np.random.Generator
    ) -> Floats:
        """`count` new weight vectors, from all those heard and their ranks (1 is best)."""

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        return lambda rng: [_Tournaments(self, each, problem, rng.spawn(1)[0]) for each in phrases]

    def conclude(self, contests: Sequence[Contest], problem: Problem) -> Floats:
        kept = [each for each in contests if each.trace[-1].kappa == 1 or not self.kappa_filter]
        problem.monitor.log(
            {"tests/taken": len(contests), "tests/discarded": len(contests) - len(kept)}
        )
        if not kept:
            raise NoPatternError(
                f"Every test ({len(contests)}) ended with kappa below 1 and was discarded, so "
                "there is no weight pattern. Ask more listeners, set tuner.kappa_filter=false, or "
                "use tuner=bayes, which tolerates contradictions."
            )
        return problem.space.most_typical(
            np.concatenate([self._best_of(contest) for contest in kept])
        )

    def _best_of(self, contest: Contest) -> Floats:
        graph = PreferenceGraph()
        weights: dict[Hashable, Floats] = {}
        stop = contest.last_informative if self.certainty_stop else len(contest.played)
        for number, (match, preference) in enumerate(contest.played[:stop]):
            if number % contest.round_length == 0:
                graph = graph.repaired()
            graph.add(match.first.vertex, match.second.vertex, preference)
            weights |= dict([match.first, match.second])
        best: Floats = np.array(list(weights.values()))[graph.repaired().fitness() >= self.top]
        return best


class _Tournaments(Contest):
    def __init__(
        self, tuner: ByTournaments, phrase: Phrase, problem: Problem, rng: np.random.Generator
    ) -> None:
        super().__init__([phrase], tuner.comparisons)
        self.round_length, self.omega, self.alpha = tuner.population - 1, tuner.omega, tuner.alpha
        self._tuner, self._space, self._rng = tuner, problem.space, rng
        self._individuals: list[Floats] = list(problem.space.sample(rng, tuner.population))
        if problem.start is not None:
            self._individuals[0] = problem.start
        self._bracket = deque(range(tuner.population))

    def propose(self) -> Match:
        if len(self._bracket) == 1:
            self._next_round()
        first, second = (Contender(n, self._individuals[n]) for n in list(self._bracket)[:2])
        return Match(self.phrases[0], first, second)

    def learn(self, match: Match, preference: int) -> Floats:
        first, second = self._bracket.popleft(), self._bracket.popleft()
        self._bracket.append(second if preference < 0 else first)
        return self._individuals[self._by_rank(self.graph.repaired())[0]]

    def _by_rank(self, graph: PreferenceGraph) -> list[int]:
        """Among equals, one that is still in the round comes first."""
        ranks = dict(zip(graph.vertices, graph.ranks(), strict=True))
        heard = [n for n in range(len(self._individuals)) if n in ranks]
        return sorted(heard, key=lambda n: (ranks[n], n not in self._bracket))

    def _next_round(self) -> None:
        half, known = self._tuner.population // 2, len(self._individuals)
        ranks = self.graph.ranks()[[self.graph.vertices[n] for n in range(known)]]
        survivors = self._by_rank(self.graph)[:half]
        self._individuals += list(
            self._tuner.breed(np.array(self._individuals), ranks, half, self._space, self._rng)
        )
        # Each survivor first meets a newcomer, which tells more than meeting an old rival.
        pairs = zip(
            self._rng.permutation(survivors).tolist(), range(known, known + half), strict=True
        )
        self._bracket = deque(number for pair in pairs for number in pair)
