"""Carrier phrases: as recorded, but for a few units that the weights select (alias2011, 5.2)."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice, pairwise

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, Seconds
from ustune.base.errors import UstuneError
from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units, UnitType
from ustune.listening.stimuli.phrase import Phrase, Selection, Stimulus, Token
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.concatenation import Join, concatenate

_MIN_PHRASE_UNITS = 12
_MIN_INSTANCES, _PLENTY_OF_INSTANCES = 3, 20


class Carrier(Phrase):
    shows_units = True

    def __init__(self, selector: Selector, join: Join, targets: Units, varying: Bools) -> None:
        self.selector, self.join, self.targets, self.varying = selector, join, targets, varying
        inventory, sentence = targets.inventory, int(targets.sentence[0])
        self.utterance = inventory.utterances[sentence]
        first_varying = targets.first_phone[varying.argmax()] - inventory.first_phone[sentence]
        self.name = self.utterance.name + ("" if varying.all() else f".{first_varying}")
        self.varies_in_part = not varying.all()
        self._heard: dict[bytes, Stimulus] = {}

    @staticmethod
    def whole(selector: Selector, join: Join, sentence: int) -> "Carrier":
        """A sentence in which every unit varies."""
        targets = selector.recorded(sentence)
        return Carrier(selector, join, targets, np.ones(len(targets), bool))

    @cached_property
    def lattice(self) -> Lattice:
        selector, width = self.selector, self.selector.width
        found = selector.pool.candidates(selector.target_of(self.targets), width)
        recorded = found.target.reference
        varies = self._varies_at(recorded)
        starts = [
            found.units.first[t, : found.counts[t]] if varies[t] else recorded.first[t : t + 1]
            for t in range(len(varies))
        ]
        candidates = Candidates.of(found.target, selector.inventory, starts, found.back_off, width)
        return Lattice.of(candidates, selector.cost)

    @cached_property
    def varying_types(self) -> Counter[UnitType]:
        return Counter(self.targets[self.varying].types)

    def select(self, weights: Floats | WeightTable) -> Selection:
        """For a population, or for one table of weights."""
        if isinstance(weights, WeightTable):
            return self.along(self.lattice.path(weights)[None])
        return self.along(self.lattice.best_paths(weights))

    def distinct(self, population: Floats) -> tuple[Selection, Ints]:
        """The different selections that the weights make, and which of them each one makes."""
        paths = np.ascontiguousarray(self.lattice.best_paths(population))
        whole_rows = paths.view(f"V{paths[0].nbytes}").ravel()  # far faster than `axis=0`
        _, firsts, rows = np.unique(whole_rows, return_index=True, return_inverse=True)
        return self.along(paths[firsts]), rows

    def along(self, paths: Ints) -> Selection:
        selection = self.selection_of(self.lattice.units(paths))
        subcosts = self.lattice.subcosts(paths)[:, selection.judged]
        return replace(selection, known={self.selector.cost: subcosts})

    def selection_of(self, units: Units, targets: Units | None = None) -> Selection:
        targets = self.lattice.targets if targets is None else targets
        varies = self._varies_at(targets)
        return Selection(targets, units, varies | np.append(False, varies[:-1]))

    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        return [self.stimulus(weights) for weights in population]

    def stimulus(self, weights: Floats) -> Stimulus:
        path = self.lattice.best_paths(weights[None])
        if (key := path.tobytes()) not in self._heard:
            self._heard[key] = self.stimulus_of(self.along(path), {})
        named = dict(zip(self.selector.names, weights.tolist(), strict=True))
        return replace(self._heard[key], facts={"weights": named, **self._heard[key].facts})

    def stimulus_of(self, selection: Selection, facts: Mapping[str, object]) -> Stimulus:
        means = selection.subcosts(self.selector.cost)[0].mean(axis=0).tolist()
        facts = {**facts, "subcosts": dict(zip(self.selector.names, means, strict=True))}
        sound = partial(self.join, selection.targets, selection.units[0])
        return Stimulus(selection.keys[0], sound, selection, facts)

    def stimulus_of_units(self, targets: Units, units: Units) -> Stimulus:
        """For units that some other selector chose for this phrase."""
        return self.stimulus_of(self.selection_of(units[None], targets), {})

    def as_recorded(self) -> Stimulus:
        return self.stimulus_of_units(self.targets, self.targets)

    def low_anchor(
        self,
        stimulus: Stimulus,
        phones: range | None = None,
        span: tuple[Seconds, Seconds] = (0, math.inf),
    ) -> Stimulus:
        """Simulated listeners go by units, so they get the worst candidates."""
        recorded = self.lattice.candidates.target.reference
        worst = self.lattice.units(self.lattice.target_costs.sum(axis=-1).argmax(axis=1))
        places = recorded.first_phone - recorded.first_phone[0]
        is_ruined = np.isin(places, phones) if phones else np.ones(len(places), bool)
        first, stop = np.where(
            is_ruined, (worst.first, worst.stop), (recorded.first, recorded.stop)
        )
        selection = self.selection_of(Units(recorded.inventory, first, stop)[None])
        return replace(super().low_anchor(stimulus, phones, span), selection=selection)

    def recording(self) -> Waveform:
        return concatenate(self.targets, self.targets)

    @cached_property
    def tokens(self) -> tuple[Token, ...]:  # type: ignore[override]
        halves, labels = self.targets.inventory.halves, self.utterance.labels
        if not labels.words:  # then nothing tells which words an excerpt holds
            is_whole = len(self.targets) == len(
                self.selector.recorded(int(self.targets.sentence[0]))
            )
            return tuple(map(Token, labels.text.replace("+", "").split() if is_whole else ()))
        starts, ends = halves.start[self.targets.first], halves.end[self.targets.stop - 1]
        marked = self.varying & ~self.varying.all()
        return tuple(
            Token(each.label, bool((marked & (starts < each.end) & (ends > each.start)).any()))
            for each in labels.words
            if each.end > starts[0] and each.start < ends[-1]
        )

    def _varies_at(self, positions: Units) -> Bools:
        """Back-off may have split the targets into more positions."""
        return self.varying[np.searchsorted(self.targets.first, positions.first, "right") - 1]


def as_carrier(phrase: Phrase) -> Carrier:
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
    return [
        carrier
        for sentence in sentences
        for targets in _phrases(selector.recorded(sentence))
        if (carrier := _carrier(selector, join, targets, may_vary(targets), varying))
    ]


def most_varied(offered: Sequence[Carrier], count: int, rng: np.random.Generator) -> list[Carrier]:
    """Up to `count` phrases, each adding most to the entropy of the varying units' types."""
    if not offered:
        raise UstuneError("corpus: no tuning sentence has units with a choice of candidates.")
    offered = [offered[index] for index in rng.permutation(len(offered))]
    types = {each: each.varying_types for each in offered}
    chosen: list[Carrier] = []
    heard: Counter[UnitType] = Counter()
    for _ in range(min(count, len(offered))):
        weighed = partial(entropy_with, heard, heard.total(), sum(map(_n_log_n, heard.values())))
        chosen.append(max(types, key=lambda each: round(weighed(types[each]), 9)))
        heard += types.pop(chosen[-1])
    return chosen


def substitution_carriers(
    selector: Selector, join: Join, sentences: Sequence[int], count: int, rng: np.random.Generator
) -> Iterator[Carrier]:
    """Phrases in which one random, well-populated unit varies."""
    phrases = (each for sentence in sentences for each in _phrases(selector.recorded(sentence)))
    for targets in islice(phrases, count):
        if carrier := _carrier(selector, join, targets, rng.random(len(targets)) < 0.25, 1):
            yield carrier


def entropy_with(
    heard: Counter[UnitType], total: int, summed: float, own: Counter[UnitType]
) -> float:
    """Of two counts together, given the first one's total and its sum of n log n."""
    summed += sum(_n_log_n(heard[each] + n) - _n_log_n(heard[each]) for each, n in own.items())
    total += own.total()
    return math.log2(total) - summed / total


def _n_log_n(count: int) -> float:
    return count * math.log2(count or 1)


def _phrases(targets: Units) -> Iterator[Units]:
    """A sentence cut at its pauses. Nobody can hold ten seconds of speech in mind."""
    cuts = [0]
    for pause in np.flatnonzero(targets.inventory.phone_is_silent[targets.first_phone]):
        if min(pause - cuts[-1], len(targets) - pause) >= _MIN_PHRASE_UNITS:
            cuts.append(int(pause))
    return (targets[first:stop] for first, stop in pairwise([*cuts, len(targets)]))


def _carrier(
    selector: Selector, join: Join, targets: Units, allowed: Bools, count: int
) -> Carrier | None:
    """Vary the run of `count` allowed units that has most candidates to choose from."""
    instances = np.array([len(selector.pool.by_type.get(each, ())) for each in targets.types])
    silent = targets.inventory.phone_is_silent
    in_pause = silent[targets.first_phone] | silent[targets.last_phone]
    eligible = np.flatnonzero(
        allowed & (instances >= _MIN_INSTANCES) & (~in_pause | in_pause[allowed].all())
    )
    if not len(eligible):
        return None
    choice = np.log(np.minimum(instances[eligible], _PLENTY_OF_INSTANCES))
    first = int(np.convolve(choice, np.ones(min(count, len(choice))), "valid").round(9).argmax())
    return Carrier(
        selector, join, targets, np.isin(np.arange(len(targets)), eligible[first : first + count])
    )
