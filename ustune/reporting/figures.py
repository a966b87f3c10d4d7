"""The look that all plots share. Matplotlib is imported when the first one is drawn."""

import io
import textwrap
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Figure
else:
    Figure = Any

BLUE, ORANGE, GREY = "#2563a8", "#d9731a", "#777777"


def new_figure(
    title: str, rows: int = 1, columns: int = 1, size: tuple[float, float] = (7, 4), **sharing: Any
) -> tuple[Figure, list[Any]]:
    """A figure and its axes, row by row."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=size, layout="constrained")
    figure.suptitle(literal(title), x=0.01, horizontalalignment="left", fontweight="bold")
    axes = list(figure.subplots(rows, columns, squeeze=False, **sharing).flat)
    for axis in axes:
        axis.spines[["top", "right"]].set_visible(False)
        axis.grid(alpha=0.25)
        axis.set_axisbelow(True)
    return figure, axes


def new_panels(
    title: str, count: int, columns: int = 4, **sharing: Any
) -> tuple[Figure, list[Any]]:
    """A figure with `count` small panels."""
    columns = min(columns, count)
    rows = -(-count // columns)
    size = (max(7, 3.1 * columns), 0.5 + 2.9 * rows)
    figure, axes = new_figure(title, rows, columns, size, **sharing)
    for unused in axes[count:]:
        unused.remove()
    return figure, axes[:count]


def literal(text: str) -> str:
    """Keep Matplotlib from reading a user's text as mathematics."""
    return text.replace("$", r"\$")


def wrapped(label: str, width: int = 44) -> str:
    return literal("\n".join(textwrap.fill(line, width) for line in label.split("\n")))


def png(figure: Figure) -> bytes:
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=110, pil_kwargs={"compress_level": 3})
    return image.getvalue()
