"""The compiled loop behind `Errors.sums` in `measures.py`, apart so that numba loads only on use.

It adds up the numerators of the eight measures along P paths through a lattice of T positions with
K candidates each.
"""

from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel
from ustune.corpus.analysis import CEPSTRA

# Places in `measures.PARTS`. The three before them are the first three terms of `of_units`.
_JOIN_F0, _JOIN_MCD, _JOIN_ENERGY, _ENERGY, _JOINS = range(3, 8)


@kernel
def path_sums(errors: tuple[Any, ...], paths: Ints, bins: Ints, bin_count: int) -> Floats:
    """Return the sums, shape (P, bins, parts).

    Args:
        errors: The fields of an `Errors`. `starts` and `ends` have pitch, energy and then the MFCC.
        paths: The chosen candidate at each position, shape (P, T).
        bins: For each position, which of the `bin_count` sums it goes into.
    """
    of_units, starts, ends, spans, counted = errors
    sums = np.zeros((len(paths), bin_count, counted.shape[1]))
    width = starts.shape[1]
    # Similar weights choose the same joins, so each is measured once.
    cepstral_jump = np.empty((width, width), np.float32)
    measured_at = np.zeros((width, width), np.int32)
    for t in range(paths.shape[1]):
        for p in range(len(paths)):
            k, j = paths[p, t], paths[p, t - 1]  # this candidate, and the one before it
            for part in range(_JOIN_F0):
                sums[p, bins[t], part] += of_units[t, k, part]
            sums[p, bins[t], _ENERGY] += of_units[t, k, 3]
            if not counted[t, _JOIN_MCD]:  # no boundary leads to this position
                continue
            if measured_at[k, j] != t:
                squares = np.float32(0)
                for c in range(2, 2 + CEPSTRA):
                    difference = starts[t, k, c] - ends[t - 1, j, c]
                    squares += difference * difference
                cepstral_jump[k, j], measured_at[k, j] = np.sqrt(squares), t
            pitch_jump = abs(starts[t, k, 0] - ends[t - 1, j, 0])
            sums[p, bins[t], _JOIN_F0] += counted[t, _JOIN_F0] * pitch_jump
            sums[p, bins[t], _JOIN_MCD] += cepstral_jump[k, j]
            sums[p, bins[t], _JOIN_ENERGY] += abs(starts[t, k, 1] - ends[t - 1, j, 1])
            sums[p, bins[t], _JOINS] += spans[t, k, 0] != spans[t - 1, j, 1]
    return sums
