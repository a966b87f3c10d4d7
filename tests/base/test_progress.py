from ustune.base import terminal
from ustune.base.terminal import ProgressBar


def test_the_time_left_follows_the_pace_in_a_few_plain_lines(capsys, monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(terminal, "time", type("Clock", (), {"monotonic": lambda: clock[0]}))
    monkeypatch.setattr("rich.console.monotonic", lambda: clock[0])
    with ProgressBar(100, "Jobs") as bar:
        for done in range(1, 101):
            clock[0] += 6
            bar.update(done)
    lines = capsys.readouterr().err.splitlines()
    assert lines[:2] == ["Jobs (100)", "Jobs: 10 of 100, about 0:09:00 left"]
    assert lines[9:] == ["Jobs: 90 of 100, about 0:01:00 left"]
