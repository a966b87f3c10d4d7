"""Perceptual clustering and its decision trees, after Jiang et al. (2012)."""

import numpy as np
import pytest

from tests.support import configure, table
from ustune.synthesis.selection.cost import fit_cost
from ustune.synthesis.selection.decision_vectors import ClusterNode, decision_tree
from ustune.synthesis.selection.normalization import Sigmoid
from ustune.synthesis.selection.perceptual_tree import (
    Forest,
    PerceptualTree,
    dunn_count,
    unit_features,
)
from ustune.tuners.lda import fisher_direction


def test_decision_vectors_follow_equations_5_and_6():
    features = {
        "a": np.array([1, 1, 2, 3]),
        "b": np.array([5, 6, 6, 7]),
        "c": np.array([9, 9, 9, 9]),
    }
    leaves = [ClusterNode.leaf(index, features) for index in range(4)]
    root = ClusterNode.of(ClusterNode.of(*leaves[:2], 1), ClusterNode.of(*leaves[2:], 2), 3)
    assert root.vector == {"a": {1, 2, 3}, "c": {9}}
    tree = decision_tree(root, features, cut=1)
    assert (tree.feature, tree.value, tree.is_exact, tree.yes) == ("a", 1, True, None)
    assert (tree.no.feature, tree.no.value) == ("a", 2)


def test_a_node_that_nothing_separates_is_a_leaf():
    features = {"a": np.array([1, 2, 1, 2])}
    leaves = [ClusterNode.leaf(index, features) for index in range(4)]
    root = ClusterNode.of(ClusterNode.of(*leaves[:2], 1), ClusterNode.of(*leaves[2:], 1), 3)
    assert decision_tree(root, features, cut=1) is None


def test_dunns_index_finds_the_gap():
    assert dunn_count(np.array([1, 1.1, 1.2, 1.3, 1.4, 1.5, 6, 7]), 16) == 3


@pytest.fixture(scope="module")
def planted(selector):
    """Instances sound alike where they agree on the next phone being the most common one."""
    units = selector.pool.units[selector.pool.by_type["l", "ax"]]
    following = unit_features(units)["next_phone"]
    side = following == np.bincount(following).argmax()
    distances = np.triu(
        3.0 * (side[:, None] != side) + np.random.default_rng(0).uniform(1, 1.3, (len(units),) * 2),
        1,
    )
    distances[:-1, -1] = 20
    return units, side, PerceptualTree().cluster(units, distances + distances.T)


def test_a_planted_feature_is_at_the_root_and_in_the_lda_weights(planted, selector):
    units, _, clusters = planted
    assert (clusters.tree.feature, clusters.labels.max()) == ("next_phone", 2)
    assert clusters.outliers.first.tolist() == [units.first[-1]]
    cost = fit_cost(configure("cost=jiang2012").cost, Sigmoid(), selector.pool)
    assert cost.names[fisher_direction(clusters, cost, is_preselected=False).argmax()] == "Rgt.T"
    assert fisher_direction(clusters, cost, is_preselected=True)[cost.names.index("Rgt.T")] == 0


def test_the_tree_preselects_the_targets_cluster(planted):
    units, side, clusters = planted
    kept = Forest({("l", "ax"): clusters}, min_candidates=2)(units[side][:1], units)
    assert kept.tolist() == [*side[:-1], False]


def test_the_2012_study(tiny_run):
    result = tiny_run("experiment=jiang2012", "user.count=2", "level.min_instances=15")
    assert len(result.weights) > 5
    assert int(table(result.folder / "clustered" / "feature_use.csv")[0]["Uses"]) > 0
