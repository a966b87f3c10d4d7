"""GA+MLR: the genetic algorithm, seeded by regression (Alías and Llorà, 2003, section 4).

Multilinear regression (`mlr.py`) gives one weight vector. It replaces the last 10 to 50% of the
GA's first generation: one individual is an exact copy, and the others have noise on their genes.
From there the search is that of `ga.py`.
"""

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem
from ustune.tuners.ga import Ga
from ustune.tuners.mlr import Mlr, regression_weights
from ustune.tuners.shared.evolution import genes_around


class GaMlr(Ga):
    """The genetic algorithm, with part of its first generation around the regression's weights."""

    needs_subcosts = True

    share: float = Field(0.25, ge=0.1, le=0.5)
    """The share of the first generation that starts there."""

    def first_generation(self, problem: Problem) -> Floats:
        genes = super().first_generation(problem)
        count = max(1, round(self.share * self.population))
        genes[-count:] = genes_around(regression_weights(problem, Mlr().nearest), problem, count)
        return genes
