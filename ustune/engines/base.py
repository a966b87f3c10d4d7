"""The interface between ustune and a synthesiser.

An `Engine` is the `engine` section of a config. It opens a `Voice`, which turns weights into sound.
Tasks (tuning, synthesis, listening tests) use only these two classes, so they never ask what kind
of engine they have. *Weights* are whatever is tuned: those of the built-in engine's sub-costs, or
another engine's parameters. A `WeightTable` holds one vector of them, or one for each group of
unit types.
"""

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
from ustune.synthesis.spoken import Spoken


@dataclass(frozen=True)
class VoiceConfig:
    """These are the sections of a config, besides `engine`, from which a voice is made."""

    corpus: Corpus
    analysis: Analysis
    cost: Cost
    normalization: Normalization
    evaluation: Evaluation
    targets: Targets
    cache: Path
    """The folder for analysed recordings and cached audio."""


class ResourceCache:
    """A resource cache keeps what is slow to build, for all the voices of a run, study or sweep."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        """Held while a selector is looked up or built, as sentences are spoken in parallel."""
        self.closing = ExitStack()
        """What must end with the run, such as an engine's processes."""
        self._corpora: dict[object, Units] = {}
        self.trainers: dict[object, FrontEndTrainer] = {}
        self.selectors: dict[object, Selector] = {}
        """With their lattices, these are most of a run's memory. Clear them to free it."""
        self.baseline: Selector | None = None
        """The selector that last gave the common scale. A sweep's other set-ups need it too."""
        self._set_up: object = None

    def keep_only_for(self, voice_config: VoiceConfig, engine: "Engine") -> bool:
        """Before a sweep's next job, free what only earlier ones could use. Return if any was."""
        if self._set_up == (voice_config, engine):
            return False
        self._set_up = voice_config, engine
        key = voice_config.corpus, voice_config.analysis
        self._corpora = {key: self._corpora[key]} if key in self._corpora else {}
        self.baseline = self.baseline if self._corpora else None
        self.selectors = {k: each for k, each in self.selectors.items() if each is self.baseline}
        self.trainers = {}
        return True

    def units(self, voice_config: VoiceConfig) -> Units:
        """Return the whole corpus cut into units. It is loaded on first use."""
        key = voice_config.corpus, voice_config.analysis
        if key not in self._corpora:
            self._corpora[key] = cut_into_units(load_inventory(*key, voice_config.cache))
        return self._corpora[key]


class Voice(ABC):
    """A voice is an engine that is ready to speak, with its sentences and their split.

    A subclass sets the four attributes and implements the abstract methods. The sound must depend
    on the weights and the sentence alone, and `speak` may be called from several threads at once.

    `task=tune` calls, in this order:

    1. `check_recordings`.
    2. `tuning_set`, whose result is all that the tuner gets. `check_parameters` precedes a costly
       search.
    3. `exports`, with the weights that were found.
    4. `folds`. Each fold that is not this voice is tuned as in step 2. On the held-out sentences,
       the first is asked to `diagnose` and to `speak` some examples, and each to `measure`.

    Listening tests of finished runs use `phrase` and `stimulus`, and `task=synthesize` `explain`.

    Attributes:
        space: The names and the valid range of the weights.
        sentences: What it can say by number. Everywhere, a sentence is an index into these.
        split: Which of them are for training, and which are held out.
        summary: Counts and a digest of the corpus, which the run logs.
    """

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
        """The voice whose untuned weights give all runs on a corpus their common scale."""
        return self

    @abstractmethod
    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        """Synthesize one of `sentences`, held out or not."""

    @abstractmethod
    def explain(self, weights: WeightTable, text: str) -> Iterator[Spoken]:
        """Synthesize any text, a sentence at a time, with its words and units if they are known."""

    def explain_again(self, weights: WeightTable, sentence: int) -> Spoken:
        """Return what `speak` does, with its words and units if they are known."""
        return Spoken(self.speak(weights, sentence))

    @abstractmethod
    def recording(self, sentence: int) -> Waveform | None:
        """Return the sentence's recording, or None if there is only its text."""

    @abstractmethod
    def tuning_set(self) -> TuningSet:
        """Return the voice as a tuner sees it: on `split.tuning`, refusing held-out sentences."""

    @abstractmethod
    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        """Measure the weights, `untuned` and the baseline against the sentences' recordings."""

    @abstractmethod
    def phrase(self, sentence: int) -> Phrase:
        """Return a whole sentence as material for a listening test."""

    @abstractmethod
    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        """Return what `speak` gives, as a stimulus for a listening test.

        `phrase` is that of the same sentence. It may come from another voice of the same engine,
        as when two runs are compared.
        """

    def folds(self) -> Iterator["Voice"]:
        """Yield a voice for each cross-validation fold, or just this one if there are none."""
        yield self

    def check_recordings(self) -> None:
        """Raise `UstuneError` if measuring against the recordings would be no fair test."""

    def check_parameters(self, monitor: Monitor) -> None:
        """Warn of anything that would waste a search, such as a parameter with no effect."""

    def diagnose(self, sentences: Sequence[int], monitor: Monitor) -> None:
        """Report what does not depend on the weights, such as how often selection backs off."""

    def exports(self, weights: WeightTable) -> dict[str, str]:
        """Return the files that apply the weights outside ustune: their text by their name."""
        return {}

    def speaker(self, weights: WeightTable, monitor: Monitor) -> Speaker:
        """Return all that an exported voice holds. Only the built-in engine can."""
        raise UstuneError("engine: only the built-in one can be exported.")

    @property
    def selector(self) -> Selector:
        """The unit selection behind the voice. Any but the built-in one raises `UstuneError`."""
        return self.tuning_set().with_units.selector


class Engine(Component):
    """An engine is the settings of a synthesiser, and opens a `Voice` with them.

    Before any work starts, a task validates the config with `offers`, `space`, `check` and, if it
    will say new text, `check_reads_text`. These must be quick, and load no corpus. It then calls
    `open`, perhaps several times. To add a synthesiser, subclass `BlackBox`, which does all this.
    """

    options = {
        "builtin": "ustune.engines.builtin.Builtin",
        "command": "ustune.engines.command.Command",
        "multisyn": "ustune.engines.festival.Multisyn",
        "festival": "ustune.engines.festival.Festival",
    }

    @abstractmethod
    def space(self, voice_config: VoiceConfig) -> Space:
        """Return the names and the valid range of the weights, as its voice will have them."""

    @abstractmethod
    def offers(self, voice_config: VoiceConfig) -> Collection[Need]:
        """Return which of `UNITS` and `RECORDINGS` it has, to meet other components' `needs`."""

    @abstractmethod
    def open(self, voice_config: VoiceConfig, resources: ResourceCache) -> Voice:
        """Load the sentences and split them. Any cleaning up goes on `resources.closing`."""

    def prepare(self, voice_config: VoiceConfig, resources: ResourceCache) -> None:
        """Put into `resources` what any tuning of this voice needs. It must start no process."""

    def check(self) -> None:
        """Raise `UstuneError` if the engine cannot be called, as when its program is missing."""

    def source_of_sentences(self, voice_config: VoiceConfig) -> str:
        """Return a word for where its sentences come from, which goes into the names of runs."""
        return voice_config.corpus.name

    def check_reads_text(self, voice_config: VoiceConfig) -> None:
        """Raise `UstuneError` if it cannot say new text."""
