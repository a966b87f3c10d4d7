"""Keeping the output of a sweep's jobs in their folders, while the terminal shows one bar.

A job may run in this process, in another, or on another machine, so all that it shares with the
sweep is its folder. It prints to `job.log` there. What the user must see all the same, it also
appends to `.messages`, as one JSON list of kind and text a line. A thread of the sweep reads those,
and counts the jobs that have ended.
"""

import json
import threading
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.redaction import redacted
from ustune.base.terminal import Kind, ProgressBar, diverted, print_error
from ustune.runs.folder import LOG_FILE
from ustune.runs.result import has_result

ERROR_FILE, LOCK_FILE = "error.txt", ".job.lock"
_MESSAGES_FILE = ".messages"
"""It may hold a listening room's links, so it is private."""
_POLL_SECONDS = 0.5


@contextmanager
def taken(folder: Path, has_live_listeners: bool) -> Iterator[bool]:
    """Yield whether no other process has begun a job. If so, log the block and any error in it."""
    folder.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        is_ours = False
        with suppress(Timeout):
            stack.enter_context(FileLock(folder / LOCK_FILE, timeout=0))
            if is_ours := not is_taken(folder):
                stack.enter_context(logged(folder, has_live_listeners))
        try:
            yield is_ours
        except Exception as error:
            message = str(error) if isinstance(error, UstuneError) else traceback.format_exc()
            print_error(message)
            write_atomically(folder / ERROR_FILE, redacted(message))


@contextmanager
def logged(folder: Path, has_live_listeners: bool) -> Iterator[None]:
    """Send a job's output to its log, and pass its notes, warnings and errors on to the sweep.

    With live listeners its plain lines are passed on too, and are kept out of the log, which MLflow
    gets: they hold the room's secret links.
    """

    def relay(kind: Kind, message: str) -> None:
        with open(folder / _MESSAGES_FILE, "a", encoding="utf-8") as file:
            file.write(json.dumps([kind, message]) + "\n")

    (folder / _MESSAGES_FILE).touch(0o600)
    with (
        open(folder / LOG_FILE, "a", buffering=1, encoding="utf-8", errors="replace") as log,
        diverted(log, relay, relays_output=has_live_listeners),
    ):
        yield


def is_taken(folder: Path) -> bool:
    """Return whether some process has begun a job since `forget`."""
    return (folder / _MESSAGES_FILE).exists()


def forget(folders: Iterable[Path]) -> None:
    """Give the jobs in these folders another try. Each adds to its log."""
    for folder in folders:
        for leftover in (_MESSAGES_FILE, ERROR_FILE):
            (folder / leftover).unlink(missing_ok=True)


@contextmanager
def following(names: Mapping[Path, str]) -> Iterator[None]:
    """Show the progress and the messages of jobs, named by their folders, during the block."""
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
        for folder in filter(is_taken, folders):
            if has_result(folder) or (folder / ERROR_FILE).exists():
                self.ended.add(folder)
            *lines, _unfinished = (folder / _MESSAGES_FILE).read_text(encoding="utf-8").split("\n")
            for kind, message in map(json.loads, lines[self._lines_read[folder] :]):
                self._show(kind, message, f"job {folder.name}, {self._names[folder]}")
            self._lines_read[folder] = len(lines)
        self._bar.update(len(self.ended))

    def _show(self, kind: Kind, message: str, job: str) -> None:
        if kind == "Output":
            self._bar.show(kind, f"[{job}]\n{message}")
        elif (kind, message) not in self._shown:
            self._shown.add((kind, message))
            self._bar.show(kind, f"{message.rstrip()} [first in {job}]")
