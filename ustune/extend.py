"""What you subclass, and are handed, to add your own components. See docs/extending.md."""

from ustune.corpus.units import Units
from ustune.engines.blackbox import BlackBox
from ustune.judges.base import Judge
from ustune.listening.users.simulated import Simulated
from ustune.synthesis.selection.subcosts import JoinSubCost, TargetSubCost
from ustune.tuners.base import Problem, Progress, Tuner

__all__ = [
    "BlackBox",
    "JoinSubCost",
    "Judge",
    "Problem",
    "Progress",
    "Simulated",
    "TargetSubCost",
    "Tuner",
    "Units",
]
