"""A sweep's jobs share what they can, and nothing is lost when they are killed."""

import multiprocessing
import random
import re
import sys
import weakref

import pytest

import ustune
from tests.support import configure, mlflow_client, wait_for
from ustune.cli.main import main
from ustune.engines.base import ResourceCache
from ustune.synthesis.selection import selector as selection
from ustune.tasks.sharing import release_shared, shared_resources

FEW = ["evaluation.tuning_sentences=2", "evaluation.heldout_sentences=2", "tuner.population=8"]
PARTS = """
import os, signal, threading, time
from ustune.tasks.config import Task

class Probe(Task):
    x: float = 0
    def check(self, config): pass
    def perform(self, job):
        if self.x == 9 and not (job.run.folder / "killed").exists():
            (job.run.folder / "killed").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        time.sleep(max(-self.x, 0))
        job.run.log({"fitness/best": (self.x - 0.3) ** 2, "threads": threading.active_count()})
        job.run.log({"process": os.getpid()})
"""

pytestmark = [pytest.mark.slow, pytest.mark.long]


@pytest.fixture
def probe(tmp_path, runs_dir):
    """The arguments for a task that needs no corpus. With `task.x=9` it is killed, once."""
    (tmp_path / "task").mkdir()
    (tmp_path / "probes.py").write_text(PARTS)
    (tmp_path / "task" / "probe.yaml").write_text("_target_: probes.Probe")
    placing = [f"runs_dir={runs_dir}", f"hydra.sweep.dir={tmp_path}/out"]
    return [
        "-m",
        "-cd",
        str(tmp_path),
        "task=probe",
        f"mlflow_experiment={tmp_path.name}",
        *placing,
    ]


def started(*arguments):
    """Run a command line in a fork, which has one thread and need not import anything again."""
    process = multiprocessing.get_context("fork").Process(target=lambda: sys.exit(main(arguments)))
    process.start()
    return process


def status_of(*arguments):
    (process := started(*arguments)).join()
    return process.exitcode


def statuses(runs_dir, experiment):
    client = mlflow_client(runs_dir)
    runs = client.search_runs([client.get_experiment_by_name(experiment).experiment_id])
    return sorted(run.info.status for run in runs)


@pytest.mark.slow
def test_killed_five_times_each_job_equals_the_same_run_alone(run, small, runs_dir, tmp_path):
    alone = [run(*FEW, "tuner.generations=4", f"normalization={n}") for n in ("minmax", "sigmoid")]
    swept = ["tuner.generations=4", "normalization=minmax,sigmoid,minmax"]
    typed = ["-m", *small, *FEW, *swept, "mlflow_experiment=killed", f"hydra.sweep.dir={tmp_path}"]
    rng, resumed = random.Random(0), ["--resume", str(tmp_path)]

    def files():
        return sum(len(list(tmp_path.glob(f"{depth}*.*"))) for depth in ("", "*/"))

    for arguments in (typed, *[resumed] * 4):
        enough, process = files() + rng.randint(3, 10), started(*arguments)
        wait_for(lambda: files() >= enough or not process.is_alive())  # noqa: B023
        process.kill()
        process.join()
    assert status_of(*resumed) == 0
    for number, expected in enumerate([*alone, alone[0]]):
        found = ustune.load_result(tmp_path / str(number))
        assert (found.weights, found.metrics) == (expected.weights, expected.metrics)
    assert statuses(runs_dir, "killed") == ["FINISHED"] * 4


@pytest.mark.slow
def test_a_killed_worker_loses_one_job_and_a_folder_is_never_overwritten(
    probe, runs_dir, tmp_path, capfd
):
    assert status_of(*probe, "task.x=1,9") == 1
    assert "1 of 2 jobs failed" in capfd.readouterr().err
    assert statuses(runs_dir, tmp_path.name) == ["FINISHED", "FINISHED", "KILLED"]
    first = ustune.load_result(tmp_path / "out" / "0")
    assert first.metrics["threads"] == 1  # so that it may fork in turn

    assert main([*probe, "task.x=2,3"]) == 1
    assert "holds other runs" in capfd.readouterr().err
    assert [main([*probe, "task.x=1,9"]) for _ in range(2)] == [0, 0]
    assert "has finished, and is left as it is" in capfd.readouterr().out
    assert ustune.load_result(tmp_path / "out" / "0") == first
    assert statuses(runs_dir, tmp_path.name) == ["FINISHED"] * 3


@pytest.mark.slow
def test_an_interrupt_closes_every_run(probe, runs_dir, tmp_path, capfd):
    process = started(*probe, "task.x=-60")
    identity = tmp_path / "out" / "0" / ".run.json"
    wait_for(identity.exists)
    process.terminate()
    process.join()
    assert (process.exitcode, statuses(runs_dir, tmp_path.name)) == (130, ["KILLED"] * 2)
    assert f"--resume {tmp_path}/out\n" in capfd.readouterr().out


@pytest.mark.slow
def test_with_submitit_a_killed_job_fails_alone(probe, tmp_path, capsys):
    assert main([*probe, "task.x=9,-4", "hydra/launcher=submitit_local"]) == 1
    shown = capsys.readouterr().err
    assert "1 of 2 jobs failed" in shown
    assert "stopped after 60 minutes" in shown
    assert (tmp_path / "out" / "1" / "result.json").exists()


@pytest.mark.slow
def test_optuna_names_the_best_trial_and_repeats_its_trials_when_resumed(probe, tmp_path, capsys):
    search = ["hydra/sweeper=optuna", "hydra.sweeper.n_trials=3", "task.x=interval(0,1)"]
    assert main([*probe, *search]) == 0
    found = [ustune.load_result(tmp_path / "out" / str(number)) for number in range(3)]
    tried = [each.config["task"]["x"] for each in found]
    best = min(range(3), key=lambda number: abs(tried[number] - 0.3))
    assert len(set(tried)) == 3
    assert f"Best:    trial {best}, task.x={tried[best]}," in capsys.readouterr().out

    for lost in ("result.json", "2/result.json", "2/.run.json"):
        (tmp_path / "out" / lost).unlink()
    assert main(["--resume", str(tmp_path / "out")]) == 0
    assert ustune.load_result(tmp_path / "out" / "2").config == found[2].config

    assert main([*probe, *search]) == 0
    assert "has finished" in capsys.readouterr().out
    (tmp_path / "task" / "probe.yaml").write_text("_target_: probes.Probe\nname: edited")
    assert main([*probe, *search]) == 1
    assert "holds other runs" in capsys.readouterr().err


@pytest.mark.slow
def test_a_quiet_sweep_prints_nothing(probe, tmp_path, capfd):
    (result,) = ustune.sweep(probe[3:], "task.x=0.3", config_dir=tmp_path, quiet=True)
    assert result.metrics["fitness/best"] == 0
    assert capfd.readouterr() == ("", "")


@pytest.mark.slow
def test_only_what_the_next_job_can_use_is_kept(small, tmp_path):
    def selectors(*overrides):
        config = configure(*small, *FEW, *overrides)
        voice = config.engine.open(config.voice_config, shared_resources(tmp_path, config))
        voice.measure(voice.untuned, voice.split.heldout)
        return weakref.ref(voice.selector), weakref.ref(voice.baseline.selector)

    own, baseline = selectors("normalization=minmax")
    assert selectors("normalization=minmax", "seed=1")[0]() is own() is not None
    assert selectors("normalization=zscore")[1]() is baseline() is not None
    assert own() is None
    release_shared()


@pytest.mark.slow
def test_lattices_that_would_not_fit_are_refused_with_their_size(small, monkeypatch):
    config = configure(*small, "engine.candidates=500", "cost=naturalness")
    wide = config.engine.open(config.voice_config, ResourceCache()).selector
    monkeypatch.setattr(selection, "available_memory", lambda: 2**30)
    with pytest.raises(ustune.UstuneError, match=r"engine.candidates: with 500.* GB") as refusal:
        wide.lattices(range(10))
    wide.width = 5
    true = sum(each.join_costs.nbytes for each in wide.lattices(range(10))) * 100**2 / 2**30
    assert true < float(re.search(r"about (\S+) GB", str(refusal.value))[1]) < 3 * true


@pytest.mark.slow
def test_with_submitit_short_jobs_share_an_allocation(probe, tmp_path):
    assert main([*probe, "seed=range(12)", "hydra/launcher=submitit_local"]) == 0
    found = [ustune.load_result(tmp_path / "out" / str(number)) for number in range(12)]
    assert [each.config["seed"] for each in found] == list(range(12))
    assert len({each.metrics["process"] for each in found}) <= 4


@pytest.mark.slow
def test_a_users_callbacks_are_called_and_see_every_default(probe, tmp_path):
    (tmp_path / "noting.py").write_text(
        "from hydra.experimental.callback import Callback\n"
        "class Noting(Callback):\n"
        "    def on_job_start(self, config, **_):\n"
        "        open(__file__ + '.log', 'a').write(f'{config.seed} {config.tuner.population},')\n"
    )
    assert main([*probe, "seed=4,5", "+hydra.callbacks.own._target_=noting.Noting"]) == 0
    assert sorted((tmp_path / "noting.py.log").read_text().split(",")) == ["", "4 200", "5 200"]


def test_a_sweep_keeps_its_experiment_and_its_own_name(probe, runs_dir, tmp_path, monkeypatch):
    typed = [each for each in probe if "mlflow_experiment" not in each] + ["run_name=x${task.x}"]
    monkeypatch.setenv("MLFLOW_EXPERIMENT_NAME", tmp_path.name)
    assert status_of(*typed, "task.x=1,9") == 1
    monkeypatch.delenv("MLFLOW_EXPERIMENT_NAME")
    assert [main(["--resume", f"{tmp_path}/out"]), main([*typed, "task.x=1,9,2"])] == [0, 0]
    assert statuses(runs_dir, tmp_path.name) == ["FINISHED"] * 4
    names = [ustune.load_result(tmp_path / "out" / each).name for each in ("", "2")]
    assert names == ["sweep task.x", "x2"]


def test_a_sweep_that_is_killed_as_it_opens_keeps_its_subfolders(probe, tmp_path, monkeypatch):
    def killed(grid):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr("ustune.cli.grid.Grid._copy_users_files", killed)
        assert main([*probe, "task.x=1,2", "hydra.sweep.subdir=x${task.x}"]) == 130
    assert main(["--resume", f"{tmp_path}/out"]) == 0
    assert ustune.load_result(tmp_path / "out").children == ("x1", "x2")
