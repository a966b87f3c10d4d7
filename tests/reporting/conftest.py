import shutil

import pytest

import ustune
from tests.support import CATALAN
from ustune.reporting.tracking import mirror
from ustune.reporting.tracking.store import Store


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
def empty_store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("empty")
    assert Store(folder).experiment_id
    return folder


@pytest.fixture
def no_pauses(monkeypatch):
    """A failed call to MLflow is tried again at once."""
    monkeypatch.setattr(mirror, "_RETRY_SECONDS", 0)
    monkeypatch.setattr(mirror, "_LAST_PAUSES", (0,))
    monkeypatch.setenv("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "0")
