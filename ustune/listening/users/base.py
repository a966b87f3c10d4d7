"""What every kind of user provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.settings import Component
from ustune.base.statistics.intervals import Interval
from ustune.listening.journal import Journal
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.weights import WeightTable

Follow = Callable[[Sequence[ListenerSession]], None]
"""Logs the curves of sittings that have moved on, while they may move further."""


class InterimResult(NamedTuple):
    """What the answers so far come to."""

    reliability: Mapping[str, float | None]
    results: Mapping[str, Interval]
    title: str


class ListenerPool(ABC):
    """The listeners of one run."""

    listeners: tuple[str, ...]
    origin: str
    """`simulated`, `live` or `recorded`, for everything that reports their answers."""
    interim_results: Sequence[Callable[[], InterimResult]] = ()
    """For each test that is being held, should anyone be watching."""
    regret_is_cheap = True
    """Whether it is worth finding for the phrases that are heard, too."""

    @abstractmethod
    def attend(self, sessions: Sequence[ListenerSession], journal: Journal, follow: Follow) -> None:
        """Answer the sittings' questions, and return when there will be no more answers."""

    def regret(
        self, listener: str, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        """For (P, n) weights or one table of them, if the listener's true taste is known."""
        return None

    def mean_regret(
        self, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        """Over the listeners whose taste is known."""
        regrets = [self.regret(each, phrases, weights) for each in self.listeners]
        known = [each for each in regrets if each is not None]
        return np.mean(known, axis=0) if known else None

    def metrics(self) -> dict[str, float]:
        return {}

    def close(self) -> None:
        """The run is over."""


class User(Component):
    options = {
        "simulated": "ustune.listening.users.simulated.Simulated",
        "simulated_judge": "ustune.listening.users.judging.SimulatedJudge",
        "recorded": "ustune.listening.users.recorded.Recorded",
        "crowd": "ustune.listening.web.crowd.Crowd",
        "live": "ustune.listening.web.live.Live",
    }
    is_live: ClassVar[bool] = False
    comes_once: ClassVar[bool] = False
    """Whether they leave after one visit, and so cannot wait for a test that depends on another."""

    @abstractmethod
    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        """`folder` is the run's, for what must outlast a crash."""

    def earlier_settings(self) -> Mapping[str, Any]:
        """The sections of the config under which these users answered, if they already have."""
        return {}

    def within(self, child: str) -> Self:
        """The users of one run of a study."""
        return self

    def check(self) -> None:
        """Raise `UstuneError` before any work starts if these users cannot answer."""
