"""The base class of the `level` options, and `level=corpus`.

A level says how many weight vectors a voice gets: one for the whole corpus, one for each cluster
of unit types, or one for each unit type. A tuner finds one vector at a time, for one `Problem`.
The level poses those problems, and gathers the vectors in a `WeightTable`.
"""

from abc import abstractmethod
from typing import ClassVar

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Component
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Problem, Tuner


class Level(Component):
    """A way of dividing the units into groups that each get their own weights."""

    options = {
        "corpus": f"{__name__}.CorpusLevel",
        "cluster": "ustune.tuners.levels.cluster.ClusterLevel",
        "unit": "ustune.tuners.levels.finer.UnitLevel",
    }
    has_groups: ClassVar[bool] = False
    """Whether groups of units get weights of their own."""
    suits_listeners: ClassVar[bool] = True
    """Whether the groups are few enough to be tuned by ear."""

    @abstractmethod
    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        """Return the weights of all groups. A task calls it with the corpus-wide problem."""

    def problems(self, tuner: Tuner, problem: Problem) -> list[Problem]:
        """Return the problems that listeners would solve, for studies that solve them often."""
        return [problem]


class CorpusLevel(Level):
    """One weight vector for every unit."""

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        return WeightTable.single(problem.space.names, solve(tuner, problem))


def solve(tuner: Tuner, problem: Problem) -> Floats:
    """Run a tuner, and return its weights once they are checked."""
    return checked_weights(tuner, tuner.tune(problem), problem.space)


def checked_weights(tuner: Tuner, returned: Floats, space: Space) -> Floats:
    """Return a tuner's weights in normal form. It may be a user's, so they are checked first."""
    weights = np.asarray(returned, float)
    if not space.holds(weights):
        raise UstuneError(
            f"tuner: {tuner.name} returned {weights}, "
            f"but must give a weight in range for each of {', '.join(space.names)}."
        )
    return space.tidied(weights)
