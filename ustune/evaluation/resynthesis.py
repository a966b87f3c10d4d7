"""Selecting units for a set of sentences and measuring the result, a population at a time."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.parallel import parallel_map
from ustune.evaluation.measures import OBJECTIVE_PARTS, Errors, parts_from_sums, relative
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable


class Resynthesis:
    """Every method gives the parts for each weighting and sentence: (P, sentences, parts)."""

    def __init__(self, selector: Selector, sentences: Sequence[int]) -> None:
        self.selector = selector
        self.sentences = tuple(sentences)
        self.lattices = selector.lattices(sentences)
        self.errors = list(parallel_map(lambda each: Errors.of(each.candidates), self.lattices))
        self.counted = np.array([errors.counted.sum(axis=0) for errors in self.errors])

    def measure(self, population: Floats) -> Floats:
        """For (P, sub-costs) weights that hold at every position."""
        return self._measure(population, [None] * len(self.lattices))

    def measure_tables(self, table: WeightTable, matrices: Floats | None = None) -> Floats:
        """For the table, or for (P, groups, sub-costs) `matrices` in place of its vectors."""
        groups = [table.groups(lattice.targets.types) for lattice in self.lattices]
        return self._measure(table.matrix[None] if matrices is None else matrices, groups)

    @cached_property
    def under_equal_weights(self) -> Floats:
        """Shape (sentences, parts)."""
        parts: Floats = self.measure(WeightTable.equal(self.selector.names).matrix)[0]
        return parts

    def measure_paths(self, paths: Sequence[Ints]) -> Floats:
        """For one given path per sentence: (sentences, parts)."""
        return np.array([e.parts_along(path) for e, path in zip(self.errors, paths, strict=True)])

    def importance(self, table: WeightTable) -> Floats:
        """For each sub-cost, how much the objective rises when its weights are set to 0."""
        without = table.matrix * (1 - np.eye(len(table.names)))[:, None, :]
        matrices = Space(table.names).weights(np.concatenate([table.matrix[None], without]))
        scores = relative(self.measure_tables(table, matrices), self.under_equal_weights)
        rise: Floats = (scores[1:] - scores[0])[..., :OBJECTIVE_PARTS].mean(axis=(1, 2))
        return rise

    def _measure(self, weights: Floats, groups: Sequence[Ints | None]) -> Floats:
        def sums(index: int) -> Floats:
            paths = self.lattices[index].best_paths(weights, groups[index])
            return self.errors[index].sums(paths, np.zeros(paths.shape[1], np.int64), 1)

        by_sentence = list(parallel_map(sums, range(len(self.lattices))))
        return parts_from_sums(np.concatenate(by_sentence, axis=1), self.counted)
