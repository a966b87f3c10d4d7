"""Reading users' CSV files, however a spreadsheet saved them."""

import csv
import io
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text

_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20


@dataclass(frozen=True)
class Record:
    path: Path
    line: int
    cells: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def number(self, column: str) -> float:
        text = self[column].replace(",", ".").replace("\u2212", "-")
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", text):
            raise self.error(f"{column} is '{self[column]}', not a number")
        return float(text)

    def error(self, cause: str) -> UstuneError:
        return UstuneError(f"{self.path}, line {self.line}: {cause}.")


def read_table(path: Path, required: Collection[str]) -> list[Record]:
    """The rows below the first one that names all `required` columns, in any case and order."""
    text = read_text(path)
    for separator in sorted(_SEPARATORS, key=text[:5000].count, reverse=True):
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            rows = [(reader.line_num, [_cell(cell) for cell in row]) for row in reader]
        except csv.Error as error:
            raise UstuneError(f"{path}, line {reader.line_num}: {error}.") from error
        rows = [(line, row) for line, row in rows if any(row)]
        for index, (_, row) in enumerate(rows[:_TITLE_ROWS]):
            header = [re.sub(r"[\s-]+", "_", cell.lower()) for cell in row]
            if set(required) <= set(header):
                return [_record(path, line, header, row) for line, row in rows[index + 1 :]]
    raise UstuneError(f"{path}: no header row with the columns {', '.join(required)}.")


def _cell(text: str) -> str:
    """Trimmed, and without the apostrophe that keeps a text from being a formula."""
    return re.sub(r"^'(?=[=+@-])", "", text.strip())


def _record(path: Path, line: int, header: list[str], row: list[str]) -> Record:
    record = Record(path, line, dict(zip(header, row, strict=False)))
    if any(row[len(header) :]):
        raise record.error(f"{len(row)} cells under {len(header)} columns")
    return record
