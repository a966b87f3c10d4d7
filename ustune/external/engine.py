"""What all external engines share: parameters with ranges, and cached, parallel calls."""

import hashlib
import os
import signal
import subprocess
import tempfile
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from ustune.arrays import Floats, Seconds
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.transcripts import Transcribed
from ustune.errors import UstuneError
from ustune.files import read_text, write_atomically
from ustune.parallel import available_cores
from ustune.selection.engine import Engine
from ustune.selection.space import Box
from ustune.selection.weights import WeightTable
from ustune.settings import Settings, Text, UserPath

CACHE_FORMAT = 1

Values = Mapping[str, float]

_SHOWN_OUTPUT = 600


class Parameter(Settings):
    low: float
    high: float
    default: float | None = None
    """What you use today, and what results are compared with. By default, the middle."""
    log: bool = False
    """Whether ratios matter more than differences."""

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if (
            self.low >= self.high
            or not self.low <= (self.low if self.default is None else self.default) <= self.high
        ):
            raise ValueError("low must be below high, with the default between them")
        if self.log and self.low <= 0:
            raise ValueError("a log range must lie above 0")
        return self


class External(Engine):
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

    @property
    def space(self) -> Box:
        low, high, log = np.array(
            [(each.low, each.high, each.log) for each in self.parameters.values()]
        ).T
        defaults = np.array([each.default for each in self.parameters.values()], float)
        return Box(tuple(self.parameters), low, high, log > 0, defaults)

    @property
    def default_sentences(self) -> Path | None:
        """For when neither `sentences` nor a corpus is chosen."""
        return None

    @abstractmethod
    def identity(self) -> object:
        """Everything, besides the values and the text, on which the sound depends."""

    @abstractmethod
    def write_audio(self, values: Values, text: str, output: Path) -> None:
        """`output` lies in an empty folder that may be used for other files."""

    def check(self) -> None:
        """Raise `UstuneError` if the engine cannot be called."""

    def check_references(self, recordings: Sequence[Path]) -> None:
        """Raise `UstuneError` if the engine is known to hold these recordings itself."""

    def exports(self, values: Values) -> dict[str, str]:
        """Files, by name, that apply the values."""
        return {}

    def call(self, arguments: Sequence[str], given: bytes = b"") -> str:
        """Run a program with no shell, and end it with all its children at the time limit."""
        try:
            with (
                tempfile.TemporaryFile() as log,
                subprocess.Popen(
                    arguments, stdin=subprocess.PIPE, stdout=log, stderr=log, start_new_session=True
                ) as process,
            ):
                try:
                    process.communicate(given, self.timeout)
                except BaseException:
                    with suppress(ProcessLookupError):
                        os.killpg(
                            process.pid, signal.SIGKILL
                        ) if os.name == "posix" else process.kill()
                    raise
                log.seek(max(log.seek(0, os.SEEK_END) - _SHOWN_OUTPUT, 0))
                output = log.read().decode(errors="replace").strip()
        except subprocess.TimeoutExpired:
            raise UstuneError(
                f"{arguments[0]} took over {self.timeout:g} s (engine.timeout)."
            ) from None
        except OSError as error:
            raise UstuneError(f"cannot run {arguments[0]}: {error.strerror}.") from error
        if process.returncode:
            raise UstuneError(f"{arguments[0]} ended with status {process.returncode}:\n{output}")
        return output


def read_sentences(path: Path) -> list[Transcribed]:
    lines = [" ".join(line.split()) for line in read_text(path).split("\n")]
    if not any(lines):
        raise UstuneError(f"engine.sentences: {path} is empty.")
    return [
        Transcribed(f"sentence_{n}", text) for n, text in enumerate(filter(None, lines), start=1)
    ]


class ExternalVoice:
    """An external engine with its sentences."""

    def __init__(self, engine: External, sentences: Sequence[Transcribed], cache: Path) -> None:
        self.engine, self.sentences, self.space = engine, sentences, engine.space
        self.cache = cache
        self._identity = repr((engine.identity(), engine.version))

    @property
    def names(self) -> tuple[str, ...]:
        return self.space.names

    @property
    def untuned(self) -> WeightTable:
        return WeightTable.single(self.names, self.space.centre)

    def speak(self, weights: WeightTable, sentence: int) -> Waveform:
        return read_audio(self.files([(weights.matrix[0], sentence)])[0])

    def recording(self, sentence: int) -> Waveform | None:
        audio = self.sentences[sentence].audio
        return read_audio(audio) if audio else None

    def files(self, requests: Sequence[tuple[Floats, int]]) -> list[Path]:
        """The audio for each pair of values and sentence."""
        pool = ThreadPoolExecutor(self.engine.calls or available_cores())
        try:
            return list(pool.map(lambda request: self._file(*request), requests))
        finally:
            pool.shutdown(cancel_futures=True)

    def _file(self, weights: Floats, sentence: int) -> Path:
        values, text = (
            dict(zip(self.names, weights.tolist(), strict=True)),
            self.sentences[sentence].text,
        )
        key = hashlib.sha256(repr((self._identity, values, text)).encode()).hexdigest()
        cached = self.cache / f"renders-{CACHE_FORMAT}" / key[:2] / f"{key}.flac"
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
