"""A sweep with one job for each combination of values, all under one parent run.

Every job's config is checked before the first starts, and the sweep ends with the report that
`task=compare` would write.
"""

from dataclasses import replace
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.redaction import redacted
from ustune.base.terminal import say
from ustune.cli.composition import Composed, Composer, leaves_its_folder
from ustune.cli.jobs import Jobs
from ustune.cli.overrides import spelt
from ustune.cli.plan import Job, Plan
from ustune.cli.user_yaml import UserFolder
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.run import Run
from ustune.runs.tracking.copier import copying
from ustune.tasks.execution import Invocation
from ustune.tasks.sweep import more_seeds, parent_run

COPIES = "conf"
"""The subfolder with the user's YAML files and modules, from which `--repeat` runs."""
_OF_THE_SWEEP = ("hydra/sweeper", "hydra.sweeper", "sweep_")
_WHERE_JOBS_RUN = ("hydra.sweep.subdir", "hydra/launcher", "hydra.launcher")


class Grid:
    """A sweep whose jobs have been given their folders, and checked.

    Args:
        master: The config of its first job, which has the sweep's own settings.
    """

    def __init__(self, composer: Composer, master: Composed, plan: Plan, folder: Path) -> None:
        self.composer, self.master, self.folder = composer, master, folder
        self.take_up(plan)

    def take_up(self, plan: Plan) -> None:
        """Give each new job its folder, and check those that have no result yet."""
        jobs: list[Job] = []
        self.pending, self.configs = [], []
        for job in plan.jobs:
            if not (job.folder and has_result(self.folder / job.folder)):
                composed = self.composer.compose(*job[:2])
                self.configs.append(config := composed.checked())
                job = Job(*job[:2], job.folder or composed.subdir, job.identity or config.identity)
                self.pending.append(job)
            jobs.append(job)
        self.plan, self.jobs = replace(plan, jobs=jobs), jobs
        self.is_live = any(each.user.is_live for each in self.configs)
        paths = [Path(job.folder) for job in self.jobs]
        taken = {*map(Path, ("", COPIES, "plots", "tables"))}
        taken |= {parent for path in paths for parent in path.parents}
        for path in paths:
            if path in taken or leaves_its_folder(str(path)):
                raise UstuneError(
                    f"hydra.sweep.subdir: '{path}' is not a folder of one job's own, inside the "
                    "sweep's. Name every swept key in it, or ${hydra.job.num}."
                )
            taken.add(path)

    @property
    def is_over(self) -> bool:
        """Whether a finished sweep has nothing to add."""
        return not (self.pending or self.master.config.sweep_precision)

    def run(self) -> Result:
        folder, config = self.folder, self.master.config
        if self.composer.compose(*self.plan.jobs[-1][:2]).config.run_name != config.run_name:
            config = config.changed(run_name=None)  # a job's own name is not the sweep's
        with sigterm_as_interrupt(), copying(folder, config.store):
            has_failures = not has_result(folder) or read_result(folder).metrics.get("sweep/failed")
            if self.is_over and not has_failures:
                say(f"The sweep in {folder} has finished, and is left as it is.")
                return read_result(folder)
            own = (x for x in self.plan.overrides if x.startswith(_OF_THE_SWEEP))
            flags = ["-m", *self.composer.flags, *own]
            typed = Invocation(self.plan.overrides, flags, self.plan.swept)
            with parent_run(folder, config, typed, self._command_for) as (run, names):
                self._copy_users_files()
                self.work(run, names)
        return read_result(folder)

    def work(self, run: Run, names: dict[Path, str]) -> None:
        """Run the pending jobs, and any further seeds that `sweep_precision` takes."""
        while True:
            jobs = self.begun(run, names)
            if self.pending:
                with jobs.running(self.configs[0], names):
                    jobs.launch_all()
            if not (count := more_seeds(run, self.master.config, len(self.plan.seeds))):
                return
            self.take_up(self.plan.grown(count))

    def begun(self, run: Run, names: dict[Path, str]) -> Jobs:
        """Record the plan, add the pending jobs' names, and return those jobs."""
        self.plan.save(self.folder)
        run.record.children = [job.folder for job in self.jobs]
        run.save()
        for job, config in zip(self.pending, self.configs, strict=True):
            invocation = Invocation(job.overrides, swept=self.plan.swept)
            names[self.folder / job.folder] = invocation.name(config)
        latest_first = sorted(self.jobs, key=lambda job: -job.number)
        firsts = {job.set_up if job.overrides else job.number: job.number for job in latest_first}
        about = self.composer, self.master, self.plan, self.folder
        return Jobs(*about, self.pending, self.is_live, {*firsts.values()})

    def _copy_users_files(self) -> None:
        if (source := self.composer.user_folder) and source != self.folder / COPIES:
            for file in [*UserFolder.files_read, *source.glob("*.py")]:
                if file.is_relative_to(source) and file.exists():
                    copy = self.folder / COPIES / file.relative_to(source)
                    write_atomically(copy, file.read_bytes(), private=True)

    def _command_for(self, count: int) -> str:
        """Return the command that grows the sweep, in its folder, to so many seeds."""
        seeds = self.plan.grown(count).seeds
        listed = f"range({count})" if seeds == list(range(count)) else ",".join(map(str, seeds))
        where = redacted([each for each in self.plan.overrides if each.startswith(_WHERE_JOBS_RUN)])
        flags = ["-m", *self.composer.flags, *where, f"hydra.sweep.dir={spelt(self.folder)}"]
        return Invocation([*self.plan.overrides, f"seed={listed}"], flags).command
