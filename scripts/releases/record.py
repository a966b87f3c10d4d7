"""Store a few small runs of a release in `tests/data/`, for every later one to open.

Usage: python -m scripts.releases.record COMMIT
"""

import json
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import httpx

from scripts.releases.installed import ROOT, Installed, install

NEUTRAL_FOLDER = "/home/user/voices"
SMALL = "evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0"
_SEARCH = "tuner=cma tuner.population=8 tuner.generations=60"
FINISHED = {
    "clusters": "tuner=cma tuner.generations=6 level=cluster level.clusters=2 level.sentences=40 "
    "level.shrinkage=0",
    "spoken": "task=synthesize task.run=clusters task.count=1",
    "aiga": "tuner=aiga user.noise=0.05 user.count=2",
    "bayes": "tuner=bayes user.noise=0.5 tuner.comparisons=12",
    "functions": "task=fit_subcosts cost=toda2004 task.a_size=8 task.b_size=20 task.carriers=30",
    "uninterrupted": _SEARCH,
}
_LIVE_ANSWERS = (1, -1, 1, 0, -1)
_NOT_KEPT = ("cache", "plots", ".hydra", "*.lock", "mlflow.db")


def _interrupt(release: Installed, name: str, overrides: str, is_time: Callable[[], bool]) -> None:
    command = release.command(name, f"{overrides} {SMALL}".split())
    with subprocess.Popen(command, cwd=release.folder, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None and not is_time():
            time.sleep(0.001)
        process.send_signal(signal.SIGINT)


def _has_answered(folder: Path) -> bool:
    """Whether the room was open, so that a scripted listener could answer."""
    with suppress(OSError, httpx.TransportError):
        links = json.loads((folder / ".links.json").read_text())
        link = f"http://127.0.0.1:{links['port']}/listen/{links['listeners']['listener_1']}"
        for turn, answer in enumerate(_LIVE_ANSWERS):
            httpx.post(f"{link}/answer", json={"turn": turn, "answer": answer}, timeout=60)
        return True
    return False


def _keep(folder: Path, kept: Path) -> None:
    with closing(sqlite3.connect(folder / "runs" / "mlflow.db")) as database:
        (folder / "runs" / "mlflow.sql").write_text("\n".join(database.iterdump()) + "\n")
    shutil.copytree(folder, kept, ignore=shutil.ignore_patterns(*_NOT_KEPT))
    for file in filter(Path.is_file, kept.rglob("*")):
        file.write_bytes(file.read_bytes().replace(bytes(folder), NEUTRAL_FOLDER.encode()))


def main(commit: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        release = Installed(install(commit), Path(folder).resolve())
        for name, overrides in FINISHED.items():
            release.run(name, [*f"{overrides} {SMALL}".split(), f"run_name={name}"])
        scores = release.folder / "interrupted" / ".checkpoint"
        _interrupt(
            release, "interrupted", _SEARCH, lambda: scores.exists() and scores.stat().st_size > 5e3
        )
        for tuner in ("aiga", "bayes"):
            room = release.folder / f"{tuner}_live"
            overrides = f"tuner={tuner} user=live tuner.comparisons=8"
            _interrupt(release, room.name, overrides, partial(_has_answered, room))
        _keep(release.folder, ROOT / "tests" / "data" / commit)


if __name__ == "__main__":
    main(*sys.argv[1:])
