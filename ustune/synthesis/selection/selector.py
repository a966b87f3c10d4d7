"""Unit selection, ready to use: a pool of units, and a cost function that is fitted to them.

The built-in engine makes one `Selector` for each split of the corpus into training and held-out
sentences. A sentence is an index into `inventory.utterances`. A *target* is what should be said.
A *lattice* holds the candidates for each of a target's units with all their sub-costs. It does not
depend on the weights, so it is built once and then searched with any number of them.
"""

from collections.abc import Collection, Iterable, Sequence
from copy import copy
from dataclasses import replace
from pathlib import Path

import numpy as np

from ustune.base.errors import UstuneError
from ustune.base.memory import available_memory
from ustune.base.parallel import parallel_map
from ustune.base.settings import Need
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import Units, UnitType
from ustune.synthesis.selection.cost import Cost, fit_cost
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import read_blocklist
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable

UNITS = Need("works on ustune's own sub-costs and units")
"""A component that lists this among its `needs` is refused with any engine but the built-in one."""
_ROOM_FOR_LATTICES = 320 * 2**20
"""In bytes."""
_WORKING_COLUMNS = 50
"""An allowance for the arrays that building a lattice needs for a moment, in columns."""
_BATCH = 10


class Selector:
    """A selector picks units from the training sentences, and is fitted on those alone.

    It can speak any sentence of the corpus. Tuners get `training_only`, which cannot.

    Args:
        corpus_units: The whole corpus, in order.
        training: The sentences whose units may be selected.
        cost: The sub-costs and the preselection.
        normalization: How raw distances are scaled into sub-costs.
        width: How many candidates are kept for each position.
        blocklist: A CSV file of spans whose units are never selected.
        wanted: The corpus's phones with the prosody to aim at. By default, the recorded one.
        texts: For each sentence, a number that the takes of one text share.
    """

    def __init__(
        self,
        corpus_units: Units,
        training: Collection[int],
        cost: Cost,
        normalization: Normalization,
        width: int,
        blocklist: Path | None = None,
        wanted: Inventory | None = None,
        texts: Sequence[int] = (),
    ) -> None:
        if wanted:  # what its texts tell holds for the candidates too
            read = replace(corpus_units.inventory, places_in_word=wanted.places_in_word)
            corpus_units = corpus_units.within(read)
        self.inventory, self._units = corpus_units.inventory, corpus_units
        self.training, self.width = tuple(training), width
        self.blocked = self.inventory.phone_is_noise.repeat(2)  # one flag for each half-phone
        if blocklist:
            self.blocked |= read_blocklist(blocklist, self.inventory)
        self.pool = Pool(corpus_units, training, self.blocked, texts)
        statistics = cost.preselection.statistics(self.pool.units)
        self.pool.candidate_filter = cost.preselection.candidate_filter(self.pool, statistics)
        self.cost = fit_cost(cost, normalization, self.pool)
        self.names, self.wanted = self.cost.names, wanted or self.inventory
        if wanted:  # predicted targets have no spectrum
            sample = corpus_units[:100]
            self.cost.check_works_without_spectrum(sample, sample.within(wanted))
        sentences = np.arange(len(self.inventory.utterances) + 1)
        self._first_unit = np.searchsorted(corpus_units.sentence, sentences)
        self._settings, self._normalization = cost, normalization
        self._rescaled: dict[object, Selector] = {}
        self._lattices: dict[int, Lattice] = {}
        # The copy is shallow, so both use the same lattices. It keeps None here, which marks it.
        self._restricted: Selector | None = None
        self._restricted = copy(self)

    @property
    def training_only(self) -> "Selector":
        """This selector, but raising `UstuneError` for any sentence outside `training`."""
        return self._restricted or self

    def under(self, normalization: Normalization | None) -> "Selector":
        """Return a selector with the same candidates, but another normalization."""
        if normalization is None or normalization == self._normalization:
            return self
        if (key := (normalization, self is self.training_only)) not in self._rescaled:
            self._rescaled[key] = other = copy(self)
            other.cost = fit_cost(self._settings, normalization, self.pool)
            other._normalization, other._lattices = normalization, {}
        return self._rescaled[key]

    @property
    def unit_types(self) -> set[UnitType]:
        """The types of all the corpus's units, which say nothing of any one sentence."""
        return set(self._units.types)

    def recorded(self, sentence: int) -> Units:
        """Return a sentence's own units, as they were recorded."""
        self._check([sentence])
        return self._units[self._first_unit[sentence] : self._first_unit[sentence + 1]]

    def target(self, sentence: int) -> Target:
        """Return the target for saying a sentence of the corpus again."""
        return self.target_of(self.recorded(sentence))

    def target_of(self, recorded: Units) -> Target:
        """Return the target for saying these recorded units again, with the `wanted` prosody."""
        self._check(recorded.sentence.ravel().tolist())
        return Target(recorded.within(self.wanted), recorded)

    def lattice_of(self, target: Target) -> Lattice:
        """Build the lattice of any target, without keeping it."""
        self._check(target.recording.sentence.ravel().tolist() if target.recording else ())
        return Lattice.of(self.cost.candidates(self.pool, target, self.width), self.cost)

    def lattices(self, sentences: Sequence[int]) -> list[Lattice]:
        """Return the lattices of sentences of the corpus.

        Each is built once, and then kept. Those of held-out sentences are searched only a few
        times, so they are kept only while all lattices together take little memory.
        """
        self._check(sentences)
        new = [sentence for sentence in sentences if sentence not in self._lattices]
        if new:
            self._check_memory(new)
        built = parallel_map(lambda sentence: self.lattice_of(self.target(sentence)), new)
        found = self._lattices | dict(zip(new, built, strict=True))
        has_room = sum(each.join_costs.nbytes for each in found.values()) < _ROOM_FOR_LATTICES
        self._lattices.update({n: found[n] for n in new if has_room or n in self.training})
        return [found[sentence] for sentence in sentences]

    @staticmethod
    def batches(sentences: Sequence[int]) -> list[Sequence[int]]:
        """Split sentences into batches whose lattices fit in memory at once."""
        return [sentences[first : first + _BATCH] for first in range(0, len(sentences), _BATCH)]

    def select(self, weights: WeightTable, target: Target) -> tuple[Units, Units]:
        """Return the target's units, and the cheapest sequence of candidates for them.

        A unit that the pool lacks is backed off to smaller ones, so both may be longer than
        `target.units`.
        """
        lattice = self.lattice_of(target)
        return lattice.targets, lattice.units(lattice.path(weights))

    def select_again(self, weights: WeightTable, sentence: int) -> tuple[Units, Units]:
        """Like `select`, for a sentence of the corpus. Its lattice is reused if it was kept."""
        self._check([sentence])
        lattice = self._lattices.get(sentence) or self.lattice_of(self.target(sentence))
        return lattice.targets, lattice.units(lattice.path(weights))

    def _check_memory(self, sentences: Sequence[int]) -> None:
        """Refuse to build lattices whose join costs, (T, K, K, columns) float32, would not fit."""
        lengths = np.diff(self._first_unit)[list(sentences)] * (2 if self.cost.half_phones else 1)
        pairs, columns = self.width**2, self.cost.join_columns
        needed = 4 * pairs * int(columns * lengths.sum() + _WORKING_COLUMNS * lengths.max())
        if needed > _ROOM_FOR_LATTICES and needed > (free := available_memory()):
            fitting = int(self.width * (free / needed / 2) ** 0.5)  # half is left for the rest
            raise UstuneError(
                f"engine.candidates: with {self.width}, the lattices of {len(sentences)} sentences "
                f"need about {needed / 2**30:.1f} GB, and {free / 2**30:.1f} GB are free. Try "
                f"engine.candidates={max(fitting, 1)}, or fewer evaluation.tuning_sentences."
            )

    def _check(self, sentences: Iterable[int]) -> None:
        if self is self.training_only:
            refuse_heldout(sentences, self.training)


def refuse_heldout(sentences: Iterable[int], training: Collection[int]) -> None:
    """Raise `UstuneError` unless all of the sentences are among the training ones."""
    if others := set(sentences).difference(training):
        raise UstuneError(f"tuner: sentence {min(others)} is held out, or is not in the corpus.")
