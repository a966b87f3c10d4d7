"""A sweep's own run, which has its jobs as children and ends with their comparison."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.terminal import note, say, warn
from ustune.reporting.comparability import listed
from ustune.reporting.effects_report import seeds_for_precision
from ustune.runs.configs import flatten
from ustune.runs.finding import deleted_children
from ustune.runs.folder import CONFIG_FILE, LOG_FILE, Record, has_record, read_record
from ustune.runs.job_logs import ERROR_FILE
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.run import Run
from ustune.tasks.compare import stored_measures, write_comparison
from ustune.tasks.config import Config
from ustune.tasks.execution import Invocation, explained, show_how_to_resume

_SCALE_SECTIONS = {
    "fitness/": "corpus analysis evaluation targets engine cost normalization objective judge",
    "heldout/vs_untuned": "corpus analysis evaluation targets engine cost normalization",
    "heldout/regret": "corpus analysis evaluation targets cost user",
    "": "corpus analysis evaluation targets judge",
}
"""By the start of a metric, the sections that set its scale."""


@contextmanager
def parent_run(
    folder: Path, config: Config, typed: Invocation, command_for: Callable[[int], str]
) -> Iterator[tuple[Run, dict[Path, str]]]:
    """Open the run, and provide it with a dict for its jobs' names. Then compare its children.

    Args:
        command_for: Gives the command that grows the sweep to so many seeds.

    Raises:
        UstuneError: At the end, if any job failed.
    """
    description = {"task": {"name": "sweep"}, "overrides": typed.words}
    description |= {"runs_dir": str(config.runs_dir), "mlflow_experiment": config.mlflow_experiment}
    name = config.run_name or f"sweep {','.join(typed.swept)}".strip()
    record = read_record(folder) if has_record(folder) else Record(name, {})
    if has_result(folder):  # that file goes while the sweep grows, and its deleted jobs must not
        record.run_id = read_result(folder).run_id
    names: dict[Path, str] = {}
    with explained(run := Run(folder, replace(record, config=description, command=typed.command))):
        for file in {*record.files} - {CONFIG_FILE}:  # an earlier report, of fewer jobs
            (folder / file).unlink(missing_ok=True)
        yield run, names
        jobs, done = [folder / x for x in run.record.children], _finished(run)
        failed = [x for x in jobs if not has_result(x) or (x / ERROR_FILE).exists()]
        run.log({"sweep/finished": len(done), "sweep/failed": len(failed)})
        corpora = {each.tags.get("corpus/fingerprint", "") for each in done}
        run.tag({"corpus/fingerprint": " ".join(sorted(corpora))})
        measured, cautions = stored_measures(done, _deleted(run, config))
        if unfinished := listed(names[each] for each in failed if not has_result(each)):
            cautions.append(f"These jobs failed, and are left out: {unfinished}.")
        if measured:
            write_comparison(run, measured, cautions, command_for)
    say(f"Logs:    {LOG_FILE} in each job's folder, below {folder}")
    for each in failed:
        cause = "" if (each / ERROR_FILE).exists() else ", which was killed or never began"
        say(f"Failed:  {names.get(each, each.name)} ({each}){cause}")
    if failed:
        show_how_to_resume(folder)
        raise UstuneError(f"{len(failed)} of {len(jobs)} jobs failed; the others are saved.")


def _finished(run: Run) -> list[Result]:
    return [read_result(run.folder / x) for x in run.record.children if has_result(run.folder / x)]


def _deleted(run: Run, config: Config) -> set[str]:
    with suppress(UstuneError):  # the copy to MLflow will say that it cannot be reached
        return deleted_children(run.record.run_id, config.store, "")
    return set()


def more_seeds(run: Run, config: Config, seeds: int) -> int:
    """Return to how many seeds `sweep_precision` grows a sweep that has so many, or else 0."""
    if not config.sweep_precision or len(done := _finished(run)) < len(run.record.children):
        return 0
    measured, _ = stored_measures(done, _deleted(run, config))
    needed = seeds_for_precision(measured, config.sweep_precision)
    if (count := min(needed, config.sweep_max_seeds)) > seeds:
        note(f"sweep_precision: going on to {count} seeds.")
        return count
    if needed:
        warn(f"sweep_precision would take about {needed} seeds, which is above sweep_max_seeds.")
    return 0


def name_best(run: Run, metric: str, is_lower_better: bool, swept: Sequence[str]) -> None:
    """Print a search's best trial with its values of the swept keys, and record it."""
    sections = next(each for start, each in _SCALE_SECTIONS.items() if metric.startswith(start))
    if changing := [key for key in swept if key.partition(".")[0] in sections.split()]:
        warn(f"No trial is named the best, as {changing[0]} changes what {metric} measures.")
    elif scored := [each for each in _finished(run) if metric in each.metrics]:
        best = (min if is_lower_better else max)(scored, key=lambda each: each.metrics[metric])
        config = flatten(best.config)
        values = " ".join(f"{key}={config[key]}" for key in swept if key in config) or best.name
        line = f"trial {best.folder.name}, {values}, with {metric} {best.metrics[metric]:.4g}"
        run.log({"sweep/best": best.metrics[metric]})
        run.tag({"best_trial": line})
        say(f"Best:    {line}")
