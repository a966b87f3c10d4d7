"""Worker processes. Each test has a process of its own, as one with other threads never forks."""

import os
import re
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from tests.support import wait_for
from ustune.base.parallel import available_cores

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="it forks")]

IMPORTS = """
import os, signal, threading, time
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map, release_threads, threads
from ustune.base.workers import process_map
"""


def start(script):
    command = [sys.executable, "-u", "-c", IMPORTS + textwrap.dedent(script)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, text=True, start_new_session=True, **pipes)


def has_ended(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] == "Z"
    except OSError:
        return True


def test_outcomes_come_in_order_from_workers_unless_forking_is_unsafe():
    output, errors = start("""
        def squares():
            def work(n):
                return sum(parallel_map(abs, [n] * n)), os.getpid()
            with process_map(work, range(5), release_threads() // 3 * 3) as outcomes:
                found, workers = zip(*outcomes)
            print(found, len(set(workers) - {os.getpid()}))

        with threads(1):
            squares()
        with threads(3):
            list(parallel_map(abs, [1, 2]))  # starts the pool's threads
            squares()
            threading.Thread(target=time.sleep, args=[60], daemon=True).start()
            squares()
    """).communicate(timeout=60)
    assert output.splitlines() == [f"(0, 1, 4, 9, 16) {n}" for n in (0, 3, 0)], errors


def test_a_workers_error_or_death_is_reported():
    output, errors = start("""
        def refuse(n):
            raise UstuneError(f"no {n}")

        for work in (refuse, lambda n: os._exit(1)):
            try:
                with process_map(work, range(2), 2) as outcomes:
                    list(outcomes)
            except UstuneError as error:
                print(error)
    """).communicate(timeout=60)
    assert re.match("no [01]\nA worker process was killed", output), errors


@pytest.mark.parametrize("is_ctrl_c", [True, False])
def test_workers_end_with_their_parent(is_ctrl_c):
    parent = start(f"""
        def work(n):
            time.sleep({600 if is_ctrl_c else 0.05} * (n > 1))
            return os.getpid()

        try:
            with process_map(work, range(100_000), 2) as outcomes:
                print(next(outcomes), next(outcomes))
                list(outcomes)
        except KeyboardInterrupt:
            print("interrupted")
    """)
    workers = parent.stdout.readline().split()
    if is_ctrl_c:
        os.killpg(parent.pid, signal.SIGINT)
    else:
        parent.kill()
    assert parent.communicate(timeout=60) == ("interrupted\n" * is_ctrl_c, "")
    assert len(set(workers)) == 2
    wait_for(lambda: all(map(has_ended, workers)))


def test_cores_are_counted_as_a_container_allows_them(monkeypatch):
    monkeypatch.setattr("joblib.externals.loky.backend.context._cpu_count_cgroup", lambda _: 1)
    assert available_cores() == 1
