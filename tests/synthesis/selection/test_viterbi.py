"""The Viterbi search over a population of weight vectors."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ustune.synthesis.selection.viterbi import best_paths


def path_costs(path, target, join, weights, groups, norm):
    """Return the cost of one path under each individual's weights."""
    total = 0.0
    for t, k in enumerate(path):
        joins = join[t, k, path[t - 1]] if t else np.zeros(join.shape[3])
        total += (weights[:, groups[t]] @ np.concatenate([target[t, k], joins])) ** norm
    return total


@pytest.mark.slow
@given(
    seed=st.integers(0, 2**32 - 1),
    length=st.integers(1, 5),
    width=st.integers(1, 3),
    terms=st.sampled_from([(4, 3, 1), (0, 3, 1), (2, 0, 1), (1, 1, 1), (2, 2, 3)]),
    population=st.sampled_from([1, 5, 17]),
    group_count=st.integers(1, 3),
)
def test_equals_brute_force(seed, length, width, terms, population, group_count):
    *terms, norm = terms
    rng = np.random.default_rng(seed)
    target = rng.normal(size=(length, width, terms[0]))
    join = rng.normal(size=(length, width, width, terms[1]))
    counts = rng.integers(1, width + 1, length)
    weights = rng.random((population, group_count, sum(terms)))
    groups = rng.integers(group_count, size=length)

    paths = best_paths(target, join, counts, weights, groups, norm)

    assert (paths < counts).all()
    costs = {
        path: path_costs(path, target, join, weights, groups, norm)
        for path in product(*map(range, counts))
    }
    found = [costs[tuple(path)][individual] for individual, path in enumerate(paths)]
    assert found == pytest.approx(np.min(list(costs.values()), axis=0), rel=1e-4, abs=1e-4)


def test_ties_go_to_the_earlier_candidate():
    zeros = np.zeros((3, 4, 1)), np.zeros((3, 4, 4, 1))
    assert not best_paths(*zeros, np.full(3, 4), np.ones((2, 1, 2)), np.zeros(3, int)).any()


@pytest.mark.parametrize(
    ("name", "bad"),
    [
        ("join_costs", np.zeros((3, 4, 5, 1))),
        ("weights", np.ones((2, 1, 3))),
        ("counts", np.array([4, 5, 4])),
        ("groups", np.array([0, 1, 0])),
    ],
)
def test_names_the_bad_argument(name, bad):
    good = {
        "target_costs": np.zeros((3, 4, 1)),
        "join_costs": np.zeros((3, 4, 4, 1)),
        "counts": np.full(3, 4),
        "weights": np.ones((2, 1, 2)),
        "groups": np.zeros(3, int),
    }
    with pytest.raises(ValueError, match=name):
        best_paths(**good | {name: bad})
