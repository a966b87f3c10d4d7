"""What 8e62c18 stored, in `data/8e62c18`. Later releases must open it as it is."""

import json
import shutil

import httpx
import pytest

import ustune
from scripts.releases.record import SMALL, SPOKEN_TEXT
from tests.listening.web.process import RoomProcess
from tests.released import ONE_STEP, assert_same_weights, laid_out
from tests.support import ROOT, require, table
from ustune.corpus.audio import read_audio
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.listening.journal import read_journal
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.execution import resume

STORED = ROOT / "tests" / "data" / "8e62c18"


@pytest.fixture(scope="module")
def old(tmp_path_factory, runs_dir):
    return laid_out("8e62c18", tmp_path_factory.mktemp("released") / "voices", runs_dir)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["ga", "judged", "tiny", "exported"])
def test_runs_load_by_folder_name_and_id(name, old):
    result = ustune.load_result(old / name)
    assert result.weights
    for reference in (name, result.run_id):
        assert ustune.load_result(reference, old / "runs").weights == result.weights


def test_held_out_measures_open_with_the_judges_scores():
    measures = HeldoutMeasures.load(STORED / "judged" / "heldout.json")
    metrics = ustune.load_result(STORED / "judged").metrics
    assert "heldout/mos_gain" in measures.metrics()
    assert measures.metrics() == pytest.approx({key: metrics[key] for key in measures.metrics()})


@pytest.mark.slow
def test_a_stored_config_gives_the_same_run_again(old):
    stored = ustune.load_result(old / "ga")
    again = shutil.copytree(old / "ga", old / "again")
    (again / "result.json").unlink()
    found = resume(again)
    assert_same_weights(found, stored)
    assert {key: found.metrics[key] for key in stored.metrics} == pytest.approx(
        stored.metrics, rel=1e-4, abs=1e-5
    )


@pytest.mark.slow
def test_tuning_by_ear_starts_from_a_shortlist(old):
    by_ear = ["tuner=challenger", "tuner.comparisons=2", "tuner.start=judged"]
    result = ustune.run(SMALL.split(), by_ear, f"runs_dir={old}/runs")
    first = read_journal(result.folder / "journal.jsonl").entries[0]
    heard = sorted(list(stimulus["weights"].values()) for stimulus in first.shown)
    best_two = sorted(WeightTable.load(old / "judged" / "shortlist.json").matrix[:2].tolist())
    assert heard == [pytest.approx(weights) for weights in best_two]


@pytest.mark.slow
def test_a_crowd_resumes_with_its_places_and_answers(old):
    people = json.loads((old / "crowd" / ".participants.json").read_text())["participants"]
    with RoomProcess(old, "--resume", str(old / "crowd")) as room:
        for person, answered in zip(people, (4, 2), strict=True):
            arrival = {"PROLIFIC_PID": person["id"]}
            link = str(httpx.get(room.links[0], params=arrival, follow_redirects=True).url)
            assert link.endswith(person["token"])
            state = httpx.get(f"{link}/state").json()
            assert (state["turn"], "consent" in state) == (answered, False)
        for turn in (2, 3):
            httpx.post(f"{link}/answer", json={"turn": turn, "answer": 1}, timeout=60)
        room.finished()
    given = [row["answer"] for row in table(old / "crowd" / "answers.csv")]
    assert given == ["A", "B", "A", "same", "B", "A", "A", "A"]


def test_an_exported_voice_speaks_as_it_did():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")
    spoken = ustune.load_voice(STORED / "tiny.ustune").speak(SPOKEN_TEXT)
    assert spoken.samples == pytest.approx(
        read_audio(STORED / "tiny.wav").samples, abs=2 * ONE_STEP
    )
