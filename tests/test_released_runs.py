"""Runs that ced8e4b made, in `data/ced8e4b`. Later releases must open them as they are."""

import json
import shutil
from pathlib import Path

import httpx
import pytest

import ustune
from scripts.releases.record import NEUTRAL_FOLDER, SMALL
from tests.listening.web.process import RoomProcess
from tests.released import ONE_STEP, assert_same_weights, laid_out
from tests.support import mlflow_client, table
from ustune.base.checkpoint import Checkpoint
from ustune.corpus.audio import read_audio
from ustune.tasks.config import validate
from ustune.tasks.execution import resume, resume_alone

pytestmark = pytest.mark.slow
FINISHED = ["clusters", "spoken", "aiga", "bayes", "functions", "uninterrupted"]


@pytest.fixture(scope="module")
def old(tmp_path_factory, runs_dir):
    """The released runs, as if they had been made in this folder."""
    folder = tmp_path_factory.mktemp("released") / "voices"
    return laid_out("ced8e4b", folder, runs_dir)


@pytest.fixture(scope="module")
def rerun(old):
    return lambda *overrides: ustune.run(*SMALL.split(), f"runs_dir={old}/runs", *overrides)


@pytest.mark.parametrize("name", FINISHED)
def test_they_load_by_folder_name_and_id(name, old):
    result = ustune.load_result(old / name)
    assert result.weights
    assert validate(result.config).corpus.name == "catalan"
    for reference in (name, result.run_id):
        assert ustune.load_result(reference, old / "runs").weights == result.weights


def test_they_speak_as_they_did(old, rerun):
    spoken = rerun("task=synthesize", "task.run=clusters", "task.count=1")
    (stored,) = (old / "spoken" / "audio").iterdir()
    again = read_audio(spoken.folder / "audio" / stored.name)
    assert again.samples == pytest.approx(read_audio(stored).samples, abs=ONE_STEP)


def test_they_compare_with_new_ones_on_one_baseline(old, rerun):
    new, stored = rerun("tuner=equal"), ustune.load_result(old / "clusters")
    assert new.metrics["baseline/mcd_db"] == pytest.approx(stored.metrics["baseline/mcd_db"])
    compared = rerun("task=compare", f"task.runs=[clusters,{old}/aiga,{new.folder}]")
    assert len(table(compared.folder / "measures.csv")) == 4


def test_fitted_functions_still_normalize(old, rerun):
    fitted = ["cost=toda2004", "normalization=fitted", f"normalization.path={old}/functions"]
    assert len(rerun("tuner=equal", *fitted).weights["all"]) == 6


@pytest.mark.parametrize("overrides", ["tuner=aiga", "tuner=bayes tuner.comparisons=12"])
def test_journals_replay_with_every_answer(overrides, old, rerun):
    stored = ustune.load_result(old / overrides.split()[0].removeprefix("tuner="))
    replayed = rerun(*overrides.split(), "user=recorded", f"user.path={stored.folder}")
    if "aiga" in overrides:  # the Bayesian model has since improved
        assert_same_weights(replayed, stored)
    assert not replayed.metrics["modelled_answers"]
    assert replayed.metrics["comparisons"] == stored.metrics["comparisons"]


def test_an_interrupted_search_resumes_from_its_checkpoint(old, monkeypatch, capsys):
    """Whether it can follow the released path depends on the processor, and it must say which."""
    scored, kept = [], Checkpoint._append
    monkeypatch.setattr(Checkpoint, "_append", lambda *given: (scored.append(given), kept(*given)))
    whole = ustune.load_result(old / "uninterrupted")
    stored = Checkpoint(old / "interrupted" / ".checkpoint", whole.tags["corpus/fingerprint"])
    stored = stored.next_search().weights
    resume_alone(old / "interrupted")
    resumed = ustune.load_result(old / "interrupted")
    assert len(stored) > 5 * 8
    assert not {row.tobytes() for row in stored} & {w.tobytes() for s in scored for w in s[2]}
    best_stored = whole.curves["fitness/best"][len(stored) // 8 - 1][1]
    assert resumed.metrics["fitness/best"] <= best_stored
    if "cannot follow the path" not in capsys.readouterr().err:
        assert_same_weights(resumed, whole)
        assert 0 < len(scored) < 55
    assert mlflow_client(old / "runs").get_run(resumed.run_id).info.status == "FINISHED"


@pytest.mark.parametrize("name", ["aiga_live", "bayes_live"])
def test_an_interrupted_room_resumes_with_its_links_and_answers(name, old):
    links = json.loads((old / name / ".links.json").read_text())
    with RoomProcess(old, "--resume", str(old / name)) as room:
        assert room.links[0].endswith(links["listeners"]["listener_1"])
        assert httpx.get(f"{room.links[0]}/state").json()["answered"] == 5
        for turn in range(5, 8):
            httpx.post(f"{room.links[0]}/answer", json={"turn": turn, "answer": 1}, timeout=60)
        room.finished()
    assert ustune.load_result(old / name).metrics["comparisons"] == 8


def test_they_open_and_resume_after_being_moved(tmp_path, runs_dir):
    """The fixture names a folder that is not there, as after a move."""
    folder = laid_out("ced8e4b", tmp_path / "voices", runs_dir, NEUTRAL_FOLDER)
    for name in FINISHED:
        assert ustune.load_result(name, folder / "runs").weights
    moved = shutil.move(folder / "interrupted", folder / "runs" / "interrupted")
    assert resume(moved).config["runs_dir"] == str(folder / "runs")
    assert not Path(NEUTRAL_FOLDER).exists()
