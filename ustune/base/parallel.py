"""One pool of threads for all heavy work.

A run opens the pool with `threads`, and code at any depth uses it through `parallel_map`. Threads
are mostly enough, because the numba kernels, the WORLD vocoder and NumPy release the GIL. Work that
is mostly Python, such as thousands of simulated listening tests, goes to `workers`.
"""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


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


def release_threads() -> int:
    """End the pool's idle threads, so that the process may fork, and return how many it may use."""
    if pool := _pool.get():
        pool.stop_threads()
    return pool.count if pool else 1
