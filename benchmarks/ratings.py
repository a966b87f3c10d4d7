"""The time and memory that `task=ratings` takes, on simulated studies of three sizes."""

import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import run_command
from ustune.base.terminal import show_table

# The ratings, systems and listeners, each system's sentences, and whether all share those.
STUDIES = (
    (61_000, 26, 270, 35, True),
    (610_000, 26, 2700, 350, True),
    (57_000, 187, 304, 38, False),
)


def write_study(
    path: Path, ratings: int, systems: int, listeners: int, sentences: int, is_shared: bool
) -> None:
    rng = np.random.default_rng(0)
    system, listener, sentence = rng.integers((systems, listeners, sentences), size=(ratings, 3)).T
    sentence += 0 if is_shared else system * sentences
    effects = sum(rng.normal(0, 0.5, at.max() + 1)[at] for at in (system, listener, sentence))
    score = (rng.normal(3, 0.7, ratings) + effects).round().clip(1, 5)
    table, header = np.column_stack([system, listener, sentence, score]), "system,listener,sentence"
    np.savetxt(path, table, "system%d,listener%d,s%d,%d", header=f"{header},score", comments="")


def main() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for study in STUDIES:
            write_study(path := Path(folder, "ratings.csv"), *study)
            seconds, memory = run_command("task=ratings", f"task.path={path}", f"runs_dir={folder}")
            rows.append(
                {"ratings": study[0], "systems": study[1], "seconds": seconds, "GB": memory}
            )
    show_table(rows, "task=ratings")
