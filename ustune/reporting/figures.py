"""The colours and layout that all plots share.

Matplotlib is imported when the first figure is made. Figures are made without pyplot, so they need
no display and leave no global state.
"""

import math
import textwrap
from collections.abc import Collection
from typing import Any

from ustune.runs.pictures import Figure as Figure

BLUE, ORANGE, GREY = "#2563a8", "#d9731a", "#777777"
COLUMN_WIDTH = 4.6
"""In inches. Shrunk to a paper's column, the text of such a figure still has 7 points."""


def new_figure(
    title: str, rows: int = 1, columns: int = 1, size: tuple[float, float] = (7, 4), **sharing: Any
) -> tuple[Figure, list[Any]]:
    """Return a figure and its axes, row by row.

    `size` is (width, height) in inches, and `sharing` is Matplotlib's `sharex` or `sharey`.
    """
    from matplotlib.figure import Figure

    figure = Figure(figsize=size, layout="constrained")
    figure.suptitle(
        wrapped(title, int(9 * size[0])), x=0.01, horizontalalignment="left", fontweight="bold"
    )
    axes = list(figure.subplots(rows, columns, squeeze=False, **sharing).flat)
    for axis in axes:
        axis.spines[["top", "right"]].set_visible(False)
        axis.grid(alpha=0.25)
        axis.set_axisbelow(True)
    return figure, axes


def new_panels(
    title: str, labels: Collection[str], columns: int = 4, sharey: bool = False
) -> tuple[Figure, list[Any]]:
    """Return a figure and its axes, with a small titled panel for each label."""
    columns = min(columns, len(labels))
    rows = math.ceil(len(labels) / columns)
    size = (max(7, 3.1 * columns), 0.5 + 2.9 * rows)
    figure, axes = new_figure(title, rows, columns, size, sharey=sharey)
    for axis, label in zip(axes, labels, strict=False):
        axis.set_title(wrapped(label, 34), fontsize=9)
    for unused in axes[len(labels) :]:
        unused.remove()
    return figure, axes[: len(labels)]


def literal(text: str) -> str:
    """Escape a user's text, so that Matplotlib does not read it as mathematics."""
    return text.replace("$", r"\$")


def wrapped(label: str, width: int = 44) -> str:
    """Escape a label, and break it into lines of at most `width` characters."""
    return literal("\n".join(textwrap.fill(line, width) for line in label.split("\n")))
