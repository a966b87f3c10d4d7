"""The numba kernel that compares every candidate with every predecessor, for join sub-costs.

`distances` calls it. It has a module of its own so that numba is imported only when it is needed.
"""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.compiled import kernel


@kernel
def all_pairs(rows: Floats, columns: Floats, squared: bool) -> Floats:
    """Return the summed differences between each row vector and each column vector.

    Args:
        rows: Feature vectors, shape (tables, height, depth). A lattice has a table for each
            position, and depth is the number of features.
        columns: Those to compare them with, shape (tables, depth, width). They are transposed so
            that the innermost loop runs over adjacent memory.
        squared: Whether to sum squared differences, or absolute ones.

    Returns:
        Float32, shape (tables, height, width).
    """
    tables, height, depth = rows.shape
    width = columns.shape[2]
    totals = np.zeros((tables, height, width), np.float32)
    for table in range(tables):
        for row in range(height):
            for axis in range(depth):
                value = rows[table, row, axis]
                for column in range(width):
                    difference = abs(value - columns[table, axis, column])
                    totals[table, row, column] += difference * difference if squared else difference
    return totals
