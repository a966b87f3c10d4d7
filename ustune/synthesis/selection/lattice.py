"""The lattice of a sentence: its candidates, with all their target and join sub-costs.

None of that depends on the weights. So `Selector` builds a lattice once for each target, and a
tuner searches it again under many weight vectors, which needs only weighted sums.

In the shapes below, T is the number of positions (target units), K the most candidates at one, and
P the number of weight vectors in a tuner's population. A path holds one candidate index for each
position. A weight vector lists the target sub-costs first, and then the join sub-costs.
"""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.kernels import uses_kernels
from ustune.corpus.units import Units, UnitType
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.weights import WeightTable


@dataclass(frozen=True, eq=False)
class Lattice:
    """A lattice holds up to K candidates at each of T positions, with unweighted sub-costs."""

    candidates: Candidates
    target_costs: Floats
    """Shape (T, K, target sub-costs)."""
    join_costs: Floats
    """Shape (T, K, K, columns): `[t, k, j]` joins candidate `j` at `t - 1` to `k` at `t`. There is
    a column for each join sub-cost, unless there are `shares`."""
    norm: int = 1
    """A path costs the sum of its positions' costs to this power."""
    shares: Floats | None = None
    """Shape (T, join sub-costs, columns): how much of each column counts for each sub-cost. Those
    that divide one jump by class of phone share a column, which saves most of their memory."""

    @staticmethod
    def of(candidates: Candidates, cost: CostFunction) -> "Lattice":
        """Compute every sub-cost of the candidates. Where no join leads in, join costs are 0."""
        targets, units = candidates.target.units, candidates.units
        before = np.arange(len(targets)) - 1  # wraps around at 0, where the costs are then cleared
        join_costs = cost.undivided_join_costs(units[before, None, :], units[:, :, None])
        join_costs[~has_join(targets)] = 0
        target_costs = cost.target_costs(targets[:, None], units)
        shares = cost.join_shares(units[before, 0], units[:, 0])
        return Lattice(candidates, target_costs, join_costs, cost.norm, shares)

    @property
    def targets(self) -> Units:
        """The T target units."""
        return self.candidates.target.units

    @property
    def types(self) -> list[UnitType]:
        """The unit type whose weights hold at each position."""
        return self.candidates.target.types

    def best_paths(self, weights: Floats, groups: Ints | None = None) -> Ints:
        """Return the cheapest path for each member of a population, by the Viterbi search.

        Args:
            weights: Shape (P, sub-costs). Or (P, G, sub-costs), where G groups of unit types have
                their own weights. A join takes the weights of the position that it leads to.
            groups: With the second shape, the group of each position, shape (T,).

        Returns:
            Paths, shape (P, T).
        """
        from ustune.synthesis.selection.viterbi import best_paths

        if groups is None:
            weights, groups = weights[:, None], np.zeros(len(self.targets), np.int64)
        if self.shares is not None:
            weights, groups = self._for_columns(weights[:, groups]), np.arange(len(groups))
        counts = self.candidates.counts
        return best_paths(self.target_costs, self.join_costs, counts, weights, groups, self.norm)

    def path(self, table: WeightTable) -> Ints:
        """Return the cheapest path under one table of weights, shape (T,).

        Inside `without_kernels()` NumPy does the search, which is sooner done than starting numba.
        """
        groups = table.groups(self.types)
        if uses_kernels():
            return self.best_paths(table.matrix[None], groups)[0, :]
        weights = self._for_columns(table.matrix[groups])[..., None].astype(np.float32)
        target_weights, join_weights = np.split(weights, [self.target_costs.shape[2]], axis=1)
        joins = self.join_costs.reshape(len(groups), -1, self.join_costs.shape[3]) @ join_weights
        costs = joins.reshape(self.join_costs.shape[:3])
        costs += self.target_costs @ target_weights
        return cheapest_path(costs if self.norm == 1 else costs**self.norm, self.candidates.counts)

    def units(self, paths: Ints) -> Units:
        """Return the recorded units along paths of shape (..., T), in that shape."""
        return self.candidates.units[np.arange(len(self.targets)), paths]

    def subcosts(self, paths: Ints) -> Floats:
        """Return the unweighted sub-costs along paths of shape (..., T), as (..., T, sub-costs)."""
        positions = np.arange(len(self.targets))
        joins = self.join_costs[positions, paths, np.roll(paths, 1, axis=-1)]
        if self.shares is not None:
            joins = np.einsum("tsc,...tc->...ts", self.shares, joins)
        return np.concatenate([self.target_costs[positions, paths], joins], axis=-1)

    def join_subcosts(self) -> Floats:
        """Return `join_costs` with a column for each sub-cost: (T, K, K, join sub-costs)."""
        if self.shares is None:
            return self.join_costs
        return self.join_costs @ self.shares.transpose(0, 2, 1)[:, None]

    def _for_columns(self, weights: Floats) -> Floats:
        """Turn (..., T, sub-costs) weights into those of the target sub-costs and the columns."""
        if self.shares is None:
            return weights
        target, join = np.split(weights, [self.target_costs.shape[2]], axis=-1)
        return np.concatenate([target, (join[..., None, :] @ self.shares)[..., 0, :]], axis=-1)


def has_join(targets: Units) -> Bools:
    """Return, for each position, whether a join leads to it.

    None leads to the first. A lattice may also hold several separate stretches of speech in a row,
    and none leads to the first of each.
    """
    joined = np.zeros(len(targets), bool)
    joined[1:] = targets[:-1].precedes(targets[1:])
    return joined


def cheapest_path(costs: Floats, counts: Ints) -> Ints:
    """Return the cheapest path, shape (T,), by a Viterbi search in plain NumPy.

    Args:
        costs: Shape (T, K, K). `[t, k, j]` is the whole cost of candidate `k` at `t`, after `j` at
            `t - 1`. At `t = 0` only `j = 0` is read.
        counts: How many of the K candidates are real, shape (T,).
    """
    totals, pointers = costs[0, : counts[0], 0], []
    for step, count in zip(costs[1:], counts[1:], strict=True):
        reaching = step[:count, : len(totals)] + totals
        pointers.append(reaching.argmin(axis=1))
        totals = reaching[np.arange(count), pointers[-1]]
    path = [totals.argmin()]
    for back in reversed(pointers):
        path.append(back[path[-1]])
    return np.array(path[::-1])
