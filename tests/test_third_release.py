"""What 9e48f42 stored, in `data/9e48f42`. Later releases must open it as it is."""

import json
import shutil

import httpx
import pytest

import ustune
from scripts.releases.record import SMALL, SPOKEN_TEXT
from tests.listening.web.process import RoomProcess
from tests.released import assert_same_weights, laid_out
from tests.support import ROOT, mlflow_client, require, table
from ustune.cli.main import main
from ustune.corpus.audio import read_audio

STORED = ROOT / "tests" / "data" / "9e48f42"
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def old(tmp_path_factory, runs_dir):
    return laid_out("9e48f42", tmp_path_factory.mktemp("released") / "voices", runs_dir)


@pytest.mark.parametrize("name", ["ga", "tiny", "exported"])
def test_runs_load_by_folder_name_and_id(name, old):
    result = ustune.load_result(old / name)
    assert result.weights
    for reference in (name, result.run_id):
        assert ustune.load_result(reference, old / "runs").weights == result.weights


def test_a_finished_sweep_is_compared(old):
    compared = ustune.run("task=compare", f"task.runs={old}/swept", f"runs_dir={old}/runs")
    found = {x["Set-up"]: x["heldout/objective"] for x in table(compared.folder / "ranking.csv")}
    stored = ustune.load_result(old / "swept" / "1").metrics["heldout/objective"]
    assert [float(x) for key, x in found.items() if "mlr" in key] == [pytest.approx(stored)]


def test_an_interrupted_sweep_is_not_passed_over_and_resumes_in_its_own_runs(old, capsys):
    assert main(["task=compare", f"runs_dir={old}/runs"]) == 1
    assert f"--resume {old}/halted" in capsys.readouterr().err
    begun = json.loads((old / "halted" / "1" / ".run.json").read_text())["run_id"]
    assert main(["--resume", str(old / "halted")]) == 0
    resumed = ustune.load_result(old / "halted" / "1")
    alone = ustune.run(
        SMALL.split(), "tuner.population=20", "tuner.generations=300", f"runs_dir={old}/runs"
    )
    assert_same_weights(resumed, alone)
    history = mlflow_client(old / "runs").get_metric_history(begun, "fitness/best")
    assert (resumed.run_id, sorted(each.step for each in history)) == (
        begun,
        [x for x, _ in alone.curves["fitness/best"]],
    )


def test_a_crowd_resumes_with_its_places_and_answers(old):
    people = json.loads((old / "crowd" / ".participants.json").read_text())["participants"]
    with RoomProcess(old, "--resume", str(old / "crowd")) as room:
        for person, answered in zip(people, (4, 2), strict=True):
            link = f"{room.links[0].partition('/join/')[0]}/listen/{person['token']}"
            assert httpx.get(f"{link}/state").json()["turn"] == answered
        for turn in (2, 3):
            httpx.post(f"{link}/answer", json={"turn": turn, "answer": 1}, timeout=60)
        room.finished()
    given = [row["answer"] for row in table(old / "crowd" / "answers.csv")]
    assert given == ["A", "B", "A", "same", "B", "A", "A", "A"]


def test_an_exported_voice_speaks_as_it_did():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")
    # Another processor rounds the smoothing of a join otherwise, with the release's own code too.
    spoken = ustune.load_voice(STORED / "tiny.ustune").speak(SPOKEN_TEXT)
    assert spoken.samples == pytest.approx(read_audio(STORED / "tiny.wav").samples, abs=1e-3)
