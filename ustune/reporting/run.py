"""A run: a folder of results first, and a copy of it in MLflow second."""

import math
import platform
import shlex
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml

from ustune import __version__
from ustune.base.arrays import Row
from ustune.base.checkpoint import Checkpoint
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_atomically, write_csv, write_json
from ustune.base.monitor import Monitor
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.audio import Waveform
from ustune.reporting.figures import Figure, png
from ustune.reporting.page import Report, with_plain_numbers
from ustune.reporting.result import FILE as RESULT_FILE
from ustune.reporting.result import HISTORY_FILE, HISTORY_FORMAT, Result, save_result
from ustune.reporting.tracking.mirror import Mirror, uploadable
from ustune.reporting.tracking.note import NOTE_TAG, note_on
from ustune.reporting.tracking.store import PARENT_TAG, Point, Store, safe_key

_IDENTITY_FILE, _CHECKPOINT_FILE = ".run.json", ".checkpoint"
_FLUSH_SECONDS = 3.0
_LIBRARIES = ("numpy", "numba", "scipy", "scikit-learn", "deap", "mlflow", "hydra-core")


class Run(Monitor):
    """Collects what a task finds. If MLflow fails, the run goes on and its folder is complete."""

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
        self._stored_id: str | None = None
        self._sent_at = time.monotonic()

    @property
    def id(self) -> str | None:
        return self._mirror.id

    @property
    def is_tracked(self) -> bool:
        return self._mirror.is_whole

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        now = round(time.time() * 1000)
        for key, value in metrics.items():
            if math.isfinite(value) and self.history[key := safe_key(key)].get(step) != value:
                self.history[key][step] = float(value)
                self._mirror.points.append(Point(key, float(value), now, step))
        if time.monotonic() - self._sent_at > _FLUSH_SECONDS:
            self.flush()

    def report(self, finding: object, label: str = "") -> None:
        self.findings.append((label, finding))

    def tag(self, tags: Mapping[str, str]) -> None:
        self._tags |= tags
        self._mirror.tags |= tags
        self.flush()

    def table(self, name: str, rows: Sequence[Row], title: str | None = None) -> None:
        """With a title, it is shown in the terminal too."""
        write_csv(self.folder / f"{name}.csv", map(with_plain_numbers, rows))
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
        self._mirror.send()
        self._sent_at = time.monotonic()
        if self.id != self._stored_id:
            self._store_identity()

    @cached_property
    def checkpoint(self) -> Checkpoint:
        if not self.is_resumed:  # one that another run left in this folder is not ours
            (self.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        return Checkpoint(self.folder / _CHECKPOINT_FILE, self._tags["corpus/fingerprint"])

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
            self._mirror.end(status, uploadable(self.folder, self.children))
            if status == "FINISHED" and self.id != self._stored_id:  # MLflow is back only now
                save_result(self.result)
                self._mirror.end(status, [self.folder / RESULT_FILE])
            if not self.is_tracked:
                warn(
                    f"The run is not whole in MLflow, but its folder is. To send it later:\n"
                    f"  python -m ustune --upload {shlex.quote(str(self.folder))}"
                )

    def _open(self, parent_id: str | None) -> None:
        if self.is_resumed:
            self._mirror.id = read_identity(self.folder)["run_id"]
        self._store_identity()
        self._mirror.tags |= {PARENT_TAG: parent_id} if parent_id else {}
        versions = {f"version/{library}": metadata.version(library) for library in _LIBRARIES}
        versions |= {"version/ustune": __version__, "version/python": platform.python_version()}
        self.tag({**self._tags, **versions, "folder": str(self.folder)})

    def _store_identity(self) -> None:
        identity = {"run_id": self.id, "name": self.name, "config": self.config}
        command = self._tags.get("command", "")
        write_json(self.folder / _IDENTITY_FILE, {"format": 1, **identity, "command": command})
        self._stored_id = self.id

    def _save(self) -> None:
        curves = {
            key: sorted(steps.items()) for key, steps in self.history.items() if len(steps) > 1
        }
        write_json(self.folder / HISTORY_FILE, {"format": HISTORY_FORMAT, "metrics": curves})
        (self.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        self.tag({NOTE_TAG: note_on(self.result)})
        save_result(self.result)  # last, as it is what marks the folder as finished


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
