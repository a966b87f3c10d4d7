"""Handing a sweep's jobs to Hydra's launcher, and sharing this machine's cores out among them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hydra.core.global_hydra import GlobalHydra
from hydra.core.plugins import Plugins
from hydra.types import HydraContext
from hydra.utils import instantiate
from omegaconf import DictConfig, OmegaConf

from ustune.base.memory import available_memory, resident_memory
from ustune.base.parallel import available_cores, may_fork
from ustune.base.terminal import note, warn
from ustune.cli.composition import Composer
from ustune.cli.sweep_plan import is_hydras
from ustune.cli.workers import workers


def is_in_process(launcher: DictConfig) -> bool:
    """Return whether the launcher is Hydra's default, which starts no process itself."""
    return str(launcher.get("_target_")).endswith(".BasicLauncher")


def local_workers(jobs: int, threads: int | None) -> int:
    """Return how many jobs run at once with the default launcher.

    That is one for each core, or for so many `threads`. But each may come to need as much memory
    as this process has, now that it holds what the jobs share.
    """
    if not may_fork():
        return 1
    fitting = available_memory() // max(resident_memory(), 1)
    return max(1, min(jobs, available_cores() // (threads or 1), fitting))


def threads_per_job(launcher: DictConfig, jobs: int) -> int | None:
    """Share this machine's cores out among the jobs, of which so many may run at once."""
    cores, target = available_cores(), str(launcher.get("_target_"))
    if "Joblib" in target:
        jobs = min(jobs, launcher.n_jobs if launcher.n_jobs > 0 else cores + 1 + launcher.n_jobs)
    elif "LocalLauncher" not in target and not (is_in_process(launcher) and jobs > 1):
        return None
    return max(1, cores // max(1, jobs))


def state_time_limit(launcher: DictConfig) -> None:
    """Say when submitit ends a job, as few expect its default of an hour."""
    if minutes := launcher.get("timeout_min"):
        note(f"A job is stopped after {minutes} minutes. hydra.launcher.timeout_min changes that.")


@contextmanager
def grid_launcher(
    composer: Composer,
    master: DictConfig,
    jobs: Mapping[int, Sequence[str]],
    task: Callable[[DictConfig], object],
    at_once: int,
) -> Iterator[Callable[[], None]]:
    """Get ready to launch some jobs of a grid, and provide the function that does so.

    This stands in for Hydra's basic sweeper, which would compose every job once more, and cannot
    leave out those that have finished.

    Args:
        master: The config whose `hydra` section holds for all jobs.
        jobs: The overrides of each, by the number of its folder.
        task: What Hydra calls for each job.
        at_once: How many workers the default launcher gets.
    """
    numbers = list(jobs)

    def launch(batch: Sequence[int]) -> None:
        own = [[each for each in jobs[number] if not is_hydras(each)] for number in batch]
        placed = [[*job, f"hydra.sweep.subdir={n}"] for job, n in zip(own, batch, strict=True)]
        with _waiting_for_submitit(master.hydra.launcher):
            launcher.launch(placed, initial_job_idx=batch[0])

    def launch_in_batches() -> None:
        size = master.hydra.sweeper.max_batch_size or len(numbers)
        for first in range(0, len(numbers), size):
            launch(numbers[first : first + size])

    if not (record := Path(master.hydra.sweep.dir, "multirun.yaml")).exists():
        OmegaConf.save(master, record)
    callbacks: Any = _Callbacks(master)
    with composer.initialized():
        context = HydraContext(GlobalHydra.instance().config_loader(), callbacks)
        launcher = Plugins.instance().instantiate_launcher(context, task, master)
        callbacks.notify("on_multirun_start", config=master, config_name="config")
        if is_in_process(master.hydra.launcher) and may_fork():
            with workers(at_once, lambda number: launch([number])) as hand_out:
                yield lambda: hand_out(numbers)
        else:
            yield launch_in_batches
        callbacks.notify("on_multirun_end", config=master, config_name="config")


class _Callbacks:
    """The user's `hydra.callbacks`, which a launcher calls around each job."""

    def __init__(self, config: DictConfig) -> None:
        self._callbacks = [instantiate(each) for each in config.hydra.callbacks.values()]

    def notify(self, event: str, **arguments: object) -> None:
        """Call each in turn, and in reverse at an end. As in Hydra, one that fails only warns."""
        for callback in self._callbacks[:: -1 if event.endswith("end") else 1]:
            try:
                getattr(callback, event)(**arguments)
            except Exception as error:
                warn(f"hydra.callbacks: {type(callback).__name__}.{event} failed: {error}")

    def on_job_start(self, **arguments: object) -> None:
        self.notify("on_job_start", **arguments)

    def on_job_end(self, **arguments: object) -> None:
        self.notify("on_job_end", **arguments)


@contextmanager
def _waiting_for_submitit(launcher: DictConfig) -> Iterator[None]:
    """Let every job end before submitit's launcher reports that one was killed.

    It raises at the first such job, while the others still run. It gives no access to them, so the
    call that submits them is made to wait.
    """
    if "submitit" not in str(launcher.get("_target_")):
        yield
        return
    from unittest.mock import patch

    from submitit import AutoExecutor

    submit = AutoExecutor.map_array

    def submit_and_wait(*arguments: Any) -> Any:
        submitted = submit(*arguments)
        for job in submitted:
            job.wait()
        return submitted

    with patch.object(AutoExecutor, "map_array", submit_and_wait):
        yield
