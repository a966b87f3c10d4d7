"""Distances between feature vectors, such as MFCC, for the spectral join sub-costs.

The vectors lie along the last axis, and the other axes broadcast. One case has a fast path in
float32: a lattice's table of joins, which compares the K candidates at each of T positions with the
K before them. The arguments then have the shapes (T, 1, K, D) and (T, K, 1, D), for D features. A
numba kernel fills that table, unless the caller has chosen not to wait for numba to start, as an
exported voice does.
"""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.kernels import uses_kernels


def cityblock(first: Floats, second: Floats) -> Floats:
    """Return the sum of absolute differences along the last axis."""
    return _summed_differences(first, second, squared=False)


def euclidean(first: Floats, second: Floats) -> Floats:
    """Return the Euclidean distance along the last axis."""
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
    """Return what `all_pairs` does, without numba. Squares go by |a|^2 - 2 a.b + |b|^2."""
    if squared:
        totals: Floats = -2 * rows @ columns
        totals += np.square(rows).sum(axis=2)[..., None]
        totals += np.square(columns).sum(axis=1)[:, None]
        return np.maximum(totals, 0, out=totals)
    totals = np.zeros((*rows.shape[:2], columns.shape[2]), np.float32)
    for axis in range(rows.shape[2]):
        totals += np.abs(rows[:, :, axis, None] - columns[:, None, axis])
    return totals
