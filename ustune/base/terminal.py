"""Everything that ustune prints, in a terminal, a notebook or a log file.

Results go to standard output (`say`, `show_table`). Notes, warnings, errors and progress go to
standard error. Nothing is parsed as rich's markup, because messages hold users' paths and text.
"""

import math
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Self, TypeVar

from ustune.base.arrays import Row

if TYPE_CHECKING:
    from rich.console import Console

Item = TypeVar("Item")

_PIPED_WIDTH = 200
"""Columns for output to a file or pipe, where rich's own 80 would fold most tables."""
_PROGRESS_LINES, _QUIET_SECONDS = 10, 15.0
"""Outside a terminal, progress takes at most so many lines, by default at least so far apart."""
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


class ProgressBar:
    """A progress bar counts finished steps, and estimates the time left from their mean pace.

    It is a context manager. In a terminal or notebook it is a bar, and elsewhere a few plain lines.

    Args:
        quiet_seconds: The least time between two plain lines.
    """

    def __init__(self, total: int, description: str, quiet_seconds: float = _QUIET_SECONDS) -> None:
        from rich import progress

        self._output, self._errors = _console(), _console(stderr=True)
        for console in (self._output, self._errors):
            console.file = console.file  # or else rich looks the stream up at each use
        self._total, self._description, self._quiet_seconds = total, description, quiet_seconds
        self._done = self._lines_due = 0
        self._started_at = self._advanced_at = self._printed_at = time.monotonic()
        self._is_drawn = self._errors.is_terminal or self._errors.is_jupyter
        self._bar = progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.TextColumn("{task.fields[status]}", markup=False),
            console=self._errors,
            transient=True,
            redirect_stdout=self._output.is_terminal,
        )
        self._task = self._bar.add_task(description, total=total, status=self._status())

    def __enter__(self) -> Self:
        if self._is_drawn:
            self._bar.start()
        else:
            self._errors.print(f"{self._description} ({self._total})")
        return self

    def __exit__(self, *error: object) -> None:
        if self._is_drawn:
            self._bar.stop()

    def update(self, done: int) -> None:
        """Set the number of finished steps. With the same number, the time left counts down."""
        now = time.monotonic()
        if done != self._done:
            self._done, self._advanced_at = done, now
        due = _PROGRESS_LINES * done // max(self._total, 1)
        is_time = due > self._lines_due and now - self._printed_at >= self._quiet_seconds
        if self._is_drawn:
            self._bar.update(self._task, completed=done, status=self._status())
        elif is_time and done < self._total:
            self._errors.print(f"{self._description}: {self._status()}")
            self._lines_due, self._printed_at = due, now

    def _status(self) -> str:
        counted = f"{self._done} of {self._total}"
        if not 0 < self._done < self._total:
            return counted
        pace = (self._advanced_at - self._started_at) / self._done
        waited = min(time.monotonic() - self._advanced_at, pace)  # of the step that is under way
        return f"{counted}, about {_duration(pace * (self._total - self._done) - waited)} left"


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{max(round(seconds), 1)} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"


def progress(items: Iterable[Item], total: int, description: str) -> Iterator[Item]:
    """Yield the items, with a `ProgressBar` that counts them."""
    with ProgressBar(total, description) as bar:
        for done, item in enumerate(items, start=1):
            yield item
            bar.update(done)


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
