import shutil
from contextlib import redirect_stderr, redirect_stdout

import pytest

import ustune
from tests.support import CATALAN
from ustune.runs.tracking import copier
from ustune.runs.tracking.store import Store


@pytest.fixture(scope="session")
def tiny(tmp_path_factory):
    """Overrides for a short search on 16 sentences, for tests that analyse a corpus afresh."""
    folder = tmp_path_factory.mktemp("tiny")
    for file in sorted(CATALAN.glob("ca_*"))[:32]:
        shutil.copy(file, folder)
    return [
        "corpus=folder",
        f"corpus.path={folder}",
        "evaluation.tuning_sentences=3",
        "evaluation.heldout_sentences=2",
        "evaluation.audio_sentences=1",
        "run_name=tiny",
        "tuner=ga",
        "tuner.population=10",
        "tuner.generations=3",
    ]


@pytest.fixture(scope="session")
def tiny_result(tiny, runs_dir):
    return ustune.run(*tiny, f"runs_dir={runs_dir}")


@pytest.fixture(scope="session")
def home(tmp_path_factory, runs_dir):
    """The `runs_dir` of `swept`."""
    folder = tmp_path_factory.mktemp("swept")
    (folder / "cache").symlink_to(runs_dir / "cache")
    return folder


@pytest.fixture(scope="session")
def swept(small, home):
    """The results of a small `-m tuner=ga,mlr,aiga seed=0,1`, which prints to `home/printed.txt`.

    Each worker makes its own, and a file's tests share a worker, so keep its users in one file.
    """
    few = {"evaluation.tuning_sentences": 2, "evaluation.heldout_sentences": 3}
    with (
        open(home / "printed.txt", "w", encoding="utf-8") as printed,
        redirect_stdout(printed),
        redirect_stderr(printed),
    ):
        results = ustune.sweep(small, few, "tuner=ga,mlr,aiga", {"seed": [0, 1], "runs_dir": home})
    ustune.run(small, {"task": "synthesize", "task.count": 1, "runs_dir": home})
    return results


@pytest.fixture(scope="session")
def empty_store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("empty")
    assert Store(folder).experiment_id
    return folder


@pytest.fixture
def no_pauses(monkeypatch):
    """A failed call to MLflow is tried again at once."""
    monkeypatch.setattr(copier, "_PAUSE", 0.05)
    monkeypatch.setattr(copier, "_LAST_TRIES", 0)
