"""The `Inventory`: a whole analysed corpus, as flat arrays that unit selection can index.

`loading.load_inventory` builds it, and `units.Units` reads features from it. Things are numbered
through the whole corpus, in the order of the recordings:

- A sentence is an index into `Inventory.utterances`.
- A phone is one occurrence of a phone. Its symbol is its name, as an index into `symbols`.
- Phone p is split at its middle into the half-phones 2p and 2p + 1.
- A row is one 5 ms frame in the matrix `frames`, which stacks all recordings.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from pathlib import Path
from typing import Self

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, Seconds
from ustune.corpus.analysis import ENERGY, HOP, PITCH, VOICED
from ustune.corpus.conditioning import Repair
from ustune.corpus.linguistics import Linguistics
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.sonority import phone_classes
from ustune.corpus.utterance import NOISE, SILENCE, Segment, Skipped, Utterance

PADDING = 2
"""Frames repeated at each end of an utterance, so that deltas never read its neighbour."""
MEASURED_SILENCE: Seconds = 0.04
"""Only this much of a pause, next to the speech, takes part in means and distances."""


@dataclass(frozen=True, eq=False)
class HalfPhones:
    """The times, rows and summed features of half-phones, as arrays of shape (half-phones,)."""

    start: Floats
    """Seconds into the recording, as is `end`."""
    end: Floats
    start_frame: Ints
    """The row of the frame at `start`; likewise `end_frame`."""
    end_frame: Ints
    first_measured: Ints
    """Means and distances use the rows `first_measured:stop_measured`, which are never empty."""
    stop_measured: Ints
    sums: Floats
    """Those rows added up, shaped (half-phones, columns)."""

    @classmethod
    def of(cls, phones: Sequence[Segment], frames: Floats, first_row: int) -> Self:
        """Split the phones of one utterance into halves.

        Args:
            phones: Its phones, in seconds and without gaps.
            frames: Its analysis, shape (frames, columns), without padding.
            first_row: The row of the inventory's matrix at which `frames` start.
        """
        starts, ends = np.array([(phone.start, phone.end) for phone in phones]).T
        middles = (starts + ends) / 2
        start, end = np.ravel([starts, middles], "F"), np.ravel([middles, ends], "F")
        silent = np.array([phone.label == SILENCE for phone in phones])
        measured_start, measured_end = start.copy(), end.copy()
        measured_end[0::2][silent] = np.minimum(middles, starts + MEASURED_SILENCE)[silent]
        measured_start[1::2][silent] = np.maximum(middles, ends - MEASURED_SILENCE)[silent]

        def row(time: Floats) -> Ints:
            # The nudge settles times that fall exactly between two frames.
            return np.minimum(np.floor(time / HOP + 0.5001).astype(np.int64), len(frames) - 1)

        first = row(measured_start)
        stop = np.maximum(row(measured_end), first + 1)
        running = np.cumsum(np.pad(frames, ((1, 0), (0, 0))), axis=0, dtype=np.float64)
        sums = (running[stop] - running[first]).astype(np.float32)
        start_frame, end_frame = first_row + row(start), first_row + row(end)
        return cls(start, end, start_frame, end_frame, first_row + first, first_row + stop, sums)

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """Concatenate the half-phones of several utterances into read-only arrays."""
        columns = [np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)]
        for column in columns:
            column.flags.writeable = False
        return cls(*columns)


@dataclass(frozen=True, eq=False)
class Inventory:
    """The labels and acoustic features of a corpus. It never changes once it is built.

    Arrays named `phone_*` have one entry for each phone of the corpus.
    """

    utterances: tuple[Utterance, ...]
    skipped: tuple[Skipped, ...]
    phoneset: PhoneSet
    triphones: tuple[str, ...]
    """Patterns of three phones whose middle one is not cut, from `corpus.triphones`."""
    frames: Floats
    """Shaped (frames, columns) as `analysis.analyse` gives them; memory-mapped."""
    halves: HalfPhones
    rate: int
    """The most common sample rate, at which sentences are rendered."""
    symbols: tuple[str, ...]
    """The names of the phones, with silence."""
    fingerprint: str
    """A hash that changes with any audio file, utterance name, phone or phone boundary."""
    packed_audio: Sequence[Ints] | None = None
    """In an exported voice, which has no audio files: each sentence's 16-bit samples."""
    repairs: Mapping[Path, Repair] = field(default_factory=dict)
    """What is put right in some of the audio files, whenever they are read."""
    clipped: Collection[Path] = ()
    places_in_word: Bools | None = None
    """Shape (phones, 3), if a front end has read the texts: whether each phone starts a word, ends
    one, and is stressed."""

    @cached_property
    def phone_symbol(self) -> Ints:
        """For each phone of the corpus, its index in `symbols`."""
        index = {symbol: number for number, symbol in enumerate(self.symbols)}
        return np.array([index[p.label] for each in self.utterances for p in each.labels.phones])

    @cached_property
    def phone_is_silent(self) -> Bools:
        is_silent: Bools = self.phone_symbol == self.symbols.index(SILENCE)
        return is_silent

    @cached_property
    def phone_is_noise(self) -> Bools:
        """Pauses that hold a breath, a noise or a word without phones. They are never selected."""
        phones = (phone for each in self.utterances for phone in each.labels.phones)
        return np.array([phone.context == NOISE for phone in phones])

    @cached_property
    def phone_sentence(self) -> Ints:
        return np.repeat(np.arange(len(self.first_phone) - 1), np.diff(self.first_phone))

    @cached_property
    def first_phone(self) -> Ints:
        """Sentence `s` has the phones `first_phone[s]:first_phone[s + 1]`."""
        return np.cumsum([0, *(len(each.labels.phones) for each in self.utterances)])

    def neighbour_symbol(self, phones: Ints, step: int) -> Ints:
        """Return the symbol `step` phones after each phone, or silence beyond its sentence."""
        other = np.clip(phones + step, 0, len(self.phone_symbol) - 1)
        is_own = self.phone_sentence[other] == self.phone_sentence[phones]
        inside = is_own & (other == phones + step)
        return np.where(inside, self.phone_symbol[other], self.symbols.index(SILENCE))

    @cached_property
    def neighbours(self) -> tuple[Ints, Ints]:
        """The symbol before each phone, and the one after it."""
        phones = np.arange(len(self.phone_symbol))
        return self.neighbour_symbol(phones, -1), self.neighbour_symbol(phones, 1)

    @cached_property
    def symbol_distance(self) -> Floats:
        """The share of name and features in which two symbols differ, shape (symbols, symbols)."""
        described = np.array([(symbol, *self.phoneset[symbol]) for symbol in self.symbols])
        distance: Floats = (described[:, None] != described[None]).mean(axis=2)
        return distance

    @cached_property
    def symbol_class(self) -> Ints:
        """Each symbol's `PhoneClass`: whether it is a vowel, a sonorant or an obstruent."""
        halves, symbol, size = self.halves, self.phone_symbol.repeat(2), len(self.symbols)
        frames = np.bincount(symbol, halves.stop_measured - halves.first_measured, size).clip(1)
        means = (np.bincount(symbol, halves.sums[:, n], size) / frames for n in (VOICED, ENERGY))
        return phone_classes([self.phoneset[each] for each in self.symbols], *means)

    @cached_property
    def linguistics(self) -> Linguistics:
        """Each phone's stress, position in its word and phrase, and the like."""
        return Linguistics.of(self.utterances, self.phoneset)

    @cached_property
    def running_pitch(self) -> Floats:
        """Cumulative sums of pitch and voicing, shape (rows + 1, 2), for means over any span."""
        return np.cumsum(np.pad(self.frames[:, [PITCH, VOICED]], ((1, 0), (0, 0))), 0, np.float64)

    @property
    def duration(self) -> Seconds:
        return sum(each.labels.phones[-1].end for each in self.utterances)
