"""Rendering a Matplotlib figure as an image. Matplotlib is imported only then."""

import io
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Figure
else:
    Figure = Any

_DPI = 110


def png(figure: Figure) -> bytes:
    """Render a figure as a PNG image."""
    return _render(figure)


def _render(figure: Figure) -> bytes:
    """Draw once, where `savefig` would draw twice: first for the layout, and then for the image."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.image import imsave

    canvas: Any = FigureCanvasAgg(figure)
    figure.set_dpi(_DPI)
    canvas.draw()
    image = io.BytesIO()
    imsave(image, canvas.buffer_rgba(), format="png", dpi=_DPI, pil_kwargs={"compress_level": 3})
    return image.getvalue()
