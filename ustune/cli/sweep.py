"""Sweeps (`-m`): one job for each combination of values, all under one parent run.

Every job's config is checked before the first starts, and the sweep ends with the report that
`task=compare` would write. The folders are all the state there is, so a new sweep, a resumed one
and one that has grown take the same path.
"""

from collections.abc import Sequence
from contextlib import chdir, nullcontext
from dataclasses import replace
from itertools import chain
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.terminal import note, say, silenced, warn
from ustune.cli import trials
from ustune.cli.composition import Composer
from ustune.cli.job_logs import ERROR_FILE
from ustune.cli.jobs import Jobs
from ustune.cli.overrides import spelt
from ustune.cli.plan import Job, Plan, is_grid, plan_sweep, read_plan
from ustune.runs.folder import CONFIG_FILE, LOG_FILE, Record, claim, has_record, read_record
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.run import Run
from ustune.runs.tracking.copier import copying
from ustune.tasks.compare import seeds_for_precision, write_comparison
from ustune.tasks.config import Config
from ustune.tasks.execution import Invocation, explained, show_how_to_resume

_FEWEST_SEEDS = 10
"""With fewer, `sweep_precision` would too often stop on a spread that was small by luck."""
_COPIES = "conf"


def run_sweep(composer: Composer, plan: Plan, quiet: bool = False) -> Result:
    """Run every job, compare them in a report, and return the result of the parent run.

    If `hydra.sweep.dir` holds this sweep or a part of it already, only the missing jobs run.

    Args:
        quiet: Whether to print nothing. A sweep with live listeners must still show their links.

    Raises:
        UstuneError: For a bad config, before any work. Also at the end, if any job failed.
    """
    first = composer.compose(plan.jobs[0].overrides)
    earlier = read_plan(folder := first.folder("sweep"))
    if first.config.sweep_precision:
        fewest = min(_FEWEST_SEEDS, first.config.sweep_max_seeds)
        plan = _grown(plan.with_seeds(earlier.seeds if earlier else ()), fewest)
    sweep = _Sweep(composer, plan.after(earlier, composer, folder) if earlier else plan, folder)
    if not earlier:
        claim(folder, "hydra.sweep.dir")
    with silenced() if quiet and not sweep.is_live else nullcontext():
        return sweep.run()


def resume_sweep(plan: Plan, folder: Path) -> None:
    """Run those jobs of the sweep in a folder that have no result yet, and close its run."""
    with chdir(plan.working_dir) if Path(plan.working_dir).is_dir() else nullcontext():
        places = [Path(plan.config_dir), folder / _COPIES] if plan.config_dir else []
        _Sweep(Composer(next(filter(Path.is_dir, places), None)), plan, folder).run()


def repeat_sweep(folder: Path, typed: Sequence[str]) -> None:
    """Run a sweep again in a new folder, from the copies in its own. What is typed wins."""
    if not (plan := read_plan(folder)):
        raise UstuneError(f"--repeat: {folder} is not the folder of a sweep.")
    composer = Composer(folder / _COPIES if (folder / _COPIES).is_dir() else None)
    anew = "hydra.sweep.dir=${runs_dir}/sweeps/${now:%Y-%m-%d}/${now:%H-%M-%S-%f}"
    again = run_sweep(
        composer, plan_sweep(composer, [*plan.overrides, "runs_dir=runs", anew, *typed])
    )
    for key, value in read_result(folder).tags.items() if has_result(folder) else ():
        if key.startswith(("version/", "corpus/")) and again.tags.get(key) != value:
            warn(
                f"{key} is {again.tags.get(key)} here, and was {value}, so the figures may differ."
            )


def _grown(plan: Plan, count: int) -> Plan:
    """Return the plan with so many seeds. The new ones follow its highest."""
    first = max(plan.seeds, default=-1) + 1
    return plan.with_seeds(range(first, first + count - len(plan.seeds)))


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
            is_open = self._is_grid and (self._configs or self._master.config.sweep_precision)
            is_over = has_result(folder) and not is_open
            if is_over and not read_result(folder).metrics.get("sweep/failed"):
                say(f"The sweep in {folder} has finished, and is left as it is.")
            else:
                self._run()
        return read_result(folder)

    def _run(self) -> None:
        with explained(run := self._parent_run()):
            for name in {*run.record.files} - {CONFIG_FILE}:  # an earlier report, of fewer jobs
                (run.folder / name).unlink(missing_ok=True)
            self._copy_users_files()
            self._run_jobs(run)
            while self._adds_seeds():
                self._run_jobs(run)
            folders = {self._folder / job.folder: job for job in self._jobs}
            if not self._is_grid:  # Optuna's grid sampler may stop early
                folders = {k: x for k, x in folders.items() if k.exists()} or folders
                run.record.children = [job.folder for job in folders.values()]
            done = [read_result(each) for each in folders if has_result(each)]
            failed = [x for x in folders if not has_result(x) or (x / ERROR_FILE).exists()]
            run.log({"sweep/finished": len(done), "sweep/failed": len(failed)})
            run.tag(
                {
                    "corpus/fingerprint": " ".join(
                        sorted({x.tags.get("corpus/fingerprint", "") for x in done})
                    )
                }
            )
            unfinished = [self._name(folders[x]) for x in failed if not has_result(x)]
            write_comparison(run, done, unfinished, self._command_for)
            if not self._is_grid:
                trials.name_best(run, done, self._master, self._plan.swept)
        say(f"Logs:    {self._folder / '*' / LOG_FILE}")
        for each in failed:
            cause = "" if (each / ERROR_FILE).exists() else ", which was killed or never began"
            say(f"Failed:  {self._name(folders[each])} ({each}){cause}")
        if failed:
            show_how_to_resume(self._folder)
            raise UstuneError(f"{len(failed)} of {len(folders)} jobs failed; the others are saved.")

    def _copy_users_files(self) -> None:
        """Keep the user's YAML files and modules, from which `--repeat` runs. MLflow gets none."""
        if (source := self._composer.user_folder) and source != self._folder / _COPIES:
            patterns = [
                f"{group}/**/*.[yY]*[lL]" for group in (*Config.model_fields, "experiment", "hydra")
            ]
            for file in chain(*map(source.glob, [*patterns, "*.py", "*.yaml"])):
                write_atomically(
                    self._folder / _COPIES / file.relative_to(source),
                    file.read_bytes(),
                    private=True,
                )

    def _adds_seeds(self) -> bool:
        """Grow the plan if `sweep_precision` has not been reached, and return whether it grew."""
        config, folders = self._master.config, [self._folder / job.folder for job in self._jobs]
        if not (config.sweep_precision and self._is_grid and all(map(has_result, folders))):
            return False
        needed = seeds_for_precision(list(map(read_result, folders)), config.sweep_precision)
        if (count := min(needed, config.sweep_max_seeds)) > len(self._plan.seeds):
            note(f"sweep_precision: going on to {count} seeds.")
            self._take_up(_grown(self._plan, count))
            return True
        if needed:
            warn(
                f"sweep_precision would take about {needed} seeds, which is above sweep_max_seeds."
            )
        return False

    def _command_for(self, count: int) -> str:
        """Return the command that grows the sweep, in its folder, to so many seeds."""
        seeds = _grown(self._plan, count).seeds
        listed = f"range({count})" if seeds == list(range(count)) else ",".join(map(str, seeds))
        flags = ["-m", *self._composer.flags, f"hydra.sweep.dir={spelt(self._folder)}"]
        return Invocation([*self._plan.overrides, f"seed={listed}"], flags).command

    def _run_jobs(self, run: Run) -> None:
        self._plan.save(self._folder)
        run.record.children = [job.folder for job in self._jobs]
        run.save()
        pending = {
            x.number: x for x in self._jobs if x.number in self._configs or not self._is_grid
        }
        if pending:
            shown = {
                job.set_up if self._is_grid else job.number: job.number
                for job in sorted(self._jobs, key=lambda x: -x.number)
            }.values()
            jobs = Jobs(self._composer, self._plan, self._folder, pending, self.is_live, {*shown})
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
