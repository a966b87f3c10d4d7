"""A run in progress, through which a task writes its metrics, tables, plots and audio.

A run is one execution of a task, such as tuning. All that it finds goes to its folder, and it
knows nothing of MLflow, which gets a copy of that folder (see `tracking/copier.py`).
"""

import math
import platform
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cache, partial
from importlib import metadata
from pathlib import Path
from typing import Any, Protocol

import yaml

from ustune import __version__
from ustune.base.arrays import Row
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically, write_json
from ustune.base.parallel import available_cores, release_threads
from ustune.base.redaction import redacted
from ustune.base.terminal import say, show_table
from ustune.base.workers import process_map
from ustune.corpus.audio import Waveform
from ustune.runs.folder import CHECKPOINT_FILE, CONFIG_FILE, Record, lock
from ustune.runs.pictures import Figure, for_print, png
from ustune.runs.result import (
    FILE,
    HISTORY_FILE,
    HISTORY_FORMAT,
    Result,
    has_result,
    safe_key,
    save_result,
)
from ustune.runs.tables import as_latex, write_table

_SAVE_SECONDS, _SAVE_SHARE = 3.0, 0.02
"""The record is saved at most this often, and in at most this share of the time."""
_PLACES = ("", "audio/**/", "plots/**/", "tables/**/")
_LIBRARIES = ("numpy", "numba", "scipy", "scikit-learn", "deap", "mlflow", "hydra-core")


class Page(Protocol):
    def html(self) -> str: ...


class Run:
    """A run collects what a task finds, in its folder.

    Args:
        record: A new one, or that of the run which is to be continued.

    Attributes:
        config: The resolved config as nested dicts, without its secrets.
        weights: For each group of unit types, the tuned weight of each sub-cost. Set by the task.
        history: For each metric, its value at each step.
        is_for_paper: Whether plots are also PDF and SVG, and tables LaTeX. Set by the task.
    """

    def __init__(self, folder: Path, record: Record) -> None:
        self.folder, self.record = folder, record
        self.name, self.config = record.name, redacted(record.config)
        self.weights: dict[str, dict[str, float]] = {}
        self.history: dict[str, dict[int, float]] = defaultdict(dict)
        self.is_for_paper = False
        self._undrawn: dict[str, Callable[[], Figure]] = {}
        self._save_at = math.inf
        # A run that was killed outright may not have listed all that it wrote.
        is_listed = has_result(folder) or record.status != "RUNNING"
        found = (x for place in _PLACES if is_listed for x in folder.glob(f"{place}*"))
        self._foreign = {*found} - {folder / name for name in [*record.files, FILE, HISTORY_FILE]}

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        """Record metrics at a step, such as a generation. NaN and infinity are left out."""
        for name, value in metrics.items():
            if math.isfinite(value):
                self.history[safe_key(name)][step] = float(value)
        if time.monotonic() > self._save_at:
            self.save()

    def tag(self, tags: Mapping[str, str]) -> None:
        """Record facts that are text, such as the corpus's fingerprint."""
        self.record.tags |= tags

    def file(self, name: str) -> Path:
        """Return the path of a file that the run writes, which makes it one of the run's own."""
        if self.folder / name in self._foreign:
            raise UstuneError(f"{self.folder / name} is in the way, and not this run's. Move it.")
        self.record.files.append(name)
        return self.folder / name

    def table(self, name: str, rows: Sequence[Row], title: str | None = None) -> None:
        """Write `NAME.csv`, without any sounds. With a title, even an empty one, print it too."""
        rows = [{k: x for k, x in row.items() if not isinstance(x, Waveform)} for row in rows]
        write_table(self.file, name, rows)
        if self.is_for_paper:
            write_atomically(self.file(f"tables/{name}.tex"), as_latex(rows))
        if title is not None:
            show_table(rows, title)

    def figure(self, name: str, plot: Callable[..., Figure], *arguments: Any) -> None:
        """Have a plot drawn, as `plots/NAME.png`, before the report or at the run's end."""
        if self.record.is_illustrated:
            self._undrawn[name] = partial(plot, *arguments)

    def draw(self) -> None:
        """Draw the plots that are due. For a paper they take long enough to share out the cores."""
        plots, self._undrawn = self._undrawn, {}
        kinds = ("pdf", "svg") if self.is_for_paper else ()

        def rendered(name: str) -> dict[str, bytes]:
            figure = plots[name]()
            return {"png": png(figure), **{kind: for_print(figure, kind) for kind in kinds}}

        workers = min(available_cores(), len(plots)) if kinds and release_threads() else 0
        with process_map(rendered, plots, workers) as images:
            for name, by_kind in zip(plots, images, strict=True):
                for kind, content in by_kind.items():
                    write_atomically(self.file(f"plots/{name}.{kind}"), content)

    def audio(self, name: str, sound: Waveform) -> None:
        write_atomically(self.file(f"audio/{name}.wav"), sound.encoded())

    def page(self, report: Page) -> None:
        """Write `report.html`, and print its path."""
        self.draw()
        write_atomically(file := self.file("report.html"), report.html())
        say(f"Report:  {file}")

    @property
    def result(self) -> Result:
        """What has been recorded so far."""
        metrics = {key: steps[max(steps)] for key, steps in self.history.items() if steps}
        found = self.config["task"]["name"], self.record.run_id, self.name, self.weights, metrics
        return Result(*found, self.folder, self.config, self.record.tags, (*self.record.children,))

    def save(self) -> None:
        """Bring the record in the folder up to date. A disk that fails here stops nothing."""
        started = time.monotonic()
        self.record.curves = {key: sorted(each.items()) for key, each in self.history.items()}
        self.record.files = list(dict.fromkeys(self.record.files))
        with suppress(UstuneError):
            self.record.save(self.folder)
        self._save_at = started + max(_SAVE_SECONDS, (time.monotonic() - started) / _SAVE_SHARE)


@contextmanager
def running(run: Run) -> Iterator[None]:
    """Lock the run's folder for the block, and then end the run as finished, KILLED or FAILED."""
    folder, record = run.folder, run.record
    with lock(folder):
        record.status, record.children = "RUNNING", []
        record.tags = {"folder": str(folder), **_versions()}
        run.tag({"command": redacted(record.command)} if record.command else {})
        _remove_leftovers(folder)
        config_file = run.file(CONFIG_FILE)
        run.save()
        try:
            config = yaml.safe_dump(run.config, sort_keys=False, allow_unicode=True)
            write_atomically(config_file, config)
            yield
            run.draw()
            _finish(run)
        except BaseException as error:
            record.status = "FAILED" if isinstance(error, Exception) else "KILLED"
            run.tag({"error": redacted(str(error))[:1000]} if str(error) else {})
            run.save()
            raise


def _finish(run: Run) -> None:
    curves = {key: sorted(each.items()) for key, each in run.history.items() if len(each) > 1}
    write_json(run.file(HISTORY_FILE), {"format": HISTORY_FORMAT, "metrics": curves})
    run.file(FILE)
    run.record.curves = {}
    run.record.save(run.folder)
    save_result(run.result)  # last, as it is what marks the folder as finished
    (run.folder / CHECKPOINT_FILE).unlink(missing_ok=True)


def _remove_leftovers(folder: Path) -> None:
    """Remove the half-written files of a killed process, and the result of a sweep that goes on."""
    (folder / FILE).unlink(missing_ok=True)
    for place in _PLACES:
        for leftover in folder.glob(f"{place}.*.partial"):
            leftover.unlink(missing_ok=True)


@cache
def _versions() -> dict[str, str]:
    versions = {library: metadata.version(library) for library in _LIBRARIES}
    versions |= {"ustune": __version__, "python": platform.python_version()}
    return {f"version/{name}": version for name, version in versions.items()}
