"""One pool of threads for all heavy work, and worker processes for work that holds the GIL.

A run opens the pool with `threads`, and code at any depth uses it through `parallel_map`. Threads
are mostly enough, because the numba kernels, the WORLD vocoder and NumPy release the GIL. Work that
is mostly Python, such as thousands of simulated listening tests, goes through `process_map`.
"""

import ctypes
import gc
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, TypeVar

from ustune.base.errors import UstuneError
from ustune.base.interrupts import uninterrupted

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_SET_PARENT_DEATH_SIGNAL = 1
"""Linux's PR_SET_PDEATHSIG."""


class _Pool:
    """So many threads, which start when they are first needed."""

    def __init__(self, count: int) -> None:
        self.count, self.executor = count, ThreadPoolExecutor(count, "ustune")

    def stop_threads(self) -> None:
        """End the threads. Later work starts new ones."""
        self.executor.shutdown(cancel_futures=True)
        self.executor = ThreadPoolExecutor(self.count, "ustune")


_pool: ContextVar[_Pool | None] = ContextVar("pool", default=None)


def available_cores() -> int:
    """Return the number of cores that this process may use, within any quota of a container."""
    from joblib import cpu_count

    return int(cpu_count())


@contextmanager
def threads(count: int | None) -> Iterator[None]:
    """Let `parallel_map` use `count` threads inside the block, or all cores for None."""
    from threadpoolctl import threadpool_limits

    count = count or available_cores()
    pool = _Pool(count) if count > 1 else None
    token = _pool.set(pool)
    try:
        # BLAS threads would compete with ours, and their sums depend on their number.
        with threadpool_limits(1):
            yield
    finally:
        _pool.reset(token)
        if pool:
            pool.stop_threads()


def parallel_map(work: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """Return `work(item)` for each item, in order, computed on the pool if one is open.

    The pool's own threads do not see the pool, so nested calls run serially and cannot deadlock.
    """
    pool, listed = _pool.get(), list(items)
    return pool.executor.map(work, listed) if pool and len(listed) > 1 else map(work, listed)


def may_fork() -> bool:
    """Return whether forking is safe. It is not in a notebook, which has threads of its own."""
    import multiprocessing

    is_daemon = multiprocessing.current_process().daemon
    return sys.platform == "linux" and threading.active_count() == 1 and not is_daemon


def die_with_parent(parent: int) -> None:
    """Have this fork killed when the process `parent` ends, even if that one is killed."""
    ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, int(signal.SIGKILL))
    if os.getppid() != parent:  # it has ended already
        os._exit(1)


@contextmanager
def process_map(
    work: Callable[[Item], Outcome], items: Sequence[Item]
) -> Iterator[Iterator[Outcome]]:
    """Provide `work(item)` for each item, in order, from as many processes as the pool has threads.

    The workers are forked as the block begins, so they share all that has been loaded, and only the
    outcomes are pickled. Whatever else `work` changes is lost. They take the items in turn, which
    suits items of about equal cost. Leaving the block, as Ctrl-C does, ends them at once.

    A fork copies the locks that other threads hold, but not those threads. So the pool's threads
    are ended first. If others remain, as in a notebook, or on any system but Linux, this process
    does the work itself.
    """
    import multiprocessing

    pool = _pool.get()
    count = min(pool.count, len(items)) if pool else 1
    if pool and count > 1:
        pool.stop_threads()
    if count < 2 or not may_fork():
        yield map(work, items)
        return
    context = multiprocessing.get_context("fork")
    readers: list[Connection] = []
    with ExitStack() as ending:
        for number in range(count):
            reader, writer = context.Pipe(duplex=False)
            readers.append(ending.enter_context(reader))
            share = items[number::count]
            worker = context.Process(target=_serve, args=(work, share, writer, readers))
            with writer, uninterrupted():
                worker.start()
                ending.callback(worker.join)
                ending.callback(worker.kill)
        yield (_receive(readers[number % count]) for number in range(len(items)))


def _serve(
    work: Callable[[Item], object],
    items: Sequence[Item],
    writer: "Connection",
    readers: Sequence["Connection"],
) -> None:
    """In a worker, send each item's outcome, or the error that ends the work."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches all, and the parent acts on it
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.freeze()  # a collection would copy the parent's memory, and might close its files
    _pool.set(None)
    for reader in readers:  # so that sending fails, and the worker ends, if the parent is killed
        reader.close()
    with suppress(BrokenPipeError):
        try:
            for item in items:
                writer.send((work(item), None))
        except Exception as error:
            error.add_note(f"In a worker process:\n{traceback.format_exc()}")
            writer.send((None, error))


def _receive(reader: "Connection") -> Any:
    """Return a worker's next outcome, or raise its error."""
    try:
        outcome, error = reader.recv()
    except EOFError:
        raise UstuneError(
            "threads: a worker process died, perhaps for lack of memory. Try threads=1."
        ) from None
    if error:
        raise error
    return outcome
