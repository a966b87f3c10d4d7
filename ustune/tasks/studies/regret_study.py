"""The study of regret that `experiment=regret` and `experiment=aiga_ablation` both are.

Several *variants* of tuning by ear are tried with the same simulated listeners, seed by seed. A
*trial* is all the listening tests that a panel takes for one variant and one cluster of unit types.
The weights that it returns are scored by their *regret* on phrases that nobody heard, where 0 is
the best and 1 is what random weights get. The seeds are independent, so workers share them out.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from statistics import fmean
from typing import cast

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.grouping import grouped
from ustune.base.parallel import release_threads
from ustune.base.terminal import progress
from ustune.base.workers import process_map
from ustune.listening.stimuli.carriers import Carrier
from ustune.reporting.ablation import Outcome
from ustune.tasks.config import Config
from ustune.tasks.shared.trials import SharedAnswers, Trial, answer_counts, simulated_user
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByPairs

FurtherFigures = Callable[[ByPairs, Trial, Sequence[Carrier]], Mapping[str, float]]
"""Gives what else a study wants to know of a trial, which has these unheard phrases."""


@dataclass(frozen=True)
class RegretStudy:
    configs: Mapping[str, Config]
    """Each variant's, by its label."""
    whole: Problem
    """The problem of all unit types together."""
    clusters: Sequence[Problem]
    unheard: Sequence[Sequence[Carrier]]
    """For each cluster, the phrases on which regret is measured."""
    every: int
    """Regret and kappa are taken after every so many answers."""
    further: FurtherFigures
    unclustered: Collection[str] = ()
    """The labels of the variants that tune one weight vector for all clusters."""

    def outcomes(self, first_seed: int, seeds: int) -> dict[str, list[Outcome]]:
        """Return what each variant comes to with each seed."""
        cores, numbers = release_threads(), range(first_seed, first_seed + seeds)
        with process_map(self._with_seed, numbers, cores if cores > 1 else 0) as found:
            by_seed = list(progress(found, seeds, "Seeds"))
        return {label: [each[label] for each in by_seed] for label in self.configs}

    def _with_seed(self, seed: int) -> dict[str, Outcome]:
        trials = self._hold(seed)
        by_panel = grouped((repr(config.user), label) for label, config in self.configs.items())
        outcomes = {}
        for labels in by_panel.values():  # the weights that one panel scores are scored together
            by_cluster = zip(*(trials[label] for label in labels), strict=True)
            found = map(partial(self._regrets, labels), by_cluster, self.unheard)
            equal, *regrets = (np.mean(each, axis=0) for each in zip(*found, strict=True))
            for label, regret in zip(labels, regrets, strict=True):
                outcomes[label] = self._outcome(label, trials[label], regret, equal[0])
        return outcomes

    def _hold(self, seed: int) -> dict[str, list[Trial]]:
        """Have the listeners take their tests. Return each variant's trial for each cluster."""
        shared: SharedAnswers = {}
        trials = {}
        # The longest tests come first, as shorter ones can be cut from them.
        for label in sorted(self.configs, key=lambda label: -self._tuner(label).comparisons):
            tuner, user = self._tuner(label), simulated_user(self.configs[label])
            if label in self.unclustered:
                # One trial stands for all clusters, so each listener takes as many tests in it as
                # they would in all. The key `sentences` counts a listener's tests.
                longer = tuner.changed(sentences=tuner.sentences * len(self.clusters))
                trials[label] = [Trial(longer, self.whole, user, seed, shared)] * len(self.clusters)
            else:
                trials[label] = [Trial(tuner, each, user, seed, shared) for each in self.clusters]
        return trials

    def _regrets(
        self, labels: Sequence[str], trials: Sequence[Trial], unheard: Sequence[Carrier]
    ) -> list[Floats]:
        """Return the regret of equal weights, and then each variant's at each of its steps.

        Args:
            labels: Variants that have the same panel.
            trials: Their trials for one cluster.
            unheard: That cluster's unheard phrases.
        """
        weights = [self.whole.space.centre[None]]
        for label, trial in zip(labels, trials, strict=True):
            weights.append(trial.returned(self._tuner(label), self._steps(label)))
        ends = np.cumsum([len(each) for each in weights])
        return np.split(trials[0].regret(unheard, np.vstack(weights)), ends[:-1])

    def _outcome(
        self, label: str, trials: Sequence[Trial], regret: Floats, equal: float
    ) -> Outcome:
        """Return a variant's means over the clusters, each of which has one trial."""
        steps = self._steps(label)
        found = list(map(partial(self.further, self._tuner(label)), trials, self.unheard))
        further = {name: fmean(each[name] for each in found) for name in found[0]}
        kappa = np.mean([each.kappa(steps) for each in trials], axis=0)
        return Outcome(steps, regret, kappa, equal, further)

    def _tuner(self, label: str) -> ByPairs:
        return cast(ByPairs, self.configs[label].tuner)

    def _steps(self, label: str) -> list[int]:
        return answer_counts(self._tuner(label).comparisons, self.every)
