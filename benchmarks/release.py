"""A sweep and a single run, side by side with release 8e62c18, which is installed for that."""

import statistics
import sys
from pathlib import Path

from benchmarks.common import SWEEP, default_config
from scripts.releases.installed import ROOT, Installed, install
from ustune.base.terminal import show_table

_RELEASE, _ROUNDS = "8e62c18", 3


def main() -> None:
    home, rows = ROOT / ".releases" / "timed", []
    sides = (
        Installed(install(_RELEASE), home / "release"),
        Installed(Path(sys.executable), home / "now"),
    )
    for command in (f"{SWEEP} seed=0,1", f"tuner=ga corpus={default_config().corpus.name}"):
        # They take turns, as a machine's speed drifts. The median drops a round with cold caches.
        rounds = [
            [side.seconds([str(side.python), "-m", "ustune", *command.split()]) for side in sides]
            for _ in range(_ROUNDS)
        ]
        then, now = map(statistics.median, zip(*rounds, strict=True))
        speeds = ", ".join(f"{old / new:.2f}" for old, new in rounds)
        times = {"release, s": then, "now, s": now, "speed": then / now, "by round": speeds}
        rows.append({"python -m ustune": command, **times})
    show_table(rows, "The median of three")
