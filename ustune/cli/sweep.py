"""Sweeps (`-m`): one job for each combination of values, all under one parent run.

Every job's config is checked before the first starts. Hydra's launcher then runs them, here or on
a cluster, each in a numbered subfolder of the sweep's, which also takes its output (see
`job_logs.py`). The sweep ends with the report that `task=compare` would write.
"""

import traceback
from collections.abc import Mapping, Sequence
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
from ustune.base.terminal import print_error, say
from ustune.cli.composition import Composer, new_output_folder
from ustune.cli.job_logs import ERROR_FILE, LOG_FILE, following, has_ended, logged
from ustune.cli.jobs import run_job, writable
from ustune.cli.overrides import quoted
from ustune.reporting.result import FILE, Result, read_result
from ustune.reporting.run import Run, has_identity
from ustune.tasks.compare import write_comparison
from ustune.tasks.execution import Invocation, open_store, show_directions, show_how_to_resume


@dataclass(frozen=True)
class _SweepJob:
    """What the launcher sends to each worker. A job that fails does not stop the others."""

    composer: Composer
    parent_id: str | None
    threads: int | None
    has_live_listeners: bool

    def perform(self, composed: DictConfig) -> None:
        folder = Path(HydraConfig.get().runtime.output_dir)
        with logged(folder, self.has_live_listeners):
            try:
                run_job(self.composer, composed, self.parent_id, self.threads)
            except Exception as error:
                message = str(error) if isinstance(error, UstuneError) else traceback.format_exc()
                print_error(message)
                write_atomically(folder / ERROR_FILE, message)


def run_sweep(composer: Composer, overrides: Sequence[str]) -> Result:
    """Run every job, compare them in a report, and return the result of the parent run.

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
    names = [Invocation(job).name(config) for job, config in zip(jobs, configs, strict=True)]
    by_folder = dict(zip((folder / child for child in run.children), names, strict=True))

    with sigterm_as_interrupt(), run.active():
        threads = _threads_per_job(hydra.launcher, len(jobs))
        job = _SweepJob(composer, run.id, threads, any(each.user.is_live for each in configs))
        _launch(job, [*overrides, *placing], by_folder)
        done = [read_result(each) for each in by_folder if (each / FILE).exists()]
        failed = [each for each in by_folder if not (each / FILE).exists()]
        run.log({"sweep/finished": len(done), "sweep/failed": len(failed)})
        write_comparison(run, done, [by_folder[each] for each in failed])
    show_directions(run)
    say(f"Logs:    {folder / '*' / LOG_FILE}")
    for each in failed:
        say(f"Failed:  {by_folder[each]} ({each})")
    if failed:
        raise UstuneError(f"{len(failed)} of {len(jobs)} jobs failed; the others are saved.")
    return run.result


def _launch(job: _SweepJob, overrides: Sequence[str], names: Mapping[Path, str]) -> None:
    """Have Hydra run the jobs, whose names are given by their folders, and show their progress."""
    try:
        with following(names):
            job.composer.launch(overrides, job.perform, sweeping=True)
    except KeyboardInterrupt:
        for folder in names:
            if has_identity(folder) and not has_ended(folder):
                show_how_to_resume(folder)
        raise
    except Exception as error:  # a launcher's own failure, such as a worker that was killed
        print_error(f"The launcher stopped: {error}")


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
