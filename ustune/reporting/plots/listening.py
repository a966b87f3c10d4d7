"""Plots of listeners' answers, from tuning by ear and from listening tests."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ustune.listening.protocol import PairwiseTest
from ustune.listening.traces import PairwiseTraces, mean_curve
from ustune.reporting.figures import BLUE, GREY, ORANGE, Figure, new_figure, wrapped
from ustune.tuners.mos_mapping import MosFit


def traces_plot(tests: PairwiseTraces) -> Figure:
    """Draw each pairwise test's curves answer by answer, such as kappa, the consistency so far."""
    names = list(dict.fromkeys(name for trace in tests.traces for name in trace.curves))
    title = f"Each test, and their mean ({tests.origin} listeners)"
    figure, axes = new_figure(title, columns=len(names), size=(3.7 * len(names), 3.6))
    for axis, name in zip(axes, names, strict=True):
        curves = [trace.curves[name] for trace in tests.traces if name in trace.curves]
        for curve in curves:
            axis.plot(np.arange(len(curve)) + 1, curve, color=GREY, alpha=0.4, linewidth=0.8)
        mean = mean_curve(curves)
        axis.plot(np.arange(len(mean)) + 1, mean, color=BLUE, linewidth=2)
        axis.set(xlabel="comparison", ylabel="κ" if name == "kappa" else name)
        axis.set_ylim(-0.03, max(1.03, mean.max()))
    return figure


def graph_plot(title: str, test: PairwiseTest) -> Figure:
    """Draw one listener's preferences, with a vertex for each stimulus and an edge for each answer.

    Vertices stand from left to right in order of appearance, at the height of their rank. The
    answers that mark a cycle, and so lower the consistency kappa, are orange.
    """
    figure, (axis,) = new_figure(title, size=(10, 6))
    graph, contradictions = test.graph, test.contradictions()
    places = np.column_stack([np.arange(len(graph.vertices)) + 1, graph.repaired().ranks()])
    for edge in [*(each for each in graph.edges if each not in contradictions), *contradictions]:
        arrow = {
            "arrowstyle": "-" if edge.is_tie else "-|>",
            "linestyle": "--" if edge.is_tie else "-",
            "color": ORANGE if edge in contradictions else GREY,
            "connectionstyle": "arc3,rad=0.15",
            "shrinkA": 8,
            "shrinkB": 8,
        }
        axis.annotate("", places[edge.loser], places[edge.winner], arrowprops=arrow)
    axis.scatter(*places.T, s=230, color="#dbe8f7", edgecolors=BLUE, zorder=4)
    for number, rank in places:
        axis.text(number, rank, f"{number:.0f}", ha="center", va="center", fontsize=8, zorder=5)
    axis.invert_yaxis()
    key = "Arrows point at the loser. Dashes are draws; orange marks a cycle that lowers κ."
    axis.set(xlabel=key, ylabel="rank", xticks=[])
    return figure


def mos_plot(fit: MosFit) -> Figure:
    """Draw each rated sentence's opinion score against its cost, with the regression line."""
    figure, (axis,) = new_figure("Opinion scores against the fitted cost")
    axis.plot(fit.costs, fit.scores, "o", color=BLUE, alpha=0.7)
    ends = np.array([fit.costs.min(), fit.costs.max()])
    axis.plot(ends, np.polyval(np.polyfit(fit.costs, fit.scores, 1), ends), color=ORANGE)
    axis.set(xlabel="mean cost", ylabel="MOS")
    return figure


def shares_plot(title: str, shares: Mapping[str, Sequence[Any]], names: Sequence[str]) -> Figure:
    """Draw a stacked bar for each pair of systems, from the `Interval`s of its three answers."""
    figure, (axis,) = new_figure(title, size=(9, 1.6 + 0.9 * len(shares)))
    labels, left = [wrapped(label) for label in shares], np.zeros(len(shares))
    for index, colour in enumerate(("#8fb4dd", "#dddddd", "#f0b27f")):
        widths = 100 * np.array([each[index].mean for each in shares.values()])
        bars = axis.barh(labels, widths, left=left, color=colour, label=names[index])
        axis.bar_label(bars, [f"{w:.0f}%" if w > 4 else "" for w in widths], label_type="center")
        left += widths
    axis.invert_yaxis()
    axis.set(xlim=(0, 100), xlabel="% of answers; A is the system named first")
    figure.legend(frameon=False, ncols=3, loc="outside lower center")
    return figure
