"""Moving a cut to where its two sides match best (optimal coupling: Conkie and Isard, 1997).

Smooth joins call `best_cut` wherever two units from different places in the corpus meet. Units end
in the middle of a phone, so the joined phone takes its first half from one recording and its second
from another. Half-phones are numbered through the corpus: phone `p` has the halves `2p` and `2p +
1`.

A frame is a row of pitch in cents, voicing, energy in dB and MFCC, and frames are `HOP` seconds
apart. Every pair of shifts of the two sides is tried. Its cost is the scaled Euclidean distance
between the frames there, as a mean over three frames, plus a penalty for what the shifts do to the
phone.
"""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.corpus.analysis import COLUMNS, ENERGY, HOP, PITCH, VOICED, hertz
from ustune.corpus.inventory import Inventory

_REACH = 6
"""The largest shift in frames, to either side."""
_WITHIN_HALF_PHONE = 0.8
"""The largest shift as a share of the half-phone's length."""
_CONTEXT = np.array([-1, 0, 1])
"""The frames around a cut that are compared."""
# The penalty for each frame of a shift, in dB of distortion. The best match alone would swallow
# phones, or run on into the glide towards a wrong neighbour. Both make words harder to recognise.
_GAINED, _LOST, _TOWARDS_A_WRONG_NEIGHBOUR = 0.05, 0.35, 0.3
_OCTAVE_ERROR = 700
"""Beyond this many cents, a jump is more likely a fault of the pitch tracker."""
# 100 cents, a third of voicing, or 3 dB of level count as much as 1 dB of distortion.
_SCALES = np.ones(COLUMNS)
_SCALES[[PITCH, VOICED, ENERGY]] = 0.01, 3, 0.3


class Cut(NamedTuple):
    """Where and how two pieces of speech are joined. The default leaves both as they are."""

    end_shift: Seconds = 0
    """How much later than its label the outgoing piece ends."""
    start_shift: Seconds = 0
    """How much later than its label the incoming piece starts."""
    period: Seconds = 0
    """The pitch period at the cut; 0 where neither side is voiced."""
    pitch_jump: float = 0
    """The incoming pitch less the outgoing, in cents; 0 unless both sides are voiced."""
    is_spoken: bool = False
    """False for a cut inside a pause."""


def best_cut(inventory: Inventory, tail: int, head: int) -> Cut:
    """Return the best way to join the end of the half-phone `tail` to the start of `head`."""
    if inventory.phone_is_silent[head // 2]:
        return Cut()
    halves = inventory.halves
    end_shifts, ends = _frames_around(inventory, tail, halves.end_frame[tail])
    start_shifts, starts = _frames_around(inventory, head, halves.start_frame[head])
    differences = (ends[:, None] - starts) * _SCALES
    # Pitch counts only where both frames are voiced.
    differences[..., PITCH] *= ends[:, None, :, VOICED] * starts[..., VOICED]
    costs = np.linalg.norm(differences, axis=-1).mean(axis=-1)
    costs += _penalty(inventory, tail // 2, head // 2, end_shifts[:, None], start_shifts)
    a, b = np.unravel_index(costs.argmin(), costs.shape)
    end, start = ends[a, 1], starts[b, 1]
    voiced = [frame[PITCH] for frame in (start, end) if frame[VOICED]]
    jump = float(start[PITCH] - end[PITCH]) if len(voiced) == 2 else 0
    return Cut(
        end_shift=HOP * int(end_shifts[a]),
        start_shift=HOP * int(start_shifts[b]),
        period=1 / float(hertz(voiced[0])) if voiced else 0,
        pitch_jump=jump if abs(jump) < _OCTAVE_ERROR else 0,
        is_spoken=True,
    )


def _penalty(inventory: Inventory, left: int, right: int, ends: Ints, starts: Ints) -> Floats:
    """Return the penalty for each pair of shifts, in a join of the phones `left` and `right`.

    Shifts are penalized for changing the joined phone's length. They are also penalized for
    reaching towards a recorded neighbour, by as much as it differs from the phone that will be
    heard there.

    Args:
        ends: Shifts of the outgoing side in frames, shape (end shifts, 1).
        starts: Shifts of the incoming side in frames, shape (start shifts,).
    """
    before, after = (inventory.symbol_distance[n[left], n[right]] for n in inventory.neighbours)
    wrong_context = after * np.maximum(ends, 0) + before * np.maximum(-starts, 0)
    length = np.maximum(_GAINED * (ends - starts), _LOST * (starts - ends))
    return np.asarray(length + _TOWARDS_A_WRONG_NEIGHBOUR * wrong_context)


def _frames_around(inventory: Inventory, half: int, row: int) -> tuple[Ints, Floats]:
    """Return the allowed shifts of a cut at frame `row`, and their frames: (shifts, 3, columns)."""
    frames = (inventory.halves.end[half] - inventory.halves.start[half]) / HOP
    reach = min(_REACH, int(_WITHIN_HALF_PHONE * frames))
    shifts = np.arange(-reach, reach + 1)
    return shifts, inventory.frames.take(row + shifts[:, None] + _CONTEXT, axis=0, mode="clip")
