"""Rendering a Matplotlib figure as an image. Matplotlib is imported only then."""

import io
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Figure
else:
    Figure = Any

_DPI = 120


def png(figure: Figure) -> bytes:
    """Render a figure as a PNG image. It is drawn once, where `savefig` would draw it twice."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.image import imsave

    canvas: Any = FigureCanvasAgg(figure)
    figure.set_dpi(_DPI)
    canvas.draw()
    image = io.BytesIO()
    imsave(image, canvas.buffer_rgba(), format="png", dpi=_DPI, pil_kwargs={"compress_level": 3})
    return image.getvalue()


def for_print(figure: Figure, kind: str) -> bytes:
    """Render a figure as `pdf` or `svg`, in the layout that `png` gave it."""
    from matplotlib import rc_context

    figure.set_layout_engine(None)
    with rc_context({"pdf.fonttype": 42, "svg.fonttype": "none"}):  # text stays text
        figure.savefig(image := io.BytesIO(), format=kind)
    return image.getvalue()
