"""Self-contained HTML reports, with their pictures and sound inside the one file.

A task fills a `Report` from top to bottom, and `Run.page` saves it as the run's `report.html`. The
Jinja template `page.html` lays it out, and escapes all text.
"""

import base64
from collections.abc import Sequence
from pathlib import Path

from ustune.base.arrays import Row
from ustune.base.terminal import format_cell
from ustune.corpus.audio import Waveform
from ustune.runs.pictures import Figure, png
from ustune.runs.tables import read_table


class Report:
    """A report is a titled sequence of headings, paragraphs, tables and figures."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._blocks: list[dict[str, object]] = []

    def heading(self, text: str) -> None:
        self._blocks.append({"heading": text})

    def text(self, text: str) -> None:
        self._blocks.append({"text": text})

    def lead(self, text: str) -> None:
        """Add a paragraph that stands out, such as a verdict."""
        self._blocks.append({"lead": text})

    def code(self, text: str) -> None:
        """Add text that is to be copied exactly, such as a command."""
        self._blocks.append({"code": text})

    def table(self, rows: Sequence[Row]) -> None:
        """Add a table, whose rows map column names to cells. A `Waveform` becomes a player."""
        columns = list(dict.fromkeys(column for row in rows for column in row))
        cells = [[_cell(row.get(column)) for column in columns] for row in rows]
        self._blocks.append({"columns": columns, "rows": cells})

    def stored_table(self, heading: str, folder: Path, name: str) -> None:
        """Add a heading and the table that `Run.table` wrote to a run's folder, if it is there."""
        if (rows := read_table(folder, name)) is not None:
            self.heading(heading)
            self.table(rows)

    def figure(self, figure: Figure) -> None:
        self._image(png(figure), figure.get_suptitle())

    def stored_figure(self, folder: Path, name: str) -> None:
        """Add the plot that `Run.figure` wrote to a run's folder, if it is there."""
        if (path := folder / "plots" / f"{name}.png").exists():
            self._image(path.read_bytes(), name)

    def _image(self, content: bytes, description: str) -> None:
        self._blocks.append({"image": _data_uri("image/png", content), "alt": description})

    def html(self, is_whole_page: bool = True) -> str:
        """Return the report as a whole page, or as a fragment without styles for a notebook."""
        from jinja2 import Environment

        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        template = Environment(autoescape=True, trim_blocks=True).from_string(source)
        return template.render(title=self._title, blocks=self._blocks, is_whole_page=is_whole_page)


def _cell(value: object) -> dict[str, object]:
    if isinstance(value, Waveform):
        return {"audio": _data_uri("audio/flac", value.encoded("FLAC"))}
    return {"text": format_cell(value), "is_number": not isinstance(value, str)}


def _data_uri(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
