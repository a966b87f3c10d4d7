"""Running other programs."""

import os
import signal
import subprocess
import tempfile
from collections.abc import Sequence
from contextlib import suppress

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError

_SHOWN_OUTPUT = 600


def call(arguments: Sequence[str], timeout: Seconds, given: bytes = b"") -> str:
    """Run a program with no shell, and end it with all its children at the time limit."""
    try:
        with (
            tempfile.TemporaryFile() as log,
            subprocess.Popen(
                arguments, stdin=subprocess.PIPE, stdout=log, stderr=log, start_new_session=True
            ) as process,
        ):
            try:
                process.communicate(given, timeout)
            except BaseException:
                with suppress(ProcessLookupError):
                    if os.name == "posix":
                        os.killpg(process.pid, signal.SIGKILL)
                    process.kill()
                raise
            log.seek(max(log.seek(0, os.SEEK_END) - _SHOWN_OUTPUT, 0))
            output = log.read().decode(errors="replace").strip()
    except subprocess.TimeoutExpired:
        raise UstuneError(f"{arguments[0]} took over {timeout:g} s (engine.timeout).") from None
    except OSError as error:
        raise UstuneError(f"cannot run {arguments[0]}: {error.strerror}.") from error
    if process.returncode:
        raise UstuneError(f"{arguments[0]} ended with status {process.returncode}:\n{output}")
    return output
