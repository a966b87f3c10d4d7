"""The genetic algorithm of Alías and Llorà (2003), section 3.3, with the settings of section 4.

An individual has one gene from 0 to 1 for each weight, and is scored by the run's objective on the
weights w = genes / sum(genes). Lower is better. Each generation is replaced as a whole:

1. Selection: each child is a copy of the best of `tournament` random individuals.
2. Crossover: with probability `crossover`, two children swap their genes after a random point.
3. Mutation: with probability `mutation`, a gene gets N(0, mutation_sigma^2) added.

There is no elitism, but `Progress` keeps the best weights that were scored, and they are returned.
Under the paper's own fitness, which is noisy, they are the last generation's best.

GA+MLR (section 4) seeds this search. Multilinear regression (`mlr.py`) gives one weight vector,
which replaces the last 10 to 50% of the first generation: one individual is an exact copy, and the
others have noise on their genes.
"""

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Count, Probability
from ustune.tuners.base import Problem, Progress, Tuner
from ustune.tuners.mlr import Mlr, regression_weights
from ustune.tuners.shared.evolution import Individual, first_genes, genes_around, seeded_globals


class Ga(Tuner):
    """A genetic algorithm with tournaments, one-point crossover and mutation, as published."""

    population: int = Field(200, ge=2, le=100_000)
    """How many weight vectors each generation has."""
    generations: Count = 100
    """How many generations are scored, including the random first one."""
    tournament: int = Field(2, ge=1, le=1000)
    """How many weight vectors compete to become each parent."""
    crossover: Probability = 0.3
    """The probability that a pair is recombined."""
    mutation: Probability = 0.003
    """The probability that a gene is perturbed."""
    mutation_sigma: float = Field(0.2, gt=0, le=10)
    """The standard deviation of a mutation, for genes from 0 to 1. The paper gives none."""

    def tune(self, problem: Problem) -> Floats:
        progress = Progress(problem)
        genes = self.first_generation(problem)
        scores = progress.score(problem.space.weights(genes))
        with seeded_globals(problem.rng):
            for _ in range(1, problem.budget(self.generations)):
                genes = self._offspring(genes, scores, problem.rng)
                scores = progress.score(problem.space.weights(genes))
        return progress.best

    def first_generation(self, problem: Problem) -> Floats:
        """Return the first generation's genes, with shape (population, weights)."""
        return first_genes(problem, self.population)

    def _offspring(self, genes: Floats, scores: Floats, rng: np.random.Generator) -> Floats:
        """Return the next generation's genes, from this one's and their scores."""
        from deap import tools

        parents = list(map(Individual, genes.tolist(), (-scores).tolist()))
        children = list(map(list, tools.selTournament(parents, len(parents), self.tournament)))
        crossed = (rng.random(len(children) // 2) < self.crossover) & (genes.shape[1] > 1)
        for pair in np.flatnonzero(crossed).tolist():
            tools.cxOnePoint(children[2 * pair], children[2 * pair + 1])
        # Genes mutate independently, so one call serves the whole generation.
        all_genes = [gene for child in children for gene in child]
        tools.mutGaussian(all_genes, 0, self.mutation_sigma, self.mutation)
        return np.array(all_genes).reshape(genes.shape).clip(0, 1)


class GaMlr(Ga):
    """The genetic algorithm, with part of its first generation around the regression's weights."""

    needs_subcosts = True

    share: float = Field(0.25, ge=0.1, le=0.5)
    """The share of the first generation that starts at or near the regression's weights."""

    def first_generation(self, problem: Problem) -> Floats:
        genes = super().first_generation(problem)
        count = max(1, round(self.share * self.population))
        genes[-count:] = genes_around(regression_weights(problem, Mlr().nearest), problem, count)
        return genes
