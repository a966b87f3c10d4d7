"""Moving a cut to where its two sides match best (optimal coupling: Conkie and Isard, 1997)."""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.corpus.analysis import COLUMNS, ENERGY, HOP, PITCH, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.pitch import hertz

_REACH = 6
"""In frames, to either side."""
_WITHIN_HALF_PHONE = 0.8
_CONTEXT = np.array([-1, 0, 1])
# What a frame costs, in dB of distortion. The best match alone would swallow phones, or run on
# into the glide towards a wrong neighbour, and both make words harder to recognise.
_GAINED, _LOST, _TOWARDS_A_WRONG_NEIGHBOUR = 0.05, 0.35, 0.3
_OCTAVE_ERROR = 700
"""Beyond this many cents, a jump is more likely a fault of the pitch tracker."""
# 100 cents, a third of voicing, or 3 dB of level count as much as 1 dB of distortion.
_SCALES = np.ones(COLUMNS)
_SCALES[[PITCH, VOICED, ENERGY]] = 0.01, 3, 0.3


class Cut(NamedTuple):
    """How one stretch leads into the next."""

    end_shift: Seconds = 0
    start_shift: Seconds = 0
    period: Seconds = 0
    """0 where neither side is voiced."""
    pitch_jump: float = 0
    """In cents; 0 unless both sides are voiced."""
    is_spoken: bool = False
    """As against a cut inside a pause."""


def best_cut(inventory: Inventory, tail: int, head: int) -> Cut:
    """Between the end of the half-phone `tail` and the start of `head`."""
    if inventory.phone_is_silent[head // 2]:
        return Cut()
    halves = inventory.halves
    end_shifts, ends = _frames_around(inventory, tail, halves.end_frame[tail])
    start_shifts, starts = _frames_around(inventory, head, halves.start_frame[head])
    differences = (ends[:, None] - starts) * _SCALES
    differences[..., PITCH] *= ends[:, None, :, VOICED] * starts[..., VOICED]
    costs = np.linalg.norm(differences, axis=-1).mean(axis=-1)
    costs += _harm(inventory, tail // 2, head // 2, end_shifts[:, None], start_shifts)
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


def _harm(inventory: Inventory, left: int, right: int, ends: Ints, starts: Ints) -> Floats:
    """What these shifts do to the phone that is made of the phones `left` and `right`."""
    before, after = (inventory.symbol_distance[n[left], n[right]] for n in inventory.neighbours)
    astray = after * np.maximum(ends, 0) + before * np.maximum(-starts, 0)
    length = np.maximum(_GAINED * (ends - starts), _LOST * (starts - ends))
    harm: Floats = length + _TOWARDS_A_WRONG_NEIGHBOUR * astray
    return harm


def _frames_around(inventory: Inventory, half: int, row: int) -> tuple[Ints, Floats]:
    """The shifts that stay inside the phone, and (shifts, context, columns) frames."""
    frames = (inventory.halves.end[half] - inventory.halves.start[half]) / HOP
    reach = min(_REACH, int(_WITHIN_HALF_PHONE * frames))
    shifts = np.arange(-reach, reach + 1)
    return shifts, inventory.frames.take(row + shifts[:, None] + _CONTEXT, axis=0, mode="clip")
