"""A 3 x 3 convolution of many small images, by Winograd's method (Lavin and Gray, 2016).

Along one axis, m outputs of a filter g with 3 taps follow from a tile d of m + 2 inputs as

    y = A' [(G g) * (B' d)],

which takes m + 2 products where the plain sum takes 3 m. A, G and B come from evaluating and
interpolating polynomials at m + 2 points. Done along both axes, it leaves a quarter of the
products, and every step is a matrix multiplication, so NumPy alone is fast enough.
"""

import numpy as np

from ustune.base.arrays import Floats

_POINTS = (0, 1, -1, 2, -2, 0.5, -0.5)
"""Small and simple points keep the rounding errors of float32 near 1e-5."""
_TAPS = 3


class Convolution:
    """A convolutional layer with a padding of 1, for images of one size.

    Args:
        kernel: Shape (output channels, input channels, 3, 3), as PyTorch stores it.
        size: The images' height and width. Each is 2, or a multiple of 4 or 6.
    """

    def __init__(self, kernel: Floats, size: tuple[int, int]) -> None:
        self._into_rows, rows, self._from_rows = _transforms(size[0])
        self._into_columns, columns, self._from_columns = _transforms(size[1])
        transformed = np.einsum("ay,bx,oiyx->abio", rows, columns, kernel)
        self._kernel = np.ascontiguousarray(transformed[:, None], np.float32)

    def __call__(self, images: Floats) -> Floats:
        """Convolve (height, width, images, input channels) into (..., output channels)."""
        height, width, count, channels = images.shape
        rows, _, columns = self._kernel.shape[:3]
        tiles = self._into_rows @ images.reshape(height, -1)
        tiles = self._into_columns @ tiles.reshape(len(tiles), width, -1)
        tiles = tiles.reshape(rows, len(tiles) // rows, columns, -1, channels) @ self._kernel
        tiles = tiles.reshape(len(self._into_rows), len(self._into_columns), -1)
        tiles = self._from_columns @ tiles
        return (self._from_rows @ tiles.reshape(len(tiles), -1)).reshape(height, width, count, -1)


def _transforms(length: int) -> tuple[Floats, Floats, Floats]:
    """Return B', G and A' for an axis, with B' and A' spread over all of its tiles.

    Returns:
        Shapes (points * tiles, length), (points, 3) and (length, points * tiles).
    """
    tile = next(size for size in (6, 4, 2) if length % size == 0)
    points, tiles = tile + _TAPS - 1, length // tile

    def evaluation(terms: int) -> Floats:
        """Evaluate a polynomial at the points. The last is infinity: its leading coefficient."""
        return np.vstack([np.vander(_POINTS[: points - 1], terms, True), np.eye(terms)[-1]])

    into, back = np.zeros((points, tiles, length + 2)), np.zeros((length, points, tiles))
    for number, start in enumerate(range(0, length, tile)):
        into[:, number, start : start + points] = np.linalg.inv(evaluation(points)).T
        back[start : start + tile, :, number] = evaluation(tile).T
    unpadded = into[..., 1:-1].reshape(-1, length)  # the padding is zeros, and adds nothing
    return (
        unpadded.astype(np.float32),
        evaluation(_TAPS),
        back.reshape(length, -1).astype(np.float32),
    )
