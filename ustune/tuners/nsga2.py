"""NSGA-II over the parts of the objective."""

import random
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.evaluation.objectives import Objective
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Progress, Tuner
from ustune.tuners.shared.evolution import Individual, first_genes, seeded_globals

# Deb's usual settings.
_CROSSOVER, _CROWDING = 0.9, 20.0


@dataclass(frozen=True, eq=False)
class ParetoFront:
    """Every weighting that was tried and that no other beats in all parts."""

    names: tuple[str, ...]
    weights: Floats
    part_names: tuple[str, ...]
    parts: Floats
    chosen: int


class Nsga2(Tuner):
    """Find the trade-offs between the objective's parts, and choose one."""

    population: int = Field(48, ge=4, le=10_000, multiple_of=4)
    """Individuals per generation."""
    generations: int = Field(40, ge=1)
    """How many are scored."""
    compromise: Literal["mean", "worst"] = "mean"
    """Choose from the front the lowest objective, or the lowest worst part."""

    def check(self, space: Space, objective: Objective) -> None:
        if objective.part_count < 2:
            raise UstuneError(
                f"objective: tuner=nsga2 trades parts off, but {objective.name} has only one. "
                "Use objective=resynthesis."
            )

    def tune(self, problem: Problem) -> Floats:
        from deap import tools

        progress = Progress(problem)
        population: list[Individual] = []
        with seeded_globals(problem.rng):
            for generation in range(problem.budget(self.generations)):
                genes = (
                    _offspring(population) if generation else first_genes(problem, self.population)
                )
                weights = problem.space.weights(genes)
                parts = problem.fitness.parts(weights)
                progress.record(weights, problem.fitness.combine(parts))
                population = tools.selNSGA2(
                    population + _scored(genes, parts), self.population, "log"
                )
        front = self._front(problem, np.unique(problem.fitness.scores.weights, axis=0))
        problem.monitor.report(front)
        score = problem.fitness.combine(front.parts)
        return progress.conclude(front.weights[front.chosen], score[front.chosen], score.mean())

    def _front(self, problem: Problem, weights: Floats) -> ParetoFront:
        parts = problem.fitness.parts(weights)
        kept = [not ((parts <= own).all(axis=1) & (parts < own).any(axis=1)).any() for own in parts]
        weights, parts = weights[kept], parts[kept]
        scores = problem.fitness.combine(parts) if self.compromise == "mean" else parts.max(axis=1)
        part_names = tuple(problem.fitness.shares)
        return ParetoFront(problem.space.names, weights, part_names, parts, int(scores.argmin()))


def _scored(genes: Floats, parts: Floats) -> list[Individual]:
    from deap import base

    minimized = type("Minimized", (base.Fitness,), {"weights": (-1.0,) * parts.shape[1]})
    individuals = [Individual(row) for row in genes.tolist()]
    for individual, values in zip(individuals, parts.tolist(), strict=True):
        individual.fitness = minimized(values)
    return individuals


def _offspring(population: list[Individual]) -> Floats:
    from deap import tools

    children = [list(parent) for parent in tools.selTournamentDCD(population, len(population))]
    for first, second in zip(children[::2], children[1::2], strict=True):
        if random.random() < _CROSSOVER:
            tools.cxSimulatedBinaryBounded(first, second, _CROWDING, 0.0, 1.0)
    for child in children:
        tools.mutPolynomialBounded(child, _CROWDING, 0.0, 1.0, 1 / len(child))
    return np.array(children)
