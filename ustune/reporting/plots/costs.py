"""Plots of sub-cost functions (`task=fit_subcosts`) and of outlying costs (`task=artifacts`)."""

from collections.abc import Sequence

import numpy as np

from ustune.base.arrays import Floats
from ustune.evaluation.function_fitting import apply
from ustune.reporting.figures import BLUE, ORANGE, Figure, literal, new_figure, new_panels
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
