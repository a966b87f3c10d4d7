"""The base of all levels, and the coarsest one."""

from abc import abstractmethod

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Component
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Problem, Tuner


class Level(Component):
    options = {
        "corpus": f"{__name__}.CorpusLevel",
        "cluster": "ustune.tuners.levels.cluster.ClusterLevel",
        "unit": "ustune.tuners.levels.unit.UnitLevel",
    }

    @abstractmethod
    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        """Solve `problem`, which spans the corpus, for each of this level's groups."""


class CorpusLevel(Level):
    """One weight vector for every unit."""

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        return WeightTable.single(problem.space.names, solve(tuner, problem))


def solve(tuner: Tuner, problem: Problem) -> Floats:
    """Run a tuner, which may be a user's, and hold it to its contract."""
    weights = np.asarray(tuner.tune(problem), float)
    if not problem.space.holds(weights):
        raise UstuneError(
            f"tuner: {tuner.name} returned {weights}, "
            f"but must give a weight in range for each of {', '.join(problem.space.names)}."
        )
    return problem.space.tidied(weights)
