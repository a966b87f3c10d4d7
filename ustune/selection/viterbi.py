"""The Viterbi search, for a whole population of weight vectors at once.

Each vector lane holds one individual. The forward pass keeps costs only: an edge is a
multiply-add per join sub-cost and a minimum. The way back finds each predecessor again, which is
cheap, because it visits only the few candidates that some path runs through.
"""

import numpy as np

from ustune.arrays import Floats, Ints
from ustune.compiled import kernel
from ustune.selection.lanes import LANES, load, multiply_add, splat, store, where_less

_CACHE_LINE = 64


def best_paths(
    target_costs: Floats, join_costs: Floats, counts: Ints, weights: Floats, groups: Ints
) -> Ints:
    """The cheapest path of each individual; among equals, the one with the earlier candidates.

    Args:
        target_costs: (T, K, target sub-costs).
        join_costs: (T, K, K, join sub-costs); `[t, k, j]` leads from `j` at `t - 1` to `k` at `t`.
        counts: (T,), how many of the K candidates are real.
        weights: (P, G, sub-costs), those of the target sub-costs first.
        groups: (T,), which of the G vectors each position uses.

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
        # A tuple's length is known when compiling, so the loop over join sub-costs unrolls.
        (0,) * (join_costs.shape[3] + 1),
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
    unrolled: tuple[int, ...],
    counts: Ints,
    weight_rows: Ints,
    weights: Floats,
    totals: Floats,
    paths: Ints,
) -> None:
    for block in range(len(weights)):
        _forward(target_costs, join_costs, unrolled, counts, weight_rows, weights[block], totals)
        join_rows = weight_rows + target_costs.shape[2]
        _backward(join_costs, unrolled, counts, join_rows, weights[block], totals, paths[block])


@kernel
def _forward(
    target_costs: Floats,
    join_costs: Floats,
    unrolled: tuple[int, ...],
    counts: Ints,
    weight_rows: Ints,
    weights: Floats,
    totals: Floats,
) -> None:
    """Fill row `t * K + k` of `totals` with the cost of the best path to candidate `k` at `t`."""
    length, width, target_terms = target_costs.shape
    for t in range(length):
        join_row = weight_rows[t] + target_terms
        for k in range(counts[t]):
            best = splat(np.inf if t else 0.0)
            for j in range(counts[t - 1] if t else 0):
                cost = load(totals, (t - 1) * width + j)
                for term in range(len(unrolled) - 1):
                    weight = load(weights, join_row + term)
                    cost = multiply_add(weight, splat(join_costs[t, k, j, term]), cost)
                best = where_less(cost, best, cost, best)
            for term in range(target_terms):
                weight = load(weights, weight_rows[t] + term)
                best = multiply_add(weight, splat(target_costs[t, k, term]), best)
            store(totals, t * width + k, best)


@kernel
def _backward(
    join_costs: Floats,
    unrolled: tuple[int, ...],
    counts: Ints,
    join_rows: Ints,
    weights: Floats,
    totals: Floats,
    paths: Ints,
) -> None:
    length, width = join_costs.shape[:2]
    last = (length - 1) * width
    for lane in range(LANES):
        paths[lane, length - 1] = np.argmin(totals[last : last + counts[length - 1], lane])
    predecessors = np.empty((width, LANES), np.float32)
    solved_at = np.zeros(width, np.int64)
    for t in range(length - 1, 0, -1):
        for lane in range(LANES):
            k = paths[lane, t]
            if solved_at[k] != t:
                solved_at[k] = t
                best, best_j = splat(np.inf), splat(0.0)
                for j in range(counts[t - 1]):
                    cost = load(totals, (t - 1) * width + j)
                    for term in range(len(unrolled) - 1):
                        weight = load(weights, join_rows[t] + term)
                        cost = multiply_add(weight, splat(join_costs[t, k, j, term]), cost)
                    best_j = where_less(cost, best, splat(j), best_j)
                    best = where_less(cost, best, cost, best)
                store(predecessors, k, best_j)
            paths[lane, t - 1] = predecessors[k, lane]
