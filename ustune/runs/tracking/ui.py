"""`python -m ustune --ui`: MLflow's web UI on localhost, and a link to its table of runs."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress

from ustune.base.errors import UstuneError
from ustune.base.programs import tail
from ustune.base.terminal import say
from ustune.runs.tracking.overview import refresh_overview
from ustune.runs.tracking.store import Store
from ustune.runs.tracking.views import view_address

_HOST = "127.0.0.1"


def show_runs(store: Store, port: int) -> None:
    """Print the link, and serve until interrupted. Port 0 takes any free port.

    Where a tracking server has the runs, only print the link to it.
    """
    with store.explaining("--ui"):
        refresh_overview(store)
    address = view_address(store.experiment_id)
    if store.is_served:
        say(f"{store.description.rstrip('/')}/{address}")
        return
    try:
        with socket.create_server((_HOST, port)) as probe:
            port = probe.getsockname()[1]
    except (OSError, OverflowError) as error:
        raise UstuneError(f"--port: cannot listen on {port}: {error}. Choose another.") from error
    # In the environment, other users of the machine cannot read a password in the URI.
    environment = os.environ | {"MLFLOW_BACKEND_STORE_URI": store.uri}
    options = ["-w1", f"--host={_HOST}", f"--port={port}"]
    command = [sys.executable, "-m", "mlflow", "server", *options]
    with (
        tempfile.TemporaryFile() as log,
        subprocess.Popen(command, stdout=log, stderr=log, env=environment) as server,
        suppress(KeyboardInterrupt),
    ):
        try:
            while server.poll() is None and not _answers(port):
                time.sleep(0.1)
            say(f"http://{_HOST}:{port}/{address}")
            if server.wait():
                raise UstuneError(f"--ui: `mlflow server` failed:\n{tail(log)}")
        finally:
            server.terminate()


def _answers(port: int) -> bool:
    with socket.socket() as probe:
        return not probe.connect_ex((_HOST, port))
