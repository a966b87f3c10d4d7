"""Refining the corpus-wide weights by group: `level=unit`, and the base of `level=cluster`.

A unit type is a sequence of phones, usually a diphone. A *group* is one unit type, or a cluster of
them. Each group is tuned by itself, while all other units keep the corpus-wide weights w0. A rare
group would overfit, so its tuned weights w are then shrunk towards w0:

    w0 + n / (n + shrinkage) * (w - w0)

where n is how often the group's units occur in the sentences that tuned it.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.monitor import Monitor
from ustune.base.settings import LIMIT, Amount
from ustune.base.terminal import progress, warn
from ustune.corpus.units import UnitType, type_name
from ustune.evaluation.excerpts import Background, GroupTuningSet
from ustune.evaluation.measures import PARTS, Resynthesis, relative
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.weights import ALL, WeightTable
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.levels.base import Level, solve

_SHRINKAGES = (np.inf, 3000, 1000, 300, 100, 30, 10, 0)
"""What `shrinkage=auto` tries. The first keeps the corpus-wide weights."""


class FinerLevel(Level):
    """The settings of the levels that give groups of units their own weights."""

    needs = (UNITS,)
    has_groups = True

    sentences: int = Field(200, ge=4, le=LIMIT)
    """The most training sentences that are used. A quarter of them is set aside for validation."""
    min_instances: int = Field(23, ge=2, le=LIMIT)
    """A unit type is tuned if it occurs this often in the other three quarters."""
    effort: float = Field(0.25, gt=0, le=1)
    """The share of its generations that the tuner spends on each unit type."""
    warm_start: bool = True
    """Whether searches begin at the corpus-wide weights."""
    shrinkage: Literal["auto"] | Amount = "auto"
    """A group seen n times keeps n / (n + shrinkage) of its difference from the corpus-wide
    weights. `auto` picks the value that does best on the validating sentences."""


class Refinement:
    """The steps from corpus-wide weights to the weights of groups.

    Args:
        level: The settings.
        problem: The corpus-wide problem, of which each group's is a variant.
        corpus_weights: Its solution, shape (sub-costs,).
    """

    def __init__(self, level: FinerLevel, problem: Problem, corpus_weights: Floats) -> None:
        self.level, self.problem, self.corpus_weights = level, problem, corpus_weights
        tuning_set = problem.tuning_set.with_units
        self.selector = tuning_set.selector
        sentences = self.selector.training[: level.sentences]
        validating = len(sentences) // 4 if level.shrinkage == "auto" else 0
        fitting, self._validating = np.split(sentences, [len(sentences) - validating])
        self._background = Background(tuning_set.over(fitting.tolist()), corpus_weights)
        self._occurrences = Counter(
            unit_type for each in fitting for unit_type in self.selector.recorded(each).types
        )

    def problem_of(
        self, unit_types: Collection[UnitType], monitor: Monitor, effort: float = 1
    ) -> Problem:
        """Return the problem of one group, whose weights apply to these unit types only."""
        tuning_set = GroupTuningSet(self._background, unit_types)
        start = self.corpus_weights if self.level.warm_start else None
        return replace(
            self.problem, tuning_set=tuning_set, monitor=monitor, start=start, effort=effort
        )

    def tune_types(self, tuner: Tuner) -> dict[UnitType, Floats]:
        """Return tuned weights for each frequent unit type, the most frequent first."""
        frequent = [t for t, n in self._occurrences.most_common() if n >= self.level.min_instances]
        self.problem.monitor.log({"level/unit_types": len(frequent)})
        if not frequent:
            warn(
                f"No unit type occurs {self.level.min_instances} times (level.min_instances), so "
                "all keep the corpus-wide weights."
            )
        return {
            unit_type: solve(tuner, self.problem_of([unit_type], Monitor(), self.level.effort))
            for unit_type in progress(frequent, len(frequent), "Tuning unit types")
        }

    def shrunk(self, table: WeightTable) -> WeightTable:
        """Return the table with each group's weights shrunk towards the corpus-wide ones."""
        by_group = Counter[str | None]()
        for unit_type, count in self._occurrences.items():
            by_group[table.assignment.get(type_name(unit_type))] += count
        counts = np.array([by_group[group] for group in table.vectors])
        options = _SHRINKAGES if self.level.shrinkage == "auto" else (self.level.shrinkage,)
        kept = np.array([counts / np.maximum(counts + option, 1) for option in options])
        matrices = self.corpus_weights + kept[..., None] * (table.matrix - self.corpus_weights)
        best = self._best_on_validation(table, matrices) if len(options) > 1 else 0
        self.problem.monitor.log({"level/groups": len(counts), "level/kept": kept[best].mean()})
        return replace(table, vectors=dict(zip(table.vectors, matrices[best], strict=True)))

    def _best_on_validation(self, table: WeightTable, matrices: Floats) -> int:
        """Return which of (options, groups, sub-costs) weights has the least resynthesis error."""
        validation = Resynthesis(self.selector, self._validating.tolist())
        parts = relative(validation.measure_tables(table, matrices), validation.under_equal_weights)
        shares = self.problem.objective.measure_shares
        scores = parts.mean(axis=1) @ [shares.get(part, 0) for part in PARTS]
        self.problem.monitor.log({"level/validated_gain": scores[0] - scores.min()})
        return int(scores.argmin())


class UnitLevel(FinerLevel):
    """One weight vector per frequent unit type; the others share the corpus-wide one."""

    suits_listeners = False

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        refinement = Refinement(self, problem, solve(tuner, problem))
        tuned = {type_name(each): weights for each, weights in refinement.tune_types(tuner).items()}
        vectors = {ALL: refinement.corpus_weights, **tuned}
        assignment = {name: name for name in tuned}
        return refinement.shrunk(WeightTable(problem.space.names, vectors, assignment))
