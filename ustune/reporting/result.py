"""`result.json`: what a run found."""

from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.reporting.run_page import run_report

FORMAT = 1
FILE = "result.json"
HISTORY_FILE, HISTORY_FORMAT = "history.json", 1


@dataclass(frozen=True)
class Result:
    """A finished run."""

    task: str
    run_id: str | None
    """Its id in MLflow, or None if it could not be tracked."""
    name: str
    weights: dict[str, dict[str, float]]
    """For each group (`all`, a cluster or a unit type), the weight of each sub-cost."""
    metrics: dict[str, float]
    """The last value of each metric."""
    folder: Path
    """Where its files are: `result.json`, plots, audio and tables."""
    config: dict[str, Any] = field(default_factory=dict, repr=False)
    tags: dict[str, str] = field(default_factory=dict, repr=False)
    children: tuple[str, ...] = field(default=(), repr=False)
    """For a sweep or a study, the subfolders that hold its runs."""

    @property
    def curves(self) -> dict[str, list[tuple[int, float]]]:
        """The steps and values of each metric that has several."""
        if not (file := self.folder / HISTORY_FILE).exists():
            return {}
        stored = read_versioned_json(file, HISTORY_FORMAT)["metrics"]
        return {key: [(step, value) for step, value in curve] for key, curve in stored.items()}

    def _repr_html_(self) -> str:
        report = run_report(self.name, self.folder, self.tags.get("corpus/speech", ""))
        return report.html(is_whole_page=False)


def save_result(result: Result) -> None:
    kept = {key: value for key, value in vars(result).items() if key != "folder"}
    write_json(result.folder / FILE, {"format": FORMAT, **kept})


def read_result(path: Path) -> Result:
    """Read a `result.json`, or the one in a folder."""
    file = path / FILE if path.is_dir() else path
    stored = read_versioned_json(file, FORMAT)
    if not isinstance(stored.get("weights"), dict):
        raise UstuneError(f"{file}: not a result, as it has no 'weights'.")
    stored = {"task": "tune", "run_id": None, "name": file.parent.name, "metrics": {}} | stored
    stored |= {"folder": file.parent, "children": tuple(stored.get("children", ()))}
    return Result(
        **{each.name: stored[each.name] for each in fields(Result) if each.name in stored}
    )
