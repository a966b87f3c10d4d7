"""The one step that copies a run's folder to MLflow: while it runs, on resuming and for `--upload`.

The step sends only what MLflow lacks, so it may be repeated at any time. The runs of a sweep or a
study are copied with it. While a command works, a worker of its own repeats the step, so that the
work never waits for MLflow, and a sweep's jobs need not reach it.
"""

import multiprocessing
import shlex
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.interrupts import ignoring_termination
from ustune.base.redaction import redacted
from ustune.base.terminal import say, warn
from ustune.base.workers import in_background
from ustune.runs.configs import flatten
from ustune.runs.folder import RECORD_FILE, Record, is_locked, read_record
from ustune.runs.result import FILE, Result, has_result, read_result, safe_key, save_result
from ustune.runs.tracking.notes import COMPARISON_TAG, curves_tag, run_notes
from ustune.runs.tracking.overview import refresh_overview
from ustune.runs.tracking.store import PARENT_TAG, Point, Store, import_mlflow
from ustune.runs.tracking.views import view_address

_UID_TAG = "ustune.uid"
_PAUSE, _LAST_TRIES = 2.0, 3.0
"""The seconds between two copies, and those for which the last one is tried again if it fails."""
_YOUNG = 10.0
"""A sweep's job is followed live only after so many seconds. A shorter one is copied once."""
_DETAILS = ("tests/", "weight/")
"""Of a job that draws no plots, MLflow gets only the last value of these. Its folder has all."""


@dataclass
class _Copy:
    """What MLflow is known to have of one run."""

    id: str
    status: str = "RUNNING"
    ended: float = 0
    params: set[str] = field(default_factory=set)
    points: set[Point] = field(default_factory=set)
    unread: set[str] = field(default_factory=set)
    """The metrics of an earlier process, whose points have not been fetched yet."""
    stamp: object = None
    """Tells whether the folder has changed since."""
    children: tuple[str, ...] = ()
    is_new: bool = False
    """Whether this process made it, so that MLflow has none of its children either."""


class Copier:
    """A copier remembers what it has sent, so that an unchanged folder costs no call."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._copies: dict[Path, _Copy] = {}

    def copy(self, folder: Path, is_last: bool = True, parent: _Copy | None = None) -> str | None:
        """Bring the copy up to date, and return its id, or None if no run has begun in the folder.

        Args:
            is_last: Whether the work is over, so that a run which nobody is running was killed.
        """
        files = (folder / RECORD_FILE, folder / FILE)
        stamp = [each.stat().st_mtime_ns for each in files if each.exists()]
        copy = self._copies.get(folder)
        is_waiting = parent and not (copy or is_last) and len(stamp) == 1
        if is_waiting and read_record(folder).started > time.time() - _YOUNG:
            return None
        if stamp and (not copy or copy.stamp != stamp or (is_last and copy.status == "RUNNING")):
            copy = self._update(folder, is_last, parent)
            copy.stamp = stamp
        if not copy:
            return None
        for child in copy.children:
            self.copy(folder / child, is_last, copy)
        return copy.id

    def _update(self, folder: Path, is_last: bool, parent: _Copy | None) -> _Copy:
        result = read_result(folder) if has_result(folder) else None  # first, as it is written last
        record = read_record(folder)
        if result:
            known = {key: getattr(result, key) for key in ("name", "config", "tags", "run_id")}
            record = replace(record, **known, children=[*result.children], status="FINISHED")
        elif is_last and record.status == "RUNNING" and not is_locked(folder):
            record.status = "KILLED"
        if folder not in self._copies:
            self._copies[folder] = self._find_or_create(record, parent)
        copy = self._copies[folder]
        copy.children = tuple(record.children)
        if result and result.run_id != copy.id:
            save_result(result := replace(result, run_id=copy.id))
        is_whole = result and copy.status == "FINISHED" and copy.ended >= _written_at(folder)
        if not (is_whole or copy.status == "DELETED"):
            self._send(copy, folder, record, result)
        return copy

    def _find_or_create(self, record: Record, parent: _Copy | None) -> _Copy:
        found = self._store.run(record.run_id)
        # A sweep's job that the user has deleted stays so. A run that they ask for comes back.
        is_lost = not found or (found.status == "DELETED" and not parent)
        if is_lost and not (parent and parent.is_new):
            found = next(self._store.runs(f"tags.`{_UID_TAG}` = '{record.uid}'"), None)
        if found:
            params, metrics = {*found.params}, {*found.metrics}
            return _Copy(found.id, found.status, found.ended, params, unread=metrics)
        tags = {_UID_TAG: record.uid} | ({PARENT_TAG: parent.id} if parent else {})
        try:
            run_id = self._store.create_run(redacted(record.name), tags, record.started)
        except Exception:
            if parent:  # it may have been made all the same
                parent.is_new = False
            raise
        return _Copy(run_id, is_new=True)

    def _send(self, copy: _Copy, folder: Path, record: Record, result: Result | None) -> None:
        store, curves = self._store, result.curves if result else record.curves
        curves = {
            k: x for k, x in curves.items() if record.is_illustrated or not k.startswith(_DETAILS)
        }
        for key in sorted(copy.unread):
            copy.points |= store.points(copy.id, key)
            copy.unread.remove(key)
        points = {(key, step, value) for key, curve in curves.items() for step, value in curve}
        if result:  # the folder does not keep the step of a lone value, so any sent step counts
            sent = {(key, value) for key, _, value in copy.points | points}
            points |= {(key, 0, x) for key, x in result.metrics.items() if (key, x) not in sent}
        params = {safe_key(key): x for key, x in flatten(redacted(record.config)).items()}
        tags = record.tags | curves_tag(curves, len(curves.get("fitness/best", ())))
        tags |= run_notes(result, view_address(store.experiment_id)) if result else {}
        # MLflow refuses a parameter's second value.
        new = {key: value for key, value in params.items() if key not in copy.params}
        copy.unread = {key for key, _, _ in points}  # if this fails halfway, they are fetched
        store.log(copy.id, sorted(points - copy.points), new, redacted(tags))
        copy.points, copy.params, copy.unread = copy.points | points, {*params}, set()
        if record.status != "RUNNING":
            for name in dict.fromkeys(record.files):
                if (folder / name).is_file():
                    store.upload(copy.id, folder, name)
        if {copy.status, record.status} != {"RUNNING"}:
            store.set_status(copy.id, record.status)
        copy.status, copy.ended = record.status, time.time()
        if result:  # nothing more will come, unless a sweep goes on
            copy.points, copy.unread = set(), {*result.metrics}
            if COMPARISON_TAG in tags:
                refresh_overview(store)


def _written_at(folder: Path) -> float:
    return (folder / FILE).stat().st_mtime


@contextmanager
def copying(folder: Path, store: Store) -> Iterator[None]:
    """Keep the copy of a folder up to date during the block, and then say where it is."""
    ending, end = multiprocessing.Pipe(duplex=False)
    with ending, end, in_background(partial(_follow, folder, store, ending.poll)) as last_copy:
        try:
            yield
        finally:
            end.send(None)
            try:
                directions = last_copy()
            except UstuneError as error:
                flag = "--upload" if has_result(folder) else "--resume"
                command = f"python -m ustune {flag} {shlex.quote(str(folder))}"
                warn(f"{error} The folder has everything. To send it later:\n  {command}")
            else:
                if directions and has_result(folder):
                    say(f"MLflow:  {directions}")


def _follow(folder: Path, store: Store, has_ended: Callable[[float], bool]) -> str | None:
    """Copy until the work has ended, and return the directions to the copy."""
    copier = Copier(store)
    with ignoring_termination():
        with suppress(Exception):
            import_mlflow()  # while the work begins
        while not has_ended(0):
            with suppress(Exception):  # the last copy reports what still fails
                copier.copy(folder, is_last=False)
            has_ended(_PAUSE)
        deadline = time.monotonic() + _LAST_TRIES
        while True:
            try:
                with store.explaining("The copy is incomplete"):
                    run_id = copier.copy(folder)
                    return run_id and store.directions(run_id)
            except UstuneError:
                if time.monotonic() > deadline:
                    raise
                time.sleep(_LAST_TRIES / 4)
