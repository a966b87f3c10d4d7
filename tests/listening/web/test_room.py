"""Whole runs with live listeners: watching, finishing early, and resuming after a kill."""

import random
import threading
from functools import partial

import httpx
import pytest

import ustune
from tests.listening.web.process import RoomProcess
from tests.listening.web.thread import RoomThread
from tests.support import mlflow_client, table, wait_for
from ustune.listening.journal import read_journal
from ustune.tasks.execution import resume, resume_alone

AIGA = ["tuner=aiga", "tuner.kappa_filter=false"]


def test_the_experimenter_watches_and_finishes_early(run, runs_dir, http):
    with RoomThread(run, AIGA, "user=live", "user.listeners=[=Anna,<b>Joan</b>,Núria]") as room:
        for turn in range(20):
            http.post(
                f"{room.links[0]}/answer", json={"turn": turn, "answer": 1, "comment": "=1+1"}
            )
        anna = http.get(f"{room.watch}/state").json()["listeners"][0]
        assert (anna["answered"], anna["total"], len(anna["kappa"])) == (20, 45, 20)
        client = mlflow_client(runs_dir)
        own = f"tags.folder = '{room.folder}'"
        copies = partial(
            client.search_runs, [client.get_experiment_by_name("ustune").experiment_id], own
        )
        wait_for(lambda: any(key.endswith("/kappa") for x in copies() for key in x.data.metrics))
        http.post(f"{room.watch}/finish")
        room.finished()
    result = ustune.load_result(room.folder)
    assert (result.metrics["comparisons"], result.tags["listeners"]) == (20, "live")
    assert {(row["listener"], row["comment"]) for row in table(room.folder / "answers.csv")} == {
        ("'=Anna", "'=1+1")
    }
    assert not any(
        "links" in each.path
        for each in client.list_artifacts(ustune.load_result(room.folder).run_id)
    )
    assert run(*AIGA, "user=recorded", f"user.path={room.folder}").weights == result.weights


def test_every_acknowledged_answer_survives_sigkill(small, tmp_path, run, runs_dir, http):
    rng, acknowledged, links = random.Random(0), [], None
    arguments = [*small, *AIGA, "tuner.sentences=2", "user=live", "run_name=killed"]

    def answer_until_gone(room, kill_after):
        link = room.links[0]
        view = http.get(f"{link}/state").json()
        for _ in range(90):
            if len(acknowledged) == kill_after:
                threading.Timer(rng.uniform(0, 0.03), room.kill).start()
            value, number = rng.choice([-1, 0, 1]), view["answered"]
            try:
                view = http.post(
                    f"{link}/answer", json={"turn": view["turn"], "answer": value}
                ).json()
            except httpx.TransportError:
                return
            acknowledged.append((number, value))
            if not view["question"]:
                return

    for kill_after in (rng.randint(1, 15), rng.randint(55, 70)):  # once in each sentence
        with RoomProcess(tmp_path, *arguments) as room:
            assert room.links == (links := links or room.links)
            with pytest.raises(ustune.UstuneError, match="still running"):
                resume(room.folder)
            answer_until_gone(room, kill_after)
        with (room.folder / "journal.jsonl").open("a") as journal:
            journal.write('{"event": "answer", "listener": "liste')
        arguments = ["--resume", room.folder]
    with RoomThread(resume_alone, room.folder) as room:
        assert room.links == links
        answer_until_gone(room, None)
        room.finished()

    entries = read_journal(room.folder / "journal.jsonl").entries
    assert len(entries) == 90
    assert all(entries[number].answer == value for number, value in acknowledged)
    result = ustune.load_result(room.folder)
    assert (
        run(*AIGA, "tuner.sentences=2", "user=recorded", f"user.path={room.folder}").weights
        == result.weights
    )
    (tracked,) = mlflow_client(runs_dir).search_runs(["1"], "run_name = 'killed'")
    assert (tracked.info.run_id, tracked.info.status) == (result.run_id, "FINISHED")
