"""Keeping a run's copy in MLflow up to date, even if MLflow fails for a while.

A run's record is its output folder. A run in progress (`Run`) hands its metrics and tags to a
`Mirror`, which sends them on; `upload` sends a finished folder afterwards.
"""

import time
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.interrupts import uninterrupted
from ustune.base.terminal import warn
from ustune.runs.configs import flatten
from ustune.runs.result import FILE, Result, read_result, save_result
from ustune.runs.tracking.overview import refresh_overview
from ustune.runs.tracking.store import PARENT_TAG, Point, Store, safe_key

_RETRY_SECONDS = 30.0
"""After a failure, a run in progress leaves MLflow alone for this long."""
_LAST_PAUSES = (1.0, 3.0)
"""Seconds between the attempts that are made when a run ends."""


class Mirror:
    """A mirror queues a run's metrics, parameters and tags until MLflow has taken them.

    No failure of MLflow is raised. The first one is a warning, and what was not sent stays queued.

    Attributes:
        id: The run's id in MLflow, once it has one. Set it first to continue an earlier copy.
        tags: The tags that wait to be sent.
        is_up_to_date: Whether the last attempt to send succeeded.
        is_resumed: Whether a killed process may have created the copy without saving its id.
    """

    def __init__(self, store: Store, name: str, config: Mapping[str, Any]) -> None:
        self.id: str | None = None
        self.tags: dict[str, str] = {}
        self.is_up_to_date, self.is_resumed = True, False
        self._store, self._name, self._params = store, name, flatten(config)
        self._points: list[Point] = []
        self._is_open = False
        self._retry_at = 0.0

    def add_metric(self, key: str, value: float, step: int) -> None:
        self._points.append((key, value, round(time.time() * 1000), step))

    def send(self) -> None:
        """Send what is queued, unless MLflow failed a short while ago."""
        if time.monotonic() >= self._retry_at:
            self._attempt(self._send_queued)

    def end(self, status: str, files: Sequence[Path]) -> None:
        """Send what is queued, the files and the final status. A KILLED run tries only once."""
        for pause in (*_LAST_PAUSES, 0):
            self._attempt(lambda: self._store.end_run(self._send_queued(), status, files))
            if self.is_up_to_date or status == "KILLED":
                return
            time.sleep(pause)

    def show_verdict(self) -> None:
        """Put the run's verdict above MLflow's table of runs. If that fails, `--ui` does it."""
        with suppress(Exception), uninterrupted():
            refresh_overview(self._store)

    def _send_queued(self) -> str:
        """Create or reopen the run in MLflow if need be, empty the queue, and return its id."""
        if self.is_resumed and not self.id:
            by_folder = {folder: run_id for run_id, folder in self._store.running().items()}
            self.id = by_folder.get(self.tags["folder"])
        if self.id and not self._is_open and self._store.find(self.id):
            known = self._store.reopen_run(self.id)  # MLflow refuses a parameter's second value
            self._params = {k: x for k, x in self._params.items() if safe_key(k) not in known}
        elif not (self.id and self._is_open):
            self.id = self._store.create_run(self._name, self.tags)
        self._is_open = True
        self._store.log(self.id, self._points, self._params, self.tags)
        self._points, self._params, self.tags = [], {}, {}
        return self.id

    def _attempt(self, action: Callable[[], object]) -> None:
        try:
            with uninterrupted():  # a write that is cut short leaves SQLite locked
                action()
                self.is_up_to_date, self._retry_at = True, 0.0
        except Exception as error:  # MLflow passes on whatever its database or server raises
            if self.is_up_to_date:
                where, cause = self._store.description, str(error).partition("\n")[0][:300]
                warn(f"MLflow at {where} failed ({cause}). It will be tried again.")
            self.is_up_to_date, self._retry_at = False, time.monotonic() + _RETRY_SECONDS


def uploadable(folder: Path, children: Collection[str]) -> list[Path]:
    """Return what MLflow gets of a folder: all but hidden files and the child runs' subfolders."""
    paths = sorted(folder.iterdir())
    return [path for path in paths if not path.name.startswith(".") and path.name not in children]


def upload(result: Result, store: Store, parent_id: str | None = None) -> Result:
    """Send whatever MLflow lacks of a finished run and its children, and return it with its id."""
    curves = {key: [(0, value)] for key, value in result.metrics.items()} | result.curves
    sent: dict[str, set[int]] = {}
    if result.run_id and store.find(result.run_id):
        sent = store.logged_steps(result.run_id)
    else:
        result = replace(result, run_id=store.create_run(result.name, {}))
        save_result(result)
    mirror = Mirror(store, result.name, result.config)
    mirror.id = result.run_id
    mirror.tags = result.tags | ({PARENT_TAG: parent_id} if parent_id else {})
    for key, curve in curves.items():
        for step, value in curve:
            # The folder does not keep the step of a lone value, so any sent step counts for it.
            if key not in sent or (len(curve) > 1 and step not in sent[key]):
                mirror.add_metric(key, value, step)
    mirror.end("FINISHED", uploadable(result.folder, result.children))
    if not mirror.is_up_to_date:
        raise UstuneError(f"--upload: MLflow did not take all of {result.folder}. Try again later.")
    for child in result.children:
        if (result.folder / child / FILE).exists():
            upload(read_result(result.folder / child), store, result.run_id)
    return result
