"""`engine=builtin`: ustune's own unit selection, as a `Voice` that can be tuned.

A `Selector` picks the units, and a join function turns them into sound. This module makes both from
the config. A sentence of the corpus is *resynthesized*: spoken with units of the other training
sentences, so that the result can be measured against its own recording. Selectors and front-end
trainers are slow to build, so voices share them through the run's `ResourceCache`.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
from pydantic import Field

from ustune.base.monitor import Monitor
from ustune.base.parallel import parallel_map
from ustune.base.settings import Need, UserPath
from ustune.base.terminal import warn
from ustune.corpus.analysis import FIRST_MFCC
from ustune.corpus.audio import Waveform
from ustune.corpus.loading import CorpusSummary
from ustune.engines.base import Engine, ResourceCache, Voice, VoiceConfig
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import Resynthesis
from ustune.evaluation.split import Split
from ustune.evaluation.tuning_set import RECORDINGS, TuningSet, UnitTuningSet
from ustune.listening.stimuli.carriers import Carrier, as_carrier
from ustune.listening.stimuli.phrase import Phrase, Stimulus
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.frontend.targets import RecordedTargets, Targets, check_speaks_text
from ustune.synthesis.frontend.training import FrontEndAccuracy, FrontEndTrainer
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.normalization import Sigmoid
from ustune.synthesis.selection.pool import BackOff
from ustune.synthesis.selection.selector import UNITS, Selector
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.spoken import Spoken, spoken
from ustune.synthesis.waveform.joins import JOINS, Joins
from ustune.synthesis.waveform.stretches import recording


class Builtin(Engine):
    """ustune's own unit selection."""

    candidates: int = Field(50, ge=1, le=500)
    """How many candidates are kept for each target unit. Time and memory grow with its square."""
    blocklist: UserPath | None = None
    """A CSV file of spans (`utterance`, `start`, `end`) whose units are never selected."""
    joins: Joins = "long_fade"
    """`plain` only cross-fades. `smooth` finds the best cuts and evens out the two sides.
    `long_fade` does so too, and cross-fades voiced speech over four periods in place of two."""

    def space(self, voice_config: VoiceConfig) -> Space:
        return Space(voice_config.cost.names)

    def offers(self, voice_config: VoiceConfig) -> Collection[Need]:
        return UNITS, RECORDINGS

    def open(self, voice_config: VoiceConfig, resources: ResourceCache) -> Voice:
        texts = voice_config.evaluation.texts(resources.units(voice_config).inventory.utterances)
        split = voice_config.evaluation.final(len({*texts})).of_takes(texts)
        return _BuiltinVoice(self, voice_config, resources, split, texts)

    def prepare(self, voice_config: VoiceConfig, resources: ResourceCache) -> None:
        voice = self.open(voice_config, resources)
        Resynthesis(voice.selector, voice.split.tuning)  # the selector keeps the lattices
        voice.measure(voice.untuned, voice.split.heldout)
        examples = voice.split.heldout[: voice_config.evaluation.audio_sentences]
        list(parallel_map(partial(voice.speak, voice.untuned), examples))  # decodes recordings

    def check_reads_text(self, voice_config: VoiceConfig) -> None:
        check_speaks_text(voice_config.corpus, voice_config.cost)


class _BuiltinVoice(Voice):
    """The built-in engine on one split of its corpus. `Voice` describes the methods."""

    def __init__(
        self,
        engine: Builtin,
        config: VoiceConfig,
        resources: ResourceCache,
        split: Split,
        texts: tuple[int, ...],
    ) -> None:
        self._texts = texts
        self._engine, self._config, self._resources = engine, config, resources
        self._join = JOINS[engine.joins]
        self._units = resources.units(config)
        self.space, self.split = engine.space(config), split
        self.sentences = self._units.inventory.utterances
        self.summary = CorpusSummary.of(self._units)

    @property
    def selector(self) -> Selector:
        config, engine, selectors = self._config, self._engine, self._resources.selectors
        settings = config.cost, config.normalization, engine.candidates, engine.blocklist
        with self._resources.lock:  # sentences are spoken in parallel
            wanted = config.targets.wanted(partial(self._trainer, self.split.training))
            arguments = self._units, self.split.training, *settings, wanted, self._texts
            if arguments not in selectors:
                selectors[arguments] = Selector(*arguments)
                for term in selectors[arguments].cost.terms:
                    if term.defect:
                        warn(term.defect)
            return selectors[arguments]

    @cached_property
    def baseline(self) -> Voice:
        """The voice with the default cost and normalization, recorded targets and plain joins."""
        return self._baseline_with(RecordedTargets())

    def _baseline_with(self, targets: Targets) -> Voice:
        config = replace(self._config, cost=Cost(), normalization=Sigmoid(), targets=targets)
        return _BuiltinVoice(
            Builtin(joins="plain"), config, self._resources, self.split, self._texts
        )

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return self._join(*self.selector.select_again(weights, sentence))

    def explain(self, weights: WeightTable, text: str) -> Iterator[Spoken]:
        speaker = self.speaker(weights, Monitor())
        for lattice in map(speaker.lattice, speaker.read(text)):
            yield spoken(lattice, weights, lattice.path(weights), self._join)

    def explain_again(self, weights: WeightTable, sentence: int) -> Spoken:
        lattice = self.selector.lattice_of(self.selector.target(sentence))
        return spoken(lattice, weights, lattice.path(weights), self._join)

    def speaker(self, weights: WeightTable, monitor: Monitor) -> Speaker:
        """Return the voice for new text. It uses the whole corpus, held-out sentences too."""
        selector, everything = self.selector, tuple(range(len(self.sentences)))
        inventory = (trainer := self._trainer(everything)).with_words
        monitor.log({"frontend/phone_agreement": trainer.agreement(everything)})

        # Targets that are made from text have no spectrum, so no sub-cost may read one.
        sums, sample = inventory.halves.sums.astype(float), self._units[:100]
        sums[..., FIRST_MFCC:] = np.nan
        from_text = replace(inventory, halves=replace(inventory.halves, sums=sums))
        selector.cost.check_works_without_spectrum(sample, sample.within(from_text))

        pruning = self._config.cost.preselection
        learnt = trainer.front_end, selector.cost, pruning, pruning.statistics(self._units)
        joins, credit = self._engine.joins, self._config.corpus.attribution
        return Speaker(inventory, selector.blocked, *learnt, weights, selector.width, joins, credit)

    def _trainer(self, training: tuple[int, ...]) -> FrontEndTrainer:
        """Return the trainer of a text front end that learns from these sentences."""
        key = self._units.inventory, self._config.corpus, training
        if key not in self._resources.trainers:
            self._resources.trainers[key] = FrontEndTrainer(*key, self._config.cache)
        return self._resources.trainers[key]

    def recording(self, sentence: int) -> Waveform:
        return recording(self._units.inventory, sentence)

    def tuning_set(self) -> TuningSet:
        # `objective.limits` are relative to what the baseline makes of the same targets.
        other = self._baseline_with(self._config.targets)
        return UnitTuningSet(self.selector, self.split.tuning, self._join, lambda: other.selector)

    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        batches = Selector.batches(sentences)
        return HeldoutMeasures.pooled([self._measure_batch(weights, each) for each in batches])

    def _measure_batch(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        own, baseline = Resynthesis(self.selector, sentences), self.baseline.selector
        self._resources.baseline = baseline
        common = own if baseline is self.selector else Resynthesis(baseline, sentences)
        return HeldoutMeasures(
            sentences=tuple(self.sentences[sentence].name for sentence in sentences),
            tuned=own.measure_tables(weights)[0],
            baseline=common.under_equal_weights,
            untuned=own.under_equal_weights,
        )

    def phrase(self, sentence: int) -> Phrase:
        return Carrier.whole(self.selector, self._join, sentence)

    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        selected = self.selector.select_again(weights, sentence)
        return as_carrier(phrase).stimulus_of_units(*selected)

    def folds(self) -> Iterator[Voice]:
        for of_texts in self._config.evaluation.splits(len({*self._texts})):
            if (split := of_texts.of_takes(self._texts)) == self.split:
                yield self
            else:  # only one fold is held in memory at a time
                self._resources.selectors.clear()
                self._resources.baseline = None
                self._resources.trainers.clear()
                yield _BuiltinVoice(self._engine, self._config, self._resources, split, self._texts)

    def diagnose(self, sentences: Sequence[int], monitor: Monitor) -> None:
        """Report the preselection, the errors of predicted targets, and the counts of back-off."""
        monitor.report(self.selector.pool.candidate_filter)
        if not sentences:
            return
        if self.selector.wanted is not self._units.inventory:  # the targets are predicted
            trainer = self._trainer(self.split.training)
            baseline = self._baseline_with(self._config.targets)
            score = float(baseline.measure(baseline.untuned, sentences).objective.mean())
            agreement = trainer.agreement(sentences)
            monitor.report(FrontEndAccuracy(agreement, trainer.errors(sentences), score))
        batches = map(self.selector.lattices, Selector.batches(sentences))
        kinds = np.concatenate([x.candidates.back_off for lattices in batches for x in lattices])
        monitor.log({f"backoff/{k.name.lower()}": np.sum(kinds == k) for k in BackOff if k})
