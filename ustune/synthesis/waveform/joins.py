"""The ways of joining selected units into sound, by their names in the setting `engine.joins`.

`plain` cross-fades at the labelled boundaries. `smooth` moves each cut to where its sides match
best, and evens out pitch and level across it. `long_fade` does the same, and cross-fades over four
pitch periods in place of two. Each is called with a sentence's target units and the units selected
for them, and returns a waveform. An exported voice stores the name.

Selected units that follow each other in a recording are copied as one *stretch*, so joins fall only
between stretches. Positions and lengths are in samples.
"""

from collections.abc import Callable
from functools import partial
from typing import Literal

import numpy as np

from ustune.base.arrays import Floats, Seconds
from ustune.corpus.units import Units
from ustune.synthesis.waveform.smoothing import join_smoothly
from ustune.synthesis.waveform.stretches import Joined, Stretch, stretches_of

Join = Callable[[Units, Units], Joined]
"""A function from a sentence's target units, and the units selected for them, to sound."""

_UNVOICED_FADE: Seconds = 0.005


def concatenate(targets: Units, selected: Units) -> Joined:
    """Join the selected units with short raised-cosine cross-fades.

    In voiced speech a fade lasts one pitch period, and the incoming stretch is first shifted into
    phase with the outgoing one. A pause that is shorter than its target is filled up with zeros.

    Args:
        targets: What is to be said, shape (positions,). Only the lengths of its pauses are used.
        selected: The corpus unit for each position.
    """
    rate = selected.inventory.rate
    stretches = stretches_of(targets, selected)
    pieces: list[Floats] = []
    starts = []
    for previous, stretch in zip([None, *stretches], stretches, strict=False):
        start = stretch.start
        starts.append((sum(map(len, pieces)) + stretch.silence_before) / rate)
        if previous is None or stretch.silence_before:
            pieces += [np.zeros(stretch.silence_before), stretch.samples(start, stretch.stop)]
            continue
        fade = min(stretch.period or round(_UNVOICED_FADE * rate), (stretch.stop - start) // 2)
        outgoing = previous.samples(previous.stop, previous.stop + fade)
        if stretch.period and fade:
            start += _best_lag(outgoing, stretch)
        incoming = stretch.samples(start, stretch.stop)
        ramp = np.sin(np.linspace(0, np.pi / 2, fade)) ** 2
        pieces += [outgoing * (1 - ramp) + incoming[:fade] * ramp, incoming[fade:]]
    return Joined(np.concatenate(pieces).astype(np.float32), rate, starts)


def _best_lag(outgoing: Floats, stretch: Stretch) -> int:
    """Return the shift, within half a period, that brings `stretch` into phase with `outgoing`."""
    reach = len(outgoing) // 2
    around = stretch.samples(stretch.start - reach, stretch.start + len(outgoing) + reach)
    return int(np.argmax(np.correlate(around, outgoing))) - reach


Joins = Literal["long_fade", "smooth", "plain"]
JOINS: dict[Joins, Join] = {
    "long_fade": partial(join_smoothly, fade_periods=4),
    "smooth": join_smoothly,
    "plain": concatenate,
}
