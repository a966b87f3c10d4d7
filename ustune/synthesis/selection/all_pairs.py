"""The kernel behind a table of join distances."""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.compiled import kernel


@kernel
def all_pairs(rows: Floats, columns: Floats, squared: bool) -> Floats:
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
