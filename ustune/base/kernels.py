"""Doing without numba, whose start takes longer than speaking a sentence in NumPy."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_uses_kernels = ContextVar("uses_kernels", default=True)


def uses_kernels() -> bool:
    return _uses_kernels.get()


@contextmanager
def without_kernels() -> Iterator[None]:
    token = _uses_kernels.set(False)
    try:
        yield
    finally:
        _uses_kernels.reset(token)
