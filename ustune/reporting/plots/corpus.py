"""Plots of what a corpus holds."""

from collections.abc import Iterable

import numpy as np

from ustune.reporting.figures import BLUE, ORANGE, Figure, literal, new_figure, new_panels
from ustune.synthesis.selection.cost import CostFunction


def coverage_plot(instances: Iterable[int], populated: int) -> Figure:
    figure, (axis,) = new_figure("Instances of each unit type")
    counts = sorted(instances, reverse=True)
    axis.fill_between(np.arange(1, len(counts) + 1), counts, 0.8, step="mid", color=BLUE)
    axis.axhline(populated, color=ORANGE, label=f"{populated} instances")
    axis.set(yscale="log", xlabel="unit types, most common first", ylabel="instances")
    axis.legend(frameon=False)
    return figure


def subcost_plot(cost: CostFunction) -> Figure:
    figure, axes = new_panels("Normalized sub-costs of random pairs of units", len(cost.terms))
    for axis, term in zip(axes, cost.terms, strict=True):
        axis.hist(term.scale(term.sample), bins=25, color=BLUE)
        axis.set(title=literal(term.name), xlabel="cost")
    axes[0].set_ylabel("pairs")
    return figure
