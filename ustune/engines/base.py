"""The voice seam. An engine is the config that opens a voice; a voice turns weights into sound."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.base.settings import Component, Need
from ustune.corpus.analysis import Analysis
from ustune.corpus.audio import Waveform
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.loading import CorpusSummary, load_inventory
from ustune.corpus.sources import Corpus
from ustune.corpus.units import Units, cut_into_units
from ustune.corpus.utterance import Utterance
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.split import Evaluation, Split
from ustune.evaluation.tuning_set import TuningSet
from ustune.listening.stimuli.phrase import Phrase, Stimulus
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.frontend.targets import Targets
from ustune.synthesis.frontend.training import FrontEndTrainer
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable


@dataclass(frozen=True)
class VoiceConfig:
    """The sections of a config, besides the engine, from which a voice is made."""

    corpus: Corpus
    analysis: Analysis
    cost: Cost
    normalization: Normalization
    evaluation: Evaluation
    targets: Targets
    cache: Path


class ResourceCache:
    """What is slow to build, kept for all the voices that one run or study opens."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.closing = ExitStack()
        """What must end with the run."""
        self._corpora: dict[object, Units] = {}
        self.trainers: dict[object, FrontEndTrainer] = {}
        self.selectors: dict[object, Selector] = {}
        """With their lattices, these are most of a run's memory. Clear them to free it."""

    def units(self, voice_config: VoiceConfig) -> Units:
        if (key := (voice_config.corpus, voice_config.analysis)) not in self._corpora:
            self._corpora[key] = cut_into_units(load_inventory(*key, voice_config.cache))
        return self._corpora[key]


class Voice(ABC):
    """An engine that is ready to speak. A sentence is an index into `sentences`."""

    space: Space
    sentences: Sequence[Utterance | Transcribed]
    split: Split
    summary: CorpusSummary

    @property
    def untuned(self) -> WeightTable:
        """Equal weights, or the engine's defaults."""
        return WeightTable.single(self.space.names, self.space.centre)

    @property
    def baseline(self) -> "Voice":
        """The voice whose untuned weights all runs are compared with."""
        return self

    @abstractmethod
    def speak(self, weights: WeightTable, sentence: int) -> Waveform: ...

    @abstractmethod
    def say(self, weights: WeightTable, text: str) -> Iterator[Waveform]:
        """Any text, a sentence at a time."""

    @abstractmethod
    def recording(self, sentence: int) -> Waveform | None: ...

    @abstractmethod
    def tuning_set(self) -> TuningSet:
        """All that a tuner may see of it."""

    @abstractmethod
    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        """Against the recordings, beside the baseline."""

    @abstractmethod
    def phrase(self, sentence: int) -> Phrase:
        """A whole sentence, for a listening test."""

    @abstractmethod
    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        """How it speaks that sentence. The phrase may come from another voice of its engine."""

    def folds(self) -> Iterator["Voice"]:
        """One for each split whose held-out sentences give the run's measures."""
        yield self

    def check_recordings(self) -> None:
        """Raise `UstuneError` if the recordings would be no fair test of it."""

    def examine(self, monitor: Monitor) -> None:
        """Before a search, warn of anything that would waste it."""

    def diagnose(self, sentences: Sequence[int], monitor: Monitor) -> None:
        """Report on how it goes about these sentences."""

    def exports(self, weights: WeightTable) -> dict[str, str]:
        """Files, by name, that apply the weights outside ustune."""
        return {}

    def speaker(self, weights: WeightTable, monitor: Monitor) -> Speaker:
        """For tasks that need `UNITS`: all of it that an exported voice holds."""
        raise UstuneError("engine: only the built-in one can be exported.")

    @property
    def selector(self) -> Selector:
        """For tasks that need `UNITS`."""
        return self.tuning_set().with_units.selector


class Engine(Component):
    options = {
        "builtin": "ustune.engines.builtin.Builtin",
        "command": "ustune.engines.command.Command",
        "multisyn": "ustune.engines.multisyn.Multisyn",
        "festival": "ustune.engines.festival.Festival",
    }

    @abstractmethod
    def space(self, voice_config: VoiceConfig) -> Space: ...

    @abstractmethod
    def offers(self, voice_config: VoiceConfig) -> Collection[Need]: ...

    @abstractmethod
    def open(self, voice_config: VoiceConfig, resources: ResourceCache) -> Voice: ...

    def check(self) -> None:
        """Raise `UstuneError` if the engine cannot be called."""

    def source_of_sentences(self, voice_config: VoiceConfig) -> str:
        """For the names of runs."""
        return voice_config.corpus.name

    def check_reads_text(self, voice_config: VoiceConfig) -> None:
        """Raise `UstuneError` if it cannot say new text."""
