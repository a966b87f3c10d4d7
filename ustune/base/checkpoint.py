"""Checkpoints of a search.

A tuner is a pure function of its seed and its scores. So the scores are all that needs keeping:
a resumed run takes the same steps again, at once, until it comes to weights not scored before.
"""

import struct
import zlib
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats

FORMAT = 1

# The search's number, then the rows, the weights in a row, the parts in a row, and a checksum.
_HEADER = struct.Struct("<5I")


@dataclass(frozen=True, eq=False)
class Scores:
    """The parts that one search has found for each weight vector."""

    known: dict[bytes, Floats] = field(default_factory=dict)
    keep: Callable[[Floats, Floats], None] = lambda weights, parts: None

    def add(self, weights: Floats, parts: Floats) -> None:
        self.known.update(zip((row.tobytes() for row in weights), parts, strict=True))
        self.keep(weights, parts)


class Checkpoint:
    """An append-only file of scores. Reading stops at the first damaged record."""

    def __init__(self, path: Path | None = None, identity: str = "") -> None:
        """Scores in the file count only if they were stored under the same `identity`."""
        self._path, self._searches = path, count()
        self._signature = f"ustune checkpoint {FORMAT} {identity}\n".encode()
        self._stored: dict[int, Scores] = defaultdict(Scores)
        if path:
            # A run is worth more than its checkpoint, so a disk that fails here stops nothing.
            with suppress(OSError), path.open("a+b") as file:
                file.seek(0)
                if not file.truncate(self._load(file.read())):
                    file.write(self._signature)

    def next_search(self) -> Scores:
        number = next(self._searches)
        return Scores(self._stored.pop(number, Scores()).known, partial(self._append, number))

    def _load(self, content: bytes) -> int:
        """Take in the intact records, and return where they end."""
        if not content.startswith(self._signature):
            return 0
        offset = len(self._signature)
        while offset + _HEADER.size <= len(content):
            search, rows, weights, parts, checksum = _HEADER.unpack_from(content, offset)
            start = offset + _HEADER.size
            body = content[start : start + 8 * rows * (weights + parts)]
            if not body or zlib.crc32(body, search) != checksum:
                break
            table = np.frombuffer(body, "<f8").reshape(rows, -1)
            self._stored[search].add(table[:, :weights], table[:, weights:])
            offset = start + len(body)
        return offset

    def _append(self, search: int, weights: Floats, parts: Floats) -> None:
        if self._path:
            body = np.hstack([weights, parts]).astype("<f8").tobytes()
            header = _HEADER.pack(search, *weights.shape, parts.shape[1], zlib.crc32(body, search))
            with suppress(OSError), self._path.open("ab") as file:
                file.write(header + body)
