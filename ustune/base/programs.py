"""Running other programs."""

import os
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.settings import absolute

_SHOWN_OUTPUT = 600


def find_program(name: str, key: str) -> str:
    found = shutil.which(str(absolute(Path(name))) if name.startswith("~") else name)
    if found is None:
        raise UstuneError(f"{key}: there is no program '{name}'.")
    return found


def command_identity(command: Sequence[str]) -> object:
    """It changes when the program, or a file that the command names, is edited."""
    named = [find_program(command[0], "command"), *command[1:]]
    stamps = [os.stat(name) for name in named if os.path.isfile(name)]
    return command, [(each.st_size, each.st_mtime_ns) for each in stamps]


def call(arguments: Sequence[str], timeout: Seconds, key: str, given: bytes = b"") -> str:
    """The end of a program's standard output. It runs with no shell, and is ended with all its
    children at the time limit, which is the config's `key`."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        try:
            process = subprocess.Popen(
                arguments,
                stdin=subprocess.PIPE,
                stdout=output,
                stderr=errors,
                start_new_session=True,
            )
        except OSError as error:
            raise UstuneError(f"cannot run {arguments[0]}: {error.strerror}.") from error
        with process:
            try:
                process.communicate(given, timeout)
            except subprocess.TimeoutExpired:
                kill_with_children(process)
                raise UstuneError(f"{arguments[0]} took over {timeout:g} s ({key}).") from None
            except BaseException:
                kill_with_children(process)
                raise
        if process.returncode:
            kill_with_children(process)
            said = f"{ending_of(output)}\n{ending_of(errors)}".strip()
            raise UstuneError(f"{arguments[0]} ended with status {process.returncode}:\n{said}")
        return ending_of(output)


def kill_with_children(process: "subprocess.Popen[bytes]") -> None:
    """For a process that was started in a session of its own."""
    with suppress(ProcessLookupError):
        if os.name == "posix":
            os.killpg(process.pid, signal.SIGKILL)
        process.kill()


def ending_of(file: IO[bytes]) -> str:
    file.seek(max(file.seek(0, os.SEEK_END) - _SHOWN_OUTPUT, 0))
    return file.read().decode(errors="replace").strip()
