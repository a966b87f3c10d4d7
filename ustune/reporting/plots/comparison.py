"""Plots that set several methods or systems side by side.

Each takes a mapping from labels to values. `measure` and `axes_names` (x, y) label the axes.
"""

from collections.abc import Mapping, Sequence
from statistics import NormalDist

import numpy as np

from ustune.base.arrays import Floats
from ustune.reporting.figures import (
    BLUE,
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
    figure, (axis,) = new_figure(title, size=(8, 1.4 + 0.3 * len(intervals)))
    for label, (mean, low, high) in intervals.items():
        margins = [[mean - low], [high - mean]]
        axis.errorbar(mean, wrapped(label, 60), xerr=margins, fmt="o", color=BLUE)
    if reference is not None:
        axis.axvline(reference, color=GREY, linestyle="--")
    axis.set(xlabel=measure, ylim=(len(intervals) - 0.5, -0.5))
    return figure


def box_plot(title: str, samples: Mapping[str, Floats], measure: str) -> Figure:
    """Draw a box for each sample."""
    figure, (axis,) = new_figure(title, size=(max(7, 0.9 * len(samples)), 4))
    axis.boxplot(list(samples.values()), tick_labels=list(map(wrapped, samples)), sym=".")
    axis.set_ylabel(measure)
    return figure


def weight_bars(names: Sequence[str], groups: Mapping[str, Floats]) -> Figure:
    """Draw each label's mean weights side by side, with a dot for each of its (seeds, names)."""
    figure, (axis,) = new_figure("Weights", size=(max(9, 2 + 0.8 * len(names)), 4))
    positions, width = np.arange(len(names)), 0.8 / len(groups)
    for number, (label, vectors) in enumerate(groups.items()):
        places = positions - 0.4 + (number + 0.5) * width
        hatch = "//" if number >= 10 else None  # the colours repeat after ten
        axis.bar(places, vectors.mean(axis=0), width, label=wrapped(label, 30), hatch=hatch)
        if len(vectors) > 1:
            axis.plot(places, vectors.T, ".", color="black", markersize=4)
    if all(np.allclose(vectors.sum(axis=1), 1) for vectors in groups.values()):
        axis.axhline(1 / len(names), color=GREY, linestyle="--", label="equal weights")
    axis.set_xticks(positions, [literal(name) for name in names])
    axis.set_ylabel("weight")
    axis.legend(frameon=False, fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5))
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


def curves_plot(
    title: str,
    curves: Mapping[str, Sequence[Floats]],
    axes_names: tuple[str, str],
    first: int = 0,
    bounds: tuple[float, float] = (-np.inf, np.inf),
) -> Figure:
    """Draw the mean of each label's curves, with a band of two standard errors.

    The steps count from `first`. A curve that ends early keeps its last value. The bands stay
    within `bounds`, the values that the measure can take.
    """
    figure, (axis,) = new_figure(title, size=(9, 4))
    for label, repeats in curves.items():
        length = max(map(len, repeats))
        held = np.array([np.pad(curve, (0, length - len(curve)), "edge") for curve in repeats])
        steps, mean = first + np.arange(length), held.mean(axis=0)
        (line,) = axis.plot(steps, mean, label=wrapped(label))
        if len(held) > 1:
            margin = 2 * held.std(axis=0, ddof=1) / len(held) ** 0.5
            low, high = np.clip([mean - margin, mean + margin], *bounds)
            axis.fill_between(steps, low, high, color=line.get_color(), alpha=0.15, linewidth=0)
    if np.isfinite(bounds).all():
        axis.set_ylim(bounds[0] - 0.03, bounds[1] + 0.03)
    axis.set(xlabel=axes_names[0], ylabel=axes_names[1])
    axis.legend(frameon=False, fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5))
    return figure


def steps_plot(
    title: str,
    curves: Mapping[str, tuple[Sequence[float], Floats]],
    axes_names: tuple[str, str],
    equal: float | None = None,
) -> Figure:
    """Draw the mean over repeats at each step, with 95% intervals.

    Args:
        curves: For each label, its steps and its values of shape (repeats, steps).
        equal: The value that equal weights reach, for a dashed line.
    """
    figure, (axis,) = new_figure(title, size=(8, 3.8))
    for number, (label, (steps, values)) in enumerate(curves.items()):
        mean, low, high = np.array([mean_interval(each) for each in values.T]).T
        style = "o-" if number < 10 else "s--"  # the colours repeat after ten
        (line,) = axis.plot(steps, mean, style, markersize=3, label=wrapped(label))
        axis.fill_between(steps, low, high, color=line.get_color(), alpha=0.12, linewidth=0)
    if equal is not None:
        axis.axhline(equal, color=GREY, linestyle="--", label="equal weights")
    axis.set(xlabel=axes_names[0], ylabel=axes_names[1])
    axis.legend(frameon=False, fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5))
    return figure
