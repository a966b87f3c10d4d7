"""What a tuner may look at, and where its weights apply."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Sequence
from functools import cached_property, partial

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, evenly_spread
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.settings import Need
from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units, UnitType
from ustune.evaluation.measures import PARTS, Errors
from ustune.evaluation.pairs import UnitPairs, nearest_pairs
from ustune.evaluation.resynthesis import Resynthesis
from ustune.listening.stimuli.carriers import Carrier, carriers_in, most_varied
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.selector import Selector, refuse_heldout
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.concatenation import Join, concatenate

RECORDINGS = Need("needs reference recordings")
MAX_PAIR_TARGETS = 3000

Count = Callable[[Lattice, Ints], Floats]
"""From a lattice and (P, T) paths to a number for each position of each."""


class TuningSet(ABC):
    """A voice on its tuning sentences."""

    parts: tuple[str, ...]
    """The measures that it can take."""
    sentences: tuple[int, ...]
    is_costly = False
    """Whether each sentence takes a call to another program."""

    @abstractmethod
    def over(self, sentences: Sequence[int]) -> "TuningSet":
        """The same voice on other training sentences."""

    def has_failed(self, weights: Floats) -> bool:
        return False

    def by_sentence(self) -> Sequence["TuningSet"]:
        """In parts, for a search that scores a setting a little at a time."""
        return [self.over([each]) for each in self.sentences]

    @abstractmethod
    def speak(self, weights: Floats, sentence: int) -> Waveform | None:
        """None where the engine fails with these weights."""

    @abstractmethod
    def measure(self, population: Floats) -> Floats:
        """Shape (P, sentences, parts)."""

    @property
    @abstractmethod
    def untuned(self) -> Floats:
        """Shape (sentences, parts), under equal weights or the engine's defaults."""

    @property
    def baseline(self) -> Floats:
        """Likewise, for the voice that all runs are compared with."""
        return self.untuned

    @abstractmethod
    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Phrase]:
        """For listeners. Where units can be held as recorded, at most `varying` are not."""

    def importance(self, weights: WeightTable) -> dict[str, float]:
        """How much the objective rises without each weight, where that is cheap to find."""
        return {}

    @property
    def with_units(self) -> "UnitTuningSet":
        """For components that need `UNITS`."""
        raise UstuneError("engine: this set-up works on units, so it needs engine=builtin.")


class UnitTuningSet(TuningSet):
    """A selector on its tuning sentences, with one weight vector for every unit."""

    parts = PARTS

    def __init__(
        self,
        selector: Selector,
        sentences: Sequence[int],
        join: Join = concatenate,
        baseline: Callable[[], Selector] | None = None,
    ) -> None:
        refuse_heldout(sentences, selector.training)
        self.selector, self.join, self._baseline = selector.training_only, join, baseline
        self.sentences = tuple(sentences)
        self.unit_types: Collection[UnitType] = selector.pool.by_type
        """Those for which the weights being tuned hold."""
        self._carriers: dict[int, list[Carrier]] = {}
        self._pairs: dict[int, UnitPairs] = {}

    @cached_property
    def resynthesis(self) -> Resynthesis:
        return Resynthesis(self.selector, self.sentences)

    def measure(self, population: Floats) -> Floats:
        return self.resynthesis.measure(population)

    @property
    def untuned(self) -> Floats:
        return self.resynthesis.under_equal_weights

    @cached_property
    def baseline(self) -> Floats:
        if self._baseline is None or self._baseline().training_only is self.selector:
            return self.untuned
        # One sentence at a time, so that the lattices are not kept.
        return np.vstack(list(parallel_map(partial(_untuned, self._baseline()), self.sentences)))

    def over(self, sentences: Sequence[int]) -> "UnitTuningSet":
        return UnitTuningSet(self.selector, sentences, self.join, self._baseline)

    def speak(self, weights: Floats, sentence: int) -> Waveform:
        (lattice,) = self.selector.lattices([sentence])
        return self.join(lattice.targets, lattice.units(lattice.best_paths(weights[None])[0]))

    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Carrier]:
        if varying not in self._carriers:
            found = carriers_in(self.selector, self.join, self.sentences, self.varies, varying)
            self._carriers[varying] = found
        return most_varied(self._carriers[varying], count, rng)

    def importance(self, weights: WeightTable) -> dict[str, float]:
        return dict(zip(weights.names, self.resynthesis.importance(weights), strict=True))

    @property
    def with_units(self) -> "UnitTuningSet":
        return self

    def tally(self, population: Floats, count: Count) -> Floats:
        """What `count` finds along each weighting's paths, added up: (P, sentences)."""
        lattices = self.selector.lattices(self.sentences)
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
            self._pairs[k] = nearest_pairs(self.selector, self._pair_targets(), k)
        return self._pairs[k]

    def _pair_targets(self) -> Ints:
        return evenly_spread(np.arange(len(self.selector.pool.units)), MAX_PAIR_TARGETS)


def _untuned(selector: Selector, sentence: int) -> Floats:
    lattice = selector.lattice_of(selector.target(sentence))
    return Errors.of(lattice.candidates).parts_along(
        lattice.path(WeightTable.equal(selector.names))
    )
