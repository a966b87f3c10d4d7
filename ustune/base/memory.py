"""How much memory this process has, how much more it may take, and what a job frees."""

import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])
_voice_caches: list[Any] = []


def available_memory() -> int:
    """Return the bytes that are still free, within any limit of the container or of `ulimit -v`.

    Outside Linux this is all the machine's memory, or a huge number where that is unknown too.
    """
    limits = [sys.maxsize]
    with suppress(AttributeError, OSError, ValueError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    if free := _number("/proc/meminfo", "MemAvailable:"):
        limits.append(1024 * free)
    if container := _number("/sys/fs/cgroup/memory.max", ""):
        limits.append(container - _number("/sys/fs/cgroup/memory.stat", "anon"))
    if addresses := _number("/proc/self/limits", "Max address space"):
        limits.append(addresses - 1024 * _number("/proc/self/status", "VmSize:"))
    return max(min(limits), 0)


def resident_memory() -> int:
    """Return the bytes that this process holds, or 0 outside Linux."""
    return 1024 * _number("/proc/self/status", "VmRSS:")


def _number(file: str, label: str) -> int:
    """Return the number after a label at the start of a line, or 0 if there is none."""
    with suppress(OSError):
        if found := re.search(rf"(?m)^{label}\s*(\d+)", Path(file).read_text(encoding="utf-8")):
            return int(found[1])
    return 0


def voice_cache(size: int) -> Callable[[Function], Function]:
    """Return an `lru_cache` for what belongs to a voice, which a sweep clears at its next one."""

    def cached(function: Any) -> Any:
        _voice_caches.append(lru_cache(size)(function))
        return _voice_caches[-1]

    return cached


def clear_voice_caches() -> None:
    for each in _voice_caches:
        each.cache_clear()
