"""What the levels below the corpus share: start from its weights, and shrink towards them."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Literal

import numpy as np
from pydantic import Field, NonNegativeFloat

from ustune.base.arrays import Floats
from ustune.base.monitor import Monitor
from ustune.base.terminal import progress, warn
from ustune.corpus.units import UnitType
from ustune.evaluation.excerpts import Background, GroupTuningSet
from ustune.evaluation.measures import PARTS, relative
from ustune.evaluation.resynthesis import Resynthesis
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.levels.base import Level, solve

_SHRINKAGES = (np.inf, 3000, 1000, 300, 100, 30, 10, 0)
_VALIDATING_SHARE = 4


class FinerLevel(Level):
    needs = (UNITS,)

    sentences: int = Field(200, ge=4)
    """At most this many training sentences tune the groups, a quarter of them to validate."""
    min_instances: int = Field(23, ge=2)
    """A unit type is tuned if it occurs this often in those that do not validate."""
    effort: float = Field(0.25, gt=0, le=1)
    """The share of its generations that the tuner spends on each unit type."""
    warm_start: bool = True
    """Whether searches begin at the corpus-wide weights."""
    shrinkage: Literal["auto"] | NonNegativeFloat = "auto"
    """A group seen n times keeps n / (n + shrinkage) of its difference from the corpus-wide
    weights. `auto` picks the value that does best on the validating sentences."""


class Refinement:
    """Corpus-wide weights, and the sentences on which groups may depart from them."""

    def __init__(self, level: FinerLevel, problem: Problem, base: Floats) -> None:
        self.level, self.problem, self.base = level, problem, base
        self.selector = problem.tuning_set.with_units.selector
        sentences = self.selector.training[: level.sentences]
        validating = len(sentences) // _VALIDATING_SHARE if level.shrinkage == "auto" else 0
        fitting, self._validating = np.split(sentences, [len(sentences) - validating])
        self._background = Background(problem.tuning_set.with_units.over(fitting.tolist()), base)
        self.occurrences = Counter(
            unit_type for each in fitting for unit_type in self.selector.recorded(each).types
        )

    def problem_of(
        self, unit_types: Collection[UnitType], monitor: Monitor, effort: float = 1
    ) -> Problem:
        tuning_set = GroupTuningSet(self._background, unit_types)
        start = self.base if self.level.warm_start else None
        return replace(
            self.problem, tuning_set=tuning_set, monitor=monitor, start=start, effort=effort
        )

    def tune_types(self, tuner: Tuner) -> dict[UnitType, Floats]:
        """Weights for each well-populated unit type, the most common first."""
        populated = [t for t, n in self.occurrences.most_common() if n >= self.level.min_instances]
        self.problem.monitor.log({"level/unit_types": len(populated)})
        if not populated:
            warn(
                f"No unit type occurs {self.level.min_instances} times (level.min_instances), so "
                "all keep the corpus-wide weights."
            )
        return {
            unit_type: solve(tuner, self.problem_of([unit_type], Monitor(), self.level.effort))
            for unit_type in progress(populated, len(populated), "Tuning unit types")
        }

    def shrunk(self, table: WeightTable, occurrences: Mapping[str, int]) -> WeightTable:
        counts = np.array([occurrences.get(group, 0) for group in table.vectors])
        options = _SHRINKAGES if self.level.shrinkage == "auto" else (self.level.shrinkage,)
        kept = np.array([counts / np.maximum(counts + option, 1) for option in options])
        matrices = self.base + kept[..., None] * (table.matrix - self.base)
        best = self._most_valid(table, matrices) if len(options) > 1 else 0
        self.problem.monitor.log({"level/groups": len(counts), "level/kept": kept[best].mean()})
        return replace(table, vectors=dict(zip(table.vectors, matrices[best], strict=True)))

    def _most_valid(self, table: WeightTable, matrices: Floats) -> int:
        validation = Resynthesis(self.selector, self._validating.tolist())
        parts = relative(validation.measure_tables(table, matrices), validation.under_equal_weights)
        shares = self.problem.objective.measure_shares
        scores = parts.mean(axis=1) @ [shares.get(part, 0) for part in PARTS]
        self.problem.monitor.log({"level/validated_gain": scores[0] - scores.min()})
        return int(scores.argmin())
