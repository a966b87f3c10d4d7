"""`task=compare`: one HTML report on several finished runs.

It reads the held-out measures that each run stored, so nothing is tuned again. A sweep or a study
stands for all the runs below it. A sweep ends with the same report, by `write_comparison`.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Annotated

from ustune.base.errors import UstuneError
from ustune.base.redaction import redacted
from ustune.base.settings import OneOrMore, Text
from ustune.base.terminal import say, warn
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.comparability import listed
from ustune.reporting.comparison import compare
from ustune.reporting.effects_report import seeds_needed
from ustune.reporting.page import Report
from ustune.reporting.setups import HELDOUT_FILE, Measured
from ustune.runs.finding import deleted_children, find_result, latest_sweep
from ustune.runs.migrations import migrate
from ustune.runs.result import FILE, Result, read_result
from ustune.runs.run import Run
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.measuring import with_rulers
from ustune.tasks.shared.stored_run import StoredRun

_TITLE, _KEY = "Comparison of tuning runs", "task.runs"


class Compare(Task):
    """Compare runs on their held-out sentences, in one self-contained HTML file."""

    runs: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Runs or sweeps, by output folder, MLflow id or name. By default, the latest sweep."""

    def check(self, config: Config) -> None:
        self._references(config)
        config.judge.check()
        if config.recogniser:
            replace(config.recogniser, language="en").check()  # each run brings its own language

    def title(self, config: Config) -> str:
        return self.name

    def sections_read(self, config: Config) -> tuple[str, ...]:
        is_heard = config.judge.is_present or config.recogniser
        return ("judge", "corpus", "engine", "evaluation") if is_heard else ("judge",)

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        found = [find_result(each, config.store, _KEY) for each in self._references(config)]
        parents = (each.run_id for each in found if each.children)
        deleted = {x for each in parents for x in deleted_children(each, config.store, _KEY)}
        measured, cautions = stored_measures(found, deleted)
        if not measured:
            raise UstuneError("task.runs: none of these runs has held-out measures to compare.")
        if config.judge.is_present or config.recogniser:
            measured = [_judged(*each, job) for each in measured]
        write_comparison(run, measured, cautions)

    def _references(self, config: Config) -> Sequence[str]:
        return self.runs or [latest_sweep(config.store, _KEY).id]


def write_comparison(
    run: Run,
    measured: Sequence[Measured],
    cautions: Sequence[str],
    more_seeds: Callable[[int], str] | None = None,
) -> None:
    """Write `report.html`. `more_seeds` gives the command that grows a sweep to so many seeds."""
    report = Report(_TITLE)
    claims = compare(run, measured, report, cautions)
    if (seeds := seeds_needed(claims)) == 0:
        say("More seeds would not tell what is unknown. More evaluation.heldout_sentences might.\n")
    elif more_seeds and seeds:
        advice = (
            f"About {seeds} seeds would tell what is still unknown. This runs the missing ones:"
        )
        report.after_lead(advice, command := more_seeds(seeds))
        say(f"{advice}\n  {command}\n")
    run.page(report)


def _leaves(result: Result) -> Iterator[Result]:
    """Yield the finished runs below a sweep or a study, or else the run itself."""
    if (result.folder / HELDOUT_FILE).exists() or not result.children:
        yield result
    for child in result.children:
        if (result.folder / child / FILE).exists():
            yield from _leaves(read_result(result.folder / child))


def stored_measures(
    results: Iterable[Result], deleted: Collection[str] = ()
) -> tuple[list[Measured], list[str]]:
    """Return the runs below these with their held-out measures, and cautions on the others."""
    leaves = {x.run_id or x.folder: x for each in results for x in _leaves(each)}
    measured, lacking = [], []
    for result in (each for key, each in leaves.items() if key not in deleted):
        if (file := result.folder / HELDOUT_FILE).exists():
            today = replace(result, config=redacted(migrate(result.config)))
            measured.append((today, HeldoutMeasures.load(file)))
        else:
            lacking.append(f"'{result.name}'")
    cautions = {
        "These runs have no held-out measures, and are left out": listed(lacking),
        "Jobs that were deleted in MLflow are left out": len(deleted),
    }
    return measured, [f"{caution}: {which}." for caution, which in cautions.items() if which]


def _judged(result: Result, measures: HeldoutMeasures, job: Job) -> Measured:
    """Have a run speak its held-out sentences again for the rulers. Its folder is unchanged."""
    stored = StoredRun.of(result, job.config, _KEY)
    config = job.config.changed(corpus=stored.config.corpus)
    if config.recogniser:
        config.recogniser.check()
    voice, weights = stored.open(job.resources)
    heldout = {voice.sentences[each].name: each for each in voice.split.heldout}
    if heldout.keys() >= set(measures.sentences):
        sentences = [heldout[name] for name in measures.sentences]
        if config.judge.is_present:  # which now takes the place of any that the run had
            tags = {key: x for key, x in result.tags.items() if key != "code/judge"}
            result = replace(result, config=result.config | {"judge": {"name": "none"}}, tags=tags)
        return result, with_rulers(measures, config, voice, weights, sentences)
    if not measures.predicted:
        warn(f"'{result.name}' has no weights that never saw its held-out sentences to judge.")
    return result, measures
