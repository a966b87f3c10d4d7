"""Sweeps (`-m`): one job for each combination of values, all under one parent run.

Every job's config is checked before the first starts. Hydra's launcher then runs them, here or on
a cluster, each in a numbered subfolder of the sweep's, which also takes its output (see
`job_logs.py`). The sweep ends with the report that `task=compare` would write.

The folders are all the state there is. A job with a result is skipped, and one that was begun is
resumed, so a new sweep and a resumed one take the same path.
"""

import io
import traceback
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, chdir, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

from hydra.core.hydra_config import HydraConfig
from omegaconf import DictConfig

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.terminal import diverted, print_error, say
from ustune.cli import launching, trials
from ustune.cli.composition import Composer, new_output_folder
from ustune.cli.job_logs import ERROR_FILE, LOG_FILE, following, logged
from ustune.cli.jobs import run_job, writable
from ustune.cli.overrides import quoted
from ustune.cli.sweep_plan import Plan, is_grid, plan_sweep, read_plan
from ustune.runs.result import FILE, Result, read_result
from ustune.runs.run import Run, has_identity, read_identity
from ustune.runs.tracking.mirror import upload
from ustune.runs.tracking.store import Store
from ustune.tasks.compare import write_comparison
from ustune.tasks.execution import (
    Invocation,
    open_store,
    resume,
    show_directions,
    show_how_to_resume,
)
from ustune.tasks.sharing import prepare, release_shared, shared_resources


@dataclass(frozen=True)
class _SweepJob:
    """What the launcher sends to each worker. A job that fails does not stop the others."""

    composer: Composer
    parent_id: str | None
    threads: int | None
    has_live_listeners: bool
    metric: str | None
    """What a job returns to Optuna, or None in a grid."""

    def perform(self, composed: DictConfig) -> float | None:
        folder = Path(HydraConfig.get().runtime.output_dir)
        with logged(folder, self.has_live_listeners):
            try:
                if not _has_finished(folder):
                    self._run(composed, folder)
                return trials.score(folder, self.metric) if self.metric else None
            except Exception as error:
                message = str(error) if isinstance(error, UstuneError) else traceback.format_exc()
                print_error(message)
                write_atomically(folder / ERROR_FILE, message)
                return None

    def _run(self, composed: DictConfig, folder: Path) -> None:
        config = self.composer.validated(composed)
        with sigterm_as_interrupt(), shared_resources(folder.parent, config) as resources:
            if has_identity(folder):
                resume(folder, self.parent_id, resources)
            else:
                config = config.model_copy(update={"threads": config.threads or self.threads})
                run_job(self.composer, config, self.parent_id, resources)


def run_sweep(composer: Composer, overrides: Sequence[str], quiet: bool = False) -> Result:
    """Run every job, compare them in a report, and return the result of the parent run.

    If `hydra.sweep.dir` holds the same sweep already, that one is resumed.

    Args:
        quiet: Whether to print nothing. A sweep with live listeners must still show their links.

    Raises:
        UstuneError: For a bad config, before any work. Also at the end, if any job failed.
    """
    plan, folder = plan_sweep(composer, overrides), None
    if any("hydra.sweep.dir=" in override for override in overrides):
        folder = composer.output_folder(composer.compose(plan.jobs[0]), "sweep")
        earlier = read_plan(folder)
        if earlier and earlier.is_typed_like(plan):
            plan = plan.with_jobs_of(earlier)
        elif earlier or any(
            has_identity(x) or _has_finished(x) for x in (folder, *folder.glob("[0-9]*"))
        ):
            raise UstuneError(
                f"hydra.sweep.dir: {folder} holds other runs. Choose another folder, or finish "
                "them with --resume."
            )
    return _Sweep(plan, folder).run(quiet)


def resume_sweep(plan: Plan, folder: Path) -> Result:
    """Run those jobs of the sweep in a folder that have no result yet, and close its run."""
    with chdir(plan.working_dir) if Path(plan.working_dir).is_dir() else nullcontext():
        return _Sweep(plan, folder).run(quiet=False)


class _Sweep:
    """A sweep whose jobs have been checked.

    Args:
        folder: Its folder, or None for a new one under `runs_dir`.
    """

    def __init__(self, plan: Plan, folder: Path | None) -> None:
        self._plan, self._composer = plan, plan.composer
        self._composed = self._composer.compose(plan.jobs[0])
        self._is_grid = is_grid(self._composed.hydra)
        self._first = self._composer.validated(self._composed)
        self._folder = folder or new_output_folder(self._first, "sweeps")
        self._is_resumed = has_identity(self._folder)
        self._configs = {
            number: self._composer.checked(
                self._composer.compose(job) if number else self._composed
            )
            for number, job in enumerate(plan.jobs)
            if not (self._is_grid and _has_finished(self._folder / str(number)))
        }
        """Those of the jobs that are still to run."""
        if self._is_grid:
            count = len(plan.jobs)
            names = {n: Invocation(plan.jobs[n]).name(each) for n, each in self._configs.items()}
        else:
            count = trials.checked_trials(self._composed)
            names = dict.fromkeys(range(count), "a trial of Optuna")
        self._folders = [self._folder / str(number) for number in range(count)]
        self._names = {self._folders[number]: name for number, name in names.items()}
        self._has_live_listeners = any(each.user.is_live for each in self._configs.values())

    def run(self, quiet: bool) -> Result:
        is_silent = quiet and not self._has_live_listeners
        with diverted(io.StringIO(), lambda kind, message: None) if is_silent else nullcontext():
            if _has_finished(self._folder):
                result = read_result(self._folder)
                if not result.metrics.get("sweep/failed"):
                    _close_abandoned(open_store(self._first), [self._folder])
                    say(f"The sweep in {self._folder} has finished, and is left as it is.")
                    return result
            return self._run()

    def _run(self) -> Result:
        run = self._parent_run()
        self._plan.save(writable(self._folder))
        with sigterm_as_interrupt(), run.active():
            self._launch(run)
            if not self._is_grid:  # Optuna's grid sampler may stop early
                self._folders = [x for x in self._folders if x.exists()] or self._folders
                run.children = [each.name for each in self._folders]
            _close_abandoned(run.store, self._folders)
            done = [read_result(each) for each in self._folders if _has_finished(each)]
            failed = [each for each in self._folders if not _has_succeeded(each, self._is_grid)]
            run.log({"sweep/finished": len(done), "sweep/failed": len(failed)})
            write_comparison(run, done, [self._names[x] for x in failed if not _has_finished(x)])
            if not self._is_grid:
                trials.name_best(run, done, self._composed, self._plan.swept)
        show_directions(run)
        say(f"Logs:    {self._folder / '*' / LOG_FILE}")
        for each in failed:
            cause = "" if (each / ERROR_FILE).exists() else ", which was killed or never began"
            say(f"Failed:  {self._names[each]} ({each}){cause}")
        if failed:
            show_how_to_resume(self._folder)
            count = len(self._folders)
            raise UstuneError(f"{len(failed)} of {count} jobs failed; the others are saved.")
        return run.result

    def _parent_run(self) -> Run:
        overrides, first = self._plan.overrides, self._first
        name = first.run_name or f"sweep {','.join(self._plan.swept)}".strip()
        description = {
            "task": {"name": "sweep"},
            "overrides": [each.lstrip("+") for each in overrides],
            "runs_dir": str(first.runs_dir),
            "mlflow_experiment": first.mlflow_experiment,
        }
        searching = ("hydra/sweeper", "hydra.sweeper", "++sweep_metric")
        flags = [*self._composer.flags, *(x for x in overrides if x.startswith(searching))]
        command = Invocation(overrides, ["-m", *flags]).command
        run = Run(open_store(first), self._folder, name, description, command)
        run.children, run.is_resumed = [each.name for each in self._folders], self._is_resumed
        return run

    def _launch(self, run: Run) -> None:
        """Have the jobs run that are still to do, and show their progress."""
        if not self._names:
            return
        launching.state_time_limit(self._composed.hydra.launcher)
        try:
            with self._launcher(run) as launch, following(self._names):
                launch()
        except KeyboardInterrupt:
            show_how_to_resume(self._folder)
            raise
        except Exception as error:  # a launcher's own failure, such as a worker that was killed
            print_error(f"The launcher stopped: {error}")
        finally:
            release_shared()

    def _launcher(self, run: Run) -> AbstractContextManager[Callable[[], None]]:
        hydra, config = self._composed.hydra, next(iter(self._configs.values()))
        batch = hydra.sweeper.max_batch_size if self._is_grid else hydra.sweeper.n_jobs
        at_once = min(len(self._names), batch or len(self._names))
        if launching.is_in_process(hydra.launcher):
            prepare(self._folder, config)
            # People take one test after another, and their rooms would all want the same port.
            is_serial = self._has_live_listeners or not self._is_grid
            at_once = 1 if is_serial else launching.local_workers(at_once, config.threads)
        threads = launching.threads_per_job(hydra.launcher, at_once)
        metric = None if self._is_grid else str(self._composed.sweep_metric)
        job = _SweepJob(self._composer, run.id, threads, self._has_live_listeners, metric)
        placing = [
            "hydra.mode=MULTIRUN",
            "hydra.sweeper.params=null",
            f"hydra.sweep.dir={quoted(str(self._folder))}",
            "hydra.sweep.subdir=${hydra.job.num}",
        ]
        if self._is_grid:
            master = self._composer.compose([*self._plan.jobs[0], *placing])
            jobs = {number: self._plan.jobs[number] for number in self._configs}
            return launching.grid_launcher(self._composer, master, jobs, job.perform, at_once)
        overrides = [*self._plan.overrides, *placing, *trials.sweeper_overrides(hydra.sweeper)]
        return nullcontext(lambda: self._composer.launch(overrides, job.perform, sweeping=True))


def _has_finished(folder: Path) -> bool:
    return (folder / FILE).exists()


def _has_succeeded(folder: Path, is_grid: bool) -> bool:
    """Return whether a job has finished and, as a trial of Optuna, has the metric too."""
    return _has_finished(folder) and (is_grid or not (folder / ERROR_FILE).exists())


def _close_abandoned(store: Store, folders: Sequence[Path]) -> None:
    """End in MLflow the runs of these folders that a killed process left RUNNING."""
    with suppress(Exception):  # MLflow may be down, which each run has warned of
        running = store.running()
        for folder in filter(has_identity, folders):
            if (run_id := read_identity(folder)["run_id"]) not in running:
                continue
            if _has_finished(folder):
                upload(read_result(folder), store)
            else:
                store.end_run(run_id, "KILLED", [])
