"""The base classes of the tuners that ask listeners, in place of scoring an objective.

`ByEar` holds the settings that all of them share. `ByPairs` adds the steps of those whose
listeners choose between two stimuli: aiGA, iGA, the challenger and the Bayesian tuner.

A tuner is given a `Problem`: one weight vector to be found, with the sentences to tune on, the
panel of listeners, and a monitor that takes metrics and reported results. A *phrase* is something
to say, which each weight vector turns into a stimulus. A listener's *reliability* is the posterior
probability that they are not guessing, and their *share* is how much their answers count.
"""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from statistics import fmean

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.base.settings import Count, Text
from ustune.listening.preference.reliability import Reliability
from ustune.listening.protocol import BuildTests, PairwiseTest
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.phrase import Phrase
from ustune.listening.users.base import InterimResult
from ustune.statistics.intervals import Interval, mean_interval
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.shared.plausible_utilities import (
    Choice,
    advantages,
    is_flagged,
    listener_reliability,
)

_PHRASES_FOR_TRUST = 12

Tests = Mapping[str, Sequence[PairwiseTest]]
"""Each listener's tests, by the listener's name."""

Reliabilities = Mapping[str, Reliability]
"""Each listener's reliability, by the listener's name."""

Shares = Mapping[PairwiseTest, float]
"""The tests that count, each with its listener's share."""


class NoPatternError(UstuneError):
    """The answers support no weights. The answers are kept, and no weights are invented."""


@dataclass(frozen=True)
class Trust:
    """How far the tuned weights, and each listener, can be relied on."""

    probability: float
    """The probability that a listener who answers like these prefers tuned to untuned weights."""
    listeners: Mapping[str, float]
    """Each listener's reliability."""
    flagged: Sequence[str]
    """The listeners whose choices look like guesses."""


class ByEar(Tuner):
    """A tuner that asks listeners. A subclass implements `begin`."""

    asks_listeners = True

    weigh_listeners: bool = True
    """Whether each listener counts by the probability that they were not guessing."""
    comparisons: int = Field(45, ge=1, le=1000)
    """The most answers that a listener gives in one test."""
    sentences: int = Field(1, ge=1, le=100)
    """How many phrases are heard."""
    varying: Count = 6
    """The most units that vary in a phrase. The others stay as recorded."""
    start: Text | None = None
    """A run on `objective=judge`. Listeners hear its best few settings, and others near them."""

    @property
    def earlier_run(self) -> str | None:
        return self.start

    @abstractmethod
    def begin(self, problem: Problem) -> Callable[[], Floats]:
        """Schedule the test, and return the function that turns its answers into weights.

        That function raises `NoPatternError` if the answers support none. It must not draw from
        `problem.rng`, which other problems may have used by then.
        """

    def tune(self, problem: Problem) -> Floats:
        return self.begin(problem)()

    def phrases(self, problem: Problem) -> Sequence[Phrase]:
        """Pick the phrases that listeners will hear."""
        return problem.tuning_set.phrases(self.sentences, self.varying, problem.rng)

    def shares(self, listeners: Reliabilities) -> dict[str, float]:
        """Return how much each listener counts: their reliability over the highest one."""
        if not (listeners and self.weigh_listeners):
            return dict.fromkeys(listeners, 1.0)
        highest = max(each.probability for each in listeners.values())
        return {name: each.probability / highest for name, each in listeners.items()}

    def report_trust(self, listeners: Reliabilities, weights: Floats, problem: Problem) -> None:
        """Log each listener's reliability, and the `Trust` in the weights.

        A `Reliability` holds a posterior over a fixed set of plausible utility functions. Trust is
        the posterior mass of those that prefer `weights` to the untuned ones, averaged over the
        listeners in proportion to their reliability.
        """
        space, monitor, rng = problem.space, problem.monitor, np.random.default_rng(0)
        phrases = problem.tuning_set.phrases(_PHRASES_FOR_TRUST, self.varying, rng)
        pair = np.array([[weights, space.centre]])
        gains = np.mean([advantages(phrase, pair, space) for phrase in phrases], axis=(0, 2))
        probabilities = {name: each.probability for name, each in listeners.items()}
        prefers_tuned = [each.posterior @ (gains > 0) for each in listeners.values()]
        trust = float(np.average(prefers_tuned, weights=list(probabilities.values())))
        flagged = [name for name, each in listeners.items() if is_flagged(each)]
        monitor.log({f"reliability/{name}": p for name, p in probabilities.items()})
        monitor.log({"trust": trust, "listeners/flagged": len(flagged)})
        monitor.report(Trust(trust, probabilities, flagged))


class ByPairs(ByEar):
    """A tuner whose listeners choose between two stimuli.

    `begin` calls `phrases` and then `plan`, which a subclass must implement. Once the listeners
    have answered, `pool` combines their tests into one weight vector. While people are answering,
    `spread` gives the result so far, from another thread.
    """

    @abstractmethod
    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> BuildTests:
        """Return the function that builds one listener's tests from their random generator."""

    def pool(self, pairwise_tests: Shares, problem: Problem) -> Floats:
        """Combine the tests into one weight vector: by default, the most typical of their best."""
        best = np.array([test.trace[-1].best for test in pairwise_tests])
        return problem.space.most_typical(best, np.array(list(pairwise_tests.values())))

    def spread(self, pairwise_tests: Shares, problem: Problem) -> list[Interval]:
        """Return each weight's estimate so far, with a 95% interval over the tests."""
        best = np.array([test.trace[-1].best for test in pairwise_tests])
        return [mean_interval(weight) for weight in best.T]

    def begin(self, problem: Problem) -> Callable[[], Floats]:
        phrases = self.phrases(problem)
        begin = self.plan(phrases, problem)
        interim = partial(self._interim_result, replace(problem, monitor=Monitor()))
        sessions = problem.panel.schedule(begin, problem.monitor, problem.space.names, interim)
        return lambda: self._finish(_tests_of(sessions()), phrases, problem)

    def hold_tests(self, phrases: Sequence[Phrase], problem: Problem) -> Tests:
        """Have the listeners take their tests, for studies that draw their own conclusions."""
        return _tests_of(problem.panel.hold(self.plan(phrases, problem)))

    def conclude(self, tests: Tests, listeners: Reliabilities, problem: Problem) -> Floats:
        """Return the weights that the tests support, or raise `NoPatternError`."""
        if not (counted := self._counted(tests, listeners)):
            raise NoPatternError("No listener told any two stimuli apart, so there are no weights.")
        return self.pool(counted, problem)

    def _finish(self, tests: Tests, phrases: Sequence[Phrase], problem: Problem) -> Floats:
        monitor, pool = problem.monitor, problem.panel.listener_pool
        listeners = reliabilities(tests, problem.space)
        if counted := list(self._counted(tests, listeners)):
            monitor.log({"last_informative": fmean(test.last_informative for test in counted)})
            monitor.log({"user_correlation": _listener_correlation(counted)})
        weights = self.conclude(tests, listeners, problem)
        self.report_trust(listeners, weights, problem)
        problem.log_weights(weights, max(len(test.trace) for test in counted) + 1)
        regret = pool.mean_regret(phrases, weights[None]) if pool.regret_is_cheap else None
        if regret is not None:
            monitor.log({"final_regret": regret[0]})
        return weights

    def _interim_result(
        self, problem: Problem, sessions: Sequence[ListenerSession]
    ) -> InterimResult:
        # Copies of the tests, as answers keep coming in.
        tests = {
            session.listener: [test.until(len(test.trace)) for test in session.pairwise_tests]
            for session in sessions
            if session.answers
        }
        listeners = reliabilities(tests, problem.space)
        counted = self._counted(tests, listeners)
        intervals = self.spread(counted, problem) if counted else []
        weights = dict(zip(problem.space.names, intervals, strict=False))
        probabilities = {name: each.probability for name, each in listeners.items()}
        return InterimResult(probabilities, weights, "Weights")

    def _counted(self, tests: Tests, listeners: Reliabilities) -> Shares:
        """Return the tests with any answer that was not a tie."""
        shares = self.shares(listeners)
        return {t: shares[name] for name, own in tests.items() for t in own if t.last_informative}


def reliabilities(tests: Tests, space: Space) -> dict[str, Reliability]:
    """Return each listener's reliability, from their choices in all their tests."""
    return {name: listener_reliability(_choices(own), space) for name, own in tests.items()}


def _tests_of(sessions: Sequence[ListenerSession]) -> Tests:
    """Return the tests of each listener who gave any answer."""
    return {each.listener: each.pairwise_tests for each in sessions if each.answers}


def _choices(tests: Sequence[PairwiseTest]) -> list[Choice]:
    """Return the answers that were not ties."""
    return [Choice.of(match, side) for test in tests for match, side in test.answered if side]


def _listener_correlation(tests: Sequence[PairwiseTest]) -> float:
    """Return the mean correlation of two listeners' best weights in the same test, or NaN."""
    same_test = [(a, b) for a, b in combinations(tests, 2) if a.name == b.name]
    pairs = [(a.trace[-1].best, b.trace[-1].best) for a, b in same_test]
    correlations = [np.corrcoef(a, b)[0, 1] for a, b in pairs if np.ptp(a) and np.ptp(b)]
    return float(np.mean(correlations)) if correlations else np.nan
