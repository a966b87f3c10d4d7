import select
import sys
import threading

import pytest

from ustune import UstuneError
from ustune.base.programs import PersistentProcess, command_identity

ECHO = """
import sys, time
for line in sys.stdin.buffer:
    if line == b"quit\\n":
        sys.exit("farewell")
    time.sleep(60 * (line == b"hang\\n"))
    sys.stdout.buffer.write(line)
    sys.stdout.flush()
"""


@pytest.fixture
def echo(monkeypatch):
    """A program that repeats its input, on a system whose pipes cannot be polled, as Windows."""
    monkeypatch.delattr(select, "select")
    monkeypatch.delattr("os.set_blocking")
    process = PersistentProcess([sys.executable, "-S", "-c", ECHO], b"hello\n")
    yield process
    process.close()


def test_a_request_may_be_far_larger_than_a_pipe(echo):
    request = (b"x" * 999 + b"\n") * 1000
    assert echo.ask(request + b"end\n", b"end\n", 60) == b"hello\n" + request
    assert echo.ask(b"again end\n", b"end\n", 60) == b"again "


def test_no_thread_outlives_a_request(echo):
    """`process_map` does not fork while there are any."""
    before = set(threading.enumerate())
    echo.ask(b"end\n", b"end\n", 60)
    assert set(threading.enumerate()) <= before


@pytest.mark.parametrize(
    ("line", "timeout", "message"),
    [(b"quit\n", 60, "ended early. farewell"), (b"hang\n", 0.05, "took over 0.05 s")],
)
def test_the_program_starts_again_after_a_failure(line, timeout, message, echo):
    with pytest.raises(UstuneError, match=message):
        echo.ask(line, b"end\n", timeout)
    assert not echo.is_running
    assert echo.ask(b"end\n", b"end\n", 60) == b"hello\n"


@pytest.mark.parametrize(
    "form", ["{}", "--model={}", "-m{}", "@{}", "--set=model={},rate=2", "--folder={.parent}"]
)
def test_a_commands_identity_follows_each_file_that_it_names(form, tmp_path):
    (model := tmp_path / "model.bin").write_text("one")
    before = command_identity(command := ["cat", form.format(model)])
    assert command_identity(command) == before
    model.write_text("another")
    assert command_identity(command) != before
