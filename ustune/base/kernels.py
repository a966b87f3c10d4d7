"""A switch between the compiled (numba) kernels of unit selection and their NumPy versions.

Tuning repeats the search thousands of times, and uses the kernels. An exported voice turns them
off, because starting numba takes longer than speaking a sentence in NumPy.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_uses_kernels = ContextVar("uses_kernels", default=True)


def uses_kernels() -> bool:
    """Return whether to call the compiled kernel, where there is a choice."""
    return _uses_kernels.get()


@contextmanager
def without_kernels() -> Iterator[None]:
    """Make `uses_kernels` false inside the block, for the calling thread only."""
    token = _uses_kernels.set(False)
    try:
        yield
    finally:
        _uses_kernels.reset(token)
