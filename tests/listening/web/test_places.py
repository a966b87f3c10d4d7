"""Who gets and keeps a place in a crowd, without a server around it."""

import json
import threading
import time
from types import SimpleNamespace

import pytest

from tests.listening.test_recorded_sheets import TUNING
from tests.support import table
from ustune import UstuneError
from ustune.listening import journal as journal_module
from ustune.listening.journal import Journal, read_journal
from ustune.listening.protocol import Questionnaire
from ustune.listening.session import ListenerSession
from ustune.listening.web import lingering
from ustune.listening.web.access import AccessDeniedError
from ustune.listening.web.crowd import Crowd


class Study:
    """A crowd with two questions. Each person has a browser of their own."""

    def __init__(self, folder, **settings):
        crowd = Crowd(completion_code="C0DE", **settings)
        self.folder, self.room = folder, crowd.room()
        self.access = crowd.access(self.room, folder)
        self.journal = Journal(folder / "journal.jsonl", {})
        self.sessions = {
            name: ListenerSession(name, lambda _: [Questionnaire("t", TUNING)], [0], self.journal)
            for name in crowd.names
        }
        self.room.start(list(self.sessions.values()), self.journal)

    def join(self, person, browser=None, **query):
        query["PROLIFIC_PID"] = person
        token = self.access.admit(self.stored()["secret"], query, browser or f"cookie of {person}")
        return self.access.listener_with(token)

    def answer(self, place, count):
        for _ in range(count):
            self.sessions[place].answer(1)

    def has_ended(self):
        self.room.collect_progress()
        return self.room.is_over.is_set()

    def stored(self):
        return json.loads((self.folder / ".participants.json").read_text())


@pytest.fixture
def set_clock(monkeypatch):
    def set_clock(minutes):
        clock = SimpleNamespace(monotonic=lambda: time.monotonic() + 60 * minutes)
        monkeypatch.setattr("ustune.listening.web.state.time", clock)

    return set_clock


def full_disk(*_, **__):
    raise UstuneError("No space left on device.")


def test_an_id_leads_back_only_in_its_browser_also_after_resuming(tmp_path):
    place = Study(tmp_path).join("anna")
    resumed = Study(tmp_path)
    with pytest.raises(AccessDeniedError) as refusal:
        resumed.join("anna", "another cookie")
    assert (refusal.value.status, resumed.join("anna")) == (403, place)
    assert "cookie" not in json.dumps(resumed.stored())


def test_a_new_link_moves_a_place_to_another_browser(tmp_path):
    study = Study(tmp_path)
    place, old_token = study.join("anna"), study.stored()["participants"][0]["token"]
    token = study.access.restore(place, "").rpartition("=")[2]
    for browser, query in (("cookie of anna", {}), ("new", {}), ("new", {"restore": old_token})):
        with pytest.raises(AccessDeniedError):
            study.join("anna", browser, **query)
    assert study.join("", "new", restore=token) == study.join("anna", "new") == place


def test_the_test_waits_for_one_who_is_at_work_though_enough_have_finished(tmp_path, set_clock):
    study = Study(tmp_path, count=1)
    slow, quick = study.join("slow"), study.join("quick")
    study.answer(quick, 2)
    with pytest.raises(AccessDeniedError):
        study.join("too late")
    set_clock(10)
    study.room.is_open_to(slow)  # their page polls
    assert not study.has_ended()
    study.answer(slow, 2)
    assert study.has_ended()
    assert len(study.journal.transcript.entries) == 4
    assert study.access.requirements(slow, is_done=True)["code"] == "C0DE"
    assert table(tmp_path / ".participants.csv")[0]["finished"]


def test_a_dropout_who_leaves_the_page_open_holds_the_test_only_so_long(tmp_path, set_clock):
    study = Study(tmp_path, count=1)
    dropout = study.join("dropout")
    study.answer(dropout, 1)
    study.answer(replacement := study.join("replacement"), 2)
    set_clock(31)
    study.room.is_open_to(dropout)
    assert study.has_ended()
    assert {entry.listener for entry in study.journal.transcript.entries} == {replacement}


def test_nobody_is_admitted_or_consents_without_being_stored(tmp_path, monkeypatch):
    study = Study(tmp_path, consent="Agreed?")
    first = study.join("first")
    with monkeypatch.context() as patch:
        patch.setattr("ustune.listening.web.access.write_json", full_disk)
        with pytest.raises(UstuneError):
            study.join("second")
        with pytest.raises(UstuneError):
            study.access.record(first, {"consent": "yes"})
    assert "consent" in study.access.requirements(first, is_done=False)
    study.join("second")
    assert [each["id"] for each in study.stored()["participants"]] == ["first", "second"]


def test_a_full_disk_keeps_nobody_from_their_code(tmp_path, monkeypatch):
    study = Study(tmp_path)
    study.answer(place := study.join("anna"), 2)
    monkeypatch.setattr("ustune.listening.web.access.write_json", full_disk)
    assert study.access.requirements(place, is_done=True)["code"] == "C0DE"


def test_a_place_that_was_half_cleared_on_a_full_disk_leaves_the_journal_whole(
    tmp_path, monkeypatch
):
    study, append = Study(tmp_path), journal_module._append_line
    study.answer("listener_1", 2)
    writes = iter([append, full_disk, append, append])
    monkeypatch.setattr(journal_module, "_append_line", lambda *given: next(writes)(*given))
    with pytest.raises(UstuneError):
        study.room.clear("listener_1")
    study.room.clear("listener_1")
    assert read_journal(tmp_path / "journal.jsonl").entries == []


def test_the_command_line_waits_for_a_room_that_lingers(monkeypatch):
    monkeypatch.setattr(lingering, "_rooms", {})
    lingering.keep_open(0, 0.05, (is_closed := threading.Event()).set)
    lingering.wait_for_rooms()
    assert is_closed.is_set()
