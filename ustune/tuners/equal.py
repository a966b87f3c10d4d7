"""No tuning at all."""

from ustune.arrays import Floats
from ustune.tuners.base import Problem, Progress, Tuner


class Equal(Tuner):
    """The same weight for every sub-cost."""

    def tune(self, problem: Problem) -> Floats:
        progress = Progress(problem)
        progress.score(problem.space.centre[None])
        return progress.best
