"""One pool of threads for all heavy work.

A run opens the pool with `threads`, and code at any depth uses it through `parallel_map`. Threads
are enough, because the numba kernels, the WORLD vocoder and NumPy release the GIL.
"""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_pool: ContextVar[ThreadPoolExecutor | None] = ContextVar("pool", default=None)


def available_cores() -> int:
    """Return the number of cores that this process may use, which a scheduler may limit."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def threads(count: int | None) -> Iterator[None]:
    """Let `parallel_map` use `count` threads inside the block, or all cores for None."""
    from threadpoolctl import threadpool_limits

    count = count or available_cores()
    pool = ThreadPoolExecutor(count, "ustune") if count > 1 else None
    token = _pool.set(pool)
    try:
        # BLAS threads would compete with ours, and their sums depend on their number.
        with threadpool_limits(1):
            yield
    finally:
        _pool.reset(token)
        if pool:
            pool.shutdown(cancel_futures=True)


def parallel_map(work: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """Return `work(item)` for each item, in order, computed on the pool if one is open.

    The pool's own threads do not see the pool, so nested calls run serially and cannot deadlock.
    """
    pool, listed = _pool.get(), list(items)
    return pool.map(work, listed) if pool and len(listed) > 1 else map(work, listed)
