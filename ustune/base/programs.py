"""Running external programs, such as a user's synthesizer or scoring command.

`call` runs one to its end. A `PersistentProcess` stays alive between requests, for espeak-ng and
Festival, whose start costs far more than one request. Requests go to its standard input, and each
reply is read from its standard output, up to an end marker that the caller chooses. During a
request a thread serves each of the two pipes, so that neither can block the other, and Windows
needs no `select`. No thread stays between requests, as it would keep `parallel` from forking.

A program runs without a shell and in a session of its own, so that it can be killed together with
its children.
"""

from __future__ import annotations

import os
import re
import shutil
import signal
import tempfile
import threading
import weakref
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from subprocess import PIPE, Popen, TimeoutExpired
from typing import IO, TYPE_CHECKING

from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.redaction import without_secrets_of

if TYPE_CHECKING:  # `ustune-say` starts its phonemizer before it imports NumPy
    from ustune.base.arrays import Seconds

_TAIL_BYTES = 600
_SECONDS_TO_END = 1
"""How long to wait for a thread that should have nothing left to do."""


def find_program(name: str, key: str) -> str:
    """Return a program's path. If there is none, the error names `key`, the config's key for it."""
    found = shutil.which(os.path.expanduser(name))
    if found is None:
        raise UstuneError(f"{key}: there is no program '{name}'.")
    return found


def command_identity(command: Sequence[str]) -> object:
    """Return a cache key that changes when the program, or a file among its arguments, does."""
    # A path may be a whole argument, or a part of one: --model=FILE, -mFILE, @FILE or a=FILE,b=2.
    parts = [
        [each, each[2:], each.partition("=")[2], *re.split("[=,:@ ]", each)] for each in command
    ]
    named = dict.fromkeys([shutil.which(os.path.expanduser(command[0])) or "", *chain(*parts[1:])])
    stamps = [file.stat() for name in named for file in _files_of(name)]
    return command, [(each.st_size, each.st_mtime_ns) for each in stamps]


def _files_of(name: str) -> list[Path]:
    """Return the file of this name, or the files in such a folder, as a model may be one."""
    is_folder = os.path.isdir(name) and not Path.cwd().is_relative_to(os.path.abspath(name))
    found = sorted(islice(Path(name).rglob("*"), 10_000)) if is_folder else [Path(name)]
    return [each for each in found if os.path.isfile(each) and each.suffix != ".pyc"]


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
    with _scratch_file() as output, _scratch_file() as errors:
        with spawn(arguments, output, errors) as process:
            try:
                process.communicate(given, timeout)
            except TimeoutExpired:
                raise UstuneError(f"{arguments[0]} took over {timeout:g} s ({key}).") from None
            finally:
                if process.returncode != 0:  # it has failed, or is still running
                    kill_with_children(process)
        if process.returncode:
            said = without_secrets_of([*arguments], f"{tail(output)}\n{tail(errors)}".strip())
            raise UstuneError(f"{arguments[0]} ended with status {process.returncode}:\n{said}")
        return tail(output)


def _scratch_file() -> IO[bytes]:
    try:
        return tempfile.TemporaryFile()
    except OSError as error:
        problem = f"Cannot write a temporary file: {error.strerror}"
        raise UstuneError(f"{problem}. Free some space, or set TMPDIR.") from error


def spawn(
    arguments: Sequence[str],
    output: IO[bytes] | int,
    errors: IO[bytes],
    restore_signals: bool = True,
) -> Popen[bytes]:
    """Start a program in a session of its own, with a pipe as its standard input."""
    with explaining_os_errors(f"cannot run {arguments[0]}"):
        return Popen(
            arguments,
            stdin=PIPE,
            stdout=output,
            stderr=errors,
            start_new_session=True,
            restore_signals=restore_signals,
        )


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


class PersistentProcess:
    """A program that starts when first needed, and again after a crash or a time-out.

    Threads may share it: their requests take turns. It is killed by `close`, when this object is
    garbage-collected, or when Python exits.

    Args:
        arguments: The program and its arguments.
        preamble: Input that is sent each time the program starts, before any request.
    """

    def __init__(self, arguments: Sequence[str], preamble: bytes = b"") -> None:
        self._arguments, self._preamble = arguments, preamble
        self._process: Popen[bytes] | None = None
        self._lock = threading.RLock()

    @property
    def is_running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def start(self) -> None:
        """Start the program unless it is running. This returns at once, while the program loads."""
        with self._lock:
            if self.is_running:
                return
            self.close()
            self._errors = _scratch_file()
            # It ignores SIGXFSZ as Python does: under a limit on the size of files, espeak-ng
            # would die in setting up the sound output, which it never uses.
            process = spawn(self._arguments, PIPE, self._errors, restore_signals=False)
            self._process = process
            self._threads: list[threading.Thread] = []
            self._finalizer = weakref.finalize(self, _end, process, self._errors, self._threads)
            self._stdin, self._stdout = (pipe for pipe in (process.stdin, process.stdout) if pipe)
            self._writer = self._in_thread(_write, self._stdin, self._preamble, None)

    def ask(self, request: bytes, until: bytes, timeout: Seconds) -> bytes:
        """Send a request, and return what the program prints before the marker `until`.

        Raises:
            UstuneError: If the program cannot start, ends early or takes too long.
        """
        with self._lock:
            self.start()
            try:
                self._writer = self._in_thread(_write, self._stdin, request, self._writer)
                return self._receive(until, timeout)
            except BaseException:
                self.close()  # or the rest of this reply would be taken for the next
                raise

    def error_output(self) -> str:
        """Return the end of what the program has written to its standard error."""
        return tail(self._errors)

    def close(self) -> None:
        """Kill the program. The next request starts it again."""
        if self._process:
            self._finalizer()
            self._process = None

    def _in_thread(self, work: Callable[..., None], *arguments: object) -> threading.Thread:
        thread = threading.Thread(target=work, args=arguments, daemon=True)
        thread.start()
        self._threads[:] = [*(each for each in self._threads if each.is_alive()), thread]
        return thread

    def _receive(self, until: bytes, timeout: Seconds) -> bytes:
        reply = bytearray()
        reader = self._in_thread(_read, self._stdout, reply, until)
        reader.join(min(timeout, threading.TIMEOUT_MAX))
        if reader.is_alive():
            raise UstuneError(f"{self._arguments[0]} took over {timeout:g} s.")
        if until not in reply:
            raise UstuneError(f"{self._arguments[0]} ended early. {self.error_output()}")
        self._writer.join(_SECONDS_TO_END)
        return bytes(reply.partition(until)[0])


def _write(pipe: IO[bytes], data: bytes, after: threading.Thread | None) -> None:
    """Write once the earlier writer has finished. If the program has ended, reading will tell."""
    if after:
        after.join()
    with suppress(OSError, ValueError):  # the latter if the pipe has been closed
        while data:
            data = data[os.write(pipe.fileno(), data) :]


def _read(pipe: IO[bytes], reply: bytearray, until: bytes) -> None:
    with suppress(OSError, ValueError):
        while until not in reply and (chunk := os.read(pipe.fileno(), 2**16)):
            reply += chunk


def _end(process: Popen[bytes], errors: IO[bytes], threads: list[threading.Thread]) -> None:
    with process, errors:
        kill_with_children(process)
        for thread in threads:
            if thread is not threading.current_thread():  # garbage is collected in any thread
                thread.join(_SECONDS_TO_END)
