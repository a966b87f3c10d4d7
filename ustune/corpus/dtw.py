"""Spectral and F0 distances between stretches of speech, by dynamic time warping (DTW).

The objective measures use these to score synthesis against a recording: `frame_distances` unit by
unit, and `sentence_distances` for whole waveforms. Frames are the rows of `analysis.analyse`, in
which the Euclidean distance d(i, j) of two MFCC vectors is their mel-cepstral distortion in dB.

The DTW is the symmetric form of Sakoe and Chiba (1978), with no slope constraint:

    g(i, j) = min(g(i - 1, j - 1) + 2 d(i, j), g(i - 1, j) + d(i, j), g(i, j - 1) + d(i, j))

Every path through n by m frames has the weight n + m, so g(n, m) / (n + m) is a mean distortion.
The kernels need numba, which is slow to import, so import this module only where it is used.
"""

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel
from ustune.corpus.analysis import CEPSTRA, FIRST_MFCC, PITCH, VOICED
from ustune.corpus.units import Units


def frame_distances(targets: Units, candidates: Units, counts: Ints) -> tuple[Floats, Floats]:
    """Compare each recorded target unit with its candidates, frame by frame.

    Args:
        targets: Shape (targets,).
        candidates: Shape (targets, candidates), in the same inventory.
        counts: How many of each target's candidates to compare, shape (targets,).

    Returns:
        The mean mel-cepstral distortion in dB after DTW, and the squared F0 error in cents, summed
        over the target's voiced frames. For F0 the candidate is stretched linearly, not warped.
        Both have the shape of `candidates`, and are 0 beyond the counts.
    """
    if candidates.first.shape[:1] != targets.first.shape or counts.shape != targets.first.shape:
        raise ValueError(f"{candidates.first.shape} candidates for {targets.first.shape} targets")
    frames = targets.inventory.frames
    return _distances(frames, *targets.measured_rows, *candidates.measured_rows, counts)


@kernel
def _distances(
    frames: Floats, first: Ints, stop: Ints, others_first: Ints, others_stop: Ints, counts: Ints
) -> tuple[Floats, Floats]:
    """The kernel of `frame_distances`. A unit is given as the rows `first:stop` of `frames`."""
    distortion, pitch_error = np.zeros(others_first.shape), np.zeros(others_first.shape)
    for t in range(len(first)):
        target = frames[first[t] : stop[t]]
        cepstra = np.ascontiguousarray(target[:, FIRST_MFCC:].T)
        for k in range(counts[t]):
            other = frames[others_first[t, k] : others_stop[t, k]]
            distortion[t, k] = _warped_distance(cepstra, other)
            for i in range(len(target)):
                nearest = (2 * i + 1) * len(other) // (2 * len(target))
                error = target[i, PITCH] - other[nearest, PITCH]
                pitch_error[t, k] += target[i, VOICED] * error * error
    return distortion, pitch_error


@kernel
def _warped_distance(cepstra: Floats, other: Floats) -> float:
    """Return the mean distortion between MFCC of shape (CEPSTRA, n) and m whole frames.

    `totals` holds one row of g at a time.
    """
    length = cepstra.shape[1]
    local = np.empty(length, np.float32)
    totals = np.full(length, np.inf, np.float32)
    for j in range(len(other)):
        for i in range(length):
            squares = np.float32(0)
            for c in range(CEPSTRA):
                difference = cepstra[c, i] - other[j, FIRST_MFCC + c]
                squares += difference * difference
            local[i] = np.sqrt(squares)
        diagonal, left = np.float32(np.inf if j else 0), np.float32(np.inf)
        for i in range(length):
            above = totals[i]
            left = min(min(diagonal + local[i], above), left) + local[i]
            totals[i], diagonal = left, above
    return float(totals[length - 1] / (length + len(other)))


@kernel
def sentence_distances(recorded: Floats, spoken: Floats) -> tuple[float, float]:
    """Align two matrices of frames by DTW on their MFCC, and return their distances.

    Returns:
        The mean mel-cepstral distortion in dB, and the RMS F0 error in cents along the same path,
        where `recorded` is voiced.
    """
    # For the best path to each cell: its cost, its squared F0 error and its voiced frames.
    above, row = np.zeros((len(spoken) + 1, 3)), np.zeros((len(spoken) + 1, 3))
    above[1:, 0] = np.inf
    for i in range(len(recorded)):
        row[0, 0] = np.inf
        for j in range(len(spoken)):
            squares = 0.0
            for c in range(FIRST_MFCC, FIRST_MFCC + CEPSTRA):
                squares += (recorded[i, c] - spoken[j, c]) ** 2
            local, voiced = np.sqrt(squares), recorded[i, VOICED]
            # The best predecessor. A diagonal step pays the local distance twice.
            source, column, cost = above, j, above[j, 0] + local
            if above[j + 1, 0] < cost:
                column, cost = j + 1, above[j + 1, 0]
            if row[j, 0] < cost:
                source, column, cost = row, j, row[j, 0]
            pitch_error = recorded[i, PITCH] - spoken[j, PITCH]
            row[j + 1, 0] = cost + local
            row[j + 1, 1] = source[column, 1] + voiced * pitch_error**2
            row[j + 1, 2] = source[column, 2] + voiced
        above, row = row, above
    cost, errors, voiced = above[-1]
    return cost / (len(recorded) + len(spoken)), np.sqrt(errors / max(voiced, 1))
