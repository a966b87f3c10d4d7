"""Random search: what any cleverer method has to beat."""

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem, Progress, Tuner


class RandomSearch(Tuner):
    """The best of many weight vectors drawn uniformly."""

    population: int = Field(128, ge=1, le=100_000)
    """Vectors drawn per generation."""
    generations: int = Field(16, ge=1)
    """How many times."""

    def tune(self, problem: Problem) -> Floats:
        progress = Progress(problem)
        for generation in range(problem.budget(self.generations)):
            population = problem.space.sample(problem.rng, self.population)
            if generation and problem.fitness.noisy:
                population[0] = progress.best  # the leader has to hold its place in each new draw
            elif not generation and problem.start is not None:
                population[0] = problem.start
            progress.score(population)
        return progress.best
