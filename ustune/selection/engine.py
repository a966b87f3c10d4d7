"""The engine seam: weights and a sentence in, sound out."""

from collections.abc import Collection, Sequence
from typing import Protocol

import numpy as np
from pydantic import Field

from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units
from ustune.parallel import parallel_map
from ustune.selection.cost import Cost, fit_cost
from ustune.selection.lattice import Lattice
from ustune.selection.normalization import Normalization
from ustune.selection.pool import Candidates, Pool
from ustune.selection.preselection import read_blocklist
from ustune.selection.waveform import concatenate, recording
from ustune.selection.weights import WeightTable
from ustune.settings import Component, UserPath


class Voice(Protocol):
    """An engine that is ready to speak."""

    @property
    def names(self) -> tuple[str, ...]:
        """What its weights are called."""

    @property
    def untuned(self) -> WeightTable:
        """Equal weights, or another engine's defaults."""

    def speak(self, weights: WeightTable, sentence: int) -> Waveform: ...

    def recording(self, sentence: int) -> Waveform | None: ...


class Engine(Component):
    options = {
        "builtin": f"{__name__}.Builtin",
        "command": "ustune.external.command.Command",
        "festival": "ustune.external.festival.Festival",
    }


class Builtin(Engine):
    """ustune's own unit selection."""

    candidates: int = Field(50, ge=1, le=500)
    """Kept per target. Time and memory grow with its square."""
    blocklist: UserPath | None = None
    """A CSV file of spans (`utterance`, `start`, `end`) whose units are never selected."""


class Synthesizer:
    """The built-in engine, selecting from the `training` sentences and fitted on them alone."""

    def __init__(
        self,
        corpus_units: Units,
        training: Collection[int],
        cost: Cost,
        normalization: Normalization,
        engine: Builtin,
    ) -> None:
        self.inventory = corpus_units.inventory
        self.corpus_units = corpus_units
        self.engine = engine
        self.training = tuple(training)
        blocked = read_blocklist(engine.blocklist, self.inventory) if engine.blocklist else None
        self.pool = Pool(corpus_units, training, blocked)
        self.pool.narrowing = cost.preselection.fit(self.pool.units, self.pool.by_type)
        self.cost = fit_cost(cost, normalization, self.pool)
        sentences = np.arange(len(self.inventory.utterances) + 1)
        self._first_unit = np.searchsorted(corpus_units.sentence, sentences)
        self._lattices: dict[int, Lattice] = {}

    @property
    def names(self) -> tuple[str, ...]:
        return self.cost.names

    @property
    def untuned(self) -> WeightTable:
        return WeightTable.equal(self.names)

    def targets(self, sentence: int) -> Units:
        return self.corpus_units[self._first_unit[sentence] : self._first_unit[sentence + 1]]

    def lattice(self, sentence: int, keep: bool = True) -> Lattice:
        if (lattice := self._lattices.get(sentence)) is None:
            lattice = self.connect(
                self.pool.candidates(self.targets(sentence), self.engine.candidates)
            )
        if keep:
            self._lattices[sentence] = lattice
        return lattice

    def connect(self, candidates: Candidates) -> Lattice:
        return Lattice.of(candidates, self.cost)

    def lattices(self, sentences: Sequence[int]) -> list[Lattice]:
        return list(parallel_map(self.lattice, sentences))

    def select(self, weights: WeightTable, sentence: int) -> tuple[Units, Units]:
        """The sentence's targets, and the units selected for them."""
        lattice = self.lattice(sentence, keep=False)
        return lattice.targets, lattice.units(lattice.path(weights))

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return concatenate(*self.select(weights, sentence))

    def recording(self, sentence: int) -> Waveform:
        return recording(self.inventory, sentence)
