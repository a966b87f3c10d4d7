"""The UI when MLflow's server or front page is not as expected. Its tables are in test_store."""

import os
import shutil
import socket
import subprocess
import sys
from contextlib import suppress
from unittest.mock import patch

import httpx
import pytest
from starlette.testclient import TestClient

from tests.support import wait_for
from ustune.runs.tracking.internals import server_app

pytestmark = pytest.mark.slow

WITH_ANOTHER_SERVER = """
import sys
from ustune.cli.main import main
sys.modules["mlflow.server"] = None  # in this process alone
sys.exit(main(sys.argv[1:]))
"""


@pytest.mark.parametrize(("head", "is_expected"), [("<head>", True), ("<head lang=en>", False)])
def test_only_the_expected_front_page_is_changed(head, is_expected, tmp_path, monkeypatch, capsys):
    (tmp_path / "index.html").write_text(page := f"<html>{head}</head></html>")
    with patch.dict(os.environ):
        monkeypatch.setattr("mlflow.server.app.static_folder", str(tmp_path))
        app = server_app(f"sqlite:///{tmp_path}/mlflow.db", tmp_path, "#/ours")
        client = TestClient(app, "http://127.0.0.1:5000")  # calls the app, with no socket
        served = client.get("/").text
        assert client.get("/health").status_code == 200
    assert "#/ours" in served if is_expected else served == page
    assert ("front page is not as expected" in capsys.readouterr().err) != is_expected


def test_an_unexpected_server_gives_way_to_mlflows_command(empty_store, tmp_path):
    def experiment():
        assert ui.poll() is None
        with suppress(httpx.TransportError):
            return httpx.get(f"{link}api/2.0/mlflow/experiments/get-by-name?experiment_name=ustune")

    home = shutil.copytree(empty_store, tmp_path / "runs")
    arguments = [sys.executable, "-c", WITH_ANOTHER_SERVER, "--ui", "--port=0", f"runs_dir={home}"]
    with (
        open(tmp_path / "log", "w") as log,
        subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=log, text=True) as ui,
    ):
        try:
            link = ui.stdout.readline().partition("#")[0]
            assert wait_for(experiment).json()["experiment"]["name"] == "ustune"
            assert "<title>MLflow" in httpx.get(link, timeout=60).text
        finally:
            ui.terminate()
            ui.communicate(timeout=60)
    assert ui.returncode == 0
    assert "server is not as expected" in (tmp_path / "log").read_text()
    socket.create_server(("127.0.0.1", httpx.URL(link).port)).close()  # no server is left behind
