"""Multilinear regression on unit pairs (alias2003, section 3.2; alias2011, section 3.1.2)."""

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.statistics.regression import regress
from ustune.tuners.base import Problem, Tuner, settle


def regression_weights(problem: Problem, nearest: int) -> Floats:
    pairs = problem.tuning_set.with_units.pairs(nearest)
    fit = regress(pairs.subcosts[pairs.valid], pairs.distances[pairs.valid])
    problem.monitor.log({"mlr/r_squared": fit.r_squared, "mlr/pairs": int(pairs.valid.sum())})
    return problem.space.weights(fit.coefficients) if fit.coefficients.any() else problem.prior


class Mlr(Tuner):
    """The weights with which the sub-costs best predict a candidate's cepstral distance."""

    needs_subcosts = True

    nearest: int = Field(20, ge=1, le=200)
    """How many of each target's acoustically nearest candidates enter the regression."""

    def tune(self, problem: Problem) -> Floats:
        return settle(problem, regression_weights(problem, self.nearest))
