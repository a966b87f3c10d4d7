"""The server by itself, with fixed questions about tones in place of a run."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest

from tests.listening.web.thread import RoomThread
from ustune.corpus.audio import Waveform
from ustune.listening.journal import Journal
from ustune.listening.protocol import Question, QuestionKind, Questionnaire
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.phrase import Stimulus
from ustune.listening.web.live import Live


def tone(step):
    return Waveform(np.sin(step * np.arange(1600)) / 10, 16_000)


def serve(folder):
    phrase = SimpleNamespace(
        name="tone", tokens=(), varies_in_part=False, recording=partial(tone, 1)
    )
    questions = [
        Question(
            QuestionKind.PAIR, phrase, tuple(Stimulus(f"s{x}", partial(tone, x)) for x in pair)
        )
        for pair in ((0.1, 0.2), (0.3, 0.4))
    ]
    journal = Journal(None, {})
    with closing(Live(count=3).listener_pool(0, folder)) as pool:
        sessions = [
            ListenerSession(name, lambda rng: [Questionnaire("pair", questions)], [0], journal)
            for name in pool.listeners
        ]
        pool.answer_sessions(sessions, journal, lambda changed: None)


@pytest.fixture(scope="module")
def room(tmp_path_factory):
    with RoomThread(serve, tmp_path_factory.mktemp("room")) as room:
        yield room


@pytest.fixture
def answer(http):
    return lambda link, turn, value=1, **more: http.post(
        f"{link}/answer", json={"turn": turn, "answer": value, **more}
    )


def test_the_page_is_told_nothing_about_the_stimuli(room, http):
    link = room.links[0]
    assert link.startswith("http://127.0.0.1:")
    view = http.get(f"{link}/state").json()
    assert set(view["question"]) == {"kind", "caption", "tokens", "phones", "phone_ends", "sounds"}
    for sound in ("a", "b", "recording"):
        assert http.get(f"{link}/sound/{view['turn']}/{sound}").content[:4] == b"RIFF"


def test_links_open_only_their_own_pages(room, http):
    link = room.links[0]
    as_experimenter = link.replace("/listen/", "/watch/")
    for url in (link[:-1], link + "é", as_experimenter, room.watch.replace("/watch/", "/listen/")):
        assert http.get(url).status_code == http.get(f"{url}/state").status_code == 404
    assert http.post(f"{as_experimenter}/finish").status_code == 404
    assert len(set(room.links)) == 3
    assert "default-src 'self'" in http.get(link).headers["content-security-policy"]


def test_invalid_and_oversized_answers_are_refused(room, http, answer):
    link = room.links[0]
    turn = http.get(f"{link}/state").json()["turn"]
    for value in (2, "A", 0.5, True, [0], None):
        assert answer(link, turn, value).status_code == 422
    assert answer(link, turn, comment="x" * 1001).status_code == 422
    assert answer(link, turn, comment="x" * 20_000).status_code == 413
    assert http.post(f"{link}/answer", content=iter([b"{}"])).status_code == 411
    assert http.get(f"{link}/state").json()["turn"] == turn


def test_a_repeated_request_counts_once_and_undo_brings_the_pair_back(room, http, answer):
    link = room.links[1]
    first = http.get(f"{link}/sound/0/a").content
    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(lambda _: answer(link, 0).json()["counted"], range(6))) == 1
    assert http.get(f"{link}/sound/1/a").content != first
    for _ in range(2):
        undone = http.post(f"{link}/undo", json={"turn": 1}).json()
    assert (undone["turn"], undone["answered"], undone["can_undo"]) == (2, 0, False)
    assert not answer(link, 0).json()["counted"]
    assert http.get(f"{link}/sound/2/a").content == first
