"""Distances between vectors along the last axis, broadcast over the others."""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.compiled import kernel


def cityblock(first: Floats, second: Floats) -> Floats:
    return _summed_differences(first, second, squared=False)


def euclidean(first: Floats, second: Floats) -> Floats:
    return np.sqrt(_summed_differences(first, second, squared=True))


def _summed_differences(first: Floats, second: Floats, squared: bool) -> Floats:
    is_join_table = first.ndim == second.ndim == 4 and first.shape[1] == second.shape[2] == 1
    if is_join_table:
        # Every candidate against every other is nearly all the work of building a lattice.
        rows = np.ascontiguousarray(second[:, :, 0], np.float32)
        columns = np.ascontiguousarray(first[:, 0].transpose(0, 2, 1), np.float32)
        return _all_pairs(rows, columns, squared)
    difference = np.abs(first - second)
    total: Floats = (difference**2 if squared else difference).sum(axis=-1)
    return total


@kernel
def _all_pairs(rows: Floats, columns: Floats, squared: bool) -> Floats:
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
