"""The copy in MLflow, when the store is moved, deleted from, or fails."""

import errno
import os
import shutil
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import pytest

import ustune
from tests.support import ROOT, mlflow_client, new_run
from ustune.cli import main as cli
from ustune.runs.folder import read_record
from ustune.runs.result import read_result
from ustune.runs.run import Run, running
from ustune.runs.tracking import relocation
from ustune.runs.tracking.copier import Copier, copying
from ustune.runs.tracking.store import Store

pytestmark = pytest.mark.slow  # MLflow takes seconds to import and to make a database


@pytest.fixture
def home(empty_store, tmp_path, no_pauses):
    return shutil.copytree(empty_store, tmp_path / "runs")


def tracked(home, name):
    run = new_run(home / "outputs" / name, name, seed=3, runs_dir=str(home))
    with copying(run.folder, Store(home)), running(run):
        for step in range(4):
            run.log({"curve": step**2}, step)
    return read_result(run.folder)


def begun(home, steps):
    """Return the folder of a run that has logged so many steps, and was then interrupted."""
    folder = home / "begun"
    run = Run(folder, read_record(folder)) if folder.exists() else new_run(folder, seed=3)
    with suppress(KeyboardInterrupt), running(run):
        for step in range(steps):
            run.log({"curve": step**2}, step)
        if steps < 4:
            raise KeyboardInterrupt
    return folder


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


def test_unexpected_tables_are_left_alone_and_runs_are_tracked(home, monkeypatch, capfd):
    """The store was copied, so the runs' rows are changed before the last statement fails."""
    before = tracked(home, "before")
    copy = shutil.copytree(home, home.with_name("copy"))
    monkeypatch.setattr(relocation, "_MOVE_EXPERIMENTS", "UPDATE renamed SET a = :new + :old")
    assert_whole(copy, tracked(copy, "after").run_id)
    assert "not as expected (no such table: renamed)" in capfd.readouterr().err
    assert mlflow_client(copy).get_run(before.run_id).info.artifact_uri.startswith(home.as_uri())


@pytest.mark.parametrize("error", [OSError(errno.ENOSPC, "Full"), KeyboardInterrupt()])
def test_a_database_that_cannot_be_made_leaves_no_files(error, tmp_path, monkeypatch):
    def fail_halfway(uri):
        for side_file in ("", "-journal", "-wal", "-shm"):
            Path(uri.removeprefix("sqlite:///") + side_file).touch()
        raise error

    monkeypatch.setattr("ustune.runs.tracking.store.import_mlflow", lambda: fail_halfway)
    with pytest.raises(type(error)):
        Store(tmp_path).create_run("x", {}, 0)
    assert {path.name for path in tmp_path.iterdir()} <= {".mlflow.lock"}


def test_what_a_killed_process_left_of_a_database_is_removed(tmp_path):
    (tmp_path / ".killed.partial").touch()
    (tmp_path / ".killed.partial-journal").touch()
    assert_whole(tmp_path, tracked(tmp_path, "x").run_id)
    assert not list(tmp_path.rglob("*.partial*"))


def test_a_resumed_run_removes_its_half_written_files_but_not_a_childs(home):
    folder = tracked(home, "killed").folder
    for place in ("", "plots", "audio/sentence", "child"):
        (folder / place).mkdir(parents=True, exist_ok=True)
        (folder / place / ".killed.partial").touch()
    with running(Run(folder, read_record(folder))):
        pass
    assert list(home.rglob("*.partial")) == [folder / "child" / ".killed.partial"]


def test_more_than_one_batch_is_sent(home):
    with running(run := new_run(home / "big", **{f"key_{n}": n for n in range(150)})):
        for step in range(1100):
            run.log({"curve": step}, step)
    run_id = Copier(Store(home)).copy(run.folder)
    assert len(mlflow_client(home).get_metric_history(run_id, "curve")) == 1100
    assert mlflow_client(home).get_run(run_id).data.params["key_149"] == "149"


def test_a_run_from_mlflow_shows_its_tables_with_their_types_to_many_at_once(home):
    with running(run := new_run(home / "typed")):
        run.table("heldout", [{"Name": "1.10", "Tuned": 1.1}])
    run_id = Copier(Store(home)).copy(run.folder)
    shutil.rmtree(run.folder)
    with ThreadPoolExecutor(4) as threads:
        (html,) = set(
            threads.map(lambda _: ustune.load_result(run_id, home)._repr_html_(), range(4))
        )
    assert ">1.10<" in html
    assert ">1.100<" in html


def test_a_store_with_over_a_thousand_experiments_is_read_whole(home):
    store = Store(home)
    run_id = store.create_run("old", {}, 0)
    columns = "name, lifecycle_stage, creation_time, last_update_time"
    with closing(sqlite3.connect(home / "mlflow.db")) as database, database:
        newer = [(f"other {number}", "active", 2**50, 2**50) for number in range(1001)]
        database.executemany(f"INSERT INTO experiments ({columns}) VALUES (?, ?, ?, ?)", newer)
    assert [run.id for run in store.runs()] == [run_id]


def test_a_condition_on_a_key_that_no_run_has_is_named(home, capsys):
    store = Store(home)
    store.log(store.create_run("one", {}, 0), [], {"tuner": "cma"}, {})
    with pytest.raises(ustune.UstuneError, match=r"no run has 'tunr'\. Did you mean 'tuner'"):
        ustune.list_runs("tunr=cma", runs_dir=home)
    assert ustune.list_runs("kappa>0.5", runs_dir=home).empty
    assert "no run has 'kappa'" in capsys.readouterr().err


def test_a_deleted_experiment_stays_deleted(home, capfd):
    tracked(home, "unwanted")
    client = mlflow_client(home)
    client.delete_experiment(deleted := client.get_experiment_by_name("ustune").experiment_id)
    assert_whole(home, tracked(home, "new").run_id)
    assert client.get_experiment(deleted).lifecycle_stage == "deleted"
    assert "Runs go to 'ustune (2)'" in capfd.readouterr().err
    assert list(ustune.list_runs(runs_dir=home)["name"]) == ["new"]


def test_copies_of_a_run_that_is_resumed_send_each_point_once(home):
    (run_id,) = {Copier(Store(home)).copy(begun(home, steps)) for steps in (2, 2, 3, 4)}
    assert_whole(home, run_id)


def test_what_a_write_that_failed_halfway_held_is_sent_later(home, monkeypatch):
    copier, log = Copier(Store(home)), Store.log
    with monkeypatch.context() as broken:
        broken.setattr(Store, "log", lambda *given: log(*given[:2], given[2][:1], {}, {}) + 1)
        with pytest.raises(TypeError):
            copier.copy(begun(home, 3))
    assert_whole(home, copier.copy(begun(home, 4)))


@pytest.mark.parametrize("call", ["set_status", "log", "create_run"])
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
