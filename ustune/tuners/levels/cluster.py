"""`level=cluster`: one weight vector for each cluster of phonetically similar unit types.

The method is that of Alías, Formiga and Llorà (2011), sections 5.1 and 6.1. A unit type is a
sequence of phones, usually a diphone.

1. Tune corpus-wide weights, and then weights for each frequent unit type.
2. Grow a regression tree that predicts those weights from phonetic questions. Its leaves are the
   clusters, so even a unit type that was never seen has one.
3. Tune each cluster, while all other units keep the corpus-wide weights.
4. Shrink each cluster's weights towards the corpus-wide ones, the more the rarer its units are.

With a tuner that asks listeners, the genetic algorithm takes step 1 and the listeners step 3.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.monitor import Monitor
from ustune.base.settings import Count
from ustune.base.terminal import warn
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.units import UnitType, type_name
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.ga import Ga
from ustune.tuners.levels.base import checked_weights, solve
from ustune.tuners.levels.finer import FinerLevel, Refinement
from ustune.tuners.levels.phonetic_tree import Tree, cluster_of, grow_tree, leaves
from ustune.tuners.levels.validity_indices import best_count, validity_indices
from ustune.tuners.shared.by_ear import NoPatternError


@dataclass(frozen=True, eq=False)
class Clustering:
    """The tree and what it was grown from, reported so that the run can plot them."""

    tree: Tree
    indices: dict[int, dict[str, float]]
    """The cluster validity indices by name, for each number of clusters."""
    names: tuple[str, ...]
    """The names of the weights."""
    unit_weights: dict[str, dict[str, Floats]]
    """For each cluster, the weights of each tuned unit type in it."""


class ClusterLevel(FinerLevel):
    """One weight vector per leaf of a phonetic tree, grown on the weights of the unit types."""

    clusters: Literal["auto"] | Count = "auto"
    """The number of clusters. `auto` takes the one that nine validity indices rank best."""
    max_clusters: int = Field(6, ge=2, le=64)
    """The validity indices are computed up to this number of clusters."""
    pool_types: bool = False
    """Whether an automatic tuner gives each cluster the most typical weights of its unit types, in
    the GA's tree, as the paper's baselines do (section 6.2.3). Otherwise it tunes the cluster."""

    def tune(self, tuner: Tuner, problem: Problem) -> WeightTable:
        refinement, members, by_type = self._grow(tuner, problem)
        is_pooled = self.pool_types and not tuner.asks_listeners
        if is_pooled and tuner != Ga():
            by_type = refinement.tune_types(tuner)

        def begin(name: str) -> Callable[[], Floats]:
            if not is_pooled:
                return tuner.begin(
                    refinement.problem_of(members[name], problem.monitor.within(name))
                )
            own = [by_type[each] for each in members[name] if each in by_type]
            return lambda: problem.space.most_typical(np.array(own or [refinement.corpus_weights]))

        # All begin before any is finished, so that listeners get all their tests at once.
        searches = {name: begin(name) for name in members}
        vectors, without_pattern = {}, 0
        for name in members:
            try:
                # Popping the search frees its problem, with all its lattices, once it is done.
                vectors[name] = checked_weights(tuner, searches.pop(name)(), problem.space)
            except NoPatternError as error:
                without_pattern += 1
                if without_pattern == len(members):
                    raise
                warn(f"{name} keeps the corpus-wide weights. {error}")
                vectors[name] = refinement.corpus_weights
        assignment = {type_name(each): name for name in members for each in members[name]}
        table = WeightTable(problem.space.names, vectors, assignment)
        if tuner.asks_listeners:
            problem.monitor.log({"level/clusters_without_pattern": without_pattern})
            if self.shrinkage == "auto":  # an objective has no say over what listeners prefer
                return table
        return refinement.shrunk(table)

    def problems(self, tuner: Tuner, problem: Problem) -> list[Problem]:
        """Grow the tree, and return each cluster's problem, for studies that solve them often."""
        refinement, members, _ = self._grow(tuner, problem)
        return [refinement.problem_of(unit_types, Monitor()) for unit_types in members.values()]

    def _grow(
        self, tuner: Tuner, problem: Problem
    ) -> tuple[Refinement, dict[str, list[UnitType]], dict[UnitType, Floats]]:
        """Take steps 1 and 2. Return the corpus-wide result, clusters and types' weights."""
        corpus_wide = problem
        if tuner.asks_listeners or self.pool_types:  # nobody can listen to every unit type
            tuner, corpus_wide = Ga(), replace(problem, monitor=problem.monitor.within("ga"))
        refinement = Refinement(self, problem, solve(tuner, corpus_wide))
        phoneset = refinement.selector.inventory.phoneset
        by_type = refinement.tune_types(tuner)
        clustering = self._cluster(by_type, phoneset, problem.space.names)
        problem.monitor.report(clustering)
        members: dict[str, list[UnitType]] = {leaf.name: [] for leaf in leaves(clustering.tree)}
        for unit_type in _possible_types(refinement.selector):
            members[cluster_of(clustering.tree, unit_type, phoneset)].append(unit_type)
        return refinement, members, by_type

    def _cluster(
        self, tuned: dict[UnitType, Floats], phoneset: PhoneSet, names: tuple[str, ...]
    ) -> Clustering:
        """Grow a tree for each number of clusters, and choose among them."""
        unit_types, weights = list(tuned), np.array(list(tuned.values()))
        asked = 0 if self.clusters == "auto" else self.clusters
        most = max(self.max_clusters, asked)
        trees, partitions = {}, {}
        for count in range(1, most + 2):  # the Krzanowski-Lai index needs one more
            tree = grow_tree(unit_types, weights, phoneset, count)
            if len(leaves(tree)) < count:
                break
            labels = [cluster_of(tree, each, phoneset) for each in unit_types]
            trees[count], partitions[count] = tree, np.unique(labels, return_inverse=True)[1]
        indices = validity_indices(weights, partitions) if len(trees) > 1 else {}
        indices.pop(most + 1, None)
        if asked > len(trees):
            warn(f"level.clusters: the unit types' weights separate into {len(trees)} at most.")
        tree = trees[min(asked, len(trees)) if asked else best_count(indices)]
        unit_weights: dict[str, dict[str, Floats]] = {leaf.name: {} for leaf in leaves(tree)}
        for unit_type, vector in tuned.items():
            unit_weights[cluster_of(tree, unit_type, phoneset)][type_name(unit_type)] = vector
        return Clustering(tree, indices, names, unit_weights)


def _possible_types(selector: Selector) -> list[UnitType]:
    """Return every half-phone and diphone type, seen or not, and the corpus's triphones."""
    symbols = selector.inventory.symbols
    return sorted({*product(symbols), *product(symbols, symbols), *selector.unit_types})
