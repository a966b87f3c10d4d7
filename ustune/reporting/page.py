"""Self-contained HTML reports: pictures and sound are inside the one file."""

import base64
import csv
import io
import math
import re
from collections.abc import Container, Mapping, Sequence
from pathlib import Path

from ustune.base.arrays import Row
from ustune.base.files import read_text, write_atomically
from ustune.base.statistics.intervals import Interval
from ustune.base.statistics.significance import PValue
from ustune.base.terminal import format_cell
from ustune.corpus.audio import Waveform
from ustune.reporting.figures import Figure, png


class Report:
    def __init__(self, title: str) -> None:
        self._title = title
        self._blocks: list[Mapping[str, object]] = []

    def heading(self, text: str) -> None:
        self._blocks.append({"heading": text})

    def text(self, text: str) -> None:
        self._blocks.append({"text": text})

    def table(self, rows: Sequence[Row]) -> None:
        """A cell that holds a `Waveform` becomes a player."""
        columns = list(dict.fromkeys(column for row in rows for column in row))
        cells = [[_cell(row.get(column)) for column in columns] for row in rows]
        self._blocks.append({"columns": columns, "rows": cells})

    def stored_table(self, heading: str, folder: Path, name: str) -> None:
        """A table that a run has written, if it has."""
        if (path := folder / f"{name}.csv").exists():
            self.heading(heading)
            rows = list(csv.DictReader(io.StringIO(read_text(path))))
            # Many decimals tell a column of measurements from one of names such as 1.10.
            measured = {key for row in rows for key in row if re.search(r"\.\d{4}", row[key])}
            self.table([_as_shown(row, measured) for row in rows])

    def figure(self, figure: Figure) -> None:
        self._blocks.append(
            {"image": _data_uri("image/png", png(figure)), "alt": figure.get_suptitle()}
        )

    def stored_figure(self, folder: Path, name: str) -> None:
        if (path := folder / "plots" / f"{name}.png").exists():
            self._blocks.append({"image": _data_uri("image/png", path.read_bytes()), "alt": name})

    def html(self, is_whole_page: bool = True) -> str:
        from jinja2 import Environment

        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        template = Environment(autoescape=True, trim_blocks=True).from_string(source)
        return template.render(title=self._title, blocks=self._blocks, is_whole_page=is_whole_page)

    def save(self, path: Path) -> None:
        write_atomically(path, self.html())


def with_plain_numbers(row: Row) -> Row:
    """For a file, in which an interval takes three columns."""
    plain: dict[str, object] = {}
    for key, cell in row.items():
        if isinstance(cell, Interval):
            ends = ["" if math.isnan(each) else each for each in cell]
            plain |= dict(zip((key, f"{key} low", f"{key} high"), ends, strict=True))
        else:
            plain[key] = cell
    return plain


def _as_shown(stored: Mapping[str, str], measured: Container[str]) -> Row:
    cells, shown = dict(stored), dict[str, object]()
    for key in stored:
        if f"{key} low" in cells and cells[key]:
            ends = cells[key], cells.pop(f"{key} low"), cells.pop(f"{key} high")
            shown[key] = Interval(*(float(each or "nan") for each in ends))
        elif key.startswith("p, ") and cells[key]:
            shown[key] = PValue(cells[key])
        elif key in cells and not key.endswith((" low", " high")):
            cell = cells[key].removeprefix("'")  # which keeps it from being taken for a formula
            is_number = key in measured and re.fullmatch(r"-?\d+\.\d+(e-\d+)?", cell)
            shown[key] = float(cell) if is_number else cell
    return shown


def _cell(value: object) -> dict[str, object]:
    if isinstance(value, Waveform):
        return {"audio": _data_uri("audio/flac", value.encoded("FLAC"))}
    return {"text": format_cell(value), "is_number": not isinstance(value, str)}


def _data_uri(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
