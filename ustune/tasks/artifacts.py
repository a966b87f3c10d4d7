"""`task=artifacts`: find the worst spots, their causes, and what limits do (matousek2013)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from pydantic import Field

from ustune.base.arrays import Bools
from ustune.base.parallel import parallel_map
from ustune.base.settings import Text
from ustune.corpus.units import Units
from ustune.engines.base import Stock
from ustune.evaluation.artifacts import THRESHOLD, Spoken, culprits
from ustune.evaluation.resynthesis import Resynthesis
from ustune.listening.dialogue import Kind
from ustune.listening.panel import Panel
from ustune.listening.surveys import Item, questions
from ustune.running.config import Config, Task
from ustune.running.earlier import EarlierRun, revive
from ustune.running.steps import (
    check_tuning,
    hold_test,
    listeners,
    open_voice,
    pose_problem,
    predict_opinions,
)
from ustune.selection.limits import COSTS, WHISKER, Limits, limited_paths, local_costs
from ustune.selection.selector import UNITS
from ustune.stimuli.carriers import Carrier, as_carrier
from ustune.stimuli.phrase import Phrase
from ustune.tracking.run import Run
from ustune.tracking.store import Store
from ustune.writeups.artifacts import ArtifactReport
from ustune.writeups.tuning import log_measures, log_weights

_LIMITED, _FREE = "with limits", "without limits"


class Artifacts(Task):
    """A report on outlying costs, with their sound, their causes and a block list."""

    needs = (UNITS,)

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
        if self.run is None:
            check_tuning(config)

    def completed(self, config: Config, store: Store) -> Config:
        if self.run is None:
            return super().completed(config, store)
        return EarlierRun.find(self.run, config, store, "task.run").config

    def perform(self, config: Config, run: Run, stock: Stock) -> None:
        with listeners(config, run) as panel:
            if self.run is None:
                voice = open_voice(config, run, stock)
                weights = config.level.tune(config.tuner, pose_problem(config, voice, panel, run))
            else:
                voice, weights = revive(self.run, config, run, stock)
            log_weights(run, weights)
            selector, split = voice.selector, voice.split
            limits = Limits.of(selector.lattices(split.tuning), weights, self.whisker)

            def speak(sentence: int) -> Spoken:
                lattice = selector.lattice_of(selector.target(sentence))
                path = lattice.path(weights)
                costs = local_costs(lattice, weights, path)
                return Spoken(lattice.targets, lattice.units(path), costs, limits.excess(costs))

            spoken = list(parallel_map(speak, split.heldout + split.training[: self.sentences]))
            report = ArtifactReport(
                run, voice.scope().with_units.join, (*weights.names, *COSTS), self.shown
            )
            report.add_outliers(spoken, limits)
            report.add_spots(spoken)
            blamed = culprits(spoken[len(split.heldout) :], len(selector.cost.target_terms))
            report.add_causes(blamed, selector.inventory)
            if split.heldout:
                heldout = Resynthesis(selector, split.heldout)
                paths = limited_paths(heldout.lattices, weights, limits)
                free = voice.measure(weights, split.heldout)
                if self.run is None:  # otherwise they are that run's
                    predicted = predict_opinions(config, voice, weights, split.heldout)
                    log_measures(run, replace(free, predicted=predicted))
                report.add_limits(free, heldout.measure_paths(paths))
                if carriers := [as_carrier(voice.phrase(n)) for n in split.heldout[: self.listen]]:
                    marked = _marked(panel, carriers, spoken)
                    report.add_annotations(marked, self.threshold, panel.audience.origin)
                    limited = [
                        each.units(p) for each, p in zip(heldout.lattices, paths, strict=True)
                    ]
                    _test_limits(run, panel, carriers, spoken, limited)
                    report.stored_table("With and without limits", run.folder, "preferences")
            run.page(report)


def _marked(
    panel: Panel, carriers: Sequence[Carrier], spoken: Sequence[Spoken]
) -> list[tuple[Spoken, Bools]]:
    """The sentences that anyone marked, each with its (listeners, phones) marks."""
    items = [
        Item(carrier, {_FREE: carrier.stimulus_of_units(each.targets, each.units)})
        for carrier, each in zip(carriers, spoken, strict=False)
    ]
    marks: dict[Phrase, list[Bools]] = {carrier: [] for carrier in carriers}
    for _, question, answer in panel.survey(questions(Kind.MARKING, items, checks=0)):
        marks[question.phrase].append(np.isin(np.arange(len(question.phones)), answer))
    return [(each, np.array(m)) for each, m in zip(spoken, marks.values(), strict=False) if m]


def _test_limits(
    run: Run,
    panel: Panel,
    carriers: Sequence[Carrier],
    spoken: Sequence[Spoken],
    limited: Sequence[Units],
) -> None:
    changed = []
    for carrier, free, units in zip(carriers, spoken, limited, strict=False):
        new, old = (carrier.stimulus_of_units(free.targets, each) for each in (units, free.units))
        if new.key != old.key:
            changed.append(Item(carrier, {_LIMITED: new, _FREE: old}))
    if changed:  # as in the paper, sentences that the limits leave unchanged serve as checks only
        hold_test(run, panel, Kind.PAIR, changed, checks=min(len(carriers) - len(changed), 5))
