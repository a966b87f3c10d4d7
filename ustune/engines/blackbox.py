"""Engines that hide their units: parameters and text go in, and sound comes out."""

import json
from abc import abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import compress, product
from pathlib import Path
from typing import Annotated, Any, ClassVar, cast

import numpy as np
from pydantic import Field, field_validator

from ustune.base.arrays import Floats, Seconds
from ustune.base.errors import suggest
from ustune.base.monitor import Monitor
from ustune.base.settings import Need, Text, UserPath
from ustune.base.terminal import warn
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.copies import without_copies
from ustune.corpus.io.transcripts import Transcribed, read_sentences
from ustune.corpus.loading import CorpusSummary
from ustune.corpus.sources import Catalan, Corpus
from ustune.corpus.utterance import Skipped, mostly_bad
from ustune.engines.base import Engine, ResourceCache, Voice, VoiceConfig
from ustune.engines.calls import Calls
from ustune.engines.parameters import Parameter, Values, space_of
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.split import MIN_SENTENCES, Split
from ustune.evaluation.tuning_set import RECORDINGS, TuningSet
from ustune.evaluation.whole_sentences import WHOLE_PARTS, References
from ustune.listening.stimuli.phrase import Phrase, Stimulus, Token, digest
from ustune.synthesis.frontend.text import sentences_in
from ustune.synthesis.selection.selector import refuse_heldout
from ustune.synthesis.selection.space import ParameterSpace
from ustune.synthesis.selection.weights import WeightTable

_EXAMINED = 3
_OF_A_FAILURE = 3
"""A setting that fails counts as so many times as bad as the defaults."""


class BlackBox(Engine):
    usual: ClassVar[Mapping[str, Mapping[str, Any]]] = {}
    """For an engine with a fixed set of parameters, the usual range of each. The config then only
    changes those. While this is empty, the config may name any parameters."""

    parameters: dict[Annotated[str, Field(pattern=r"^\w+$")], Parameter] = Field(min_length=1)
    """By name, each with `low` and `high`, or with `choices`. `null` leaves one out."""
    sentences: UserPath | None = None
    """A text file with one sentence a line. By default, the corpus's transcripts and recordings."""
    timeout: Seconds = Field(60, gt=0)
    """For one call, in seconds."""
    calls: int | None = Field(None, ge=1)
    """How many may run at once. By default, one per core."""
    version: Text = ""
    """Change it to discard cached audio after a change to the engine that ustune cannot see."""

    @field_validator("parameters", mode="before")
    @classmethod
    def _over_the_usual(cls, given: object) -> object:
        """Lay the given parameters over the usual ones, and leave out those that are null."""
        if not isinstance(given, dict):
            return given
        wanted = {name: {} for name in cls.usual} | given
        kept = {name: each for name, each in wanted.items() if each is not None}
        if not cls.usual:
            return kept
        if unknown := set(kept) - set(cls.usual):
            raise ValueError(f"no parameter '{min(unknown)}'. {suggest(min(unknown), cls.usual)}")
        if given and all(isinstance(each, Parameter) for each in given.values()):
            return given  # validated before, so those that are missing were left out on purpose
        if not kept:
            raise ValueError("at least one must be left to tune")
        kept = {name: {**cls.usual[name], **dict(each)} for name, each in kept.items()}
        if any(each.get("choices") for each in kept.values()):
            raise ValueError("these are numbers, so give a range and no choices")
        return kept

    def as_dict(self) -> dict[str, Any]:
        """Return plain values, with null for each usual parameter that was left out."""
        values = super().as_dict()
        return values | {"parameters": dict.fromkeys(self.usual) | values["parameters"]}

    def space(self, voice_config: VoiceConfig) -> ParameterSpace:
        return space_of(self.parameters)

    def offers(self, voice_config: VoiceConfig) -> Collection[Need]:
        return () if self._sentence_file(voice_config.corpus) else (RECORDINGS,)

    def open(self, voice_config: VoiceConfig, resources: ResourceCache) -> Voice:
        resources.closing.callback(self.close)
        if file := self._sentence_file(voice_config.corpus):
            return BlackBoxVoice(self, voice_config, read_sentences(file))
        sentences, skipped = voice_config.corpus.transcribed()
        if len(sentences) < len(skipped):
            raise mostly_bad(len(sentences), skipped)
        sentences, copies = without_copies(sentences, voice_config.cache)
        return BlackBoxVoice(self, voice_config, sentences, skipped + copies)

    def source_of_sentences(self, voice_config: VoiceConfig) -> str:
        return self.name if self._sentence_file(voice_config.corpus) else voice_config.corpus.name

    def _sentence_file(self, corpus: Corpus) -> Path | None:
        return self.sentences or (self.default_sentences if corpus == Catalan() else None)

    @property
    def default_sentences(self) -> Path | None:
        """For when neither `sentences` nor a corpus is chosen."""
        return None

    def identity(self) -> object:
        """Everything, besides the values and the text, on which the sound depends."""
        return {k: x for k, x in self.as_dict().items() if k not in BlackBox.model_fields}

    @abstractmethod
    def write_audio(self, values: Values, text: str, output: Path) -> None:
        """`output` lies in an empty folder that may be used for other files."""

    def close(self) -> None:
        """End whatever it has kept running."""

    def values(self, weights: Floats) -> Values:
        pairs = zip(self.parameters.items(), weights.tolist(), strict=True)
        return {name: parameter.value(number) for (name, parameter), number in pairs}

    def check_references(self, recordings: Sequence[Path]) -> None:
        """Raise `UstuneError` if the engine is known to hold these recordings itself."""

    def exports(self, values: Values) -> dict[str, str]:
        """Files, by name, that apply the values."""
        return {}


class BlackBoxVoice(Voice):
    """Its calls are cached, and run in parallel."""

    def __init__(
        self,
        engine: BlackBox,
        voice_config: VoiceConfig,
        sentences: Sequence[Transcribed],
        skipped: Sequence[Skipped] = (),
    ) -> None:
        self.engine, self.voice_config, self.sentences = engine, voice_config, sentences
        self.space = engine.space(voice_config)
        identity = repr((engine.identity(), engine.version))
        self.calls = Calls(engine.write_audio, identity, voice_config.cache, engine.calls)
        everything = tuple(range(count := len(sentences)))
        too_few = count < MIN_SENTENCES  # to hold any out, but enough to tune by ear
        self.split = (
            Split(everything, everything, ()) if too_few else voice_config.evaluation.final(count)
        )
        texts = digest(repr([(each.name, each.text) for each in sentences]).encode())
        self.summary = CorpusSummary({"utterances": count, "skipped": len(skipped)}, texts, skipped)

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return read_audio(self._file(weights.matrix[0], sentence))

    def say(self, weights: WeightTable, text: str) -> Iterator[Waveform]:
        values = self.engine.values(weights.matrix[0])
        return (read_audio(self.calls.file(values, each)) for each in sentences_in([text]))

    def recording(self, sentence: int) -> Waveform | None:
        audio = self.sentences[sentence].audio
        return read_audio(audio) if audio else None

    def tuning_set(self) -> TuningSet:
        return _BlackBoxTuningSet(self, self.split.tuning)

    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        names = tuple(self.sentences[each].name for each in sentences)
        tuned = defaults = np.zeros((len(sentences), 0))
        if self.sentences[0].audio:
            references = self.references(sentences)
            tuned = references.distances(self.files(weights.matrix[:1], sentences))[0]
            defaults = references.distances(self.files([self.space.centre], sentences))[0]
        return HeldoutMeasures(names, tuned, defaults, "Defaults")

    def phrase(self, sentence: int) -> Phrase:
        return _Sentence(self, sentence)

    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        return self.phrase(sentence).stimuli([weights.matrix[0]])[0]

    def check_recordings(self) -> None:
        self.engine.check_references([each.audio for each in self.sentences if each.audio])

    def exports(self, weights: WeightTable) -> dict[str, str]:
        values = self.engine.values(weights.matrix[0])
        return {"parameters.json": json.dumps(values, indent=1) + "\n"} | self.engine.exports(
            values
        )

    def files(self, population: Iterable[Floats], sentences: Sequence[int]) -> list[Path]:
        """Return the audio of all the sentences with the first weights, then with the next, ..."""
        return self.calls.together(lambda each: self._file(*each), product(population, sentences))

    def references(self, sentences: Sequence[int]) -> References:
        """Analyse the recordings of these sentences, to measure speech against."""
        recordings = [Path(self.sentences[each].audio or "") for each in sentences]
        return References(recordings, self.voice_config.analysis, self.voice_config.cache)

    def _file(self, weights: Floats, sentence: int) -> Path:
        return self.calls.file(self.engine.values(weights), self.sentences[sentence].text)

    def examine(self, monitor: Monitor) -> None:
        texts = [self.sentences[each].text for each in self.split.tuning[:_EXAMINED]]
        if not self.calls.repeats_itself(self.engine.values(self.space.centre), texts[0]):
            warn(
                "The same call gave different audio. Turn off any noise in the engine, or the "
                "search will chase luck."
            )
            return
        for name in self.calls.idle_parameters(self.space, self.engine.values, texts):
            warn(
                f"{name} never changed the audio, from its lowest value to its highest. Leave it "
                "out, or widen its range."
            )
            monitor.log({f"effect/{name}": 0})


class _Sentence(Phrase):
    def __init__(self, voice: BlackBoxVoice, number: int) -> None:
        self._voice, self._number = voice, number
        sentence = voice.sentences[number]
        self.name, self.has_recording = sentence.name, sentence.audio is not None
        self.tokens = tuple(Token(word) for word in sentence.text.split())

    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        files = self._voice.files(population, [self._number])
        names = self._voice.space.names
        return [
            Stimulus(
                digest(read_audio(file).samples.tobytes()),
                partial(read_audio, file),
                facts={"weights": dict(zip(names, weights.tolist(), strict=True))},
            )
            for weights, file in zip(population, files, strict=True)
        ]

    def recording(self) -> Waveform | None:
        return self._voice.recording(self._number)


class _BlackBoxTuningSet(TuningSet):
    parts = WHOLE_PARTS
    is_costly = True

    def __init__(self, voice: BlackBoxVoice, sentences: Sequence[int]) -> None:
        refuse_heldout(sentences, voice.split.training)
        self._voice, self.sentences = voice, tuple(sentences)

    def over(self, sentences: Sequence[int]) -> TuningSet:
        return _BlackBoxTuningSet(self._voice, sentences)

    def has_failed(self, weights: Floats) -> bool:
        return repr(self._voice.engine.values(weights)) in self._voice.calls.failed

    def speak(self, weights: Floats, sentence: int) -> Waveform | None:
        refuse_heldout([sentence], self._voice.split.training)
        file = self._attempt(weights, sentence)
        return None if file is None else read_audio(file)

    def measure(self, population: Floats) -> Floats:
        failure, requests = _OF_A_FAILURE * self.untuned, list(product(population, self.sentences))
        files = self._voice.calls.together(lambda each: self._attempt(*each), requests)
        works = (
            np.array([each is not None for each in files]).reshape(len(population), -1).all(axis=1)
        )
        parts = np.tile(failure, (len(population), 1, 1))
        parts[works] = self._references.distances(
            cast(list[Path], list(compress(files, works.repeat(len(failure)))))
        )
        return parts

    @cached_property
    def untuned(self) -> Floats:
        files = self._voice.files([self._voice.space.centre], self.sentences)
        parts: Floats = self._references.distances(files)[0]
        return parts

    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Phrase]:
        return [self._voice.phrase(int(n)) for n in rng.permutation(self.sentences)[:count]]

    def _attempt(self, weights: Floats, sentence: int) -> Path | None:
        """Where the defaults fail too, no setting is to blame, and the run stops."""
        voice = self._voice
        if np.array_equal(weights, voice.space.centre):
            return voice.files([weights], [sentence])[0]
        return voice.calls.attempt(voice.engine.values(weights), voice.sentences[sentence].text)

    @cached_property
    def _references(self) -> References:
        return self._voice.references(self.sentences)
