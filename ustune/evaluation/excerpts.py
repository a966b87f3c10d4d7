"""Measuring one group's weights while all other units keep the corpus-wide ones.

A change at one position hardly reaches past its neighbours. So the search is repeated only in
excerpts: the group's positions and one unit either side, between units that stay as they were.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from operator import attrgetter
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, evenly_spread
from ustune.base.parallel import parallel_map
from ustune.corpus.units import Units, UnitType
from ustune.evaluation.measures import Errors, parts_from_sums
from ustune.evaluation.resynthesis import Resynthesis
from ustune.evaluation.tuning_set import MAX_PAIR_TARGETS, Count, TuningSet, UnitTuningSet
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.target import Target

MAX_OCCURRENCES = 1500
"""Excerpts are taken from no more sentences than it takes to find the group this often."""

_PAIR_TARGETS_PER_TYPE = 60
_CHUNK_POSITIONS = 150


class Background:
    """The sentences of a scope as the corpus-wide weights select them."""

    def __init__(self, tuning_set: UnitTuningSet, weights: Floats) -> None:
        self.tuning_set, self.weights = tuning_set, weights

    @cached_property
    def paths(self) -> list[Ints]:
        lattices = self.tuning_set.resynthesis.lattices
        return list(parallel_map(lambda each: each.best_paths(self.weights[None])[0], lattices))

    @cached_property
    def sums(self) -> Floats:
        """Shape (1, sentences, parts)."""
        pairs = zip(self.tuning_set.resynthesis.errors, self.paths, strict=True)
        return np.hstack(
            [errors.sums(path[None], np.zeros(len(path), np.int64), 1) for errors, path in pairs]
        )


@dataclass(frozen=True, eq=False)
class _Excerpts:
    """Excerpts end to end, as one lattice."""

    lattice: Lattice
    errors: Errors
    in_group: Ints
    sentence: Ints
    background_path: Ints


class GroupTuningSet(UnitTuningSet):
    """A scope in which the weights being tuned hold for some unit types only."""

    def __init__(self, background: Background, unit_types: Collection[UnitType]) -> None:
        super().__init__(
            background.tuning_set.selector,
            background.tuning_set.sentences,
            background.tuning_set.join,
        )
        self.background = background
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
        weights = self._beside_background(population)

        def sums(chunk: _Excerpts) -> Floats:
            paths = chunk.lattice.best_paths(weights, chunk.in_group)
            return chunk.errors.sums(paths, chunk.sentence, len(self.sentences))

        rest = np.repeat(self._rest, len(population), axis=0)
        return parts_from_sums(
            sum(parallel_map(sums, self._chunks), rest), self.resynthesis.counted
        )

    def tally(self, population: Floats, count: Count) -> Floats:
        """Within the excerpts only."""
        weights = self._beside_background(population)
        totals = np.zeros((len(population), len(self.sentences)))
        for chunk in self._chunks:
            counted = count(chunk.lattice, chunk.lattice.best_paths(weights, chunk.in_group))
            totals += counted @ np.eye(len(self.sentences))[chunk.sentence]
        return totals

    def _beside_background(self, population: Floats) -> Floats:
        return np.stack([np.broadcast_to(self.background.weights, population.shape), population], 1)

    def _pair_targets(self) -> Ints:
        by_type = self.selector.pool.by_type
        present = [by_type[unit_type] for unit_type in sorted(self.unit_types & by_type.keys())]
        limit = min(MAX_PAIR_TARGETS, _PAIR_TARGETS_PER_TYPE * len(present))
        return evenly_spread(np.concatenate(present), limit)

    @cached_property
    def _rest(self) -> Floats:
        """What the sentences add up to outside the excerpts."""
        rest = self.background.sums.copy()
        for chunk in self._chunks:
            rest -= chunk.errors.sums(
                chunk.background_path[None], chunk.sentence, len(self.sentences)
            )
        return rest

    @cached_property
    def _chunks(self) -> list[_Excerpts]:
        chunks, pending, occurrences = [], [], 0
        for index, lattice in enumerate(self.resynthesis.lattices):
            if occurrences >= MAX_OCCURRENCES or self.unit_types.isdisjoint(lattice.targets.types):
                continue
            in_group = self.varies(lattice.targets)
            occurrences += int(in_group.sum())
            errors, path = self.resynthesis.errors[index], self.background.paths[index]
            pending.append(_cut(lattice, errors, path, in_group, index))
            if sum(len(each.in_group) for each in pending) >= _CHUNK_POSITIONS:
                chunks.append(_joined(pending))
                pending = []
        return [*chunks, _joined(pending)] if pending else chunks


def _widened(mask: Bools) -> Bools:
    padded = np.pad(mask, 1)
    return padded[:-2] | mask | padded[2:]


def _cut(lattice: Lattice, errors: Errors, path: Ints, in_group: Bools, sentence: int) -> _Excerpts:
    free = _widened(in_group)
    kept = np.flatnonzero(_widened(free))
    pinned = ~free[kept]
    # At a pinned position every column is the background's candidate, and only one counts.
    columns = np.where(pinned[:, None], path[kept, None], np.arange(lattice.target_costs.shape[1]))
    cells = kept[:, None], columns
    join_costs = lattice.join_costs[kept]
    for row in np.flatnonzero(pinned):
        join_costs[row, 0] = join_costs[row, path[kept[row]]]
        if row + 1 < len(kept):
            join_costs[row + 1, :, 0] = join_costs[row + 1, :, path[kept[row]]]
    old = lattice.candidates
    counts = np.where(pinned, 1, old.counts[kept])
    target = old.target.recut(lattice.targets.first[kept], lattice.targets.stop[kept])
    candidates = Candidates(target, old.units[cells], counts, old.back_off[kept])
    counted = errors.counted[kept]
    begins = np.diff(kept, prepend=-2) > 1
    counted[begins], join_costs[begins] = 0, 0  # no join leads into an excerpt
    of_candidates = {each.name: getattr(errors, each.name)[cells] for each in fields(Errors)[:-1]}
    return _Excerpts(
        Lattice(candidates, lattice.target_costs[cells], join_costs, lattice.norm),
        Errors(**of_candidates, counted=counted),
        in_group[kept].astype(np.int64),
        np.full(len(kept), sentence),
        np.where(pinned, 0, path[kept]).astype(np.int32),
    )


def _joined(parts: list[_Excerpts]) -> _Excerpts:
    def column(path: str) -> Any:
        values = list(map(attrgetter(path), parts))
        return Units.concatenate(values) if isinstance(values[0], Units) else np.concatenate(values)

    candidates = Candidates(
        Target(column("lattice.targets")),
        *(column(f"lattice.candidates.{each.name}") for each in fields(Candidates)[1:]),
    )
    costs = column("lattice.target_costs"), column("lattice.join_costs")
    errors = Errors(*(column(f"errors.{each.name}") for each in fields(Errors)))
    rest = (column(each.name) for each in fields(_Excerpts)[2:])
    return _Excerpts(Lattice(candidates, *costs, parts[0].lattice.norm), errors, *rest)
