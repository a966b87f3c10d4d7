"""The batched search against Viterbi searches that are called once per weight vector."""

from collections.abc import Callable

import numpy as np

from benchmarks.common import best_seconds, default_config
from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel
from ustune.base.parallel import available_cores, parallel_map, threads
from ustune.base.terminal import show_table
from ustune.engines.base import ResourceCache
from ustune.synthesis.selection.lanes import LANES, load, multiply_add, store
from ustune.synthesis.selection.lattice import Lattice

POPULATION, SENTENCES, CLUSTERS = 200, 10, 4

Search = Callable[[Floats, Floats, Ints, Floats], Ints]


def numpy_viterbi(target: Floats, join: Floats, counts: Ints, weights: Floats) -> Ints:
    terms = target.shape[2]
    local = target @ weights[:terms]
    edges = (join.reshape(-1, join.shape[3]) @ weights[terms:]).reshape(join.shape[:3])
    total, pointers = local[0, : counts[0]], []
    for t in range(1, len(counts)):
        reaching = edges[t, : counts[t], : counts[t - 1]] + total
        pointers.append(reaching.argmin(axis=1))
        total = reaching[np.arange(counts[t]), pointers[-1]] + local[t, : counts[t]]
    path = [total.argmin()]
    for back in reversed(pointers):
        path.append(back[path[-1]])
    return np.array(path[::-1])


@kernel
def scalar_viterbi(target: Floats, join: Floats, counts: Ints, weights: Floats) -> Ints:
    length, width, terms = target.shape
    total = np.zeros((length, width), np.float32)
    pointers = np.zeros((length, width), np.int64)
    for t in range(length):
        for k in range(counts[t]):
            best = np.float32(np.inf if t else 0)
            for j in range(counts[t - 1] if t else 0):
                cost = total[t - 1, j]
                for term in range(join.shape[3]):
                    cost += weights[terms + term] * join[t, k, j, term]
                if cost < best:
                    best, pointers[t, k] = cost, j
            for term in range(terms):
                best += weights[term] * target[t, k, term]
            total[t, k] = best
    path = np.full(length, total[-1, : counts[-1]].argmin())
    for t in range(length - 1, 0, -1):
        path[t - 1] = pointers[t, path[t]]
    return path


@kernel
def _multiply_add_loop(values: Floats, steps: int) -> None:
    """Eight independent chains, which keep the vector units full."""
    x = load(values, 8)
    a, b, c, d = load(values, 0), load(values, 1), load(values, 2), load(values, 3)
    e, f, g, h = load(values, 4), load(values, 5), load(values, 6), load(values, 7)
    for _ in range(steps):
        a, b = multiply_add(a, x, x), multiply_add(b, x, x)
        c, d = multiply_add(c, x, x), multiply_add(d, x, x)
        e, f = multiply_add(e, x, x), multiply_add(f, x, x)
        g, h = multiply_add(g, x, x), multiply_add(h, x, x)
    for row, chain in enumerate((a, b, c, d, e, f, g, h)):
        store(values, row, chain)


def multiply_adds_per_second(steps: int = 5_000_000) -> float:
    values = np.full((9, LANES), 0.5, np.float32)
    return 8 * LANES * steps / best_seconds(lambda: _multiply_add_loop(values, steps), 20)


def one_by_one(search: Search, lattices: list[Lattice], population: Floats) -> list[Ints]:
    arrays = [(each.target_costs, each.join_costs, each.candidates.counts) for each in lattices]
    return [np.array([search(*lattice, weights) for weights in population]) for lattice in arrays]


def main() -> None:
    config = default_config()
    with threads(None):
        voice = config.engine.open(config.voice_config, ResourceCache())
        lattices = voice.selector.lattices(voice.split.tuning[:SENTENCES])
    rng = np.random.default_rng(0)
    clustered = rng.dirichlet(np.ones(7), (POPULATION, CLUSTERS)).astype(np.float32)
    population = np.ascontiguousarray(clustered[:, 0])

    def batched() -> list[Ints]:
        return list(parallel_map(lambda each: each.best_paths(population), lattices))

    def by_cluster() -> list[Ints]:
        def search(each: Lattice) -> Ints:
            return each.best_paths(clustered, each.targets.first % 7 % CLUSTERS)

        return list(parallel_map(search, lattices))

    def costs(paths: list[Ints]) -> Floats:
        pairs = zip(lattices, paths, strict=True)
        return np.array(
            [(each.subcosts(p).sum(axis=1) * population).sum(axis=1) for each, p in pairs]
        )

    for search in (numpy_viterbi, scalar_viterbi):
        np.testing.assert_allclose(
            costs(one_by_one(search, lattices, population)), costs(batched()), 1e-5
        )

    cores = available_cores()
    contenders: list[tuple[str, int, Callable[[], object], int]] = [
        ("NumPy, once per vector", 1, lambda: one_by_one(numpy_viterbi, lattices, population), 3),
        (
            "compiled scalar, once per vector",
            1,
            lambda: one_by_one(scalar_viterbi, lattices, population),
            3,
        ),
        ("batched", 1, batched, 30),
        ("batched", cores, batched, 30),
        (f"batched, {CLUSTERS} clusters", cores, by_cluster, 30),
    ]
    counts = [each.candidates.counts for each in lattices]
    edges = POPULATION * sum(int(each[1:] @ each[:-1]) for each in counts)
    seconds = []
    for _, count, work, repeats in contenders:
        with threads(count):
            seconds.append(best_seconds(work, repeats))
    # An edge takes one multiply-add per join sub-cost.
    needed, peak = edges * lattices[0].join_costs.shape[3], multiply_adds_per_second()
    rows = [
        {
            "search": name,
            "cores": count,
            "G edges/s": edges / taken / 1e9,
            "x NumPy": seconds[0] / taken,
            "x scalar": seconds[1] / taken,
            "% of vector rate": 100 * needed / taken / (count * peak),
        }
        for (name, count, _, _), taken in zip(contenders, seconds, strict=True)
    ]
    show_table(rows, f"{POPULATION} weight vectors, {config.corpus.name}; equal path costs")
