"""Self-contained HTML reports, with their pictures and sound inside the one file.

A task fills a `Report` from top to bottom, and `Run.page` saves it as the run's `report.html`. The
Jinja template `page.html` lays it out, and escapes all text.
"""

import base64
from collections.abc import Callable, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from ustune.base.arrays import Row
from ustune.base.terminal import format_cell
from ustune.corpus.audio import Waveform
from ustune.runs.pictures import Figure, png
from ustune.runs.run import Run
from ustune.runs.tables import read_table


class Report:
    """A report is a titled sequence of headings, paragraphs, tables and figures."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._blocks: list[dict[str, Any]] = []

    def heading(self, title: str, introduction: str = "") -> None:
        self._blocks += [{"heading": title}, {"text": introduction}]

    def text(self, text: str) -> None:
        self._blocks.append({"text": text})

    def lead(self, text: str) -> None:
        """Add a paragraph that stands out, such as a verdict."""
        self._blocks.append({"lead": text})

    def code(self, text: str) -> None:
        """Add text that is to be copied exactly, such as a command."""
        self._blocks.append({"code": text})

    def after_lead(self, text: str, command: str) -> None:
        """Put a paragraph and a command right below the verdicts."""
        at = max((n + 1 for n, block in enumerate(self._blocks) if "lead" in block), default=0)
        self._blocks[at:at] = [{"text": text}, {"code": command}]

    def table(self, rows: Sequence[Row]) -> None:
        """Add a table, whose rows map column names to cells. A `Waveform` becomes a player."""
        columns = list(dict.fromkeys(chain(*rows)))
        cells = [[_cell(row.get(column)) for column in columns] for row in rows]
        self._blocks.append({"columns": columns, "rows": cells})

    def saved_table(
        self, run: Run, name: str, rows: Sequence[Row], title: str | None = None
    ) -> None:
        """Add a table, which the run also keeps as a file. With a title, it is printed too."""
        run.table(name, rows, title)
        self.table(rows)

    def stored_table(self, heading: str, folder: Path, name: str) -> None:
        """Add a heading and the table that `Run.table` wrote to a run's folder, if it is there."""
        if (rows := read_table(folder, name)) is not None:
            self.heading(heading)
            self.table(rows)

    def plot(self, run: Run, name: str, plot: Callable[..., Figure], *arguments: Any) -> None:
        """Add a plot, which the run also keeps as a file."""
        run.figure(name, plot, *arguments)
        self.stored_figure(run.folder, name)

    def stored_figure(
        self, folder: Path, name: str, draw: Callable[[], Figure] | None = None
    ) -> None:
        """Add a plot from a run's folder. A missing one is made by `draw`, or left out."""
        self._blocks.append({"file": folder / "plots" / f"{name}.png", "draw": draw, "alt": name})

    def html(self, is_whole_page: bool = True) -> str:
        """Return the report as a whole page, or as a fragment without styles for a notebook."""
        from jinja2 import Environment

        source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
        template = Environment(autoescape=True, trim_blocks=True).from_string(source)
        return template.render(
            title=self._title, blocks=[*map(_with_image, self._blocks)], is_whole_page=is_whole_page
        )


def _with_image(block: dict[str, Any]) -> dict[str, Any]:
    if "file" in block and (block["file"].exists() or block["draw"]):
        content = block["file"].read_bytes() if block["file"].exists() else png(block["draw"]())
        return block | {"image": _data_uri("image/png", content)}
    return block


def _cell(value: object) -> dict[str, object]:
    if isinstance(value, Waveform):
        return {"audio": _data_uri("audio/flac", value.encoded("FLAC"))}
    return {"text": format_cell(value), "is_number": not isinstance(value, str)}


def _data_uri(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
