"""How kernels are compiled. Import this, and modules that use it, only where work starts."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile on first use, keep the result on disk, and run without the GIL."""
    compiled = partial(numba.njit, nogil=True, error_model="numpy")
    try:
        return cast(Function, compiled(cache=True)(function))
    except RuntimeError:  # nowhere to write, as in a read-only install with no home folder
        return cast(Function, compiled()(function))


def inlined(function: Function) -> Function:
    """A piece of a kernel, compiled into each place that calls it."""
    return cast(Function, numba.njit(forceinline=True, error_model="numpy", _nrt=False)(function))
