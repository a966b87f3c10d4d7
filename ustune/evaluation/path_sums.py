"""The compiled loop behind `Errors.sums` in `measures.py`, apart so that numba loads only on use.

It adds up the numerators of the eight measures along P paths through a lattice of T positions with
K candidates each.
"""

from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel
from ustune.corpus.analysis import CEPSTRA

# Places in `measures.PARTS`. The first three are also the first three terms of `of_units`.
_DURATION, _JOIN_F0, _JOIN_MCD, _JOIN_ENERGY, _ENERGY, _JOINS = range(2, 8)


@kernel
def path_sums(errors: tuple[Any, ...], paths: Ints, bins: Ints, bin_count: int) -> Floats:
    """Return the sums, shape (P, bins, parts).

    Args:
        errors: The fields of an `Errors`. `starts` and `ends` have pitch, energy and then the MFCC.
        paths: The chosen candidate at each position, shape (P, T).
        bins: For each position, which of the `bin_count` sums it goes into.
    """
    of_units, starts, ends, spans, boundaries, counted = errors
    sums = np.zeros((len(paths), bin_count, counted.shape[1]))
    width = starts.shape[1]
    # Similar weights choose the same joins, so each is measured once.
    cepstral_jump = np.empty((width, width), np.float32)
    measured_at = np.zeros((width, width), np.int32)
    longer = np.zeros(len(paths))  # the error of duration in the present diphone so far
    for t in range(paths.shape[1]):
        has_boundary, is_voiced, is_inside = boundaries[t, 0], boundaries[t, 1], boundaries[t, 2]
        for p in range(len(paths)):
            k, j = paths[p, t], paths[p, t - 1]  # this candidate, and the one before it
            for part in range(_JOIN_F0):
                sums[p, bins[t], part] += of_units[t, k, part]
            sums[p, bins[t], _ENERGY] += of_units[t, k, 3]
            longer[p] *= is_inside
            sums[p, bins[t], _DURATION] += 2 * longer[p] * of_units[t, k, 4]  # of (a + b)^2
            longer[p] += of_units[t, k, 4]
            if not has_boundary:
                continue
            if measured_at[k, j] != t:
                squares = np.float32(0)
                for c in range(2, 2 + CEPSTRA):
                    difference = starts[t, k, c] - ends[t - 1, j, c]
                    squares += difference * difference
                cepstral_jump[k, j], measured_at[k, j] = np.sqrt(squares), t
            pitch_jump = abs(starts[t, k, 0] - ends[t - 1, j, 0])
            sums[p, bins[t], _JOIN_F0] += is_voiced * pitch_jump
            sums[p, bins[t], _JOIN_MCD] += cepstral_jump[k, j]
            sums[p, bins[t], _JOIN_ENERGY] += abs(starts[t, k, 1] - ends[t - 1, j, 1])
            sums[p, bins[t], _JOINS] += spans[t, k, 0] != spans[t - 1, j, 1]
    return sums
