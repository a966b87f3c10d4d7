"""Self-contained HTML reports: pictures and sound are inside the one file."""

import base64
import csv
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ustune.base.files import Row, read_text, write_atomically
from ustune.base.terminal import format_cell
from ustune.corpus.audio import Waveform
from ustune.reports.figures import Figure, png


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
            rows = csv.DictReader(io.StringIO(read_text(path)))
            self.table([{key: _as_number(cell) for key, cell in row.items()} for row in rows])

    def figure(self, figure: Figure) -> None:
        self._blocks.append(
            {"image": _data_uri("image/png", png(figure)), "alt": figure.get_suptitle()}
        )

    def stored_figure(self, folder: Path, name: str) -> None:
        if (path := folder / "plots" / f"{name}.png").exists():
            self._blocks.append({"image": _data_uri("image/png", path.read_bytes()), "alt": name})

    def save(self, path: Path) -> None:
        from jinja2 import Environment

        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        template = Environment(autoescape=True, trim_blocks=True).from_string(source)
        write_atomically(path, template.render(title=self._title, blocks=self._blocks))


def _as_number(cell: str) -> object:
    cell = cell.removeprefix("'")  # which keeps a spreadsheet from taking it for a formula
    return float(cell) if re.fullmatch(r"-?\d+\.\d{4,}(e-\d+)?", cell) else cell


def _cell(value: object) -> dict[str, object]:
    if isinstance(value, Waveform):
        return {"audio": _data_uri("audio/flac", value.encoded("FLAC"))}
    return {"text": format_cell(value), "is_number": not isinstance(value, str)}


def _data_uri(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
