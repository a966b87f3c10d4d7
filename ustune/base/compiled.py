"""How kernels are compiled. Import this, and modules that use it, only where work starts."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile on first use, keep the result on disk, and run without the GIL."""
    return cast(Function, numba.njit(cache=True, nogil=True, error_model="numpy")(function))


def inlined(function: Function) -> Function:
    """A piece of a kernel, compiled into each place that calls it."""
    return cast(Function, numba.njit(forceinline=True, error_model="numpy", _nrt=False)(function))
