"""What the jobs of a sweep share when one process runs them: the corpus, lattices and baseline.

All of it is a pure function of the config, so a job's result does not depend on its neighbours.
Only what the next job can use is kept, so memory does not grow with the number of jobs.
"""

import gc
from contextlib import suppress
from pathlib import Path

from ustune.base.memory import clear_voice_caches
from ustune.base.parallel import threads
from ustune.engines.base import ResourceCache
from ustune.tasks.config import Config

_of_sweep: dict[Path, ResourceCache] = {}
"""One at most. joblib's workers outlive a sweep, and the files may change before the next."""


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
