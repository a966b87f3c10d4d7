import json
import signal
import subprocess

import numpy as np
import pytest
import soundfile

import ustune
from tests.support import USTUNE, mlflow_client, wait_for
from ustune import UstuneError
from ustune.base.interrupts import uninterrupted
from ustune.cli import main as cli


def runs_named(runs_dir, name):
    client = mlflow_client(runs_dir)
    experiment = client.get_experiment_by_name("ustune").experiment_id
    return client.search_runs([experiment], f"run_name = '{name}'")


def test_the_result_file_and_mlflow_agree(ga_result, runs_dir):
    stored = json.loads((ga_result.folder / "result.json").read_text())
    assert (stored["format"], stored["task"]) == (1, "tune")
    assert sum(stored["weights"]["all"].values()) == pytest.approx(1)
    assert stored["metrics"]["heldout/objective"] < 1

    client = mlflow_client(runs_dir)
    run = client.get_run(stored["run_id"])
    assert run.info.status == "FINISHED"
    assert run.info.run_name.startswith("ga folder ")
    assert run.data.metrics == stored["metrics"]
    assert (run.data.params["tuner"], run.data.params["tuner.crossover"]) == ("ga", "0.3")
    assert {"corpus/fingerprint", "version/ustune"} <= set(run.data.tags)
    assert len(client.get_metric_history(stored["run_id"], "fitness/mean")) == 10
    artifacts = {each.path for each in client.list_artifacts(stored["run_id"])}
    assert {"result.json", "config.yaml", "weights.csv", "plots", "audio"} <= artifacts


def test_all_runs_share_one_scale(run, ga_result):
    assert run("tuner=equal", "seed=5").metrics["heldout/objective"] == pytest.approx(1)
    assert run("tuner=equal", "engine.candidates=2").metrics["heldout/objective"] > 1
    other = run("tuner=equal", "cost=alias2003", "normalization=minmax").metrics
    assert other["heldout/objective"] != pytest.approx(1)
    assert other["baseline/mcd_db"] == ga_result.metrics["baseline/mcd_db"]


def test_synthesize_repeats_a_runs_audio_from_any_reference(ga_result, runs_dir):
    (example,) = ga_result.folder.glob("audio/*/tuned.wav")
    for reference in (ga_result.folder, ga_result.folder / "result.json", ga_result.run_id):
        result = ustune.run(
            "task=synthesize", f"task.run={reference}", "task.count=1", f"runs_dir={runs_dir}"
        )
        again = result.folder / "audio" / f"{example.parent.name}.wav"
        assert np.array_equal(soundfile.read(again)[0], soundfile.read(example)[0])


def test_results_load_by_name_and_refuse_newer_formats(ga_result, runs_dir, tmp_path):
    assert ustune.load_result(ga_result.name, runs_dir).weights == ga_result.weights
    with pytest.raises(UstuneError, match="neither a run's folder"):
        ustune.load_result("no such run", runs_dir)
    (tmp_path / "result.json").write_text('{"format": 99}')
    with pytest.raises(UstuneError, match="Upgrade ustune"):
        ustune.load_result(tmp_path)


def test_a_failed_run_is_marked(run, runs_dir):
    with pytest.raises(UstuneError, match="Did you mean 'ca_00"):
        run("task=synthesize", "task.sentences=ca_1", "run_name=failing")
    assert runs_named(runs_dir, "failing")[0].info.status == "FAILED"


@pytest.mark.slow
def test_a_terminated_process_was_followed_live_and_marks_its_run(
    tiny, tiny_result, runs_dir, tmp_path
):
    overrides = [*tiny, "tuner.generations=100000", f"runs_dir={runs_dir}", "run_name=ended"]
    arguments = [*USTUNE, *overrides, f"hydra.run.dir={tmp_path}"]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as process:
        try:
            wait_for(
                lambda: [
                    x for x in runs_named(runs_dir, "ended") if "fitness/best" in x.data.metrics
                ]
            )
            process.terminate()
            assert "Traceback" not in process.communicate(timeout=60)[1]
        finally:
            process.kill()
    assert process.returncode == 130
    assert runs_named(runs_dir, "ended")[0].info.status == "KILLED"


def test_a_second_interrupt_does_not_wait():
    survived = []

    def interrupt_twice():
        for number in (1, 2):
            signal.raise_signal(signal.SIGINT)
            survived.append(number)

    with pytest.raises(KeyboardInterrupt), uninterrupted():
        interrupt_twice()
    assert survived == [1]


@pytest.mark.slow
def test_the_command_works_with_an_awkward_runs_dir(
    tiny, tiny_result, runs_dir, tmp_path, monkeypatch, capsys
):
    awkward = tmp_path / "proves d'àudio (50% #1?)"
    awkward.mkdir()
    (awkward / "cache").symlink_to(runs_dir / "cache")
    monkeypatch.chdir(tmp_path)
    assert cli.main([*tiny, f"runs_dir={awkward.name}"]) == 0
    printed = capsys.readouterr().out
    assert "Objective" in printed
    assert "http://127.0.0.1:5000/#/experiments/" in printed
    assert list(tmp_path.iterdir()) == [awkward]
    assert (awkward / "mlflow.db").exists()
    assert len(list(awkward.glob("outputs/*/*/config.yaml"))) == 1
    assert len(list(awkward.glob("artifacts/*/artifacts/result.json"))) == 1


def test_no_typed_override_is_ignored_without_a_word(ga_result, runs_dir, capsys):
    idle = ["tuner.population=4", "normalization=minmax"]
    spoken = ustune.run(
        "task=synthesize",
        f"task.run={ga_result.folder}",
        "task.count=1",
        f"runs_dir={runs_dir}",
        idle,
    )
    warned = [
        line.split()[1] for line in capsys.readouterr().err.splitlines() if "no effect" in line
    ]
    assert warned == ["tuner.population", "normalization"]
    assert spoken.name.startswith("synthesize folder ")
    with pytest.raises(UstuneError, match=r"corpus.path: .* It goes with .*corpus=folder"):
        ustune.run("corpus.path=my_voice")
