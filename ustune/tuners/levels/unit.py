"""`level=unit`."""

from ustune.corpus.units import type_name
from ustune.synthesis.selection.weights import ALL, WeightTable
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.levels.base import solve
from ustune.tuners.levels.finer import FinerLevel, Refinement


class UnitLevel(FinerLevel):
    """One weight vector per well-populated unit type; the others share the corpus-wide one."""

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        refinement = Refinement(self, problem, solve(tuner, problem))
        tuned = {type_name(each): weights for each, weights in refinement.tune_types(tuner).items()}
        table = WeightTable(
            problem.space.names, {ALL: refinement.base, **tuned}, {n: n for n in tuned}
        )
        return refinement.shrunk(
            table, {type_name(t): n for t, n in refinement.occurrences.items()}
        )
