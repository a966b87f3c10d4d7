"""Reading users' tables (CSV and the like), however a spreadsheet or an editor saved them.

Phone sets, blocklists and listeners' answers come through `read_table`. It detects the separator,
finds the header, and skips titles, comments, empty rows and repeated headers. Files that have no
header, such as lexicons and lists of prompts, choose among `candidate_parses` themselves.
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.terminal import warn

_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20
"""The header is looked for in this many rows, as a title may stand above it."""
_COMMENT = re.compile(r"# |#$")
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
        """Return a cell as a finite number. It may have a decimal comma or a typographic minus."""
        text = self[column].replace(",", ".").replace("\u2212", "-")
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", text):
            raise self.error(f"{column} is '{self[column]}', not a number")
        return float(text)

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


def candidate_parses(text: str) -> Iterator[Rows]:
    """Yield the ways to cut a text into cells, the likeliest first, without empty or comment rows.

    Each separator that occurs is tried, the most frequent first: as strict CSV, and then line by
    line. The last way splits at white space.
    """
    text = re.sub(r"(?i)\A\"?sep=.\"?$", "", text, flags=re.MULTILINE)  # Excel's hint
    lines = list(enumerate(text.split("\n"), start=1))
    present = [each for each in _SEPARATORS if each in text]
    for separator in sorted(present, key=text[:5000].count, reverse=True) or ",":
        with suppress(csv.Error):
            reader = _reader(io.StringIO(text), delimiter=separator)
            yield _filled((reader.line_num, row) for row in reader)
        # Lists of prompts leave their quotes unescaped, and often unclosed.
        yield _filled((number, _cells(line, separator)) for number, line in lines)
    yield _filled((number, line.split()) for number, line in lines)


def column_names(row: Sequence[str]) -> list[str]:
    """Return a header's cells as identifiers: `# Start time` becomes `start_time`."""
    return [re.sub(r"[\s-]+", "_", cell.lower().lstrip("# ")) for cell in row]


def _cells(line: str, separator: str) -> list[str]:
    """Split one line, even if its quotes are not valid CSV."""
    with suppress(csv.Error):
        cells: list[str] = next(_reader([line], delimiter=separator), [])
        # A spreadsheet that did not know the separator has quoted the whole line.
        return cells[0].split(separator) if len(cells) == 1 else cells
    return [re.sub(r'^\s*"([^"]*)"\s*$', r"\1", cell) for cell in line.split(separator)]


def _filled(rows: Iterable[tuple[int, Sequence[str]]]) -> Rows:
    """Return the rows with trimmed cells, leaving out the empty ones and comments."""
    trimmed = ((line, [_cell(cell) for cell in row]) for line, row in rows)
    return [(line, row) for line, row in trimmed if any(row) and not _COMMENT.match(row[0])]


def _check_columns(path: Path, header: Sequence[str], known: Sequence[str]) -> None:
    if twice := [name for name in known if header.count(name) > 1]:
        raise UstuneError(f"{path}: two columns are called '{twice[0]}'.")
    if unused := [name for name in header if name and name not in known]:
        warn(f"{path}: no use is made of {', '.join(unused)}. It can have {', '.join(known)}.")


def _cell(text: str) -> str:
    """Return a cell trimmed, and without the apostrophe that keeps it from being a formula."""
    return re.sub(r"^'(?=[=+@-])", "", text.replace("\u200b", "").strip())


def _record(path: Path, line: int, header: list[str], row: list[str]) -> Record:
    record = Record(path, line, dict(zip(header, row, strict=False)))
    if any(row[len(header) :]):
        raise record.error(f"{len(row)} cells under {len(header)} columns")
    return record
