"""Checkpoints, from which an interrupted search resumes.

A tuner's steps depend only on its seed and on the scores that it gets. So a checkpoint stores just
the scores: a resumed search takes the same steps again without scoring anything, until it comes to
weights that are new.

That holds on one machine. Another processor may round differently, which can send the search
another way. CMA-ES does so at once: its covariance has repeated eigenvalues, and which eigenvectors
LAPACK returns for those depends on the last bit. `Scores` notices such a departure and warns of it.
The stored scores are still true, so the best of them stays in the running.
"""

import struct
import zlib
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np

from ustune import __version__
from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.terminal import warn

FORMAT = 1
SAME_SCORES = ("0.1.0", "0.2.0", __version__)
"""The versions of ustune that score a stored config as this one does.

When the version rises, add the old one here, unless any score has changed.
"""

# The search's number, then the rows, the weights in a row, the parts in a row, and a checksum.
_HEADER = struct.Struct("<5I")


class Scores:
    """The weight vectors that one search has scored, each with the parts of its objective."""

    def __init__(self) -> None:
        self.on_added: Callable[[Floats, Floats], None] = lambda weights, parts: None
        self.on_departure: Callable[[], None] = lambda: None
        self.has_departed = False
        """Whether a resumed search has asked for other weights than the interrupted one did."""
        self._parts: dict[bytes, Floats] = {}
        self._asked: set[bytes] = set()
        self._expected: deque[bytes] = deque()

    @property
    def weights(self) -> Floats:
        """Every vector that has a score, oldest first, with shape (vectors, sub-costs)."""
        return np.array([np.frombuffer(key) for key in self._parts])

    @property
    def evaluations(self) -> int:
        """How many different vectors the search has asked for."""
        return len(self._asked)

    def restore(self, weights: Floats, parts: Floats) -> None:
        """Take in scores from a checkpoint, in the order in which they were asked for."""
        self._parts.update(zip(map(np.ndarray.tobytes, weights), parts, strict=True))
        self._expected.extend(map(np.ndarray.tobytes, weights))

    def add(self, weights: Floats, parts: Floats) -> None:
        """Store new scores: (vectors, sub-costs) weights and their (vectors, parts)."""
        self._parts.update(zip(map(np.ndarray.tobytes, weights), parts, strict=True))
        self.on_added(weights, parts)

    def unscored(self, population: Floats) -> Floats:
        """Note that the search asks for a population, and return its distinct unscored rows."""
        rows = {weights.tobytes(): row for row, weights in enumerate(population)}
        for key in rows:
            if key not in self._asked and self._expected and key != self._expected.popleft():
                self._expected.clear()
                self.has_departed = True
                self.on_departure()
            self._asked.add(key)
        return population[[row for key, row in rows.items() if key not in self._parts]]

    def parts_of(self, population: Floats) -> Floats:
        """Look up vectors that have been scored. The result has shape (vectors, parts)."""
        return np.array([self._parts[weights.tobytes()] for weights in population])


class Checkpoint:
    """An append-only file with the scores of a run's searches, numbered as they begin.

    Reading stops at the first damaged record. A disk that fails here stops nothing, because a run
    is worth more than its checkpoint.

    Args:
        path: The file, which is continued if it exists. Without one, nothing is stored.
        corpus: The corpus's fingerprint. Scores that were found on another are not used.
    """

    def __init__(self, path: Path | None = None, corpus: str = "") -> None:
        self._path, self._corpus, self._searches = path, corpus, count()
        self._stored: list[tuple[int, Floats, Floats]] = []
        if path:
            with suppress(OSError):
                self._load(path.read_bytes())
            self._rewrite()

    def next_search(self) -> Scores:
        """Return the scores of the run's next search, with any that the file holds for it."""
        search, scores = next(self._searches), Scores()
        for number, weights, parts in self._stored:
            if number == search:
                scores.restore(weights, parts)
        scores.on_added = partial(self._append, search)
        scores.on_departure = partial(self._drop_searches_after, search)
        return scores

    def _drop_searches_after(self, search: int) -> None:
        """Later searches build on this one's result, so their scores no longer hold."""
        warn(
            "The resumed search cannot follow the path of the interrupted one, most likely because "
            "this machine rounds differently. It goes its own way, and keeps the best weights that "
            "it had scored unless it finds better ones. Any later stage is tuned again."
        )
        self._stored.clear()
        with suppress(OSError):
            self._load(self._path.read_bytes() if self._path else b"")
        self._stored = [record for record in self._stored if record[0] <= search]
        self._rewrite()

    def _signature(self, version: str) -> bytes:
        return f"ustune checkpoint {FORMAT} {version} {self._corpus}\n".encode()

    def _load(self, content: bytes) -> None:
        if not content.startswith(tuple(map(self._signature, SAME_SCORES))):
            warn("The checkpoint is from another corpus or version of ustune, so it is not used.")
            return
        offset = content.index(b"\n") + 1
        while offset + _HEADER.size <= len(content):
            search, rows, weights, parts, checksum = _HEADER.unpack_from(content, offset)
            offset += _HEADER.size
            body = content[offset : offset + 8 * rows * (weights + parts)]
            if not body or zlib.crc32(body, search) != checksum:
                break
            table = np.frombuffer(body, "<f8").reshape(rows, -1)
            self._stored.append((search, table[:, :weights], table[:, weights:]))
            offset += len(body)

    def _rewrite(self) -> None:
        if self._path:
            records = b"".join(_encoded(*record) for record in self._stored)
            with suppress(UstuneError):
                write_atomically(self._path, self._signature(__version__) + records)

    def _append(self, search: int, weights: Floats, parts: Floats) -> None:
        if self._path:
            with suppress(OSError), self._path.open("ab") as file:
                file.write(_encoded(search, weights, parts))


def _encoded(search: int, weights: Floats, parts: Floats) -> bytes:
    body = np.hstack([weights, parts]).astype("<f8").tobytes()
    return _HEADER.pack(search, *weights.shape, parts.shape[1], zlib.crc32(body, search)) + body
