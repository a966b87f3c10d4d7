"""What the benchmarks share."""

import os
import subprocess
import sys
import time
from collections.abc import Callable

from ustune.cli.composition import Composer
from ustune.corpus.sources import Russian
from ustune.tasks.config import Config

TYPO = "tuner.populaton=5"
SWEPT_TUNERS = ("ga", "mlr", "wss", "aiga")
SWEEP = f"-m tuner={','.join(SWEPT_TUNERS)}"


def default_config(*overrides: str) -> Config:
    """On the recorded Russian corpus where it is installed."""
    corpus = "russian" if Russian().path.is_dir() else "catalan"
    return Composer().compose([f"corpus={corpus}", *overrides]).checked()


def best_seconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def run_command(*arguments: str) -> tuple[float, float]:
    """The seconds that `python -m ustune` takes, and its peak memory in GB."""
    started = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(
        [sys.executable, "-m", "ustune", *arguments], stdout=quiet, stderr=quiet
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode and TYPO not in arguments:
        sys.exit(f"python -m ustune {' '.join(arguments)} failed.")
    return time.perf_counter() - started, usage.ru_maxrss / 2**20
