"""Tuning the weights of one group of unit types, while all others keep the corpus-wide weights.

`level=unit` and `level=cluster` tune many such groups, and each occurs at few positions. A change
at one position hardly reaches past its neighbours. So the sentences are selected once with the
corpus-wide weights, which is the *background*, and the Viterbi search is repeated only in
*excerpts*. An excerpt has the group's positions, one free unit on either side, and beyond those one
unit that is *pinned* to the background's choice. A sentence's measures are then the background's
sums outside the excerpts plus the new sums inside them.

Shapes: P weight vectors. The *parts* are the measures in `measures.PARTS`.
"""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, evenly_spread
from ustune.base.parallel import parallel_map
from ustune.corpus.units import Units, UnitType
from ustune.evaluation.measures import Errors, Resynthesis, parts_from_sums
from ustune.evaluation.tuning_set import MAX_PAIR_TARGETS, PathCount, TuningSet, UnitTuningSet
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.target import Target

MAX_OCCURRENCES = 1500
"""Excerpts are taken from no more sentences than it takes to find the group this often."""

_CHUNK_POSITIONS = 150
"""Excerpts are put end to end in lattices of about this length, to be searched in parallel."""


class Background:
    """The background is a tuning set's sentences as the corpus-wide `weights` select them."""

    def __init__(self, tuning_set: UnitTuningSet, weights: Floats) -> None:
        self.tuning_set, self.weights = tuning_set, weights

    @cached_property
    def paths(self) -> list[Ints]:
        """For each sentence, the chosen candidate at each position."""
        lattices = self.tuning_set.resynthesis.lattices
        return list(parallel_map(lambda each: each.best_paths(self.weights[None])[0], lattices))

    @cached_property
    def sums(self) -> Floats:
        """The numerators of the measures along those paths, shape (1, sentences, parts)."""
        pairs = zip(self.tuning_set.resynthesis.errors, self.paths, strict=True)
        return np.hstack([errors.sums(path[None]) for errors, path in pairs])


class _Excerpts(NamedTuple):
    """Excerpts end to end, as one lattice. The arrays have one entry for each position."""

    lattice: Lattice
    errors: Errors
    in_group: Ints
    """1 where the group's weights hold, and 0 where the background's do."""
    sentence: Ints
    """An index into the tuning set's `sentences`."""
    background_path: Ints


class GroupTuningSet(UnitTuningSet):
    """In this tuning set, the weights being tuned hold for some unit types only."""

    def __init__(self, background: Background, unit_types: Collection[UnitType]) -> None:
        self.background, whole = background, background.tuning_set
        super().__init__(whole.selector, whole.sentences, whole.join)
        self.unit_types: frozenset[UnitType] = frozenset(unit_types)

    @cached_property
    def resynthesis(self) -> Resynthesis:
        return self.background.tuning_set.resynthesis

    @cached_property
    def baseline(self) -> Floats:
        return self.background.tuning_set.baseline

    def by_sentence(self) -> Sequence[TuningSet]:
        return [self]

    def varies(self, targets: Units) -> Bools:
        return np.array([unit_type in self.unit_types for unit_type in targets.types])

    def measure(self, population: Floats) -> Floats:
        def sums(chunk: _Excerpts) -> Floats:
            paths = self._best_paths(chunk, population)
            return chunk.errors.sums(paths, chunk.sentence, len(self.sentences))

        outside = np.repeat(self._sums_outside, len(population), axis=0)
        totals = sum(parallel_map(sums, self._chunks), outside)
        return parts_from_sums(totals, self.resynthesis.counted)

    def tally(self, population: Floats, count: PathCount) -> Floats:
        """Add up what `count` finds within the excerpts only: (P, sentences)."""
        totals = np.zeros((len(population), len(self.sentences)))
        for chunk in self._chunks:
            counted = count(chunk.lattice, self._best_paths(chunk, population))
            totals += counted @ np.eye(len(self.sentences))[chunk.sentence]
        return totals

    def _best_paths(self, chunk: _Excerpts, population: Floats) -> Ints:
        """Search with each weight vector in the group, and with the background's around it."""
        around = np.broadcast_to(self.background.weights, population.shape)
        return chunk.lattice.best_paths(np.stack([around, population], axis=1), chunk.in_group)

    def _pair_targets(self) -> Ints:
        by_type = self.selector.pool.by_type
        present = [by_type[unit_type] for unit_type in sorted(self.unit_types & by_type.keys())]
        return evenly_spread(np.concatenate(present), MAX_PAIR_TARGETS)

    @cached_property
    def _sums_outside(self) -> Floats:
        """The background's sums without the excerpts, which the group's weights cannot change."""
        sums, count = self.background.sums.copy(), len(self.sentences)
        for chunk in self._chunks:
            sums -= chunk.errors.sums(chunk.background_path[None], chunk.sentence, count)
        return sums

    @cached_property
    def _chunks(self) -> list[_Excerpts]:
        chunks, pending, occurrences = [], [], 0
        for index, lattice in enumerate(self.resynthesis.lattices):
            if occurrences >= MAX_OCCURRENCES or self.unit_types.isdisjoint(lattice.types):
                continue
            in_group = self.varies(lattice.candidates.target.whole_units)
            occurrences += int(in_group.sum())
            errors, path = self.resynthesis.errors[index], self.background.paths[index]
            pending.append(_cut(lattice, errors, path, in_group, index))
            if sum(len(each.in_group) for each in pending) >= _CHUNK_POSITIONS:
                chunks.append(_joined(pending))
                pending = []
        return [*chunks, _joined(pending)] if pending else chunks


def _widened(mask: Bools) -> Bools:
    """Extend each run of True by one position on either side."""
    padded = np.pad(mask, 1)
    return padded[:-2] | mask | padded[2:]


def _cut(lattice: Lattice, errors: Errors, path: Ints, in_group: Bools, sentence: int) -> _Excerpts:
    """Cut the excerpts out of one sentence, whose background is `path`."""
    begins_unit = lattice.candidates.target.begins_unit
    unit = np.cumsum(begins_unit) - 1  # with half-phones, a unit has several positions
    free = _widened(in_group[begins_unit])
    kept = np.flatnonzero(_widened(free)[unit])
    pinned = ~free[unit[kept]]
    # At a pinned position every column is the background's candidate, and only the first counts.
    columns = np.where(pinned[:, None], path[kept, None], np.arange(lattice.target_costs.shape[1]))
    cells = kept[:, None], columns
    join_costs = lattice.join_costs[kept]  # [position, candidate, previous candidate]
    for row in np.flatnonzero(pinned):
        join_costs[row, 0] = join_costs[row, path[kept[row]]]
        if row + 1 < len(kept):
            join_costs[row + 1, :, 0] = join_costs[row + 1, :, path[kept[row]]]
    old = lattice.candidates
    counts = np.where(pinned, 1, old.counts[kept])
    target = old.target.recut(lattice.targets.first[kept], lattice.targets.stop[kept])
    candidates = Candidates(target, old.units[cells], counts, old.back_off[kept])
    boundaries, counted = errors.boundaries[kept], errors.counted[kept]
    begins = np.diff(kept, prepend=-2) > 1
    boundaries[begins], counted[begins], join_costs[begins] = 0, 0, 0  # no join leads into one
    shares = None if lattice.shares is None else lattice.shares[kept]
    return _Excerpts(
        Lattice(candidates, lattice.target_costs[cells], join_costs, lattice.norm, shares),
        Errors._make([*(each[cells] for each in errors[:-2]), boundaries, counted]),
        in_group[kept].astype(np.int64),
        np.full(len(kept), sentence),
        np.where(pinned, 0, path[kept]).astype(np.int32),
    )


def _joined(excerpts: list[_Excerpts]) -> _Excerpts:
    """Put the excerpts of several sentences end to end."""
    lattices, errors, *arrays = zip(*excerpts, strict=True)
    candidates = Candidates(
        Target(Units.concatenate([each.targets for each in lattices])),
        Units.concatenate([each.candidates.units for each in lattices]),
        np.concatenate([each.candidates.counts for each in lattices]),
        np.concatenate([each.candidates.back_off for each in lattices]),
    )
    target_costs = np.concatenate([each.target_costs for each in lattices])
    join_costs = np.concatenate([each.join_costs for each in lattices])
    shares = None if lattices[0].shares is None else np.concatenate([x.shares for x in lattices])
    lattice = Lattice(candidates, target_costs, join_costs, lattices[0].norm, shares)
    joined_errors = Errors._make(map(np.concatenate, zip(*errors, strict=True)))
    return _Excerpts(lattice, joined_errors, *map(np.concatenate, arrays))
