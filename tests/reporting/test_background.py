"""The process that makes a command's calls to MLflow."""

import multiprocessing
import os
import signal
import subprocess
import sys

import pytest

from tests.support import mlflow_client, wait_for
from ustune.base.errors import UstuneError
from ustune.base.terminal import warn
from ustune.runs.tracking import background

INTERRUPTED_AT_ONCE = """
import sys
from contextlib import suppress
from pathlib import Path
from ustune.runs.run import Run
from ustune.runs.tracking.store import Store, in_background

with in_background():
    store = Store(Path(sys.argv[1]), "background")
    for is_resumed in (False, True):
        run = Run(store, Path(sys.argv[2]), "one", {"task": {"name": "tune"}})
        run.is_resumed = is_resumed
        with suppress(KeyboardInterrupt), run.active():
            if not is_resumed:
                raise KeyboardInterrupt
            run.log({"score": 2})
    assert [each.id for each in store.runs()] == [run.id]
assert "mlflow" not in sys.modules
"""


class LibraryError(Exception):
    pass


def warn_and_raise(error):
    warn("careful")
    raise error("it broke")


def kill(process):
    os.kill(process, signal.SIGKILL)


@pytest.fixture
def process():
    with background.running(lambda: None):
        yield (found := background.call(os.getpid))
    assert not background.is_running()
    assert not os.path.exists(f"/proc/{found}")


@pytest.mark.parametrize(
    ("raised", "seen"), [(UstuneError, UstuneError), (LibraryError, RuntimeError)]
)
def test_warnings_and_errors_reach_the_caller(raised, seen, process, capsys):
    with pytest.raises(seen, match="it broke"):
        background.call(warn_and_raise, raised)
    assert capsys.readouterr().err == "Warning: careful\n"


def test_it_outlives_interrupts_and_a_caller_that_is_killed_during_a_call(process):
    os.kill(process, signal.SIGINT)
    os.kill(process, signal.SIGTERM)
    context = multiprocessing.get_context("fork")
    (caller := context.Process(target=lambda: background.call(kill, os.getpid()))).start()
    wait_for(lambda: caller.exitcode == -signal.SIGKILL)
    assert background.call(os.getpid) == process != os.getpid()


def test_when_it_dies_the_caller_is_left_to_do_the_work(process):
    with pytest.raises(ConnectionError):
        background.call(kill, process)
    assert not background.is_running()


@pytest.mark.slow
def test_a_run_that_is_interrupted_at_once_is_tracked_once_without_the_import(runs_dir, tmp_path):
    subprocess.run([sys.executable, "-c", INTERRUPTED_AT_ONCE, runs_dir, tmp_path], check=True)
    client = mlflow_client(runs_dir)
    (run,) = client.search_runs([client.get_experiment_by_name("background").experiment_id])
    assert (run.info.status, run.data.metrics) == ("FINISHED", {"score": 2})
