"""Everything that relies on MLflow's internals: its SQL tables, its server and its front page.

MLflow promises none of these, so `pyproject.toml` has an upper bound on its version. Before raising
that, run `tests/reporting`. Where an internal is not as expected, each function here warns and
falls back, so that runs are still tracked and MLflow's own UI still works.
"""

import json
import os
import sqlite3
import warnings
from contextlib import closing, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from ustune.base.terminal import warn

UNFOLDED = 'itemtype="ustune"'
"""MLflow folds an experiment's description down to one line. Our front page shows all of one that
has a `div` with this attribute, which is among the few that MLflow lets through."""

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


def import_sql_store() -> None:
    """Import early what MLflow would on opening a database. If it has moved, nothing is lost."""
    with suppress(ImportError):
        import_module("mlflow.store.tracking.sqlalchemy_store")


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


def server_app(store_uri: str, artifacts: Path, address: str) -> Any:
    """Return MLflow's UI as an ASGI app, which starts much sooner than `mlflow server` does.

    Args:
        store_uri: The database that the app serves.
        artifacts: The folder of the runs' files.
        address: The URL fragment, from `#` on, that a visit to the bare host should open.

    Returns:
        The app. After a warning, it is the app with its front page unchanged if that page is not as
        expected, and None if the server is not.
    """
    from starlette.responses import HTMLResponse

    try:
        server = import_module("mlflow.server")
        os.environ[server.BACKEND_STORE_URI_ENV_VAR] = store_uri
        os.environ[server.ARTIFACT_ROOT_ENV_VAR] = artifacts.as_uri()
        with warnings.catch_warnings(action="ignore"):  # of MLflow's own use of its libraries
            app = import_module("mlflow.server.fastapi_app").app
    except (ImportError, AttributeError) as error:
        warn(f"MLflow's server is not as expected ({error}). Starting `mlflow server` instead.")
        return None
    try:
        page = Path(server.app.static_folder, "index.html").read_text(encoding="utf-8")
        before, after = page.split("<head>", 1)
    except (AttributeError, OSError, TypeError, ValueError):
        warn("MLflow's front page is not as expected, so it is left as it is. Use the whole link.")
        return app

    # What follows the # never reaches a server, so only the page can see that it is missing.
    redirect = f"if (location.hash.length < 3) location.hash = {json.dumps(address)};"
    # MLflow's assistant opens by itself on a first visit, and covers the table's columns.
    no_assistant = 'localStorage["mlflow.assistant.fab.autoOpenedOnFirstLoad_v1"] = true;'
    unfold = (
        f"div:has(> [{UNFOLDED}]), div:has(> div > [{UNFOLDED}]) "
        "{ max-height: none !important; -webkit-line-clamp: none !important }"
    )
    head = f"<head><script>{redirect}{no_assistant}</script><style>{unfold}</style>"
    front_page = HTMLResponse(before + head + after)

    async def with_front_page(scope: Any, receive: Any, send: Any) -> None:
        await (front_page if scope.get("path") == "/" else app)(scope, receive, send)

    return with_front_page
