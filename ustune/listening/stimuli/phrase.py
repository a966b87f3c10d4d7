"""What listeners hear: a phrase, spoken in several ways."""

import hashlib
import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Seconds
from ustune.base.errors import UstuneError
from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.waveform.low_anchor import low_anchor


class Token(NamedTuple):
    """A word that is heard."""

    text: str
    varies: bool = False


@dataclass(frozen=True, eq=False)
class Selection:
    """P ways to speak T targets."""

    targets: Units
    units: Units
    """Shape (P, T)."""
    judged: Bools
    """Shape (T,): the positions whose unit, or whose join from the left, can differ."""
    known: Mapping[CostFunction, Floats] = field(default_factory=dict)
    """Sub-costs that a lattice has already given."""

    def subcosts(self, cost: CostFunction) -> Floats:
        """Shape (P, judged positions, sub-costs)."""
        if cost in self.known:
            return self.known[cost]
        positions = np.flatnonzero(self.judged)
        units = self.units[:, positions]
        joins = cost.join_costs(self.units[:, positions - 1], units) * (positions > 0)[:, None]
        return np.concatenate([cost.target_costs(self.targets[positions], units), joins], axis=-1)

    def distances(self) -> Floats:
        """From the recording, (P, judged positions, 3): MCD in dB, F0 in cents, duration in ms."""
        from ustune.corpus.warping import frame_distances

        units = self.units[:, self.judged]
        targets = self.targets[self.judged].within(units.inventory)
        by_position = Units(units.inventory, units.first.T.copy(), units.stop.T.copy())
        distortion, pitch = frame_distances(targets, by_position, np.full(len(targets), len(units)))
        first, stop = targets.measured_rows
        pitch_error = np.sqrt(pitch.T / np.maximum((stop - first) * targets.voicing, 1))
        duration_error = 1000 * np.abs(units.duration - targets.duration)
        return np.stack([distortion.T, pitch_error, duration_error], axis=-1)

    @cached_property
    def keys(self) -> list[str]:
        """Equal keys mean the same units for the same targets, and so the same sound."""
        start = self.targets.first.astype("<i8").tobytes()
        return [digest(start + row.astype("<i8").tobytes()) for row in self.units.first]


def digest(content: bytes) -> str:
    # The letter keeps a spreadsheet from reading a key as a number.
    return "s" + hashlib.blake2b(content, digest_size=6).hexdigest()


@dataclass(frozen=True, eq=False)
class Stimulus:
    key: str
    sound: Callable[[], Waveform]
    selection: Selection | None = None
    """One row. None where the engine hides its units."""
    facts: Mapping[str, object] = field(default_factory=dict)
    """For the journal: its weights or its system, and its mean sub-costs."""

    @property
    def record(self) -> dict[str, Any]:
        return {"key": self.key, **self.facts}


class Phrase(ABC):
    """Something to say, which weights turn into stimuli."""

    name: str
    tokens: tuple[Token, ...]
    has_recording = True
    varies_in_part = False
    """Whether all its stimuli begin and end alike."""
    shows_units = False
    """Whether its stimuli come with their selections."""

    @abstractmethod
    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]: ...

    @abstractmethod
    def recording(self) -> Waveform | None: ...

    def low_anchor(
        self,
        stimulus: Stimulus,
        phones: range | None = None,
        span: tuple[Seconds, Seconds] = (0, math.inf),
    ) -> Stimulus:
        """For a check. `phones` are those of the span, where only a part is to be ruined."""
        facts = {**stimulus.facts, "ruined": [phones.start, phones.stop] if phones else []}
        key = digest(f"ruined {stimulus.key} {span}".encode())
        return Stimulus(key, lambda: low_anchor(stimulus.sound(), *span), facts=facts)

    def as_recorded(self) -> Stimulus:
        if (sound := self.recording()) is None:
            raise UstuneError(f"task.test: this test needs a recording of {self.name}.")
        return Stimulus(digest(self.name.encode()), lambda: sound)
