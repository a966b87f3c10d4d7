"""Decorators that compile inner loops, such as the Viterbi search, with numba.

A kernel is a function compiled in this way. Importing numba is slow, so import a module that holds
kernels only inside the function that calls them.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Return the function compiled on first use, cached on disk, and run without the GIL."""
    compiled = partial(numba.njit, nogil=True, error_model="numpy")
    try:
        return cast(Function, compiled(cache=True)(function))
    except RuntimeError:  # nowhere to write, as in a read-only install with no home folder
        return cast(Function, compiled()(function))


def inlined(function: Function) -> Function:
    """Return the function compiled into each kernel that calls it. It may not allocate arrays."""
    return cast(Function, numba.njit(forceinline=True, error_model="numpy", _nrt=False)(function))
