"""Building a decision tree from a hierarchical clustering, by decision vectors.

This is the method of Jiang, Wu, Jia and Cai (2012), section 2.3. `perceptual_tree` clusters the
instances of one unit type by how they sound, and hands the hierarchy over as `ClusterNode` nodes.
The tree keeps the shape of its top. What is left to find is a question for each node, such as "is
the next phone /m/?", that tells its two children apart.

A node's decision vector lists, for each linguistic feature, the values that its instances take. It
is built from the leaves upwards, and drops a feature once the values of two children partly
overlap. Where that leaves no question, the paper calls for more features. This module falls back on
the question that separates the children best.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Bools, Ints

Features = Mapping[str, Ints]
"""For each feature's name, its value for each instance, as an integer."""

Vector = dict[str, frozenset[int]]
"""A decision vector. A feature that has been eliminated (the paper's "-") is absent."""

Question = tuple[str, int, int]
"""A feature, the value to test it for, and the child (0 or 1) that answers yes."""

MIN_SEPARATION = 0.5
"""A fallback question needs the two children's shares of yes to differ by more than this. With no
such question the node becomes a leaf.
"""


@dataclass(frozen=True, eq=False)
class ClusterNode:
    """This is a node of the hierarchical clustering, with its decision vector."""

    members: Ints
    """The indices of the instances below it."""
    vector: Vector
    children: "tuple[ClusterNode, ClusterNode] | None" = None
    height: float = 0.0
    """The distance between its children."""

    @staticmethod
    def leaf(index: int, features: Features) -> "ClusterNode":
        """Return the node of one instance, whose decision vector is its own features."""
        vector = {name: frozenset([int(column[index])]) for name, column in features.items()}
        return ClusterNode(np.array([index]), vector)

    @staticmethod
    def of(left: "ClusterNode", right: "ClusterNode", height: float) -> "ClusterNode":
        """Return the parent of two nodes, by the paper's equation 5.

        A feature survives where the children have the same values of it, or share none.
        """
        vector = {}
        for name, values in left.vector.items():
            other = right.vector.get(name)
            if other and (values == other or values.isdisjoint(other)):
                vector[name] = values | other
        return ClusterNode(np.append(left.members, right.members), vector, (left, right), height)


@dataclass(frozen=True)
class Decision:
    """A decision is a node of the tree, which asks `feature == value`. A leaf is None."""

    feature: str
    value: int
    is_exact: bool
    """Whether the paper's rule found the question, and not the fallback."""
    yes: "Decision | None"
    no: "Decision | None"

    def same_leaf(self, target: Features, instances: Features, at_least: int) -> Bools:
        """Return a mask of the instances that answer the questions as the one target does.

        The descent stops before a question that would leave fewer than `at_least` of them.
        """
        kept = np.ones(len(instances[self.feature]), bool)
        node: Decision | None = self
        while node:
            answer = bool(target[node.feature] == node.value)
            narrowed = kept & ((instances[node.feature] == node.value) == answer)
            if narrowed.sum() < at_least:
                break
            kept, node = narrowed, node.yes if answer else node.no
        return kept


def tree_nodes(tree: Decision | None) -> Iterator[Decision]:
    """Yield every node of a tree, each before its children."""
    if tree:
        yield tree
        yield from tree_nodes(tree.yes)
        yield from tree_nodes(tree.no)


def decision_tree(node: ClusterNode, features: Features, cut: float) -> Decision | None:
    """Return the tree for the merges above the height `cut`, or None if `node` is a leaf of it."""
    if node.children is None or node.height <= cut:
        return None
    exact = _exact_question(node, node.children)
    question = exact or _nearest_question(node.children, features)
    if question is None:
        return None
    feature, value, side = question
    yes, no = (decision_tree(node.children[n], features, cut) for n in (side, 1 - side))
    return Decision(feature, value, exact is not None, yes, no)


def _exact_question(
    node: ClusterNode, children: tuple[ClusterNode, ClusterNode]
) -> Question | None:
    """Apply equation 6: of the features where one child has one value, take that with the most."""
    for name, values in sorted(node.vector.items(), key=lambda item: -len(item[1])):
        for side, child in enumerate(children):
            if len(child.vector[name]) == 1 < len(values):
                return name, min(child.vector[name]), side
    return None


def _nearest_question(
    children: tuple[ClusterNode, ClusterNode], features: Features
) -> Question | None:
    """Return the question whose share of yes differs most between the children, if by enough."""
    best, most = None, MIN_SEPARATION
    for name, column in features.items():
        values = np.unique(column)
        left, right = ((column[each.members, None] == values).mean(axis=0) for each in children)
        index = int(np.abs(left - right).argmax())
        separation = abs(left[index] - right[index])
        if separation > most:
            best, most = (name, int(values[index]), int(left[index] < right[index])), separation
    return best
