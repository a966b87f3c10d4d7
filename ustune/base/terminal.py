"""Everything that ustune prints, in a terminal, a notebook or a log file.

Results go to standard output (`say`, `show_table`). Notes, warnings, errors and progress go to
standard error. Nothing is parsed as rich's markup, because messages hold users' paths and text.
Those are printed without secrets. A sweep's job prints inside `diverted`, and so to a log.
"""

import io
import math
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, redirect_stderr, redirect_stdout
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import timedelta
from itertools import chain
from typing import TYPE_CHECKING, Literal, Self, TextIO, TypeVar

from ustune.base.arrays import Row
from ustune.base.redaction import redacted

if TYPE_CHECKING:
    from rich.console import Console

Item = TypeVar("Item")
Kind = Literal["Output", "Note", "Warning", "Error"]
"""What a message is. All but `Output` begin with that word, and go to standard error."""

_PIPED_WIDTH = 200
"""Columns for output to a file or pipe, where rich's own 80 would fold most tables."""
_STYLES = {"Warning": "yellow", "Error": "red"}
_PROGRESS_LINES, _QUIET_SECONDS = 10, 15.0
"""Outside a terminal, progress takes at most so many lines, by default at least so far apart."""
_remembered: ContextVar[list[str] | None] = ContextVar("remembered", default=None)


@dataclass(frozen=True)
class _Diversion:
    relay: Callable[[Kind, str], None]
    relays_output: bool


_diversions: list[_Diversion] = []
"""Those in force, the innermost last. Like `sys.stdout`, they hold for all threads."""


def _console(stderr: bool = False) -> "Console":
    from rich.console import Console

    interactive = False if _diversions else None  # None leaves it to rich to find out
    console = Console(
        stderr=stderr,
        markup=False,
        highlight=False,
        emoji=False,
        force_terminal=interactive,
        force_jupyter=interactive,
    )
    if not console.is_terminal and not console.is_jupyter:
        console.width = _PIPED_WIDTH
    return console


def _print(console: "Console", kind: Kind, message: str) -> None:
    text = message if kind == "Output" else f"{kind}: {redacted(message)}"
    console.print(text, style=_STYLES.get(kind), soft_wrap=True)


@contextmanager
def diverted(
    log: TextIO, relay: Callable[[Kind, str], None], relays_output: bool = False
) -> Iterator[None]:
    """Send all that is printed inside the block to a log.

    Args:
        relay: Is also given each note, warning and error, so that it can reach the user.
        relays_output: Whether the lines of `say` go to `relay` in place of the log.
    """
    _diversions.append(_Diversion(relay, relays_output))
    try:
        with redirect_stdout(log), redirect_stderr(log), collecting_warnings():
            yield
    finally:
        _diversions.pop()


def silenced() -> AbstractContextManager[None]:
    return diverted(io.StringIO(), lambda kind, message: None)


def say(message: str) -> None:
    """Print a line on standard output."""
    if _diversions and _diversions[-1].relays_output:
        _diversions[-1].relay("Output", message)
    else:
        _print(_console(), "Output", message)


def note(message: str) -> None:
    """Print a note: a choice that was made for the user, with the key that changes it."""
    _remark("Note", message)


def warn(message: str) -> None:
    """Print a warning about something that does not stop the work."""
    _remark("Warning", message)


def _remark(kind: Kind, message: str) -> None:
    if (remarks := _remembered.get()) is not None:
        if message in remarks:
            return
        remarks.append(message)
    _tell(kind, message)


def _tell(kind: Kind, message: str) -> None:
    _print(_console(stderr=True), kind, message)
    if _diversions:
        _diversions[-1].relay(kind, message)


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
    _tell("Error", message)


class ProgressBar:
    """A progress bar counts finished steps, and shows the time that is left.

    It is a context manager. In a terminal or notebook it is a bar, and elsewhere a few plain lines.
    It keeps the streams that it was made with, so it is still seen while a job is `diverted`.

    Args:
        quiet_seconds: The least time between two plain lines.
    """

    def __init__(self, total: int, description: str, quiet_seconds: float = _QUIET_SECONDS) -> None:
        from rich import progress

        self._output, self._errors = _console(), _console(stderr=True)
        for console in (self._output, self._errors):
            console.file = console.file  # or else rich looks the stream up at each use
        self._total, self._description, self._quiet_seconds = total, description, quiet_seconds
        self._lines_due, self._printed_at = 0, time.monotonic()
        self._is_drawn = self._errors.is_terminal or self._errors.is_jupyter
        self._bar = progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.MofNCompleteColumn(" of "),
            progress.TimeRemainingColumn(),
            console=self._errors,
            transient=True,
            speed_estimate_period=math.inf,
            redirect_stdout=self._output.is_terminal,
        )
        self._task = self._bar.add_task(description, total=total)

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
        """Set the number of finished steps."""
        self._bar.update(self._task, completed=done)
        now, due = time.monotonic(), _PROGRESS_LINES * done // max(self._total, 1)
        is_time = due > self._lines_due and now - self._printed_at >= self._quiet_seconds
        if is_time and not self._is_drawn and done < self._total:
            seconds = self._bar.tasks[0].time_remaining
            left = f", about {timedelta(seconds=seconds)} left" if seconds else ""
            self._errors.print(f"{self._description}: {done} of {self._total}{left}")
            self._lines_due, self._printed_at = due, now

    def show(self, kind: Kind, message: str) -> None:
        """Print a message above the bar."""
        shares_screen = self._is_drawn and self._output.is_terminal
        is_output = kind == "Output" and not shares_screen
        _print(self._output if is_output else self._errors, kind, message)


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
    columns = list(dict.fromkeys(chain(*rows)))
    for column in columns:
        is_text = isinstance(rows[0].get(column), str)
        table.add_column(column, justify="left" if is_text else "right", overflow="fold")
    for row in rows:
        table.add_row(*(format_cell(row.get(column)) for column in columns))
    _console().print(table)
