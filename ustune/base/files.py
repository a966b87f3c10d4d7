"""Reading users' text files in any encoding, and writing ustune's own files atomically.

A reader of an atomically written file sees the old content or all of the new, even after a crash.
Every JSON file of ustune's has a `format` number, so that a file from a newer release is refused
rather than misread. Failures are raised as `UstuneError`, with the file's name.
"""

import csv
import io
import json
import os
import re
import unicodedata
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any

from ustune.base.arrays import Row
from ustune.base.encodings import UNICODE, encoding_of
from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.interrupts import cleaning_up_before_termination
from ustune.base.terminal import warn

MAX_TEXT_BYTES = 256 * 2**20

_OFFICE_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf")  # xlsx or docx, xls, RTF


def read_text(path: Path, code_page: str | None = None, language: str | None = None) -> str:
    """Return a text file's content, decoded and normalized as `decoded` describes."""
    with explaining_os_errors(path):
        if path.exists() and not path.is_file():
            raise UstuneError(f"{path}: not a file.")
        if path.stat().st_size > MAX_TEXT_BYTES:
            raise UstuneError(f"{path}: larger than the limit of {MAX_TEXT_BYTES >> 20} MB.")
        return decoded(path.read_bytes(), path, code_page, language)


def decoded(
    data: bytes, source: object, code_page: str | None = None, language: str | None = None
) -> str:
    """Return the bytes as text, with Unix newlines and composed accents (Unicode's NFC).

    Args:
        data: The content of a text file.
        source: What messages call the data, such as its path.
        code_page: The encoding to use if the data is not Unicode. By default it is guessed, with
            a warning.
        language: Such as `ru`. A guess is one of its code pages.
    """
    if data.startswith(_OFFICE_SIGNATURES):
        raise UstuneError(f"{source}: a workbook or document, not text. Save it as CSV or text.")
    if not (encoding := encoding_of(data, language)):
        raise UstuneError(f"{source}: not a text file. Save it as UTF-8.")
    if encoding not in UNICODE and not code_page:
        warn(f"{source} is not UTF-8, and is read as {encoding}. If wrongly, save it as UTF-8.")
    try:
        text = data.decode(encoding if encoding in UNICODE else code_page or encoding)
    except UnicodeError as error:
        raise UstuneError(f"{source}: unreadable text ({error}). Save it again as UTF-8.") from None
    text = re.sub("\r\r?\n|\r", "\n", text.replace("\ufeff", "").rstrip("\x1a"))
    return unicodedata.normalize("NFC", text)


@contextmanager
def replacing(path: Path, private: bool = False) -> Iterator[Path]:
    """Yield a hidden, empty file to write, which takes the place of `path` when the block ends.

    Readers see the old file or the whole new one, whoever else writes it at the same time. If the
    block fails or is interrupted, or a signal ends the process, the hidden file is removed. It can
    outlive only SIGKILL, a power cut, or a fatal signal while a thread other than the main one
    writes.

    Args:
        path: The file to create or replace. Missing folders are created.
        private: Whether only its owner may read it.

    Raises:
        UstuneError: For any `OSError`, such as a full disk, here or inside the block.
    """
    partial = path.parent / f".{uuid.uuid4().hex}.partial"
    with explaining_os_errors(f"Cannot write {path}"):
        if path.is_dir():
            raise UstuneError(f"Cannot write {path}: Is a directory.")
        path.parent.mkdir(parents=True, exist_ok=True)
        with cleaning_up_before_termination():
            try:
                partial.touch(0o600 if private else 0o666)
                yield partial
                os.replace(partial, path)
            finally:
                partial.unlink(missing_ok=True)


def check_replaceable(path: Path, key: str, is_own: Callable[[Path], bool], kind: str) -> None:
    """Raise `UstuneError` if a file is there, unless it is what the same command writes."""
    if path.exists() and path.stat().st_size and not (path.is_file() and is_own(path)):
        raise UstuneError(f"{key}: {path} is there already, and is no {kind}. Choose another name.")


def holds(text: str, path: Path) -> bool:
    """Return whether a text stands near the start of a file."""
    with path.open("rb") as file:
        return text.encode() in file.read(400)


def write_atomically(path: Path, content: bytes | str, private: bool = False) -> None:
    """Write bytes, or text as UTF-8, by way of `replacing`."""
    data = content.encode(errors="replace") if isinstance(content, str) else content
    with replacing(path, private) as partial:
        partial.write_bytes(data)


def write_json(path: Path, content: Mapping[str, Any], private: bool = False) -> None:
    """Write a JSON object atomically."""
    write_atomically(path, json.dumps(content, indent=1, ensure_ascii=False) + "\n", private)


def read_versioned_json(path: Path, newest_format: int) -> dict[str, Any]:
    """Return the JSON object in a file that ustune wrote, once it has passed `check_format`."""
    try:
        content = json.loads(path.read_bytes())
    except (OSError, UnicodeError) as error:
        raise UstuneError(f"{path}: {getattr(error, 'strerror', 'not a text file')}.") from error
    except json.JSONDecodeError as error:
        raise UstuneError(f"{path}, line {error.lineno}: not JSON ({error.msg}).") from error
    return check_format(content, newest_format, path)


def check_format(content: object, newest_format: int, path: Path) -> dict[str, Any]:
    """Return parsed JSON unchanged, if its `format` number is at most `newest_format`."""
    if not isinstance(content, dict) or not isinstance(content.get("format"), int):
        raise UstuneError(f"{path}: no 'format' number, so ustune did not write this file.")
    if content["format"] > newest_format:
        cause = f"format {content['format']} is newer than this ustune reads ({newest_format})"
        raise UstuneError(f"{path}: {cause}. Upgrade ustune.")
    return content


def write_csv(path: Path, rows: Iterable[Row], private: bool = False) -> None:
    """Write a table atomically, escaping any text that a spreadsheet would run as a formula."""
    escaped = [{key: _escaped(value) for key, value in row.items()} for row in rows]
    columns = list(dict.fromkeys(chain(*escaped)))
    text = io.StringIO()
    writer = csv.DictWriter(text, columns)
    writer.writerow({column: _escaped(column) for column in columns})
    writer.writerows(escaped)
    write_atomically(path, text.getvalue(), private)


def _escaped(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula else cell
