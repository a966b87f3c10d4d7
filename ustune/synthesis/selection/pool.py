"""The units that may be selected, and the candidates they offer for a sentence."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import pairwise

import numpy as np

from ustune.base.arrays import Bools, Ints
from ustune.base.errors import UstuneError
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import DIPHONE, TRIPHONE, Units, UnitType
from ustune.synthesis.selection.target import Target

CandidateFilter = Callable[[Units, Units], Bools]

MAX_INSTANCES = 4096
"""Preselection looks at no more instances of one type, evenly spread over the corpus."""


class BackOff(IntEnum):
    """What a position stands for, where the pool lacked the unit that the sentence asked for."""

    NONE = 0
    DIPHONE = 1
    HALF_PHONE = 2
    SIMILAR_PHONE = 3


@dataclass(frozen=True, eq=False)
class Candidates:
    """Up to K candidates for each of T positions."""

    target: Target
    """T units."""
    units: Units
    """Shape (T, K). Beyond a position's count, its first candidate is repeated."""
    counts: Ints
    back_off: Ints

    @staticmethod
    def of(
        target: Target, corpus: Inventory, starts: list[Ints], back_off: Ints, width: int
    ) -> "Candidates":
        """From each position's candidates, given by their first half-phones."""
        counts = np.array([len(row) for row in starts])
        first = np.empty((len(starts), width), np.int64)
        for padded, row in zip(first, starts, strict=True):
            padded[: len(row)], padded[len(row) :] = row, row[0]
        stop = first + (target.units.stop - target.units.first)[:, None]
        return Candidates(target, Units(corpus, first, stop), counts, back_off)


class Pool:
    """The speech of some sentences, indexed by its phones."""

    def __init__(
        self, corpus_units: Units, sentences: Collection[int], blocked: Bools | None = None
    ) -> None:
        """`blocked` marks half-phones that no candidate may hold."""
        self.inventory = corpus_units.inventory
        self.units = corpus_units[np.isin(corpus_units.sentence, list(sentences))]
        self._phones = np.flatnonzero(np.isin(self.inventory.phone_sentence, list(sentences)))
        self._runs = self._index_runs()
        self._blocked_before = (
            np.append(0, np.cumsum(blocked)) if blocked is not None and blocked.any() else None
        )
        self.candidate_filter: CandidateFilter | None = None

    @cached_property
    def by_type(self) -> dict[UnitType, Ints]:
        """Indices into `units`."""
        indices = defaultdict(list)
        for index, unit_type in enumerate(self.units.types):
            indices[unit_type].append(index)
        return {unit_type: np.array(indices[unit_type]) for unit_type in sorted(indices)}

    def candidates(self, target: Target, limit: int, allow_own: bool = False) -> Candidates:
        """Preselect by phonetic context alone, so that weights decide all that is acoustic."""
        wanted, own = target.units, int(target.recording.sentence[0]) if target.recording else 0
        barred = own if target.recording and not allow_own else None
        spans = zip(wanted.first.tolist(), wanted.stop.tolist(), strict=True)
        symbols = wanted.inventory.phone_symbol
        found = [row for span in spans for row in self._cover(symbols, *span, BackOff.NONE, barred)]
        first, stop, back_off = np.array([row[:3] for row in found]).T
        starts = [self._ranked(wanted.inventory, *row[:2], row[3], own)[:limit] for row in found]
        return Candidates.of(target.recut(first, stop), self.inventory, starts, back_off, limit)

    def instances(self, first: int, stop: int) -> Ints:
        """The first half-phones of other sentences' units with the phones of `first:stop`."""
        symbols = self.inventory.phone_symbol[first // 2 : (stop + 1) // 2].tolist()
        return self._instances(symbols, first, stop, self.inventory.phone_sentence[first // 2])

    def sample_pairs(self, count: int) -> tuple[tuple[Units, Units], tuple[Units, Units]]:
        """Random (target, candidate) pairs and random joins, the same for every seed."""
        rng = np.random.default_rng(0)
        stand_in = np.arange(len(self.units))
        for indices in self.by_type.values():
            shuffled = rng.permutation(indices)
            stand_in[shuffled] = np.roll(shuffled, 1)
        chosen = rng.permutation(np.flatnonzero(stand_in != np.arange(len(stand_in))))[:count]
        joinable = chosen[self.units[chosen - 1].precedes(self.units[chosen])]
        if not len(joinable):
            raise UstuneError("corpus: too small to select from, as hardly any unit occurs twice.")
        units = self.units
        joins = units[joinable - 1], units[stand_in[joinable]]
        return (units[chosen], units[stand_in[chosen]]), joins

    def _index_runs(self) -> dict[tuple[int, ...], Ints]:
        """For every run of one to three symbols, the phones at which it starts."""
        inventory = self.inventory
        index: dict[tuple[int, ...], Ints] = {}
        sentence_stop = inventory.first_phone[inventory.phone_sentence[self._phones] + 1]
        for length in (1, 2, 3):
            starts = self._phones[self._phones + length <= sentence_stop]
            runs = inventory.phone_symbol[starts + np.arange(length)[:, None]]
            order = np.lexsort(runs.astype(np.int16))  # which sorts by radix
            changes = np.flatnonzero(np.diff(runs[:, order], prepend=-1).any(axis=0))
            keys = map(tuple, runs[:, order[changes]].T.tolist())
            ordered, spans = starts[order], pairwise([*changes.tolist(), len(starts)])
            for key, (first, stop) in zip(keys, spans, strict=True):
                index[key] = ordered[first : stop : -((first - stop) // MAX_INSTANCES)]
        return index

    def _instances(self, symbols: list[int], first: int, stop: int, barred: int | None) -> Ints:
        phones = self._runs.get(tuple(symbols), self._phones[:0])
        if barred is not None:
            phones = phones[self.inventory.phone_sentence[phones] != barred]
        starts = 2 * phones + first % 2
        if (before := self._blocked_before) is not None:
            starts = starts[before[starts + stop - first] == before[starts]]
        return starts

    def _cover(
        self, symbols: Ints, first: int, stop: int, back_off: BackOff, barred: int | None
    ) -> Iterator[tuple[int, int, BackOff, Ints]]:
        """Back off from a triphone to diphones, to half-phones, to the most similar phone."""
        wanted = symbols[first // 2 : (stop + 1) // 2].tolist()
        if len(starts := self._instances(wanted, first, stop, barred)):
            yield first, stop, back_off, starts
        elif stop - first in (TRIPHONE, DIPHONE):
            smaller = BackOff.DIPHONE if stop - first == TRIPHONE else BackOff.HALF_PHONE
            yield from self._cover(symbols, first, (first + stop) // 2, smaller, barred)
            yield from self._cover(symbols, (first + stop) // 2, stop, smaller, barred)
        else:
            by_likeness = np.argsort(self.inventory.symbol_distance[wanted[0]], kind="stable")
            options = (self._instances([each], first, stop, barred) for each in by_likeness)
            if (similar := next(filter(len, options), None)) is None:
                raise UstuneError("engine.blocklist: it leaves no unit to select.")
            yield first, stop, BackOff.SIMILAR_PHONE, similar

    def _ranked(self, wanted: Inventory, first: int, stop: int, starts: Ints, own: int) -> Ints:
        """The instances for half-phones `first:stop` of `wanted`, the best context first."""
        if self.candidate_filter:
            target = Units(wanted, np.array([first]), np.array([stop]))
            kept = self.candidate_filter(
                target, Units(self.inventory, starts, starts + stop - first)
            )
            starts = starts[kept] if kept.any() else starts
        (before, after), unlike = self.inventory.neighbours, self.inventory.symbol_distance
        phones, own_phone = starts // 2, first // 2
        span = (stop - 1) // 2 - own_phone
        mismatch = unlike[wanted.neighbours[0][own_phone], before[phones]]
        mismatch += unlike[wanted.neighbours[1][own_phone + span], after[phones + span]]
        # Ties go by a shuffle of the sentences that is fixed for the target sentence, so that a
        # candidate's recorded successor tends to be kept too.
        shuffle = (self.inventory.phone_sentence[phones] ^ own) * 2654435761 % 2**32
        return starts[np.lexsort((shuffle, mismatch))]
