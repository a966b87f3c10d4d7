"""Units and their features.

A unit is a run of half-phones: two for a diphone, four for a triphone, one where selection has
backed off. `Units` holds any array of them, and every feature comes in that array's shape, so a
sub-cost is one line of NumPy whatever it is asked to compare.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.corpus.analysis import ENERGY, FIRST_MFCC, PITCH, VOICED
from ustune.corpus.inventory import Inventory

DIPHONE, TRIPHONE = 2, 4
"""Lengths in half-phones."""

UnitType = tuple[str, ...]
"""The phones that a unit touches."""


def type_name(unit_type: UnitType) -> str:
    return "-".join(unit_type)


@dataclass(frozen=True, eq=False)
class Frames:
    """The signal at some instants, such as the cut at the start or end of each unit."""

    inventory: Inventory
    rows: Ints

    @property
    def pitch(self) -> Floats:
        """In cents, interpolated where unvoiced."""
        return self._values[..., PITCH]

    @property
    def voiced(self) -> Bools:
        return self._values[..., VOICED] > 0

    @property
    def energy(self) -> Floats:
        """In dB."""
        return self._values[..., ENERGY]

    @property
    def mfcc(self) -> Floats:
        """With a last axis of 12, as has `delta`."""
        return self._values[..., FIRST_MFCC:]

    @property
    def delta(self) -> Floats:
        """The slope of the MFCC per frame, by regression over five frames."""
        near = self.shifted(1).mfcc - self.shifted(-1).mfcc
        far = self.shifted(2).mfcc - self.shifted(-2).mfcc
        return (near + 2 * far) / 10

    def shifted(self, frames: int) -> "Frames":
        return Frames(self.inventory, self.rows + frames)

    @cached_property
    def _values(self) -> Floats:
        return self.inventory.frames.take(self.rows, axis=0)


@dataclass(frozen=True, eq=False)
class Units:
    """An array of units: each covers the half-phones `first:stop` of the inventory."""

    inventory: Inventory
    first: Ints
    stop: Ints

    def __getitem__(self, index: Any) -> "Units":
        return Units(self.inventory, self.first[index], self.stop[index])

    def __len__(self) -> int:
        return len(self.first)

    @staticmethod
    def concatenate(parts: Sequence["Units"]) -> "Units":
        first = np.concatenate([part.first for part in parts])
        return Units(parts[0].inventory, first, np.concatenate([part.stop for part in parts]))

    def within(self, inventory: Inventory) -> "Units":
        """The same phones in an inventory that differs only in its prosody."""
        return self if inventory is self.inventory else Units(inventory, self.first, self.stop)

    @property
    def first_phone(self) -> Ints:
        return self.first // 2

    @property
    def last_phone(self) -> Ints:
        return (self.stop - 1) // 2

    @property
    def sentence(self) -> Ints:
        return self.inventory.phone_sentence[self.first_phone]

    @cached_property
    def types(self) -> list[UnitType]:
        """For a one-dimensional array of units."""
        names = np.array(self.inventory.symbols, dtype=object)
        symbol = self.inventory.phone_symbol
        spans = zip(self.first_phone.tolist(), self.last_phone.tolist(), strict=True)
        return [tuple(names[symbol[first : last + 1]]) for first, last in spans]

    @property
    def start(self) -> Frames:
        return Frames(self.inventory, self.inventory.halves.start_frame[self.first])

    @property
    def end(self) -> Frames:
        return Frames(self.inventory, self.inventory.halves.end_frame[self.stop - 1])

    @property
    def measured_rows(self) -> tuple[Ints, Ints]:
        """The first and the stop row of the frames that describe each unit."""
        halves = self.inventory.halves
        return halves.first_measured[self.first], halves.stop_measured[self.stop - 1]

    @property
    def pitch(self) -> Floats:
        """The mean, in cents."""
        return self._means[..., PITCH]

    @property
    def voicing(self) -> Floats:
        """The share of frames that are voiced."""
        return self._means[..., VOICED]

    @property
    def energy(self) -> Floats:
        """The mean, in dB."""
        return self._means[..., ENERGY]

    @property
    def mfcc(self) -> Floats:
        """The mean, with a last axis of 12."""
        return self._means[..., FIRST_MFCC:]

    @property
    def left_duration(self) -> Floats:
        """Seconds of speech in the unit's first half. A pause counts as none."""
        return self._speech_duration(self.first, self._middle)

    @property
    def right_duration(self) -> Floats:
        return self._speech_duration(self._middle, self.stop)

    @property
    def duration(self) -> Floats:
        return self._speech_duration(self.first, self.stop)

    def contour(self, portions: int) -> tuple[Floats, Floats]:
        """The mean pitch and the voiced share in equal portions, which are the last axis."""
        first, stop = (rows[..., None] for rows in self.measured_rows)
        edges = first + (stop - first) * np.arange(portions + 1) // portions
        starts, stops = edges[..., :-1], np.maximum(edges[..., 1:], edges[..., :-1] + 1)
        running = self.inventory.running_pitch
        means = (running.take(stops, 0) - running.take(starts, 0)) / (stops - starts)[..., None]
        return means[..., 0], means[..., 1]

    def precedes(self, following: "Units") -> Bools:
        """Where the two were recorded one straight after the other."""
        adjacent: Bools = (self.stop == following.first) & (self.sentence == following.sentence)
        return adjacent

    @property
    def _middle(self) -> Ints:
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
        halves = self.inventory.halves
        sums = np.zeros((*self.first.shape, halves.sums.shape[1]), np.float32)
        counts = np.zeros(self.first.shape, np.float32)
        for half, inside in _each_half(self.first, self.stop):
            sums += inside[..., None] * halves.sums.take(half, axis=0)
            counts += inside * (halves.stop_measured[half] - halves.first_measured[half])
        return sums / counts[..., None]


def _each_half(first: Ints, stop: Ints) -> list[tuple[Ints, Bools]]:
    """For each offset into the units: a valid half-phone index, and whether the unit holds it."""
    offsets = range(int((stop - first).max(initial=0)))
    return [(np.minimum(first + offset, stop - 1), first + offset < stop) for offset in offsets]


def cut_into_units(inventory: Inventory) -> Units:
    """The whole corpus as diphones and triphones, in order."""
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
    matches = np.zeros(len(phones), bool)
    for pattern in inventory.triphones:
        fits = np.ones(len(phones), bool)
        for step, wanted in enumerate(pattern.split(), start=-1):
            is_wanted = [wanted in ("*", s, *inventory.phoneset[s]) for s in inventory.symbols]
            fits &= np.array(is_wanted)[inventory.neighbour_symbol(phones, step)]
        matches |= fits
    return matches
