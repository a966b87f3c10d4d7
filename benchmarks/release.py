"""A sweep and a single run, side by side with release 8e62c18, which is installed for that."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

from benchmarks.common import SWEEP, default_config
from scripts.releases.installed import ROOT, install
from ustune.base.terminal import show_table

_RELEASE, _ROUNDS = "8e62c18", 3


def _seconds(python: Path, folder: Path, command: str) -> float:
    folder.mkdir(parents=True, exist_ok=True)
    started = time.perf_counter()
    arguments = [str(python), "-m", "ustune", *command.split()]
    # A PYTHONPATH that names the working tree would make the release run today's code.
    environment = os.environ | ({} if python == Path(sys.executable) else {"PYTHONPATH": ""})
    subprocess.run(arguments, cwd=folder, env=environment, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def main() -> None:
    pythons = {"release": install(_RELEASE), "now": Path(sys.executable)}
    home, rows = ROOT / ".releases" / "timed", []
    for command in (f"{SWEEP} seed=0,1", f"tuner=ga corpus={default_config().corpus.name}"):
        # They take turns, as a machine's speed drifts. The median drops a round with cold caches.
        rounds = [
            [_seconds(python, home / name, command) for name, python in pythons.items()]
            for _ in range(_ROUNDS)
        ]
        then, now = map(statistics.median, zip(*rounds, strict=True))
        speeds = ", ".join(f"{old / new:.2f}" for old, new in rounds)
        times = {"release, s": then, "now, s": now, "speed": then / now, "by round": speeds}
        rows.append({"python -m ustune": command, **times})
    show_table(rows, "The median of three")
