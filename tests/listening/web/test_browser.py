"""Headless Chromium takes the tests as a listener would."""

import os
import random
import re
import signal
import time
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest
from playwright.sync_api import expect

import ustune
from tests.listening.web.process import RoomProcess
from tests.listening.web.thread import RoomThread
from tests.support import table
from ustune.listening.web import lingering
from ustune.tasks.execution import resume

# Sound really plays to its end, but starts just before it.
FAST_PLAYBACK = """
const play = HTMLMediaElement.prototype.play;
HTMLMediaElement.prototype.play = function () {
  this.onloadedmetadata = () => (this.currentTime = this.duration - 0.05);
  return play.call(this);
};
"""
DESKTOP, PHONE = {"width": 1000, "height": 720}, {"width": 375, "height": 720}


@pytest.fixture
def page(browser):
    page, problems = browser.new_page(viewport=DESKTOP), []
    page.add_init_script(FAST_PLAYBACK)
    page.on("pageerror", lambda error: problems.append(error))
    page.on(
        "request",
        lambda r: "//127.0.0.1:" in r.url or r.url.startswith("data:") or problems.append(r.url),
    )
    expect.set_options(timeout=30_000)
    yield page
    page.close()
    assert not problems


def check_layout(page, name):
    """Nothing may overflow a phone. Set USTUNE_SCREENSHOTS to a folder to see the pages."""
    for label, size in (("desktop", DESKTOP), ("phone", PHONE)):
        page.set_viewport_size(size)
        assert page.locator("html").evaluate("html => html.scrollWidth") <= size["width"]
        if folder := os.environ.get("USTUNE_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{name}-{label}.png"), full_page=True)


def begin(page, link):
    page.goto(link)
    expect(page.locator("#sample")).to_be_focused()
    check_layout(page, "intro")
    for key in ("Enter", "Tab", "Enter"):
        page.keyboard.press(key)


def hear(page, number, keys):
    expect(page.locator("#count")).to_contain_text(re.compile(rf"^\w+ {number} "))
    if page.locator("#break").is_visible():
        check_layout(page, "break")
        page.keyboard.press("Enter")
    for key in keys:
        expect(page.locator("#choices button").first).to_be_disabled()
        page.keyboard.press(key)
        page.locator(f".heard[aria-keyshortcuts={key}]").wait_for()


def test_tuning_by_keyboard_replays_to_the_same_weights(page, run):
    aiga, rng = ["tuner=aiga", "tuner.kappa_filter=false", "tuner.comparisons=7"], random.Random(0)
    live = ["user=live", "user.listeners=[<i>Anna</i>]", "user.break_every=4"]
    with RoomThread(run, *aiga, *live) as room:
        begin(page, room.links[0])
        for number in range(1, 8):
            hear(page, number, "ab")
            if number == 3:
                assert page.locator("#sentence u").count()
                check_layout(page, "tuning")
                page.keyboard.press("u")
                hear(page, 2, "ab")
                page.locator("#choices button").first.dblclick()
                hear(page, 3, "a")
                page.reload()  # with no volume check this time
                hear(page, 3, "ab")
                page.locator("#play-a_part").click()
                page.locator("#play-a_part.heard").wait_for()
            if number == 7:
                page.goto(room.watch)
                expect(page.locator("article h2")).to_have_text("<i>Anna</i>")
                expect(page.locator(".count")).to_have_text("6 of 7 answers")
                expect(page.locator(".facts")).to_contain_text(re.compile("s an answer.*guessing"))
                expect(page.locator("#results tr")).to_have_count(7)
                check_layout(page, "experimenter")
                page.goto(room.links[0])
                hear(page, 7, "ab")
            page.keyboard.press(rng.choice("123"))
        expect(page.locator("#done")).to_be_visible()
        check_layout(page, "done")
        result = ustune.load_result(room.finished())
    assert result.metrics["comparisons"] == 7
    assert run(*aiga, "user=recorded", f"user.path={room.folder}").weights == result.weights


@pytest.mark.parametrize(
    ("test", "sounds", "key", "answer", "questions"),
    [
        ("cmos", "ab", "1", "2", 2),
        ("ccr", "ab", "7", "-3", 2),
        ("ab", "ab", "2", "same", 2),
        ("degradation", "oa", "4", "4", 4),
        ("marking", "a", "n", None, 4),
    ],
)
def test_each_listening_test(test, sounds, key, answer, questions, page, ga_result, run):
    task = [
        "task=listen",
        f"task.runs={ga_result.folder}",
        f"task.test={test}",
        "task.sentences=2",
        "task.checks=0",
    ]
    with RoomThread(run, *task, "user=live") as room:
        begin(page, room.links[0])
        for number in range(1, questions + 1):
            hear(page, number, sounds)
            if test == "marking":
                page.locator("#phones > :nth-child(2)").click()
            check_layout(page, test)
            page.keyboard.press(key)
        expect(page.locator("#done")).to_be_visible()
        given = [row["answer"] for row in table(room.finished() / "answers.csv")]
    assert len(given) == questions
    assert all(each == answer if answer else each != "none" for each in given)


def test_one_of_a_crowd_in_catalan_on_a_phone_outlasts_a_killed_server(page, small, tmp_path):
    consent = tmp_path / "consent.txt"
    consent.write_text("Les respostes són <b>anònimes</b>.\n\nPodeu plegar.")
    crowd = {"count": 2, "language": "ca", "consent": consent, "completion_code": "007X"}
    crowd |= {"headphone_check": "true", "return_url": "https://example.org/done", "stays_open": 0}
    test = ["tuner=bayes", "tuner.comparisons=3", "tuner.sentences=4", "user=crowd"]
    with RoomProcess(tmp_path, *small, *test, *(f"user.{k}={x}" for k, x in crowd.items())) as room:
        page.goto(room.links[0][:-1])
        expect(page.locator("main")).to_contain_text("no és vàlid")
        check_layout(page, "mistyped")
        page.goto(link := f"{room.links[0]}?PROLIFIC_PID=p1")
        expect(page.locator("html")).to_have_attribute("lang", "ca")
        expect(page.locator("#terms")).to_contain_text("<b>anònimes</b>")
        check_layout(page, "consent")
        for name in ("Accepto participar-hi", "Escolta una mostra", "Comença"):
            page.get_by_role("button", name=name).click()
        check_layout(page, "headphones")
        for _ in range(6):
            page.get_by_role("button", name="Escolta els tons").click()
            page.get_by_role("button", name="2").click()
        expect(page.locator("#question")).to_be_visible()
        for number in (1, 2):
            hear(page, number, "ab")
            check_layout(page, "crowd")
            if number == 2:
                room.kill()
            page.get_by_role("button", name="A és millor").click()
        expect(page.locator("#trouble")).to_be_visible()
    with RoomThread(resume, room.folder) as room:
        expect(page.locator("#count")).to_contain_text("Pregunta 3")
        page.goto(link)
        hear(page, 3, "ab")
        page.get_by_role("button", name="B és millor").click()
        expect(page.locator("#code")).to_have_text("007X")
        expect(page.locator("#undo")).to_be_hidden()
        expect(page.get_by_role("link")).to_have_attribute("href", crowd["return_url"])
        check_layout(page, "code")

        assert page.goto(f"{room.links[0]}?PROLIFIC_PID=p2").status == 403
        page.context.clear_cookies()
        page.goto(f"{room.links[0]}?PROLIFIC_PID=p2")
        page.get_by_role("button", name="Accepto participar-hi").click()
        expect(page.locator("#intro")).to_be_visible()
        httpx.post(f"{room.watch}/finish")
        expect(page.locator("#too-late")).to_be_visible()
        assert ustune.load_result(room.finished()).metrics["comparisons"] == 3


def test_a_dropout_is_replaced_an_id_takes_no_place_and_the_code_outlasts_the_run(
    browser, page, run, monkeypatch
):
    def another_browser():
        other = browser.new_page()
        other.add_init_script(FAST_PLAYBACK)
        return other

    def answer(page, number):
        hear(page, number, "ab")
        page.keyboard.press("1")

    crowd = ["user=crowd", "user.count=1", "user.completion_code=C0DE"]
    with RoomThread(run, "tuner=challenger", "tuner.comparisons=2", crowd) as room:
        link = f"{room.links[0]}?PROLIFIC_PID="
        with another_browser() as dropout:
            begin(dropout, link + "dropout")
            answer(dropout, 1)
            expect(dropout.locator("#count")).to_contain_text("Question 2")
        with another_browser() as lost:
            begin(lost, link + "replacement")
            answer(lost, 1)
            expect(lost.locator("#count")).to_contain_text("Question 2")
        assert page.goto(link + "replacement").status == 403
        expect(page.locator("main")).to_contain_text("ask the organiser")

        page.goto(room.watch)
        expect(page.locator("article")).to_have_count(2)  # the unused spare places are hidden
        page.once("dialog", lambda dialog: dialog.accept())
        page.locator("article .restore").last.click()
        restored = page.locator(".restored input").last
        expect(restored).to_be_visible()
        check_layout(page, "restored")
        begin(page, restored.input_value())
        answer(page, 2)
        expect(page.locator("#code")).to_have_text("C0DE")

        later = SimpleNamespace(monotonic=lambda: time.monotonic() + 100)
        monkeypatch.setattr("ustune.listening.web.state.time", later)  # the dropout stays away
        answers = table(room.finished() / "answers.csv")
    assert [row["listener"] for row in answers] == ["listener_2"] * 2
    page.goto(link + "replacement")
    expect(page.locator("#code")).to_have_text("C0DE")
    lingering.free_port(httpx.URL(link).port)
    with pytest.raises(httpx.ConnectError):
        httpx.get(link)


@pytest.mark.parametrize("user", ["user=crowd user.completion_code=C0DE", "user=live"])
def test_after_ctrl_c_the_page_waits_for_the_server(user, page, small, tmp_path):
    with RoomProcess(tmp_path, *small, "tuner=challenger", *user.split()) as room:
        begin(page, room.links[0])
        hear(page, 1, "ab")
        room.process.send_signal(signal.SIGINT)
        while room.process.poll() is None:
            page.wait_for_timeout(100)
        page.keyboard.press("1")
        expect(page.locator("#trouble")).to_contain_text("Cannot reach the server")
        assert not re.search("C0DE|All your answers", page.locator("main").inner_text())


def test_only_those_who_finish_count_and_get_the_code(browser, page, run):
    def press(code, key):
        """As with a Russian layout."""
        page.dispatch_event("body", "keydown", {"code": code, "key": key})

    crowd = ["user=crowd", "user.count=2", "user.completion_code=C0DE"]
    with RoomThread(run, "tuner=challenger", "tuner.comparisons=2", crowd) as room:
        assert room.links[1] == room.links[0] + "?PROLIFIC_PID={{%PROLIFIC_PID%}}"
        dropout = httpx.get(f"{room.links[0]}?PROLIFIC_PID=dropout", follow_redirects=True).url
        httpx.post(f"{dropout}/answer", json={"turn": 0, "answer": 1}, timeout=60)
        begin(page, f"{room.links[0]}?PROLIFIC_PID=finisher")
        for number in (1, 2):
            expect(page.locator("#count")).to_contain_text(f"Question {number}")
            for code, key in (("KeyA", "ф"), ("KeyB", "и")):
                press(code, key)
                page.locator(f"#play-{code[-1].lower()}.heard").wait_for()
            press("Digit1", "1")
        expect(page.locator("#code")).to_have_text("C0DE")
        assert httpx.post(f"{page.url}/undo", json={"turn": 2}).json()["code"] == "C0DE"
        httpx.post(f"{room.watch}/finish")
        folder = room.finished()
    assert [row["listener"] for row in table(folder / "answers.csv")] == ["listener_2"] * 2
    assert [bool(row["finished"]) for row in table(folder / ".participants.csv")] == [False, True]
    page.goto(str(dropout))
    expect(page.locator("#too-late")).to_be_visible()
    assert "C0DE" not in page.content()
    lingering.free_port(dropout.port)
