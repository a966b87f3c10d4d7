"""The kernel behind `Errors.sums`."""

import numpy as np

from ustune.arrays import Floats, Ints
from ustune.compiled import kernel

_JOIN_F0, _JOIN_MCD = 3, 4


@kernel
def path_sums(
    of_units: Floats,
    starts: Floats,
    ends: Floats,
    counted: Floats,
    paths: Ints,
    bins: Ints,
    bin_count: int,
) -> Floats:
    sums = np.zeros((len(paths), bin_count, counted.shape[1]))
    for t in range(paths.shape[1]):
        for p in range(len(paths)):
            k, j = paths[p, t], paths[p, t - 1]
            for part in range(of_units.shape[2]):
                sums[p, bins[t], part] += of_units[t, k, part]
            if counted[t, _JOIN_MCD]:
                squares = np.float32(0)
                for c in range(1, starts.shape[2]):
                    difference = starts[t, k, c] - ends[t - 1, j, c]
                    squares += difference * difference
                jump = abs(starts[t, k, 0] - ends[t - 1, j, 0])
                sums[p, bins[t], _JOIN_F0] += counted[t, _JOIN_F0] * jump
                sums[p, bins[t], _JOIN_MCD] += np.sqrt(squares)
    return sums
