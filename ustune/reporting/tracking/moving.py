"""A `runs_dir` that was moved or copied: what it stored still names the old place."""

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

_ARTIFACTS = "/artifacts"


def follow_move(database: Path, artifacts: Path) -> None:
    """Point the store at the artifacts beside it. MLflow has no call that changes their place."""
    here = artifacts.as_uri()
    with closing(sqlite3.connect(database, timeout=60)) as store, store:
        for (there,) in store.execute(
            "SELECT DISTINCT artifact_location FROM experiments JOIN runs USING (experiment_id) "
            "JOIN tags USING (run_uuid) WHERE key = 'version/ustune' AND artifact_location != ? "
            "UNION SELECT artifact_location FROM experiments JOIN experiment_tags "
            "USING (experiment_id) WHERE key LIKE '%.ustune' AND artifact_location != ?",
            (here, here),
        ).fetchall():
            if there.startswith("file:") and there.endswith(_ARTIFACTS):
                store.execute(
                    "UPDATE runs SET artifact_uri = ? || substr(artifact_uri, ?) "
                    "WHERE substr(artifact_uri, 1, ?) = ?",
                    (here, len(there) + 1, len(there) + 1, f"{there}/"),
                )
                store.execute(
                    "UPDATE experiments SET artifact_location = ? WHERE artifact_location = ?",
                    (here, there),
                )


def as_moved(config: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """A stored config, with its paths into `runs_dir` following the run that is now in `folder`."""
    old = Path(config.get("runs_dir", folder))
    new = next((each for each in folder.absolute().parents if is_runs_dir(each)), old)
    if old in folder.parents:
        return dict(config)

    def moved(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: moved(each) for key, each in value.items()}
        if isinstance(value, list):
            return list(map(moved, value))
        if isinstance(value, str) and Path(value).is_relative_to(old):
            path = new / Path(value).relative_to(old)
            return str(path) if path.exists() else value
        return value

    return dict(moved(dict(config)))


def is_runs_dir(folder: Path) -> bool:
    return (folder / ".mlflow.lock").exists() or (folder / "mlflow.db").exists()
