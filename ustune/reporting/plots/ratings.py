"""Plots of a study that rates many systems, which are given from the best to the worst."""

from collections.abc import Mapping, Sequence

import numpy as np

from ustune.reporting.figures import BLUE, GREY, ORANGE, Figure, literal, new_figure
from ustune.statistics.intervals import Interval

_LONGEST_NAME = 24


def ranking_plot(
    title: str, intervals: Mapping[str, Interval], measure: str, reference: float | None = None
) -> Figure:
    """Draw each mean with its interval against its rank, and a dashed line at `reference`."""
    figure, (axis,) = new_figure(title, size=(9, 4.5))
    means, lows, highs = np.array(list(intervals.values())).T
    ranks = np.arange(len(means)) + 1
    axis.vlines(ranks, lows, highs, color=BLUE, alpha=0.4)
    axis.plot(ranks, means, ".", color=BLUE)
    if reference is not None:
        axis.axhline(reference, color=GREY, linestyle="--")
    axis.set(xlabel="the system's rank", ylabel=measure)
    return figure


def significance_plot(
    systems: Sequence[str], signs: Mapping[tuple[str, str], int], with_names: bool
) -> Figure:
    """Draw a matrix of which systems differ.

    Args:
        signs: For each pair that was tested, 1 or -1 if the first is better or worse, and else 0.
        with_names: Whether the axes show the systems' names, or their ranks.
    """
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    count, ranks = len(systems), {name: rank for rank, name in enumerate(systems)}
    matrix = np.full((count, count), np.nan)
    for (a, b), sign in signs.items():
        matrix[ranks[a], ranks[b]], matrix[ranks[b], ranks[a]] = sign, -sign
    side = float(np.clip(3 + 0.16 * count, 5.5, 11)) if with_names else 7
    figure, (axis,) = new_figure("Which systems differ", size=(side, side))
    colours = {
        "the row is worse": ORANGE,
        "no clear difference": "#dddddd",
        "the row is better": BLUE,
    }
    edges, palette = np.arange(count + 1) + 0.5, ListedColormap(list(colours.values()))
    lines = {"edgecolors": "white", "linewidth": 0.5} if with_names else {}
    axis.pcolormesh(edges, edges, matrix, cmap=palette, vmin=-1, vmax=1, **lines)
    axis.invert_yaxis()
    axis.grid(False)
    if with_names:
        names = [n if len(n) <= _LONGEST_NAME else f"{n[:11]}…{n[-12:]}" for n in systems]
        axis.set_xticks(edges[1:] - 0.5, map(literal, names), rotation=90, fontsize=8)
        axis.set_yticks(edges[1:] - 0.5, map(literal, names), fontsize=8)
    else:
        axis.set(xlabel="the system's rank", ylabel="the system's rank")
    patches = [Patch(color=colour, label=label) for label, colour in reversed(colours.items())]
    figure.legend(handles=patches, frameon=False, ncols=3, loc="outside lower center", fontsize=9)
    return figure
