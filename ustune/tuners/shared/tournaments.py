"""Tuning by ear in knock-out tournaments: what the interactive GAs (`iga`, `aiga`) share.

The source is Alías, Formiga and Llorà (2011), sections 4.1, 4.2 and 5.2. A *test* is one listener's
series of paired comparisons, each of one phrase spoken under two weight vectors:

1. `population` vectors play a knock-out *round*. After a draw the first advances.
2. The answers form a `PreferenceGraph`. A vector's *fitness* is the number of vectors that it
   beats, directly or through others, less the number that beat it.
3. The best half of a population survive, and meet as many new vectors from the subclass's `breed`.

A test's *kappa* is the listener's consistency: 1 if their answers hold no cycle, such as
a > b > c > a. The paper holds a test on one phrase. Over several phrases, true preferences form
cycles too. So by default kappa counts only the cycles within a phrase, and `TriadBracket` asks
questions that can close them.

At the end, `pool` turns all listeners' tests into one vector, the paper's *weight pattern*.
"""

from abc import abstractmethod
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import partial
from typing import Literal, cast

import numpy as np
from numpy.random import Generator
from pydantic import Field, field_validator

from ustune.base.arrays import Floats
from ustune.base.memory import voice_cache
from ustune.base.settings import Probability
from ustune.listening.preference.graph import Edge, PreferenceGraph
from ustune.listening.protocol import BuildTests, Contender, FindBest, Match, PairwiseTest
from ustune.listening.stimuli.phrase import Phrase
from ustune.statistics.intervals import Interval
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem
from ustune.tuners.shared.brackets import Bracket, TriadBracket
from ustune.tuners.shared.by_ear import ByPairs, NoPatternError

Pattern = Literal["ideal", "mean", "typical"]
POOLING_KEYS = (
    "kappa_filter",
    "weigh_tests",
    "weigh_listeners",
    "pattern",
    "certainty_stop",
    "top",
)
"""Settings that change how the answers are pooled into weights, but not the questions."""
_SHARPNESS = 4
"""In the `mean` pattern, weights with a fitness f from 0 to 1 count by exp(_SHARPNESS * f)."""
_LEAST_KAPPA = 0.01
"""Keeps a test from counting for nothing, so that a weighted mean always exists."""
_IDEALS = 4000
"""In the `ideal` pattern, the samples from the prior on which the posterior is computed."""
_LAPSE = 0.1
"""In the `ideal` pattern, the probability that a choice is made at random."""


class ByTournaments(ByPairs):
    """Each round keeps the better half of what was heard, and breeds the other half anew."""

    sentences: int = Field(1, ge=1, le=100)
    """How many tests each listener takes, each on phrases of its own."""
    population: int = Field(16, ge=4, le=64)
    """How many weight vectors play in a round. It must be a power of two. A round of 16 takes 20
    comparisons, or 15 without `triads`."""
    phrases_per_test: int = Field(15, ge=1, le=100)
    """The most phrases that take turns in a test. Weights from one phrase suit few others."""
    triads: bool = True
    """After every three matches on one phrase, ask a question that can contradict them. Kappa, the
    listener's consistency, then counts only cycles within a phrase. If false, the phrase changes
    at every comparison and all cycles count, which suits only `phrases_per_test=1`."""
    omega: float = Field(1, gt=0, le=1)
    """How much each stimulus that is part of a contradiction lowers kappa."""
    alpha: float = Field(1, ge=1, le=100)
    """The exponent in kappa."""
    kappa_filter: bool = False
    """Discard tests that end with kappa below 1, as the paper does."""
    weigh_tests: bool = True
    """Whether each test counts by its kappa."""
    pattern: Pattern = "mean"
    """How the tests are pooled: the `ideal` weights that best explain the answers; the `mean` of
    those heard, weighted by fitness; or the most `typical` of the fittest, as in the paper."""
    certainty_stop: bool = True
    """Whether ties at the end of a test are left out of the result."""
    top: Probability = 0.9
    """For `pattern=typical`, how fit a vector must be, from 0 (its test's worst) to 1 (best)."""

    @field_validator("population")
    @classmethod
    def _power_of_two(cls, population: int) -> int:
        if population.bit_count() != 1:
            raise ValueError("a knock-out round needs a power of two, such as 8, 16 or 32")
        return population

    @property
    def round_length(self) -> int:
        """The number of comparisons in one round."""
        return self._test_class.bracket_class.round_length(self.population)

    @property
    def _test_class(self) -> "type[_Tournaments]":
        return _TriadTournaments if self.triads else _Tournaments

    @abstractmethod
    def breed(self, heard: Floats, ranks: Floats, space: Space, rng: Generator) -> Floats:
        """Return the next round's new weights, with shape (population / 2, weights).

        This is all that a subclass implements. It is called after each round of each test.

        Args:
            heard: Every vector that the listener has compared so far, shape (vectors, weights).
            ranks: Their ranks, from 1 for the best.
            space: The space of the weights.
            rng: The test's own generator.
        """

    def phrases(self, problem: Problem) -> Sequence[Phrase]:
        """Return the phrases for all of a listener's tests."""
        count = self.sentences * self.phrases_per_test
        return problem.tuning_set.phrases(count, self.varying, problem.rng)

    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> BuildTests:
        """Return a function that sets up one listener's tests, with the phrases dealt out."""
        tests = [phrases[n :: self.sentences] for n in range(min(self.sentences, len(phrases)))]
        return lambda rng: [
            self._test_class(self, each, problem, rng.spawn(1)[0]) for each in tests
        ]

    def pool(self, tests: Mapping[PairwiseTest, float], problem: Problem) -> Floats:
        """Return the weight pattern of all tests, each given with how much its listener counts.

        Raises:
            NoPatternError: If `kappa_filter` discards every test.
        """
        kept = [test for test in tests if test.trace[-1].kappa == 1 or not self.kappa_filter]
        problem.monitor.log({"tests/taken": len(tests), "tests/discarded": len(tests) - len(kept)})
        if not kept:
            raise NoPatternError(
                f"Every test ({len(tests)}) ended with kappa below 1 and was discarded, so there "
                "is no weight pattern. Ask more listeners, or set tuner.kappa_filter=false."
            )
        space, shares = problem.space, np.array([tests[test] for test in kept])
        if self.weigh_tests:
            shares = shares * [max(test.trace[-1].kappa, _LEAST_KAPPA) for test in kept]
        if self.certainty_stop:
            kept = [test.until(test.last_informative) for test in kept]
        if self.pattern == "ideal":
            return expected_ideal(_mean_log_likelihood(kept, shares), space)
        if self.pattern == "mean":
            means = [_mean_by_fitness(*_heard(test), space) for test in kept]
            return space.mean(np.array(means), shares)
        best = [heard[fitness >= self.top] for heard, fitness in map(_heard, kept)]
        return space.most_typical(np.vstack(best), shares.repeat(list(map(len, best))))

    def spread(self, tests: Mapping[PairwiseTest, float], problem: Problem) -> list[Interval]:
        """Return each weight with a 95% interval, for the page that shows a test's progress."""
        if self.pattern != "ideal":
            return super().spread(tests, problem)
        log_likelihood = _mean_log_likelihood(tests, np.array(list(tests.values())))
        ideals, posterior = _ideals(problem.space), np.exp(log_likelihood - log_likelihood.max())
        ends = np.quantile(ideals, [0.025, 0.975], 0, weights=posterior, method="inverted_cdf")
        return list(map(Interval, expected_ideal(log_likelihood, problem.space), *ends))


def log_likelihoods(answered: Sequence[tuple[Match, int]], space: Space) -> Floats:
    """Return the log likelihood of some answers under each sampled ideal point, shape (ideals,).

    In this ideal-point model, which is not in the paper, the listener has ideal weights t. Their
    utility U(w | t) is `Space.utility`, which peaks near w = t. For sub-cost weights it is
    proportional to sum_j t_j log(w_j + a small constant). With Phi the standard normal
    distribution function, a choice follows a probit model with lapses:

        P(a is preferred to b | t) = lapse / 2 + (1 - lapse) Phi(U(a | t) - U(b | t)).

    Args:
        answered: Pairs, each with 1 if the first won, -1 if the second did, or 0 for a draw.
            Draws are ignored.
        space: The space of the weights.
    """
    from scipy.special import ndtr

    total = np.zeros(_IDEALS, np.float32)
    for (_, first, second), preference in answered:
        if preference:
            utility = space.utility(_ideals(space), np.array([first.weights, second.weights]))
            total += np.log(_LAPSE / 2 + (1 - _LAPSE) * ndtr(preference * np.subtract(*utility)))
    return total


def expected_ideal(log_likelihood: Floats, space: Space) -> Floats:
    """Return the ideal point's posterior mean: that of the samples, weighted by likelihood."""
    return space.mean(_ideals(space), np.exp(log_likelihood - log_likelihood.max()))


@voice_cache(8)
def _ideals(space: Space) -> Floats:
    return space.sample(np.random.default_rng(0), _IDEALS)


def _mean_log_likelihood(tests: Iterable[PairwiseTest], shares: Floats) -> Floats:
    """A mean and not a sum: the tests share their phrases, so they are not independent."""
    by_test = [cast(_Tournaments, test).log_likelihoods[len(test.answered)] for test in tests]
    return np.average(by_test, axis=0, weights=shares)


def _heard(test: PairwiseTest) -> tuple[Floats, Floats]:
    """Return the weights that a test has compared, and their fitness from 0 to 1.

    The graph is built anew, because `test.until` cuts the answers short but not `test.graph`.
    """
    graph = PreferenceGraph()
    weights: dict[Hashable, Floats] = {}
    for number, ((_, first, second), preference) in enumerate(test.answered):
        if number % test.round_length == 0:
            graph = graph.repaired()
        graph.add(first.vertex, second.vertex, preference)
        weights |= {first.vertex: first.weights, second.vertex: second.weights}
    return np.array(list(weights.values())), graph.repaired().fitness()


def _mean_by_fitness(heard: Floats, fitness: Floats, space: Space) -> Floats:
    return space.mean(heard, np.exp(_SHARPNESS * fitness))


class _Tournaments(PairwiseTest):
    """One listener's test. An individual's number is also its vertex in the preference graph."""

    bracket_class = Bracket

    def __init__(
        self, tuner: ByTournaments, phrases: Sequence[Phrase], problem: Problem, rng: Generator
    ) -> None:
        super().__init__(phrases, tuner.comparisons)
        self.name = phrases[0].name
        self.round_length, self.omega, self.alpha = tuner.round_length, tuner.omega, tuner.alpha
        self._tuner, self._space, self._rng = tuner, problem.space, rng
        self._individuals: list[Floats] = list(problem.space.sample(rng, tuner.population))
        if problem.start is not None:
            self._individuals[0] = problem.start
        self._bracket = self.bracket_class(range(tuner.population))
        self.log_likelihoods = [log_likelihoods([], problem.space)]
        """Those of the ideal points, after 0, 1, 2, ... answers."""

    def propose(self) -> Match:
        if self._bracket.has_winner:
            self._next_round()
        first, second = (Contender(n, self._individuals[n]) for n in self._bracket.pair())
        return Match(self.phrases[self._bracket.turn % len(self.phrases)], first, second)

    def learn(self, match: Match, preference: int) -> FindBest:
        self._bracket.record(preference)
        total = self.log_likelihoods[-1] + log_likelihoods([(match, preference)], self._space)
        self.log_likelihoods.append(total)
        if self._tuner.pattern == "ideal":
            return partial(expected_ideal, total, self._space)
        return partial(self._mean_of_heard, self.graph.copy())

    def _mean_of_heard(self, graph: PreferenceGraph) -> Floats:
        heard = np.array([self._individuals[n] for n in cast(Iterable[int], graph.vertices)])
        return _mean_by_fitness(heard, graph.repaired().fitness(), self._space)

    def _next_round(self) -> None:
        half, heard = self._tuner.population // 2, len(self._individuals)
        ranks = self.graph.ranks()[[self.graph.vertices[n] for n in range(heard)]]
        # Among equals, the winner of the round comes first.
        (winner,) = self._bracket.players
        survivors = sorted(range(heard), key=lambda n: (ranks[n], n != winner))[:half]
        bred = self._tuner.breed(np.array(self._individuals), ranks, self._space, self._rng)
        self._individuals += list(bred)
        self.newcomers += list(bred)
        # Each survivor first meets a new vector, which tells more than meeting an old rival.
        pairs = np.column_stack([self._rng.permutation(survivors), range(heard, heard + half)])
        self._bracket.restart(pairs.ravel().tolist())


class _TriadTournaments(_Tournaments):
    """A test whose kappa counts only the cycles in which the listener contradicted themselves.

    Kappa has a graph of its own, with a vertex for each individual on each phrase. Draws add no
    edge, as two differences that cannot be heard may add up to one that can. Its cycles are never
    broken, so kappa covers the whole test. The ranking comes from `graph`, over all phrases.
    """

    bracket_class = TriadBracket

    def __init__(
        self, tuner: ByTournaments, phrases: Sequence[Phrase], problem: Problem, rng: Generator
    ) -> None:
        super().__init__(tuner, phrases, problem, rng)
        self._choices_by_phrase = PreferenceGraph()
        # A test may end before its last phrases, so each listener begins at another.
        self._bracket.turn = int(rng.integers(len(phrases)))

    def learn(self, match: Match, preference: int) -> FindBest:
        first, second = (match.phrase, match.first.vertex), (match.phrase, match.second.vertex)
        self._choices_by_phrase.include(first)
        self._choices_by_phrase.include(second)
        if preference:
            self._choices_by_phrase.add(first, second, preference)
        return super().learn(match, preference)

    def kappa(self) -> float:
        graph = self._choices_by_phrase
        return graph.kappa(dict.fromkeys(graph.vertices, self.omega), self.alpha)

    def contradictions(self) -> list[Edge]:
        graph = self._choices_by_phrase
        heard = cast(Iterable[tuple[Phrase, int]], graph.vertices)
        numbers = [self.graph.vertices[individual] for _, individual in heard]
        wins = (graph.edges[index] for index in graph.wins_on_cycles())
        return [Edge(numbers[winner], numbers[loser], False) for winner, loser, _ in wins]
