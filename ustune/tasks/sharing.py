"""Performing a sweep's jobs, which in one process share the corpus, lattices and baseline.

All of it is a pure function of the config, so a job's result does not depend on its neighbours.
Only what the next job can use is kept, so memory does not grow with the number of jobs.
"""

import gc
from contextlib import suppress
from pathlib import Path

from ustune.base.errors import UstuneError, suggest
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.memory import clear_voice_caches
from ustune.base.parallel import threads
from ustune.engines.base import ResourceCache
from ustune.runs.folder import has_record
from ustune.runs.result import Result, has_result, read_result
from ustune.tasks.config import Config
from ustune.tasks.execution import Invocation, execute, resume

_of_sweep: dict[Path, ResourceCache] = {}
"""One at most. joblib's workers outlive a sweep, and the files may change before the next."""


def perform_job(
    sweep_folder: Path, folder: Path, config: Config, typed: Invocation, is_illustrated: bool
) -> Result:
    """Return a job's result. One that was begun is resumed, and one that has finished is read."""
    if has_result(folder):
        return read_result(folder)
    shared = shared_resources(sweep_folder, config)
    with sigterm_as_interrupt():
        if has_record(folder):
            return resume(folder, shared)
        is_illustrated |= config.task.illustrates_each_seed
        return execute(config, folder, typed, shared, is_illustrated)


def score_of(trial: Result, metric: str) -> float:
    if metric not in trial.metrics:
        hint = suggest(metric, trial.metrics)
        raise UstuneError(f"sweep_metric: the trial has no '{metric}'. {hint}")
    return trial.metrics[metric]


def shared_resources(sweep_folder: Path, config: Config) -> ResourceCache:
    """Return this process's resource cache for one job of a sweep."""
    if sweep_folder not in _of_sweep:
        release_shared()
    resources = _of_sweep.setdefault(sweep_folder, ResourceCache())
    if resources.keep_only_for(config.voice_config, config.engine):
        clear_voice_caches()
        gc.collect()  # selectors hold cycles
    return resources


def prepare(sweep_folder: Path, config: Config) -> None:
    """Build, on all cores, what a job with this config and others like it will need."""
    # Whatever fails here fails again in the job, which reports it.
    with suppress(Exception), threads(config.threads):
        config.task.prepare(config, shared_resources(sweep_folder, config))


def release_shared() -> None:
    """Free what this process kept for a sweep."""
    _of_sweep.clear()
    clear_voice_caches()
