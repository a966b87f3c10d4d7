"""Everything that ustune prints, in a terminal, a notebook or a log file.

Results go to standard output (`say`, `show_table`). Notes, warnings, errors and progress go to
standard error. Nothing is parsed as rich's markup, because messages hold users' paths and text.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TypeVar

from ustune.base.arrays import Row

if TYPE_CHECKING:
    from rich.console import Console

Item = TypeVar("Item")

_PIPED_WIDTH = 200
"""Columns for output to a file or pipe, where rich's own 80 would fold most tables."""
_remembered: ContextVar[list[str] | None] = ContextVar("remembered", default=None)


def _console(stderr: bool = False) -> "Console":
    from rich.console import Console

    console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not console.is_terminal and not console.is_jupyter:
        console.width = _PIPED_WIDTH
    return console


def say(message: str) -> None:
    """Print a line on standard output."""
    _console().print(message, soft_wrap=True)


def note(message: str) -> None:
    """Print a note: a choice that was made for the user, with the key that changes it."""
    _remark("Note", message)


def warn(message: str) -> None:
    """Print a warning about something that does not stop the work."""
    _remark("Warning", message, style="yellow")


def _remark(kind: str, message: str, style: str | None = None) -> None:
    if (remarks := _remembered.get()) is not None:
        if message in remarks:
            return
        remarks.append(message)
    _console(stderr=True).print(f"{kind}: {message}", style=style, soft_wrap=True)


@contextmanager
def collecting_warnings() -> Iterator[list[str]]:
    """Print each note and warning only once inside the block, and yield the list of them."""
    remarks: list[str] = []
    token = _remembered.set(remarks)
    try:
        yield remarks
    finally:
        _remembered.reset(token)


def print_error(message: str) -> None:
    """Print an error."""
    _console(stderr=True).print(f"Error: {message}", style="red", soft_wrap=True)


def progress(items: Iterable[Item], total: int, description: str) -> Iterator[Item]:
    """Yield the items, showing a bar in a terminal or notebook, and a single line in a log."""
    from rich.progress import track

    console = _console(stderr=True)
    if console.is_terminal or console.is_jupyter:
        yield from track(items, description, total=total, console=console, transient=True)
    else:
        console.print(f"{description} ({total})")
        yield from items


def format_cell(value: object) -> str:
    """Return a value as a table shows it: floats rounded, and nothing for NaN or None."""
    if isinstance(value, float):
        if math.isnan(value):
            return ""
        return f"{value:.1f}" if abs(value) >= 100 else f"{value:.3f}"
    return "" if value is None else str(value)


def show_table(rows: Sequence[Row], title: str | None = None) -> None:
    """Print a table, with a column for every key that any row has."""
    from rich import box
    from rich.table import Table

    table = Table(title=title, title_justify="left", box=box.SIMPLE_HEAD)
    columns = list(dict.fromkeys(column for row in rows for column in row))
    for column in columns:
        is_text = isinstance(rows[0].get(column), str)
        table.add_column(column, justify="left" if is_text else "right", overflow="fold")
    for row in rows:
        table.add_row(*(format_cell(row.get(column)) for column in columns))
    _console().print(table)
