"""Knock-out tournaments and the weight pattern, as iGA and aiGA share them (alias2011, 4 and 5)."""

from abc import abstractmethod
from collections import deque
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Literal, cast

import numpy as np
from pydantic import Field, field_validator

from ustune.base.arrays import Floats
from ustune.base.settings import Probability
from ustune.base.statistics.intervals import Interval
from ustune.listening.panel import Begin
from ustune.listening.preference.graph import PreferenceGraph
from ustune.listening.protocol import Contender, Match, PairwiseTest
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs, NoPatternError
from ustune.tuners.shared.ideal_points import credible_ideal, expected_ideal, fit_of_ideals

Pattern = Literal["ideal", "mean", "typical"]
POOLING_KEYS = (
    "kappa_filter",
    "weigh_tests",
    "weigh_listeners",
    "pattern",
    "certainty_stop",
    "top",
)
"""Settings that change what a test's answers come to, but not its questions."""
_LEANING = 4
"""In a test's mean, the fittest counts e to this power times as much as the least fit."""
_LEAST_KAPPA = 0.01


class ByTournaments(ByPairs):
    """Each round keeps the better half of what was heard, and breeds the other half anew."""

    sentences: int = Field(1, ge=1, le=100)
    """How many tests each listener takes, each on phrases of its own."""
    population: int = Field(16, ge=4, le=64)
    """A power of two. A round takes one comparison less, so 45 comparisons are three rounds."""
    phrases_per_test: int = Field(15, ge=1, le=100)
    """A test's comparisons take turns among so many. Weights from one phrase suit few others."""
    omega: float = Field(1, gt=0, le=1)
    """What a vertex on a cycle counts in kappa."""
    alpha: float = Field(1, ge=1)
    """The exponent in kappa."""
    kappa_filter: bool = False
    """Discard tests that end with kappa below 1, as the paper does."""
    weigh_tests: bool = True
    """Whether each test counts by its kappa."""
    pattern: Pattern = "mean"
    """What the tests come to: the ideal weights that explain the answers; the mean of what was
    heard, leaning to the fittest; or the paper's most typical of the fittest."""
    certainty_stop: bool = True
    """Rank each test as it stood at its last informative comparison."""
    top: Probability = 0.9
    """Weights with this much of their test's fitness range enter the `typical` pattern."""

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

    def phrases(self, problem: Problem) -> Sequence[Phrase]:
        count = self.sentences * self.phrases_per_test
        return problem.tuning_set.phrases(count, self.varying, problem.rng)

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        tests = [phrases[n :: self.sentences] for n in range(min(self.sentences, len(phrases)))]
        return lambda rng: [_Tournaments(self, each, problem, rng.spawn(1)[0]) for each in tests]

    def pool(self, pairwise_tests: Mapping[PairwiseTest, float], problem: Problem) -> Floats:
        kept = {
            each: share * (max(each.trace[-1].kappa, _LEAST_KAPPA) if self.weigh_tests else 1)
            for each, share in pairwise_tests.items()
            if each.trace[-1].kappa == 1 or not self.kappa_filter
        }
        problem.monitor.log(
            {"tests/taken": len(pairwise_tests), "tests/discarded": len(pairwise_tests) - len(kept)}
        )
        if not kept:
            raise NoPatternError(
                f"Every test ({len(pairwise_tests)}) ended with kappa below 1 and was discarded, "
                "so there is no weight pattern. Ask more listeners, or set "
                "tuner.kappa_filter=false."
            )
        tests = [
            each.until(each.last_informative) if self.certainty_stop else each for each in kept
        ]
        shares = np.array(list(kept.values()))
        if self.pattern == "ideal":
            fits = np.array([cast(_Tournaments, each).fits[len(each.played)] for each in tests])
            # A mean and not a sum: the tests share their phrases, and so the phrases' quirks.
            return expected_ideal(np.average(fits, axis=0, weights=shares), problem.space)
        if self.pattern == "mean":
            means = [_leaning_mean(*self._ranked(each), problem.space) for each in tests]
            return problem.space.mean(np.array(means), shares)
        best = [heard[fitness >= self.top] for heard, fitness in map(self._ranked, tests)]
        return problem.space.most_typical(np.vstack(best), shares.repeat(list(map(len, best))))

    def spread(
        self, pairwise_tests: Mapping[PairwiseTest, float], problem: Problem
    ) -> list[Interval]:
        if self.pattern != "ideal":
            return super().spread(pairwise_tests, problem)
        fits = [cast(_Tournaments, each).fits[len(each.played)] for each in pairwise_tests]
        return credible_ideal(
            np.average(fits, axis=0, weights=list(pairwise_tests.values())), problem.space
        )

    def _ranked(self, test: PairwiseTest) -> tuple[Floats, Floats]:
        """The weights that were heard, and their fitness."""
        graph = PreferenceGraph()
        weights: dict[Hashable, Floats] = {}
        for number, (match, preference) in enumerate(test.played):
            if number % test.round_length == 0:
                graph = graph.repaired()
            graph.add(match.first.vertex, match.second.vertex, preference)
            weights |= dict([match.first, match.second])
        return np.array(list(weights.values())), graph.repaired().fitness()


def _leaning_mean(heard: Floats, fitness: Floats, space: Space) -> Floats:
    return space.mean(heard, np.exp(_LEANING * fitness))


class _Tournaments(PairwiseTest):
    def __init__(
        self,
        tuner: ByTournaments,
        phrases: Sequence[Phrase],
        problem: Problem,
        rng: np.random.Generator,
    ) -> None:
        super().__init__(phrases, tuner.comparisons)
        self.name = phrases[0].name
        self.round_length, self.omega, self.alpha = tuner.population - 1, tuner.omega, tuner.alpha
        self._tuner, self._space, self._rng = tuner, problem.space, rng
        self._individuals: list[Floats] = list(problem.space.sample(rng, tuner.population))
        if problem.start is not None:
            self._individuals[0] = problem.start
        self._bracket = deque(range(tuner.population))
        self.fits = [fit_of_ideals([], problem.space)]
        """Of the ideals, after each number of answers."""

    def propose(self) -> Match:
        if len(self._bracket) == 1:
            self._next_round()
        first, second = (Contender(n, self._individuals[n]) for n in list(self._bracket)[:2])
        return Match(self.phrases[len(self.played) % len(self.phrases)], first, second)

    def learn(self, match: Match, preference: int) -> Floats:
        first, second = self._bracket.popleft(), self._bracket.popleft()
        self._bracket.append(second if preference < 0 else first)
        self.fits.append(self.fits[-1] + fit_of_ideals([(match, preference)], self._space))
        if self._tuner.pattern == "ideal":
            return expected_ideal(self.fits[-1], self._space)
        heard = np.array([self._individuals[n] for n in cast(Iterable[int], self.graph.vertices)])
        return _leaning_mean(heard, self.graph.repaired().fitness(), self._space)

    def _by_rank(self, graph: PreferenceGraph) -> list[int]:
        """Among equals, one that is still in the round comes first."""
        ranks = dict(zip(graph.vertices, graph.ranks(), strict=True))
        heard = [n for n in range(len(self._individuals)) if n in ranks]
        return sorted(heard, key=lambda n: (ranks[n], n not in self._bracket))

    def _next_round(self) -> None:
        half, known = self._tuner.population // 2, len(self._individuals)
        ranks = self.graph.ranks()[[self.graph.vertices[n] for n in range(known)]]
        survivors = self._by_rank(self.graph)[:half]
        bred = self._tuner.breed(np.array(self._individuals), ranks, half, self._space, self._rng)
        self._individuals += list(bred)
        self.newcomers += list(bred)
        # Each survivor first meets a newcomer, which tells more than meeting an old rival.
        pairs = zip(
            self._rng.permutation(survivors).tolist(), range(known, known + half), strict=True
        )
        self._bracket = deque(number for pair in pairs for number in pair)
