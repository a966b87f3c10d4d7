"""Engines that hide their units: parameters and text go in, and sound comes out."""

import hashlib
import tempfile
from abc import abstractmethod
from collections.abc import Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from ustune.base.arrays import Floats, Seconds
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.parallel import available_cores
from ustune.base.settings import Need, Settings, Text, UserPath
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.copies import without_copies
from ustune.corpus.loading import CorpusSummary
from ustune.corpus.sources import Catalan, Corpus
from ustune.corpus.transcripts import Transcribed, read_sentences
from ustune.corpus.utterance import Skipped, mostly_bad
from ustune.engines.base import Blueprint, Engine, Stock, Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.scope import RECORDINGS, Scope
from ustune.evaluation.split import MIN_SENTENCES, Split
from ustune.evaluation.whole_sentences import WHOLE_PARTS, References
from ustune.frontend.text import sentences_in
from ustune.selection.space import Box
from ustune.selection.weights import ALL, WeightTable
from ustune.stimuli.phrase import Phrase, Stimulus, Token, digest

CACHE_FORMAT = 1

Values = Mapping[str, float]


class Parameter(Settings):
    low: float
    high: float
    default: float | None = None
    """What you use today, and what results are compared with. By default, the middle."""
    log: bool = False
    """Whether ratios matter more than differences."""

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        default = self.low if self.default is None else self.default
        if self.low >= self.high or not self.low <= default <= self.high:
            raise ValueError("low must be below high, with the default between them")
        if self.log and self.low <= 0:
            raise ValueError("a log range must lie above 0")
        return self


class BlackBox(Engine):
    parameters: dict[Annotated[str, Field(pattern=r"^\w+$")], Parameter] = Field(min_length=1)
    """By name, each with `low` and `high`."""
    sentences: UserPath | None = None
    """A text file with one sentence a line. By default, the corpus's transcripts and recordings."""
    timeout: Seconds = Field(60, gt=0)
    """For one call, in seconds."""
    calls: int | None = Field(None, ge=1)
    """How many may run at once. By default, one per core."""
    version: Text = ""
    """Change it to discard cached audio after a change to the engine that ustune cannot see."""

    def space(self, blueprint: Blueprint) -> Box:
        ranges = [(each.low, each.high, each.log) for each in self.parameters.values()]
        low, high, log = np.array(ranges).T
        defaults = np.array([each.default for each in self.parameters.values()], float)
        return Box(tuple(self.parameters), low, high, log > 0, defaults)

    def offers(self, blueprint: Blueprint) -> Collection[Need]:
        return () if self._sentence_file(blueprint.corpus) else (RECORDINGS,)

    def open(self, blueprint: Blueprint, stock: Stock) -> Voice:
        if file := self._sentence_file(blueprint.corpus):
            return BlackBoxVoice(self, blueprint, read_sentences(file))
        sentences, skipped = blueprint.corpus.transcribed()
        if len(sentences) < len(skipped):
            raise mostly_bad(len(sentences), skipped)
        sentences, copies = without_copies(sentences, blueprint.cache)
        return BlackBoxVoice(self, blueprint, sentences, skipped + copies)

    def revived(self, present: Engine) -> Self:
        typed = present.typed() if type(present) is type(self) else {}
        return self.changed(
            **{k: typed[k] for k in ("sentences", "timeout", "calls") if k in typed}
        )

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
        blueprint: Blueprint,
        sentences: Sequence[Transcribed],
        skipped: Sequence[Skipped] = (),
    ) -> None:
        self.engine, self.blueprint, self.sentences = engine, blueprint, sentences
        self.space = engine.space(blueprint)
        self._identity = repr((engine.identity(), engine.version))
        everything = tuple(range(count := len(sentences)))
        too_few = count < MIN_SENTENCES  # to hold any out, but enough to tune by ear
        self.split = (
            Split(everything, everything, ()) if too_few else blueprint.evaluation.final(count)
        )
        texts = digest(repr([(each.name, each.text) for each in sentences]).encode())
        self.summary = CorpusSummary({"utterances": count, "skipped": len(skipped)}, texts, skipped)

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return read_audio(self._file(weights.matrix[0], self.sentences[sentence].text))

    def say(self, weights: WeightTable, text: str) -> Iterator[Waveform]:
        return (read_audio(self._file(weights.matrix[0], each)) for each in sentences_in([text]))

    def recording(self, sentence: int) -> Waveform | None:
        audio = self.sentences[sentence].audio
        return read_audio(audio) if audio else None

    def scope(self) -> Scope:
        return _BlackBoxScope(self, self.split.tuning)

    def measure(self, weights: WeightTable, sentences: Sequence[int]) -> HeldoutMeasures:
        scope, names = _BlackBoxScope(self, sentences), (self.sentences[n].name for n in sentences)
        tuned = scope.measure(weights.matrix)[0]
        return HeldoutMeasures(tuple(names), tuned, scope.untuned, "Defaults")

    def phrase(self, sentence: int) -> Phrase:
        return _Sentence(self, sentence)

    def stimulus(self, weights: WeightTable, sentence: int, phrase: Phrase) -> Stimulus:
        return self.phrase(sentence).stimuli([weights.matrix[0]])[0]

    def check_recordings(self) -> None:
        self.engine.check_references([each.audio for each in self.sentences if each.audio])

    def exports(self, weights: WeightTable) -> dict[str, str]:
        return self.engine.exports(weights.as_dict()[ALL])

    def files(self, requests: Sequence[tuple[Floats, int]]) -> list[Path]:
        """The audio for each pair of values and sentence."""
        pool = ThreadPoolExecutor(self.engine.calls or available_cores())
        try:
            return list(
                pool.map(lambda each: self._file(each[0], self.sentences[each[1]].text), requests)
            )
        finally:
            pool.shutdown(cancel_futures=True)

    def _file(self, weights: Floats, text: str) -> Path:
        values = dict(zip(self.space.names, weights.tolist(), strict=True))
        key = hashlib.sha256(repr((self._identity, values, text)).encode()).hexdigest()
        cached = self.blueprint.cache / f"renders-{CACHE_FORMAT}" / key[:2] / f"{key}.flac"
        with suppress(UstuneError):  # absent or damaged
            read_audio(cached)
            return cached
        with tempfile.TemporaryDirectory() as folder:
            try:
                self.engine.write_audio(values, text, output := Path(folder, "speech.wav"))
                if not output.exists() or not (sound := read_audio(output)).samples.any():
                    raise UstuneError("it wrote no sound.")
            except UstuneError as error:
                raise UstuneError(f"engine: for '{text[:60]}' with {values}, {error}") from error
        write_atomically(cached, sound.encoded("FLAC"))
        return cached


class _Sentence(Phrase):
    def __init__(self, voice: BlackBoxVoice, number: int) -> None:
        self._voice, self._number = voice, number
        sentence = voice.sentences[number]
        self.name, self.caption, self.has_recording = sentence.name, "", sentence.audio is not None
        self.tokens = tuple(Token(word) for word in sentence.text.split())

    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        files = self._voice.files([(weights, self._number) for weights in population])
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


class _BlackBoxScope(Scope):
    parts = WHOLE_PARTS

    def __init__(self, voice: BlackBoxVoice, sentences: Sequence[int]) -> None:
        self._voice, self._sentences = voice, sentences

    def measure(self, population: Floats) -> Floats:
        requests = [(weights, n) for weights in population for n in self._sentences]
        return self._references.distances(self._voice.files(requests))

    @cached_property
    def untuned(self) -> Floats:
        parts: Floats = self.measure(self._voice.untuned.matrix)[0]
        return parts

    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Phrase]:
        return [self._voice.phrase(int(n)) for n in rng.permutation(self._sentences)[:count]]

    @cached_property
    def _references(self) -> References:
        recordings = [Path(self._voice.sentences[n].audio or "") for n in self._sentences]
        return References(recordings, self._voice.blueprint.analysis, self._voice.blueprint.cache)
