"""Running external programs, such as a user's synthesizer or scoring command.

`call` runs one to its end. A `PersistentProcess` stays alive between requests, for espeak-ng and
Festival, whose start costs far more than one request. Requests go to its standard input, and each
reply is read from its standard output, up to an end marker that the caller chooses. A thread serves
each of the two pipes, so that neither can block the other, and Windows needs no `select`.

A program runs without a shell and in a session of its own, so that it can be killed together with
its children.
"""

from __future__ import annotations

import os
import shutil
import signal
import tempfile
import threading
import time
import weakref
from collections.abc import Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from subprocess import PIPE, Popen, TimeoutExpired
from typing import IO, TYPE_CHECKING

from ustune.base.errors import UstuneError

if TYPE_CHECKING:  # `ustune-say` starts its phonemizer before it imports NumPy
    from ustune.base.arrays import Seconds

_TAIL_BYTES = 600


def find_program(name: str, key: str) -> str:
    """Return a program's path. If there is none, the error names `key`, the config's key for it."""
    found = shutil.which(os.path.expanduser(name))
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
            said = f"{tail(output)}\n{tail(errors)}".strip()
            raise UstuneError(f"{arguments[0]} ended with status {process.returncode}:\n{said}")
        return tail(output)


def _scratch_file() -> IO[bytes]:
    try:
        return tempfile.TemporaryFile()
    except OSError as error:
        problem = f"Cannot write a temporary file: {error.strerror}"
        raise UstuneError(f"{problem}. Free some space, or set TMPDIR.") from error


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
            self._process = process = spawn(self._arguments, PIPE, self._errors)
            self._input: SimpleQueue[bytes | None] = SimpleQueue()
            self._output: SimpleQueue[bytes] = SimpleQueue()
            self._finalizer = weakref.finalize(self, _end, process, self._errors, self._input)
            self._input.put(self._preamble)
            pipes = (_feed, process.stdin, self._input), (_drain, process.stdout, self._output)
            for serve, *arguments in pipes:
                threading.Thread(target=serve, args=arguments, daemon=True).start()

    def ask(self, request: bytes, until: bytes, timeout: Seconds) -> bytes:
        """Send a request, and return what the program prints before the marker `until`.

        Raises:
            UstuneError: If the program cannot start, ends early or takes too long.
        """
        with self._lock:
            self.start()
            self._input.put(request)
            try:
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

    def _receive(self, until: bytes, timeout: Seconds) -> bytes:
        reply, deadline = b"", time.monotonic() + timeout
        while until not in reply:
            try:
                if (time_left := deadline - time.monotonic()) <= 0:
                    raise Empty
                more = self._output.get(timeout=min(time_left, threading.TIMEOUT_MAX))
            except Empty:
                raise UstuneError(f"{self._arguments[0]} took over {timeout:g} s.") from None
            if not more:
                raise UstuneError(f"{self._arguments[0]} ended early. {self.error_output()}")
            reply += more
        return reply.partition(until)[0]


def _feed(pipe: IO[bytes], requests: SimpleQueue[bytes | None]) -> None:
    """Write requests to a program until None comes. If the program has ended, reading will tell."""
    with suppress(OSError), pipe:
        for unsent in iter(requests.get, None):
            while unsent:
                unsent = unsent[os.write(pipe.fileno(), unsent) :]


def _drain(pipe: IO[bytes], chunks: SimpleQueue[bytes]) -> None:
    """Pass on what a program prints, and then an empty chunk."""
    with suppress(OSError), pipe:
        while chunk := os.read(pipe.fileno(), 2**16):
            chunks.put(chunk)
    chunks.put(b"")


def _end(process: Popen[bytes], errors: IO[bytes], requests: SimpleQueue[bytes | None]) -> None:
    with errors:
        kill_with_children(process)
        requests.put(None)
        process.wait()
