"""A decision tree read off a clustering by decision vectors (jiang2012, section 2.3)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Bools, Ints

Features = Mapping[str, Ints]
"""Each feature's value for each instance."""

Vector = dict[str, frozenset[int]]
"""A decision vector. A feature that has been eliminated (the paper's "-") is absent."""

Question = tuple[str, int, int]

MIN_SEPARATION = 0.5
"""For a node that no feature separates exactly: how far apart the shares of its two sides that
answer yes must be for a question to stand in. With no such question the node becomes a leaf."""


@dataclass(frozen=True, eq=False)
class Merge:
    """A node of the hierarchical clustering."""

    members: Ints
    vector: Vector
    children: "tuple[Merge, Merge] | None" = None
    height: float = 0.0

    @staticmethod
    def leaf(index: int, features: Features) -> "Merge":
        vector = {name: frozenset([int(column[index])]) for name, column in features.items()}
        return Merge(np.array([index]), vector)

    @staticmethod
    def of(left: "Merge", right: "Merge", height: float) -> "Merge":
        """Equation 5: a feature survives where the two sides agree on it, or share no value."""
        vector = {}
        for name, values in left.vector.items():
            other = right.vector.get(name)
            if other and (values == other or values.isdisjoint(other)):
                vector[name] = values | other
        return Merge(np.append(left.members, right.members), vector, (left, right), height)


@dataclass(frozen=True)
class Decision:
    feature: str
    value: int
    is_exact: bool
    """Whether the paper's rule found it, and not the stand-in."""
    yes: "Decision | None"
    no: "Decision | None"

    def same_leaf(self, target: Features, instances: Features, at_least: int) -> Bools:
        """The instances that answer as the target does, as far as `at_least` of them are left."""
        kept = np.ones(len(instances[self.feature]), bool)
        node: Decision | None = self
        while node:
            answer = bool(target[node.feature] == node.value)
            narrowed = kept & ((instances[node.feature] == node.value) == answer)
            if narrowed.sum() < at_least:
                break
            kept, node = narrowed, node.yes if answer else node.no
        return kept


def decisions(tree: Decision | None) -> Iterator[Decision]:
    if tree:
        yield tree
        yield from decisions(tree.yes)
        yield from decisions(tree.no)


def decision_tree(node: Merge, features: Features, cut: float) -> Decision | None:
    """Questions for the merges above the height `cut`."""
    if node.children is None or node.height <= cut:
        return None
    exact = _exact_question(node, node.children)
    question = exact or _nearest_question(node.children, features)
    if question is None:
        return None
    feature, value, side = question
    yes, no = (decision_tree(node.children[n], features, cut) for n in (side, 1 - side))
    return Decision(feature, value, exact is not None, yes, no)


def _exact_question(node: Merge, children: tuple[Merge, Merge]) -> Question | None:
    """Equation 6: of the largest sets, the first in which one side has a single value."""
    for name, values in sorted(node.vector.items(), key=lambda item: -len(item[1])):
        for side, child in enumerate(children):
            if len(child.vector[name]) == 1 < len(values):
                return name, min(child.vector[name]), side
    return None


def _nearest_question(children: tuple[Merge, Merge], features: Features) -> Question | None:
    best, most = None, MIN_SEPARATION
    for name, column in features.items():
        values = np.unique(column)
        left, right = ((column[each.members, None] == values).mean(axis=0) for each in children)
        index = int(np.abs(left - right).argmax())
        separation = abs(left[index] - right[index])
        if separation > most:
            best, most = (name, int(values[index]), int(left[index] < right[index])), separation
    return best
