"""Reading an answer sheet's files into a *frame*: a pandas table of text, by file and line."""

import json
import re
from collections import Counter
from collections.abc import Collection
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.tables import Rows, fitted, split_table
from ustune.base.terminal import note
from ustune.ratings.sheets.coding import header_key
from ustune.ratings.sheets.settings import Frame

_UNIT = re.compile(r"|-|m?s|%|[(\[].*[^\d.,].*[)\]]")
_SUMMARY = re.compile(r"(?i)(grand )?(totals?|sum|mean|average|avg|median|sd|std|stdev|count):?")


def read_frame(path: Path, known: Collection[str]) -> Frame:
    """Return the rows of a file or a folder. A row with two `known` keys is a file's header."""
    import pandas

    files = [path]
    if path.is_dir():
        found = sorted(path.glob("[!.]*"))
        files = [each for each in found if each.suffix.lower() in (".csv", ".tsv", ".json")]
        if not (files := files or [each for each in found if each.suffix.lower() == ".txt"]):
            raise UstuneError(f"{path}: the folder holds no CSV, TSV or JSON file.")
    frames = {}
    for file in files:
        if re.match(r"\s*\[\s*\{", text := read_text(file)):
            header, rows = _read_json(file, text)
        else:
            header, rows = split_table(
                file, text, lambda x: sum(header_key(c) in known for c in x) > 1
            )
        header = [name or f"(column {n})" for n, name in enumerate(header, start=1)]
        if twice := [name for name, count in Counter(header).items() if count > 1]:
            raise UstuneError(f"{file}: two columns are called '{twice[0]}'. Rename one.")
        cells = dict(_without_units_and_totals(file, fitted(file, rows, header)))
        frames[str(file)] = pandas.DataFrame([*cells.values()], [*cells], header, dtype=object)
    frame = pandas.concat(frames, names=["file", "line"])
    return frame.where(frame.notna(), "")


def _read_json(file: Path, text: str) -> tuple[list[str], Rows]:
    """Return a list of objects as a table. An inner object's keys become columns such as `a.b`."""
    try:
        records = [each for each in json.loads(text) if isinstance(each, dict)]
    except json.JSONDecodeError as error:
        raise UstuneError(f"{file}, line {error.lineno}: not JSON ({error.msg}).") from error
    for record in records:
        for key in [
            k for k, x in record.items() if isinstance(x, dict) and "trial_type" not in record
        ]:
            record |= {f"{key}.{inner}": x for inner, x in record.pop(key).items()}
    header = list(dict.fromkeys(key for record in records for key in record))
    rows = ([record.get(key, "") for key in header] for record in records)
    cells = ([x if isinstance(x, str) else json.dumps(x) for x in row] for row in rows)
    return header, list(enumerate(cells, start=1))


def _without_units_and_totals(file: Path, rows: Rows) -> Rows:
    """Drop a spreadsheet's row of units below the header, and its totals below the answers."""
    if rows and len(rows[0][1]) > 1 and all(map(_UNIT.fullmatch, rows[0][1])):
        rows = rows[1:]
    while rows:
        line, last = rows[-1]
        at, label = next(((n, cell) for n, cell in enumerate(last) if cell), (0, ""))
        # A system may be called `average`, but then other rows name it too.
        if not _SUMMARY.fullmatch(label) or sum(row[at] == label for _, row in rows) > 1:
            break
        note(f"{file}, line {line}: '{label}' is taken to be a summary, and is not read.")
        rows = rows[:-1]
    return rows
