"""The kernel of forced alignment."""

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel

_PAUSE_PENALTY = 15.0


@kernel
def force(scores: Floats, jumps: Ints, pause: int) -> Ints:
    """The best place in a left-to-right chain for each frame, from (frames, places) log scores.

    A place is entered from the one before it or, where `jumps` is not 0, from that far back, past
    an optional pause. The pauses at the two ends, `pause` places long, are optional too.
    """
    frames, places = scores.shape
    came_by = np.zeros((frames, places), np.int8)
    totals = np.full(places, -np.inf)
    totals[0], totals[pause] = scores[0, 0], scores[0, pause]
    for frame in range(1, frames):
        for place in range(places - 1, -1, -1):
            best, step = totals[place], 0
            if place:
                advanced = totals[place - 1] - (_PAUSE_PENALTY if jumps[place] else 0.0)
                if advanced > best:
                    best, step = advanced, 1
            if jumps[place] and totals[place - jumps[place]] > best:
                best, step = totals[place - jumps[place]], jumps[place]
            totals[place], came_by[frame, place] = best + scores[frame, place], step
    path = np.empty(frames, np.int64)
    place = places - 1 if totals[-1] > totals[-1 - pause] else places - 1 - pause
    for frame in range(frames - 1, -1, -1):
        path[frame] = place
        place -= came_by[frame, place]
    return path
