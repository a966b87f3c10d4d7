"""Running an external program to its end, such as a user's synthesizer or scoring command.

A program runs without a shell and in a session of its own, so that it can be killed together with
its children. For one that stays alive between requests, see `persistent_process`.
"""

import os
import shutil
import signal
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE, Popen, TimeoutExpired
from typing import IO

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.settings import absolute

_TAIL_BYTES = 600


def find_program(name: str, key: str) -> str:
    """Return a program's path. If there is none, the error names `key`, the config's key for it."""
    found = shutil.which(str(absolute(Path(name))) if name.startswith("~") else name)
    if found is None:
        raise UstuneError(f"{key}: there is no program '{name}'.")
    return found


def command_identity(command: Sequence[str]) -> object:
    """Return a cache key that changes when the program, or a file among its arguments, does."""
    named = [find_program(command[0], "command"), *command[1:]]
    stamps = [os.stat(name) for name in named if os.path.isfile(name)]
    return command, [(each.st_size, each.st_mtime_ns) for each in stamps]


def call(arguments: Sequence[str], timeout: Seconds, key: str, given: bytes = b"") -> str:
    """Run a program, and return the last few hundred bytes of its standard output.

    Args:
        arguments: The program and its arguments.
        timeout: How long it may take. Then it is killed, with all its children.
        key: The config's key for the time limit, which the error names.
        given: Its standard input.

    Raises:
        UstuneError: If it cannot start, takes too long, or ends with a status other than 0.
    """
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        with spawn(arguments, output, errors) as process:
            try:
                process.communicate(given, timeout)
            except TimeoutExpired:
                raise UstuneError(f"{arguments[0]} took over {timeout:g} s ({key}).") from None
            finally:
                if process.returncode != 0:  # it has failed, or is still running
                    kill_with_children(process)
        if process.returncode:
            said = f"{tail(output)}\n{tail(errors)}".strip()
            raise UstuneError(f"{arguments[0]} ended with status {process.returncode}:\n{said}")
        return tail(output)


def spawn(arguments: Sequence[str], output: IO[bytes] | int, errors: IO[bytes]) -> Popen[bytes]:
    """Start a program in a session of its own, with a pipe as its standard input."""
    try:
        return Popen(arguments, stdin=PIPE, stdout=output, stderr=errors, start_new_session=True)
    except OSError as error:
        raise UstuneError(f"cannot run {arguments[0]}: {error.strerror}.") from error


def kill_with_children(process: Popen[bytes]) -> None:
    """Kill a process that `spawn` started, and every process that it started in turn."""
    with suppress(ProcessLookupError):
        if os.name == "posix":
            os.killpg(process.pid, signal.SIGKILL)
        process.kill()


def tail(file: IO[bytes]) -> str:
    """Return as much of the end of a file as fits in a message."""
    file.seek(max(file.seek(0, os.SEEK_END) - _TAIL_BYTES, 0))
    return file.read().decode(errors="replace").strip()
