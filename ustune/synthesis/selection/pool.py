"""The pool of recorded units that may be selected, and the candidates that it offers a target.

`Selector` builds one pool from the training sentences, and an exported voice one from all its
sentences. For each unit of a target, the pool looks up the instances with the same phones, backs
off to smaller units if there are none, and keeps those whose neighbouring phones fit best. A
`Lattice` then computes their sub-costs. With `cost.half_phones`, each half-phone has a position of
its own, so that a join may also fall between two phones.

Phone `p` of an inventory (the analysed corpus) has the half-phones `2p` and `2p + 1`. A unit spans
the half-phones `first:stop`: two for a diphone, four for a triphone. `starts` are the first
half-phones of some instances. A symbol is a phoneme's index, and a unit's type is the names of its
phonemes. T is the number of positions in a target, and K the most candidates at one.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import pairwise

import numpy as np

from ustune.base.arrays import Bools, Ints
from ustune.base.errors import UstuneError
from ustune.base.grouping import grouped
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import DIPHONE, TRIPHONE, Units, UnitType
from ustune.synthesis.selection.target import Target

CandidateFilter = Callable[[Units, Units], Bools]
"""A function from one target unit and its N instances to a mask (N,) of those that stay."""

MAX_INSTANCES = 4096
"""The pool holds no more instances of one phone sequence, evenly spread over the corpus."""


class BackOff(IntEnum):
    """How a position came about, where the pool lacked the unit that the target asked for.

    A missing triphone is split into diphones, and a missing diphone into half-phones. A missing
    half-phone is taken from the most similar phoneme.
    """

    NONE = 0
    DIPHONE = 1
    HALF_PHONE = 2
    SIMILAR_PHONE = 3


@dataclass(frozen=True, eq=False)
class Candidates:
    """The candidates of a target are up to K recorded units for each of its T positions."""

    target: Target
    """The target, cut into T units after any back-off."""
    units: Units
    """Shape (T, K). Beyond a position's count, its first candidate is repeated."""
    counts: Ints
    """How many candidates each position has, shape (T,)."""
    back_off: Ints
    """The `BackOff` of each position, shape (T,)."""

    @staticmethod
    def of(
        target: Target, corpus: Inventory, starts: list[Ints], back_off: Ints, width: int
    ) -> "Candidates":
        """Return the candidates that begin at each position's `starts`, padded to K = `width`."""
        counts = np.array([len(row) for row in starts])
        first = np.empty((len(starts), width), np.int64)
        for padded, row in zip(first, starts, strict=True):
            padded[: len(row)], padded[len(row) :] = row, row[0]
        stop = first + (target.units.stop - target.units.first)[:, None]
        return Candidates(target, Units(corpus, first, stop), counts, back_off)


class Pool:
    """A pool is the speech of some sentences, indexed by its sequences of phones.

    Args:
        corpus_units: The whole corpus, cut into units.
        sentences: The indices of the sentences to select from.
        blocked: For each half-phone of the corpus, whether no candidate may hold it.
        texts: For each sentence, a number that the takes of one text share. By default none do.

    Attributes:
        units: The units of those sentences, in order.
        candidate_filter: A preselection's filter, which the pool's owner may set. It is ignored
            for a target where it would leave no candidate.
    """

    def __init__(
        self,
        corpus_units: Units,
        sentences: Collection[int],
        blocked: Bools | None = None,
        texts: Sequence[int] = (),
    ) -> None:
        self.inventory = corpus_units.inventory
        self.units = corpus_units[np.isin(corpus_units.sentence, list(sentences))]
        self._phones = np.flatnonzero(np.isin(self.inventory.phone_sentence, list(sentences)))
        self._texts = np.array(texts or range(len(self.inventory.first_phone) - 1))
        self._phone_text = self._texts[self.inventory.phone_sentence]
        self._ngrams = self._index_ngrams()
        # A running count, which tells in one subtraction whether a unit holds a blocked half-phone.
        self._blocked_before = None
        if blocked is not None and blocked.any():
            self._blocked_before = np.append(0, np.cumsum(blocked))
        self.candidate_filter: CandidateFilter | None = None

    @cached_property
    def by_type(self) -> dict[UnitType, Ints]:
        """For each unit type, the indices of its instances in `units`."""
        indices = grouped((unit_type, n) for n, unit_type in enumerate(self.units.types))
        return {unit_type: np.array(indices[unit_type]) for unit_type in sorted(indices)}

    def candidates(self, target: Target, limit: int) -> Candidates:
        """Return up to `limit` candidates for each unit of the target, the best context first.

        The ranking goes by phonetic context alone, so that the weights decide all that is acoustic.
        A recorded target gets no candidate from any take of its own sentence.

        Raises:
            UstuneError: If the blocklist leaves nothing even to back off to.
        """
        wanted = target.units.inventory
        own = int(target.recording.sentence[0]) if target.recording else None
        positions, starts = [], []
        for span in zip(target.units.first.tolist(), target.units.stop.tolist(), strict=True):
            for first, stop, back_off, found in self._cover(wanted, *span, BackOff.NONE, own):
                positions.append((first, stop, back_off))
                starts.append(self._ranked(wanted, first, stop, found, own or 0, limit))
        firsts, stops, back_offs = np.array(positions).T
        return Candidates.of(target.recut(firsts, stops), self.inventory, starts, back_offs, limit)

    def half_phone_candidates(self, target: Target, limit: int) -> Candidates:
        """Return up to `limit` candidates for each half-phone of the target.

        Half of them come from the instances of the diphone that ends in its phone, and half from
        those of the diphone that starts there. So a path can follow a recording through any of
        those diphones, and also through a whole phone, which keeps the joins out of a vowel. Where
        a diphone is rare, other instances of the phone take its places.
        """
        halved, wanted, share = target.halved(), target.units.inventory, (limit + 1) // 2
        halves = halved.units.first.tolist()
        own = int(target.recording.sentence[0]) if target.recording else None
        offered: dict[int, list[Ints]] = defaultdict(list)
        back_off = {}
        for half in halves[::DIPHONE]:
            for first, stop, kind, found in self._cover(wanted, half, half + 2, BackOff.NONE, own):
                best = self._ranked(wanted, first, stop, found, own or 0, share)
                for covered in range(first, stop):
                    offered[covered // 2].append((best + covered - first) // 2)
                    back_off[covered] = kind
        for phone, lists in offered.items():
            if min(map(len, lists)) < share:
                half = max(2 * phone, halves[0])
                *_, found = next(self._cover(wanted, half, half + 1, BackOff.NONE, own))
                lists.append(self._ranked(wanted, half, half + 1, found, own or 0, limit) // 2)
        phones = {phone: _distinct(np.concatenate(lists)) for phone, lists in offered.items()}
        starts = [self._unblocked(2 * phones[half // 2] + half % 2, 1)[:limit] for half in halves]
        back_offs = np.array([back_off[half] for half in halves])
        return Candidates.of(halved, self.inventory, starts, back_offs, limit)

    def instances(self, first: int, stop: int) -> Ints:
        """Return the starts of other sentences' instances of the corpus's unit `first:stop`."""
        symbols = self.inventory.phone_symbol[first // 2 : (stop + 1) // 2].tolist()
        return self._instances(symbols, first, stop, self.inventory.phone_sentence[first // 2])

    def sample_pairs(self, count: int) -> tuple[tuple[Units, Units], tuple[Units, Units]]:
        """Return random pairs to fit the sub-costs' scales on, the same whatever the run's seed.

        Returns:
            Up to `count` (targets, candidates), where a candidate is another instance of its
            target's type; and (left, right), which join the unit before such a target to that
            candidate.

        Raises:
            UstuneError: If too few types occur twice.
        """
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
        """Return, for each sequence of one to three symbols, the phones at which it starts."""
        inventory = self.inventory
        index: dict[tuple[int, ...], Ints] = {}
        sentence_stop = inventory.first_phone[inventory.phone_sentence[self._phones] + 1]
        for length in (1, 2, 3):
            starts = self._phones[self._phones + length <= sentence_stop]
            ngrams = inventory.phone_symbol[starts + np.arange(length)[:, None]]
            order = np.lexsort(ngrams.astype(np.int16))  # NumPy sorts 16 bits by radix, fast
            changes = np.flatnonzero(np.diff(ngrams[:, order], prepend=-1).any(axis=0))
            keys = map(tuple, ngrams[:, order[changes]].T.tolist())
            ordered, spans = starts[order], pairwise([*changes.tolist(), len(starts)])
            for key, (first, stop) in zip(keys, spans, strict=True):
                index[key] = ordered[first : stop : math.ceil((stop - first) / MAX_INSTANCES)]
        return index

    def _instances(self, symbols: list[int], first: int, stop: int, excluded: int | None) -> Ints:
        """Return the starts of unblocked instances of `symbols` outside one sentence's takes."""
        phones = self._ngrams.get(tuple(symbols), self._phones[:0])
        if excluded is not None:
            phones = phones[self._phone_text[phones] != self._texts[excluded]]
        return self._unblocked(2 * phones + first % 2, stop - first)

    def _unblocked(self, starts: Ints, length: int) -> Ints:
        """Return those of the `starts` whose next `length` half-phones may all be selected."""
        if (before := self._blocked_before) is not None:
            starts = starts[before[starts + length] == before[starts]]
        return starts

    def _cover(
        self, wanted: Inventory, first: int, stop: int, back_off: BackOff, excluded: int | None
    ) -> Iterator[tuple[int, int, BackOff, Ints]]:
        """Yield (first, stop, back-off, starts) for each position that one target unit becomes."""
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

    def _ranked(
        self, wanted: Inventory, first: int, stop: int, starts: Ints, seed: int, limit: int
    ) -> Ints:
        """Filter the instances of `wanted`'s unit `first:stop`, and return the best by context.

        The mismatch adds up how unlike the wanted and the recorded neighbours are, on both sides.
        """
        if self.candidate_filter:
            target = Units(wanted, np.array([first]), np.array([stop]))
            instances = Units(self.inventory, starts, starts + stop - first)
            kept = self.candidate_filter(target, instances)
            starts = starts[kept] if kept.any() else starts
        (before, after), distance = self.inventory.neighbours, self.inventory.symbol_distance
        phones, wanted_phone = starts // 2, first // 2
        to_last = (stop - 1) // 2 - wanted_phone
        mismatch = distance[wanted.neighbours[0][wanted_phone]][before[phones]]
        mismatch += distance[wanted.neighbours[1][wanted_phone + to_last]][after[phones + to_last]]
        if len(starts) > 2 * limit:  # sorting takes most of the time, so only contenders are sorted
            contends = mismatch <= np.partition(mismatch, limit - 1)[limit - 1]
            starts, phones, mismatch = starts[contends], phones[contends], mismatch[contends]
        # Ties go by a shuffle of the sentences (a multiplicative hash) that is the same all along
        # the target, so that a candidate's recorded successor tends to be kept too.
        shuffle = (self.inventory.phone_sentence[phones] ^ seed) * 2654435761 % 2**32
        return starts[np.lexsort((shuffle, mismatch))[:limit]]


def _distinct(numbers: Ints) -> Ints:
    """Return each number once, in the order in which they first occur."""
    return numbers[np.sort(np.unique(numbers, return_index=True)[1])]
