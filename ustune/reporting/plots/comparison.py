"""Plots that set several methods or systems side by side.

Each takes a mapping from labels to values. `measure` and `axes_names` (x, y) label the axes.
"""

from collections.abc import Mapping, Sequence
from itertools import cycle
from statistics import NormalDist

import numpy as np

from ustune.base.arrays import Floats
from ustune.reporting.figures import (
    BLUE,
    COLUMN_WIDTH,
    GREY,
    ORANGE,
    Figure,
    literal,
    new_figure,
    new_panels,
    wrapped,
)
from ustune.statistics.intervals import Interval, mean_interval


def interval_plot(
    title: str, intervals: Mapping[str, Interval], measure: str, reference: float | None = None
) -> Figure:
    """Draw each mean with its interval, one below another, and a dashed line at `reference`."""
    figure, (axis,) = new_figure(
        title, size=(COLUMN_WIDTH, 1.3 + sum(0.15 + 0.17 * (len(x) // 24 + 1) for x in intervals))
    )
    for label, (mean, low, high) in intervals.items():
        margins = [[mean - low], [high - mean]]
        axis.errorbar(mean, wrapped(label, 24), xerr=margins, fmt="o", color=BLUE)
    if reference is not None:
        axis.axvline(reference, color=GREY, linestyle="--")
    axis.set(xlabel=wrapped(measure, 30), ylim=(len(intervals) - 0.5, -0.5))
    return figure


def box_plot(title: str, samples: Mapping[str, Floats], measure: str) -> Figure:
    """Draw a box for each sample."""
    figure, (axis,) = new_figure(title, size=(max(7, 0.9 * len(samples)), 4))
    axis.boxplot(list(samples.values()), tick_labels=list(map(wrapped, samples)), sym=".")
    axis.set_ylabel(measure)
    return figure


def weight_bars(names: Sequence[str], groups: Mapping[str, Floats]) -> Figure:
    """Draw each label's mean weights side by side, with a dot for each of its (seeds, names)."""
    figure, (axis,) = new_figure(
        "Weights", size=(max(COLUMN_WIDTH, 0.6 * len(names)), 3.1 + 0.2 * len(groups))
    )
    positions, width = np.arange(len(names)), 0.8 / len(groups)
    for number, (label, vectors) in enumerate(groups.items()):
        places = positions - 0.4 + (number + 0.5) * width
        hatch = ("", "///", "...", "xxx")[number % 4]
        axis.bar(places, vectors.mean(axis=0), width, label=wrapped(label), hatch=hatch)
        if len(vectors) > 1:
            axis.plot(places, vectors.T, ".", color="black", markersize=4)
    if all(np.allclose(vectors.sum(axis=1), 1) for vectors in groups.values()):
        axis.axhline(1 / len(names), color=GREY, linestyle="--", label="equal weights")
    axis.set_xticks(positions, [literal(name) for name in names])
    axis.set_ylabel("weight")
    figure.legend(frameon=False, fontsize=9, loc="outside lower left")
    return figure


def qq_plot(title: str, samples: Mapping[str, Floats]) -> Figure:
    """Draw each sample's normal Q-Q plot. Points near the line bear out the t-test's assumption."""
    figure, axes = new_panels(title, samples)
    for axis, values in zip(axes, samples.values(), strict=True):
        normal = np.vectorize(NormalDist().inv_cdf)((np.arange(len(values)) + 0.5) / len(values))
        axis.plot(normal, values.mean() + values.std() * normal, color=ORANGE)
        axis.plot(normal, np.sort(values), ".", color=BLUE)
        axis.set_xlabel("normal quantile")
    return figure


def band_plot(
    title: str,
    curves: Mapping[str, tuple[Sequence[float], Sequence[Interval]]],
    axes_names: tuple[str, str],
    equal: float | None = None,
    least: float | None = None,
    is_logarithmic: bool = False,
) -> Figure:
    """Draw each label's curve with its 95% band, in a colour, a dash and a marker of its own.

    Args:
        curves: For each label, its steps and the mean at each.
        equal: The value that equal weights reach, for a dashed line.
        least: The least that the measure can be, if there is a limit.
    """
    rows = len(curves) + (equal is not None) if any(curves) else 0
    figure, (axis,) = new_figure(title, size=(COLUMN_WIDTH, 3 + 0.2 * rows))
    styles = zip(cycle(("-", "--", "-.", ":")), cycle("os^vD"))
    for (label, (steps, means)), (dash, marker) in zip(curves.items(), styles, strict=False):
        mean, low, high = np.array(means).T.clip(least, np.inf)
        marking = {"marker": marker, "markersize": 4, "markevery": 1 + len(steps) // 8}
        (line,) = axis.plot(steps, mean, linestyle=dash, label=wrapped(label), **marking)
        axis.fill_between(steps, low, high, color=line.get_color(), alpha=0.15, linewidth=0)
    if equal is not None:
        axis.axhline(equal, color=GREY, linestyle="--", label="equal weights")
    axis.set(
        xlabel=literal(axes_names[0]),
        ylabel=axes_names[1],
        xscale="log" if is_logarithmic else "linear",
    )
    if rows:
        figure.legend(frameon=False, fontsize=9, loc="outside lower left")
    return figure


def over_seeds(steps: Sequence[float], values: Floats) -> tuple[Sequence[float], list[Interval]]:
    """Turn values of shape (seeds, steps) into a curve for `band_plot`."""
    return steps, [mean_interval(each) for each in values.T]
