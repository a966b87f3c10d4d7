"""The ways of joining units, by the names of `engine.joins`."""

from typing import Literal

from ustune.waveform.concatenation import Join, concatenate
from ustune.waveform.smoothing import join_smoothly

Joins = Literal["smooth", "plain"]
JOINS: dict[Joins, Join] = {"smooth": join_smoothly, "plain": concatenate}
