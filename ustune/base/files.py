"""Reading users' text files, and writing ours so that a crash leaves no half."""

import codecs
import csv
import io
import json
import os
import re
import unicodedata
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError

MAX_TEXT_BYTES = 256 * 2**20

Row = Mapping[str, object]

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_1 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
# No western word has this many accents in a row.
_ANOTHER_ALPHABET = re.compile("[\udc80-\udcff]{5}")


def read_text(path: Path) -> str:
    """The text of a UTF-8, UTF-16 or Latin-1 file, with plain newlines and composed accents."""
    try:
        if path.exists() and not path.is_file():
            raise UstuneError(f"{path}: not a file.")
        if path.stat().st_size > MAX_TEXT_BYTES:
            raise UstuneError(f"{path}: larger than the limit of {MAX_TEXT_BYTES >> 20} MB.")
        text = _decode(path.read_bytes())
    except OSError as error:
        raise UstuneError(f"{path}: {error.strerror}.") from error
    except UnicodeError as error:
        raise UstuneError(f"{path}: unreadable text ({error}). Save it again as UTF-8.") from error
    if "\0" in text:
        raise UstuneError(f"{path}: not a text file.")
    text = text.replace("\ufeff", "").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def _decode(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:200]
    if head.count(0) > len(head) // 4:
        return data.decode("utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le")
    # Byte by byte, so that one stray byte does not turn a UTF-8 file's accents into Latin-1.
    text = data.decode("utf-8", "surrogateescape")
    if _ANOTHER_ALPHABET.search(text):
        raise UnicodeError("neither UTF-8, UTF-16 nor Latin-1")
    return text if text.isascii() else text.translate(_LATIN_1)


def write_atomically(path: Path, content: bytes | str, private: bool = False) -> None:
    """Readers see the old file or the whole new one, whoever else writes it at the same time."""
    partial = path.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.touch(0o600 if private else 0o666)
            partial.write_bytes(
                content.encode(errors="replace") if isinstance(content, str) else content
            )
            os.replace(partial, path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise UstuneError(f"Cannot write {path}: {error.strerror}.") from error


def write_json(path: Path, content: Mapping[str, Any], private: bool = False) -> None:
    write_atomically(path, json.dumps(content, indent=1, ensure_ascii=False) + "\n", private)


def read_versioned_json(path: Path, newest_format: int) -> dict[str, Any]:
    try:
        content = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise UstuneError(f"{path}, line {error.lineno}: not JSON ({error.msg}).") from error
    return check_format(content, newest_format, path)


def check_format(content: object, newest_format: int, path: Path) -> dict[str, Any]:
    if not isinstance(content, dict) or not isinstance(content.get("format"), int):
        raise UstuneError(f"{path}: no 'format' number, so ustune did not write this file.")
    if content["format"] > newest_format:
        raise UstuneError(
            f"{path}: format {content['format']} is newer than this ustune reads "
            f"({newest_format}). Upgrade ustune."
        )
    return content


def write_csv(path: Path, rows: Iterable[Row]) -> None:
    """Write a table in which no text can run as a spreadsheet formula."""
    inert = [{key: _inert(value) for key, value in row.items()} for row in rows]
    columns = list(dict.fromkeys(key for row in inert for key in row))
    text = io.StringIO()
    writer = csv.DictWriter(text, columns)
    writer.writerow({column: _inert(column) for column in columns})
    writer.writerows(inert)
    write_atomically(path, text.getvalue())


def _inert(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula else cell
