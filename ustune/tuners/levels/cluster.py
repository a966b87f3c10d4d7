"""`level=cluster`: alias2011, sections 5.1 and 6.1."""

from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Literal

import numpy as np
from pydantic import Field, PositiveInt

from ustune.base.arrays import Floats, Ints
from ustune.base.monitor import Monitor
from ustune.base.terminal import warn
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.units import Units, UnitType, type_name
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.ga import Ga
from ustune.tuners.levels.base import solve
from ustune.tuners.levels.finer import FinerLevel, Refinement
from ustune.tuners.levels.phonetic_tree import Tree, cluster_of, grow_tree, leaves
from ustune.tuners.levels.validity_indices import best_count, validity_indices
from ustune.tuners.shared.by_ear import NoPatternError


@dataclass(frozen=True, eq=False)
class Clustering:
    tree: Tree
    indices: dict[int, dict[str, float]]
    """For each number of clusters."""
    names: tuple[str, ...]
    unit_weights: dict[str, dict[str, Floats]]
    """For each cluster, the weights of the unit types that grew it."""


class ClusterLevel(FinerLevel):
    """One weight vector per leaf of a phonetic tree, grown on the weights of the unit types."""

    clusters: Literal["auto"] | PositiveInt = "auto"
    """`auto` takes the number with the best mean rank over nine indices."""
    max_clusters: int = Field(6, ge=2, le=64)
    """The indices are computed up to this number."""

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        refinement, members = self._grow(tuner, problem)
        problems = {
            n: refinement.problem_of(own, problem.monitor.within(n)) for n, own in members.items()
        }
        if tuner.asks_listeners:
            problem.panel.hold_ahead(
                (partial(tuner.tune, each) for each in problems.values()), problem.rng
            )
        vectors, unsettled = {}, []
        for name in members:
            try:
                vectors[name] = solve(tuner, problems.pop(name))
            except NoPatternError as error:
                unsettled.append(name)
                if len(unsettled) == len(members):
                    raise
                warn(f"{name} keeps the corpus-wide weights. {error}")
                vectors[name] = refinement.base
        assignment = {type_name(each): name for name in members for each in members[name]}
        table = WeightTable(problem.space.names, vectors, assignment)
        if tuner.asks_listeners:
            problem.monitor.log({"level/clusters_without_pattern": len(unsettled)})
            if self.shrinkage == "auto":  # an objective has no say over what listeners prefer
                return table
        counts = {
            name: sum(refinement.occurrences[each] for each in members[name]) for name in members
        }
        return refinement.shrunk(table, counts)

    def problems(self, tuner: Tuner, problem: Problem) -> list[Problem]:
        """One for each cluster, for studies that solve them many times."""
        refinement, members = self._grow(tuner, problem)
        return [refinement.problem_of(unit_types, Monitor()) for unit_types in members.values()]

    def _grow(self, tuner: Tuner, problem: Problem) -> tuple[Refinement, dict[str, list[UnitType]]]:
        grower, corpus_wide = tuner, problem
        if tuner.asks_listeners:  # nobody can listen to every unit type
            grower, corpus_wide = Ga(), replace(problem, monitor=problem.monitor.within("ga"))
        refinement = Refinement(self, problem, solve(grower, corpus_wide))
        phoneset = refinement.selector.inventory.phoneset
        clustering = self._cluster(refinement.tune_types(grower), phoneset, problem.space.names)
        problem.monitor.report(clustering)
        members: dict[str, list[UnitType]] = {leaf.name: [] for leaf in leaves(clustering.tree)}
        for unit_type in _possible_types(refinement.selector.corpus_units):
            members[cluster_of(clustering.tree, unit_type, phoneset)].append(unit_type)
        return refinement, members

    def _cluster(
        self, tuned: dict[UnitType, Floats], phoneset: PhoneSet, names: tuple[str, ...]
    ) -> Clustering:
        unit_types, weights = list(tuned), np.array(list(tuned.values()))
        asked = 0 if self.clusters == "auto" else self.clusters
        trees: dict[int, Tree] = {}
        partitions: dict[int, Ints] = {}
        for count in range(1, max(self.max_clusters, asked) + 2):
            tree = grow_tree(unit_types, weights, phoneset, count)
            if len(list(leaves(tree))) < count:
                break
            labels = [cluster_of(tree, each, phoneset) for each in unit_types]
            trees[count], partitions[count] = tree, np.unique(labels, return_inverse=True)[1]
        indices = validity_indices(weights, partitions) if len(trees) > 1 else {}
        indices = {k: row for k, row in indices.items() if k <= max(self.max_clusters, asked)}
        if asked > len(trees):
            warn(f"level.clusters: the unit types' weights separate into {len(trees)} at most.")
        tree = trees[min(asked, len(trees)) or best_count(indices)]
        unit_weights: dict[str, dict[str, Floats]] = {leaf.name: {} for leaf in leaves(tree)}
        for unit_type, vector in tuned.items():
            unit_weights[cluster_of(tree, unit_type, phoneset)][type_name(unit_type)] = vector
        return Clustering(tree, indices, names, unit_weights)


def _possible_types(corpus_units: Units) -> list[UnitType]:
    """Seen or not: every half-phone and diphone, and the corpus's triphones."""
    symbols = corpus_units.inventory.symbols
    return sorted({*product(symbols), *product(symbols, symbols), *corpus_units.types})
