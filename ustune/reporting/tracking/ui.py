"""`--ui`: MLflow's own pages, in this one process, opening on the table of runs."""

import json
import os
import socket
from collections import Counter
from contextlib import suppress
from importlib import import_module
from itertools import islice
from pathlib import Path

import uvicorn
from starlette.responses import HTMLResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from ustune.base.errors import UstuneError
from ustune.base.terminal import say
from ustune.reporting.tracking.store import Store
from ustune.reporting.tracking.view import view_address, view_tags

_RUNS_WITH_WEIGHTS = 50


def show_runs(store: Store, port: int) -> None:
    """Serve until interrupted. Where a server already has the runs, only print the link."""
    try:
        metrics = (key for run in islice(store.runs(), _RUNS_WITH_WEIGHTS) for key in run.metrics)
        weights = Counter(key for key in metrics if key.startswith("weight/"))
        store.tag_experiment(view_tags([key for key, _ in weights.most_common()]))
    except Exception as error:  # MLflow passes on whatever its database or server raises
        raise UstuneError(f"--ui: cannot open MLflow at {store.description}: {error}") from error
    address = view_address(store.experiment_id)
    if store.is_served:
        say(f"{store.description.rstrip('/')}/{address}")
        return
    try:
        listening = socket.create_server(("127.0.0.1", port))
    except (OSError, OverflowError) as error:
        raise UstuneError(f"--port: cannot listen on {port}: {error}. Choose another.") from error
    config = uvicorn.Config(_opening_on(address, store), log_level="error", ws="none")
    say(f"http://127.0.0.1:{listening.getsockname()[1]}/{address}")
    with listening, suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listening])


def _opening_on(address: str, store: Store) -> ASGIApp:
    server = import_module("mlflow.server")

    os.environ[server.BACKEND_STORE_URI_ENV_VAR] = store.uri
    os.environ[server.ARTIFACT_ROOT_ENV_VAR] = store.artifacts.as_uri()
    from mlflow.server.fastapi_app import app

    # What follows the # never reaches a server, so only the page can see that it is missing.
    script = f"if (location.hash.length < 3) location.hash = {json.dumps(address)};"
    script += (
        'localStorage["mlflow.assistant.fab.autoOpenedOnFirstLoad_v1"] = true;'  # it hides columns
    )
    index = Path(str(server.app.static_folder), "index.html").read_text(encoding="utf-8")
    front = HTMLResponse(index.replace("<head>", f"<head><script>{script}</script>", 1))

    async def opening(scope: Scope, receive: Receive, send: Send) -> None:
        await (front if scope.get("path") == "/" else app)(scope, receive, send)

    return opening
