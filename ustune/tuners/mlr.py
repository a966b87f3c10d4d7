"""Weights by multilinear regression (MLR) on pairs of units.

Each two recorded units in a row serve as a target for the `nearest` pairs of candidates that sound
most like them. For each pair, d is its mel-cepstral distortion from the target after DTW, and C_j
are its target sub-costs and those of the join between its two units. Least squares fits

    d = b + sum_j w_j C_j,    with all w_j >= 0,

and the w_j are scaled to sum to 1. The objective plays no part, except that the result is scored.

Sources: Alías and Llorà (2003), section 3.2; Alías, Formiga and Llorà (2011), section 3.1.2.
"""

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem, Tuner, score_and_log


def regression_weights(problem: Problem, nearest: int) -> Floats:
    """Return the regression's weights, or `problem.prior` if all its coefficients are 0."""
    pairs = problem.tuning_set.with_units.pairs(nearest)
    fit = pairs.regression()
    problem.monitor.log({"mlr/r_squared": fit.r_squared, "mlr/pairs": int(pairs.valid.sum())})
    return problem.space.weights(fit.coefficients) if fit.coefficients.any() else problem.prior


class Mlr(Tuner):
    """The weights with which the sub-costs best predict a candidate's cepstral distance."""

    needs_subcosts = True

    nearest: int = Field(20, ge=1, le=200)
    """How many of each target's acoustically nearest pairs of candidates enter the regression."""

    def tune(self, problem: Problem) -> Floats:
        return score_and_log(problem, regression_weights(problem, self.nearest))
