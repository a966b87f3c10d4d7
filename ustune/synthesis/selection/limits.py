"""Outlying costs along selected paths, and a search that avoids them (matousek2013, 3.1 and 4)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.parallel import parallel_map
from ustune.base.terminal import warn
from ustune.synthesis.selection.lattice import Lattice, cheapest_path
from ustune.synthesis.selection.weights import WeightTable

COSTS = ("target cost", "join cost", "total cost")
WHISKER = 1.5


def local_costs(lattice: Lattice, table: WeightTable, paths: Ints) -> Floats:
    """Along (..., T) paths, each sub-cost and then the three `COSTS`: (..., T, measures)."""
    subcosts, terms = lattice.subcosts(paths), lattice.target_costs.shape[2]
    weighted = subcosts * table.matrix[table.groups(lattice.targets.types)]
    target, join = weighted[..., :terms].sum(axis=-1), weighted[..., terms:].sum(axis=-1)
    return np.concatenate([subcosts, np.stack([target, join, target + join], axis=-1)], axis=-1)


@dataclass(frozen=True, eq=False)
class Limits:
    """The upper fence of each measure's box plot, and its box's height."""

    fences: Floats
    boxes: Floats

    @staticmethod
    def of(lattices: Sequence[Lattice], table: WeightTable, whisker: float = WHISKER) -> "Limits":
        """Zeros are left out, or recorded joins would flatten the boxes. A measure with no spread,
        such as a match of symbols, has no limit."""
        costs = np.concatenate([local_costs(each, table, each.path(table)) for each in lattices])
        quartiles = [np.quantile(c[c > 0] if c.any() else c, [0.25, 0.75]) for c in costs.T]
        low, high = np.array(quartiles).T
        has_spread = high > low
        fences = np.where(has_spread, high + whisker * (high - low), np.inf)
        return Limits(fences, np.where(has_spread, high - low, 1))

    def only(self, measure: int) -> "Limits":
        is_kept = np.arange(len(self.fences)) == measure
        return Limits(np.where(is_kept, self.fences, np.inf), self.boxes)

    def paths(self, lattices: Sequence[Lattice], table: WeightTable) -> list[Ints]:
        return list(parallel_map(lambda each: self.best_path(each, table)[0], lattices))

    def excess(self, costs: Floats) -> Floats:
        """How far beyond its fence each cost lies, in box heights; 0 within it."""
        return np.maximum(costs - self.fences, 0) / self.boxes

    def best_path(self, lattice: Lattice, table: WeightTable) -> tuple[Ints, Bools]:
        """The cheapest path among those with the fewest breaches, and where they are."""
        weights = table.matrix[table.groups(lattice.targets.types)]
        terms = lattice.target_costs.shape[2]
        target = np.einsum("tks,ts->tk", lattice.target_costs, weights[:, :terms])[..., None]
        join = np.einsum("tkjs,ts->tkj", lattice.join_costs, weights[:, terms:])
        fences, (max_target, max_join, max_total) = np.split(self.fences, [-len(COSTS)])
        exceeds = (lattice.join_costs > fences[terms:]).any(axis=-1)
        exceeds |= (lattice.target_costs > fences[:terms]).any(axis=-1, keepdims=True)
        exceeds |= (target > max_target) | (join > max_join) | (target + join > max_total)
        # In float64: beside a penalty that outweighs any path, float32 would lose the costs.
        costs = (target + join) ** lattice.norm
        penalty = costs.max(axis=(1, 2)).sum() + 1
        path = cheapest_path(costs + exceeds * penalty, lattice.candidates.counts)
        return path, exceeds[np.arange(len(path)), path, np.roll(path, 1)]


def limited_paths(lattices: Sequence[Lattice], table: WeightTable, limits: Limits) -> list[Ints]:
    """With a warning for the sentences that cannot be spoken within the limits."""
    found = list(parallel_map(lambda each: limits.best_path(each, table), lattices))
    utterances = lattices[0].targets.inventory.utterances
    breached = []
    for lattice, (_, exceeds) in zip(lattices, found, strict=True):
        if exceeds.any():
            breached.append(f"{utterances[lattice.targets.sentence[0]].name} ({exceeds.sum()})")
    if breached:
        warn(
            f"The limits leave no path for {len(breached)} of {len(lattices)} sentences. They "
            f"exceed a limit at as few units as they can: {', '.join(breached)}."
        )
    return [path for path, _ in found]
