"""One pool of worker processes: for a sweep's jobs, a study's seeds, a long text and MLflow.

Workers are forked, so they share all that has been loaded, and only the items and the outcomes are
pickled. Whatever else the work changes is lost. A fork copies the locks that other threads hold,
but not those threads. So where there are any, as in a notebook, and on any system but Linux, this
process does the work itself.
"""

import ctypes
import gc
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from contextvars import Context
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from ustune.base.errors import UstuneError
from ustune.base.interrupts import uninterrupted

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_SET_PARENT_DEATH_SIGNAL = 1
"""Linux's PR_SET_PDEATHSIG."""
_SECONDS_TO_END = 10
_MOST_WAITING = 64
"""No more outcomes than this wait for an earlier one, which bounds the memory."""


class WorkerDiedError(UstuneError):
    """A worker was killed. The others had finished their items before this is raised."""


def may_fork() -> bool:
    is_daemon = multiprocessing.current_process().daemon
    return sys.platform == "linux" and threading.active_count() == 1 and not is_daemon


@contextmanager
def process_map(
    work: Callable[[Item], Outcome],
    items: Iterable[Item],
    count: int,
    portable: Callable[[Item], Outcome] | None = None,
) -> Iterator[Iterator[Outcome]]:
    """Provide `work(item)` for each item, in order, from workers that start as the block begins.

    Leaving the block, as Ctrl-C does, interrupts those that are still at work.

    Args:
        count: The number of workers. With 0, this process does the work.
        portable: The same work in a form that can be pickled, for where workers cannot be forked.
    """
    is_forked = may_fork()
    if not count or not (is_forked or portable):
        yield map(work, items)
        return
    context: Any = multiprocessing.get_context("fork" if is_forked else "spawn")
    with ExitStack() as ending:
        connections = []
        for _ in range(count):
            ours, theirs = context.Pipe()
            connections.append(ending.enter_context(ours))
            arguments = work if is_forked else portable, theirs, os.getpid()
            worker = context.Process(target=_serve, args=arguments)
            with theirs, uninterrupted():
                worker.start()
                for step in (worker.join, worker.kill):
                    ending.callback(step)
                ending.callback(worker.join, _SECONDS_TO_END)
                ending.callback(worker.terminate)
        outcomes = _hand_out(connections, items)
        next(outcomes)
        yield outcomes


@contextmanager
def in_background(work: Callable[[], Outcome]) -> Iterator[Callable[[], Outcome]]:
    """Start the work in a worker, or else in a thread, and provide a function that awaits it."""
    if may_fork():
        with process_map(lambda _: work(), [0], 1) as outcomes:
            yield lambda: next(outcomes)
    else:
        with ThreadPoolExecutor(1) as thread:
            yield thread.submit(work).result


def _hand_out(idle: list[Connection], items: Iterable[object]) -> Iterator[Any]:
    """Give each idle worker an item. Yield once they have begun, and then each outcome in order."""
    numbered = enumerate(items)
    busy: dict[Connection, int] = {}
    done: dict[int, object] = {}
    due, is_lost, upcoming = -1, False, next(numbered, None)
    done[due] = None
    while True:
        while idle and upcoming and (is_lost or len(done) < _MOST_WAITING):
            busy[worker := idle.pop()] = upcoming[0]
            with suppress(OSError):  # if it has died, receiving tells
                worker.send(upcoming[1])
            upcoming = next(numbered, None)
        if due in done:
            yield done.pop(due)
            due += 1
        elif not busy:
            break
        ready: list[Any] = wait(busy, 0 if due in done else None) if busy else []
        for worker in ready:
            number = busy.pop(worker)
            try:
                done[number], error = worker.recv()
            except (EOFError, OSError):
                is_lost = True
                continue
            if error:
                raise error
            idle.append(worker)
    if is_lost:
        raise WorkerDiedError("A worker process was killed, perhaps for lack of memory.")


def _serve(work: Callable[[Any], object], connection: Connection, parent: int) -> None:
    if sys.platform == "linux":  # one that outlived a killed sweep would keep its job locked
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, int(signal.SIGKILL))
    # Ctrl-C reaches every process. The parent passes it on as SIGTERM, and one is enough.
    signal.signal(signal.SIGINT, lambda *_: None)
    gc.freeze()  # a collection would copy the parent's memory, and might close its files
    with suppress(KeyboardInterrupt, EOFError, OSError):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        while os.getppid() == parent:
            item = connection.recv()
            try:
                reply: Any = Context().run(work, item), None  # without the parent's threads
            except Exception as error:
                error.add_note(f"In a worker process:\n{traceback.format_exc()}")
                reply = None, error
            connection.send(reply)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
