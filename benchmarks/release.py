"""Two sweeps and a single run, side by side with the last release, which is installed for that."""

import shutil
import statistics
import sys
from pathlib import Path

from benchmarks.common import SWEEP, default_config
from scripts.releases.installed import ROOT, Installed, install
from ustune.base.terminal import show_table

_RELEASE, _ROUNDS = "9e48f42", 3
_NOISE = "-m tuner=aiga user.noise=0,1,4 seed=range(20)"


def _cost(side: Installed, command: str) -> tuple[float, float]:
    """The command's seconds, and the megabytes that it leaves, with its copy in MLflow."""
    runs = side.folder / "runs"
    for each in ("outputs", "sweeps", "artifacts"):
        shutil.rmtree(runs / each, ignore_errors=True)
    (runs / "mlflow.db").unlink(missing_ok=True)
    seconds = side.seconds([str(side.python), "-m", "ustune", *command.split()])
    files = (x.stat() for x in runs.rglob("*") if runs / "cache" not in x.parents)
    return seconds, sum({x.st_ino: x.st_size for x in files}.values()) / 2**20


def main() -> None:
    home, rows = ROOT / ".releases" / "timed", []
    sides = (
        Installed(install(_RELEASE), home / "release"),
        Installed(Path(sys.executable), home / "now"),
    )
    for command in (f"{SWEEP} seed=0,1", _NOISE, f"tuner=ga corpus={default_config().corpus.name}"):
        # They take turns, as a machine's speed drifts. The median drops a round with cold caches.
        rounds = [[_cost(side, command) for side in sides] for _ in range(_ROUNDS)]
        then, now = (statistics.median(each[n][0] for each in rounds) for n in (0, 1))
        times = {"release, s": then, "now, s": now, "speed": then / now}
        rows.append({"command": command, **times, "disk": rounds[-1][1][1] / rounds[-1][0][1]})
    show_table(rows, "The median of three")
