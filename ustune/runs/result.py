"""What a finished run found, and the file `result.json` that stores it in the run's folder."""

import re
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json

FILE, FORMAT = "result.json", 1
HISTORY_FILE, HISTORY_FORMAT = "history.json", 1
_KEY_LENGTH = 250


@dataclass(frozen=True)
class Result:
    """A result holds the weights and metrics of a finished run, and says where its files are.

    `ustune.run` and `ustune.load_result` return one. In a notebook it shows its audio, tables and
    plots.

    Examples:
        Given the `result` of a tuning run:

        >>> result.task
        'tune'
        >>> round(sum(result.weights["all"].values()), 6)
        1.0
        >>> result.metrics["heldout/vs_untuned"] < 1  # better than equal weights
        True
        >>> generation, fitness = result.curves["fitness/best"][-1]
        >>> fitness == result.metrics["fitness/best"]
        True
        >>> (result.folder / "weights.csv").exists()
        True
    """

    task: str
    """The name of the task that was performed, such as `tune`."""
    run_id: str | None
    """The run's id in MLflow, or None if it could not be tracked."""
    name: str
    weights: dict[str, dict[str, float]]
    """For each group (`all`, a cluster or a unit type), the weight of each sub-cost."""
    metrics: dict[str, float]
    """The last value of each metric."""
    folder: Path
    """Where its files are: `result.json`, plots, audio and tables."""
    config: dict[str, Any] = field(default_factory=dict, repr=False)
    """The resolved config, as nested dicts."""
    tags: dict[str, str] = field(default_factory=dict, repr=False)
    """Facts that are text, such as `command` and `corpus/fingerprint`."""
    children: tuple[str, ...] = field(default=(), repr=False)
    """For a sweep or a study, the subfolders that hold its runs."""

    @property
    def curves(self) -> dict[str, list[tuple[int, float]]]:
        """The (step, value) pairs of each metric that has several, read from the folder."""
        if not (file := self.folder / HISTORY_FILE).exists():
            return {}
        stored = read_versioned_json(file, HISTORY_FORMAT)["metrics"]
        return {key: [(step, value) for step, value in curve] for key, curve in stored.items()}

    def _repr_html_(self) -> str:
        from ustune.reporting.run_page import run_report

        return run_report(self.name, self.folder, self.tags, self.curves).html(is_whole_page=False)


def safe_key(key: str) -> str:
    """Return a key that MLflow accepts, with each refused character as `_` and its hex code.

    MLflow refuses most punctuation, and phone names are full of it: `b@` becomes `b_40`.
    """
    escaped = re.sub(r"[^\w./ -]|(?<![^/])\.", lambda match: f"_{ord(match[0]):x}", key)
    return re.sub("/+", "/", escaped)[:_KEY_LENGTH].strip("/")


def has_result(folder: Path) -> bool:
    return (folder / FILE).exists()


def save_result(result: Result) -> None:
    """Write `result.json`. It leaves out the folder's path, so that the folder can move."""
    kept = {key: value for key, value in vars(result).items() if key != "folder"}
    write_json(result.folder / FILE, {"format": FORMAT, **kept})


def read_result(path: Path) -> Result:
    """Read a `result.json`, or the one in a folder. It needs only `format` and `weights`."""
    file = path / FILE if path.is_dir() else path
    stored = read_versioned_json(file, FORMAT)
    if not isinstance(stored.get("weights"), dict):
        raise UstuneError(f"{file}: not a result, as it has no 'weights'.")
    stored = {"task": "tune", "run_id": None, "name": file.parent.name, "metrics": {}} | stored
    stored |= {"folder": file.parent, "children": tuple(stored.get("children", ()))}
    known = {each.name for each in fields(Result)}
    return Result(**{key: value for key, value in stored.items() if key in known})
