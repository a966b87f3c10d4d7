"""Running a sweep's jobs through Hydra's launcher, here or on a cluster.

A job shares only its folder with the sweep. It never reaches MLflow, and one that fails stops no
other. A job with a result is skipped, and one that was begun is resumed.
"""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock
from hydra.core.hydra_config import HydraConfig
from omegaconf import DictConfig, OmegaConf

from ustune.base.memory import available_memory, resident_memory
from ustune.base.parallel import available_cores
from ustune.base.terminal import note, print_error
from ustune.base.workers import may_fork
from ustune.cli.composition import Composed, Composer
from ustune.cli.launching import hydra_app
from ustune.cli.overrides import parts
from ustune.cli.plan import Job, Plan, is_grid
from ustune.runs.job_logs import LOCK_FILE, following, forget, is_taken, taken
from ustune.tasks.config import Config
from ustune.tasks.execution import Invocation
from ustune.tasks.sharing import perform_job, prepare, release_shared, score_of

_SHARE_OF_TIME_LIMIT = 0.25
"""An allocation takes further jobs until it has used this much of its time."""


@dataclass
class Jobs:
    """The jobs that are still to run. Hydra calls this as its task function, in any process."""

    composer: Composer
    master: Composed
    plan: Plan
    folder: Path
    pending: list[Job]
    """Optuna's have no overrides, as it chooses those as it goes."""
    is_live: bool
    """Whether people listen. They take one test after another, as their rooms share a port."""
    illustrated: set[int]
    """The numbers of the jobs that draw plots and render audio."""
    workers: int = 0
    threads: int | None = None
    seconds_to_share: float = 0
    follow: Callable[[], object] = field(default=object)

    def __getstate__(self) -> dict[str, object]:
        """Leave out the config, whose classes a worker can import only once it has composed."""
        return vars(self) | {"master": None}

    @contextmanager
    def running(self, config: Config, names: dict[Path, str]) -> Iterator[None]:
        """Get ready for the block to launch the jobs, and show their progress meanwhile.

        Args:
            config: That of the first of them.
            names: What messages call each, by its folder.
        """
        hydra = self.master.whole.hydra
        self._share_machine(hydra, config)
        folders = (self.folder / job.folder for job in self.pending)
        forget(names := {each: names[each] for each in folders})
        with ExitStack() as stack:
            stack.callback(release_shared)
            follow = cache(lambda: stack.enter_context(following(names)))
            if _is_forked(hydra):  # nothing is pickled there
                self.follow = follow
            else:
                follow()
            yield
            for folder in filter(is_taken, names):  # submitit gives up at the first killed job
                with FileLock(folder / LOCK_FILE):
                    pass

    def launch_all(self) -> None:
        """Launch a grid. On a cluster a few allocations go first, to see what each can do."""
        left = self.pending
        size = math.ceil(max(len(left) ** 0.5, 4)) if self.seconds_to_share else len(left)
        while left:
            self.launch([f"job={','.join(str(x.number) for x in left[:size])}"])
            still = [job for job in left if not is_taken(self.folder / job.folder)]
            if len(still) == len(left) or not self.seconds_to_share:
                break
            left, size = still, math.ceil(len(still) * size / (len(left) - len(still)))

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

    def launch(self, overrides: list[str]) -> None:
        """Have Hydra's sweeper and launcher run the jobs that these overrides stand for."""
        hydra = (master := self.master).whole.hydra
        hydra.mode, hydra.sweep.dir = "MULTIRUN", str(self.folder)
        hydra.overrides.task, hydra.sweeper.params = overrides, None
        (self.folder / "multirun.yaml").touch(0o600)  # Hydra writes the config there, secrets too
        try:
            hydra_app(self.composer, master.whole, self._config_of).multirun("config", self, [])
        except Exception as error:  # a launcher's own failure, such as a worker that was killed
            print_error(f"The launcher stopped: {error}")

    def _config_of(self, chosen: Sequence[str]) -> DictConfig:
        """Return the config of a grid's `job=N`, or of the values that Optuna has chosen."""
        key, number = parts(chosen[0]) if chosen else ("", "")
        fixed = [each for each in self.plan.overrides if parts(each)[0] not in self.plan.swept]
        listed = (each for each in self.pending if key == "job" and each.number == int(number))
        job = next(listed, Job([*fixed, *chosen], 0))
        whole = self.composer.compose(job.overrides, job.number).whole
        whole.hydra.sweep.update(dir=str(self.folder), subdir=job.folder or "${hydra.job.num}")
        return whole

    def __call__(self, _: DictConfig) -> float | None:
        """Do Hydra's current job, and in a cluster's allocation others that nobody has taken."""
        hydra, deadline = HydraConfig.get(), time.monotonic() + self.seconds_to_share
        folder = Path(hydra.runtime.output_dir)
        job = next(each for each in self.pending if self.folder / each.folder == folder)
        chosen: Any = OmegaConf.to_container(hydra.overrides.task)
        score = self._take(job._replace(overrides=job.overrides or chosen), not job.overrides)
        for other in self.pending if self.seconds_to_share else ():
            if time.monotonic() < deadline:
                self._take(other)
        return score

    def _take(self, job: Job, is_trial: bool = False) -> float | None:
        """Run a job unless another process has, and return its score if it is one of Optuna's."""
        with taken(folder := self.folder / job.folder, self.is_live) as is_ours:
            if is_ours:
                config = self.composer.compose(job.overrides, job.number).config
                config = config.model_copy(update={"threads": config.threads or self.threads})
                typed = Invocation(job.overrides, self.composer.flags, self.plan.swept)
                is_shown = self.is_live or job.number in self.illustrated
                result = perform_job(self.folder, folder, config, typed, is_shown)
                return score_of(result, config.sweep_metric) if is_trial else None
        return None


def _is_forked(hydra: DictConfig) -> bool:
    return str(hydra.launcher.get("_target_")).endswith(".ForkedLauncher")
