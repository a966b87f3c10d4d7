"""The baseline that does no tuning: it measures equal weights, or an engine's defaults."""

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem, Tuner, score_and_log


class Equal(Tuner):
    """The same weight for every sub-cost."""

    def tune(self, problem: Problem) -> Floats:
        return score_and_log(problem, problem.space.centre)
