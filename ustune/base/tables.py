"""Reading users' tables (CSV and the like), however a spreadsheet or an editor saved them.

Phone sets and blocklists come through `read_table`. It detects the separator, finds the header, and
skips titles, comments, empty rows and repeated headers. `read_grid` does the same for tables whose
columns have no fixed names, such as listeners' answers. Files that have no header, such as lexicons
and lists of prompts, choose among `candidate_parses` themselves.
"""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.terminal import warn

_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20
"""The header is looked for in this many rows, as a title may stand above it."""
_COMMENT = re.compile(r"# |#$")
_WRAPPING = re.compile(r'(?i)\A"?sep=."?$|\A```\w*$|^```\s*\Z', re.MULTILINE)
"""Excel's hint at the separator, and the fence around a table that was copied from Markdown."""
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_reader = partial(csv.reader, skipinitialspace=True, strict=True)

Rows = list[tuple[int, list[str]]]
"""A table's rows, each as its line number and its cells."""
_LazyRows = Iterator[tuple[int, list[str]]]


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
    for rows in candidate_parses(text):
        for index, (_, row) in enumerate(rows[:_TITLE_ROWS]):
            header = column_names(row)
            if set(required) <= set(header):
                _check_columns(path, header, (*required, *optional))
                below = [each for each in rows[index + 1 :] if column_names(each[1]) != header]
                return [_record(path, line, header, cells) for line, cells in below]
    if header_if_none:
        rows = max(candidate_parses(text), key=lambda each: sum(len(cells) for _, cells in each))
        return [_record(path, line, list(header_if_none), cells) for line, cells in rows]
    raise UstuneError(f"{path}: no header row with the columns {', '.join(required)}.")


def read_grid(path: Path, count_known: Callable[[Sequence[str]], int]) -> tuple[list[str], Rows]:
    """Return a table's header as it is spelt, and the rows below it, each as long as the header.

    The header is the first row with two known names. Failing that, it is the widest of the first
    rows, and rather one with a known name.

    Args:
        path: The file.
        count_known: Returns how many of a row's cells are usual names of columns.
    """
    text = read_text(path)
    candidates = []
    for parse in _parses(text):
        with suppress(csv.Error):
            for line, row in islice(parse(), _TITLE_ROWS):
                known, width = min(count_known(row), 2), sum(map(bool, row))
                if known == 2 or not _COMMENT.match(row[0]):
                    has_separator = parse.func is not _split_at_spaces
                    rank = known == 2, has_separator, known, 0 if known == 2 else width
                    candidates.append((rank, line, row, parse))
    for _, start, header, parse in sorted(candidates, key=lambda each: each[0], reverse=True):
        with suppress(csv.Error):
            rows = [each for each in _uncommented(parse()) if each[0] > start and each[1] != header]
            return header, [(line, _fitted(path, line, row, len(header))) for line, row in rows]
    raise UstuneError(f"{path}: the file is empty.")


def candidate_parses(text: str) -> Iterator[Rows]:
    """Yield the ways to cut a text into cells, the likeliest first, without empty or comment rows.

    Each separator that occurs is tried, the most frequent first: as strict CSV, and then line by
    line. The last way splits at white space.
    """
    for parse in _parses(text):
        with suppress(csv.Error):
            yield list(_uncommented(parse()))


def parse_number(text: str) -> float | None:
    """Return a cell as a finite number, or None if it is not one.

    It may have a decimal comma, full-width digits, or a minus that is typographic, trailing, or
    written as brackets.

    Examples:
        >>> from ustune.base.tables import parse_number
        >>> [parse_number(each) for each in ("1,5", "(2)", "2-", "nan")]
        [1.5, -2.0, -2.0, None]
    """
    text = unicodedata.normalize("NFKC", text).replace(",", ".").replace("\u2212", "-")
    text = re.sub(r"^\((.+)\)$|^(.+)-$", r"-\1\2", text)
    return float(text) if _NUMBER.fullmatch(text) else None


def column_names(row: Sequence[str]) -> list[str]:
    """Return a header's cells as identifiers: `# Start time` becomes `start_time`."""
    return [re.sub(r"[\s-]+", "_", cell.lower().lstrip("# ")) for cell in row]


def _parses(text: str) -> Iterator[partial[_LazyRows]]:
    """Yield a function for each of the `candidate_parses`. It cuts no more rows than are taken."""
    text = _WRAPPING.sub("", text)
    present = [each for each in _SEPARATORS if each in text]
    for separator in sorted(present, key=text[:5000].count, reverse=True) or ",":
        yield partial(_split_as_csv, text, separator)
        # Lists of prompts leave their quotes unescaped, and often unclosed.
        yield partial(_split_by_line, text, separator)
    yield partial(_split_at_spaces, text)


def _split_as_csv(text: str, separator: str) -> _LazyRows:
    reader = _reader(io.StringIO(text), delimiter=separator)
    return _filled((reader.line_num, row) for row in reader)


def _split_by_line(text: str, separator: str) -> _LazyRows:
    return _filled(enumerate((_cells(line, separator) for line in text.split("\n")), start=1))


def _split_at_spaces(text: str) -> _LazyRows:
    return _filled(enumerate(map(str.split, text.split("\n")), start=1))


def _cells(line: str, separator: str) -> list[str]:
    """Split one line, even if its quotes are not valid CSV."""
    with suppress(csv.Error):
        cells: list[str] = next(_reader([line], delimiter=separator), [])
        # A spreadsheet that did not know the separator has quoted the whole line.
        return cells[0].split(separator) if len(cells) == 1 else cells
    return [re.sub(r'^\s*"([^"]*)"\s*$', r"\1", cell) for cell in line.split(separator)]


def _filled(rows: Iterable[tuple[int, Sequence[str]]]) -> _LazyRows:
    """Return the rows with trimmed cells, leaving out the empty ones."""
    trimmed = ((line, [_cell(cell) for cell in row]) for line, row in rows)
    return ((line, row) for line, row in trimmed if any(row))


def _uncommented(rows: _LazyRows) -> _LazyRows:
    return ((line, row) for line, row in rows if not _COMMENT.match(row[0]))


def _check_columns(path: Path, header: Sequence[str], known: Sequence[str]) -> None:
    if twice := [name for name in known if header.count(name) > 1]:
        raise UstuneError(f"{path}: two columns are called '{twice[0]}'.")
    if unused := [name for name in header if name and name not in known]:
        warn(f"{path}: no use is made of {', '.join(unused)}. It can have {', '.join(known)}.")


def _cell(text: str) -> str:
    """Return a cell trimmed, and without the apostrophe that keeps it from being a formula."""
    text = text.replace("\u200b", "").strip()
    return text[1:] if text.startswith(("'=", "'+", "'@", "'-")) else text


def _record(path: Path, line: int, header: list[str], row: list[str]) -> Record:
    return Record(path, line, dict(zip(header, _fitted(path, line, row, len(header)), strict=True)))


def _fitted(path: Path, line: int, row: list[str], width: int) -> list[str]:
    """Return the row with as many cells as there are columns."""
    if any(row[width:]):
        raise UstuneError(f"{path}, line {line}: {len(row)} cells under {width} columns.")
    return row if len(row) == width else (row + [""] * width)[:width]
