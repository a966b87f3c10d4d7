"""The covariance matrix adaptation evolution strategy (CMA-ES; Hansen and Ostermeier, 2001).

Each generation is drawn from N(m, sigma^2 C) over genes, which run from 0 to 1 and which
`Space.weights` turns into weights. The run's objective scores them. The mean m then moves to a
weighted mean of the better half, and the step size sigma and the covariance C adapt to the steps
that succeeded. DEAP does those updates. The best weights that were scored are returned.
"""

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Count
from ustune.tuners.base import Problem, Progress, Tuner
from ustune.tuners.shared.evolution import Individual, seeded_globals

_NARROWING_NEAR_START = 0.5
"""The factor on the first step size when a search starts from the corpus-wide weights."""


class Cma(Tuner):
    """CMA-ES, which learns which weights trade off against each other."""

    population: int = Field(32, ge=4, le=100_000)
    """How many weight vectors each generation has."""
    generations: Count = 40
    """How many generations are scored."""
    sigma: float = Field(0.2, ge=1e-6, le=10)
    """The first step size, for genes from 0 to 1."""

    def tune(self, problem: Problem) -> Floats:
        from deap import cma

        space, progress = problem.space, Progress(problem)
        centre, sigma = np.full(len(space), 0.5), self.sigma
        if problem.start is not None:
            centre, sigma = space.genes(problem.start), sigma * _NARROWING_NEAR_START
        strategy = cma.Strategy(centre, sigma, lambda_=self.population)
        with seeded_globals(problem.rng):
            for _ in range(problem.budget(self.generations)):
                genes = strategy.generate(list)
                scores = progress.score(space.weights(_mirrored(np.array(genes))))
                strategy.update(list(map(Individual, genes, (-scores).tolist())))
        return progress.best


def _mirrored(genes: Floats) -> Floats:
    """Fold samples back into 0..1. Clipping would leave plateaus for the strategy to stray on."""
    return np.abs((genes + 1) % 2 - 1)
