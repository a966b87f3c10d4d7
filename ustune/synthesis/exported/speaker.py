"""Text in, sound out."""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.base.errors import UstuneError
from ustune.base.kernels import without_kernels
from ustune.corpus.audio import Waveform
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import cut_into_units
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.text import sentences_in
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import Preselection
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import JOINS, Joins


@dataclass(frozen=True, eq=False)
class Speaker:
    """A tuned voice, with the units of its whole corpus."""

    inventory: Inventory
    blocked: Bools
    front_end: FrontEnd
    cost: CostFunction
    preselection: Preselection
    statistics: Mapping[str, Floats]
    """Those of the preselection."""
    weights: WeightTable
    candidates: int
    joins: Joins
    credit: str
    """That of the recordings."""

    @property
    def rate(self) -> int:
        return self.inventory.rate

    def speak(self, text: str) -> Waveform:
        """Synthetic speech, with `samples`, `rate` and `save(path)`."""
        return Waveform(np.concatenate([each.samples for each in self.stream(text)]), self.rate)

    def stream(self, text: str | Iterable[str]) -> Iterator[Waveform]:
        """One sentence at a time, from a text or its lines, in constant memory."""
        pieces = (
            unicodedata.normalize("NFC", p) for p in ([text] if isinstance(text, str) else text)
        )
        has_spoken = False
        for sentence in sentences_in(pieces):
            if target := self.front_end.target(sentence, self.inventory):
                has_spoken = True
                yield self._say(target)
        if not has_spoken:
            raise UstuneError("There is nothing to say in this text.")

    def _say(self, target: Target) -> Waveform:
        pool = self._pool
        with without_kernels():
            lattice = Lattice.of(pool.candidates(target, self.candidates), self.cost)
            return JOINS[self.joins](lattice.targets, lattice.units(lattice.path(self.weights)))

    @cached_property
    def _pool(self) -> Pool:
        sentences = range(len(self.inventory.first_phone) - 1)
        pool = Pool(cut_into_units(self.inventory), sentences, self.blocked)
        pool.candidate_filter = self.preselection.candidate_filter(pool, self.statistics)
        return pool
