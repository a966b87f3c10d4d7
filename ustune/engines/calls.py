"""Calls to a black-box engine: cached, in parallel, and with a failure costing only one setting.

A *call* has the engine speak one text with one *setting*, which is a value for each of its
parameters. The audio is cached as a FLAC file, named by a hash of the engine, the setting and the
text. A later or resumed run therefore repeats no call that succeeded.
"""

import tempfile
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import numpy as np

from ustune.base.caching import key_of
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.parallel import Item, Outcome, available_cores
from ustune.base.terminal import warn
from ustune.corpus.audio import Waveform, read_audio
from ustune.engines.parameters import Values

CACHE_FORMAT = 1
_SILENT_PEAK = 1e-4
"""Audio whose peak is below this share of full scale (-80 dB) counts as no sound."""

WriteAudio = Callable[[Values, str, Path], None]


class CallError(UstuneError):
    """The engine hung, crashed or wrote no sound."""


class Calls:
    """This makes all the calls of one voice. It may be used from several threads.

    Args:
        write: The engine's `write_audio`.
        identity: Whatever else the sound depends on, besides the setting and the text.
        cache: The folder below which audio is kept.
        at_once: How many calls may run at a time. None gives one for each core.
    """

    def __init__(self, write: WriteAudio, identity: str, cache: Path, at_once: int | None) -> None:
        self._write, self._identity, self._cache = write, identity, cache
        self._at_once = at_once or available_cores()
        self._slots = threading.BoundedSemaphore(self._at_once)
        self.failed: set[str] = set()
        """The `repr` of each setting that was dropped."""

    def map(self, work: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
        """Apply `work` to the items, in order, with a thread for each call that may run."""
        pool = ThreadPoolExecutor(self._at_once)
        try:
            return list(pool.map(work, items))
        finally:
            pool.shutdown(cancel_futures=True)

    def file(self, values: Values, text: str) -> Path:
        """Return the cached audio, calling the engine if need be. It may raise `CallError`."""
        key = key_of((self._identity, values, text))
        cached = self._cache / f"renders-{CACHE_FORMAT}" / key[:2] / f"{key}.flac"
        with suppress(UstuneError):  # absent or damaged
            read_audio(cached)
            return cached
        write_atomically(cached, self.uncached(values, text).encoded("FLAC"))
        return cached

    def attempt(self, values: Values, text: str) -> Path | None:
        """Return `file`, or None for a setting that has failed, on this text or on any other."""
        setting = repr(values)
        try:
            return None if setting in self.failed else self.file(values, text)
        except CallError as error:
            if setting not in self.failed:  # another thread may have warned meanwhile
                self.failed.add(setting)
                warn(f"This setting is dropped. {error}")
            return None

    def uncached(self, values: Values, text: str) -> Waveform:
        """Call the engine. Whatever goes wrong there becomes a `CallError`."""
        with self._slots, tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "speech.wav")
            try:
                self._write(values, text, output)
                sound = read_audio(output) if output.exists() else None
                if sound is None or np.abs(sound.samples).max(initial=0) < _SILENT_PEAK:
                    raise UstuneError("it wrote no sound.")
            except Exception as error:  # an engine may be the user's own code
                cause = error if isinstance(error, UstuneError) else repr(error)
                raise CallError(f"engine: for '{text[:60]}' with {values}, {cause}") from error
        return sound
