"""`python -m ustune --ui`: MLflow's web UI on localhost, opening on the table of tuning runs."""

import socket
import subprocess
import sys
from contextlib import suppress

import uvicorn

from ustune.base.errors import UstuneError
from ustune.base.terminal import say
from ustune.runs.tracking.internals import server_app
from ustune.runs.tracking.overview import refresh_overview
from ustune.runs.tracking.store import Store
from ustune.runs.tracking.views import view_address


def show_runs(store: Store, port: int) -> None:
    """Print the link, and serve until interrupted. Port 0 takes any free port.

    Where a tracking server has the runs, only print the link to it.
    """
    try:
        refresh_overview(store)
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
    with listening, suppress(KeyboardInterrupt):
        app = server_app(store.uri, store.artifacts, address)
        port = listening.getsockname()[1]
        say(f"http://127.0.0.1:{port}/{address}")
        if app:
            uvicorn.Server(uvicorn.Config(app, log_level="error", ws="none")).run([listening])
        else:
            listening.close()
            _run_mlflow_server(store, port)


def _run_mlflow_server(store: Store, port: int) -> None:
    """Serve through MLflow's documented command, which needs none of its internals."""
    options = [f"--backend-store-uri={store.uri}", "--host=127.0.0.1", f"--port={port}"]
    with subprocess.Popen([sys.executable, "-m", "mlflow", "server", "-w1", *options]) as server:
        try:
            if server.wait():
                raise UstuneError("--ui: `mlflow server` failed. Its messages are above.")
        finally:
            server.terminate()
