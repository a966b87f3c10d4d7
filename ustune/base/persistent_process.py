"""Another program, kept alive between questions."""

import os
import select
import subprocess
import tempfile
import threading
import time
import weakref
from collections.abc import Sequence
from contextlib import suppress
from subprocess import PIPE
from typing import IO, Any

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.programs import ending_of, kill_with_children


class PersistentProcess:
    """It starts when first needed, and again after a crash or a time-out. One thread at a time."""

    def __init__(self, arguments: Sequence[str], opening: bytes = b"") -> None:
        """`opening` is sent each time that it starts."""
        self._arguments, self._opening = arguments, opening
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.RLock()

    @property
    def is_running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def start(self) -> "subprocess.Popen[bytes]":
        """It returns at once, so that the program loads while we do."""
        with self._lock:
            if self._process is None or not self.is_running:
                self.close()
                self._errors = tempfile.TemporaryFile()  # noqa: SIM115
                pipes: dict[str, Any] = {"stdin": PIPE, "stdout": PIPE, "stderr": self._errors}
                try:
                    self._process = subprocess.Popen(
                        self._arguments, 0, start_new_session=True, **pipes
                    )
                except OSError as error:
                    raise UstuneError(
                        f"cannot run {self._arguments[0]}: {error.strerror}."
                    ) from error
                self._ending = weakref.finalize(self, _end, self._process, self._errors)
                os.set_blocking(_descriptors(self._process)[0], False)
                self._unsent = self._opening
                with suppress(OSError):
                    self._send(self._process)
            return self._process

    def ask(self, question: bytes, until: bytes, timeout: Seconds) -> bytes:
        """What it prints before `until`."""
        with self._lock:
            process = self.start()
            self._unsent += question
            try:
                return self._answer(process, until, timeout)
            except BaseException:
                self.close()  # or the rest of this answer would be taken for the next
                raise

    def complaints(self) -> str:
        """The end of its standard error."""
        return ending_of(self._errors)

    def close(self) -> None:
        if self._process:
            self._ending()
            self._process = None

    def _send(self, process: "subprocess.Popen[bytes]") -> None:
        self._unsent = self._unsent[os.write(_descriptors(process)[0], self._unsent) :]

    def _answer(self, process: "subprocess.Popen[bytes]", until: bytes, timeout: Seconds) -> bytes:
        answer, deadline = b"", time.monotonic() + timeout
        into, out = _descriptors(process)
        while until not in answer:
            left = max(deadline - time.monotonic(), 0)
            readable, writable, _ = select.select([out], [into] * bool(self._unsent), [], left)
            if not left or not (readable or writable):
                raise UstuneError(f"{self._arguments[0]} took over {timeout:g} s.")
            if writable:
                with suppress(OSError):  # if it has ended, reading will tell
                    self._send(process)
            if readable:
                if not (more := os.read(out, 2**16)):
                    raise UstuneError(f"{self._arguments[0]} ended early. {self.complaints()}")
                answer += more
        return answer.partition(until)[0]


def _descriptors(process: "subprocess.Popen[bytes]") -> list[int]:
    return [each.fileno() for each in (process.stdin, process.stdout) if each]


def _end(process: "subprocess.Popen[bytes]", errors: IO[bytes]) -> None:
    with process, errors:
        kill_with_children(process)
