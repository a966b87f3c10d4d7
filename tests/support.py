"""Helpers that tests share."""

import csv
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

from ustune.base.monitor import Monitor
from ustune.cli.composition import Composer
from ustune.corpus.analysis import Analysis
from ustune.corpus.loading import load_inventory
from ustune.corpus.sources import Folder, Russian
from ustune.evaluation.objectives import ResynthesisObjective
from ustune.evaluation.tuning_set import UnitTuningSet
from ustune.listening.panel import Panel
from ustune.listening.users.simulated import Simulated
from ustune.runs.folder import Record
from ustune.runs.run import Run
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem

ROOT = Path(__file__).parents[1]
CATALAN = ROOT / "ustune" / "data" / "catalan"
RUSSIAN = Russian().path
BY_EAR = ["challenger", "iga", "aiga", "bayes", "mos_mapping"]
USTUNE = [sys.executable, "-m", "ustune"]


# It hums at `pitch`, for longer the longer the text, and logs each call.
HUMMER = """
import math, struct, sys, time, wave
output, pitch, text = sys.argv[1], float(sys.argv[2]), sys.argv[3]
open(__file__ + ".calls", "a").write(text + "\\n")
if "slow" in text: time.sleep(60)
if "bad" in text: sys.exit("no such word")
with wave.open(output, "w") as file:
    file.setparams((1, 2, 8000, 0, "NONE", ""))
    saw = (int(9000 * (n * pitch / 8000 % 1 - 0.5)) for n in range(2400 + 40 * len(text)))
    file.writeframes(b"".join(struct.pack("<h", x) for x in saw))
"""


def configure(*overrides, config_dir=None):
    return Composer(config_dir).compose(overrides).config


def command(*arguments, **options):
    return subprocess.run(
        [*USTUNE, *map(str, arguments)], capture_output=True, text=True, **options
    )


def load(folder, runs_dir, **settings):
    return load_inventory(Folder(path=folder, **settings), Analysis(), runs_dir / "cache")


def problem_for(selector, split, objective=None, seed=0, monitor=None, user=None, folder=None):
    return Problem(
        Space(selector.names),
        UnitTuningSet(selector, split.tuning),
        objective or ResynthesisObjective(),
        np.random.default_rng(seed),
        monitor or Monitor(),
        Panel(user or Simulated(), seed, folder),
    )


def table(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def require(present, reason):
    if not present:
        (pytest.fail if os.environ.get("USTUNE_FORBID_SKIPS") else pytest.skip)(reason)


def mlflow_client(runs_dir):
    from mlflow import MlflowClient

    return MlflowClient(f"sqlite:///{runs_dir}/mlflow.db")


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return value


class Recorder(Monitor):
    def __init__(self):
        self.history, self.findings = {}, []

    def log(self, metrics, step=0):
        for key, value in metrics.items():
            self.history.setdefault(key, {})[step] = value

    def report(self, finding, label=""):
        self.findings.append(finding)

    def curve(self, key):
        return [value for _, value in sorted(self.history[key].items())]


def new_run(folder, name="run", **config):
    folder.mkdir(parents=True, exist_ok=True)
    return Run(folder, Record(name, {"task": {"name": "tune"}, **config}))
