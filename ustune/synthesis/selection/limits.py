"""Limits on the costs along a selected path, and a search that keeps within them.

Matoušek, Tihelka and Legát (2013) look for audible artifacts where a selected unit's cost is an
outlier in a box plot (section 3.1), and then forbid such costs in the search (section 4).
`task=artifacts`, `objective=outliers` and `task.limits=true` use this module for that.

A lattice holds a sentence's candidates at T positions with their sub-costs, and a path is one
candidate index for each position. The measures that get a limit are each unweighted sub-cost, and
after them the three weighted sums of `COSTS`.
"""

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
"""An outlier lies this many interquartile ranges above the upper quartile."""


def local_costs(lattice: Lattice, table: WeightTable, paths: Ints) -> Floats:
    """Return the measures at each position of paths of shape (..., T), as (..., T, measures)."""
    subcosts, terms = lattice.subcosts(paths), lattice.target_costs.shape[2]
    weighted = subcosts * table.matrix[table.groups(lattice.types)]
    target, join = weighted[..., :terms].sum(axis=-1), weighted[..., terms:].sum(axis=-1)
    return np.concatenate([subcosts, np.stack([target, join, target + join], axis=-1)], axis=-1)


@dataclass(frozen=True, eq=False)
class Limits:
    """Limits hold, for each measure, the value above which a cost is an outlier."""

    fences: Floats
    """The upper fence of each measure's box plot, shape (measures,). Infinity means no limit."""
    boxes: Floats
    """The height of each box, which is the interquartile range; 1 where there is no limit."""

    @staticmethod
    def of(lattices: Sequence[Lattice], table: WeightTable, whisker: float = WHISKER) -> "Limits":
        """Return the limits from the box plots of the costs along the lattices' cheapest paths.

        A fence is Q3 + whisker * (Q3 - Q1). Zeros are left out, or the free joins of recorded
        neighbours would flatten the boxes. A measure with no spread, such as a match of symbols,
        gets no limit.
        """
        costs = np.concatenate([local_costs(each, table, each.path(table)) for each in lattices])
        quartiles = [np.quantile(c[c > 0] if c.any() else c, [0.25, 0.75]) for c in costs.T]
        low, high = np.array(quartiles).T
        has_spread = high > low
        fences = np.where(has_spread, high + whisker * (high - low), np.inf)
        return Limits(fences, np.where(has_spread, high - low, 1))

    def only(self, measure: int) -> "Limits":
        """Return limits that keep the fence of the measure with this index, and no other."""
        is_kept = np.arange(len(self.fences)) == measure
        return Limits(np.where(is_kept, self.fences, np.inf), self.boxes)

    def paths(self, lattices: Sequence[Lattice], table: WeightTable) -> list[Ints]:
        """Return each lattice's `best_path`, with no warning where it exceeds a limit."""
        return list(parallel_map(lambda each: self.best_path(each, table)[0], lattices))

    def excess(self, costs: Floats) -> Floats:
        """Return how far beyond its fence each of (..., measures) lies, in box heights, or 0."""
        return np.maximum(costs - self.fences, 0) / self.boxes

    def best_path(self, lattice: Lattice, table: WeightTable) -> tuple[Ints, Bools]:
        """Find the cheapest path among those that exceed a limit at the fewest positions.

        Returns:
            The path, and whether it exceeds a limit at each position. Both have shape (T,).
        """
        weights = table.matrix[table.groups(lattice.types)]
        terms, join_costs = lattice.target_costs.shape[2], lattice.join_subcosts()
        target = np.einsum("tks,ts->tk", lattice.target_costs, weights[:, :terms])[..., None]
        join = np.einsum("tkjs,ts->tkj", join_costs, weights[:, terms:])
        fences, (max_target, max_join, max_total) = np.split(self.fences, [-len(COSTS)])
        exceeds = (join_costs > fences[terms:]).any(axis=-1)
        exceeds |= (lattice.target_costs > fences[:terms]).any(axis=-1, keepdims=True)
        exceeds |= (target > max_target) | (join > max_join) | (target + join > max_total)
        # In float64: beside a penalty that outweighs any path, float32 would lose the costs.
        costs = (target + join) ** lattice.norm
        penalty = costs.max(axis=(1, 2)).sum() + 1
        path = cheapest_path(costs + exceeds * penalty, lattice.candidates.counts)
        return path, exceeds[np.arange(len(path)), path, np.roll(path, 1)]


def limited_paths(lattices: Sequence[Lattice], table: WeightTable, limits: Limits) -> list[Ints]:
    """Return each lattice's best path within the limits, and warn of sentences that have none."""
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
