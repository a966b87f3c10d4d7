"""Keeping the output of a sweep's jobs in their folders, while the terminal shows one bar.

A job may run in this process, in another, or on another machine, so all that it shares with the
sweep is its folder. It prints to `job.log` there. What the user must see all the same, it also
appends to `.messages`, as one JSON list of kind and text a line. A thread of the sweep reads those,
and counts the jobs that have ended.
"""

import json
import os
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from ustune.base.terminal import Kind, ProgressBar, diverted
from ustune.runs.result import FILE as RESULT_FILE

LOG_FILE, ERROR_FILE = "job.log", "error.txt"

_MESSAGES_FILE = ".messages"
"""It may hold a listening room's links, so it is private, and hidden from MLflow."""
_POLL_SECONDS = 0.5


@contextmanager
def logged(folder: Path, has_live_listeners: bool) -> Iterator[None]:
    """Send a job's output to its log, and pass its notes, warnings and errors on to the sweep.

    With live listeners its plain lines are passed on too, and are kept out of the log, which MLflow
    gets: they hold the room's secret links.
    """

    def relay(kind: Kind, message: str) -> None:
        with open(folder / _MESSAGES_FILE, "a", encoding="utf-8", opener=_private) as file:
            file.write(json.dumps([kind, message]) + "\n")

    with (
        open(folder / LOG_FILE, "a", buffering=1, encoding="utf-8", errors="replace") as log,
        diverted(log, relay, relays_output=has_live_listeners),
    ):
        yield


def has_ended(folder: Path) -> bool:
    """Return whether the job in a folder has finished or failed."""
    return (folder / RESULT_FILE).exists() or (folder / ERROR_FILE).exists()


def _private(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


@contextmanager
def following(names: Mapping[Path, str]) -> Iterator[None]:
    """Show the progress and the messages of jobs, named by their folders, during the block."""
    for folder in names:  # a resumed job gets another try, and adds to its log
        for leftover in (_MESSAGES_FILE, ERROR_FILE):
            (folder / leftover).unlink(missing_ok=True)
    is_over = threading.Event()
    with ProgressBar(len(names), "Running jobs", quiet_seconds=0) as bar:
        follower = _Follower(names, bar)

        def follow() -> None:
            while not is_over.wait(_POLL_SECONDS):
                follower.catch_up([each for each in names if each not in follower.ended])

        thread = threading.Thread(target=follow, name="ustune sweep", daemon=True)
        thread.start()
        try:
            yield
        finally:
            is_over.set()
            thread.join()
            follower.catch_up(names)  # a job may still warn after it has written its result


class _Follower:
    """Shows each distinct message of the jobs once, and moves the bar as they end."""

    def __init__(self, names: Mapping[Path, str], bar: ProgressBar) -> None:
        self._names, self._bar = names, bar
        self._lines_read = dict.fromkeys(names, 0)
        self._shown: set[tuple[Kind, str]] = set()
        self.ended: set[Path] = set()

    def catch_up(self, folders: Iterable[Path]) -> None:
        for folder in folders:
            if (folder / LOG_FILE).exists():
                if has_ended(folder):
                    self.ended.add(folder)
                for kind, message in self._new_messages(folder):
                    self._show(kind, message, f"job {folder.name}, {self._names[folder]}")
        self._bar.update(len(self.ended))

    def _new_messages(self, folder: Path) -> list[tuple[Kind, str]]:
        if not (file := folder / _MESSAGES_FILE).exists():
            return []
        *lines, _unfinished = file.read_text(encoding="utf-8").split("\n")
        new, self._lines_read[folder] = lines[self._lines_read[folder] :], len(lines)
        return [(kind, message) for kind, message in map(json.loads, new)]

    def _show(self, kind: Kind, message: str, job: str) -> None:
        if kind == "Output":
            self._bar.show(kind, f"[{job}]\n{message}")
        elif (kind, message) not in self._shown:
            self._shown.add((kind, message))
            self._bar.show(kind, f"{message.rstrip()} [first in {job}]")
