"""The compiled Viterbi search with which `phone_map.align` aligns two transcriptions of a sentence.

One transcription is the phones that a phonemizer (espeak-ng or Festival) gives for the text. The
other is the labels of the recording. Each phone stands for 0 to 3 consecutive labels.
"""

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel

_MAX_LABELS_PER_PHONE = 3


@kernel
def best_alignment(phones: Ints, labels: Ints, none: Floats, first: Floats, extra: Floats) -> Ints:
    """Return how many labels each phone stands for, in the most probable monotonic alignment.

    Args:
        phones: The phonemizer's phones, as indices into its alphabet.
        labels: The recording's labels, as indices into theirs.
        none: The log probability that a phone has no label, shape (phone types, 1).
        first: That of a phone's first label, shape (phone types, label types).
        extra: That of each further label, of the same shape.

    Returns:
        Counts of shape (phones,) that sum to the number of labels, or zeros if there are too many.
    """
    # best[i, j] scores the first i phones against the first j labels; taken[i, j] leads back.
    best = np.full((len(phones) + 1, len(labels) + 1), -np.inf)
    taken = np.zeros(best.shape, np.int64)
    best[0, 0] = 0
    for i, phone in enumerate(phones):
        for j in range(len(labels) + 1):
            score = 0.0
            for count in range(min(_MAX_LABELS_PER_PHONE, len(labels) - j) + 1):
                if count:
                    score += (first if count == 1 else extra)[phone, labels[j + count - 1]]
                total = best[i, j] + (score if count else none[phone, 0])
                if total > best[i + 1, j + count]:
                    best[i + 1, j + count], taken[i + 1, j + count] = total, count
    counts, j = np.zeros(len(phones), np.int64), len(labels)
    for i in range(len(phones), 0, -1):
        counts[i - 1] = taken[i, j]
        j -= taken[i, j]
    return counts
