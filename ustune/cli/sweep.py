"""Sweeps (`-m`): one job for each combination of values, all under one parent run.

Every job's config is checked before the first starts, and the sweep ends with the report that
`task=compare` would write. The folders are all the state there is, so a new sweep, a resumed one
and one that has grown take the same path.
"""

from contextlib import chdir, nullcontext
from dataclasses import replace
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.terminal import say, silenced
from ustune.cli import trials
from ustune.cli.composition import Composer
from ustune.cli.job_logs import ERROR_FILE
from ustune.cli.jobs import Jobs
from ustune.cli.plan import Job, Plan, is_grid, read_plan
from ustune.runs.folder import CONFIG_FILE, LOG_FILE, Record, claim, has_record, read_record
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.run import Run
from ustune.runs.tracking.copier import copying
from ustune.tasks.compare import write_comparison
from ustune.tasks.execution import Invocation, explained, show_how_to_resume


def run_sweep(composer: Composer, plan: Plan, quiet: bool = False) -> Result:
    """Run every job, compare them in a report, and return the result of the parent run.

    If `hydra.sweep.dir` holds this sweep or a part of it already, only the missing jobs run.

    Args:
        quiet: Whether to print nothing. A sweep with live listeners must still show their links.

    Raises:
        UstuneError: For a bad config, before any work. Also at the end, if any job failed.
    """
    folder = composer.compose(plan.jobs[0].overrides).folder("sweep")
    earlier = read_plan(folder)
    sweep = _Sweep(composer, plan.after(earlier, composer, folder) if earlier else plan, folder)
    if not earlier:
        claim(folder, "hydra.sweep.dir")
    with silenced() if quiet and not sweep.is_live else nullcontext():
        return sweep.run()


def resume_sweep(plan: Plan, folder: Path) -> None:
    """Run those jobs of the sweep in a folder that have no result yet, and close its run."""
    with chdir(plan.working_dir) if Path(plan.working_dir).is_dir() else nullcontext():
        _Sweep(Composer(Path(plan.config_dir) if plan.config_dir else None), plan, folder).run()


class _Sweep:
    """A sweep whose jobs have been given their folders, and checked."""

    def __init__(self, composer: Composer, plan: Plan, folder: Path) -> None:
        self._composer, self._folder = composer, folder
        self._master = composer.compose(plan.jobs[0].overrides)
        self._is_grid = is_grid(self._master.hydra)
        self._take_up(plan)

    def _take_up(self, plan: Plan) -> None:
        self._plan = plan = replace(plan, jobs=list(map(self._placed, plan.jobs)))
        self._configs = {
            job.number: self._composer.compose(job.overrides, job.number).checked()
            for job in plan.jobs
            if not (self._is_grid and has_result(self._folder / job.folder))
        }
        """Those of the jobs that are still to run."""
        self.is_live = any(each.user.is_live for each in self._configs.values())
        self._jobs = plan.jobs
        if not self._is_grid:
            self._jobs = [Job([], n, str(n)) for n in range(trials.checked_trials(self._master))]
        paths = [Path(job.folder) for job in self._jobs]
        taken = {Path(), *(parent for path in paths for parent in path.parents)}
        for path in paths:
            if path in taken or path.is_absolute() or ".." in path.parts:
                raise UstuneError(
                    f"hydra.sweep.subdir: '{path}' is not a folder of one job's own, inside the "
                    "sweep's. Name every swept key in it, or ${hydra.job.num}."
                )
            taken.add(path)

    def _placed(self, job: Job) -> Job:
        if job.folder:
            return job
        composed = self._composer.compose(job.overrides, job.number)
        is_numbered = not self._is_grid or not composed.has_own_subdir
        return job._replace(
            folder=str(job.number) if is_numbered else composed.place("sweep", "subdir")
        )

    def run(self) -> Result:
        folder = self._folder
        with sigterm_as_interrupt(), copying(folder, self._master.config.store):
            is_over = has_result(folder) and not (self._is_grid and self._configs)
            if is_over and not read_result(folder).metrics.get("sweep/failed"):
                say(f"The sweep in {folder} has finished, and is left as it is.")
            else:
                self._run()
        return read_result(folder)

    def _run(self) -> None:
        with explained(run := self._parent_run()):
            for name in {*run.record.files} - {CONFIG_FILE}:  # an earlier report, of fewer jobs
                (run.folder / name).unlink(missing_ok=True)
            self._run_jobs(run)
            folders = {self._folder / job.folder: job for job in self._jobs}
            if not self._is_grid:  # Optuna's grid sampler may stop early
                folders = {k: x for k, x in folders.items() if k.exists()} or folders
                run.record.children = [job.folder for job in folders.values()]
            done = [read_result(each) for each in folders if has_result(each)]
            failed = [x for x in folders if not has_result(x) or (x / ERROR_FILE).exists()]
            run.log({"sweep/finished": len(done), "sweep/failed": len(failed)})
            write_comparison(
                run, done, [self._name(folders[x]) for x in failed if not has_result(x)]
            )
            if not self._is_grid:
                trials.name_best(run, done, self._master, self._plan.swept)
        say(f"Logs:    {self._folder / '*' / LOG_FILE}")
        for each in failed:
            cause = "" if (each / ERROR_FILE).exists() else ", which was killed or never began"
            say(f"Failed:  {self._name(folders[each])} ({each}){cause}")
        if failed:
            show_how_to_resume(self._folder)
            raise UstuneError(f"{len(failed)} of {len(folders)} jobs failed; the others are saved.")

    def _run_jobs(self, run: Run) -> None:
        self._plan.save(self._folder)
        run.record.children = [job.folder for job in self._jobs]
        run.save()
        pending = {
            x.number: x for x in self._jobs if x.number in self._configs or not self._is_grid
        }
        if pending:
            jobs = Jobs(self._composer, self._plan, self._folder, pending, self.is_live, {*pending})
            names = {self._folder / job.folder: self._name(job) for job in pending.values()}
            jobs.run(self._master, next(iter(self._configs.values())), names)

    def _name(self, job: Job) -> str:
        if not self._is_grid:
            return "a trial of Optuna"
        return Invocation(job.overrides).name(self._configs[job.number])

    def _parent_run(self) -> Run:
        overrides, first = self._plan.overrides, self._master.config
        searching = ("hydra/sweeper", "hydra.sweeper", "sweep_")
        flags = [*self._composer.flags, *(x for x in overrides if x.startswith(searching))]
        invocation = Invocation(overrides, ["-m", *flags])
        description = {
            "task": {"name": "sweep"},
            "overrides": invocation.words,
            "runs_dir": str(first.runs_dir),
            "mlflow_experiment": first.mlflow_experiment,
        }
        name = first.run_name or f"sweep {','.join(self._plan.swept)}".strip()
        record = read_record(self._folder) if has_record(self._folder) else Record(name, {})
        return Run(self._folder, replace(record, config=description, command=invocation.command))
