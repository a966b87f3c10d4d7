"""Names for array types, rows and physical units."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]

Row = Mapping[str, object]
"""Of a table, by column."""
Seconds = float
Hertz = float


def evenly_spread(indices: Ints, limit: int) -> Ints:
    return indices[np.linspace(0, len(indices) - 1, min(limit, len(indices)), dtype=np.int64)]
