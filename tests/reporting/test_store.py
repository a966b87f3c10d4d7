"""The MLflow store when it is moved, deleted from, or fails."""

import os
import shutil
import subprocess
import sys

import pytest

import ustune
from tests.support import ROOT, mlflow_client
from ustune.cli import main as cli
from ustune.reporting.run import Run
from ustune.reporting.tracking import mirror
from ustune.reporting.tracking.store import Store

CONFIG = {"task": {"name": "tune"}, "seed": 3}


@pytest.fixture(scope="module")
def empty_store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("empty")
    assert Store(folder).experiment_id
    return folder


@pytest.fixture
def home(empty_store, tmp_path, monkeypatch):
    monkeypatch.setattr(mirror, "_RETRY_SECONDS", 0)
    monkeypatch.setattr(mirror, "_LAST_PAUSES", (0,))
    return shutil.copytree(empty_store, tmp_path / "runs")


def tracked(home, name, between=lambda step: None):
    run = Run(Store(home), home / "outputs" / name, name, CONFIG | {"runs_dir": str(home)})
    with run.active():
        for step in range(4):
            between(step)
            run.log({"curve": step**2}, step)
            run.flush()
    return run.result


def assert_whole(home, run_id):
    client = mlflow_client(home)
    stored = client.get_run(run_id)
    assert (stored.info.status, stored.data.params["seed"]) == ("FINISHED", "3")
    assert sorted(each.value for each in client.get_metric_history(run_id, "curve")) == [0, 1, 4, 9]
    assert ustune.load_result(run_id, home).run_id == run_id


@pytest.mark.parametrize("carry", [shutil.move, shutil.copytree])
def test_a_moved_or_copied_store_keeps_to_its_new_place(carry, home, tmp_path):
    tracked(home, "before")
    carry(home, new := tmp_path / "à 50%")
    left = sorted(home.rglob("*"))
    tracked(new, "after")
    assert sorted(home.rglob("*")) == left
    shutil.rmtree(home, ignore_errors=True)
    for name in ("before", "after"):
        assert ustune.load_result(name, new).metrics == {"curve": 9}


def test_a_deleted_experiment_stays_deleted(home, capsys):
    tracked(home, "unwanted")
    client = mlflow_client(home)
    client.delete_experiment(deleted := client.get_experiment_by_name("ustune").experiment_id)
    assert_whole(home, tracked(home, "new").run_id)
    assert client.get_experiment(deleted).lifecycle_stage == "deleted"
    assert "Runs go to 'ustune (2)'" in capsys.readouterr().err
    assert list(ustune.list_runs(runs_dir=home)["name"]) == ["new"]


@pytest.mark.parametrize("call", ["log", "create_run"])
def test_what_a_failed_write_held_is_sent_later(call, home, monkeypatch):
    working = getattr(Store, call)
    monkeypatch.setattr(Store, call, None)
    result = tracked(
        home, "x", lambda step: step == 2 and monkeypatch.setattr(Store, call, working)
    )
    assert_whole(home, result.run_id)


@pytest.mark.parametrize("call", ["upload", "log", "create_run"])
def test_a_finished_folder_is_uploaded_later_and_only_once(call, home, monkeypatch, capsys):
    with monkeypatch.context() as broken:
        broken.setattr(Store, call, None)
        folder = tracked(home, "late").folder
    assert f"--upload {folder}" in capsys.readouterr().err
    assert [cli.main(["--upload", str(folder)]) for _ in range(2)] == [0, 0]
    (run_id,) = ustune.list_runs(runs_dir=home)["id"]
    assert_whole(home, run_id)


def test_kernels_compile_where_no_cache_can_be_written(tmp_path):
    (tmp_path / "__pycache__").write_text("")  # root may write anywhere, but not below a file
    (tmp_path / "own.py").write_text(
        "from ustune.base.compiled import kernel\n@kernel\ndef f(x): return x + 1\nprint(f(1))"
    )
    nowhere = str(tmp_path / "__pycache__" / "home")
    homeless = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], nowhere)
    environment = os.environ | homeless | {"PYTHONPATH": str(ROOT)}
    assert subprocess.check_output([sys.executable, tmp_path / "own.py"], env=environment) == b"2\n"
