"""An external program that stays alive between requests, such as espeak-ng or Festival.

Starting such a program costs far more than one request. So requests go to its standard input, and
each reply is read from its standard output, up to an end marker that the caller chooses.
"""

import os
import select
import tempfile
import threading
import time
import weakref
from collections.abc import Sequence
from contextlib import suppress
from subprocess import PIPE, Popen
from typing import IO

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.programs import kill_with_children, spawn, tail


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
            self._errors = tempfile.TemporaryFile()  # noqa: SIM115
            self._process = process = spawn(self._arguments, PIPE, self._errors)
            self._finalizer = weakref.finalize(self, _end, process, self._errors)
            self._stdin, self._stdout = (p.fileno() for p in (process.stdin, process.stdout) if p)
            os.set_blocking(self._stdin, False)  # or two full pipes would deadlock
            self._unsent = self._preamble
            self._send()

    def ask(self, request: bytes, until: bytes, timeout: Seconds) -> bytes:
        """Send a request, and return what the program prints before the marker `until`.

        Raises:
            UstuneError: If the program cannot start, ends early or takes too long.
        """
        with self._lock:
            self.start()
            self._unsent += request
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

    def _send(self) -> None:
        """Write as much of the pending input as the pipe takes."""
        with suppress(OSError):  # if the program has ended, reading will tell
            self._unsent = self._unsent[os.write(self._stdin, self._unsent) :]

    def _receive(self, until: bytes, timeout: Seconds) -> bytes:
        reply, deadline = b"", time.monotonic() + timeout
        while until not in reply:
            time_left = max(deadline - time.monotonic(), 0)
            to_write = [self._stdin] if self._unsent else []
            readable, writable, _ = select.select([self._stdout], to_write, [], time_left)
            if not time_left or not (readable or writable):
                raise UstuneError(f"{self._arguments[0]} took over {timeout:g} s.")
            if writable:
                self._send()
            if readable:
                if not (more := os.read(self._stdout, 2**16)):
                    raise UstuneError(f"{self._arguments[0]} ended early. {self.error_output()}")
                reply += more
        return reply.partition(until)[0]


def _end(process: Popen[bytes], errors: IO[bytes]) -> None:
    with process, errors:
        kill_with_children(process)
