"""`task=compare`: one report on several runs."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from ustune.errors import UstuneError
from ustune.settings import OneOrMore, Text
from ustune.tasks.config import Config, Task
from ustune.tasks.job import Job
from ustune.terminal import say, show_table, warn
from ustune.tracking.comparison import add_comparison
from ustune.tracking.report import Report
from ustune.tracking.result import FILE, Result, find_result, read_result
from ustune.tracking.setups import HELDOUT_FILE, measure_rows, pairwise_rows, panels, with_baseline


class Compare(Task):
    """Compare runs on their held-out sentences, in one self-contained HTML file."""

    runs: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Runs or sweeps, by output folder, MLflow id or name. By default, the latest sweep."""

    def check(self, config: Config) -> None:
        self._references(config)

    def title(self, config: Config) -> str:
        return self.name

    def perform(self, job: Job) -> None:
        found = [
            find_result(each, job.run.store, "task.runs") for each in self._references(job.config)
        ]
        results = {run.run_id or run.folder: run for each in found for run in _tuning_runs(each)}
        if not results:
            raise UstuneError("task.runs: none of these runs has held-out measures to compare.")
        report = Report("Comparison of tuning runs")
        compare(job, list(results.values()), report)
        save_report(job, report)

    def _references(self, config: Config) -> Sequence[str]:
        sweeps = sorted(config.runs_dir.glob(f"sweeps/*/*/{FILE}"))
        if not self.runs and not sweeps:
            raise UstuneError(
                f"task.runs: no sweep in {config.runs_dir} yet. Name the runs: task.runs=[A,B]."
            )
        return self.runs or [str(sweeps[-1])]


def compare(job: Job, results: Sequence[Result], report: Report) -> None:
    sorted_runs = panels(results)
    if len(sorted_runs) > 1:
        note = "The runs have different held-out sentences, and are paired only where they agree."
        warn(note)
        report.text(note)
    for number, setups in enumerate(sorted_runs, start=1):
        add_comparison(report, setups)
        suffix = f"_{number}" if len(sorted_runs) > 1 else ""
        rows = measure_rows(setups)
        job.run.table(f"measures{suffix}", rows)
        objectives = {label: each.objective for label, each in with_baseline(setups).items()}
        job.run.table(f"tests{suffix}", pairwise_rows(objectives))
        show_table([{key: row[key] for key in ("Set-up", "Runs", "Objective")} for row in rows])


def save_report(job: Job, report: Report) -> None:
    path = job.run.folder / "report.html"
    report.save(path)
    say(f"Report:  {path}")


def _tuning_runs(result: Result) -> Iterator[Result]:
    if (result.folder / HELDOUT_FILE).exists():
        yield result
    elif not result.children:
        warn(f"'{result.name}' has no held-out measures, and is left out.")
    for child in result.children:
        if (result.folder / child / FILE).exists():
            yield from _tuning_runs(read_result(result.folder / child))
