"""Laying out the runs that a release stored in `data/`, as if they had been made here."""

import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from scripts.releases.record import NEUTRAL_FOLDER
from tests.support import ROOT

ONE_STEP = 1.01 / 2**15
"""Of a 16-bit sample, by which another processor may round it differently."""


def laid_out(commit, folder, runs_dir, as_made_in=None):
    shutil.copytree(ROOT / "tests" / "data" / commit, folder)
    for file in filter(Path.is_file, folder.rglob("*")):
        place = os.fsencode(as_made_in or folder)
        file.write_bytes(file.read_bytes().replace(NEUTRAL_FOLDER.encode(), place))
    with closing(sqlite3.connect(folder / "runs" / "mlflow.db")) as database:
        database.executescript((folder / "runs" / "mlflow.sql").read_text())
    (runs_dir / "cache").mkdir(exist_ok=True)
    (folder / "runs" / "cache").symlink_to(runs_dir / "cache")
    return folder


def assert_same_weights(found, stored):
    assert found.weights.keys() == stored.weights.keys()
    for group, weights in stored.weights.items():
        assert found.weights[group] == pytest.approx(weights)
