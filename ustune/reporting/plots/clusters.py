"""Plots of weights that were tuned for each unit type, or for each cluster of types.

A unit type is a class of units, such as one diphone. The phonetic tree sorts the types into
clusters by yes-or-no questions on their phones. `names` are always those of the sub-costs.
"""

from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np

from ustune.base.arrays import Floats
from ustune.reporting.figures import BLUE, GREY, ORANGE, Figure, literal, new_figure, new_panels
from ustune.tuners.levels.phonetic_tree import Leaf, Tree, leaves

_TREND_BINS = 8


def tree_plot(tree: Tree) -> Figure:
    """Draw the tree, with its questions above and a leaf for each cluster."""
    order = [leaf.name for leaf in leaves(tree)]
    figure, (axis,) = new_figure("The phonetic tree", size=(max(7, 1.7 * len(order)), 4.5))

    def draw(node: Tree, depth: int) -> float:
        """Draw a node and all below it, and return its x."""
        if isinstance(node, Leaf):
            x, colour = float(order.index(node.name)), "#fbe3cc"
            text = f"{node.name}\n{node.types} types"
        else:
            below = {"yes": draw(node.yes, depth + 1), "no": draw(node.no, depth + 1)}
            x, colour = sum(below.values()) / 2, "#dbe8f7"
            text = str(node.question).replace(" is ", " is\n")
            for answer, child in below.items():
                axis.plot([x, child], [-depth, -depth - 1], color=GREY)
                box = {"facecolor": "white", "edgecolor": "none", "pad": 1}
                axis.text((x + child) / 2, -depth - 0.5, answer, ha="center", va="center", bbox=box)
        box = {"boxstyle": "round", "facecolor": colour, "edgecolor": GREY}
        axis.text(x, -depth, literal(text), ha="center", va="center", bbox=box)
        return x

    draw(tree, 0)
    axis.set_xlim(-0.6, len(order) - 0.4)
    axis.margins(y=0.15)
    axis.set_axis_off()
    return figure


def weight_boxes(title: str, names: Sequence[str], groups: Mapping[str, Floats]) -> Figure:
    """Draw box plots of each group's weights, which have the shape (vectors, sub-costs)."""
    labels = [f"{group} (n = {len(vectors)})" for group, vectors in groups.items()]
    figure, axes = new_panels(title, labels, sharey=True)
    for axis, vectors in zip(axes, groups.values(), strict=True):
        axis.boxplot(vectors, sym=".")
        axis.set_xticks(range(1, len(names) + 1), [literal(n) for n in names], rotation=60)
    axes[0].set_ylabel("weight")
    return figure


def pair_plot(title: str, names: Sequence[str], vectors: Floats) -> Figure:
    """Draw a scatter matrix of weights of shape (vectors, sub-costs), with binned trends.

    It follows figures 4 and 5 of Alías and Llorà (2003).
    """
    count = len(names)
    figure, axes = new_figure(title, count, count, (1.2 * count + 1,) * 2, sharex="col")
    for (row, column), axis in zip(product(range(count), repeat=2), axes, strict=True):
        x, y = vectors[:, column], vectors[:, row]
        if row == column:
            axis.hist(x, bins=15, range=(0, max(x.max(), 0.01)), color=GREY)
        else:
            axis.plot(x, y, ".", color=BLUE, markersize=2)
            bins = np.array_split(np.argsort(x), min(_TREND_BINS, len(x)))
            axis.plot([x[b].mean() for b in bins], [y[b].mean() for b in bins], color=ORANGE)
        axis.locator_params("x", nbins=2)
        axis.set(ylabel=literal(names[row]) if column == 0 else "", yticks=[])
        axis.set_xlabel(literal(names[column]) if row == count - 1 else "")
    return figure
