"""The time and memory of sweeps of 50 and of 1,000 jobs, over all processes. It needs Linux."""

import re
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from ustune.base.terminal import show_table

_SAMPLE_SECONDS = 0.2


def _kilobytes(process: int) -> int:
    """The proportional set size of a process and its descendants: shared pages count once."""
    with suppress(OSError):  # it has just ended
        folder = Path("/proc", str(process))
        own = re.findall(r"(?m)^Pss: +(\d+)", (folder / "smaps_rollup").read_text())
        children = (folder / "task" / str(process) / "children").read_text().split()
        return sum(map(int, own)) + sum(_kilobytes(int(child)) for child in children)
    return 0


def _seconds_and_gigabytes(jobs: int) -> tuple[float, float]:
    grid = "-m", "tuner=aiga", "user.noise=0,4", f"seed=range({jobs // 2})"
    arguments, started = [*grid, "mlflow_experiment=benchmarks"], time.perf_counter()
    command, peak = [sys.executable, "-m", "ustune", *arguments], 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _kilobytes(process.pid))
            time.sleep(_SAMPLE_SECONDS)
    if process.returncode:
        sys.exit("The sweep failed.")
    return time.perf_counter() - started, peak / 2**20


def main() -> None:
    found = {jobs: _seconds_and_gigabytes(jobs) for jobs in (2, 50, 1000)}  # 2 fills the caches
    rows = [
        {"jobs": n, "times as long": s / found[50][0], "GB": gb} for n, (s, gb) in found.items()
    ]
    show_table(rows[1:])
