"""Phrases and stimuli: what a listening test plays, whichever engine synthesizes it.

A *phrase* is something to say, a sentence or a part of one. A *stimulus* is one way of saying it,
such as the one that some cost-function weights select. Tuners and listening tests build their
questions from these. People hear a stimulus's sound, while simulated listeners go by its
`Selection`, the units that it is made of.

In shapes, P is the number of versions of a phrase, and T its number of target positions.
"""

import hashlib
import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Seconds
from ustune.base.errors import UstuneError
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import speech_level
from ustune.corpus.units import Units
from ustune.synthesis.selection.cost import CostFunction

Span = tuple[Seconds, Seconds]
"""A start and an end within a sound."""
_NOISE_BURST: Seconds = 0.06


class Token(NamedTuple):
    """A word that the listener's page shows, underlined if it `varies` between the stimuli."""

    text: str
    varies: bool = False


@dataclass(frozen=True, eq=False)
class Selection:
    """The corpus units of P versions of one phrase."""

    targets: Units
    """What is to be said, shape (T,)."""
    units: Units
    """The selected units, shape (P, T)."""
    judged: Bools
    """The positions whose unit, or whose join from the left, can differ. Shape (T,)."""
    known: Mapping[CostFunction, Floats] = field(default_factory=dict)
    """What `subcosts` returns, for the cost functions whose values the search already had."""

    def subcosts(self, cost: CostFunction) -> Floats:
        """Return the unweighted sub-costs of `cost`, shape (P, judged positions, sub-costs).

        The target sub-costs come first. The join sub-costs are those of the join from the left, and
        0 at the start of the phrase.
        """
        if cost in self.known:
            return self.known[cost]
        positions = np.flatnonzero(self.judged)
        units = self.units[:, positions]
        joins = cost.join_costs(self.units[:, positions - 1], units) * (positions > 0)[:, None]
        return np.concatenate([cost.target_costs(self.targets[positions], units), joins], axis=-1)

    def distances(self) -> Floats:
        """Return how far each selected unit is from the recording of its target.

        Returns:
            Shape (P, judged positions, 3): the mel-cepstral distortion in dB, the RMS error of F0
            in cents, and the absolute error of duration in ms.
        """
        from ustune.corpus.dtw import frame_distances

        units = self.units[:, self.judged]
        targets = self.targets[self.judged].within(units.inventory)
        by_position = Units(units.inventory, units.first.T.copy(), units.stop.T.copy())
        distortion, pitch = frame_distances(targets, by_position, np.full(len(targets), len(units)))
        first, stop = targets.measured_rows
        pitch_error = np.sqrt(pitch.T / np.maximum((stop - first) * targets.voicing, 1))
        duration_error = 1000 * np.abs(units.duration - targets.duration)
        return np.stack([distortion.T, pitch_error, duration_error], axis=-1)


def digest(content: bytes) -> str:
    """Return a short hash as a stimulus's key. Its `s` keeps spreadsheets from reading a number."""
    return "s" + hashlib.blake2b(content, digest_size=6).hexdigest()


@dataclass(frozen=True, eq=False)
class Stimulus:
    """One version of a phrase, as it is put before a listener."""

    key: str
    """Identifies the sound, so that stored answers can be matched with it in a later run."""
    sound: Callable[[], Waveform]
    """Synthesizes the sound, which most simulated listeners never need."""
    selection: Selection | None = None
    """Its units, with P = 1. None where the engine hides them."""
    facts: Mapping[str, object] = field(default_factory=dict)
    """What is stored with an answer: its `weights` or its `system`, and its mean `subcosts`."""

    @property
    def record(self) -> dict[str, Any]:
        """The stimulus as the journal of answers stores it."""
        return {"key": self.key, **self.facts}


class Phrase(ABC):
    """Something to say, which weights turn into stimuli.

    Each engine has a subclass. It sets `name` and `tokens`, and implements `stimuli` and
    `recording`. A tuner calls `stimuli` with the two weight vectors of each comparison. A listening
    test calls `as_recorded` and `low_anchor` for its checks, the questions with a known answer.
    """

    name: str
    """What the journal of answers calls it."""
    tokens: tuple[Token, ...]
    """Its words; none if they are unknown."""
    has_recording = True
    varies_in_part = False
    """Whether all its stimuli begin and end alike."""
    exposes_units = False
    """Whether its stimuli come with their selections."""

    @abstractmethod
    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        """Return a stimulus for each weight vector. The same weights must give the same key."""

    @abstractmethod
    def recording(self) -> Waveform | None:
        """Return the phrase in natural speech, or None unless it `has_recording`."""

    def low_anchor(
        self, stimulus: Stimulus, phones: range | None = None, span: Span = (0, math.inf)
    ) -> Stimulus:
        """Return a version of `stimulus` that anyone who is listening can tell is bad.

        Args:
            stimulus: A stimulus of this phrase.
            phones: The phones to degrade, counted from the start of the phrase; by default all.
            span: When those phones are heard in the stimulus.
        """
        # Stored journals mark a low anchor as "ruined", in its facts and in its key.
        facts = {**stimulus.facts, "ruined": [phones.start, phones.stop] if phones else []}
        key = digest(f"ruined {stimulus.key} {span}".encode())
        return Stimulus(key, lambda: _with_noise_bursts(stimulus.sound(), *span), facts=facts)

    def as_recorded(self) -> Stimulus:
        """Return the natural recording as a stimulus, or raise `UstuneError` if there is none."""
        if (sound := self.recording()) is None:
            raise UstuneError(f"task.test: this test needs a recording of {self.name}.")
        return Stimulus(digest(self.name.encode()), lambda: sound)


def _with_noise_bursts(sound: Waveform, start: Seconds, end: Seconds) -> Waveform:
    """Between `start` and `end`, alternate the speech with bursts of equally loud white noise."""
    times = np.arange(len(sound.samples)) / sound.rate
    noise = np.random.default_rng(0).normal(0, 10 ** (speech_level(sound) / 20), len(times))
    is_noise = (start <= times) & (times < end) & ((times - start) // _NOISE_BURST % 2 == 0)
    return Waveform(np.where(is_noise, noise, sound.samples).astype(np.float32), sound.rate)
