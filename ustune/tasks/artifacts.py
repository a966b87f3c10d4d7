"""`task=artifacts`: find the worst spots, their causes, and what limits do (matousek2013).

A *limit* is the upper whisker of a cost's box plot over the tuning sentences, and an *outlier* is a
selected unit or join whose cost lies above it. The task lists outliers and the source units behind
them, then searches again within the limits. Listeners may mark the artifacts that they hear, to
show whether outliers predict those (section 3), and compare the two searches (section 4).
"""

from collections.abc import Sequence
from functools import partial
from typing import cast

import numpy as np
from pydantic import Field

from ustune.base.arrays import Bools
from ustune.base.grouping import grouped
from ustune.base.parallel import parallel_map
from ustune.base.settings import LIMIT, Count, PositiveAmount, Text
from ustune.engines.base import Voice
from ustune.evaluation.artifacts import THRESHOLD, SelectedSentence, culprits, majority_answer
from ustune.evaluation.measures import Resynthesis
from ustune.listening.panel import Panel
from ustune.listening.protocol import QuestionKind
from ustune.listening.stimuli.carriers import Carrier, as_carrier
from ustune.listening.stimuli.phrase import Phrase
from ustune.listening.surveys import Item, questions
from ustune.reporting.artifacts import ArtifactReport
from ustune.reporting.tuning import log_measures, log_weights
from ustune.runs.migrations import task_keys_for_journal
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.limits import COSTS, WHISKER, Limits, local_costs
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.measuring import hold_test, with_rulers
from ustune.tasks.shared.stored_run import StoredRun, open_stored_run
from ustune.tasks.shared.tuning import check_tuning, pose_problem, solve_problem

_LIMITED, _FREE = "with limits", "without limits"
_MOST_CHECKS = 5


class Artifacts(Task):
    """A report on outlying costs, with their sound, their causes and a block list."""

    needs = (UNITS,)

    run: Text | None = None
    """The run whose weights are examined. Without one, the configured tuner finds them first."""
    sentences: Count = 150
    """How many training sentences are searched for units that cause outliers."""
    shown: Count = 12
    """Rows in each list of the report."""
    whisker: PositiveAmount = WHISKER
    """An outlier lies more than this many interquartile ranges above the upper quartile."""
    listen: int = Field(0, ge=0, le=LIMIT)
    """On this many held-out sentences, `user` marks artifacts and judges the limits."""
    each_limit: bool = False
    """Whether those listeners also judge each limit by itself, as in the paper's Tables 3 and 4."""
    threshold: PositiveAmount = THRESHOLD
    """A phone is an artifact if the marks around it reach this score, which is the paper's S_2."""

    def check(self, config: Config) -> None:
        super().check(config)
        if self.run is None:
            check_tuning(config)

    def with_stored_settings(self, config: Config) -> Config:
        if self.run is None:
            return super().with_stored_settings(config)
        task = self.changed(**task_keys_for_journal(config.user.earlier_settings(), self))
        return StoredRun.find(self.run, config.changed(task=task), "task.run").config

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return *(config.voice_sections if self.run else config.tuning_sections), "user", "seed"

    def perform(self, job: Job) -> None:
        with job.listeners() as panel:
            if self.run is None:
                voice = job.open_voice()
                weights = solve_problem(job.config, voice, pose_problem(job, voice, panel))
            else:
                voice, weights = open_stored_run(job, self.run)
            log_weights(job.run, weights)
            selector, split = voice.selector, voice.split
            limits = Limits.of(selector.lattices(split.tuning), weights, self.whisker)

            def speak(sentence: int) -> SelectedSentence:
                lattice = selector.lattice_of(selector.target(sentence))
                path = lattice.path(weights)
                costs = local_costs(lattice, weights, path)
                return SelectedSentence(
                    lattice.targets, lattice.units(path), costs, limits.excess(costs)
                )

            heldout = list(parallel_map(speak, split.heldout))
            training = list(parallel_map(speak, split.training[: self.sentences]))
            join, target_terms = voice.tuning_set().with_units.join, len(selector.cost.target_terms)
            report = ArtifactReport(job.run, join, (*weights.names, *COSTS), self.shown)
            report.add_outliers(heldout + training, limits)
            report.add_worst_outliers(heldout + training)
            report.add_causes(culprits(training, target_terms), selector.inventory)
            if heldout:
                self._measure_limits(job, voice, weights, limits, report)
            if heldout and self.listen:
                carriers = [as_carrier(voice.phrase(n)) for n in split.heldout[: self.listen]]
                marked = _marked(panel, carriers, heldout)
                report.add_annotations(marked, self.threshold, panel.listener_pool.origin)
                lattices = selector.lattices(split.heldout[: self.listen])
                changed_by = partial(_changed_by, carriers, lattices, weights)
                if items := changed_by(limits):
                    # As in the paper, sentences that limits leave unchanged serve as checks.
                    checks = min(len(carriers) - len(items), _MOST_CHECKS)
                    hold_test(job.run, panel, QuestionKind.PAIR, items, checks)
                report.stored_table("With and without limits", job.run.folder, "preferences")
                if self.each_limit:
                    for n, name in list(enumerate((*weights.names, *COSTS)))[target_terms:]:
                        report.add_verdicts(name, _verdicts(panel, changed_by(limits.only(n))))
                    report.add_impacts(panel.listener_pool.origin)
            job.run.page(report)

    def _measure_limits(
        self, job: Job, voice: Voice, weights: WeightTable, limits: Limits, report: ArtifactReport
    ) -> None:
        """Measure the held-out sentences as selected with the limits, and without."""
        sentences = voice.split.heldout
        heldout, free = Resynthesis(voice.selector, sentences), voice.measure(weights, sentences)
        if self.run is None:  # otherwise they are that run's
            log_measures(job.run, with_rulers(free, job.config, voice, weights, sentences))
        report.add_limits(free, heldout.measure_paths(limits.paths(heldout.lattices, weights)))


def _marked(
    panel: Panel, carriers: Sequence[Carrier], spoken: Sequence[SelectedSentence]
) -> list[tuple[SelectedSentence, Bools]]:
    """Ask for marks, and return each sentence that was heard with its (listeners, phones) marks."""
    items = [
        Item(carrier, {_FREE: carrier.stimulus_of_units(each.targets, each.units)})
        for carrier, each in zip(carriers, spoken, strict=False)
    ]
    marks: dict[Phrase, list[Bools]] = {carrier: [] for carrier in carriers}
    for _, question, answer in panel.survey(questions(QuestionKind.MARKING, items, checks=0)):
        marks[question.phrase].append(np.isin(np.arange(len(question.phones)), answer))
    return [(each, np.array(m)) for each, m in zip(spoken, marks.values(), strict=False) if m]


def _changed_by(
    carriers: Sequence[Carrier], lattices: Sequence[Lattice], weights: WeightTable, limits: Limits
) -> list[Item]:
    """Return the sentences that the limits change, each with its two versions."""
    items, paths = [], limits.paths(lattices, weights)
    for carrier, lattice, path in zip(carriers, lattices, paths, strict=True):
        limited = carrier.stimulus_of_units(lattice.targets, lattice.units(path))
        free = carrier.stimulus_of_units(lattice.targets, lattice.units(lattice.path(weights)))
        if limited.key != free.key:
            items.append(Item(carrier, {_LIMITED: limited, _FREE: free}))
    return items


def _verdicts(panel: Panel, items: Sequence[Item]) -> list[int]:
    """Return 1 (better), 0 or -1 (worse) for each limited sentence that listeners agree on."""
    survey = panel.survey(questions(QuestionKind.PAIR, items, checks=0)) if items else ()
    answers = grouped((question.phrase, cast(int, answer)) for _, question, answer in survey)
    return [each for each in map(majority_answer, answers.values()) if each is not None]
