"""Plots of a corpus's unit types and sub-costs, of fitted functions, and of outlying costs."""

from collections.abc import Iterable, Sequence

import numpy as np

from ustune.base.arrays import Floats
from ustune.evaluation.function_fitting import apply
from ustune.reporting.figures import BLUE, ORANGE, Figure, literal, new_figure, new_panels
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.mappings import Mapping


def mappings_plot(fits: Sequence[tuple[Mapping, Floats, Floats]], origin: str) -> Figure:
    """Draw each function from a distance to a sub-cost, over the ratings that it was fitted to.

    Args:
        fits: For each sub-cost, its function, the distances in each rated stimulus, shape (stimuli,
            positions), and the degradation score of each stimulus.
        origin: The kind of listener, such as "simulated".
    """
    labels = [f"{mapping.subcost.name}: {mapping.form}" for mapping, _, _ in fits]
    figure, axes = new_panels(f"Functions fitted to the ratings of {origin} listeners", labels, 3)
    for axis, (mapping, distances, scores) in zip(axes, fits, strict=True):
        means = np.nan_to_num(distances).mean(axis=1)
        line = np.linspace(0, means.max(), 100)
        axis.plot(means, scores - scores.mean() + apply(mapping, distances).mean(), ".", color=BLUE)
        axis.plot(line, mapping(line), color=ORANGE)
        axis.set_xlabel("distance")
    axes[0].set_ylabel("degradation")
    return figure


def outlier_plot(names: Sequence[str], costs: Floats, fences: Floats) -> Figure:
    """Draw a box for each column of `costs`, shape (units, names), and its limit in `fences`."""
    title = "Nonzero costs along the selected paths, and their limits"
    figure, axes = new_figure(title, 1, len(names), (max(7, 1.1 * len(names)), 4))
    for axis, name, values, fence in zip(axes, names, costs.T, fences, strict=True):
        axis.boxplot(values[values > 0], tick_labels=[literal(name)], widths=0.6, sym=".")
        if fence < np.inf:
            axis.axhline(fence, color=ORANGE)
    return figure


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
