"""Resynthesis: select units for recorded sentences, and measure them against the recordings.

This is the inner loop of automatic tuning with the built-in engine, and it also gives the held-out
measures. No audio is made. The lattices (candidates with their sub-costs) and the candidates'
errors are computed once, so a weight vector then costs one Viterbi search and a look-up.

Shapes: P weight vectors. The *parts* are the measures in `measures.PARTS`, each in its own unit.
"""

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
    """A resynthesis holds some sentences, ready to be selected and measured with any weights."""

    def __init__(self, selector: Selector, sentences: Sequence[int]) -> None:
        self.selector = selector
        self.lattices = selector.lattices(sentences)
        self.errors = list(parallel_map(lambda each: Errors.of(each.candidates), self.lattices))
        self.counted = np.array([errors.counted.sum(axis=0) for errors in self.errors])

    def measure(self, weights: Floats, groups: Sequence[Ints] | None = None) -> Floats:
        """Resynthesize each sentence with each weight vector, and measure it against its recording.

        Args:
            weights: Shape (P, sub-costs), or (P, groups, sub-costs) if `groups` are given.
            groups: For each sentence, the group whose weights hold at each of its positions.

        Returns:
            The measures, shape (P, sentences, parts).
        """

        def sums(index: int) -> Floats:
            paths = self.lattices[index].best_paths(weights, groups[index] if groups else None)
            return self.errors[index].sums(paths)

        by_sentence = list(parallel_map(sums, range(len(self.lattices))))
        return parts_from_sums(np.concatenate(by_sentence, axis=1), self.counted)

    def measure_tables(self, table: WeightTable, matrices: Floats | None = None) -> Floats:
        """Measure a table that gives each group of unit types its own weights: P is 1.

        With `matrices`, shape (P, groups, sub-costs), measure those in place of its vectors.
        """
        groups = [table.groups(lattice.targets.types) for lattice in self.lattices]
        return self.measure(table.matrix[None] if matrices is None else matrices, groups)

    @cached_property
    def under_equal_weights(self) -> Floats:
        """The measures with equal weights, shape (sentences, parts)."""
        return self.measure(WeightTable.equal(self.selector.names).matrix).squeeze(axis=0)

    def measure_paths(self, paths: Sequence[Ints]) -> Floats:
        """Return the measures along one given path for each sentence, shape (sentences, parts)."""
        return np.array([e.parts_along(path) for e, path in zip(self.errors, paths, strict=True)])

    def importance(self, table: WeightTable) -> dict[str, float]:
        """Return, for each sub-cost, how much the objective rises when its weights are set to 0."""
        without = table.matrix * (1 - np.eye(len(table.names)))[:, None, :]
        matrices = Space(table.names).weights(np.concatenate([table.matrix[None], without]))
        scores = relative(self.measure_tables(table, matrices), self.under_equal_weights)
        rises = (scores[1:] - scores[0])[..., :OBJECTIVE_PARTS].mean(axis=(1, 2))
        return dict(zip(table.names, rises, strict=True))
