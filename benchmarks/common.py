"""What the benchmarks share."""

import time
from collections.abc import Callable

from ustune.corpus.sources import Russian
from ustune.launch.composition import Composer
from ustune.tasks.config import Config


def default_config(*overrides: str) -> Config:
    """On the recorded Russian corpus where it is installed."""
    corpus = "russian" if Russian().path.is_dir() else "catalan"
    composer = Composer()
    return composer.checked(composer.compose([f"corpus={corpus}", *overrides]))


def best_seconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)
