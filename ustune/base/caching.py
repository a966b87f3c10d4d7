"""Keeping what is slow to compute on disk, where processes can share it.

An entry is one file, which is written atomically and ends in a CRC-32. A damaged one is computed
again.
"""

import hashlib
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically


class CacheWriteError(UstuneError):
    """The cache cannot be written. The disk is at fault, and not what was to be stored."""


def key_of(value: object) -> str:
    """Return the SHA-256 of a value's `repr`, in hex."""
    return hashlib.sha256(repr(value).encode()).hexdigest()


def read_entry(entry: Path) -> bytes | None:
    """Return an entry's content, or None if it is missing or damaged."""
    with suppress(OSError):
        stored = entry.read_bytes()
        if stored[-4:] == _checksum(content := stored[:-4]):
            return content
    return None


def cached(entry: Path, compute: Callable[[], bytes]) -> bytes:
    """Return an entry's content, which is computed and stored if it is not there."""
    if (content := read_entry(entry)) is None:
        content = compute()
        try:
            write_atomically(entry, content + _checksum(content))
        except UstuneError as error:
            advice = "Free some space, or choose another runs_dir."
            raise CacheWriteError(f"{error} {advice}") from error
    return content


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4, "little")
