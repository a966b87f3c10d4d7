"""`engine=builtin`: ustune's own unit selection."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
from pydantic import Field

from ustune.base.monitor import Monitor
from ustune.base.settings import Need, UserPath
from ustune.base.terminal import warn
from ustune.corpus.analysis import COLUMNS, FIRST_MFCC
from ustune.corpus.audio import Waveform
from ustune.corpus.loading import CorpusSummary
from ustune.engines.base import Engine, ResourceCache, Voice, VoiceConfig
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.resynthesis import Resynthesis
from ustune.evaluation.split import Split
from ustune.evaluation.tuning_set import RECORDINGS, TuningSet, UnitTuningSet
from ustune.listening.stimuli.carriers import Carrier, as_carrier
from ustune.listening.stimuli.phrase import Phrase, Stimulus
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.frontend.targets import RecordedTargets, Targets, check_speaks_text
from ustune.synthesis.frontend.training import FrontEndTrainer, Predictions
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.normalization import Sigmoid
from ustune.synthesis.selection.pool import BackOff
from ustune.synthesis.selection.selector import UNITS, Selector
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import JOINS, Joins
from ustune.synthesis.waveform.stretches import recording


class Builtin(Engine):
    """ustune's own unit selection."""

    candidates: int = Field(50, ge=1, le=500)
    """Kept per target. Time and memory grow with its square."""
    blocklist: UserPath | None = None
    """A CSV file of spans (`utterance`, `start`, `end`) whose units are never selected."""
    joins: Joins = "smooth"
    """`smooth` finds the best cuts and evens out the two sides; `plain` only cross-fades."""

    def space(self, voice_config: VoiceConfig) -> Space:
        return Space(voice_config.cost.names)

    def offers(self, voice_config: VoiceConfig) -> Collection[Need]:
        return UNITS, RECORDINGS

    def open(self, voice_config: VoiceConfig, resources: ResourceCache) -> Voice:
        count = len(resources.units(voice_config).inventory.utterances)
        return _BuiltinVoice(self, voice_config, resources, voice_config.evaluation.final(count))

    def check_reads_text(self, voice_config: VoiceConfig) -> None:
        check_speaks_text(voice_config.corpus, voice_config.cost)


class _BuiltinVoice(Voice):
    def __init__(
        self, engine: Builtin, voice_config: VoiceConfig, resources: ResourceCache, split: Split
    ) -> None:
        self._engine, self._voice_config, self._resources = engine, voice_config, resources
        self._join = JOINS[engine.joins]
        self._units = resources.units(voice_config)
        self.space, self.split = engine.space(voice_config), split
        self.sentences = self._units.inventory.utterances
        self.summary = CorpusSummary.of(self._units)

    @property
    def selector(self) -> Selector:
        voice_config, engine, built = self._voice_config, self._engine, self._resources.selectors
        settings = (
            voice_config.cost,
            voice_config.normalization,
            engine.candidates,
            engine.blocklist,
        )
        with self._resources.lock:  # sentences are spoken in parallel
            wanted = voice_config.targets.wanted(partial(self._trainer, self.split.training))
            if (key := (self._units, self.split.training, *settings, wanted)) not in built:
                built[key] = Selector(*key)
                for defect in filter(None, (term.defect for term in built[key].cost.terms)):
                    warn(defect)
            return built[key]

    @cached_property
    def baseline(self) -> Voice:
        """The default cost, normalization, engine and targets."""
        return self._untuned_with(RecordedTargets())

    def _untuned_with(self, targets: Targets) -> Voice:
        voice_config = replace(
            self._voice_config, cost=Cost(), normalization=Sigmoid(), targets=targets
        )
        return _BuiltinVoice(Builtin(joins="plain"), voice_config, self._resources, self.split)

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return self._join(*self.selector.select(weights, self.selector.target(sentence)))

    def say(self, weights: WeightTable, text: str) -> Iterator[Waveform]:
        return self.speaker(weights, Monitor()).stream(text)

    def speaker(self, weights: WeightTable, monitor: Monitor) -> Speaker:
        everything, cost = tuple(range(len(self.sentences))), self.selector.cost
        front_end = self._trainer(everything).front_end
        monitor.log({"frontend/phone_agreement": self._trainer(everything).agreement(everything)})
        inventory, some = self._units.inventory, self._units[:100]
        without_spectrum = inventory.halves.sums * np.where(
            np.arange(COLUMNS) < FIRST_MFCC, 1, np.nan
        )
        from_text = replace(inventory, halves=replace(inventory.halves, sums=without_spectrum))
        cost.check_works_without_spectrum(some, some.within(from_text))
        engine, voice_config = self._engine, self._voice_config
        pruning = (
            voice_config.cost.preselection,
            voice_config.cost.preselection.statistics(self._units),
        )
        tuned = cost, *pruning, weights, engine.candidates, engine.joins
        return Speaker(
            inventory, self.selector.blocked, front_end, *tuned, voice_config.corpus.attribution
        )

    def _trainer(self, training: tuple[int, ...]) -> FrontEndTrainer:
        voice_config, learnt = self._voice_config, self._resources.trainers
        if (key := (self._units.inventory, voice_config.corpus, training)) not in learnt:
            learnt[key] = FrontEndTrainer(*key, voice_config.cache)
        return learnt[key]

    def recording(self, sentence: int) -> Waveform:
        return recording(self._units.inventory, sentence)

    def tuning_set(self) -> TuningSet:
        # Limits are relative to what equal weights make of the same targets.
        untuned = self._untuned_with(self._voice_config.targets)
        return UnitTuningSet(self.selector, self.split.tuning, self._join, lambda: untuned.selector)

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
        for split in self._voice_config.evaluation.splits(len(self.sentences)):
            if split == self.split:
                yield self
            else:
                self._resources.selectors.clear()
                self._resources.trainers.clear()
                yield _BuiltinVoice(self._engine, self._voice_config, self._resources, split)

    def diagnose(self, sentences: Sequence[int], monitor: Monitor) -> None:
        monitor.report(self.selector.pool.candidate_filter)
        if sentences and self.selector.wanted is not self._units.inventory:
            trainer, untuned = (
                self._trainer(self.split.training),
                self._untuned_with(self._voice_config.targets),
            )
            objective = float(untuned.measure(untuned.untuned, sentences).objective.mean())
            monitor.report(
                Predictions(trainer.agreement(sentences), trainer.errors(sentences), objective)
            )
        if lattices := self.selector.lattices(sentences):
            kinds = np.concatenate([each.candidates.back_off for each in lattices])
            monitor.log({f"backoff/{k.name.lower()}": np.sum(kinds == k) for k in BackOff if k})
