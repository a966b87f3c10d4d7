"""A sentence's candidates with all their sub-costs. None of it depends on the weights."""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.kernels import uses_kernels
from ustune.corpus.units import Units
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.weights import WeightTable


@dataclass(frozen=True, eq=False)
class Lattice:
    """T positions with up to K candidates each. A path holds one candidate index per position."""

    candidates: Candidates
    target_costs: Floats
    """Shape (T, K, target sub-costs)."""
    join_costs: Floats
    """Shape (T, K, K, join sub-costs): `[t, k, j]` joins candidate `j` at `t - 1` to `k` at `t`."""
    norm: int = 1

    @staticmethod
    def of(candidates: Candidates, cost: CostFunction) -> "Lattice":
        targets, units = candidates.target.units, candidates.units
        before = np.arange(len(targets)) - 1  # wraps around at 0, where the costs are then cleared
        join_costs = cost.join_costs(units[before, None, :], units[:, :, None])
        join_costs[~continues(targets)] = 0
        target_costs = cost.target_costs(targets[:, None], units)
        return Lattice(candidates, target_costs, join_costs, cost.norm)

    @property
    def targets(self) -> Units:
        return self.candidates.target.units

    def best_paths(self, weights: Floats, groups: Ints | None = None) -> Ints:
        """The cheapest path for each of P weightings, shaped (P, T).

        `weights` is (P, sub-costs); or (P, G, sub-costs), with `groups` saying which of the G
        vectors each position uses. A join takes the weights of the position that it leads to.
        """
        from ustune.synthesis.selection.viterbi import best_paths

        if groups is None:
            weights, groups = weights[:, None], np.zeros(len(self.targets), np.int64)
        counts = self.candidates.counts
        return best_paths(self.target_costs, self.join_costs, counts, weights, groups, self.norm)

    def path(self, table: WeightTable) -> Ints:
        groups = table.groups(self.targets.types)
        if uses_kernels():
            return self.best_paths(table.matrix[None], groups)[0, :]
        weights = table.matrix[groups, :, None].astype(np.float32)
        target_weights, join_weights = np.split(weights, [self.target_costs.shape[2]], axis=1)
        joins = self.join_costs.reshape(len(groups), -1, self.join_costs.shape[3]) @ join_weights
        costs = joins.reshape(self.join_costs.shape[:3]) + self.target_costs @ target_weights
        return cheapest_path(costs**self.norm, self.candidates.counts)

    def units(self, paths: Ints) -> Units:
        return self.candidates.units[np.arange(len(self.targets)), paths]

    def subcosts(self, paths: Ints) -> Floats:
        """Along paths shaped (..., T), every sub-cost: (..., T, sub-costs)."""
        positions = np.arange(len(self.targets))
        joins = self.join_costs[positions, paths, np.roll(paths, 1, axis=-1)]
        return np.concatenate([self.target_costs[positions, paths], joins], axis=-1)


def continues(targets: Units) -> Bools:
    """For each position, whether a join leads to it. A lattice may hold several stretches."""
    joined = np.zeros(len(targets), bool)
    joined[1:] = targets[:-1].precedes(targets[1:])
    return joined


def cheapest_path(costs: Floats, counts: Ints) -> Ints:
    """For one weighting's (T, K, K) costs, in NumPy alone."""
    totals, pointers = costs[0, : counts[0], 0], []
    for step, count in zip(costs[1:], counts[1:], strict=True):
        reaching = step[:count, : len(totals)] + totals
        totals = reaching.min(axis=1)
        pointers.append(reaching.argmin(axis=1))
    path = [totals.argmin()]
    for back in reversed(pointers):
        path.append(back[path[-1]])
    return np.array(path[::-1])
