"""What a sweep shows of its jobs, and what stays in their logs."""

import re
import stat

import pytest

from tests.support import wait_for
from ustune.base import terminal
from ustune.base.terminal import note, print_error, say, show_table, warn
from ustune.runs import job_logs
from ustune.runs.job_logs import following, forget, logged


@pytest.fixture
def jobs(tmp_path, monkeypatch):
    monkeypatch.setattr(job_logs, "_POLL_SECONDS", 0.01)
    names = {tmp_path / str(seed): f"ga seed={seed}" for seed in range(2)}
    for folder in names:
        folder.mkdir()
    return names


def test_output_stays_in_the_logs_and_each_warning_is_shown_once(jobs, capsys):
    with terminal.collecting_warnings(), following(jobs):
        for folder in jobs:
            with logged(folder, has_live_listeners=False):
                say("a line")
                print("a library's line")
                show_table([{"weight": 0.25}])
                warn("in [all] jobs")
                note(f"only in {folder.name}")
        with logged(folder, has_live_listeners=False):
            print_error("two\nlines")
    shown = capsys.readouterr()
    assert shown.out == ""
    assert shown.err.splitlines() == [
        "Running jobs (2)",
        "Warning: in [all] jobs [first in job 0, ga seed=0]",
        "Note: only in 0 [first in job 0, ga seed=0]",
        "Note: only in 1 [first in job 1, ga seed=1]",
        "Error: two",
        "lines [first in job 1, ga seed=1]",
    ]
    log = (next(iter(jobs)) / "job.log").read_text()
    assert all(part in log for part in ("a line", "a library's", "0.250", "Warning: in [all]"))


def test_links_are_shown_while_the_job_waits_and_mlflow_never_gets_them(jobs, capsys):
    folder, link = next(iter(jobs)), "the room's secret link"
    with following(jobs), logged(folder, has_live_listeners=True):
        say(link)
        wait_for(lambda: link in capsys.readouterr().out, seconds=20)
    assert (folder / "job.log").read_text() == ""
    assert stat.S_IMODE((folder / ".messages").stat().st_mode) == 0o600


def test_an_earlier_sweep_in_the_same_folder_is_not_heard_again(jobs, capsys):
    with logged(next(iter(jobs)), has_live_listeners=False):
        warn("stale")
    forget(jobs)
    with following(jobs):
        pass
    assert "stale" not in capsys.readouterr().err


def test_a_terminal_gets_the_bar_and_a_log_no_escape_codes(jobs, capsys, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    folder = next(iter(jobs))
    with following(jobs), logged(folder, has_live_listeners=False):
        assert list(terminal.progress("ab", 2, "Letters")) == ["a", "b"]
        (folder / "result.json").touch()
    shown = capsys.readouterr().err
    assert re.search(r"Running jobs.*━.*1 of 2", shown)
    assert "Letters" not in shown
    assert (folder / "job.log").read_text() == "Letters (2)\n"
