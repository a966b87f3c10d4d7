"""Writing a run's tables to its folder, and reading them back with their types.

A table is a list of rows, and a row maps column names to cells. A cell is text, a number, an
`Interval`, a `PValue` or None. `Run.table` writes each table twice:

- `NAME.csv` is for users. It has no types, and an interval takes the columns `X`, `X low` and
  `X high`.
- `tables/NAME.json` is for later reports. Text, integers and None are plain JSON. Any other
  cell is a list of its type and its numbers, such as `["interval", "0.5", "0.4", "0.6"]`. The
  numbers are strings, as JSON has no NaN or infinity.

Folders written by ustune 0.1 have only the CSV files, which are read by their known columns.
"""

import csv
import io
import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ustune.base.arrays import Row
from ustune.base.files import read_text, read_versioned_json, write_csv, write_json
from ustune.base.terminal import format_cell
from ustune.statistics.intervals import Interval
from ustune.statistics.significance import PValue

_FORMAT = 1
_LATEX = str.maketrans(
    {sign: f"\\{sign}" for sign in "&%$#_{}"}
    | {sign: f"\\char{ord(sign)}{{}}" for sign in "~^"}
    | {sign: f"${sign}$" for sign in "<>|"}
    | {"\\": "$\\backslash$", "κ": "$\\kappa$", "\n": " "}
)
_TYPES: dict[str, Any] = {"interval": Interval, "p_value": PValue, "number": float}
"""`PValue` is a subclass of float, so it must come before it."""
_NAME_COLUMNS = ("", "A", "B", "cluster", "Feature", "group", "Measure", "Sub-cost", "unit")
"""The columns that hold names, in those tables of ustune 0.1 that are read back."""


def write_table(file: Callable[[str], Path], name: str, rows: Sequence[Row]) -> None:
    """Write `NAME.csv` and its typed copy, to the paths that `file` gives for their names."""
    write_csv(file(f"{name}.csv"), map(_split_intervals, rows))
    typed = [{column: _encode(cell) for column, cell in row.items()} for row in rows]
    write_json(file(f"tables/{name}.json"), {"format": _FORMAT, "rows": typed})


def as_latex(rows: Sequence[Row]) -> str:
    """Return a table as a `tabular`, which needs no package. Users' text stays text."""
    columns = list(dict.fromkeys(chain(*rows)))
    cells = [columns, *([format_cell(row.get(column)) for column in columns] for row in rows)]
    lines = (" & ".join(f"{{{cell.translate(_LATEX)}}}" for cell in line) for line in cells)
    head, *body = (f"{line} \\\\\n" for line in lines)
    sides = "".join("l" if isinstance(rows[0].get(column), str) else "r" for column in columns)
    ruled = "".join(f"{part}\\hline\n" for part in ("", head, "".join(body)))
    return f"\\begin{{tabular}}{{{sides or 'l'}}}\n{ruled}\\end{{tabular}}\n"


def read_table(folder: Path, name: str) -> list[Row] | None:
    """Return the rows that `write_table` was given, or None if the folder has no such table."""
    if (typed := folder / "tables" / f"{name}.json").exists():
        rows = read_versioned_json(typed, _FORMAT)["rows"]
        return [{column: _decode(cell) for column, cell in row.items()} for row in rows]
    if (untyped := folder / f"{name}.csv").exists():
        return [_from_csv(row) for row in csv.DictReader(io.StringIO(read_text(untyped)))]
    return None


def _encode(cell: Any) -> object:
    for name, kind in _TYPES.items():
        if isinstance(cell, kind):
            return [name, *map(str, np.ravel(cell))]
    if isinstance(cell, np.generic):
        return _encode(cell.item())
    return cell if isinstance(cell, int | None) else str(cell)


def _decode(cell: object) -> object:
    return _TYPES[cell[0]](*map(float, cell[1:])) if isinstance(cell, list) else cell


def _split_intervals(row: Row) -> Row:
    plain: dict[str, object] = {}
    for column, cell in row.items():
        if isinstance(cell, Interval):
            ends = ["" if math.isnan(end) else end for end in cell]
            plain |= zip((column, f"{column} low", f"{column} high"), ends, strict=True)
        else:
            plain[column] = cell
    return plain


def _from_csv(row: dict[str, str]) -> Row:
    """Type a row of ustune 0.1 by the names of its columns."""
    cells: dict[str, object] = {}
    for column, text in row.items():
        if column.endswith((" low", " high")):
            continue
        cells[column] = text.removeprefix("'")  # which keeps a spreadsheet from running it
        if text and f"{column} low" in row:
            ends = text, row[f"{column} low"], row[f"{column} high"]
            cells[column] = Interval(*(float(end or "nan") for end in ends))
        elif column not in _NAME_COLUMNS:
            number = PValue if column.startswith("p, ") else int if text.isdigit() else float
            with suppress(ValueError):  # an empty cell or a word stays text
                cells[column] = number(text)
    return cells
