"""The memory of a sweep of 8 jobs and of one of 80, over all its processes. It needs Linux."""

import re
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from benchmarks.common import SWEEP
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


def _peak_gigabytes(seeds: int) -> float:
    arguments = [*SWEEP.split(), f"seed=range({seeds})", "mlflow_experiment=benchmarks"]
    command, peak = [sys.executable, "-m", "ustune", *arguments], 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _kilobytes(process.pid))
            time.sleep(_SAMPLE_SECONDS)
    if process.returncode:
        sys.exit("The sweep failed.")
    return peak / 2**20


def main() -> None:
    peaks = {4 * seeds: _peak_gigabytes(seeds) for seeds in (2, 20)}
    show_table([{"jobs": n, "GB": peak, "ratio": peak / peaks[8]} for n, peak in peaks.items()])
