"""Following a `runs_dir` that was moved or copied, through MLflow's own SQL tables.

MLflow does not promise these, so `pyproject.toml` has an upper bound on its version. Before raising
that, run `tests/runs`.
"""

import sqlite3
from contextlib import closing
from pathlib import Path

from ustune.base.terminal import warn

_OUR_LOCATIONS = """
    SELECT artifact_location FROM experiments JOIN runs USING (experiment_id)
        JOIN tags USING (run_uuid) WHERE key = 'version/ustune'
    UNION SELECT artifact_location FROM experiments
        JOIN experiment_tags USING (experiment_id) WHERE key LIKE '%.ustune'
"""
"""Other programs may share the database, so only experiments with our tags count."""
_MOVE_RUNS = """
    UPDATE runs SET artifact_uri = :new || substr(artifact_uri, length(:old) + 1)
    WHERE substr(artifact_uri, 1, length(:old) + 1) = :old || '/'
"""
_MOVE_EXPERIMENTS = "UPDATE experiments SET artifact_location = :new WHERE artifact_location = :old"


def relocate_artifacts(database: Path, artifacts: Path) -> None:
    """Point a SQLite store that was moved or copied at the artifacts folder beside it.

    MLflow stores the absolute location of each run's files, and has no call that changes it. If its
    tables are not as expected, this warns and leaves the database as it was.
    """
    new = artifacts.as_uri()
    try:
        with closing(sqlite3.connect(database, timeout=60)) as connection, connection:
            for (old,) in connection.execute(_OUR_LOCATIONS).fetchall():
                if old and old != new and old.startswith("file:") and old.endswith("/artifacts"):
                    connection.execute(_MOVE_RUNS, {"old": old, "new": new})
                    connection.execute(_MOVE_EXPERIMENTS, {"old": old, "new": new})
    except sqlite3.Error as error:
        warn(
            f"MLflow's tables in {database} are not as expected ({error}). If runs_dir was moved "
            "or copied, MLflow still keeps its files in the old place: name runs by their folders."
        )
