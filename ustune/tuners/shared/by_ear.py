"""What the tuners that ask listeners share."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import combinations
from statistics import fmean

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.listening.dialogue import Contest
from ustune.listening.panel import Begin
from ustune.stimuli.phrase import Phrase
from ustune.tuners.base import Problem, Tuner


class NoPatternError(UstuneError):
    """The answers support no weights. They are kept, and none are invented."""


class ByEar(Tuner):
    asks_listeners = True

    comparisons: int = Field(45, ge=1, le=1000)
    """The most answers that a listener gives in one test."""
    sentences: int = Field(1, ge=1, le=100)
    """How many phrases are heard."""
    varying: int = Field(6, ge=1)
    """The most units that vary in a phrase. The others stay as recorded."""

    def phrases(self, problem: Problem) -> Sequence[Phrase]:
        return problem.scope.phrases(self.sentences, self.varying, problem.rng)


class ByPairs(ByEar):
    """A method in which listeners choose between two stimuli."""

    @abstractmethod
    def plan(self, phrases: Sequence[Phrase], problem: Problem) -> Begin:
        """How each listener's tests are set up."""

    def conclude(self, contests: Sequence[Contest], problem: Problem) -> Floats:
        """The weights that all listeners' tests come to."""
        return problem.space.most_typical(
            np.array([contest.trace[-1].best for contest in contests])
        )

    def tune(self, problem: Problem) -> Floats:
        phrases, monitor = self.phrases(problem), problem.monitor
        sittings = problem.panel.hold(self.plan(phrases, problem), monitor, problem.space.names)
        tests = [each for sitting in sittings for each in sitting.dialogues]
        contests = [each for each in tests if isinstance(each, Contest) and each.last_informative]
        if not contests:
            raise NoPatternError("No listener told any two stimuli apart, so there are no weights.")
        monitor.log({"last_informative": fmean(each.last_informative for each in contests)})
        monitor.log({"user_correlation": _correlation(contests)})
        weights = self.conclude(contests, problem)
        problem.log_weights(weights, max(len(contest.trace) for contest in contests) + 1)
        regrets = [
            problem.panel.audience.regret(s.listener, phrases, weights[None]) for s in sittings
        ]
        if known := [regret[0] for regret in regrets if regret is not None]:
            monitor.log({"final_regret": np.mean(known)})
        return weights


def _correlation(contests: Sequence[Contest]) -> float:
    """The mean correlation of two listeners' best weights for the same phrase, or NaN."""
    rivals = [(a, b) for a, b in combinations(contests, 2) if a.name == b.name]
    pairs = [(a.trace[-1].best, b.trace[-1].best) for a, b in rivals]
    found = [np.corrcoef(a, b)[0, 1] for a, b in pairs if np.ptp(a) and np.ptp(b)]
    return float(np.mean(found)) if found else np.nan
