"""The base classes for whoever answers listening tests.

A `User` is an option of the `user` config group: simulated listeners, people in a browser, or the
recorded answers of an earlier run. It holds only settings. For each run it opens a `ListenerPool`,
which does the answering. The run's `Panel` hands that pool *sessions*, each of which is one
listener's way through a test, and which write every answer to the run's journal.

*Regret* measures weights against a simulated listener's true utility function. It is 0 for the
best weights, and 1 on average for random ones.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.settings import Component
from ustune.judges.base import Judge
from ustune.listening.journal import Journal
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.phrase import Phrase
from ustune.statistics.intervals import Interval
from ustune.synthesis.selection.weights import WeightTable

LogProgress = Callable[[Sequence[ListenerSession]], None]
"""Logs the progress of the sessions that have new answers, while a test is still going on."""


class InterimResult(NamedTuple):
    """The result of the answers so far, for the experimenter's page."""

    reliability: Mapping[str, float | None]
    """By listener: the probability that they are not guessing, where it is known."""
    results: Mapping[str, Interval]
    """Weights or differences between systems, by name."""
    title: str


class ListenerPool(ABC):
    """The listeners of one run.

    The panel calls `answer_sessions` whenever tests are waiting, and `close` at the end of the run,
    even one that failed. `metrics` is called after that.
    """

    listeners: tuple[str, ...]
    """Their names."""
    spare_listeners = 0
    """How many of them answer only if others drop out."""
    origin: str
    """`simulated`, `live` or `recorded`, for everything that reports their answers."""
    interim_results: Sequence[Callable[[], InterimResult]] = ()
    """A function for each test that is being held, which the panel sets beforehand."""
    regret_is_cheap = True
    """Whether regret is cheap enough to log after every answer, on the phrases that are heard."""

    @abstractmethod
    def answer_sessions(
        self, sessions: Sequence[ListenerSession], journal: Journal, follow: LogProgress
    ) -> None:
        """Answer the sessions' questions, and return when there will be no more answers.

        Args:
            sessions: One for each test and listener, test by test.
            journal: The run's, for a pool that needs to read it or to end the listening early.
            follow: For a pool that takes long, to call now and then.
        """

    def regret(
        self, listener: str, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        """Return the mean regret over the phrases, or None if the listener's utility is unknown.

        For weights of shape (vectors, sub-costs) it has shape (vectors,), and for a table (1,).
        """
        return None

    def mean_regret(
        self, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        """Return the mean of `regret` over the listeners whose utility is known, if any."""
        regrets = [self.regret(each, phrases, weights) for each in self.listeners]
        known = [each for each in regrets if each is not None]
        return np.mean(known, axis=0) if known else None

    def hidden_weights(self, names: Sequence[str]) -> dict[str, float] | None:
        """Return the mean hidden weights of the careful listeners, by sub-cost. They sum to 1.

        That is None unless the listeners are simulated, and weigh the sub-costs with these `names`.
        """
        return None

    def metrics(self) -> dict[str, float]:
        """Return any numbers that the run should log about the answers."""
        return {}

    def close(self) -> None:
        """Release what the pool holds, and give any last warnings."""


class User(Component):
    """The settings of those who answer.

    `earlier_settings` and `check` are called before any work starts. `listener_pool` is called
    at most once for each panel, when its listeners are first needed.
    """

    options = {
        "simulated": "ustune.listening.users.simulated.Simulated",
        "simulated_judge": "ustune.listening.users.judging.SimulatedJudge",
        "recorded": "ustune.listening.users.recorded.Recorded",
        "crowd": "ustune.listening.web.crowd.Crowd",
        "live": "ustune.listening.web.live.Live",
    }
    is_live: ClassVar[bool] = False
    """Whether people answer as the run goes on, so that their answers must outlast a crash."""
    single_visit: ClassVar[bool] = False
    """Whether they leave after one visit, and so cannot wait for a test that depends on another."""

    @abstractmethod
    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        """Open the listeners of a run. `folder` is the run's, for what must outlast a crash."""

    def earlier_settings(self) -> Mapping[str, Any]:
        """Return the config sections under which these users answered, if they already have."""
        return {}

    def with_judge(self, judge: Judge) -> Self:
        """Return the users, given the run's judge. One who goes by a judge may take it."""
        return self

    def within(self, child: str) -> Self:
        """Return the users for the run called `child`, in a study of several runs."""
        return self

    def check(self) -> None:
        """Raise `UstuneError` before any work starts if these users cannot answer."""
