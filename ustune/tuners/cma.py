"""The covariance matrix adaptation evolution strategy."""

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem, Progress, Tuner
from ustune.tuners.shared.evolution import Individual, seeded_globals

_NARROWING_NEAR_START = 0.5


class Cma(Tuner):
    """CMA-ES, which learns which weights trade off against each other."""

    population: int = Field(32, ge=4, le=100_000)
    """Samples per generation."""
    generations: int = Field(40, ge=1)
    """How many are scored."""
    sigma: float = Field(0.2, gt=0)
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
                individuals = strategy.generate(Individual)
                scores = progress.score(space.weights(_mirrored(np.array(individuals))))
                for individual, score in zip(individuals, scores.tolist(), strict=True):
                    individual.fitness = -score
                strategy.update(individuals)
        return progress.best


def _mirrored(genes: Floats) -> Floats:
    """Fold samples back into 0..1. Clipping would leave plateaus for the strategy to stray on."""
    return np.abs((genes + 1) % 2 - 1)
