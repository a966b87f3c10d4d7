"""A run in progress, through which a task records its metrics, tables, plots and audio.

A run is one execution of a task, such as tuning. Its record is its output folder; MLflow gets a
copy. `ustune.tasks.execution` creates the `Run`, and performs the task inside `with run.active():`.
Beside what the task writes, the folder holds:

    config.yaml    the resolved config
    history.json   the metrics that have several steps
    result.json    written last, so it marks the run as finished
    .run.json      the MLflow id, name, config and command, from which `--resume` starts
    .checkpoint    the scores of an unfinished search
    .lock          held by the process that is running the run
"""

import math
import platform
import shlex
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cached_property
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml

from ustune import __version__
from ustune.base.arrays import Row
from ustune.base.checkpoint import Checkpoint
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_atomically, write_json
from ustune.base.monitor import Monitor
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.audio import Waveform
from ustune.reporting.figures import Figure, png
from ustune.reporting.page import Report
from ustune.runs.result import FILE, HISTORY_FILE, HISTORY_FORMAT, Result, save_result
from ustune.runs.tables import write_table
from ustune.runs.tracking.mirror import Mirror, uploadable
from ustune.runs.tracking.notes import COMPARISON_TAG, curves_tag, run_notes
from ustune.runs.tracking.store import PARENT_TAG, Store, safe_key

_IDENTITY_FILE, _CHECKPOINT_FILE = ".run.json", ".checkpoint"
_FLUSH_SECONDS = 3.0
"""Metrics go to MLflow in batches this far apart, as each call is slow."""
_LIBRARIES = ("numpy", "numba", "scipy", "scikit-learn", "deap", "mlflow", "hydra-core")
"""Their versions are recorded as tags."""


class Run(Monitor):
    """A run collects what a task finds. If MLflow fails, it goes on and its folder is complete.

    Args:
        store: The MLflow store that gets the copy.
        folder: The output folder.
        name: The run's name in MLflow and in reports.
        config: The resolved config, as nested dicts.
        command: The command line that repeats the run.

    Attributes:
        weights: For each group of unit types, the tuned weight of each sub-cost. Set by the task.
        history: For each metric, its value at each step.
        findings: Labelled objects from `report`, such as a Pareto front, that wait for
            `findings.log_findings` to turn them into tables and plots.
        children: The subfolders that hold the runs of a sweep or a study.
        is_resumed: Set it before `active` to continue the run that was begun in the folder.
    """

    def __init__(
        self, store: Store, folder: Path, name: str, config: dict[str, Any], command: str = ""
    ) -> None:
        self.store, self.folder, self.name, self.config = store, folder, name, config
        self.weights: dict[str, dict[str, float]] = {}
        self.history: dict[str, dict[int, float]] = defaultdict(dict)
        self.findings: list[tuple[str, object]] = []
        self.children: list[str] = []
        self.is_resumed = False
        self._tags = {"command": command} if command else {}
        self._mirror = Mirror(store, name, config)
        self._saved_id: str | None = None
        self._sent_at = time.monotonic()
        self._is_postponed = False

    @property
    def id(self) -> str | None:
        """The run's id in MLflow, or None until MLflow has been reached."""
        if self._is_postponed:
            self.flush()
        return self._mirror.id

    @property
    def is_tracked(self) -> bool:
        """Whether the last attempt to update the copy in MLflow succeeded."""
        return self._mirror.is_up_to_date

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        """Record metrics at a step, such as a generation. NaN and infinity are left out."""
        for name, value in metrics.items():
            key = safe_key(name)
            if math.isfinite(value) and self.history[key].get(step) != value:
                self.history[key][step] = float(value)
                self._mirror.add_metric(key, float(value), step)
        if time.monotonic() - self._sent_at > _FLUSH_SECONDS:
            self.flush()

    def report(self, finding: object, label: str = "") -> None:
        self.findings.append((label, finding))

    def tag(self, tags: Mapping[str, str]) -> None:
        """Record facts that are text, such as the corpus's fingerprint."""
        self._tags |= tags
        self._mirror.tags |= tags
        self.flush()

    def table(self, name: str, rows: Sequence[Row], title: str | None = None) -> None:
        """Write `NAME.csv`. With a title, even an empty one, print the table too."""
        write_table(self.folder, name, rows)
        if title is not None:
            show_table(rows, title)

    def figure(self, name: str, figure: Figure) -> None:
        write_atomically(self.folder / "plots" / f"{name}.png", png(figure))

    def audio(self, name: str, sound: Waveform) -> None:
        write_atomically(self.folder / "audio" / f"{name}.wav", sound.encoded())

    def page(self, report: Report) -> None:
        """Write `report.html`, and print its path."""
        write_atomically(self.folder / "report.html", report.html())
        say(f"Report:  {self.folder / 'report.html'}")

    def flush(self) -> None:
        """Send the waiting metrics and tags to MLflow."""
        curves = curves_tag(list(self.history), len(self.history.get("fitness/best", ())))
        if not curves.items() <= self._tags.items():
            self._tags |= curves
            self._mirror.tags |= curves
        self._is_postponed = False
        self._mirror.send()
        self._sent_at = time.monotonic()
        if self.id != self._saved_id:
            self._save_identity()

    @cached_property
    def checkpoint(self) -> Checkpoint:
        """Where a search keeps its scores. The tag `corpus/fingerprint` must be set first."""
        if not self.is_resumed:  # one that another run left in this folder is not ours
            (self.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        return Checkpoint(self.folder / _CHECKPOINT_FILE, self._tags["corpus/fingerprint"])

    @property
    def result(self) -> Result:
        """What has been recorded so far."""
        metrics = {key: steps[max(steps)] for key, steps in self.history.items() if steps}
        found = self.config["task"]["name"], self.id, self.name, self.weights, metrics
        return Result(*found, self.folder, self.config, self._tags, tuple(self.children))

    @contextmanager
    def active(self, parent_id: str | None = None) -> Iterator[None]:
        """Lock the folder and open the run, then end it as FINISHED, KILLED or FAILED.

        Args:
            parent_id: The MLflow id of the sweep or study that the run belongs to.
        """
        with _lock(self.folder):
            resolved = yaml.safe_dump(self.config, sort_keys=False, allow_unicode=True)
            write_atomically(self.folder / "config.yaml", resolved)
            status = "FAILED"
            try:
                self._open(parent_id)
                yield
                self._save()
                status = "FINISHED"
            except KeyboardInterrupt:
                status = "KILLED"
                raise
            except Exception as error:
                self.tag({"error": str(error)[:1000]})
                raise
            finally:
                self._close(status)

    def _open(self, parent_id: str | None) -> None:
        if self.is_resumed:
            self._mirror.id = read_identity(self.folder)["run_id"]
            self._mirror.is_resumed = True
            _remove_partial_files(self.folder)
        self._save_identity()
        if parent_id:
            self._mirror.tags[PARENT_TAG] = parent_id
        versions = {f"version/{library}": metadata.version(library) for library in _LIBRARIES}
        versions |= {"version/ustune": __version__, "version/python": platform.python_version()}
        self._tags |= {**versions, "folder": str(self.folder)}
        self._mirror.tags |= self._tags
        self._is_postponed = self.store.is_starting  # then the task's first tag opens the copy
        if not self._is_postponed:
            self.flush()

    def _save_identity(self) -> None:
        identity = {"run_id": self.id, "name": self.name, "config": self.config}
        command = self._tags.get("command", "")
        write_json(self.folder / _IDENTITY_FILE, {"format": 1, **identity, "command": command})
        self._saved_id = self.id

    def _save(self) -> None:
        curves = {key: sorted(each.items()) for key, each in self.history.items() if len(each) > 1}
        write_json(self.folder / HISTORY_FILE, {"format": HISTORY_FORMAT, "metrics": curves})
        (self.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        self.tag(run_notes(self.result))
        save_result(self.result)  # last, as it is what marks the folder as finished

    def _close(self, status: str) -> None:
        self._is_postponed = False
        self._mirror.end(status, uploadable(self.folder, self.children))
        if status == "FINISHED" and self.id != self._saved_id:
            # MLflow answered only at the very end, so result.json lacks the id.
            save_result(self.result)
            self._mirror.end(status, [self.folder / FILE])
        elif self.id != self._saved_id:  # or else a resumption would make a second run
            with suppress(UstuneError):
                self._save_identity()
        if self.is_tracked and COMPARISON_TAG in self._tags:
            self._mirror.show_verdict()
        if not self.is_tracked:
            warn(
                "The run is incomplete in MLflow, but its folder has everything. To send it "
                f"later:\n  python -m ustune --upload {shlex.quote(str(self.folder))}"
            )


def read_identity(folder: Path) -> dict[str, Any]:
    """Return the `run_id`, `name`, `config` and `command` of the run begun in a folder."""
    return read_versioned_json(folder / _IDENTITY_FILE, 1)


def has_identity(folder: Path) -> bool:
    """Return whether a run was begun in a folder."""
    return (folder / _IDENTITY_FILE).exists()


def _remove_partial_files(folder: Path) -> None:
    """Remove the half-written files of a killed process. Child runs remove their own."""
    for place in ("", "audio/**/", "plots/**/", "tables/**/"):
        for leftover in folder.glob(f"{place}.*.partial"):
            leftover.unlink()


def _lock(folder: Path) -> AbstractContextManager[object]:
    """Take the folder's lock at once. Leaving the returned context releases it."""
    from filelock import FileLock, Timeout

    try:
        return FileLock(folder / ".lock").acquire(timeout=0)
    except Timeout:
        raise UstuneError(f"{folder}: another process is still running this run.") from None
    except OSError as error:
        raise UstuneError(f"runs_dir: cannot write in {folder}: {error.strerror}.") from error
