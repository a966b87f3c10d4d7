"""The ways of joining units, by the names of `engine.joins`."""

from typing import Literal

from ustune.synthesis.waveform.concatenation import Join, concatenate
from ustune.synthesis.waveform.smoothing import join_smoothly

Joins = Literal["smooth", "plain"]
JOINS: dict[Joins, Join] = {"smooth": join_smoothly, "plain": concatenate}
