"""The kernel of forced alignment."""

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel

_PAUSE_PENALTY = 15.0


@kernel
def best_path(scores: Floats, skips: Ints, pause_states: int) -> Ints:
    """The best state in a left-to-right chain for each frame, from (frames, states) log scores.

    A state is entered from the one before it or, where `skips` is not 0, from that far back, past
    an optional pause. The pauses at the two ends, `pause` states long, are optional too.
    """
    frames, states = scores.shape
    backpointers = np.zeros((frames, states), np.int8)
    totals = np.full(states, -np.inf)
    totals[0], totals[pause_states] = scores[0, 0], scores[0, pause_states]
    for frame in range(1, frames):
        for state in range(states - 1, -1, -1):
            best, step = totals[state], 0
            if state:
                advanced = totals[state - 1] - (_PAUSE_PENALTY if skips[state] else 0.0)
                if advanced > best:
                    best, step = advanced, 1
            if skips[state] and totals[state - skips[state]] > best:
                best, step = totals[state - skips[state]], skips[state]
            totals[state], backpointers[frame, state] = best + scores[frame, state], step
    path = np.empty(frames, np.int64)
    state = states - 1 if totals[-1] > totals[-1 - pause_states] else states - 1 - pause_states
    for frame in range(frames - 1, -1, -1):
        path[frame] = state
        state -= backpointers[frame, state]
    return path
