"""Reading users' tables (CSV and the like), however a spreadsheet or an editor saved them.

The header is looked for below any title, and its commonest separator is the table's. Comments,
empty rows and repeated headers are skipped.
"""

import csv
import re
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.terminal import warn

_TITLE_ROWS = 20
"""The header is looked for in this many rows, as a title may stand above it."""
_NO_ROW = re.compile(r'(?i)"?# |#$|"?sep=."?$|```\w*\s*$|[|: ]*---[|: -]*$')
"""A comment, Excel's hint at the separator, or the fence or rule of a table from Markdown."""
_SEPARATORS = ",;\t|"
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_PLAIN_SIGNS = str.maketrans(",−–", ".--")
_reader = partial(csv.reader, skipinitialspace=True, strict=True)

Rows = list[tuple[int, list[str]]]
"""A table's rows, each as its line number and its cells."""


@dataclass(frozen=True)
class Record:
    """One row of a table. `record[column]` is a cell's text, or "" if the row has no such cell."""

    path: Path
    line: int
    cells: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def number(self, column: str) -> float:
        """Return a cell as a finite number, in any form that `parse_number` knows."""
        if (number := parse_number(self[column])) is None:
            raise self.error(f"{column} is '{self[column]}', not a number")
        return number

    def error(self, cause: str) -> UstuneError:
        """Return an error, for the caller to raise, that names this row's file and line."""
        return UstuneError(f"{self.path}, line {self.line}: {cause}.")


def read_table(
    path: Path,
    required: Sequence[str],
    optional: Sequence[str] = (),
    header_if_none: Sequence[str] = (),
) -> list[Record]:
    """Return the rows below the header, which is the first row that names all `required` columns.

    Args:
        path: The file.
        required: Names as `column_names` gives them. The file may have them in any case and order.
        optional: Further columns that the caller reads. Any other gets a warning.
        header_if_none: The columns, in order, of a file that has no header. If this is empty,
            such a file is refused.
    """
    text = read_text(path)
    header, rows = split_table(path, text, lambda row: {*required} <= {*column_names(row)})
    if {*required} <= {*(header := column_names(header))}:
        _check_columns(path, header, (*required, *optional))
    elif header_if_none:
        header, lines = list(header_if_none), _lines(text)
        rows = split_rows(lines, _separator(next(filter(None, lines), "")))
    else:
        raise UstuneError(f"{path}: no header row with the columns {', '.join(required)}.")
    return [
        Record(path, n, dict(zip(header, x, strict=True))) for n, x in fitted(path, rows, header)
    ]


def split_table(
    path: Path, text: str, is_header: Callable[[list[str]], bool]
) -> tuple[list[str], Rows]:
    """Return a table's header as it is spelt, and the rows below it.

    The header is the first row that `is_header` accepts, or else the first of the widest.
    """
    lines, top = _lines(text), text.split("\n")[:_TITLE_ROWS]
    first = [_trimmed(split_line(line, _separator(line))) for line in top]
    widths = [
        sum(map(bool, row)) * (_separator(x) != " ") + bool(x)
        for row, x in zip(first, lines, strict=False)
    ]
    start = next((n for n, row in enumerate(first) if is_header(row)), widths.index(max(widths)))
    rows = split_rows([""] * start + [top[start], *lines[start + 1 :]], _separator(top[start]))
    if not rows:
        raise UstuneError(f"{path}: the file is empty.")
    return rows[0][1], [each for each in rows if each[1] != rows[0][1]]


def split_rows(lines: list[str], separator: str) -> Rows:
    """Return the trimmed cells of the rows that are not empty. A quoted cell may span lines."""
    reader = _reader((f"{line}\n" for line in lines), delimiter=separator)
    try:
        rows = [(reader.line_num, _trimmed(row)) for row in reader]
    except csv.Error:  # lists of prompts leave their quotes unescaped, and often unclosed
        rows = [(n, _trimmed(split_line(x, separator))) for n, x in enumerate(lines, start=1)]
    return [(line, row) for line, row in rows if any(row)]


def split_line(line: str, separator: str) -> list[str]:
    """Split one line, even if its quotes are not valid CSV."""
    with suppress(csv.Error):
        return next(_reader([line], delimiter=separator), [])
    return [re.sub(r'^\s*"([^"]*)"\s*$', r"\1", cell) for cell in line.split(separator)]


def fitted(path: Path, rows: Rows, header: Sequence[str]) -> Rows:
    """Return the rows with as many cells as there are columns."""
    width = len(header)
    for line, row in rows:
        if any(row[width:]):
            raise UstuneError(f"{path}, line {line}: {len(row)} cells under {width} columns.")
        suspects = row if not any(row[1:]) else [cell for cell in row if "\n" in cell]
        parts = [part for cell in suspects for part in cell.split("\n")]
        if width > 2 and width - 1 in (x.count(each) for x in parts for each in _SEPARATORS):
            raise UstuneError(
                f"{path}, line {line}: one cell holds what looks like a whole row. Look for a "
                "stray quote or ditto mark here or above, or for another separator."
            )
    return [(line, (row + [""] * width)[:width]) for line, row in rows]


def parse_number(text: str) -> float | None:
    """Return a cell as a finite number, or None if it is not one.

    It may have a decimal comma, full-width digits, or a minus that is typographic, trailing, or
    written as brackets.

    Examples:
        >>> from ustune.base.tables import parse_number
        >>> [parse_number(each) for each in ("1,5", "(2)", "2-", "nan")]
        [1.5, -2.0, -2.0, None]
    """
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN_SIGNS)
    text = re.sub(r"^\((.+)\)$|^(.+)-$", r"-\1\2", text)
    return float(text) if _NUMBER.fullmatch(text) else None


def column_names(row: Sequence[str]) -> list[str]:
    """Return a header's cells as identifiers: `# Start time` becomes `start_time`."""
    return [re.sub(r"[\s-]+", "_", cell.lower().lstrip("# ")) for cell in row]


def _lines(text: str) -> list[str]:
    return ["" if _NO_ROW.match(line) else line for line in text.split("\n")]


def _separator(header: str) -> str:
    """Return the commonest separator in a line. Without any, it is a space between words."""
    commonest = max(_SEPARATORS, key=header.count)
    return commonest if commonest in header or len(header.split()) < 2 else " "


def _check_columns(path: Path, header: Sequence[str], known: Sequence[str]) -> None:
    if twice := [name for name in known if header.count(name) > 1]:
        raise UstuneError(f"{path}: two columns are called '{twice[0]}'.")
    if unused := [name for name in header if name and name not in known]:
        warn(f"{path}: no use is made of {', '.join(unused)}. It can have {', '.join(known)}.")


def _trimmed(row: list[str]) -> list[str]:
    """Return the cells trimmed, and without an apostrophe that keeps one from being a formula."""
    cells = (text.replace("\u200b", "").strip() for text in row)
    return [text[1:] if text.startswith(("'=", "'+", "'@", "'-")) else text for text in cells]
