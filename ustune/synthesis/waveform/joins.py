"""The ways of joining selected units into sound, by their names in the setting `engine.joins`.

`plain` cross-fades at the labelled boundaries. `smooth` moves each cut to where its sides match
best, and evens out pitch and level across it. Either is called with a sentence's target units and
the units selected for them, and returns a waveform. An exported voice stores the name.
"""

from typing import Literal

from ustune.synthesis.waveform.concatenation import Join, concatenate
from ustune.synthesis.waveform.smoothing import join_smoothly

Joins = Literal["smooth", "plain"]
JOINS: dict[Joins, Join] = {"smooth": join_smoothly, "plain": concatenate}
