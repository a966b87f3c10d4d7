"""GA+MLR (alias2003, section 4)."""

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
    """That part."""

    def first_generation(self, problem: Problem) -> Floats:
        genes = super().first_generation(problem)
        count = max(1, round(self.share * self.population))
        genes[-count:] = genes_around(regression_weights(problem, Mlr().nearest), problem, count)
        return genes
