"""`task=compare`: one HTML report on several finished runs.

It reads the held-out measures that each run stored, so nothing is tuned again. A sweep or a study
stands for all the runs below it. A sweep ends with the same report, by `write_comparison`.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Annotated

from ustune.base.errors import UstuneError
from ustune.base.redaction import redacted
from ustune.base.settings import OneOrMore, Text
from ustune.base.terminal import say, warn
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.comparability import listed
from ustune.reporting.comparison import compare
from ustune.reporting.effects_report import figures_of, seeds_needed
from ustune.reporting.factors import MOST_SEEDS, claims_of
from ustune.reporting.page import Report
from ustune.reporting.setups import HELDOUT_FILE, Measured, comparable_setups
from ustune.runs.finding import deleted_children, find_result, latest_sweep
from ustune.runs.migrations import migrate
from ustune.runs.result import FILE, Result, read_result
from ustune.runs.run import Run
from ustune.statistics.intervals import Estimate, VarianceComponent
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
        results = {r.run_id or r.folder: r for each in found for r in _leaves(each)}
        deleted = {
            x for each in found if each.children for x in deleted_children(each, config.store, _KEY)
        }
        measured, cautions = _stored_measures(x for key, x in results.items() if key not in deleted)
        if deleted:
            cautions.append(f"Jobs that were deleted in MLflow are left out: {len(deleted)}.")
        if not measured:
            raise UstuneError("task.runs: none of these runs has held-out measures to compare.")
        if config.judge.is_present or config.recogniser:
            measured = [(result, _judged(result, measures, job)) for result, measures in measured]
        _write(run, measured, cautions)

    def _references(self, config: Config) -> Sequence[str]:
        return self.runs or [latest_sweep(config.store, _KEY).id]


def write_comparison(
    run: Run, results: Sequence[Result], failed: Sequence[str], more_seeds: Callable[[int], str]
) -> None:
    """Write a sweep's `report.html`, if any of its jobs has held-out measures.

    Args:
        results: The jobs that finished.
        failed: The names of the others.
        more_seeds: Gives the command that grows the sweep to so many seeds.
    """
    measured, cautions = _stored_measures(leaf for each in results for leaf in _leaves(each))
    if failed:
        cautions.append(f"These jobs failed, and are left out: {listed(failed)}.")
    if measured:
        _write(run, measured, cautions, more_seeds)


def seeds_for_precision(results: Sequence[Result], precision: float) -> int:
    """Return how many seeds would narrow each effect's interval to this, on either side.

    Where the sentences alone leave it wider, the seeds need only come within a tenth of that.
    """
    measured, _ = _stored_measures(leaf for each in results for leaf in _leaves(each))
    claims = claims_of([x for setups in comparable_setups(measured) for x in figures_of(setups)])
    effects = [x for x in claims if x.kind == "effect" and x.effect.seeds > 1]
    floors = [
        Estimate(0, [*x.effect.sources[:-1], VarianceComponent(0, 1)]).interval.high
        for x in effects
    ]
    margins = (precision if floor < precision else 1.1 * floor for floor in floors)
    needed = {x.seeds_for(m) or MOST_SEEDS: x for x, m in zip(effects, margins, strict=True)}
    return max((n for n, claim in needed.items() if n > claim.effect.seeds), default=0)


def _write(
    run: Run,
    measured: Sequence[Measured],
    cautions: Sequence[str],
    more_seeds: Callable[[int], str] | None = None,
) -> None:
    report = Report(_TITLE)
    claims = compare(run, measured, report, cautions)
    if more_seeds and (seeds := seeds_needed(claims)):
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


def _stored_measures(results: Iterable[Result]) -> tuple[list[Measured], list[str]]:
    """Return the runs with their held-out measures, and a caution that names those without any."""
    measured, lacking = [], []
    for result in results:
        if (file := result.folder / HELDOUT_FILE).exists():
            today = replace(result, config=redacted(migrate(result.config)))
            measured.append((today, HeldoutMeasures.load(file)))
        else:
            lacking.append(f"'{result.name}'")
    caution = f"These runs have no held-out measures, and are left out: {listed(lacking)}."
    return measured, [caution] if lacking else []


def _judged(result: Result, measures: HeldoutMeasures, job: Job) -> HeldoutMeasures:
    """Have a run speak its held-out sentences again for the rulers. Its folder is unchanged."""
    stored = StoredRun.of(result, job.config, _KEY)
    config = job.config.changed(corpus=stored.config.corpus)
    if config.recogniser:
        config.recogniser.check()
    voice, weights = stored.open(job.resources)
    heldout = {voice.sentences[each].name: each for each in voice.split.heldout}
    if heldout.keys() >= set(measures.sentences):
        sentences = [heldout[name] for name in measures.sentences]
        return with_rulers(measures, config, voice, weights, sentences)
    if not measures.predicted:
        warn(f"'{result.name}' has no weights that never saw its held-out sentences to judge.")
    return measures
