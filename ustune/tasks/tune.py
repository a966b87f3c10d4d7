"""`task=tune`: find weights on training sentences, then measure them on held-out ones.

This is the default task. `Tune.perform` is the whole recipe, and the place to start reading.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from importlib import import_module

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.parallel import parallel_map
from ustune.base.terminal import say, warn
from ustune.engines.base import ResourceCache, Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.objectives import Standard
from ustune.evaluation.tuning_set import PathCount
from ustune.listening.panel import Panel
from ustune.reporting.findings import rated_sentences
from ustune.reporting.run_page import illustrate
from ustune.reporting.tuning import log_examples, log_measures, log_weights
from ustune.reporting.verdicts import LOST_TAG, VERDICT_TAG, by_ear_verdict, measured_verdict
from ustune.runs.run import Run
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.measuring import transcript_of, with_rulers
from ustune.tasks.shared.trials import log_heldout_regret
from ustune.tasks.shared.tuning import check_tuning, pose_problem, solve_problem
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import NoPatternError

_Fold = tuple[Voice, WeightTable]
"""A voice with one split of its sentences, and the weights that were tuned on that split."""


class Tune(Task):
    """Tune the weights, and measure them on held-out sentences."""

    takes_one_visit = True
    illustrates_each_seed = False

    def groups_used(self, config: Config) -> tuple[str, ...]:
        return config.tuning_groups

    def check(self, config: Config) -> None:
        super().check(config)
        check_tuning(config)
        if config.user.is_live and not config.tuner.asks_listeners:
            raise UstuneError(
                f"user: tuner={config.tuner.name} asks nobody. Use tuner=bayes or aiga."
            )

    def title(self, config: Config) -> str:
        return f"{config.tuner.name} {config.engine.source_of_sentences(config.voice_config)}"

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return config.tuning_sections

    def prepare(self, config: Config, resources: ResourceCache) -> None:
        # Each worker would import these, and then the sweep once more for its comparison.
        for module in ("matplotlib.figure", "matplotlib.backends.backend_agg"):
            import_module(module)
        config.engine.prepare(config.voice_config, resources)

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        voice = job.open_voice()
        is_measurable = _is_measurable(config, voice)
        with job.listeners() as panel:
            problem = pose_problem(job, voice, panel)
            try:
                weights = solve_problem(config, voice, problem)
            except NoPatternError as error:  # the listeners' answers support no weights
                warn(str(error))
                run.tag({"no_pattern": str(error)})
                return
            _log_tuned_weights(run, voice, problem, weights)
            log_heldout_regret(job, voice, weights, panel)
            folds = _tuned_folds(job, voice, weights, panel)
            _log_verdict(job, *_measure_heldout(job, folds, is_measurable), panel)
            if run.record.is_illustrated:
                illustrate(run)


def _is_measurable(config: Config, voice: Voice) -> bool:
    """Return whether held-out sentences can be measured, by their recordings or by a judge."""
    try:
        voice.check_recordings()
    except UstuneError as error:
        if not config.tuner.asks_listeners:
            raise
        warn(f"There will be no held-out measures. {error}")
        return False
    for sentence in voice.split.heldout if config.recogniser else ():
        transcript_of(voice.sentences[sentence])
    return (
        config.judge.is_present
        or bool(config.recogniser)
        or all(each.audio for each in voice.sentences)
    )


def _log_tuned_weights(run: Run, voice: Voice, problem: Problem, weights: WeightTable) -> None:
    """Log the weights, how much each matters, and any files that apply them outside ustune."""
    panel = problem.panel
    hidden = panel.listener_pool.hidden_weights(weights.names) if panel.tests_scheduled else None
    log_weights(run, weights, hidden)
    for name, content in voice.exports(weights).items():
        write_atomically(run.file(name), content)
        say(f"To apply them: {run.folder / name}")
    importance = problem.tuning_set.importance(weights)
    run.log({f"importance/{name}": rise for name, rise in importance.items()})


def _tuned_folds(job: Job, voice: Voice, weights: WeightTable, panel: Panel) -> Iterator[_Fold]:
    """Yield the voice with its weights or, in cross-validation, each fold tuned afresh."""
    for number, fold in enumerate(voice.folds(), start=1):
        if fold is not voice:
            monitor = job.monitor.within(f"fold_{number}")
            problem = replace(pose_problem(job, fold, panel), monitor=monitor)
            try:
                weights = solve_problem(job.config, fold, problem)
            except NoPatternError as error:
                warn(f"Fold {number} is left out. {error}")
                continue
        yield fold, weights


def _measure_heldout(
    job: Job, folds: Iterator[_Fold], is_measurable: bool
) -> tuple[HeldoutMeasures | None, list[Standard]]:
    """Log audio from the first fold, and log and return the measures of all folds together."""
    config, run = job.config, job.run
    measured: list[HeldoutMeasures] = []
    standards: list[Standard | None] = []
    rated = rated_sentences(run.folder)
    for fold, weights in folds:
        heldout = [n for n in fold.split.heldout if fold.sentences[n].name not in rated]
        if left_out := len(fold.split.heldout) - len(heldout):
            warn(f"{left_out} held-out sentences were rated, and are left out.")
        if not measured:
            fold.diagnose(heldout, job.monitor)
            shown = config.evaluation.audio_sentences * run.record.is_illustrated
            log_examples(run, fold, weights, heldout[:shown])
        if heldout and is_measurable:
            measured.append(
                with_rulers(fold.measure(weights, heldout), config, fold, weights, heldout)
            )
            paths = partial(_along_paths, fold, weights, heldout)
            standards.append(config.objective.standard(measured[-1], fold.space.names, paths))
    if not measured:
        return None, []
    log_measures(run, pooled := HeldoutMeasures.pooled(measured))
    return pooled, list(filter(None, standards))


def _along_paths(
    voice: Voice, weights: WeightTable, sentences: Sequence[int], count: PathCount
) -> Floats:
    def sums(sentence: int) -> Floats:
        (lattice,) = voice.selector.lattices([sentence])
        paths = np.array([lattice.path(each) for each in (weights, voice.untuned)])
        return np.asarray(count(lattice, paths).sum(axis=1))

    return np.column_stack([*parallel_map(sums, sentences)])


def _log_verdict(
    job: Job, measures: HeldoutMeasures | None, standards: Sequence[Standard], panel: Panel
) -> None:
    """Print and tag what tuning achieved, by the standard that it aimed at."""
    if panel.tests_scheduled:
        verdict = by_ear_verdict(job.run.result.metrics, panel.listener_pool.origin)
    else:
        for_judge = job.config.objective.needs_judge or job.config.tuner.needs_judge
        verdict = measured_verdict(measures, standards, for_judge)
    job.run.log(verdict.metrics)
    job.run.tag({VERDICT_TAG: verdict.text} | ({LOST_TAG: "yes"} if verdict.has_lost else {}))
    say(verdict.text)
