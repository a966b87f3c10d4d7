"""Unit selection, ready to use: a pool of units and a cost function fitted to them."""

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np

from ustune.base.parallel import parallel_map
from ustune.base.settings import Need
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import Units
from ustune.synthesis.selection.cost import Cost, fit_cost
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import read_blocklist
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable

UNITS = Need("works on ustune's own sub-costs and units")


class Selector:
    """It selects from the `training` sentences, and is fitted on them alone."""

    def __init__(
        self,
        corpus_units: Units,
        training: Collection[int],
        cost: Cost,
        normalization: Normalization,
        width: int,
        blocklist: Path | None = None,
        wanted: Inventory | None = None,
    ) -> None:
        """`width` is the number of candidates kept for each position. `wanted` has the corpus's
        phones with the prosody to aim at, where that is not the recorded one."""
        self.inventory, self.corpus_units = corpus_units.inventory, corpus_units
        self.training, self.width = tuple(training), width
        self.blocked = self.inventory.phone_is_noise.repeat(2)
        if blocklist:
            self.blocked |= read_blocklist(blocklist, self.inventory)
        self.pool = Pool(corpus_units, training, self.blocked)
        statistics = cost.preselection.statistics(self.pool.units)
        self.pool.candidate_filter = cost.preselection.candidate_filter(self.pool, statistics)
        self.cost = fit_cost(cost, normalization, self.pool)
        self.names, self.wanted = self.cost.names, wanted or self.inventory
        if wanted:
            self.cost.check_works_without_spectrum(
                corpus_units[:100], corpus_units[:100].within(wanted)
            )
        sentences = np.arange(len(self.inventory.utterances) + 1)
        self._first_unit = np.searchsorted(corpus_units.sentence, sentences)
        self._lattices: dict[int, Lattice] = {}

    def recorded(self, sentence: int) -> Units:
        return self.corpus_units[self._first_unit[sentence] : self._first_unit[sentence + 1]]

    def target(self, sentence: int) -> Target:
        return self.target_of(self.recorded(sentence))

    def target_of(self, recorded: Units) -> Target:
        return Target(recorded.within(self.wanted), recorded)

    def lattice_of(self, target: Target) -> Lattice:
        return Lattice.of(self.pool.candidates(target, self.width), self.cost)

    def lattices(self, sentences: Sequence[int]) -> list[Lattice]:
        """Those of the corpus's sentences, which are kept for the next call."""
        new = [sentence for sentence in sentences if sentence not in self._lattices]
        built = parallel_map(lambda sentence: self.lattice_of(self.target(sentence)), new)
        self._lattices.update(zip(new, built, strict=True))
        return [self._lattices[sentence] for sentence in sentences]

    def select(self, weights: WeightTable, target: Target) -> tuple[Units, Units]:
        """The target's units after any back-off, and those selected for them."""
        lattice = self.lattice_of(target)
        return lattice.targets, lattice.units(lattice.path(weights))
