"""The units of unit selection, and the features that sub-costs compare.

A unit is a run of consecutive half-phones of the analysed corpus, the `Inventory`: two for a
diphone, four for a triphone, one where selection has backed off. Phone p of the corpus has the
half-phones 2p and 2p + 1, so a diphone starts at an odd index.

`Units` holds an array of units of any shape, and every feature comes in that shape. A sub-cost (one
term of the target or join cost) is therefore one line of NumPy, whether it compares two units or
whole lattices. `cut_into_units` gives all the units of a corpus.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.corpus.analysis import ENERGY, FIRST_MFCC, PITCH, VOICED
from ustune.corpus.inventory import Inventory

DIPHONE, TRIPHONE = 2, 4
"""Lengths in half-phones."""

UnitType = tuple[str, ...]
"""The names of the phones that a unit touches, such as ("k", "a")."""


def type_name(unit_type: UnitType) -> str:
    """Return a unit type as files and reports write it, such as `k-a`."""
    return "-".join(unit_type)


@dataclass(frozen=True, eq=False)
class Frames:
    """An array of analysis frames, such as those at the start or the end of some units.

    Frames lie 5 ms apart. Each feature has the shape of `rows`, and `mfcc` and `delta` add a last
    axis of 12.

    Attributes:
        inventory: The analysed corpus.
        rows: Row numbers in `inventory.frames`, of any shape.

    Examples:
        Given the `units` of a corpus, the spectral distance across a join of two of them:

        >>> import numpy as np
        >>> left, right = units[3:4].end, units[9:10].start
        >>> left.pitch.shape, left.mfcc.shape
        ((1,), (1, 12))
        >>> bool(np.linalg.norm(left.mfcc - right.mfcc) > 0)
        True
    """

    inventory: Inventory
    rows: Ints

    @property
    def pitch(self) -> Floats:
        """F0 in cents above 1 Hz, interpolated where the frame is unvoiced."""
        return self._values[..., PITCH]

    @property
    def voiced(self) -> Bools:
        return self._values[..., VOICED] > 0

    @property
    def energy(self) -> Floats:
        """The energy in dB of full scale."""
        return self._values[..., ENERGY]

    @property
    def mfcc(self) -> Floats:
        """MFCC 1 to 12, scaled so that Euclidean distance is mel-cepstral distortion in dB."""
        return self._values[..., FIRST_MFCC:]

    @property
    def delta(self) -> Floats:
        """The slope of the MFCC per frame, by regression over five frames."""
        near = self.shifted(1).mfcc - self.shifted(-1).mfcc
        far = self.shifted(2).mfcc - self.shifted(-2).mfcc
        return (near + 2 * far) / 10

    def shifted(self, frames: int) -> "Frames":
        """Return the frames that many steps later. Up to 2 either way is always safe."""
        return Frames(self.inventory, self.rows + frames)

    @cached_property
    def _values(self) -> Floats:
        return self.inventory.frames.take(self.rows, axis=0)


@dataclass(frozen=True, eq=False)
class Units:
    """An array of units of one corpus, with their acoustic features.

    It is indexed like a NumPy array. Each feature has the shape of the array, and `mfcc` adds a
    last axis of 12. Means cover the unit's frames, but only the 40 ms of a pause that lie next to
    the speech. Targets are `Units` too, so a target and a candidate have the same features.

    Attributes:
        inventory: The analysed corpus.
        first: The index of each unit's first half-phone.
        stop: The index after its last one, in the same shape.

    Examples:
        Given the `units` of a corpus, compare two targets with three candidates by broadcasting:

        >>> targets, candidates = units[:2, None], units[None, 10:13]
        >>> abs(targets.pitch - candidates.pitch).shape
        (2, 3)
        >>> units[:2].precedes(units[1:3]).tolist()
        [True, True]
    """

    inventory: Inventory
    first: Ints
    stop: Ints

    def __getitem__(self, index: Any) -> "Units":
        return Units(self.inventory, self.first[index], self.stop[index])

    def __len__(self) -> int:
        return len(self.first)

    @staticmethod
    def concatenate(parts: Sequence["Units"]) -> "Units":
        """Join arrays of units of one inventory along their first axis."""
        first = np.concatenate([part.first for part in parts])
        return Units(parts[0].inventory, first, np.concatenate([part.stop for part in parts]))

    def within(self, inventory: Inventory) -> "Units":
        """Return the same units in another inventory, which has the same phones.

        The two may differ in prosody, as when one holds recorded values and the other predicted
        ones.
        """
        return self if inventory is self.inventory else Units(inventory, self.first, self.stop)

    @property
    def first_phone(self) -> Ints:
        """The index in the corpus of the phone in which each unit starts."""
        return self.first // 2

    @property
    def last_phone(self) -> Ints:
        """The index in the corpus of the phone in which each unit ends."""
        return (self.stop - 1) // 2

    @property
    def sentence(self) -> Ints:
        """The index in `inventory.utterances` of each unit's recording."""
        return self.inventory.phone_sentence[self.first_phone]

    @cached_property
    def types(self) -> list[UnitType]:
        """The phone names of each unit. The array must be one-dimensional."""
        names = np.array(self.inventory.symbols, dtype=object)
        lengths = self.last_phone + 1 - self.first_phone
        phones = self.first_phone[:, None] + np.arange(lengths.max(initial=0))
        rows = names[self.inventory.phone_symbol.take(phones, mode="clip")].tolist()
        return [tuple(row[:length]) for row, length in zip(rows, lengths.tolist(), strict=True)]

    @property
    def start(self) -> Frames:
        """The frame at the cut where each unit starts."""
        return Frames(self.inventory, self.inventory.halves.start_frame[self.first])

    @property
    def end(self) -> Frames:
        """The frame at the cut where each unit ends."""
        return Frames(self.inventory, self.inventory.halves.end_frame[self.stop - 1])

    @property
    def measured_rows(self) -> tuple[Ints, Ints]:
        """The range `first:stop` of rows in `inventory.frames` that each unit's means cover."""
        halves = self.inventory.halves
        return halves.first_measured[self.first], halves.stop_measured[self.stop - 1]

    @property
    def pitch(self) -> Floats:
        """The mean F0, in cents above 1 Hz."""
        return self._means[..., PITCH]

    @property
    def voicing(self) -> Floats:
        """The share of frames that are voiced."""
        return self._means[..., VOICED]

    @property
    def energy(self) -> Floats:
        """The mean energy, in dB of full scale."""
        return self._means[..., ENERGY]

    @property
    def mfcc(self) -> Floats:
        """The mean MFCC, with a last axis of 12."""
        return self._means[..., FIRST_MFCC:]

    @property
    def left_duration(self) -> Floats:
        """Seconds of speech in the unit's first half. A pause counts as none."""
        return self._speech_duration(self.first, self._middle)

    @property
    def right_duration(self) -> Floats:
        """Seconds of speech in the unit's second half."""
        return self._speech_duration(self._middle, self.stop)

    @property
    def duration(self) -> Floats:
        """Seconds of speech in the whole unit."""
        return self._speech_duration(self.first, self.stop)

    def contour(self, portions: int) -> tuple[Floats, Floats]:
        """Split each unit into equal portions, and return each one's mean F0 and voicing.

        Returns:
            F0 in cents, and the share of voiced frames. Both add a last axis of `portions`.
        """
        first, stop = (rows[..., None] for rows in self.measured_rows)
        edges = first + (stop - first) * np.arange(portions + 1) // portions
        starts, stops = edges[..., :-1], np.maximum(edges[..., 1:], edges[..., :-1] + 1)
        running = self.inventory.running_pitch
        means = (running.take(stops, 0) - running.take(starts, 0)) / (stops - starts)[..., None]
        return means[..., 0], means[..., 1]

    def precedes(self, following: "Units") -> Bools:
        """Return where `following` was recorded straight after these units: a natural join."""
        adjacent: Bools = (self.stop == following.first) & (self.sentence == following.sentence)
        return adjacent

    def phrases(self, fewest: int) -> list["Units"]:
        """Cut a sentence's units at each pause that leaves `fewest` of them on either side."""
        cuts = [0]
        for pause in np.flatnonzero(self.inventory.phone_is_silent[self.first_phone]):
            if min(pause - cuts[-1], len(self) - pause) >= fewest:
                cuts.append(int(pause))
        return [self[first:stop] for first, stop in pairwise([*cuts, len(self)])]

    @property
    def _middle(self) -> Ints:
        """The half-phone at which each unit's second half starts."""
        # A lone half-phone keeps the side that it has in a diphone.
        middle: Ints = self.first + (self.stop - self.first + self.first % 2) // 2
        return middle

    def _speech_duration(self, first: Ints, stop: Ints) -> Floats:
        halves, total = self.inventory.halves, np.zeros(first.shape)
        for half, inside in _each_half(first, stop):
            spoken = inside & ~self.inventory.phone_is_silent[half // 2]
            total += spoken * (halves.end[half] - halves.start[half])
        return total

    @cached_property
    def _means(self) -> Floats:
        """The mean of each column of `inventory.frames`, as a last axis."""
        halves = self.inventory.halves
        sums = np.zeros((*self.first.shape, halves.sums.shape[1]), np.float32)
        counts = np.zeros(self.first.shape, np.float32)
        for half, inside in _each_half(self.first, self.stop):
            sums += inside[..., None] * halves.sums.take(half, axis=0)
            counts += inside * (halves.stop_measured[half] - halves.first_measured[half])
        return sums / counts[..., None]


def _each_half(first: Ints, stop: Ints) -> list[tuple[Ints, Bools]]:
    """Step through the half-phones of units of unequal lengths.

    Returns:
        For each offset from the units' starts: a valid half-phone index for every unit, and whether
        the unit is that long.
    """
    offsets = range(int((stop - first).max(initial=0)))
    return [(np.minimum(first + offset, stop - 1), first + offset < stop) for offset in offsets]


def cut_into_units(inventory: Inventory) -> Units:
    """Cut the whole corpus into diphones and triphones, in the order of the recordings.

    Every phone is cut at its middle, except one that is the centre of a pattern in
    `inventory.triphones`. Pauses, and the first and last phone of a sentence, are always cut.
    """
    phones = np.arange(len(inventory.phone_symbol))
    is_first = np.isin(phones, inventory.first_phone)
    is_last = np.isin(phones + 1, inventory.first_phone)
    at_an_edge = is_first | is_last | inventory.phone_is_silent
    uncut = _matches_a_triphone(inventory, phones) & ~at_an_edge
    uncut[1:] &= ~uncut[:-1].copy()  # of two in a row the second is cut, so no unit grows longer
    cuts = phones[~uncut]
    inside = ~is_last[cuts[:-1]]
    return Units(inventory, 2 * cuts[:-1][inside] + 1, 2 * cuts[1:][inside] + 1)


def _matches_a_triphone(inventory: Inventory, phones: Ints) -> Bools:
    """Return which phones are the centre of a pattern such as `* semivowel vowel`."""
    matches = np.zeros(len(phones), bool)
    for pattern in inventory.triphones:
        fits = np.ones(len(phones), bool)
        for step, wanted in enumerate(pattern.split(), start=-1):
            is_wanted = [wanted in ("*", s, *inventory.phoneset[s]) for s in inventory.symbols]
            fits &= np.array(is_wanted)[inventory.neighbour_symbol(phones, step)]
        matches |= fits
    return matches
