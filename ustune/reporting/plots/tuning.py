"""Plots of one tuning run: its weights, its progress, and its errors on held-out sentences."""

from collections.abc import Mapping

import numpy as np

from ustune.base.arrays import Floats
from ustune.evaluation.measures import OBJECTIVE_PARTS, TITLES, relative_change
from ustune.reporting.figures import BLUE, GREY, ORANGE, Figure, literal, new_figure
from ustune.statistics.contrasts import ContrastFit
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.nsga2 import ParetoFront

_MAX_BARS = 8
_LEVEL_NAME = 7
"""Names longer than this are slanted, as they would run into each other."""
_COLOURS = 10
"""Of more weights than there are colours, the smallest are drawn in grey."""


def weights_plot(table: WeightTable, hidden: Mapping[str, float] | None = None) -> Figure:
    """Draw the weights of each group of unit types: as bars for a few groups, as boxes for many.

    The `hidden` weights of simulated listeners, by sub-cost, are drawn as diamonds.
    """
    figure, (axis,) = new_figure("Tuned weights", size=(max(7, 0.8 * len(table.names)), 4))
    positions, count = np.arange(len(table.names)), len(table.vectors)
    if count > _MAX_BARS:
        axis.boxplot(table.matrix, positions=positions, medianprops={"color": BLUE})
        axis.set_xlabel(f"over {count} groups")
    else:
        for index, (group, vector) in enumerate(table.vectors.items()):
            offsets = positions + 0.8 * ((index + 0.5) / count - 0.5)
            bars = axis.bar(offsets, vector, 0.8 / count, label=literal(group))
            if count == 1:
                axis.bar_label(bars, fmt="%.2f")
    if hidden:
        heights = [hidden[name] for name in table.names]
        style = {"color": "black", "markerfacecolor": "white", "clip_on": False}
        axis.plot(positions + 0.3, heights, "D", label="hidden (simulated)", **style)
    if np.allclose(table.matrix.sum(axis=1), 1):
        axis.axhline(1 / len(table.names), color=GREY, linestyle="--", label="equal weights")
    slant = {"rotation": 45, "ha": "right"} if max(map(len, table.names)) > _LEVEL_NAME else {}
    axis.set_xticks(positions, [literal(name) for name in table.names], **slant)
    axis.set_ylabel("weight")
    axis.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
    return figure


def course_plot(history: Mapping[str, Mapping[int, float]]) -> Figure:
    """Draw the fitness, if any, and the best weights so far, from each metric's values by step."""
    has_fitness = len(history.get("fitness/best", ())) > 1
    step_name = "generation" if has_fitness else "comparison or round"
    columns, width = (2, 11) if has_fitness else (1, 7)
    figure, axes = new_figure("The course of tuning", columns=columns, size=(width, 4))
    if has_fitness:
        for curve, colour in (("mean", ORANGE), ("best", BLUE)):
            points = sorted(history.get(f"fitness/{curve}", {}).items())
            axes[0].plot(*zip(*points, strict=True), color=colour, label=curve)
        axes[0].set(xlabel=step_name, ylabel="fitness (lower is better)")
        axes[0].legend(frameon=False)
    curves = {key: sorted(x.items()) for key, x in history.items() if key.startswith("weight/")}
    largest = sorted(curves, key=lambda key: curves[key][-1][1])[-_COLOURS:]
    for key, points in curves.items():
        label = key.removeprefix("weight/")
        style = {"label": label} if key in largest else {"color": GREY, "linewidth": 0.5}
        axes[-1].plot(*zip(*points, strict=True), **style)
    axes[-1].set(xlabel=step_name, ylabel="best weights so far")
    axes[-1].legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
    return figure


def heldout_plot(tuned: Floats, untuned: Floats) -> Figure:
    """Draw each error's change in percent of its untuned mean, from (sentences, parts) errors."""
    title = f"Change from the untuned voice on {len(tuned)} held-out sentences"
    figure, (axis,) = new_figure(title)
    changes = 100 * relative_change(tuned, untuned)
    names = [title.partition(",")[0] for title in TITLES.values()][: untuned.shape[1]]
    objective = changes[:, :OBJECTIVE_PARTS].mean(axis=1)
    for name, change in zip([*names, "Objective"], [*changes.T, objective], strict=True):
        mean, low, _ = mean_interval(change)
        axis.barh(name, mean, xerr=mean - low, color=BLUE if mean < 0 else ORANGE, capsize=3)
    axis.axvline(0, color="black", linewidth=0.8)
    axis.invert_yaxis()
    axis.set_xlabel("%, with paired 95% intervals (left is better)")
    return figure


def judge_fit_plot(fit: ContrastFit) -> Figure:
    """Draw the judge's scores against the fit's predictions, in ten bins of renderings."""
    title = f"How much of the judge the sub-costs predict: r = {fit.correlation:.2f}"
    figure, (axis,) = new_figure(title)
    predicted, scored = -fit.predicted.ravel(), -fit.observed.ravel()  # the fit is of the loss
    for rows in np.array_split(np.argsort(predicted), 10):
        mean, low, _ = mean_interval(scored[rows])
        axis.errorbar(predicted[rows].mean(), mean, mean - low, fmt="o", color=BLUE, capsize=3)
    axis.axline((0, 0), slope=1, color=GREY, linestyle="--", label="a true prediction")
    axis.set_xlabel("predicted from the sub-costs, for phrases left out of the fit")
    axis.set_ylabel("the judge's score less its phrase's mean")
    axis.legend(frameon=False)
    return figure


def front_plot(front: ParetoFront) -> Figure:
    """Draw a line through the relative errors of each weight vector on the Pareto front."""
    title = f"The Pareto front: {len(front.parts)} weightings that none beats in every part"
    figure, (axis,) = new_figure(title, size=(8, 4))
    axis.plot(front.part_names, front.parts.T, color=BLUE, alpha=0.15, linewidth=0.7)
    axis.plot(front.part_names, front.parts[front.chosen], "o-", color=ORANGE, label="chosen")
    axis.axhline(1, color=GREY, linestyle="--", label="equal weights")
    axis.set(ylabel="relative to equal weights", ylim=(None, min(front.parts.max() + 0.05, 3)))
    axis.legend(frameon=False)
    return figure
