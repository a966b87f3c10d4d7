"""Black-box engines, which hide their units: parameters and text go in, and sound comes out.

A subclass of `BlackBox` only has to write one sentence to a file. The other classes here make a
`Voice` of that, which tuners and listening tests use as they use the built-in one. To them, the
parameters are a vector of *weights*. The same vector by name, and in the engine's own types, is a
*setting* (`Values`). Speech is measured by warping each whole sentence onto its recording.
"""

import json
from abc import abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import product
from pathlib import Path
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field, field_validator

from ustune.base.arrays import Floats
from ustune.base.errors import suggest
from ustune.base.monitor import Monitor
from ustune.base.plugins import code_hash
from ustune.base.settings import Need, PositiveAmount, Text, UserPath
from ustune.base.terminal import warn
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.copies import without_copies
from ustune.corpus.io.transcripts import Transcribed, read_sentences
from ustune.corpus.loading import CorpusSummary
from ustune.corpus.sources import Catalan, Corpus
from ustune.corpus.utterance import Skipped, too_few_usable_error
from ustune.engines.base import Engine, ResourceCache, Voice, VoiceConfig
from ustune.engines.calls import Calls
from ustune.engines.parameters import Parameter, Values, space_of
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import References
from ustune.evaluation.split import MIN_SENTENCES, Split
from ustune.evaluation.tuning_set import RECORDINGS, TuningSet
from ustune.listening.stimuli.phrase import Phrase, Stimulus, Token, digest
from ustune.synthesis.frontend.text.cleaning import clean
from ustune.synthesis.frontend.text.language import load_language
from ustune.synthesis.frontend.text.sentences import split_sentences
from ustune.synthesis.selection.selector import refuse_heldout
from ustune.synthesis.selection.space import ParameterSpace
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.spoken import Spoken

_EXAMINED_SENTENCES = 3
_FAILURE_FACTOR = 3
"""A setting that fails counts as having this many times the errors of the defaults."""


class BlackBox(Engine):
    """A black box is a synthesiser whose parameters are tuned from the outside.

    Subclass it and implement `write_audio`. Your own fields become config keys. Audio is cached by
    the class, those fields, the parameters' values and the text. The other hooks are optional:
    `check` before any work, `identity` as a voice opens, `check_references` before tuning,
    `exports` after it, and `close` when the run ends.

    Examples:
        >>> import numpy as np
        >>> import soundfile
        >>> from ustune.extend import BlackBox
        >>> class Beeper(BlackBox):
        ...     def write_audio(self, values, text, output):
        ...         seconds = np.arange(800 * len(text)) / 16000
        ...         soundfile.write(output, np.sin(2 * np.pi * values["hz"] * seconds) / 2, 16000)
        >>> engine = Beeper(parameters={"hz": {"low": 100, "high": 400, "integer": True}})
        >>> engine.values(np.array([220.0]))
        {'hz': 220}
    """

    usual: ClassVar[Mapping[str, Mapping[str, Any]]] = {}
    """For an engine with a fixed set of parameters, the usual range of each. The config then only
    changes those. While this is empty, the config may name any parameters."""

    parameters: dict[Annotated[str, Field(pattern=r"^\w+$")], Parameter] = Field(min_length=1)
    """What is tuned, each with `low` and `high`, or with `choices`. `null` leaves one out."""
    sentences: UserPath | None = None
    """A text file with one sentence a line. By default, the corpus's transcripts and recordings."""
    timeout: PositiveAmount = 60
    """The time limit of one call, in seconds."""
    calls: int | None = Field(None, ge=1, le=1024)
    """How many calls may run at once. By default, one per core."""
    version: Text = ""
    """Change it to discard cached audio after a change to the engine that ustune cannot see."""

    @field_validator("parameters", mode="before")
    @classmethod
    def _over_the_usual(cls, given: object) -> object:
        """Lay the given parameters over the usual ones, and leave out those that are null."""
        if not isinstance(given, dict):
            return given
        wanted: dict[str, Any] = {name: {} for name in cls.usual} | given
        kept = {name: each for name, each in wanted.items() if each is not None}
        if not cls.usual:
            return kept
        if unknown := set(kept) - set(cls.usual):
            raise ValueError(f"no parameter '{min(unknown)}'. {suggest(min(unknown), cls.usual)}")
        if given and all(isinstance(each, Parameter) for each in given.values()):
            return given  # validated before, so those that are missing were left out on purpose
        if not kept:
            raise ValueError("at least one must be left to tune")
        for name, each in kept.items():
            if not isinstance(each, dict | Parameter):
                raise ValueError(f"{name} takes a range, as in {name}.low=1 and {name}.high=5")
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
        return BlackBoxVoice(self, voice_config, self._sentence_file(voice_config.corpus))

    def source_of_sentences(self, voice_config: VoiceConfig) -> str:
        return self.name if self._sentence_file(voice_config.corpus) else voice_config.corpus.name

    def _sentence_file(self, corpus: Corpus) -> Path | None:
        """Return the file of sentences to speak, or None if they are the corpus's."""
        # Catalan() is the default, so it stands for no corpus having been chosen.
        return self.sentences or (self.default_sentences if corpus == Catalan() else None)

    @property
    def default_sentences(self) -> Path | None:
        """A file of sentences, for when the config chooses neither `sentences` nor a corpus."""
        return None

    def identity(self) -> object:
        """Return all that the sound depends on, besides the values and the text.

        Its `repr` is part of the cache key. By default, it is the subclass and its own fields.
        """
        return {k: x for k, x in self.as_dict().items() if k not in BlackBox.model_fields}

    @abstractmethod
    def write_audio(self, values: Values, text: str, output: Path) -> None:
        """Speak one sentence into a WAV file. The same arguments should give the same audio.

        It is called from up to `calls` threads at once, and must keep to `timeout` by itself. An
        exception or silence drops the setting from the search. With the defaults, it ends the run.

        Args:
            values: For each parameter, a float, an int, or the text of a choice.
            text: The sentence.
            output: The file to write. Its folder is empty, and may be used for other files.
        """

    def close(self) -> None:
        """End whatever it has kept running."""

    def values(self, weights: Floats) -> Values:
        """Return the setting that a tuner's vector stands for."""
        pairs = zip(self.parameters.items(), weights.tolist(), strict=True)
        return {name: parameter.value(number) for (name, parameter), number in pairs}

    def check_references(self, recordings: Sequence[Path]) -> None:
        """Raise `UstuneError` if the engine is known to hold these recordings itself."""

    def exports(self, values: Values) -> dict[str, str]:
        """Return the files that apply a setting outside ustune: their text by their name."""
        return {}


class BlackBoxVoice(Voice):
    """A black box with its sentences: those in `file`, or else the corpus's. See `Voice`."""

    def __init__(self, engine: BlackBox, config: VoiceConfig, file: Path | None) -> None:
        # The default corpus was not chosen, so it says nothing of the file's language.
        language = None if config.corpus == Catalan() else config.corpus.language
        found = (read_sentences(file, language), []) if file else _corpus_sentences(config)
        sentences, skipped = found
        self.engine, self._config, self.sentences = engine, config, sentences
        self.space = engine.space(config)
        identity = repr((engine.identity(), engine.version)) + code_hash(engine)
        self.calls = Calls(engine.write_audio, identity, config.cache, engine.calls)
        count, everything = len(sentences), tuple(range(len(sentences)))
        unsplit = Split(everything, everything, ())  # too few to hold any out still tune by ear
        distinct = len({*(numbers := config.evaluation.texts(sentences))})
        is_split = distinct >= MIN_SENTENCES
        self.split = config.evaluation.final(distinct).of_takes(numbers) if is_split else unsplit
        texts = digest(repr([(each.name, each.text) for each in sentences]).encode())
        self.summary = CorpusSummary({"utterances": count, "skipped": len(skipped)}, texts, skipped)

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return read_audio(self.file(weights.matrix[0], sentence))

    def explain(self, weights: WeightTable, text: str) -> Iterator[Spoken]:
        values = self.engine.values(weights.matrix[0])
        rules = load_language(self._config.corpus.language)
        sentences = split_sentences(clean([text], rules), rules)  # the engine expands them itself
        return (Spoken(read_audio(self.calls.file(values, each))) for each in sentences)

    def recording(self, sentence: int) -> Waveform | None:
        audio = self.sentences[sentence].audio
        return read_audio(audio) if audio else None

    def tuning_set(self) -> TuningSet:
        return _BlackBoxTuningSet(self, self.split.tuning)

    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        names = tuple(self.sentences[each].name for each in sentences)
        tuned = defaults = np.zeros((len(sentences), 0))  # text alone gives no measures
        if self.sentences[0].audio:
            # One after the other, so that weights that equal the defaults come from the cache.
            files = self.files(weights.matrix[:1], sentences)
            files += self.files([self.space.centre], sentences)
            tuned, defaults = self.references(sentences).distances(files)
        return HeldoutMeasures(names, tuned, defaults, "Defaults", untuned=defaults)

    def phrase(self, sentence: int) -> Phrase:
        return _Sentence(self, sentence)

    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        return self.phrase(sentence).stimuli([weights.matrix[0]])[0]

    def check_recordings(self) -> None:
        self.engine.check_references([each.audio for each in self.sentences if each.audio])

    def exports(self, weights: WeightTable) -> dict[str, str]:
        values = self.engine.values(weights.matrix[0])
        as_json = json.dumps(values, indent=1) + "\n"
        return {"parameters.json": as_json} | self.engine.exports(values)

    def file(self, weights: Floats, sentence: int) -> Path:
        """Return the cached audio of a sentence."""
        return self.calls.file(self.engine.values(weights), self.sentences[sentence].text)

    def files(self, population: Iterable[Floats], sentences: Sequence[int]) -> list[Path]:
        """Return the audio of all the sentences with the first weights, then with the next, ..."""
        return self.calls.map(lambda each: self.file(*each), product(population, sentences))

    def references(self, sentences: Sequence[int]) -> References:
        """Analyse the recordings of these sentences, to measure speech against."""
        recordings = [Path(self.sentences[each].audio or "") for each in sentences]
        return References(recordings, self._config.analysis, self._config.cache)

    def check_parameters(self, monitor: Monitor) -> None:
        """Warn of an engine that does not repeat itself, or else of parameters with no effect."""
        space, calls, values = self.space, self.calls, self.engine.values
        texts = [self.sentences[each].text for each in self.split.tuning[:_EXAMINED_SENTENCES]]
        first, second = (calls.uncached(values(space.centre), texts[0]) for _ in range(2))
        if not np.array_equal(first.samples, second.samples):
            warn(
                "The same call gave different audio. Turn off any noise in the engine, or the "
                "search will chase luck."
            )
            return

        def has_effect(column: int) -> bool:
            """Try its lowest, middle and highest value, amid the defaults and a random setting."""
            settings = [space.centre, *space.sample(np.random.default_rng(0), 1)]
            for setting, text in product(settings, texts):
                genes = np.tile(space.genes(setting), (3, 1))  # each parameter scaled to 0..1
                genes[:, column] = 0, 0.5, 1
                files = [calls.attempt(values(each), text) for each in space.weights(genes)]
                if None in files or len({each.read_bytes() for each in files if each}) > 1:
                    return True
            return False

        for name, effect in zip(space.names, calls.map(has_effect, range(len(space))), strict=True):
            if not effect:
                warn(
                    f"{name} never changed the audio, from its lowest value to its highest. Leave "
                    "it out, or widen its range."
                )
                monitor.log({f"effect/{name}": 0})


def _corpus_sentences(config: VoiceConfig) -> tuple[Sequence[Transcribed], Sequence[Skipped]]:
    """Return the corpus's transcribed recordings, each take once, and those that were skipped."""
    sentences, skipped = config.corpus.transcribed()
    if len(sentences) < len(skipped):
        raise too_few_usable_error(len(sentences), skipped)
    sentences, copies = without_copies(sentences, config.cache)
    return sentences, skipped + copies


class _Sentence(Phrase):
    """A whole sentence as material for a listening test, with one stimulus for each setting."""

    def __init__(self, voice: BlackBoxVoice, number: int) -> None:
        self._voice, self._number = voice, number
        sentence = voice.sentences[number]
        self.name, self.has_recording = sentence.name, sentence.audio is not None
        self.tokens = tuple(Token(word) for word in sentence.text.split())

    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        return list(map(self._stimulus, population, self._voice.files(population, [self._number])))

    def _stimulus(self, weights: Floats, file: Path) -> Stimulus:
        key = digest(read_audio(file).samples.tobytes())
        named = dict(zip(self._voice.space.names, weights.tolist(), strict=True))
        return Stimulus(key, partial(read_audio, file), facts={"weights": named})

    def recording(self) -> Waveform | None:
        return self._voice.recording(self._number)


class _BlackBoxTuningSet(TuningSet):
    """A black box as a tuner sees it. `TuningSet` describes the methods."""

    parts = References.parts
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
        parts = np.tile(_FAILURE_FACTOR * self.untuned, (len(population), 1, 1))
        requests = product(population, self.sentences)
        files = np.array(self._voice.calls.map(lambda each: self._attempt(*each), requests))
        files = files.reshape(len(population), -1)
        works = np.array([None not in row for row in files])
        parts[works] = self._references.distances(files[works].ravel().tolist())
        return parts

    @cached_property
    def untuned(self) -> Floats:
        files = self._voice.files([self._voice.space.centre], self.sentences)
        return self._references.distances(files).squeeze(axis=0)

    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Phrase]:
        return [self._voice.phrase(int(n)) for n in rng.permutation(self.sentences)[:count]]

    def _attempt(self, weights: Floats, sentence: int) -> Path | None:
        """Return None if a setting fails. If the defaults do, none is to blame: that raises."""
        voice = self._voice
        if np.array_equal(weights, voice.space.centre):
            return voice.file(weights, sentence)
        return voice.calls.attempt(voice.engine.values(weights), voice.sentences[sentence].text)

    @cached_property
    def _references(self) -> References:
        return self._voice.references(self.sentences)
