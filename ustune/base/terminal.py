"""What the user reads in the terminal. Nothing printed here is parsed as markup."""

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
_remembered: ContextVar[list[str] | None] = ContextVar("remembered", default=None)


def _console(stderr: bool = False) -> "Console":
    from rich.console import Console

    console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not console.is_terminal and not console.is_jupyter:
        console.width = _PIPED_WIDTH
    return console


def say(message: str) -> None:
    _console().print(message, soft_wrap=True)


def note(message: str) -> None:
    """A choice that was made for the user, with the key that changes it."""
    if _is_new(message):
        _console(stderr=True).print(f"Note: {message}", soft_wrap=True)


@contextmanager
def remembering() -> Iterator[list[str]]:
    """The notes and warnings of a block, each of which is printed once."""
    remarks: list[str] = []
    token = _remembered.set(remarks)
    try:
        yield remarks
    finally:
        _remembered.reset(token)


def _is_new(message: str) -> bool:
    remarks = _remembered.get()
    if remarks is None:
        return True
    remarks += [message] * (is_new := message not in remarks)
    return is_new


def warn(message: str) -> None:
    if not _is_new(message):
        return
    _console(stderr=True).print(f"Warning: {message}", style="yellow", soft_wrap=True)


def complain(message: str) -> None:
    _console(stderr=True).print(f"Error: {message}", style="red", soft_wrap=True)


def progress(items: Iterable[Item], total: int, description: str) -> Iterator[Item]:
    """Show a bar in a terminal or notebook, and one line in a log."""
    from rich.progress import track

    console = _console(stderr=True)
    if console.is_terminal or console.is_jupyter:
        yield from track(items, description, total=total, console=console, transient=True)
    else:
        console.print(f"{description} ({total})")
        yield from items


def format_cell(value: object) -> str:
    if isinstance(value, float):
        if math.isnan(value):
            return ""
        return f"{value:.1f}" if abs(value) >= 100 else f"{value:.3f}"
    return "" if value is None else str(value)


def show_table(rows: Sequence[Row], title: str | None = None) -> None:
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
