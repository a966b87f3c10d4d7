"""The work of `experiment=aiga_ablation` for one seed: holding each variant's trials, and scoring.

A *trial* is all the listening tests that a simulated panel takes for one variant and one cluster of
unit types. The weights that it returns are scored by their *regret* on phrases that nobody heard,
where 0 is the best and 1 is what random weights get. `aiga_ablation.py` defines the other terms.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from statistics import fmean
from typing import cast

import numpy as np

from ustune.base.arrays import Floats
from ustune.listening.stimuli.carriers import Carrier
from ustune.reporting.ablation import Outcome
from ustune.tasks.config import Config
from ustune.tasks.shared.trials import SharedAnswers, Trial, answer_counts, simulated_user
from ustune.tuners.aiga import Aiga
from ustune.tuners.base import Problem

_EVERY = 15
"""Regret and kappa are taken after every so many answers."""


@dataclass(frozen=True)
class AblationTrials:
    """This holds what the trials of all seeds have in common."""

    configs: Mapping[str, Config]
    """Each variant's, by its label."""
    unclustered: Sequence[str]
    """The labels of the variants that tune one weight vector for all clusters."""
    clusters: Sequence[Problem]
    whole: Problem
    """The problem of all unit types together."""
    unheard: Sequence[Sequence[Carrier]]
    """For each cluster, the phrases on which regret is measured."""

    def outcomes(self, seed: int) -> dict[str, Outcome]:
        """Return what each variant comes to with one seed."""
        trials = self._hold(seed)
        by_panel = defaultdict(list)
        for label, config in self.configs.items():
            by_panel[repr(config.user)].append(label)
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
        tuner, steps = self._tuner(label), self._steps(label)
        tests = [each for trial in trials for own in trial.tests.values() for each in own]
        return Outcome(
            steps=steps,
            regret=regret,
            kappa=np.mean([each.kappa(steps) for each in trials], axis=0),
            equal=equal,
            newcomers=fmean(each.regret_of_newcomers for each in trials),
            discarded=fmean(each.trace[-1].kappa < 1 for each in tests) * tuner.kappa_filter,
            no_pattern=fmean(each.weights(tuner, steps[-1]) is None for each in trials),
        )

    def _tuner(self, label: str) -> Aiga:
        return cast(Aiga, self.configs[label].tuner)

    def _steps(self, label: str) -> list[int]:
        return answer_counts(self._tuner(label).comparisons, _EVERY)
