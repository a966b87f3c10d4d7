"""Running a sweep's jobs through Hydra's launcher, here or on a cluster.

A job shares only its folder with the sweep. It never reaches MLflow, and one that fails stops no
other. A job with a result is skipped, and one that was begun is resumed.
"""

import math
import time
import traceback
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from hydra.core.hydra_config import HydraConfig
from omegaconf import DictConfig, OmegaConf

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.memory import available_memory, resident_memory
from ustune.base.parallel import available_cores
from ustune.base.redaction import redacted
from ustune.base.terminal import note, print_error
from ustune.base.workers import may_fork
from ustune.cli import trials
from ustune.cli.composition import Composed, Composer
from ustune.cli.job_logs import ERROR_FILE, following, forget, is_taken, logged
from ustune.cli.launching import hydra_app
from ustune.cli.overrides import parts
from ustune.cli.plan import Job, Plan, is_grid
from ustune.runs.folder import has_record
from ustune.runs.result import has_result
from ustune.tasks.config import Config
from ustune.tasks.execution import Invocation, execute, resume
from ustune.tasks.sharing import prepare, release_shared, shared_resources

_LOCK_FILE = ".job.lock"
_SHARE_OF_TIME_LIMIT = 0.25
"""An allocation takes further jobs until it has used this much of its time."""


@dataclass
class Jobs:
    """The jobs that are still to run. Hydra calls this as its task function, in any process."""

    composer: Composer
    plan: Plan
    folder: Path
    pending: dict[int, Job]
    """By their numbers. Optuna's have no overrides, as it chooses those as it goes."""
    is_live: bool
    """Whether people listen. They take one test after another, as their rooms share a port."""
    illustrated: set[int]
    """The numbers of the jobs that draw plots and render audio."""
    workers: int = 0
    threads: int | None = None
    seconds_to_share: float = 0
    follow: Callable[[], object] = field(default=object)

    def run(self, master: Composed, config: Config, names: dict[Path, str]) -> None:
        """Have the jobs run, and show their progress.

        Args:
            config: That of the first of them.
            names: What messages call each, by its folder.
        """
        hydra = master.whole.hydra
        self._share_machine(hydra, config)
        forget(names)
        with ExitStack() as stack:
            stack.callback(release_shared)
            follow = cache(lambda: stack.enter_context(following(names)))
            if _is_forked(hydra):  # nothing is pickled there
                self.follow = follow
            else:
                follow()
            if not is_grid(hydra):
                trials.make_repeatable(hydra.sweeper)
                self._launch(
                    master, [x for x in self.plan.overrides if parts(x)[0] in self.plan.swept]
                )
                return
            left = list(self.pending.values())
            size = math.ceil(max(len(left) ** 0.5, 4)) if self.seconds_to_share else len(left)
            while left:
                self._launch(master, [f"job={','.join(str(x.number) for x in left[:size])}"])
                still = [job for job in left if not is_taken(self.folder / job.folder)]
                if len(still) == len(left) or not self.seconds_to_share:
                    break
                left, size = still, math.ceil(len(still) * size / (len(left) - len(still)))
            for folder in filter(is_taken, names):  # submitit gives up at the first killed job
                with FileLock(folder / _LOCK_FILE):
                    pass

    def _share_machine(self, hydra: DictConfig, config: Config) -> None:
        """Decide how many jobs run at once, and how many cores each gets."""
        cores, launcher = available_cores(), hydra.launcher
        batch = hydra.sweeper.get("max_batch_size" if is_grid(hydra) else "n_jobs")
        at_once = min(len(self.pending), batch or len(self.pending))
        if _is_forked(hydra) and is_grid(hydra) and may_fork():
            prepare(self.folder, config)
            # Each worker may come to need as much memory as this process has now.
            fitting = available_memory() // max(resident_memory(), 1)
            at_once = 1 if self.is_live else min(at_once, cores // (config.threads or 1), fitting)
            self.workers, hydra.sweeper.max_batch_size = max(1, at_once), None
        elif n_jobs := launcher.get("n_jobs"):
            at_once = min(at_once, n_jobs if n_jobs > 0 else cores + 1 + n_jobs)
        elif "LocalLauncher" not in launcher._target_:
            at_once = 1
        self.threads = max(1, cores // at_once) if at_once > 1 else None
        if minutes := launcher.get("timeout_min"):
            note(f"A job is stopped after {minutes} minutes (hydra.launcher.timeout_min).")
            self.seconds_to_share = 60 * minutes * _SHARE_OF_TIME_LIMIT * is_grid(hydra)

    def _launch(self, master: Composed, overrides: list[str]) -> None:
        hydra = master.whole.hydra
        hydra.mode, hydra.sweep.dir = "MULTIRUN", str(self.folder)
        hydra.overrides.task, hydra.sweeper.params = overrides, None
        try:
            hydra_app(self.composer, master.whole, self._config_of).multirun("config", self, [])
        except Exception as error:  # a launcher's own failure, such as a worker that was killed
            print_error(f"The launcher stopped: {error}")

    def _config_of(self, chosen: Sequence[str]) -> DictConfig:
        """Return the config of a grid's `job=N`, or of the values that Optuna has chosen."""
        key, number = parts(chosen[0]) if chosen else ("", "")
        fixed = [each for each in self.plan.overrides if parts(each)[0] not in self.plan.swept]
        job = self.pending[int(number)] if key == "job" else Job([*fixed, *chosen], 0)
        whole = self.composer.compose(job.overrides, job.number).whole
        whole.hydra.sweep.update(dir=str(self.folder), subdir=job.folder or "${hydra.job.num}")
        return whole

    def __call__(self, _: DictConfig) -> float | None:
        """Do Hydra's current job, and in a cluster's allocation others that nobody has taken."""
        hydra, deadline = HydraConfig.get(), time.monotonic() + self.seconds_to_share
        folder = Path(hydra.runtime.output_dir)
        job = next(each for each in self.pending.values() if self.folder / each.folder == folder)
        chosen: Any = OmegaConf.to_container(hydra.overrides.task)
        score = self._take(job._replace(overrides=job.overrides or chosen), not job.overrides)
        for other in self.pending.values() if self.seconds_to_share else ():
            if time.monotonic() < deadline:
                self._take(other)
        return score

    def _take(self, job: Job, is_trial: bool = False) -> float | None:
        """Run a job unless another process has, and return its score if it is one of Optuna's."""
        (folder := self.folder / job.folder).mkdir(parents=True, exist_ok=True)
        with suppress(Timeout), FileLock(folder / _LOCK_FILE, timeout=0):
            if not is_taken(folder):
                with logged(folder, self.is_live):
                    try:
                        config = self._perform(job, folder)
                        return trials.score(folder, config.sweep_metric) if is_trial else None
                    except Exception as error:
                        is_bug = not isinstance(error, UstuneError)
                        print_error(message := traceback.format_exc() if is_bug else str(error))
                        write_atomically(folder / ERROR_FILE, redacted(message))
        return None

    def _perform(self, job: Job, folder: Path) -> Config:
        config = self.composer.compose(job.overrides, job.number).config
        config = config.model_copy(update={"threads": config.threads or self.threads})
        if not has_result(folder):
            shared = shared_resources(self.folder, config)
            with sigterm_as_interrupt():
                if has_record(folder):
                    resume(folder, shared)
                else:
                    invocation = Invocation(job.overrides, self.composer.flags)
                    is_shown = self.is_live or config.task.illustrates_each_seed
                    execute(
                        config,
                        folder,
                        invocation,
                        shared,
                        is_shown or job.number in self.illustrated,
                    )
        return config


def _is_forked(hydra: DictConfig) -> bool:
    return str(hydra.launcher.get("_target_")).endswith(".ForkedLauncher")
