"""Weight space search (WSS), a grid search: Alías, Formiga and Llorà (2011), section 3.1.1.

Every combination of `values` is scored on each tuning sentence. The method keeps the weights that
do well most consistently, which is read here as the best mean rank:

    w* = argmin_w mean_s rank_s(w),

where rank_s orders the grid by the objective on sentence s, from 1 for the best. The grid has
len(values) ** weights combinations, so it suits only a few weights.
"""

import math
from typing import Annotated

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Amount, OneOrMore
from ustune.evaluation.objectives import Objective
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Progress, Tuner

_BATCH = 1024
"""Grid points scored in one call, which bounds the memory."""


class Wss(Tuner):
    """Try a whole grid, and keep the weights with the best mean rank over the sentences."""

    values: Annotated[tuple[Amount, ...], OneOrMore] = (0, 1, 3)
    """What each weight may be, before the weights are scaled to sum to 1."""
    max_grid: int = Field(300_000, ge=1, le=10**8)
    """A grid with more combinations is refused."""

    def check(self, space: Space, objective: Objective) -> None:
        values = len(set(self.values))
        if values < 2:
            raise UstuneError("tuner.values: a grid takes at least two different values.")
        if values ** len(space) > self.max_grid:
            raise UstuneError(
                f"tuner.values: {values} values for {len(space)} weights make "
                f"{values ** len(space):,} combinations, more than tuner.max_grid "
                f"({self.max_grid:,}). Use fewer values, or tuner=cma."
            )

    def most_calls(self, space: Space, sentences: int) -> int:
        return len(self.grid(space)) * sentences

    def grid(self, space: Space) -> Floats:
        """Return the distinct grid points, as (points, weights). (1, 1) and (3, 3) are one."""
        values = np.unique(self.values) / max(self.values)
        genes = values[np.indices([len(values)] * len(space)).reshape(len(space), -1).T]
        weights = space.weights(genes)
        _, distinct = np.unique(weights.round(10), axis=0, return_index=True)
        return weights[np.sort(distinct)]

    def tune(self, problem: Problem) -> Floats:
        from scipy.stats import rankdata

        grid, fitness = self.grid(problem.space), problem.fitness
        if problem.start is not None:
            grid = np.vstack([problem.start, grid])
        # A noisy objective draws its samples anew for each call, so it gets the grid at once.
        batches = np.array_split(grid, 1 if fitness.noisy else math.ceil(len(grid) / _BATCH))
        by_sentence = np.concatenate([fitness.combine(fitness.terms(each)) for each in batches])
        chosen = np.argmin(rankdata(by_sentence, axis=0).mean(axis=1))
        problem.monitor.log({"wss/grid": len(grid)})
        scores = by_sentence.mean(axis=1)
        return Progress(problem).conclude(grid[chosen], float(scores[chosen]), float(scores.mean()))
