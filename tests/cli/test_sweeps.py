import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import httpx
import pytest
from mlflow import MlflowClient

import ustune
from tests.support import ROOT, command, mlflow_client, wait_for
from ustune.cli import jobs
from ustune.cli.composition import Composer
from ustune.cli.plan import plan_sweep

FAULTY = """
from ustune.extend import Tuner

class Faulty(Tuner):
    def tune(self, problem):
        raise RuntimeError("out of luck")
"""

pytestmark = [pytest.mark.slow, pytest.mark.long]


def children(client):
    runs = client.search_runs([client.get_experiment_by_name("ustune").experiment_id])
    (parent,) = [run for run in runs if "mlflow.parentRunId" not in run.data.tags]
    return [run for run in runs if run.data.tags.get("mlflow.parentRunId") == parent.info.run_id]


@pytest.mark.slow
def test_a_parallel_sweep_on_an_empty_runs_dir_outlives_a_failing_job(small, tmp_path):
    (tmp_path / "conf" / "tuner").mkdir(parents=True)
    (tmp_path / "conf" / "faulty.py").write_text(FAULTY)
    (tmp_path / "conf" / "tuner" / "faulty.yaml").write_text("_target_: faulty.Faulty")
    swept = ["tuner=faulty,mlr,equal", "normalization=sigmoid,minmax", "hydra/launcher=joblib"]
    done = command("-m", "-cd", "conf", *small, *swept, "runs_dir=runs", cwd=tmp_path)

    assert done.returncode == 1
    assert "2 of 6 jobs failed" in done.stderr
    assert re.search(r"normalization=sigmoid tuner=equal +1 +1\.000", done.stdout)
    assert done.stderr.count("RuntimeError: out of luck") == 1
    assert "held-out sentences of" not in done.stdout
    (folder,) = tmp_path.glob("runs/sweeps/*/*")
    assert "out of luck" in (folder / "1" / "job.log").read_text()
    assert "Weights" in (folder / "2" / "job.log").read_text()
    assert "These jobs failed" in (folder / "report.html").read_text()
    statuses = sorted(run.info.status for run in children(mlflow_client(tmp_path / "runs")))
    assert statuses == ["FAILED"] * 2 + ["FINISHED"] * 4
    compared = ustune.run("task=compare", f"runs_dir={tmp_path}/runs")
    assert len((compared.folder / "measures.csv").read_text().splitlines()) == 1 + 4 + 1


def test_a_long_list_of_values_is_not_taken_for_a_file_name():
    composer, seeds = Composer(), ",".join(map(str, range(100)))
    plan = plan_sweep(composer, [f"seed={seeds}"])
    assert (len(plan.jobs), plan.swept) == (100, ["seed"])
    assert composer.compose(plan.jobs[-1].overrides).config.seed == 99


@pytest.mark.parametrize(
    ("n_jobs", "count", "threads"), [(-1, 20, 1), (-1, 2, 4), (4, 20, 2), (99, 99, 1)]
)
def test_local_jobs_share_the_cores(n_jobs, count, threads, monkeypatch):
    monkeypatch.setattr(jobs, "available_cores", lambda: 8)
    composed = Composer().compose(["hydra/launcher=joblib", f"hydra.launcher.n_jobs={n_jobs}"])
    pending = jobs.Jobs(None, None, None, None, [None] * count, False, set())
    pending._share_machine(composed.hydra, composed.config)
    assert pending.threads == threads


@pytest.fixture
def server(tmp_path):
    with closing(socket.create_server(("127.0.0.1", 0))) as probe:
        port = probe.getsockname()[1]
    uri = f"http://127.0.0.1:{port}"
    arguments = [
        "server",
        "--port",
        str(port),
        "--workers",
        "1",
        "--backend-store-uri",
        "sqlite:///server.db",
    ]
    environment = os.environ | {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
    process = subprocess.Popen(
        [sys.executable, "-m", "mlflow", *arguments],
        cwd=tmp_path,
        env=environment,
        start_new_session=True,
    )

    def is_up():
        try:
            return httpx.get(f"{uri}/health").is_success
        except httpx.TransportError:
            return False

    try:
        wait_for(is_up)
        yield uri
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.mark.slow
def test_submitit_jobs_report_to_a_server(small, server, tmp_path, monkeypatch):
    monkeypatch.setenv("MLFLOW_TRACKING_URI", server)
    done = command(
        "-m",
        *small,
        "tuner=mlr,equal",
        "hydra/launcher=submitit_local",
        "run_name=all",
        cwd=tmp_path,
    )
    assert done.returncode == 0, done.stderr
    (logs,) = re.findall(r"Logs: .* below (.*)", done.stdout)
    assert all("Weights" in Path(logs, job, "job.log").read_text() for job in "01")
    runs = children(MlflowClient(server))
    assert [run.info.status for run in runs] == ["FINISHED"] * 2

    parent = runs[0].data.tags["mlflow.parentRunId"]
    elsewhere = ustune.run("task=compare", f"task.runs={parent}", f"runs_dir={tmp_path}/other")
    assert "tuner=mlr" in (elsewhere.folder / "report.html").read_text()


@pytest.mark.slow
def test_the_manuals_example_of_your_own_components(small, tmp_path):
    manual = (ROOT / "docs" / "extending.md").read_text()
    for name, content in re.findall(r"`(my_conf/[\w./]+)`:\n\n```\w+\n(.*?)```", manual, re.DOTALL):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    arguments = re.search(r"python -m ustune (--config-dir my_conf tuner=hill.*)", manual)[
        1
    ].split()
    done = command(*arguments, *small, "tuner.steps=3", "hydra.run.dir=out", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    result = json.loads((tmp_path / "out" / "result.json").read_text())
    assert "Voi.T" in result["weights"]["all"]
    assert result["config"]["tuner"]["_target_"] == "my_parts.HillClimbing"
    shutil.rmtree(tmp_path / "my_conf")
    assert ustune.load_result(tmp_path / "out").weights == result["weights"]
