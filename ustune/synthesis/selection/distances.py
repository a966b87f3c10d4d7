"""Distances between vectors along the last axis, broadcast over the others."""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.kernels import uses_kernels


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
        if not uses_kernels():
            return _in_numpy(rows, columns, squared)
        from ustune.synthesis.selection.all_pairs import all_pairs

        return all_pairs(rows, columns, squared)
    difference = np.abs(first - second)
    total: Floats = (difference**2 if squared else difference).sum(axis=-1)
    return total


def _in_numpy(rows: Floats, columns: Floats, squared: bool) -> Floats:
    if squared:
        totals: Floats = -2 * rows @ columns
        totals += np.square(rows).sum(axis=2)[..., None]
        totals += np.square(columns).sum(axis=1)[:, None]
        return np.maximum(totals, 0, out=totals)
    totals = np.zeros((*rows.shape[:2], columns.shape[2]), np.float32)
    for axis in range(rows.shape[2]):
        totals += np.abs(rows[:, :, axis, None] - columns[:, None, axis])
    return totals
