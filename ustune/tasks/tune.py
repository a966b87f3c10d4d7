"""`task=tune`: find weights, then judge them on held-out sentences."""

import numpy as np

from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.resynthesis import Resynthesis
from ustune.evaluation.scope import Scope
from ustune.evaluation.split import Split
from ustune.monitor import Monitor
from ustune.selection.pool import BackOff
from ustune.selection.space import Space
from ustune.selection.weights import WeightTable
from ustune.tasks.config import Config, Task
from ustune.tasks.job import Job
from ustune.terminal import show_table
from ustune.tracking.findings import log_findings
from ustune.tracking.plots.tuning import course_plot, heldout_plot, weights_plot
from ustune.tracking.setups import HELDOUT_FILE
from ustune.tuners.base import Problem

WEIGHTS_FILE = "weights.json"

_SHOWN_GROUPS = 8


class Tune(Task):
    """Tune the weights, and measure them on held-out sentences."""

    def check(self, config: Config) -> None:
        super().check(config)
        config.tuner.check(Space(config.cost.names), config.objective)

    def title(self, config: Config) -> str:
        return f"{config.tuner.name} {config.corpus.name}"

    def perform(self, job: Job) -> None:
        weights = _tune(job, job.split, job.run)
        log_weights(job, weights)
        _log_importance(job, weights)
        log_findings(job.run)

        folds: list[HeldoutMeasures] = []
        for split in job.config.evaluation.splits(len(job.inventory.utterances)):
            if split != job.split:
                job.bench.release()
                weights = _tune(job, split, job.run.within(f"fold_{len(folds) + 1}"))
            if not folds:
                _log_examples(job, split, weights)
            folds.append(_measure(job, split, weights))
        _log_measures(job, HeldoutMeasures.pooled(folds))


def _tune(job: Job, split: Split, monitor: Monitor) -> WeightTable:
    config, synthesizer = job.config, job.bench.synthesizer(job.config, split)
    scope = Scope(synthesizer, split.tuning)
    problem = Problem(Space(synthesizer.names), scope, config.objective, job.rng(), monitor)
    return config.level.tune(config.tuner, problem)


def _measure(job: Job, split: Split, weights: WeightTable) -> HeldoutMeasures:
    tuned = Resynthesis(job.bench.synthesizer(job.config, split), split.heldout)
    baseline = job.bench.baseline(job.config, split)
    equal = tuned if baseline is tuned.synthesizer else Resynthesis(baseline, split.heldout)
    names = tuple(job.inventory.utterances[sentence].name for sentence in split.heldout)
    return HeldoutMeasures(names, tuned.measure_tables(weights)[0], equal.under_equal_weights)


def log_weights(job: Job, weights: WeightTable) -> None:
    run = job.run
    run.weights = weights.as_dict()
    weights.save(run.folder / WEIGHTS_FILE)
    run.table("weights", weights.rows())
    run.figure("weights", weights_plot(weights))
    if len(run.history.get(f"weight/{weights.names[0]}", ())) > 1:
        run.figure("course", course_plot(run.history, "generation"))
    hidden = len(weights.vectors) - _SHOWN_GROUPS
    title = f"Weights (weights.csv has {hidden} more groups)" if hidden > 0 else "Weights"
    show_table(weights.rows()[:_SHOWN_GROUPS], title)


def _log_importance(job: Job, weights: WeightTable) -> None:
    rises = Resynthesis(job.synthesizer, job.split.tuning).importance(weights)
    job.run.log({f"importance/{name}": x for name, x in zip(weights.names, rises, strict=True)})


def _log_examples(job: Job, split: Split, weights: WeightTable) -> None:
    tuned, baseline = (
        job.bench.synthesizer(job.config, split),
        job.bench.baseline(job.config, split),
    )
    back_off = np.concatenate([each.candidates.back_off for each in tuned.lattices(split.heldout)])
    job.run.log(
        {f"backoff/{kind.name.lower()}": np.sum(back_off == kind) for kind in BackOff if kind}
    )
    for sentence in split.heldout[: job.config.evaluation.audio_sentences]:
        name = job.inventory.utterances[sentence].name
        job.run.audio(f"{name}/recording", tuned.recording(sentence))
        job.run.audio(f"{name}/equal", baseline.speak(WeightTable.equal(baseline.names), sentence))
        job.run.audio(f"{name}/tuned", tuned.speak(weights, sentence))


def _log_measures(job: Job, measures: HeldoutMeasures) -> None:
    job.run.log(measures.metrics())
    measures.save(job.run.folder / HELDOUT_FILE)
    job.run.figure("heldout", heldout_plot(measures))
    speech = job.config.corpus.speech
    show_table(measures.rows(), f"{len(measures.sentences)} held-out sentences of {speech} speech")
