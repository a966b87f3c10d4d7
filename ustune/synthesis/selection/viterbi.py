"""The Viterbi search, for a whole population of weight vectors at once.

Each vector lane holds one individual. The forward pass keeps costs only: an edge is a
multiply-add per join sub-cost and a minimum. The way back finds each predecessor again, which is
cheap, because it visits only the few candidates that some path runs through.
"""

from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import inlined, kernel
from ustune.synthesis.selection.lanes import LANES, load, multiply_add, splat, store, where_less

_CACHE_LINE = 64

Sizes = tuple[tuple[int, ...], tuple[int, ...]]
"""One more than the number of join sub-costs, and the norm, as the lengths of two tuples. A length
is known when compiling, so the loops over them unroll."""


def best_paths(
    target_costs: Floats,
    join_costs: Floats,
    counts: Ints,
    weights: Floats,
    groups: Ints,
    norm: int = 1,
) -> Ints:
    """The cheapest path of each individual; among equals, the one with the earlier candidates.

    Args:
        target_costs: (T, K, target sub-costs).
        join_costs: (T, K, K, join sub-costs); `[t, k, j]` leads from `j` at `t - 1` to `k` at `t`.
        counts: (T,), how many of the K candidates are real.
        weights: (P, G, sub-costs), those of the target sub-costs first.
        groups: (T,), which of the G vectors each position uses.
        norm: a path costs the sum of its positions' costs to this power.

    Returns:
        Candidate indices, (P, T).
    """
    _check_shapes(target_costs, join_costs, counts, weights, groups)
    length, width = target_costs.shape[:2]
    blocks = -(-len(weights) // LANES)
    padded = weights[np.minimum(np.arange(blocks * LANES), len(weights) - 1)]
    in_lanes = _aligned(blocks * weights[0].size).reshape(blocks, -1, LANES)
    in_lanes[:] = padded.reshape(blocks, LANES, -1).transpose(0, 2, 1)
    paths = np.empty((blocks, LANES, length), np.int32)
    _search(
        np.ascontiguousarray(target_costs, np.float32),
        np.ascontiguousarray(join_costs, np.float32),
        ((0,) * (join_costs.shape[3] + 1), (0,) * norm),
        np.ascontiguousarray(counts, np.int64),
        np.asarray(groups, np.int64) * weights.shape[2],
        in_lanes,
        _aligned(length * width),
        paths,
    )
    return paths.reshape(-1, length)[: len(weights)]


def _check_shapes(
    target_costs: Floats, join_costs: Floats, counts: Ints, weights: Floats, groups: Ints
) -> None:
    length, width, target_terms = target_costs.shape
    if join_costs.shape[:-1] != (length, width, width):
        raise ValueError(f"join_costs is {join_costs.shape}, not ({length}, {width}, {width}, n)")
    terms = target_terms + join_costs.shape[3]
    if weights.ndim != 3 or weights.shape[2] != terms or not weights.size:
        raise ValueError(f"weights is {weights.shape}, not (population, groups, {terms})")
    if counts.shape != (length,) or not 1 <= counts.min() <= counts.max() <= width:
        raise ValueError(f"counts must be {length} numbers from 1 to {width}")
    if groups.shape != (length,) or not 0 <= groups.min() <= groups.max() < weights.shape[1]:
        raise ValueError(f"groups must be {length} numbers below {weights.shape[1]}")


def _aligned(rows: int) -> Floats:
    """Empty rows of lanes. A vector that straddles two cache lines loads at half speed."""
    spare = np.empty(rows * LANES + _CACHE_LINE, np.float32)
    skip = -spare.ctypes.data % _CACHE_LINE // spare.itemsize
    return spare[skip : skip + rows * LANES].reshape(rows, LANES)


@kernel
def _search(
    target_costs: Floats,
    join_costs: Floats,
    sizes: Sizes,
    counts: Ints,
    weight_rows: Ints,
    weights: Floats,
    totals: Floats,
    paths: Ints,
) -> None:
    lattice = target_costs, join_costs, sizes, counts, weight_rows
    for block in range(len(weights)):
        _forward(*lattice, weights[block], totals)
        _backward(*lattice, weights[block], totals, paths[block])


@inlined
def _weighted(costs: Floats, t: int, k: int, weights: Floats, row: int) -> Any:
    total = splat(0.0)
    for term in range(costs.shape[2]):
        total = multiply_add(load(weights, row + term), splat(costs[t, k, term]), total)
    return total


@inlined
def _raised(cost: Any, added_to: Any, sizes: Sizes) -> Any:
    power = splat(1.0)
    for _ in range(len(sizes[1]) - 1):
        power = multiply_add(power, cost, splat(0.0))
    return multiply_add(power, cost, added_to)


@inlined
def _edge(
    before: Any,
    target: Any,
    costs: Floats,
    t: int,
    k: int,
    j: int,
    weights: Floats,
    row: int,
    sizes: Sizes,
) -> Any:
    """The cost of coming from `j`. Under a plain sum the target cost can wait until after."""
    total = before if len(sizes[1]) == 1 else target
    for term in range(len(sizes[0]) - 1):
        total = multiply_add(load(weights, row + term), splat(costs[t, k, j, term]), total)
    return total if len(sizes[1]) == 1 else _raised(total, before, sizes)


@kernel
def _forward(
    target_costs: Floats,
    join_costs: Floats,
    sizes: Sizes,
    counts: Ints,
    weight_rows: Ints,
    weights: Floats,
    totals: Floats,
) -> None:
    """Fill row `t * K + k` of `totals` with the cost of the best path to candidate `k` at `t`."""
    length, width, target_terms = target_costs.shape
    for k in range(counts[0]):
        first = _weighted(target_costs, 0, k, weights, weight_rows[0])
        store(totals, k, _raised(first, splat(0.0), sizes))
    for t in range(1, length):
        join_row = weight_rows[t] + target_terms
        for k in range(counts[t]):
            target, best = _weighted(target_costs, t, k, weights, weight_rows[t]), splat(np.inf)
            for j in range(counts[t - 1]):
                before = load(totals, (t - 1) * width + j)
                cost = _edge(before, target, join_costs, t, k, j, weights, join_row, sizes)
                best = where_less(cost, best, cost, best)
            store(
                totals, t * width + k, _raised(target, best, sizes) if len(sizes[1]) == 1 else best
            )


@kernel
def _backward(
    target_costs: Floats,
    join_costs: Floats,
    sizes: Sizes,
    counts: Ints,
    weight_rows: Ints,
    weights: Floats,
    totals: Floats,
    paths: Ints,
) -> None:
    length, width, target_terms = target_costs.shape
    last = (length - 1) * width
    for lane in range(LANES):
        paths[lane, length - 1] = np.argmin(totals[last : last + counts[length - 1], lane])
    predecessors = np.empty((width, LANES), np.float32)
    solved_at = np.zeros(width, np.int64)
    for t in range(length - 1, 0, -1):
        join_row = weight_rows[t] + target_terms
        for lane in range(LANES):
            k = paths[lane, t]
            if solved_at[k] != t:
                solved_at[k] = t
                target = _weighted(target_costs, t, k, weights, weight_rows[t])
                best, best_j = splat(np.inf), splat(0.0)
                for j in range(counts[t - 1]):
                    before = load(totals, (t - 1) * width + j)
                    cost = _edge(before, target, join_costs, t, k, j, weights, join_row, sizes)
                    best_j = where_less(cost, best, splat(j), best_j)
                    best = where_less(cost, best, cost, best)
                store(predecessors, k, best_j)
            paths[lane, t - 1] = predecessors[k, lane]
