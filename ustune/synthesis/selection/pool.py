"""The units that may be selected, and the candidates they offer for a sentence."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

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
        self._ngrams = self._index_ngrams()
        # A running count, which tells in one subtraction whether a unit holds a blocked half-phone.
        self._blocked_before = None
        if blocked is not None and blocked.any():
            self._blocked_before = np.append(0, np.cumsum(blocked))
        self.candidate_filter: CandidateFilter | None = None

    @cached_property
    def by_type(self) -> dict[UnitType, Ints]:
        """Indices into `units`."""
        indices = defaultdict(list)
        for index, unit_type in enumerate(self.units.types):
            indices[unit_type].append(index)
        return {unit_type: np.array(indices[unit_type]) for unit_type in sorted(indices)}

    def candidates(self, target: Target, limit: int) -> Candidates:
        wanted = target.units.inventory
        own = int(target.recording.sentence[0]) if target.recording else None
        positions, starts = [], []
        for span in zip(target.units.first.tolist(), target.units.stop.tolist(), strict=True):
            for first, stop, back_off, found in self._cover(wanted, *span, BackOff.NONE, own):
                positions.append((first, stop, back_off))
                starts.append(self._ranked(wanted, first, stop, found, seed=own or 0)[:limit])
        firsts, stops, back_offs = np.array(positions).T
        return Candidates.of(target.recut(firsts, stops), self.inventory, starts, back_offs, limit)

    def instances(self, first: int, stop: int) -> Ints:
        """The first half-phones of other sentences' units with the phones of `first:stop`."""
        symbols = self.inventory.phone_symbol[first // 2 : (stop + 1) // 2].tolist()
        return self._instances(symbols, first, stop, self.inventory.phone_sentence[first // 2])

    def sample_pairs(self, count: int) -> tuple[tuple[Units, Units], tuple[Units, Units]]:
        """Random (target, candidate) pairs and random joins, the same for every seed."""
        rng, units = np.random.default_rng(0), self.units
        partner = np.arange(len(units))  # another instance of the same type, where there is one
        for indices in self.by_type.values():
            shuffled = rng.permutation(indices)
            partner[shuffled] = np.roll(shuffled, 1)
        chosen = rng.permutation(np.flatnonzero(partner != np.arange(len(units))))[:count]
        joinable = chosen[units[chosen - 1].precedes(units[chosen])]
        if not len(joinable):
            raise UstuneError("corpus: too small to select from, as hardly any unit occurs twice.")
        joins = units[joinable - 1], units[partner[joinable]]
        return (units[chosen], units[partner[chosen]]), joins

    def _index_ngrams(self) -> dict[tuple[int, ...], Ints]:
        """For every run of one to three symbols, the phones at which it starts."""
        inventory = self.inventory
        index: dict[tuple[int, ...], Ints] = {}
        sentence_stop = inventory.first_phone[inventory.phone_sentence[self._phones] + 1]
        for length in (1, 2, 3):
            starts = self._phones[self._phones + length <= sentence_stop]
            ngrams = inventory.phone_symbol[starts + np.arange(length)[:, None]]
            order = np.lexsort(ngrams.astype(np.int16))  # NumPy sorts 16 bits by radix, fast
            changes = np.flatnonzero(np.diff(ngrams[:, order], prepend=-1).any(axis=0))
            keys = map(tuple, ngrams[:, order[changes]].T.tolist())
            for key, found in zip(keys, np.split(starts[order], changes)[1:], strict=True):
                index[key] = found[:: math.ceil(len(found) / MAX_INSTANCES)]
        return index

    def _instances(self, symbols: list[int], first: int, stop: int, excluded: int | None) -> Ints:
        phones = self._ngrams.get(tuple(symbols), self._phones[:0])
        if excluded is not None:
            phones = phones[self.inventory.phone_sentence[phones] != excluded]
        starts = 2 * phones + first % 2
        if (before := self._blocked_before) is not None:
            starts = starts[before[starts + stop - first] == before[starts]]
        return starts

    def _cover(
        self, wanted: Inventory, first: int, stop: int, back_off: BackOff, excluded: int | None
    ) -> Iterator[tuple[int, int, BackOff, Ints]]:
        symbols = wanted.phone_symbol[first // 2 : (stop + 1) // 2].tolist()
        starts = self._instances(symbols, first, stop, excluded)
        if len(starts):
            yield first, stop, back_off, starts
        elif stop - first in (TRIPHONE, DIPHONE):
            smaller = BackOff.DIPHONE if stop - first == TRIPHONE else BackOff.HALF_PHONE
            yield from self._cover(wanted, first, (first + stop) // 2, smaller, excluded)
            yield from self._cover(wanted, (first + stop) // 2, stop, smaller, excluded)
        else:
            for similar in np.argsort(self.inventory.symbol_distance[symbols[0]], kind="stable"):
                if len(starts := self._instances([similar], first, stop, excluded)):
                    yield first, stop, BackOff.SIMILAR_PHONE, starts
                    return
            raise UstuneError("engine.blocklist: it leaves no unit to select.")

    def _ranked(self, wanted: Inventory, first: int, stop: int, starts: Ints, seed: int) -> Ints:
        if self.candidate_filter:
            target = Units(wanted, np.array([first]), np.array([stop]))
            instances = Units(self.inventory, starts, starts + stop - first)
            kept = self.candidate_filter(target, instances)
            starts = starts[kept] if kept.any() else starts
        (before, after), distance = self.inventory.neighbours, self.inventory.symbol_distance
        phones, wanted_phone = starts // 2, first // 2
        to_last = (stop - 1) // 2 - wanted_phone
        mismatch = distance[wanted.neighbours[0][wanted_phone], before[phones]]
        mismatch += distance[wanted.neighbours[1][wanted_phone + to_last], after[phones + to_last]]
        # Ties go by a shuffle of the sentences (a multiplicative hash) that is the same all along
        # the target, so that a candidate's recorded successor tends to be kept too.
        shuffle = (self.inventory.phone_sentence[phones] ^ seed) * 2654435761 % 2**32
        return starts[np.lexsort((shuffle, mismatch))]
