"""A process that makes a command's calls to MLflow, so that the command need not import it.

That import takes a fifth of a short run. Here it happens on another core while the corpus is
loaded, and once for all the workers of a sweep. The process makes one call at a time, and the
caller waits for it, so the calls keep their order and their errors.
"""

import gc
import io
import multiprocessing
import os
import signal
import socket
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.interrupts import uninterrupted
from ustune.base.parallel import die_with_parent
from ustune.base.terminal import diverted, warn

_requests: list[socket.socket] = []
"""While the process runs, the socket through which each call hands it a pipe of its own. So
threads and forks need no lock, and one that is killed during a call holds up no other."""
_is_called = False


@contextmanager
def running(start_up: Callable[[], object]) -> Iterator[None]:
    """Fork the process, which calls `start_up` at once, and end it with the block."""
    global _is_called
    _is_called = False
    ours, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    arguments = theirs, start_up, os.getpid()
    process = multiprocessing.get_context("fork").Process(target=_serve, args=arguments)
    with ours, ExitStack() as ending:
        with theirs, uninterrupted():
            process.start()
            ending.callback(process.join)
            ending.callback(process.kill)
        _requests.append(ours)
        ending.callback(_requests.clear)
        yield


def is_running() -> bool:
    """Return whether there is a process to take a `call`."""
    return bool(_requests)


def is_starting() -> bool:
    """Return whether the next `call` is the first, which must wait for the start-up."""
    return is_running() and not _is_called


def call(function: Callable[..., Any], *arguments: object) -> Any:
    """Return what a function returns in the process, and repeat its warnings and its error here.

    Raises:
        ConnectionError: If the process has died. `is_running` is then false.
    """
    global _is_called
    _is_called = True
    ours, theirs = multiprocessing.Pipe()
    try:
        with ours:
            with theirs:
                socket.send_fds(_requests[0], [b"?"], [theirs.fileno()])
            ours.send((function, arguments))
            outcome, error, warnings = ours.recv()
    except (EOFError, ConnectionError):
        _requests.clear()
        raise ConnectionError("the process that writes to it has died") from None
    for message in warnings:
        warn(message)
    if error:
        raise error
    return outcome


def _serve(requests: socket.socket, start_up: Callable[[], object], parent: int) -> None:
    # These reach every process of the command, which must still be able to close its runs.
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.SIG_IGN)
    die_with_parent(parent)
    with suppress(Exception):  # it fails again in the first call, which reports it
        start_up()
    gc.freeze()
    while descriptors := socket.recv_fds(requests, 1, 1)[1]:
        with suppress(EOFError, OSError), Connection(descriptors[0]) as caller:
            caller.send(_answer(*caller.recv()))


def _answer(function: Callable[..., Any], arguments: tuple[object, ...]) -> tuple[Any, ...]:
    """Return the outcome, the error and the warnings of one call."""
    warnings: list[str] = []
    with diverted(io.StringIO(), lambda kind, message: warnings.append(message)):
        try:
            return function(*arguments), None, warnings
        except (UstuneError, OSError) as error:
            return None, error, warnings
        except Exception as error:  # to unpickle one of MLflow's own would import it
            return None, RuntimeError(str(error)), warnings
