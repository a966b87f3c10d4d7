"""The two tuners that do no search: equal weights, and those given as `tuner.weights`.

The run then measures them like any tuned weights. For an external engine they are its parameters,
and any that are left out at the end keep their defaults.
"""

from typing import Annotated

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, Real
from ustune.evaluation.objectives import Objective
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Tuner, score_and_log


class Fixed(Tuner):
    """No tuning: measure the weights that you use today, to see what tuning would gain."""

    weights: Annotated[tuple[Real, ...], OneOrMore]
    """In the cost's order, target sub-costs first, and scaled to sum to 1. For an external engine,
    its parameters' values."""

    def check(self, space: Space, objective: Objective) -> None:
        missing = len(space) - len(self.weights)
        has_enough = missing == 0 or (missing > 0 and space.has_defaults)
        if not (has_enough and space.holds(self._vector(space))):
            names = ", ".join(space.names)
            raise UstuneError(f"tuner.weights: give one in range for each of {names}, not all 0.")

    def tune(self, problem: Problem) -> Floats:
        return score_and_log(problem, problem.space.tidied(self._vector(problem.space)))

    def _vector(self, space: Space) -> Floats:
        return space.with_defaults(np.array(self.weights), space.names[: len(self.weights)])


class Equal(Tuner):
    """No tuning: the same weight for every sub-cost, or an external engine's defaults."""

    def tune(self, problem: Problem) -> Floats:
        return score_and_log(problem, problem.space.centre)
