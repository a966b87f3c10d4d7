"""What a tuner may look at, and where its weights apply."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from ustune.arrays import Bools, Floats, Ints
from ustune.corpus.units import Units
from ustune.evaluation.pairs import UnitPairs, nearest_pairs
from ustune.evaluation.resynthesis import Resynthesis
from ustune.parallel import parallel_map
from ustune.selection.engine import Synthesizer
from ustune.selection.lattice import Lattice

MAX_PAIR_TARGETS = 3000

Count = Callable[[Lattice, Ints], Floats]
"""From a lattice and (P, T) paths to a number for each position of each."""


class Scope:
    """The training side of a split, with one weight vector for every unit."""

    def __init__(self, synthesizer: Synthesizer, sentences: Sequence[int]) -> None:
        self.synthesizer = synthesizer
        self.sentences = tuple(sentences)
        self._pairs: dict[int, UnitPairs] = {}

    @cached_property
    def resynthesis(self) -> Resynthesis:
        return Resynthesis(self.synthesizer, self.sentences)

    def measure(self, population: Floats) -> Floats:
        """The five parts on the tuning sentences: (P, sentences, 5)."""
        return self.resynthesis.measure(population)

    def tally(self, population: Floats, count: Count) -> Floats:
        """What `count` finds along each weighting's paths, added up: (P, sentences)."""
        lattices = self.synthesizer.lattices(self.sentences)
        totals = parallel_map(
            lambda each: count(each, each.best_paths(population)).sum(axis=1), lattices
        )
        return np.column_stack(list(totals))

    def varies(self, targets: Units) -> Bools:
        """Where the weights being tuned hold."""
        return np.ones(len(targets), bool)

    def pairs(self, k: int) -> UnitPairs:
        """A sample of the training units in scope, each with its `k` nearest candidates."""
        if k not in self._pairs:
            self._pairs[k] = nearest_pairs(self.synthesizer, self._pair_targets(), k)
        return self._pairs[k]

    def _pair_targets(self) -> Ints:
        return evenly_spread(np.arange(len(self.synthesizer.pool.units)), MAX_PAIR_TARGETS)


def evenly_spread(indices: Ints, limit: int) -> Ints:
    return indices[np.linspace(0, len(indices) - 1, min(limit, len(indices)), dtype=np.int64)]
