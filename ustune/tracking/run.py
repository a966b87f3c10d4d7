"""A run: a folder of results first, and a copy of it in MLflow second."""

import math
import platform
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml

from ustune.base.checkpoint import Checkpoint
from ustune.base.errors import UstuneError
from ustune.base.files import Row, read_versioned_json, write_atomically, write_csv, write_json
from ustune.base.interrupts import uninterrupted
from ustune.base.monitor import Monitor
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.audio import Waveform
from ustune.reports.figures import Figure, png
from ustune.reports.page import Report
from ustune.tracking.result import Result, save_result
from ustune.tracking.store import PARENT_TAG, Point, Store, safe_key

HISTORY_FILE, HISTORY_FORMAT = "history.json", 1

_IDENTITY_FILE, _CHECKPOINT_FILE = ".run.json", ".checkpoint"
_FLUSH_SECONDS = 3.0
_LIBRARIES = ("ustune", "numpy", "numba", "scipy", "scikit-learn", "deap", "mlflow", "hydra-core")


class Run(Monitor):
    """Collects what a task finds. If MLflow fails, the run goes on and its folder is complete."""

    def __init__(self, store: Store, folder: Path, name: str, config: dict[str, Any]) -> None:
        self.store, self.folder, self.name, self.config = store, folder, name, config
        self.id: str | None = None
        self.weights: dict[str, dict[str, float]] = {}
        self.history: dict[str, dict[int, float]] = defaultdict(dict)
        self.findings: list[tuple[str, object]] = []
        self.children: list[str] = []
        self.is_tracked = True
        self.is_resumed = False
        self._tags: dict[str, str] = {}
        self._unsent: list[Point] = []
        self._sent_at = time.monotonic()

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        now = round(time.time() * 1000)
        for key, value in metrics.items():
            if math.isfinite(value) and self.history[key := safe_key(key)].get(step) != value:
                self.history[key][step] = float(value)
                self._unsent.append(Point(key, float(value), now, step))
        if time.monotonic() - self._sent_at > _FLUSH_SECONDS:
            self.flush()

    def report(self, finding: object, label: str = "") -> None:
        self.findings.append((label, finding))

    def tag(self, tags: Mapping[str, str]) -> None:
        self._tags |= tags
        self._track(lambda run_id: self.store.log(run_id, tags=tags))

    def table(self, name: str, rows: Sequence[Row], title: str | None = None) -> None:
        """With a title, it is shown in the terminal too."""
        write_csv(self.folder / f"{name}.csv", rows)
        if title is not None:
            show_table(rows, title)

    def figure(self, name: str, figure: Figure) -> None:
        write_atomically(self.folder / "plots" / f"{name}.png", png(figure))

    def audio(self, name: str, sound: Waveform) -> None:
        write_atomically(self.folder / "audio" / f"{name}.wav", sound.encoded())

    def page(self, report: Report) -> None:
        report.save(self.folder / "report.html")
        say(f"Report:  {self.folder / 'report.html'}")

    def flush(self) -> None:
        points, self._unsent, self._sent_at = self._unsent, [], time.monotonic()
        self._track(lambda run_id: self.store.log(run_id, points))

    @cached_property
    def checkpoint(self) -> Checkpoint:
        identity = f"{self._tags['version/ustune']} {self._tags['corpus/fingerprint']}"
        if not self.is_resumed:  # one that another run left in this folder is not ours
            (self.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        return Checkpoint(self.folder / _CHECKPOINT_FILE, identity)

    @property
    def result(self) -> Result:
        metrics = {key: steps[max(steps)] for key, steps in self.history.items() if steps}
        found = self.config["task"]["name"], self.id, self.name, self.weights, metrics
        return Result(*found, self.folder, self.config, self._tags, tuple(self.children))

    @contextmanager
    def active(self, parent_id: str | None = None) -> Iterator[None]:
        """Open the run, or reopen the folder's, and end it as FINISHED, KILLED or FAILED."""
        with _only_user_of(self.folder):
            yield from self._lifetime(parent_id)

    def _lifetime(self, parent_id: str | None) -> Iterator[None]:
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
            self.flush()
            self._track(lambda run_id: self.store.upload(run_id, self._artifacts()))
            self._track(lambda run_id: self.store.set_status(run_id, status))

    def _open(self, parent_id: str | None) -> None:
        resumed_id = read_identity(self.folder)["run_id"] if self.is_resumed else None
        with self._tolerating_failure():
            parent = {PARENT_TAG: parent_id} if parent_id else {}
            self.id = resumed_id or self.store.create_run(self.name, parent)
            if resumed_id:
                self.store.set_status(resumed_id, "RUNNING")
            else:
                self.store.log(self.id, params=flatten(self.config))
        write_json(
            self.folder / _IDENTITY_FILE,
            {"format": 1, "run_id": self.id, "name": self.name, "config": self.config},
        )
        versions = {f"version/{library}": metadata.version(library) for library in _LIBRARIES}
        self.tag(
            {**versions, "version/python": platform.python_version(), "folder": str(self.folder)}
        )

    def _save(self) -> None:
        curves = {
            key: sorted(steps.items()) for key, steps in self.history.items() if len(steps) > 1
        }
        write_json(self.folder / HISTORY_FILE, {"format": HISTORY_FORMAT, "metrics": curves})
        (self.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        save_result(self.result)  # last, as it is what marks the folder as finished

    def _artifacts(self) -> list[Path]:
        """Hidden files stay on this machine, and child runs upload their own folders."""
        paths = [path for path in sorted(self.folder.iterdir()) if not path.name.startswith(".")]
        return [path for path in paths if path.name not in self.children]

    def _track(self, action: Callable[[str], object]) -> None:
        if self.id and self.is_tracked:
            with self._tolerating_failure():
                action(self.id)

    @contextmanager
    def _tolerating_failure(self) -> Iterator[None]:
        try:
            with uninterrupted():  # a write that is cut short leaves SQLite locked
                yield
        except Exception as error:  # MLflow passes on whatever its database or server raises
            self.is_tracked = False
            cause = str(error).partition("\n")[0][:300]
            warn(
                f"MLflow at {self.store.description} failed ({cause}). "
                f"The run goes on untracked, and its results go to {self.folder}."
            )


def read_identity(folder: Path) -> dict[str, Any]:
    """The `run_id`, `name` and `config` of the run that was begun in a folder."""
    return read_versioned_json(folder / _IDENTITY_FILE, 1)


def has_identity(folder: Path) -> bool:
    return (folder / _IDENTITY_FILE).exists()


@contextmanager
def _only_user_of(folder: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    try:
        lock = FileLock(folder / ".lock").acquire(timeout=0)
    except Timeout:
        raise UstuneError(f"{folder}: another process is still running this run.") from None
    except OSError as error:
        raise UstuneError(f"runs_dir: cannot write in {folder}: {error.strerror}.") from error
    with lock:
        yield


def flatten(config: Mapping[str, Any], prefix: str = "") -> dict[str, object]:
    """Keys as they are typed on the command line, so `tuner` is `ga` and not `tuner.name`."""
    flat: dict[str, object] = {}
    for key, value in config.items():
        if isinstance(value, dict):
            flat |= flatten(value, f"{prefix}{key}.")
        elif isinstance(value, list):
            items = (item.get("name", item) if isinstance(item, dict) else item for item in value)
            flat[prefix + key] = f"[{', '.join(map(str, items))}]"
        else:
            flat[prefix[:-1] if key == "name" and prefix else prefix + key] = value
    return flat
