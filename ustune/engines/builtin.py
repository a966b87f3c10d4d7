"""`engine=builtin`: ustune's own unit selection."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Literal, Self

import numpy as np
from pydantic import Field

from ustune.base.monitor import Monitor
from ustune.base.settings import Need, UserPath
from ustune.base.terminal import warn
from ustune.corpus.audio import Waveform
from ustune.corpus.loading import CorpusSummary
from ustune.engines.base import Blueprint, Engine, Stock, Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.resynthesis import Resynthesis
from ustune.evaluation.scope import RECORDINGS, Scope, UnitScope
from ustune.evaluation.split import Split
from ustune.selection.cost import Cost
from ustune.selection.normalization import Sigmoid
from ustune.selection.pool import BackOff
from ustune.selection.selector import UNITS, Selector
from ustune.selection.space import Space
from ustune.selection.weights import WeightTable
from ustune.stimuli.carriers import Carrier, as_carrier
from ustune.stimuli.phrase import Phrase, Stimulus
from ustune.waveform.concatenation import Join, concatenate
from ustune.waveform.smoothing import join_smoothly
from ustune.waveform.stretches import recording

_JOINS: dict[str, Join] = {"smooth": join_smoothly, "plain": concatenate}


class Builtin(Engine):
    """ustune's own unit selection."""

    formerly = {"joins": "plain"}

    candidates: int = Field(50, ge=1, le=500)
    """Kept per target. Time and memory grow with its square."""
    blocklist: UserPath | None = None
    """A CSV file of spans (`utterance`, `start`, `end`) whose units are never selected."""
    joins: Literal["smooth", "plain"] = "smooth"
    """`smooth` finds the best cuts and evens out the two sides; `plain` only cross-fades."""

    def space(self, blueprint: Blueprint) -> Space:
        return Space(blueprint.cost.names)

    def offers(self, blueprint: Blueprint) -> Collection[Need]:
        return UNITS, RECORDINGS

    def open(self, blueprint: Blueprint, stock: Stock) -> Voice:
        count = len(stock.units(blueprint).inventory.utterances)
        return _BuiltinVoice(self, blueprint, stock, blueprint.evaluation.final(count))

    def sounding_like(self, earlier: Engine) -> Self:
        return self.changed(joins=earlier.joins) if isinstance(earlier, Builtin) else self

    def revived(self, present: Engine) -> Self:
        typed = {key: value for key, value in present if value and key in present.model_fields_set}
        return self.changed(**{key: typed[key] for key in ("blocklist", "joins") if key in typed})


class _BuiltinVoice(Voice):
    def __init__(self, engine: Builtin, blueprint: Blueprint, stock: Stock, split: Split) -> None:
        self._engine, self._blueprint, self._stock = engine, blueprint, stock
        self._join = _JOINS[engine.joins]
        self._units = stock.units(blueprint)
        self.space, self.split = engine.space(blueprint), split
        self.sentences = self._units.inventory.utterances
        self.summary = CorpusSummary.of(self._units)

    @property
    def selector(self) -> Selector:
        blueprint, engine, built = self._blueprint, self._engine, self._stock.selectors
        settings = blueprint.cost, blueprint.normalization, engine.candidates, engine.blocklist
        with self._stock.lock:  # sentences are spoken in parallel
            if (key := (self._units, self.split.training, *settings)) not in built:
                built[key] = Selector(*key)
                for defect in filter(None, (term.defect for term in built[key].cost.terms)):
                    warn(defect)
            return built[key]

    @cached_property
    def baseline(self) -> Voice:
        """The default cost, normalization and engine."""
        blueprint = replace(self._blueprint, cost=Cost(), normalization=Sigmoid())
        return _BuiltinVoice(Builtin(joins="plain"), blueprint, self._stock, self.split)

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return self._join(*self.selector.select(weights, self.selector.target(sentence)))

    def recording(self, sentence: int) -> Waveform:
        return recording(self._units.inventory, sentence)

    def scope(self) -> Scope:
        return UnitScope(
            self.selector, self.split.tuning, self._join, lambda: self.baseline.selector
        )

    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        tuned, baseline = Resynthesis(self.selector, sentences), self.baseline.selector
        equal = tuned if baseline is self.selector else Resynthesis(baseline, sentences)
        names = tuple(self.sentences[sentence].name for sentence in sentences)
        return HeldoutMeasures(names, tuned.measure_tables(weights)[0], equal.under_equal_weights)

    def phrase(self, sentence: int) -> Phrase:
        return Carrier.whole(self.selector, self._join, sentence)

    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        selected = self.selector.select(weights, self.selector.target(sentence))
        return as_carrier(phrase).stimulus_of_units(*selected)

    def folds(self) -> Iterator[Voice]:
        for split in self._blueprint.evaluation.splits(len(self.sentences)):
            if split == self.split:
                yield self
            else:
                self._stock.selectors.clear()
                yield _BuiltinVoice(self._engine, self._blueprint, self._stock, split)

    def diagnose(self, sentences: Sequence[int], monitor: Monitor) -> None:
        monitor.report(self.selector.pool.narrowing)
        if lattices := self.selector.lattices(sentences):
            kinds = np.concatenate([each.candidates.back_off for each in lattices])
            monitor.log({f"backoff/{k.name.lower()}": np.sum(kinds == k) for k in BackOff if k})
