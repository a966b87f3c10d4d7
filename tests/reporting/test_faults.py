"""Each fault ends in a correct result or a clear message. Damaged caches are in test_corpus."""

import errno
import json
import shutil
import socket
import subprocess
from pathlib import Path

import pytest

import ustune
from tests.support import USTUNE, mlflow_client, table, wait_for
from ustune import UstuneError
from ustune.cli import main as cli
from ustune.evaluation.measures import PARTS, Resynthesis
from ustune.tasks.execution import resume

pytestmark = pytest.mark.slow


def kill_when(condition, *arguments):
    with subprocess.Popen([*USTUNE, *arguments], stdout=subprocess.DEVNULL) as process:
        try:
            wait_for(condition)
        finally:
            process.kill()
    assert process.returncode == -9


def test_after_a_kill_during_analysis_two_runs_share_the_runs_dir(tiny, tmp_path, tiny_result):
    arguments = [*tiny, f"runs_dir={tmp_path}"]
    kill_when(lambda: len(list(tmp_path.glob("cache/*/*/*"))) > 4, *arguments)
    processes = [subprocess.Popen([*USTUNE, *arguments]) for _ in range(2)]
    assert [process.wait() for process in processes] == [0, 0]
    results = [ustune.load_result(path) for path in tmp_path.glob("outputs/*/*/result.json")]
    assert [result.weights for result in results] == [tiny_result.weights] * 2
    assert {mlflow_client(tmp_path).get_run(result.run_id).info.status for result in results} == {
        "FINISHED"
    }


@pytest.mark.parametrize("full_at", ["analysis-", "plots"])
def test_a_full_disk(
    full_at, tiny, tiny_result, runs_dir, empty_store, tmp_path, monkeypatch, capsys
):
    if full_at == "plots":  # the other case makes both afresh
        shutil.copytree(empty_store, tmp_path, dirs_exist_ok=True)
        (tmp_path / "cache").symlink_to(runs_dir / "cache")
    write = Path.write_bytes

    def write_half(path, content):
        if full_at not in str(path.relative_to(tmp_path)):
            return write(path, content)
        write(path, content[: len(content) // 2])
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", write_half)
        with pytest.raises(UstuneError, match="No space left on device"):
            ustune.run(*tiny, f"runs_dir={tmp_path}")
    shown = capsys.readouterr().out
    assert ("Pit.C" in shown, "--resume" in shown) == (full_at == "plots", True)
    assert not list(tmp_path.rglob("*.partial*"))
    assert resume(*tmp_path.glob("outputs/*/*")).weights == tiny_result.weights


def test_an_unreachable_tracking_server(
    tiny, tiny_result, runs_dir, tmp_path, monkeypatch, no_pauses, capsys
):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held, but not listening
        monkeypatch.setenv("MLFLOW_TRACKING_URI", f"http://127.0.0.1:{ours.getsockname()[1]}")
        assert cli.main([*tiny, f"runs_dir={runs_dir}", f"hydra.run.dir={tmp_path}"]) == 0
    assert f"--upload {tmp_path}" in capsys.readouterr().err
    result = json.loads((tmp_path / "result.json").read_text())
    assert (result["run_id"], result["weights"]) == (None, tiny_result.weights)


def test_a_killed_ga_resumes_to_the_same_weights_without_scoring_again(
    small, run, tmp_path, monkeypatch
):
    long = ["tuner.population=60", "tuner.generations=150", "tuner.mutation=0.3"]
    checkpoint, row_bytes = tmp_path / ".checkpoint", 8 * (7 + len(PARTS))
    kill_when(
        lambda: checkpoint.exists() and checkpoint.stat().st_size > 1600 * row_bytes,
        *small,
        *long,
        f"hydra.run.dir={tmp_path}",
    )

    scored, measure = [], Resynthesis.measure
    monkeypatch.setattr(
        Resynthesis,
        "measure",
        lambda self, p, *rest: scored.append(len(p)) or measure(self, p, *rest),
    )
    resumed, after_resuming = resume(tmp_path), sum(scored)
    assert run(*long).weights == resumed.weights
    assert sum(scored) - after_resuming > after_resuming + 1500
    assert not checkpoint.exists()


def test_a_noisy_simulated_listener_resumes_exactly(run):
    whole = run("tuner=challenger", "user.noise=1", "user.fatigue=1")
    answers, journal = whole.folder / "answers.csv", whole.folder / "journal.jsonl"
    given = [row["answer"] for row in table(answers)]
    journal.write_text("".join(journal.read_text().splitlines(keepends=True)[:8]))
    (whole.folder / "result.json").unlink()
    assert resume(whole.folder).weights == whole.weights
    assert [row["answer"] for row in table(answers)] == given
