"""The kernel that lines a reader's phones up with a recording's."""

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel

MOST_PER_PHONE = 3


@kernel
def match(read: Ints, labels: Ints, as_none: Floats, as_one: Floats, as_extra: Floats) -> Ints:
    """How many of the labels each read phone stands for, by log chances: of its having none, of
    its first label, and of each further one. All are 0 if there are too many labels."""
    totals = np.full((len(read) + 1, len(labels) + 1), -np.inf)
    taken = np.zeros(totals.shape, np.int64)
    totals[0, 0] = 0
    for i in range(len(read)):
        for j in range(len(labels) + 1):
            score = 0.0
            for count in range(min(MOST_PER_PHONE, len(labels) - j) + 1):
                if count:
                    score += (as_one if count == 1 else as_extra)[read[i], labels[j + count - 1]]
                total = totals[i, j] + (score if count else as_none[read[i]])
                if total > totals[i + 1, j + count]:
                    totals[i + 1, j + count], taken[i + 1, j + count] = total, count
    counts, j = np.zeros(len(read), np.int64), len(labels)
    for i in range(len(read), 0, -1):
        counts[i - 1] = taken[i, j]
        j -= taken[i, j]
    return counts
