"""Carrier phrases: recorded speech in which only a few units are left to unit selection.

Two synthetic sentences that differ everywhere are hard to compare. In a carrier, the *varying*
positions get whichever candidates the weights select, and all others keep their recorded unit. So a
listener's preference is about those few units. The method, and the choice of phrases by entropy,
follow section 5.2 of Alías, Formiga and Llorà (2011), Speech Communication 53(5).

Tuning by ear gets its phrases from `carriers_in` and `choose_balanced`, and listening tests use
`Carrier.whole`. A `Selector` is the corpus's pool of units with a cost function, and a `Join` turns
selected units into sound. In shapes, P counts weight vectors or versions, and T target positions.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.memory import voice_cache
from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units, UnitType
from ustune.listening.stimuli.phrase import Phrase, Selection, Span, Stimulus, Token, digest
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import Join, concatenate

_KEPT = 400
"""So many carriers are kept with their lattices, for a sweep's next jobs."""
_MIN_PHRASE_UNITS = 12
"""A sentence is not cut where that would leave a shorter phrase."""
_MIN_INSTANCES, _PLENTY_OF_INSTANCES = 3, 20
"""A unit may vary if the pool has this many of its type; more than plenty is no advantage."""


class Carrier(Phrase):
    """A recorded phrase whose varying units are selected anew for each weight vector.

    Args:
        selector: Supplies the candidates and their sub-costs.
        join: Turns selected units into sound.
        targets: The phrase's recorded units, all from one sentence of the corpus.
        varying: For each of `targets`, whether it is selected or stays as recorded.
    """

    exposes_units = True

    def __init__(self, selector: Selector, join: Join, targets: Units, varying: Bools) -> None:
        self.selector, self.join, self.targets, self.varying = selector, join, targets, varying
        inventory, sentence = targets.inventory, int(targets.sentence[0])
        self.utterance = inventory.utterances[sentence]
        first_varying = targets.first_phone[varying.argmax()] - inventory.first_phone[sentence]
        self.name = self.utterance.name + ("" if varying.all() else f".{first_varying}")
        self.varies_in_part = not varying.all()
        self._rescaled: dict[Selector, Carrier] = {}
        self._stimulus_by_path: dict[bytes, Stimulus] = {}
        self._stimulus_by_weights: dict[bytes, Stimulus] = {}

    @staticmethod
    def whole(selector: Selector, join: Join, sentence: int) -> "Carrier":
        """Return a whole corpus sentence in which every unit varies, as in ordinary synthesis."""
        targets = selector.recorded(sentence)
        return Carrier(selector, join, targets, np.ones(len(targets), bool))

    def under(self, normalization: Normalization | None) -> "Carrier":
        """Return the same phrase, with sub-costs that have another normalization."""
        if (selector := self.selector.under(normalization)) is self.selector:
            return self
        if selector not in self._rescaled:
            self._rescaled[selector] = Carrier(selector, self.join, self.targets, self.varying)
        return self._rescaled[selector]

    @cached_property
    def lattice(self) -> Lattice:
        """The candidates and their sub-costs. A fixed position has one: its recorded unit."""
        selector, width = self.selector, self.selector.width
        found = selector.cost.candidates(selector.pool, selector.target_of(self.targets), width)
        recorded = found.target.reference
        varies = self._varies_at(recorded)
        starts = [
            found.units.first[t, : found.counts[t]] if varies[t] else recorded.first[t : t + 1]
            for t in range(len(varies))
        ]
        candidates = Candidates.of(found.target, selector.inventory, starts, found.back_off, width)
        return Lattice.of(candidates, selector.cost)

    def select(self, weights: Floats | WeightTable) -> Selection:
        """Run the search for (P, sub-costs) weights, or for one table of weights by unit type."""
        if isinstance(weights, WeightTable):
            return self._along(self.lattice.path(weights)[None])
        return self._along(self.lattice.best_paths(weights))

    def distinct(self, population: Floats) -> tuple[Selection, Ints]:
        """Run the search for (P, sub-costs) weights, of which many select the same units.

        Returns:
            The different versions, and the index among them of each weight vector's, shape (P,).
        """
        paths = np.ascontiguousarray(self.lattice.best_paths(population))
        whole_rows = paths.view(f"V{paths[0].nbytes}").ravel()  # far faster than `axis=0`
        _, firsts, rows = np.unique(whole_rows, return_index=True, return_inverse=True)
        return self._along(paths[firsts]), rows

    def _along(self, paths: Ints) -> Selection:
        """Return the versions that (P, T) candidate indices pick from the lattice."""
        lattice, judged = self.lattice, self._judged_in_lattice
        subcosts = {self.selector.cost: lattice.subcosts(paths)[:, judged]}
        return Selection(lattice.targets, lattice.units(paths), judged, subcosts)

    def selection_of(self, units: Units, targets: Units | None = None) -> Selection:
        """Wrap (P, T) units as versions of this phrase. `targets` defaults to the lattice's."""
        targets = self.lattice.targets if targets is None else targets
        return Selection(targets, units, self._judged(targets))

    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        # A tournament plays the same weights again, and many weights select the same path.
        by_weights, by_path = self._stimulus_by_weights, self._stimulus_by_path
        if len(by_weights) > _KEPT:
            by_weights.clear()
            by_path.clear()
        if new := [each for each in population if each.tobytes() not in by_weights]:
            for weights, path in zip(new, self.lattice.best_paths(np.array(new)), strict=True):
                if (key := path.tobytes()) not in by_path:
                    by_path[key] = self.stimulus_of(self._along(path[None]), {})
                by_weights[weights.tobytes()] = by_path[key]
        stimuli = []
        for weights in population:
            known = by_weights[weights.tobytes()]
            named = dict(zip(self.selector.names, weights.tolist(), strict=True))
            facts = {"weights": named, **known.facts}
            stimuli.append(Stimulus(known.key, known.sound, known.selection, facts))
        return stimuli

    def stimulus_of(self, selection: Selection, facts: Mapping[str, object]) -> Stimulus:
        """Return the selection's first version as a stimulus, adding mean sub-costs to `facts`."""
        means = selection.subcosts(self.selector.cost)[0].mean(axis=0).tolist()
        facts = {**facts, "subcosts": dict(zip(self.selector.names, means, strict=True))}
        sound = partial(self.join, selection.targets, selection.units[0])
        # The same units for the same targets give the same sound, and so get the same key.
        first_halves = np.append(selection.targets.first, selection.units.first[0])
        return Stimulus(digest(first_halves.astype("<i8").tobytes()), sound, selection, facts)

    def stimulus_of_units(self, targets: Units, units: Units) -> Stimulus:
        """Return a stimulus of units that were chosen elsewhere, as by another cost function."""
        return self.stimulus_of(self.selection_of(units[None], targets), {})

    def as_recorded(self) -> Stimulus:
        return self.stimulus_of_units(self.targets, self.targets)

    def low_anchor(
        self, stimulus: Stimulus, phones: range | None = None, span: Span = (0, math.inf)
    ) -> Stimulus:
        """Degrade the units as well as the sound, since simulated listeners go by the units.

        The degraded positions get the candidates with the highest target cost.
        """
        recorded = self.lattice.candidates.target.reference
        worst = self.lattice.units(self.lattice.target_costs.sum(axis=-1).argmax(axis=1))
        places = recorded.first_phone - recorded.first_phone[0]
        is_degraded = np.isin(places, phones) if phones else np.ones(len(places), bool)
        first = np.where(is_degraded, worst.first, recorded.first)
        stop = np.where(is_degraded, worst.stop, recorded.stop)
        selection = self.selection_of(Units(recorded.inventory, first, stop)[None])
        return replace(super().low_anchor(stimulus, phones, span), selection=selection)

    def recording(self) -> Waveform:
        return concatenate(self.targets, self.targets)

    @cached_property
    def tokens(self) -> tuple[Token, ...]:  # type: ignore[override]
        halves, labels = self.targets.inventory.halves, self.utterance.labels
        if not labels.words:  # then nothing tells which words an excerpt holds
            sentence = self.selector.recorded(int(self.targets.sentence[0]))
            words = labels.text.replace("+", "").split()  # "+" marks stress
            return tuple(map(Token, words)) if len(self.targets) == len(sentence) else ()
        starts, ends = halves.start[self.targets.first], halves.end[self.targets.stop - 1]
        marked = self.varying & self.varies_in_part  # if all vary, none is underlined
        return tuple(
            Token(each.label, bool((marked & (starts < each.end) & (ends > each.start)).any()))
            for each in labels.words
            if each.end > starts[0] and each.start < ends[-1]
        )

    @cached_property
    def varying_types(self) -> Counter[UnitType]:
        """How often each type occurs among the varying units."""
        return Counter(self.targets[self.varying].types)

    @cached_property
    def _judged_in_lattice(self) -> Bools:
        return self._judged(self.lattice.targets)

    def _judged(self, positions: Units) -> Bools:
        """Return where the unit, or the join from the left, can differ between versions."""
        varies = self._varies_at(positions)
        judged: Bools = varies | np.append(False, varies[:-1])
        return judged

    def _varies_at(self, positions: Units) -> Bools:
        """Map `varying` to positions, where a diphone may have backed off to two half-phones."""
        return self.varying[np.searchsorted(self.targets.first, positions.first, "right") - 1]


def as_carrier(phrase: Phrase) -> Carrier:
    """Return the phrase as a carrier, or raise `UstuneError` if its engine hides its units."""
    if not isinstance(phrase, Carrier):
        raise UstuneError(f"engine: {phrase.name} shows no units. Use engine=builtin.")
    return phrase


def carriers_in(
    selector: Selector,
    join: Join,
    sentences: Sequence[int],
    may_vary: Callable[[Units], Bools],
    varying: int,
) -> list[Carrier]:
    """Cut corpus sentences at their pauses, and make a carrier of each phrase that allows one.

    Args:
        may_vary: Says for each unit of a phrase whether it may vary, such as those of one cluster.
        varying: The most units that vary in one phrase.
    """
    return [
        carrier
        for sentence in sentences
        for targets in _phrases_of(selector, sentence)
        if (
            carrier := _carrier(selector, join, targets, tuple(may_vary(targets).tolist()), varying)
        )
    ]


@voice_cache(_KEPT)
def _phrases_of(selector: Selector, sentence: int) -> list[Units]:
    return _phrases(selector.recorded(sentence))


def choose_balanced(
    offered: Sequence[Carrier], count: int, rng: np.random.Generator
) -> list[Carrier]:
    """Choose up to `count` carriers whose varying units are phonetically balanced.

    The choice is greedy: each next carrier maximizes the entropy of the types of all varying units
    so far. With n units of each type and N in all, that is log2(N) - sum(n log2 n) / N. `rng`
    breaks ties.
    """
    if not offered:
        raise UstuneError("corpus: no tuning sentence has units with a choice of candidates.")
    shuffled = [offered[index] for index in rng.permutation(len(offered))]
    # One entry for each type in each carrier.
    numbers: dict[UnitType, int] = {}
    entries = [
        (row, numbers.setdefault(unit_type, len(numbers)), units)
        for row, carrier in enumerate(shuffled)
        for unit_type, units in carrier.varying_types.items()
    ]
    rows, types, counts = np.array(entries).T
    heard, sizes = np.zeros(len(numbers), np.int64), np.bincount(rows, counts)
    chosen: list[int] = []
    for _ in range(min(count, len(offered))):
        added = np.bincount(rows, _n_log_n(heard[types] + counts) - _n_log_n(heard[types]))
        totals = heard.sum() + sizes
        entropies = np.log2(totals) - (_n_log_n(heard).sum() + added) / totals
        entropies[chosen] = -np.inf
        chosen.append(int(entropies.round(9).argmax()))
        heard[types[rows == chosen[-1]]] += counts[rows == chosen[-1]]
    return [shuffled[row] for row in chosen]


def substitution_carriers(
    selector: Selector, join: Join, sentences: Sequence[int], count: int, rng: np.random.Generator
) -> Iterator[Carrier]:
    """Yield carriers in which a single unit varies, for rating the effect of one substitution.

    They come from the first `count` phrases. The unit is the one with most candidates among a
    random quarter of the phrase's.
    """
    phrases = (each for sentence in sentences for each in _phrases(selector.recorded(sentence)))
    for targets in islice(phrases, count):
        if carrier := _carrier(selector, join, targets, tuple(rng.random(len(targets)) < 0.25), 1):
            yield carrier


def _n_log_n(counts: Ints) -> Floats:
    return np.asarray(counts * np.log2(np.maximum(counts, 1)), np.float64)


def _phrases(targets: Units) -> list[Units]:
    """Cut a sentence at its pauses, since nobody can hold ten seconds of speech in mind."""
    return targets.phrases(_MIN_PHRASE_UNITS)


@voice_cache(_KEPT)
def _carrier(
    selector: Selector, join: Join, targets: Units, may_vary: tuple[bool, ...], count: int
) -> Carrier | None:
    """Vary the `count` successive eligible units that have most combinations of candidates.

    Units next to a pause are eligible only if no other may vary. Returns None if no unit is.
    """
    allowed = np.array(may_vary)
    instances = np.array([len(selector.pool.by_type.get(each, ())) for each in targets.types])
    silent = targets.inventory.phone_is_silent
    in_pause = silent[targets.first_phone] | silent[targets.last_phone]
    preferred = allowed if in_pause[allowed].all() else allowed & ~in_pause
    eligible = np.flatnonzero(preferred & (instances >= _MIN_INSTANCES))
    if not len(eligible):
        return None
    choice = np.log(np.minimum(instances[eligible], _PLENTY_OF_INSTANCES))
    first = int(np.convolve(choice, np.ones(min(count, len(choice))), "valid").round(9).argmax())
    varying = np.isin(np.arange(len(targets)), eligible[first : first + count])
    return Carrier(selector, join, targets, varying)
