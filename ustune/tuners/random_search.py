"""Random search: the baseline that any other tuner has to beat.

Each generation is drawn uniformly from the valid weights (for sub-cost weights, a flat Dirichlet
distribution), and scored on the run's objective. When a cluster or unit type is tuned, the first
generation includes the corpus-wide weights, `problem.start`.
"""

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Count
from ustune.tuners.base import Problem, Progress, Tuner


class RandomSearch(Tuner):
    """The best of many weight vectors drawn uniformly."""

    population: int = Field(128, ge=1, le=100_000)
    """Vectors drawn per generation."""
    generations: Count = 16
    """How many generations are drawn."""

    def tune(self, problem: Problem) -> Floats:
        progress = Progress(problem)
        for generation in range(problem.budget(self.generations)):
            population = problem.space.sample(problem.rng, self.population)
            if generation and problem.fitness.noisy:
                population[0] = progress.best  # a noisy score must be earned again
            elif not generation and problem.start is not None:
                population[0] = problem.start
            progress.score(population)
        return progress.best
