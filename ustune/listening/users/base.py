"""What every kind of user provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import ClassVar, Self

from ustune.base.arrays import Floats
from ustune.base.settings import Component
from ustune.listening.journal import Journal
from ustune.listening.sitting import Sitting
from ustune.stimuli.phrase import Phrase

Follow = Callable[[Sequence[Sitting]], Callable[[], None]]
"""Reads the curves of sittings that have moved on, and returns a function that logs them."""


class Audience(ABC):
    """The listeners of one run."""

    listeners: tuple[str, ...]
    origin: str
    """`simulated`, `live` or `recorded`, for everything that reports their answers."""

    @abstractmethod
    def attend(self, sittings: Sequence[Sitting], journal: Journal, follow: Follow) -> None:
        """Answer the sittings' questions, and return when there will be no more answers."""

    def regret(self, listener: str, phrases: Sequence[Phrase], weights: Floats) -> Floats | None:
        """For (P, n) weights, if the listener's true taste is known."""
        return None

    def metrics(self) -> dict[str, float]:
        return {}

    def close(self) -> None:
        """The run is over."""


class User(Component):
    options = {
        "simulated": "ustune.listening.users.simulated.Simulated",
        "recorded": "ustune.listening.users.recorded.Recorded",
        "live": "ustune.room.live.Live",
    }
    is_live: ClassVar[bool] = False

    @abstractmethod
    def audience(self, seed: int, folder: Path | None) -> Audience:
        """`folder` is the run's, for what must outlast a crash."""

    def within(self, child: str) -> Self:
        """The users of one run of a study."""
        return self

    def check(self) -> None:
        """Raise `UstuneError` before any work starts if these users cannot answer."""
