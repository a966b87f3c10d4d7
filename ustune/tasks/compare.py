"""`task=compare`: one HTML report on several finished runs.

It reads the held-out measures that each run stored, so nothing is tuned again. A sweep or a study
stands for all the runs below it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated

from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, Text
from ustune.base.terminal import warn
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.comparison import compare
from ustune.reporting.page import Report
from ustune.reporting.result import FILE, Result, read_result
from ustune.reporting.setups import HELDOUT_FILE
from ustune.reporting.tracking.listing import find_result
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.migrations import migrate
from ustune.tasks.shared.measuring import predict_opinions
from ustune.tasks.shared.stored_run import StoredRun


class Compare(Task):
    """Compare runs on their held-out sentences, in one self-contained HTML file."""

    runs: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Runs or sweeps, by output folder, MLflow id or name. By default, the latest sweep."""

    def check(self, config: Config) -> None:
        self._references(config)
        config.judge.check()

    def title(self, config: Config) -> str:
        return self.name

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return ("judge", "corpus", "engine") if config.judge.is_present else ("judge",)

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        found = [find_result(each, run.store, "task.runs") for each in self._references(config)]
        results = {r.run_id or r.folder: r for each in found for r in _tuning_runs(each)}
        if not results:
            raise UstuneError("task.runs: none of these runs has held-out measures to compare.")
        report = Report("Comparison of tuning runs")
        compare(run, [_measured(each, job) for each in results.values()], report)
        run.page(report)

    def _references(self, config: Config) -> Sequence[str]:
        sweeps = sorted(config.runs_dir.glob(f"sweeps/*/*/{FILE}"))
        if not self.runs and not sweeps:
            raise UstuneError(
                f"task.runs: no sweep in {config.runs_dir} yet. Name the runs: task.runs=[A,B]."
            )
        return self.runs or [str(sweeps[-1])]


def _tuning_runs(result: Result) -> Iterator[Result]:
    """Yield this run and those below it, as far as they have held-out measures."""
    if (result.folder / HELDOUT_FILE).exists():
        yield result
    elif not result.children:
        warn(f"'{result.name}' has no held-out measures, and is left out.")
    for child in result.children:
        if (result.folder / child / FILE).exists():
            yield from _tuning_runs(read_result(result.folder / child))


def _measured(result: Result, job: Job) -> tuple[Result, HeldoutMeasures]:
    """Load a run's held-out measures.

    With a judge, the run speaks those sentences again to have them scored. Its folder is unchanged.
    """
    measures = HeldoutMeasures.load(result.folder / HELDOUT_FILE)
    if job.config.judge.is_present:
        voice, weights = StoredRun.of(result, job.config, "task.runs").open(job.resources)
        heldout = {voice.sentences[each].name: each for each in voice.split.heldout}
        if heldout.keys() >= set(measures.sentences):
            sentences = [heldout[name] for name in measures.sentences]
            predicted = predict_opinions(job.config, voice, weights, sentences)
            measures = replace(measures, predicted=predicted)
        elif not measures.predicted:
            warn(f"'{result.name}' has no weights that never saw its held-out sentences to judge.")
    return replace(result, config=migrate(result.config)), measures
