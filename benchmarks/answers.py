"""How long a tuner takes to learn from an answer and pick the next pair."""

import time

import numpy as np

from benchmarks.common import default_config
from ustune.base.monitor import Monitor
from ustune.base.parallel import threads
from ustune.base.terminal import show_table
from ustune.engines.base import ResourceCache
from ustune.listening.panel import Panel
from ustune.tuners.aiga import Aiga
from ustune.tuners.base import Problem
from ustune.tuners.bayes import Bayes


def main() -> None:
    config, rng, rows = default_config(), np.random.default_rng(0), []
    voice = config.engine.open(config.voice_config, ResourceCache())
    problem = Problem(
        voice.space, voice.tuning_set(), config.objective, rng, Monitor(), Panel(config.user, 0)
    )
    for tuner in (Aiga(), Bayes()):
        begin = tuner.plan(tuner.phrases(problem), problem)
        waits: list[float] = []
        with threads(1):
            for _ in range(2):  # the first listener loads the libraries
                (test,), waits = begin(rng), []
                while test.ask():
                    started = time.perf_counter()
                    test.tell(int(rng.choice([-1, 0, 1])))
                    test.ask()
                    waits.append(1000 * (time.perf_counter() - started))
        rows.append(
            {"tuner": tuner.name, "median, ms": np.median(waits), "longest, ms": max(waits)}
        )
    show_table(rows, "From an answer to the next pair")
