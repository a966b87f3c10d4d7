"""What the tuners that ask listeners share."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from statistics import fmean

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.base.settings import Text
from ustune.base.statistics.intervals import Interval, mean_interval
from ustune.listening.panel import Begin
from ustune.listening.preference.reliability import Reliability
from ustune.listening.protocol import PairwiseTest
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.phrase import Phrase
from ustune.listening.users.base import InterimResult
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.shared.plausible_utilities import (
    FLAGGED_BELOW,
    Choice,
    advantages,
    listener_reliability,
)

_TRUSTING_PHRASES = 12

Tests = Mapping[str, Sequence[PairwiseTest]]
"""By listener."""


class NoPatternError(UstuneError):
    """The answers support no weights. They are kept, and none are invented."""


@dataclass(frozen=True)
class Trust:
    """A finding: how far the weights, and each listener, can be relied on."""

    probability: float
    """That a listener who answered like these prefers the weights to the untuned ones."""
    listeners: Mapping[str, float]


class ByEar(Tuner):
    asks_listeners = True

    weigh_listeners: bool = True
    """Whether each listener counts by the chance that they were not guessing."""
    comparisons: int = Field(45, ge=1, le=1000)
    """The most answers that a listener gives in one test."""
    sentences: int = Field(1, ge=1, le=100)
    """How many phrases are heard."""
    varying: int = Field(6, ge=1)
    """The most units that vary in a phrase. The others stay as recorded."""

    start: Text | None = None
    """A run on `objective=judge`. Listeners hear its best few settings, and others near them."""

    @property
    def earlier_run(self) -> str | None:
        return self.start

    def phrases(self, problem: Problem) -> Sequence[Phrase]:
        return problem.tuning_set.phrases(self.sentences, self.varying, problem.rng)

    def shares(self, listeners: Mapping[str, Reliability]) -> dict[str, float]:
        """How much each listener counts, from 1 for the most reliable."""
        best = max(each.probability for each in listeners.values())
        return {
            n: e.probability / best if self.weigh_listeners else 1.0 for n, e in listeners.items()
        }

    def report_trust(
        self, listeners: Mapping[str, Reliability], weights: Floats, problem: Problem
    ) -> None:
        phrases = problem.tuning_set.phrases(
            _TRUSTING_PHRASES, self.varying, np.random.default_rng(0)
        )
        pair = np.array([[weights, problem.space.centre]])
        gains = np.mean([advantages(each, pair, problem.space) for each in phrases], axis=(0, 2))
        probabilities = {name: each.probability for name, each in listeners.items()}
        prefer = [each.posterior @ (gains > 0) for each in listeners.values()]
        trust = float(np.average(prefer, weights=list(probabilities.values())))
        flagged = sum(probability < FLAGGED_BELOW for probability in probabilities.values())
        problem.monitor.log(
            {f"reliability/{name}": probability for name, probability in probabilities.items()}
        )
        problem.monitor.log({"trust": trust, "listeners/flagged": flagged})
        problem.monitor.report(Trust(trust, probabilities))


class ByPairs(ByEar):
    """A method in which listeners choose between two stimuli."""

    @abstractmethod
    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        """How each listener's tests are set up."""

    def pool(self, pairwise_tests: Mapping[PairwiseTest, float], problem: Problem) -> Floats:
        """The weights that these tests come to, each counting by its listener's share."""
        best = np.array([test.trace[-1].best for test in pairwise_tests])
        return problem.space.most_typical(best, np.array(list(pairwise_tests.values())))

    def hold_tests(self, phrases: Sequence[Phrase], problem: Problem) -> Tests:
        begin, names = self.plan(phrases, problem), problem.space.names
        interim = partial(self._interim_result, replace(problem, monitor=Monitor()))
        return _tests_of(problem.panel.hold(begin, problem.monitor, names, interim))

    def spread(
        self, pairwise_tests: Mapping[PairwiseTest, float], problem: Problem
    ) -> list[Interval]:
        """Each weight as the tests stand, with a 95% interval over them."""
        return list(
            map(mean_interval, np.array([each.trace[-1].best for each in pairwise_tests]).T)
        )

    def _interim_result(
        self, problem: Problem, sessions: Sequence[ListenerSession]
    ) -> InterimResult:
        tests = {n: [c.until(len(c.trace)) for c in own] for n, own in _tests_of(sessions).items()}
        listeners = reliabilities(tests, problem.space)
        pairwise_tests = self._counted(tests, listeners)
        weights = zip(
            problem.space.names,
            self.spread(pairwise_tests, problem) if pairwise_tests else (),
            strict=False,
        )
        return InterimResult(
            {n: each.probability for n, each in listeners.items()}, dict(weights), "Weights"
        )

    def _counted(
        self, tests: Tests, listeners: Mapping[str, Reliability]
    ) -> dict[PairwiseTest, float]:
        shares = self.shares(listeners) if listeners else {}
        return {c: shares[n] for n, own in tests.items() for c in own if c.last_informative}

    def conclude(
        self, tests: Tests, listeners: Mapping[str, Reliability], problem: Problem
    ) -> Floats:
        if not (pairwise_tests := self._counted(tests, listeners)):
            raise NoPatternError("No listener told any two stimuli apart, so there are no weights.")
        return self.pool(pairwise_tests, problem)

    def tune(self, problem: Problem) -> Floats:
        phrases, monitor = self.phrases(problem), problem.monitor
        tests = self.hold_tests(phrases, problem)
        if pairwise_tests := [
            each for own in tests.values() for each in own if each.last_informative
        ]:
            monitor.log(
                {"last_informative": fmean(each.last_informative for each in pairwise_tests)}
            )
            monitor.log({"user_correlation": _correlation(pairwise_tests)})
        listeners = reliabilities(tests, problem.space)
        weights = self.conclude(tests, listeners, problem)
        self.report_trust(listeners, weights, problem)
        problem.log_weights(weights, max(len(test.trace) for test in pairwise_tests) + 1)
        listener_pool = problem.panel.listener_pool
        if (
            listener_pool.regret_is_cheap
            and (own := listener_pool.mean_regret(phrases, weights[None])) is not None
        ):
            monitor.log({"final_regret": own[0]})
        return weights


def _tests_of(sessions: Sequence[ListenerSession]) -> Tests:
    return {
        session.listener: [each for each in session.tests if isinstance(each, PairwiseTest)]
        for session in sessions
        if session.answers
    }


def reliabilities(tests: Tests, space: Space) -> dict[str, Reliability]:
    return {
        listener: listener_reliability([each for c in own for each in _choices(c)], space)
        for listener, own in tests.items()
    }


def _choices(test: PairwiseTest) -> Iterator[Choice]:
    for (phrase, first, second), preference in test.played:
        if preference:
            yield Choice(phrase, *[first.weights, second.weights][::preference])


def _correlation(pairwise_tests: Sequence[PairwiseTest]) -> float:
    """The mean correlation of two listeners' best weights for the same phrase, or NaN."""
    rivals = [(a, b) for a, b in combinations(pairwise_tests, 2) if a.name == b.name]
    pairs = [(a.trace[-1].best, b.trace[-1].best) for a, b in rivals]
    found = [np.corrcoef(a, b)[0, 1] for a, b in pairs if np.ptp(a) and np.ptp(b)]
    return float(np.mean(found)) if found else np.nan
