"""Calling another engine: in parallel, through a cache, and with a failure costing one setting."""

import hashlib
import tempfile
import threading
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import TypeVar

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.parallel import available_cores
from ustune.base.terminal import warn
from ustune.corpus.audio import Waveform, read_audio
from ustune.engines.parameters import Values
from ustune.synthesis.selection.space import Space

CACHE_FORMAT = 1
_SILENT_PEAK = 1e-4
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


class Calls:
    def __init__(
        self,
        write: Callable[[Values, str, Path], None],
        identity: str,
        cache: Path,
        at_once: int | None,
    ) -> None:
        self._write, self._identity, self._cache = write, identity, cache
        self._at_once = at_once or available_cores()
        self._turn = threading.BoundedSemaphore(self._at_once)
        self.failed: set[str] = set()

    def together(self, work: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
        pool = ThreadPoolExecutor(self._at_once)
        try:
            return list(pool.map(work, items))
        finally:
            pool.shutdown(cancel_futures=True)

    def file(self, values: Values, text: str) -> Path:
        key = hashlib.sha256(repr((self._identity, values, text)).encode()).hexdigest()
        cached = self._cache / f"renders-{CACHE_FORMAT}" / key[:2] / f"{key}.flac"
        with suppress(UstuneError):  # absent or damaged
            read_audio(cached)
            return cached
        write_atomically(cached, self._spoken(values, text).encoded("FLAC"))
        return cached

    def attempt(self, values: Values, text: str) -> Path | None:
        """None for a setting that has failed, on this text or on any other."""
        if (setting := repr(values)) not in self.failed:
            try:
                return self.file(values, text)
            except CallError as error:
                if setting not in self.failed:
                    self.failed.add(setting)
                    warn(f"This setting is dropped. {error}")
        return None

    def repeats_itself(self, values: Values, text: str) -> bool:
        first, second = (self._spoken(values, text).samples for _ in range(2))
        return np.array_equal(first, second)

    def idle_parameters(
        self, space: Space, values: Callable[[Floats], Values], texts: Sequence[str]
    ) -> list[str]:
        """Those whose range makes no difference, around the defaults or around a random setting."""

        def matters(column: int, around: Floats, text: str) -> bool:
            genes = np.tile(space.genes(around), (3, 1))
            genes[:, column] = 0, 0.5, 1
            files = [self.attempt(values(each), text) for each in space.weights(genes)]
            return len({each and each.read_bytes() for each in files}) > 1 or None in files

        places = list(product([space.centre, *space.sample(np.random.default_rng(0), 1)], texts))
        moved = self.together(
            lambda n: any(matters(n, *each) for each in places), range(len(space))
        )
        return [name for name, has_moved in zip(space.names, moved, strict=True) if not has_moved]

    def _spoken(self, values: Values, text: str) -> Waveform:
        with self._turn, tempfile.TemporaryDirectory() as folder:
            try:
                self._write(values, text, output := Path(folder, "speech.wav"))
                sound = read_audio(output) if output.exists() else None
                if sound is None or np.abs(sound.samples).max(initial=0) < _SILENT_PEAK:
                    raise UstuneError("it wrote no sound.")
            except Exception as error:  # an engine may be the user's own code
                cause = error if isinstance(error, UstuneError) else repr(error)
                raise CallError(f"engine: for '{text[:60]}' with {values}, {cause}") from error
        return sound


class CallError(UstuneError):
    """The engine hung, crashed or wrote no sound."""
