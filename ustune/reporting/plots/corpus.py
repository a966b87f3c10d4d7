"""Plots of what a corpus holds, for `task=inspect`."""

from collections.abc import Iterable

import numpy as np

from ustune.reporting.figures import BLUE, ORANGE, Figure, new_figure, new_panels
from ustune.synthesis.selection.cost import CostFunction


def coverage_plot(instances: Iterable[int], populated: int) -> Figure:
    """Draw how often each unit type, such as a diphone, occurs, and a line at `populated` times."""
    figure, (axis,) = new_figure("Instances of each unit type")
    counts = sorted(instances, reverse=True)
    axis.fill_between(np.arange(1, len(counts) + 1), counts, 0.8, step="mid", color=BLUE)
    axis.axhline(populated, color=ORANGE, label=f"{populated} instances")
    axis.set(yscale="log", xlabel="unit types, most common first", ylabel="instances")
    axis.legend(frameon=False)
    return figure


def subcost_plot(cost: CostFunction) -> Figure:
    """Draw a histogram of each sub-cost after its normalization."""
    names = [term.name for term in cost.terms]
    figure, axes = new_panels("Normalized sub-costs of random pairs of units", names)
    for axis, term in zip(axes, cost.terms, strict=True):
        axis.hist(term.scale(term.sample), bins=25, color=BLUE)
        axis.set_xlabel("cost")
    axes[0].set_ylabel("pairs")
    return figure
