"""`hydra/sweeper=optuna`: a sweep whose jobs are the trials that Optuna's plug-in chooses.

Each job returns its `sweep_metric`. The sampler is seeded, so a resumed search asks for the same
trials again, and those that had finished answer from their folders.
"""

import logging
from dataclasses import replace
from pathlib import Path

from omegaconf import DictConfig

from ustune.base.errors import UstuneError
from ustune.base.terminal import warn
from ustune.cli.grid import Grid
from ustune.cli.overrides import parts
from ustune.cli.plan import MOST_JOBS, Job, Plan
from ustune.runs.run import Run
from ustune.tasks.sweep import name_best

_HELD_OUT = ("heldout/", "untuned/", "baseline/")


class Search(Grid):
    """Its plan's jobs are only checked. Its own have no overrides until Optuna has chosen them."""

    is_over = True

    def take_up(self, plan: Plan) -> None:
        tried = [self.composer.compose(*job[:2]).checked() for job in plan.jobs]
        first, count = tried[0], _checked_trials(self.master.hydra.sweeper)
        pairs = zip(plan.jobs, tried, strict=True)
        jobs = [job._replace(identity=job.identity or config.identity) for job, config in pairs]
        self.plan, self.configs = replace(plan, jobs=jobs), [first] * count
        self.jobs = self.pending = [Job([], n, str(n)) for n in range(count)]
        self.is_live = any(each.user.is_live for each in tried)
        if first.sweep_metric.startswith(_HELD_OUT):
            warn(
                f"sweep_metric: {first.sweep_metric} is measured on the held-out sentences, so the "
                "best trial's held-out figures will be too good."
            )

    def work(self, run: Run, names: dict[Path, str]) -> None:
        import optuna

        optuna.logging.set_verbosity(optuna.logging.ERROR)
        # A failed trial has said why itself, and must not end the search.
        logging.getLogger("hydra_plugins.hydra_optuna_sweeper").setLevel(logging.ERROR)
        sweeper, swept = self.master.whole.hydra.sweeper, self.plan.swept
        sweeper.max_failure_rate = sweeper.max_failure_rate or 1.0
        if "seed" in sweeper.sampler:
            sweeper.sampler.seed = sweeper.sampler.seed or 0
        with (jobs := self.begun(run, names)).running(self.configs[0], names):
            jobs.launch([each for each in self.plan.overrides if parts(each)[0] in swept])
        begun = [each for each in run.record.children if (run.folder / each).exists()]
        run.record.children = begun or run.record.children  # Optuna's grid may end early
        name_best(run, self.configs[0].sweep_metric, _direction(sweeper) == "minimize", swept)


def _checked_trials(sweeper: DictConfig) -> int:
    """Return the number of trials, or raise `UstuneError` if the search cannot work."""
    if "optuna" not in str(sweeper.get("_target_")):
        raise UstuneError("hydra/sweeper: only basic and optuna are supported.")
    if not 1 <= sweeper.n_trials <= MOST_JOBS or sweeper.n_jobs < 1:
        raise UstuneError(f"hydra.sweeper: n_trials and n_jobs must be from 1 to {MOST_JOBS:,}.")
    if _direction(sweeper) not in ("minimize", "maximize"):
        raise UstuneError("hydra.sweeper.direction: give one of minimize and maximize.")
    if sweeper.storage:
        raise UstuneError(
            "hydra.sweeper.storage: the plug-in needs Optuna 2, which cannot open a database with "
            "SQLAlchemy 2. Leave it out: the sweep's folder keeps the trials, for --resume."
        )
    return int(sweeper.n_trials)


def _direction(sweeper: DictConfig) -> str:
    return str(getattr(sweeper.direction, "name", sweeper.direction))
