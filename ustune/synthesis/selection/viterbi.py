"""The Viterbi search of unit selection, for a whole population of weight vectors at once.

Tuning spends most of its time here: `Lattice.best_paths` calls it with a sentence's unweighted
sub-costs, which are the same for every individual (one set of weights) of the population. So the
individuals go through in blocks of 16, one in each lane of a SIMD vector; see `lanes`.

The forward pass keeps costs only, and no back-pointers: an edge is one multiply-add for each join
sub-cost, and a minimum. The backward pass finds each predecessor again, which is cheap, because it
visits only the few candidates that some path runs through.

T is the number of positions, K the most candidates at one, P the size of the population, and G the
number of groups of unit types that have their own weights. `t` is a position, `k` a candidate
there, and `j` one at `t - 1`. In the kernels, a block's `weights` have shape (G * sub-costs,
lanes), and `weight_rows[t]` is the row at which those of position `t` begin.
"""

from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import inlined, kernel
from ustune.synthesis.selection.lanes import LANES, load, multiply_add, splat, store, where_less

_CACHE_LINE = 64

Sizes = tuple[tuple[int, ...], tuple[int, ...]]
"""Two tuples of which only the lengths count: the number of join sub-costs plus one, and the norm.
A tuple's length is known when numba compiles, so the loops over them unroll.
"""


def best_paths(
    target_costs: Floats,
    join_costs: Floats,
    counts: Ints,
    weights: Floats,
    groups: Ints,
    norm: int = 1,
) -> Ints:
    """Return the cheapest path of each individual. Ties go to the earlier candidate.

    Args:
        target_costs: Shape (T, K, target sub-costs).
        join_costs: Shape (T, K, K, join sub-costs). `[t, k, j]` leads from `j` at `t - 1` to `k`
            at `t`.
        counts: How many of the K candidates are real, shape (T,).
        weights: Shape (P, G, sub-costs), with those of the target sub-costs first.
        groups: Which of the G vectors each position uses, shape (T,).
        norm: A path costs the sum of its positions' costs to this power.

    Returns:
        Candidate indices, shape (P, T).

    Raises:
        ValueError: If the shapes or indices do not fit, which the kernels would not notice.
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
    """Return empty (rows, lanes). A vector that straddles two cache lines loads at half speed."""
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
    """Fill `paths`, shape (blocks, lanes, T), block by block. `totals` is scratch space."""
    lattice = target_costs, join_costs, sizes, counts, weight_rows
    for block in range(len(weights)):
        _forward(*lattice, weights[block], totals)
        _backward(*lattice, weights[block], totals, paths[block])


@inlined
def _weighted(costs: Floats, t: int, k: int, weights: Floats, row: int) -> Any:
    """Return the weighted target cost of candidate `k` at `t`, in each lane."""
    total = splat(0.0)
    for term in range(costs.shape[2]):
        total = multiply_add(load(weights, row + term), splat(costs[t, k, term]), total)
    return total


@inlined
def _raised(cost: Any, added_to: Any, sizes: Sizes) -> Any:
    """Return cost^norm + added_to."""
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
    """Return the cost of reaching `k` from `j`, whose own total is `before`.

    With a norm of 1 the target cost is the same for every `j`, so it is left for the caller to add
    after the minimum.
    """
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
    """Fill `paths`, shape (lanes, T), by tracing each lane back from its cheapest last candidate.

    A candidate's predecessors are found for all lanes at once. `solved_at` notes that, so that the
    lanes that pass through the same candidate share the work.
    """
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
