"""A crowd tunes two clusters, and its places change hands."""

import io
import sqlite3
import time
from contextlib import closing
from types import SimpleNamespace

import numpy as np
import soundfile

import ustune
from tests.listening.web.thread import RoomThread
from tests.support import table
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import speech_level
from ustune.listening.web.crowd import Crowd

HOSTILE = "=<b>007</b>"


def test_a_stored_crowd_finds_its_consent_form_from_another_folder(tmp_path, monkeypatch):
    (tmp_path / "consent.txt").write_text("I agree.")
    monkeypatch.chdir(tmp_path)
    stored = Crowd(consent="consent.txt").as_dict()
    monkeypatch.chdir(tmp_path.parent)
    assert Crowd.model_validate(stored).read_consent() == "I agree."


def test_places_are_kept_given_again_and_never_wait_for_each_other(
    run, runs_dir, http, monkeypatch
):
    def join(room, person):
        http.cookies = {"ustune": person.encode().hex()}  # each has a browser of their own
        return http.get(room.links[0], params={"worker": person}, follow_redirects=True)

    def answer(link, count):
        view = http.get(f"{link}/state").json()
        for _ in range(count):
            view = http.post(f"{link}/answer", json={"turn": view["turn"], "answer": 1}).json()
        return view

    def set_the_places_clock_ahead(seconds):
        clock = SimpleNamespace(monotonic=lambda: time.monotonic() + seconds)
        monkeypatch.setattr("ustune.listening.web.state.time", clock)

    test = ["tuner=challenger", "tuner.comparisons=2", "level=cluster", "level.clusters=2"]
    test += ["level.min_instances=20", "level.effort=0.02"]
    crowd = ["user=crowd", "user.count=2", "user.id_parameter=worker", "user.consent=I agree"]
    crowd += [
        "user.spare_places=0",
        "user.stays_open=0",
        "user.abandoned_after=1",
        "user.completion_code=C0DE",
        "user.arrivals_per_minute=3",
    ]
    with RoomThread(run, test, crowd) as room:
        slow, quick = (str(join(room, each).url) for each in ("slow-one", HOSTILE))
        assert str(join(room, "slow-one").url) == slow != quick
        assert "no free place" in join(room, "third").text
        assert http.post(f"{slow}/answer", json={"turn": 0, "answer": 1}).status_code == 403
        for link in (slow, quick):
            http.post(f"{link}/formalities", json={"consent": "yes"})
        sounds = [
            soundfile.read(io.BytesIO(http.get(f"{slow}/sound/0/{n}").content))
            for n in ("a", "b", "recording", "a_part")
        ]
        assert np.ptp([speech_level(Waveform(*each)) for each in sounds[:3]]) < 0.05
        assert "code" not in answer(slow, 1)
        assert answer(quick, 4)["code"] == "C0DE"  # both clusters, while the other is in the first

        set_the_places_clock_ahead(61)
        late = str(join(room, "late-one").url)
        assert http.get(f"{slow}/state").status_code == 404
        set_the_places_clock_ahead(122)
        assert join(room, "one-too-many").status_code == 429
        assert http.post(f"{late}/formalities", json={"consent": "yes"}).json()["answered"] == 0
        answer(late, 4)
        result = ustune.load_result(room.finished())
    assert result.metrics["comparisons"] == 8
    assert run(test, "user=recorded", f"user.path={room.folder}").weights == result.weights
    assert [row["id"] for row in table(room.folder / ".participants.csv")] == [
        "slow-one",
        f"'{HOSTILE}",
        "late-one",
    ]
    with closing(sqlite3.connect(runs_dir / "mlflow.db")) as store:
        assert not any("late-one" in line for line in store.iterdump())
    uploaded = (runs_dir / "artifacts" / result.run_id).rglob("*.*")
    assert not any(b"late-one" in path.read_bytes() for path in uploaded)
