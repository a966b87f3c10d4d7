"""Multi-objective tuning by NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002).

The objective is a weighted mean of *parts*, such as the cepstral distortion and the F0 jump at
joins. This tuner keeps them apart. Weights a *dominate* weights b if a is no worse in any part and
better in one, and the Pareto front holds the weights that nothing dominates.

Each generation breeds genes (one for each weight, from 0 to 1) by tournaments, simulated binary
crossover and polynomial mutation. Of parents and children together, those in the best fronts
survive, and within a front the least crowded. The run shows the whole front, and one compromise
from it is returned.
"""

import random
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Count
from ustune.evaluation.objectives import Objective
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Progress, Tuner
from ustune.tuners.shared.evolution import Individual, first_genes, seeded_globals

# Deb's usual settings: the probability of crossover, and both operators' distribution index.
_CROSSOVER, _ETA = 0.9, 20.0


@dataclass(frozen=True, eq=False)
class ParetoFront:
    """The scored weight vectors that no other dominates, for the run to tabulate and plot."""

    names: tuple[str, ...]
    weights: Floats
    """Shape (vectors, names)."""
    part_names: tuple[str, ...]
    parts: Floats
    """Shape (vectors, part names). Lower is better."""
    chosen: int
    """The row that the tuner returns."""


class Nsga2(Tuner):
    """Find the trade-offs between the objective's parts, and choose one."""

    population: int = Field(48, ge=4, le=10_000, multiple_of=4)
    """How many weight vectors each generation has."""
    generations: Count = 40
    """How many generations are scored."""
    compromise: Literal["mean", "worst"] = "mean"
    """Choose from the front the lowest objective, or the lowest worst part."""

    def check(self, space: Space, objective: Objective) -> None:
        if objective.part_count < 2:
            raise UstuneError(
                f"objective: tuner=nsga2 trades parts off, but {objective.name} has only one. "
                "Use objective=resynthesis."
            )

    def tune(self, problem: Problem) -> Floats:
        from deap import base, tools

        progress, fitness, size = Progress(problem), problem.fitness, self.population
        # DEAP learns from a fitness class's `weights` that every part is to be minimised.
        minimised = type("Minimised", (base.Fitness,), {"weights": (-1.0,) * len(fitness.shares)})
        parents: list[Individual] = []
        with seeded_globals(problem.rng):
            for _ in range(problem.budget(self.generations)):
                genes = _offspring(parents) if parents else first_genes(problem, size)
                weights = problem.space.weights(genes)
                parts = fitness.parts(weights)
                progress.record(weights, fitness.combine(parts))
                children = map(Individual, genes.tolist(), map(minimised, parts.tolist()))
                parents = tools.selNSGA2([*parents, *children], size, nd="log")
        front = self._front(problem)
        problem.monitor.report(front)
        scores = fitness.combine(front.parts)
        return progress.conclude(front.weights[front.chosen], scores[front.chosen], scores.mean())

    def _front(self, problem: Problem) -> ParetoFront:
        """Return the front of all the weights that were scored, in any generation."""
        weights = np.unique(problem.fitness.scores.weights, axis=0)
        parts = problem.fitness.parts(weights)
        kept = [not ((parts <= row).all(axis=1) & (parts < row).any(axis=1)).any() for row in parts]
        weights, parts = weights[kept], parts[kept]
        scores = problem.fitness.combine(parts) if self.compromise == "mean" else parts.max(axis=1)
        part_names = tuple(problem.fitness.shares)
        return ParetoFront(problem.space.names, weights, part_names, parts, int(scores.argmin()))


def _offspring(parents: list[Individual]) -> Floats:
    """Return as many children's genes, by tournaments, crossover and mutation."""
    from deap import tools

    children = [list(parent) for parent in tools.selTournamentDCD(parents, len(parents))]
    for first, second in zip(children[::2], children[1::2], strict=True):
        if random.random() < _CROSSOVER:
            tools.cxSimulatedBinaryBounded(first, second, _ETA, 0.0, 1.0)
    for child in children:
        tools.mutPolynomialBounded(child, _ETA, 0.0, 1.0, 1 / len(child))
    return np.array(children)
