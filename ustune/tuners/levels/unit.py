"""`level=unit`: one weight vector for each frequent unit type, such as the diphone l-ax.

The corpus-wide weights are tuned first. Each frequent type is then tuned while all other units keep
those, and its weights are shrunk towards them, the more the rarer the type is.
"""

from ustune.corpus.units import type_name
from ustune.synthesis.selection.weights import ALL, WeightTable
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.levels.base import solve
from ustune.tuners.levels.finer import FinerLevel, Refinement


class UnitLevel(FinerLevel):
    """One weight vector per frequent unit type; the others share the corpus-wide one."""

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        refinement = Refinement(self, problem, solve(tuner, problem))
        tuned = {type_name(each): weights for each, weights in refinement.tune_types(tuner).items()}
        vectors = {ALL: refinement.corpus_weights, **tuned}
        assignment = {name: name for name in tuned}
        return refinement.shrunk(WeightTable(problem.space.names, vectors, assignment))
