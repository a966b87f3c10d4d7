"""A regression tree (CART) that clusters unit types by their tuned weights.

The method is that of Alías, Formiga and Llorà (2011), section 5.1. A unit type is a sequence of
phones, usually a diphone. Each branch asks about a phonetic feature of its first or last phone,
and each leaf is a cluster. `level=cluster` grows the tree from the frequent unit types, and then
uses it to find the cluster of every type, seen or not.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.units import UnitType

_FEATURES = ("type", "voicing", "manner", "place")
_SIDES = {"left": 0, "right": -1}
_MIN_TYPES_PER_LEAF = 3


class Question(NamedTuple):
    """A yes-or-no question about a unit type, such as "left manner is nasal?"."""

    side: str
    feature: str
    value: str

    def holds(self, unit_type: UnitType, phoneset: PhoneSet) -> bool:
        """Return whether the answer for this unit type is yes."""
        return bool(getattr(phoneset[unit_type[_SIDES[self.side]]], self.feature) == self.value)

    def __str__(self) -> str:
        return f"{self.side} {self.feature} is {self.value}?"


@dataclass(frozen=True)
class Leaf:
    """A cluster."""

    name: str
    types: int
    """How many of the unit types that grew the tree fall into it."""


@dataclass(frozen=True)
class Branch:
    """A question, and the subtree for each answer."""

    question: Question
    yes: "Branch | Leaf"
    no: "Branch | Leaf"


Tree = Branch | Leaf


def cluster_of(tree: Tree, unit_type: UnitType, phoneset: PhoneSet) -> str:
    """Return the name of the leaf that a unit type falls into."""
    while isinstance(tree, Branch):
        tree = tree.yes if tree.question.holds(unit_type, phoneset) else tree.no
    return tree.name


def leaves(tree: Tree) -> list[Leaf]:
    """Return the leaves, with those under "yes" first."""
    return [tree] if isinstance(tree, Leaf) else leaves(tree.yes) + leaves(tree.no)


def directions(weights: Floats) -> Floats:
    """Scale vectors to length 1, so that their squared distance is twice their cosine distance."""
    scaled: Floats = weights / np.linalg.norm(weights, axis=-1, keepdims=True)
    return scaled


def grow_tree(
    unit_types: Sequence[UnitType], weights: Floats, phoneset: PhoneSet, clusters: int
) -> Tree:
    """Grow a tree, best split first, so as to lower the mean cosine distance within its leaves.

    Args:
        unit_types: The types that were tuned.
        weights: Their weights, shape (unit types, sub-costs).
        phoneset: The phonetic features of each phone.
        clusters: How many leaves to grow. There are fewer if no question can separate any more.
    """
    if clusters < 2 or len(unit_types) < 2 * _MIN_TYPES_PER_LEAF:
        return Leaf("cluster_1", len(unit_types))
    from sklearn.tree import DecisionTreeRegressor

    questions = [
        Question(side, feature, value)
        for feature in _FEATURES
        for side, index in _SIDES.items()
        for value in sorted({getattr(phoneset[each[index]], feature) for each in unit_types})
    ]
    answers = np.array([[q.holds(each, phoneset) for q in questions] for each in unit_types])
    # Of questions that split these types alike, keep the broadest, which comes first.
    # The XOR makes a question and its negation look the same.
    distinct = np.sort(np.unique(answers ^ answers[0], axis=1, return_index=True)[1])
    regressor = DecisionTreeRegressor(
        max_leaf_nodes=clusters,
        min_samples_leaf=_MIN_TYPES_PER_LEAF,
        min_impurity_decrease=1e-9,
        random_state=0,
    )
    fitted = regressor.fit(answers[:, distinct], directions(weights)).tree_
    numbers = count(1)

    def node(index: int) -> Tree:
        if fitted.children_left[index] < 0:
            return Leaf(f"cluster_{next(numbers)}", int(fitted.n_node_samples[index]))
        question = questions[distinct[fitted.feature[index]]]
        yes, no = node(fitted.children_right[index]), node(fitted.children_left[index])
        return Branch(question, yes, no)

    return node(0)
