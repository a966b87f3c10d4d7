"""The genetic algorithm of alias2003, section 3.3."""

from itertools import chain
from typing import NamedTuple

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Probability
from ustune.tuners.base import Problem, Progress, Tuner
from ustune.tuners.shared.evolution import first_genes, seeded_globals


class _Entrant(NamedTuple):
    genes: list[float]
    fitness: float


class Ga(Tuner):
    """Binary tournaments, one-point crossover and mutation, with the paper's defaults."""

    population: int = Field(200, ge=2, le=100_000)
    """Individuals per generation."""
    generations: int = Field(100, ge=1)
    """How many are scored, the random first one included."""
    tournament: int = Field(2, ge=1)
    """Individuals per tournament."""
    crossover: Probability = 0.3
    """The chance that a pair is recombined."""
    mutation: Probability = 0.003
    """The chance that a gene is perturbed."""
    mutation_sigma: float = Field(0.2, gt=0)
    """The deviation of that perturbation, for genes from 0 to 1. The paper gives none."""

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
        return first_genes(problem, self.population)

    def _offspring(self, genes: Floats, scores: Floats, rng: np.random.Generator) -> Floats:
        from deap import tools

        entrants = list(map(_Entrant, genes.tolist(), (-scores).tolist()))
        winners = tools.selTournament(entrants, len(entrants), self.tournament)
        children = [winner.genes.copy() for winner in winners]
        crossed = (rng.random(len(children) // 2) < self.crossover) & (genes.shape[1] > 1)
        for pair in np.flatnonzero(crossed).tolist():
            tools.cxOnePoint(children[2 * pair], children[2 * pair + 1])
        # Genes mutate independently, so one call serves the whole generation.
        (mutated,) = tools.mutGaussian(
            list(chain(*children)), 0, self.mutation_sigma, self.mutation
        )
        return np.array(mutated).reshape(genes.shape).clip(0, 1)
