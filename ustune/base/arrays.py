"""Type aliases for NumPy arrays, table rows and physical units, used throughout ustune."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]

Row = Mapping[str, object]
"""One row of a table: its cells, by the name of their column."""
Seconds = float
Hertz = float


def evenly_spread(indices: Ints, limit: int) -> Ints:
    """Return at most `limit` of the indices, evenly spaced from the first to the last."""
    return indices[np.linspace(0, len(indices) - 1, min(limit, len(indices)), dtype=np.int64)]
