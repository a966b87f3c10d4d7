"""Scheduling tests, and opening and closing the listeners."""

from types import SimpleNamespace

import pytest

from ustune.listening.panel import Panel
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.stimuli.phrase import Stimulus
from ustune.listening.users.base import ListenerPool, User


class Pool(ListenerPool):
    """Two listeners who rate everything 3. It notes what it is asked to do."""

    listeners, origin = ("ann", "bob"), "simulated"

    def __init__(self):
        self.calls = []

    def answer_sessions(self, sessions, journal, follow):
        self.calls.append([session.listener for session in sessions])
        for session in sessions:
            while session.question:
                session.answer(3)

    def close(self):
        self.calls.append("close")


class Raters(User):
    def listener_pool(self, seed, folder):
        return Pool()


class People(Raters):
    is_live = True


def questions(*keys):
    phrase = SimpleNamespace(name="phrase")
    return [Question(QuestionKind.DEGRADATION, phrase, (Stimulus(key, None),)) for key in keys]


@pytest.mark.parametrize("user", [Raters, People])
def test_any_handle_has_all_scheduled_tests_taken(user):
    panel = Panel(user(), 0)
    first, second = panel.schedule_survey(questions("a")), panel.schedule_survey(questions(*"bc"))
    assert panel.listener_pool.calls == []
    assert sorted(question.keys[0] for _, question, _ in second()) == list("bbcc")
    assert [(name, answer) for name, _, answer in first()] == [("ann", 3), ("bob", 3)]
    assert panel.listener_pool.calls == [["ann", "bob", "ann", "bob"]]
    assert len(panel.survey(questions("d"))) == 2
    assert panel.listener_pool.calls[1:] == [["ann", "bob"]]


def test_people_are_not_asked_again_after_an_interruption(tmp_path):
    Panel(People(), 0, tmp_path).survey(questions(*"ab"))
    resumed = Panel(People(), 0, tmp_path)
    first, second = (resumed.schedule_survey(questions(*keys)) for keys in ("ab", "c"))
    assert (len(first()), len(second())) == (4, 2)
    assert len(resumed.journal.transcript.entries) == 6


def test_listeners_are_closed_but_never_opened_for_that(monkeypatch):
    panel = Panel(Raters(), 0)
    pool = panel.listener_pool
    panel.close()
    assert pool.calls == ["close"]
    monkeypatch.setattr(Raters, "listener_pool", lambda *_: pytest.fail("opened"))
    Panel(Raters(), 0).close()
