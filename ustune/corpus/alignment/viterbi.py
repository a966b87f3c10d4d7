"""The Viterbi search of forced alignment, through one utterance's left-to-right HMM.

The HMM is the states of the utterance's phones in a row, with an optional pause at both ends and
between words. `hmm` calls `best_path` in each pass of training. It imports this module late,
because numba is slow to import.
"""

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.compiled import kernel

_PAUSE_PENALTY = 15.0
"""The log-likelihood that a pause between words costs. All other transitions are free."""


@kernel
def best_path(scores: Floats, skips: Ints, pause_states: int) -> Ints:
    """Return the most likely state of each frame, shape (frames,).

    From one frame to the next the path stays in its state, advances by one, or skips a pause.

    Args:
        scores: Log-likelihoods, shape (frames, states).
        skips: Shape (states,). For the state after a pause between words, how far back the state
            before that pause lies. Otherwise 0.
        pause_states: The number of states of a pause. The path may start after the first pause, and
            end before the last.
    """
    frames, states = scores.shape
    backpointers = np.zeros((frames, states), np.int8)
    totals = np.full(states, -np.inf)
    totals[0], totals[pause_states] = scores[0, 0], scores[0, pause_states]
    for frame in range(1, frames):
        # Backwards, so that `totals` can be updated in place.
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
