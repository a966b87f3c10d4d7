"""`hydra/launcher=forked`: a sweep's jobs, side by side on this machine."""

import os
from collections.abc import Sequence
from typing import Any

from hydra.core.utils import JobReturn, JobStatus, run_job
from hydra.plugins.launcher import Launcher
from omegaconf import DictConfig

from ustune.base.workers import process_map


class Forked(Launcher):
    """The workers are forks, so they share the sweep's imports, its corpus and its lattices.

    The task function is a `jobs.Jobs`, which says how many workers there are.
    """

    def setup(self, *, hydra_context: Any, task_function: Any, config: DictConfig) -> None:
        self._context, self._jobs, self._config = hydra_context, task_function, config

    def launch(
        self, job_overrides: Sequence[Sequence[str]], initial_job_idx: int
    ) -> Sequence[JobReturn]:
        numbered = enumerate(job_overrides, initial_job_idx)
        # Following takes a thread, so it begins only once the workers have been forked.
        with process_map(self._run, numbered, self._jobs.workers) as values:
            self._jobs.follow()
            return [JobReturn(status=JobStatus.COMPLETED, _return_value=each) for each in values]

    def _run(self, job: tuple[int, Sequence[str]]) -> object:
        if self._jobs.workers:  # so that the copy to MLflow keeps up, and does not trail at the end
            os.setpriority(os.PRIO_PROCESS, 0, max(os.nice(0), 5))
        config = self._context.config_loader.load_sweep_config(self._config, job[1])
        config.hydra.job.id = config.hydra.job.num = job[0]
        keys = "hydra.sweep.dir", "hydra.sweep.subdir"
        return run_job(self._jobs, config, *keys, self._context).return_value
