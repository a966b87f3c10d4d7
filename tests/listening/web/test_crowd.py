import io
import sqlite3
import time
from contextlib import closing

import httpx
import numpy as np
import pytest
import soundfile

import ustune
from tests.listening.web.process import RoomProcess
from tests.support import ROOT, table
from ustune import UstuneError
from ustune.corpus.audio import Waveform
from ustune.listening.stimuli.presentation import prepare_for_playback
from ustune.listening.web.wording import read_wording
from ustune.synthesis.waveform.loudness import speech_level

HOSTILE = "=<b>007</b>"


def join(room, person):
    return httpx.get(room.links[0], params={"worker": person}, follow_redirects=True)


def answer(link, count):
    state = httpx.get(f"{link}/state").json()
    for _ in range(count):
        state = httpx.post(
            f"{link}/answer", json={"turn": state["turn"], "answer": 1}, timeout=60
        ).json()
    return state


def test_places_are_kept_given_again_and_never_wait_for_each_other(small, tmp_path, runs_dir, run):
    test = ["tuner=challenger", "tuner.comparisons=2", "level=cluster", "level.clusters=2"]
    test += ["level.min_instances=20", "level.effort=0.02"]
    crowd = ["user=crowd", "user.count=2", "user.id_parameter=worker", "user.consent=I agree"]
    crowd += [
        "user.abandoned_after=0.05",
        "user.completion_code=C0DE",
        "user.arrivals_per_minute=3",
    ]
    with RoomProcess(tmp_path, *small, *test, *crowd) as room:
        slow, quick = (str(join(room, each).url) for each in ("slow-one", HOSTILE))
        assert str(join(room, "slow-one").url) == slow != quick
        assert "no free place" in join(room, "third").text
        assert httpx.post(f"{slow}/answer", json={"turn": 0, "answer": 1}).status_code == 403
        for link in (slow, quick):
            httpx.post(f"{link}/formalities", json={"consent": "yes"})
        sounds = [
            soundfile.read(io.BytesIO(httpx.get(f"{slow}/sound/0/{n}").content))
            for n in ("a", "b", "recording", "a_part")
        ]
        assert np.ptp([speech_level(Waveform(*each)) for each in sounds[:3]]) < 0.05
        assert "code" not in answer(slow, 1)
        assert answer(quick, 4)["code"] == "C0DE"  # both clusters, while the other is in the first

        time.sleep(3.1)
        late = str(join(room, "late-one").url)
        assert httpx.get(f"{slow}/state").status_code == 404
        time.sleep(3.1)
        assert join(room, "one-too-many").status_code == 429
        assert httpx.post(f"{late}/formalities", json={"consent": "yes"}).json()["answered"] == 0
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


def test_sounds_come_at_one_level_without_clipping_and_their_difference_alone():
    tone = np.sin(np.arange(32_000) / 3).astype(np.float32) / 100
    louder = np.concatenate([tone[:16_000], 5 * tone[:1600], tone[16_000:]])
    found = prepare_for_playback({"a": Waveform(tone, 16_000), "b": Waveform(louder, 16_000)})
    assert 20 * np.log10(found["a"].samples.std()) == pytest.approx(-26, abs=0.1)
    assert found["b_part"].duration == pytest.approx(0.5, abs=0.01)
    tone[99] = 0.9
    found = prepare_for_playback({"a": Waveform(tone, 16_000), "b": Waveform(louder, 16_000)})
    assert found["a"].samples.max() == pytest.approx(0.99)
    assert speech_level(found["a"]) == pytest.approx(speech_level(found["b"]))


def test_every_language_has_every_text_and_the_users_own_wins(tmp_path):
    english = read_wording("en")
    for path in (ROOT / "ustune" / "room" / "languages").iterdir():
        own = read_wording(path.stem)
        assert {k: x.count("{") for k, x in own.items()} == {
            k: x.count("{") for k, x in english.items()
        }
    (tmp_path / "w.yaml").write_text("thanks: Danke\nstart: no", "utf-16")
    assert read_wording("de", tmp_path / "w.yaml") == english | {"thanks": "Danke", "start": "no"}
    (tmp_path / "w.yaml").write_text("thank: x")
    with pytest.raises(UstuneError, match="Did you mean 'thanks'"):
        read_wording("en", tmp_path / "w.yaml")
