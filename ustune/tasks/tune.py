"""`task=tune`: find weights, then judge them on held-out sentences."""

from dataclasses import replace

import numpy as np

from ustune.clustering.perceptual import Forest
from ustune.errors import UstuneError
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.resynthesis import Resynthesis
from ustune.evaluation.split import Crossval, Split
from ustune.external.engine import External
from ustune.levels.unit import UnitLevel
from ustune.parallel import parallel_map
from ustune.selection.engine import Synthesizer, Voice
from ustune.selection.pool import BackOff
from ustune.selection.weights import WeightTable
from ustune.tasks.config import Config, Task
from ustune.tasks.external import check_external, export, measure_external, references_are_unseen
from ustune.tasks.job import Job
from ustune.terminal import show_table, warn
from ustune.tracking.findings import log_findings, log_forest
from ustune.tracking.plots.tuning import course_plot, heldout_plot, weights_plot
from ustune.tracking.setups import HELDOUT_FILE
from ustune.tuners.by_ear import NoPatternError
from ustune.tuners.mos_mapping import MosFit

WEIGHTS_FILE = "weights.json"

_SHOWN_GROUPS = 8


class Tune(Task):
    """Tune the weights, and measure them on held-out sentences."""

    def check(self, config: Config) -> None:
        super().check(config)
        check_tuning(config)
        if config.user.is_live and not config.tuner.asks_listeners:
            raise UstuneError(
                f"user: tuner={config.tuner.name} asks nobody. Use tuner=bayes or aiga."
            )

    def title(self, config: Config) -> str:
        return f"{config.tuner.name} {config.corpus.name}"

    def perform(self, job: Job) -> None:
        has_references = job.external and references_are_unseen(job, job.external)
        problem = job.problem(job.split, job.run)
        try:
            weights = job.config.level.tune(job.config.tuner, problem)
        except NoPatternError as error:
            warn(str(error))
            job.run.tag({"no_pattern": str(error)})
            return
        finally:
            log_findings(job.run)
        log_weights(job, weights)
        if job.external:
            export(job, job.external, weights)
            _log_examples(job, job.split, weights, job.external, job.external)
            if has_references and job.split.heldout:
                log_measures(job, measure_external(job, job.external, weights))
        else:
            rises = zip(weights.names, problem.scope.resynthesis.importance(weights), strict=True)
            job.run.log({f"importance/{name}": rise for name, rise in rises})
            self._judge(job, weights)

    def _judge(self, job: Job, weights: WeightTable) -> None:
        folds: list[HeldoutMeasures] = []
        for number, split in enumerate(job.config.evaluation.splits(len(job.sentences)), start=1):
            if split != job.split:
                job.bench.release()
                try:
                    fold = job.problem(split, job.run.within(f"fold_{number}"))
                    weights = job.config.level.tune(job.config.tuner, fold)
                except NoPatternError as error:
                    warn(f"Fold {number} is left out. {error}")
                    continue
            if (judging := _unrated(job, split)).heldout:
                if not folds:
                    voice = job.bench.synthesizer(job.config, split)
                    _log_back_off(job, voice, judging)
                    _log_examples(
                        job, judging, weights, voice, job.bench.baseline(job.config, split)
                    )
                folds.append(measure(job, judging, weights))
        if folds:
            log_measures(job, HeldoutMeasures.pooled(folds))


def check_tuning(config: Config) -> None:
    config.tuner.check(config.space, config.objective)
    if isinstance(config.engine, External):
        check_external(config, config.engine)
    if config.tuner.asks_listeners and isinstance(config.level, UnitLevel):
        raise UstuneError("level: nobody can tune every unit type by ear. Use level=cluster.")
    if (
        config.tuner.asks_listeners
        and config.user.is_live
        and isinstance(config.evaluation, Crossval)
    ):
        raise UstuneError("evaluation: crossval would repeat the test for each fold. Use heldout.")


def _unrated(job: Job, split: Split) -> Split:
    """Held-out sentences whose ratings went into the weights can no longer judge them."""
    rated = {
        name for _, each in job.run.findings if isinstance(each, MosFit) for name in each.sentences
    }
    left = tuple(each for each in split.heldout if job.inventory.utterances[each].name not in rated)
    if len(left) < len(split.heldout):
        warn(f"{len(split.heldout) - len(left)} held-out sentences were rated, and are left out.")
    return replace(split, heldout=left)


def measure(job: Job, split: Split, weights: WeightTable) -> HeldoutMeasures:
    tuned = Resynthesis(job.bench.synthesizer(job.config, split), split.heldout)
    baseline = job.bench.baseline(job.config, split)
    equal = tuned if baseline is tuned.synthesizer else Resynthesis(baseline, split.heldout)
    names = tuple(job.inventory.utterances[sentence].name for sentence in split.heldout)
    return HeldoutMeasures(names, tuned.measure_tables(weights)[0], equal.under_equal_weights)


def log_weights(job: Job, weights: WeightTable) -> None:
    # To the terminal first, so that not even a full disk loses them.
    hidden = len(weights.vectors) - _SHOWN_GROUPS
    title = f"Weights (weights.csv has {hidden} more groups)" if hidden > 0 else "Weights"
    show_table(weights.rows()[:_SHOWN_GROUPS], title)
    run = job.run
    run.weights = weights.as_dict()
    weights.save(run.folder / WEIGHTS_FILE)
    if not job.external and isinstance(forest := job.synthesizer.pool.narrowing, Forest):
        log_forest(run, forest)
    run.table("weights", weights.rows())
    run.figure("weights", weights_plot(weights, not job.external))
    if len(run.history.get(f"weight/{weights.names[0]}", ())) > 1:
        step = "comparison" if job.config.tuner.asks_listeners else "generation"
        run.figure("course", course_plot(run.history, step))


def _log_back_off(job: Job, synthesizer: Synthesizer, split: Split) -> None:
    kinds = np.concatenate(
        [each.candidates.back_off for each in synthesizer.lattices(split.heldout)]
    )
    job.run.log({f"backoff/{kind.name.lower()}": np.sum(kinds == kind) for kind in BackOff if kind})


def _log_examples(
    job: Job, split: Split, weights: WeightTable, tuned: Voice, baseline: Voice
) -> None:
    def log(sentence: int) -> None:
        name = job.sentences[sentence].name
        if recording := tuned.recording(sentence):
            job.run.audio(f"{name}/recording", recording)
        job.run.audio(f"{name}/equal", baseline.speak(baseline.untuned, sentence))
        job.run.audio(f"{name}/tuned", tuned.speak(weights, sentence))

    list(parallel_map(log, split.heldout[: job.config.evaluation.audio_sentences]))


def log_measures(job: Job, measures: HeldoutMeasures) -> None:
    job.run.log(measures.metrics())
    measures.save(job.run.folder / HELDOUT_FILE)
    job.run.figure("heldout", heldout_plot(measures))
    speech = job.config.corpus.speech
    show_table(measures.rows(), f"{len(measures.sentences)} held-out sentences of {speech} speech")
