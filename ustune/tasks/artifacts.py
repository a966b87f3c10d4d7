"""`task=artifacts`: find the worst spots, their causes, and what limits do (matousek2013)."""

from collections.abc import Sequence

import numpy as np
from pydantic import Field

from ustune.arrays import Bools
from ustune.errors import UstuneError
from ustune.evaluation.artifacts import THRESHOLD, Spoken, culprits
from ustune.evaluation.resynthesis import Resynthesis
from ustune.listening.carriers import Carrier
from ustune.listening.dialogue import Kind
from ustune.listening.stimuli import Phrase
from ustune.listening.surveys import Item, questions
from ustune.parallel import parallel_map
from ustune.selection.engine import Builtin
from ustune.selection.limits import COSTS, WHISKER, Limits, limited_paths, local_costs
from ustune.selection.weights import WeightTable
from ustune.settings import Text
from ustune.tasks.compare import save_report
from ustune.tasks.config import Config, Task
from ustune.tasks.earlier import revive
from ustune.tasks.job import Job
from ustune.tasks.listen import hold_listening_test
from ustune.tasks.tune import check_tuning, log_measures, log_weights, measure
from ustune.tracking.artifact_report import ArtifactReport


class Artifacts(Task):
    """A report on outlying costs, with their sound, their causes and a block list."""

    run: Text | None = None
    """The run whose weights are examined. Without one, the configured tuner finds them first."""
    sentences: int = Field(150, ge=1)
    """Training sentences searched for culprits. Held-out ones never add to the block list."""
    shown: int = Field(12, ge=1)
    """Rows in each list of the report."""
    whisker: float = Field(WHISKER, gt=0)
    """An outlier lies this many box heights above the box."""
    listen: int = Field(0, ge=0)
    """On this many held-out sentences, `user` marks artifacts and judges the limits."""
    threshold: float = Field(THRESHOLD, gt=0)
    """The S_2 from which marks make an artifact."""

    def check(self, config: Config) -> None:
        super().check(config)
        if not isinstance(config.engine, Builtin):
            raise UstuneError("engine: task=artifacts looks at units, so it needs engine=builtin.")
        if self.run is None:
            check_tuning(config)

    def perform(self, job: Job) -> None:
        if self.run is None:
            weights = job.config.level.tune(job.config.tuner, job.problem(job.split, job.run))
        else:
            job, weights = revive(job, self.run, "task.run")
        log_weights(job, weights)
        synthesizer, split = job.synthesizer, job.split
        limits = Limits.of(synthesizer.lattices(split.tuning), weights, self.whisker)

        def speak(sentence: int) -> Spoken:
            lattice = synthesizer.lattice(sentence, keep=False)
            path = lattice.path(weights)
            costs = local_costs(lattice, weights, path)
            return Spoken(lattice.targets, lattice.units(path), costs, limits.excess(costs))

        spoken = list(parallel_map(speak, split.heldout + split.training[: self.sentences]))
        report = ArtifactReport(job.run, (*weights.names, *COSTS), self.shown)
        report.add_outliers(spoken, limits)
        report.add_spots(spoken)
        report.add_causes(
            culprits(spoken[len(split.heldout) :], len(synthesizer.cost.target_terms)),
            job.inventory,
        )
        if split.heldout:
            self._try_limits(
                job, weights, limits, spoken[: min(self.listen, len(split.heldout))], report
            )
        save_report(job, report)

    def _try_limits(
        self,
        job: Job,
        weights: WeightTable,
        limits: Limits,
        heard: Sequence[Spoken],
        report: ArtifactReport,
    ) -> None:
        heldout = Resynthesis(job.synthesizer, job.split.heldout)
        paths = limited_paths(heldout.lattices, weights, limits)
        free = measure(job, job.split, weights)
        if self.run is None:  # otherwise they are that run's
            log_measures(job, free)
        report.add_limits(free, heldout.measure_paths(paths))
        if not heard:
            return
        carriers = [
            Carrier.whole(job.synthesizer, sentence) for sentence in job.split.heldout[: len(heard)]
        ]
        as_selected = [{"without limits": (each.targets, each.units)} for each in heard]
        marking = questions(Kind.MARKING, list(map(Item.of_units, carriers, as_selected)), checks=0)
        marks: dict[Phrase, list[Bools]] = {carrier: [] for carrier in carriers}
        for _, question, answer in job.panel.survey(marking):
            marks[question.phrase].append(np.isin(np.arange(len(question.phones)), answer))
        marked = [
            (each, np.array(given))
            for each, given in zip(heard, marks.values(), strict=True)
            if given
        ]
        report.add_annotations(marked, self.threshold, job.panel.audience.origin)

        limited = [
            {"with limits": (each.targets, each.units(path))}
            for each, path in zip(heldout.lattices, paths, strict=True)
        ]
        items = [
            Item.of_units(c, new | old)
            for c, new, old in zip(carriers, limited, as_selected, strict=False)
        ]
        # As in the paper, sentences that the limits leave unchanged serve as checks only.
        if changed := [
            item for item in items if len({each.key for each in item.stimuli.values()}) > 1
        ]:
            hold_listening_test(job, Kind.PAIR, changed, checks=min(len(items) - len(changed), 5))
            report.stored_table("With and without limits", job.run.folder, "preferences")
