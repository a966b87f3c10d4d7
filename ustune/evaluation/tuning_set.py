"""The tuning set: a voice on some of its training sentences, which is all that a tuner gets of it.

A voice makes it (`Voice.tuning_set`), and a tuner finds it in `Problem.tuning_set`. Objectives call
`measure` or `speak`, and tuners that ask listeners call `phrases`. `UnitTuningSet` is that of the
built-in engine, and also gives access to the units.

A sentence is an index into the voice's sentences. Shapes: P weight vectors, and T positions (units)
in a sentence. The *parts* are measures against the recording (`measures.PARTS`). Lower is better.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Sequence
from functools import cached_property

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, evenly_spread
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.settings import Need
from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units, UnitType
from ustune.evaluation.measures import PARTS, Errors, Resynthesis
from ustune.evaluation.pairs import UnitPairs, nearest_pairs
from ustune.listening.stimuli.carriers import Carrier, carriers_in, choose_balanced
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.selector import Selector, refuse_heldout
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import Join, concatenate

RECORDINGS = Need("needs reference recordings")
"""A component that lists this among its `needs` is refused with an engine that has only text."""
MAX_PAIR_TARGETS = 3000

PathCount = Callable[[Lattice, Ints], Floats]
"""A function from a lattice and (P, T) paths to a number at each position, shape (P, T)."""


class TuningSet(ABC):
    """A tuning set speaks and measures some training sentences with any weights.

    A subclass sets `parts` and `sentences`, and implements the abstract methods. They may be called
    in any order, and `speak` from several threads at once. The same weights must give the same
    result. `measure`, `untuned` and `baseline` are used only if the engine offers `RECORDINGS`.

    Whatever takes a sentence must raise `UstuneError` for one that is not a training sentence of
    this fold. So does the selector that is reached through `with_units` or through a phrase, and
    its pool holds training units only.

    That guards against mistakes, and is no sandbox. These remain reachable:

    - `selector.inventory` and `selector.wanted`, to which every `Units` also leads. They hold the
      raw frames, labels and audio paths of the whole corpus, from which any units can be cut.
    - Which unit types occur anywhere in the corpus, as each needs weights.
    - Private attributes, and the corpus's files.
    """

    parts: tuple[str, ...]
    """The names of the measures that it can take."""
    subcosts: tuple[str, ...] = ()
    """The names of the sub-costs, unless the engine hides its units."""
    sentences: tuple[int, ...]
    is_costly = False
    """Whether each sentence takes a call to another program."""

    @abstractmethod
    def over(self, sentences: Sequence[int]) -> "TuningSet":
        """Return a tuning set of the same voice on other training sentences."""

    def has_failed(self, weights: Floats) -> bool:
        """Return whether the engine has hung, crashed or been silent with these weights."""
        return False

    def by_sentence(self) -> Sequence["TuningSet"]:
        """Split it as finely as it can be, for a search that scores weights a little at a time."""
        return [self.over([each]) for each in self.sentences]

    @abstractmethod
    def speak(self, weights: Floats, sentence: int) -> Waveform | None:
        """Synthesize a training sentence, or return None if the engine fails with these weights."""

    @abstractmethod
    def measure(self, population: Floats) -> Floats:
        """Synthesize each sentence with each weight vector, and measure it against its recording.

        Args:
            population: Weight vectors, shape (P, weights).

        Returns:
            The measures, each in its own unit, shape (P, sentences, parts).
        """

    @property
    @abstractmethod
    def untuned(self) -> Floats:
        """The measures with equal weights or the engine's defaults, shape (sentences, parts)."""

    @property
    def baseline(self) -> Floats:
        """Like `untuned`, but with the default cost function, which all runs are compared with."""
        return self.untuned

    @abstractmethod
    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Phrase]:
        """Choose up to `count` phrases of its sentences for a listening test.

        The built-in engine lets the weights select at most `varying` units of each, and keeps the
        rest as recorded. A black box synthesizes whole sentences.
        """

    def importance(self, weights: WeightTable) -> dict[str, float]:
        """Return how much the objective rises without each weight, if that is cheap to find."""
        return {}

    @property
    def with_units(self) -> "UnitTuningSet":
        """Itself as a `UnitTuningSet`. Any engine but the built-in one raises `UstuneError`."""
        raise UstuneError("engine: this set-up works on units, so it needs engine=builtin.")


class UnitTuningSet(TuningSet):
    """This is the built-in engine's tuning set, in which one weight vector holds for every unit.

    Args:
        selector: The voice's unit selection, of which only `training_only` is kept.
        sentences: Some of its training sentences.
        join: How selected units become sound.
        baseline: Gives the selector for `baseline`, which is slow to build and seldom needed.
    """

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
        self.sentences, self.subcosts = tuple(sentences), selector.names
        self.unit_types: Collection[UnitType] = selector.pool.by_type
        """The unit types for which the weights being tuned hold."""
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
        other = self._baseline().training_only if self._baseline else self.selector
        if other is self.selector:
            return self.untuned

        def measure(sentence: int) -> Floats:  # one at a time, so that the lattices are not kept
            lattice = other.lattice_of(other.target(sentence))
            path = lattice.path(WeightTable.equal(other.names))
            return Errors.of(lattice.candidates).parts_along(path)

        return np.vstack(list(parallel_map(measure, self.sentences)))

    def over(self, sentences: Sequence[int]) -> "UnitTuningSet":
        return UnitTuningSet(self.selector, sentences, self.join, self._baseline)

    def speak(self, weights: Floats, sentence: int) -> Waveform:
        (lattice,) = self.selector.lattices([sentence])
        return self.join(lattice.targets, lattice.units(lattice.best_paths(weights[None])[0]))

    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Carrier]:
        if varying not in self._carriers:
            found = carriers_in(self.selector, self.join, self.sentences, self.varies, varying)
            self._carriers[varying] = found
        return choose_balanced(self._carriers[varying], count, rng)

    def importance(self, weights: WeightTable) -> dict[str, float]:
        return self.resynthesis.importance(weights)

    @property
    def with_units(self) -> "UnitTuningSet":
        return self

    def tally(self, population: Floats, count: PathCount) -> Floats:
        """Add up what `count` finds along each weight vector's best paths: (P, sentences)."""
        lattices = self.selector.lattices(self.sentences)
        counts = parallel_map(lambda each: count(each, each.best_paths(population)), lattices)
        return np.column_stack([each.sum(axis=1) for each in counts])

    def varies(self, targets: Units) -> Bools:
        """Return, for each of these units, whether the weights being tuned hold for it."""
        return np.ones(len(targets), bool)

    def pairs(self, k: int) -> UnitPairs:
        """Return a sample of training units of `unit_types`, each with its `k` nearest others."""
        if k not in self._pairs:
            self._pairs[k] = nearest_pairs(self.selector, self._pair_targets(), k)
        return self._pairs[k]

    def _pair_targets(self) -> Ints:
        return evenly_spread(np.arange(len(self.selector.pool.units)), MAX_PAIR_TARGETS)
