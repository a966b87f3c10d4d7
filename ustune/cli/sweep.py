"""Sweeps (`-m`): one job for each combination of values, all under one parent run.

Every job's config is checked before the first starts. Hydra's launcher then runs them, here or on
a cluster, each in a numbered subfolder of the sweep's.
"""

import traceback
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from hydra.core.hydra_config import HydraConfig
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from omegaconf import DictConfig

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.parallel import available_cores
from ustune.base.terminal import print_error, say, show_table
from ustune.cli.composition import Composer, new_output_folder
from ustune.cli.jobs import launch, run_job, writable
from ustune.cli.overrides import quoted
from ustune.reporting.result import FILE, Result, read_result
from ustune.reporting.run import Run
from ustune.reporting.setups import ranking_rows
from ustune.tasks.execution import Invocation, open_store, show_directions

_ERROR_FILE = "error.txt"


@dataclass(frozen=True)
class _SweepJob:
    """What the launcher sends to each worker. A job that fails does not stop the others."""

    composer: Composer
    parent_id: str | None
    threads: int | None

    def perform(self, composed: DictConfig) -> None:
        try:
            run_job(self.composer, composed, self.parent_id, self.threads)
        except Exception as error:
            message = str(error) if isinstance(error, UstuneError) else traceback.format_exc()
            print_error(message)
            write_atomically(Path(HydraConfig.get().runtime.output_dir, _ERROR_FILE), message)


def run_sweep(composer: Composer, overrides: Sequence[str]) -> Result:
    """Run every job, print their ranking, and return the result of the parent run.

    Raises:
        UstuneError: For a bad config, before any work. Also at the end, if any job failed.
    """
    jobs, swept = _expand(composer, overrides)
    configs = [composer.checked(composer.compose(job)) for job in jobs]
    hydra, first = composer.compose(jobs[0]).hydra, configs[0]
    is_placed = any("hydra.sweep.dir=" in override for override in overrides)
    folder = Path(hydra.sweep.dir).absolute() if is_placed else new_output_folder(first, "sweeps")
    name = first.run_name or f"sweep {','.join(swept)}".strip()
    description = {
        "task": {"name": "sweep"},
        "overrides": [each.lstrip("+") for each in overrides],
        "runs_dir": str(first.runs_dir),
        "mlflow_experiment": first.mlflow_experiment,
    }
    command = Invocation(overrides, ["-m", *composer.flags]).command
    run = Run(open_store(first), writable(folder), name, description, command)
    run.children = [str(number) for number in range(len(jobs))]
    placing = [f"hydra.sweep.dir={quoted(str(folder))}", "hydra.sweep.subdir=${hydra.job.num}"]

    with sigterm_as_interrupt(), run.active():
        job = _SweepJob(composer, run.id, _threads_per_job(hydra.launcher, len(jobs)))
        try:
            launch(composer, ["--multirun", *overrides, *placing], lambda each: job.perform(each))
        except Exception as error:  # a launcher's own failure, such as a worker that was killed
            print_error(f"The launcher stopped: {error}")
        done = [child for child in run.children if (folder / child / FILE).exists()]
        if ranking := ranking_rows([read_result(folder / child) for child in done]):
            run.table("ranking", ranking)
            show_table(ranking, "Best first; `task=compare` tests the differences")
        run.log({"sweep/finished": len(done), "sweep/failed": len(jobs) - len(done)})
    show_directions(run)
    failed = [int(child) for child in run.children if child not in done]
    for number in failed:
        say(f"Failed:  {Invocation(jobs[number]).name(configs[number])} ({folder / str(number)})")
    if failed:
        raise UstuneError(f"{len(failed)} of {len(jobs)} jobs failed; the others are saved.")
    return run.result


def _expand(composer: Composer, overrides: Sequence[str]) -> tuple[list[list[str]], list[str]]:
    """Return each job's overrides, in the order in which Hydra numbers them, and the swept keys."""
    choices, swept = [], []
    for override in overrides:
        key = override.partition("=")[0]
        try:
            parsed = OverridesParser.create().parse_override(override)
            if not parsed.is_sweep_override():
                choices.append([override])
            elif "glob(" in override:
                names = parsed.value().filter(list(composer.groups.get(key, ())))  # type: ignore[union-attr]
                choices.append([f"{key}={name}" for name in sorted(names)])
            else:
                choices.append([f"{key}={value}" for value in parsed.sweep_string_iterator()])
        except HydraException as error:
            raise UstuneError(f"{key.lstrip('+')}: {str(error).splitlines()[0]}") from None
        if not choices[-1]:
            raise UstuneError(f"{key.lstrip('+')}: the sweep has no values.")
        if len(choices[-1]) > 1:
            swept.append(key.lstrip("+"))
    return [list(job) for job in product(*choices)], swept


def _threads_per_job(launcher: DictConfig, jobs: int) -> int | None:
    """Share this machine's cores out among the jobs that run on it at once."""
    cores, target = available_cores(), str(launcher.get("_target_"))
    if "Joblib" in target:
        workers = launcher.n_jobs if launcher.n_jobs > 0 else cores + 1 + launcher.n_jobs
        return max(1, cores // max(1, min(int(workers), jobs)))
    return max(1, cores // jobs) if "LocalLauncher" in target else None
