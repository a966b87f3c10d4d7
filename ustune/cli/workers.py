"""The processes that run a sweep's jobs side by side on this machine.

They are forked from the sweep's process, so they share its imports, its corpus and its lattices.
A fork copies the locks that other threads hold, so they start before the progress bar does. Each
then has one thread, and a job may fork workers of its own (`base/parallel.py`).
"""

import gc
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from multiprocessing.connection import Connection, wait
from typing import cast

from ustune.base.interrupts import uninterrupted
from ustune.base.parallel import die_with_parent


@contextmanager
def workers(count: int, work: Callable[[int], object]) -> Iterator[Callable[[Sequence[int]], None]]:
    """Fork workers, and provide a function that has them do `work(number)` for some numbers.

    A worker that is killed loses only its own job. Leaving the block interrupts those that are
    still at work, and waits until they have closed their runs.
    """
    context, connections = multiprocessing.get_context("fork"), []
    with ExitStack() as ending:
        for _ in range(count):
            ours, theirs = context.Pipe()
            connections.append(ending.enter_context(ours))
            worker = context.Process(target=_serve, args=(work, theirs, os.getpid()))
            with theirs, uninterrupted():
                worker.start()
                ending.callback(worker.join)
                ending.callback(worker.terminate)
        yield partial(_hand_out, connections)


def _hand_out(connections: Sequence[Connection], numbers: Sequence[int]) -> None:
    """Give each worker its next number when it asks, until all are done or no worker is left."""
    waiting, busy = list(reversed(numbers)), list(connections)
    while busy:
        for connection in cast(list[Connection], wait(busy)):
            with suppress(EOFError, OSError):  # it was killed
                connection.recv()
                if waiting:
                    connection.send(waiting[-1])
                    waiting.pop()
                    continue
            busy.remove(connection)


def _serve(work: Callable[[int], object], connection: Connection, parent: int) -> None:
    # A worker that outlived a killed sweep would keep its job from being resumed.
    die_with_parent(parent)
    # Ctrl-C reaches every process. The sweep passes it on as SIGTERM, and one is enough.
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    gc.freeze()  # a collection would copy the parent's memory
    with suppress(KeyboardInterrupt, EOFError, BrokenPipeError):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        while True:
            connection.send("ready")
            work(connection.recv())
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
