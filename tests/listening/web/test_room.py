import json
import random
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import ustune
from tests.listening.web.process import RoomProcess
from tests.support import command, mlflow_client, table, wait_for
from ustune.listening.journal import read_journal

AIGA = ["tuner=aiga", "tuner.kappa_filter=false"]


def state(link):
    return httpx.get(f"{link}/state").json()


def answer(link, turn, value=1, **more):
    return httpx.post(f"{link}/answer", json={"turn": turn, "answer": value, **more})


@pytest.fixture(scope="module")
def room(small, tmp_path_factory):
    names = "user.listeners=[=Anna,<b>Joan</b>,Núria]"
    with RoomProcess(tmp_path_factory.mktemp("room"), *small, *AIGA, "user=live", names) as room:
        yield room


def test_the_page_is_told_nothing_about_the_stimuli(room):
    assert room.links[0].startswith("http://127.0.0.1:")
    told = state(room.links[0])
    assert set(told["question"]) == {"kind", "caption", "tokens", "phones", "phone_ends", "sounds"}
    for sound in ("a", "b", "recording"):
        assert httpx.get(f"{room.links[0]}/sound/{told['turn']}/{sound}").content[:4] == b"RIFF"


def test_links_open_only_their_own_pages(room):
    link = room.links[0]
    for url in (
        link[:-1],
        link + "é",
        link.replace("/listen/", "/watch/"),
        room.watch.replace("/watch/", "/listen/"),
    ):
        assert httpx.get(url).status_code == httpx.get(f"{url}/state").status_code == 404
    assert httpx.post(link.replace("/listen/", "/watch/") + "/finish").status_code == 404
    assert len(set(room.links)) == 3
    assert "default-src 'self'" in httpx.get(link).headers["content-security-policy"]


def test_unfit_and_oversized_answers_are_refused(room):
    link = room.links[0]
    turn = state(link)["turn"]
    assert {answer(link, turn, value).status_code for value in (2, "A", 0.5, True, [0], None)} == {
        422
    }
    assert answer(link, turn, comment="x" * 1001).status_code == 422
    assert answer(link, turn, comment="x" * 20_000).status_code == 413
    assert httpx.post(f"{link}/answer", content=iter([b"{}"])).status_code == 411
    assert state(link)["turn"] == turn


def test_a_repeated_request_counts_once_and_undo_brings_the_pair_back(room):
    link = room.links[1]
    first = httpx.get(f"{link}/sound/0/a").content
    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(lambda _: answer(link, 0).json()["counted"], range(6))) == 1
    for _ in range(2):
        undone = httpx.post(f"{link}/undo", json={"turn": 1}).json()
    assert (undone["turn"], undone["answered"], undone["can_undo"]) == (2, 0, False)
    assert not answer(link, 0).json()["counted"]
    assert httpx.get(f"{link}/sound/2/a").content == first


def test_the_experimenter_watches_and_finishes_early(room, runs_dir, run):
    assert "still running" in command("--resume", room.folder).stderr
    for _ in range(20):
        answer(room.links[0], state(room.links[0])["turn"], comment="=1+1")
    (anna, *_) = state(room.watch)["listeners"]
    assert (anna["answered"], anna["total"], len(anna["kappa"])) == (20, 45, 20)
    client, run_id = (
        mlflow_client(runs_dir),
        json.loads((room.folder / ".run.json").read_text())["run_id"],
    )
    wait_for(lambda: any(key.endswith("/kappa") for key in client.get_run(run_id).data.metrics))

    httpx.post(f"{room.watch}/finish")
    result = ustune.load_result(room.finished())
    assert (result.metrics["comparisons"], result.tags["listeners"]) == (20, "live")
    assert {(row["listener"], row["comment"]) for row in table(room.folder / "answers.csv")} == {
        ("'=Anna", "'=1+1")
    }
    assert not any("links" in each.path for each in client.list_artifacts(run_id))
    assert run(*AIGA, "user=recorded", f"user.path={room.folder}").weights == result.weights


def test_every_acknowledged_answer_survives_sigkill(small, tmp_path, run, runs_dir):
    rng, acknowledged, links = random.Random(0), [], None
    arguments = [*small, *AIGA, "tuner.sentences=2", "user=live", "run_name=killed"]

    def answer_until_gone(room, kill_after):
        link = room.links[0]
        told = state(link)
        for _ in range(90):
            if len(acknowledged) == kill_after:
                threading.Timer(rng.uniform(0, 0.03), room.kill).start()
            value, number = rng.choice([-1, 0, 1]), told["answered"]
            try:
                told = answer(link, told["turn"], value).json()
            except httpx.TransportError:
                return
            acknowledged.append((number, value))
            if not told["question"]:
                return

    for kill_after in (rng.randint(1, 15), rng.randint(30, 45), rng.randint(55, 70), None):
        with RoomProcess(tmp_path, *arguments) as room:
            assert room.links == (links := links or room.links)
            answer_until_gone(room, kill_after)
            if kill_after is None:
                room.finished()
        if kill_after is not None:
            with (room.folder / "journal.jsonl").open("a") as journal:
                journal.write('{"event": "answer", "listener": "liste')
        arguments = ["--resume", room.folder]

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
