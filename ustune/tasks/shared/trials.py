"""Measuring ways of tuning by ear, with simulated listeners whose utility is known.

The measure is regret: (best utility - utility found) / (best utility - mean utility of random
weights). 0 is perfect and 1 a random guess. A study holds hundreds of trials, so they run in one
process, and write no run or journal of their own.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from statistics import fmean

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.base.terminal import show_table
from ustune.engines.base import Voice
from ustune.evaluation.tuning_set import TuningSet
from ustune.listening.panel import Panel
from ustune.listening.preference.reliability import Reliability
from ustune.listening.stimuli.carriers import Carrier, carriers_in, choose_balanced
from ustune.listening.stimuli.phrase import Phrase
from ustune.listening.users.simulated import Simulated
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByEar, ByPairs, NoPatternError, Tests, reliabilities
from ustune.tuners.shared.plausible_utilities import FLAGGED_BELOW

UNHEARD_PHRASES = 20
"""On how many phrases that no listener has heard the regret is measured."""


class Trial:
    """The tests that one simulated panel takes with one tuner. Making it holds them.

    Its methods look back at them as they stood after a number of `answers` to each test.
    """

    def __init__(self, tuner: ByPairs, problem: Problem, user: Simulated, seed: int) -> None:
        rng, panel = np.random.default_rng(seed), Panel(user, seed)
        panel.listener_pool.regret_is_cheap = False  # nobody looks at each step's
        self._problem = replace(problem, panel=panel, rng=rng, monitor=Monitor())
        self.listener_pool, self.phrases = panel.listener_pool, tuner.phrases(self._problem)
        self.tests = tuner.hold_tests(self.phrases, self._problem)
        self._listeners: dict[int, dict[str, Reliability]] = {}
        self._careful = user.careful_count

    def listeners(self, answers: int) -> dict[str, Reliability]:
        """Return each listener's reliability, as their answers so far show it."""
        if answers not in self._listeners:
            self._listeners[answers] = reliabilities(self._until(answers), self._problem.space)
        return self._listeners[answers]

    def flagged(self, answers: int) -> tuple[float, float]:
        """Return the shares of careful listeners and of guessers flagged as guessing, or NaN."""
        found = self.listeners(answers)
        flags = [found[name].probability < FLAGGED_BELOW for name in self.listener_pool.listeners]
        return fmean(flags[: self._careful] or [np.nan]), fmean(flags[self._careful :] or [np.nan])

    def weights(self, tuner: ByPairs, answers: int) -> Floats | None:
        """Return the weights that the tuner would conclude, or None if it finds no pattern."""
        try:
            return tuner.conclude(self._until(answers), self.listeners(answers), self._problem)
        except NoPatternError:
            return None

    def returned(self, tuner: ByPairs, steps: Sequence[int]) -> Floats:
        """Return (steps, sub-costs) weights. Where none are found, the prior ones stand in."""
        found = (self.weights(tuner, answers) for answers in steps)
        return np.array([self._problem.prior if each is None else each for each in found])

    def regret(self, phrases: Sequence[Phrase], weights: Floats) -> Floats:
        """Return the panel's mean regret on these phrases, for (vectors, sub-costs) weights."""
        if (regret := self.listener_pool.mean_regret(phrases, weights)) is None:
            raise UstuneError(
                "user.guessers: a panel of guessers has no utility, and so no regret."
            )
        return regret

    @cached_property
    def regret_of_newcomers(self) -> float:
        """The mean regret of the weights that were bred, on their tests' phrases, or NaN."""
        bred = [
            self.listener_pool.regret(listener, test.phrases, np.array(test.newcomers))
            for listener, own in self.tests.items()
            for test in own
            if test.newcomers
        ]
        return fmean([each.mean() for each in bred if each is not None] or [np.nan])

    def kappa(self, steps: Sequence[int]) -> Floats:
        """Return the tests' mean consistency, kappa, after each of these numbers of answers."""
        traces = [each.trace for own in self.tests.values() for each in own if each.trace]
        return np.array([fmean(trace[:n][-1].kappa for trace in traces) for n in steps])

    def _until(self, answers: int) -> Tests:
        return {name: [each.until(answers) for each in own] for name, own in self.tests.items()}


def answer_counts(comparisons: int, every: int) -> list[int]:
    """Return the numbers of answers at which a curve is taken, such as 15, 30 and 45."""
    return [*range(every, comparisons, every), comparisons]


def simulated_user(config: Config) -> Simulated:
    """Return the configured user, who must be simulated for regret to be known."""
    if not isinstance(config.user, Simulated):
        raise UstuneError(
            f"user: experiment={config.task.name} measures regret, so it needs user=simulated."
        )
    return config.user


def unheard_phrases(voice: Voice, tuning_set: TuningSet, varying: int) -> list[Carrier]:
    """Return phrases from held-out sentences, the same for every seed.

    In each, at most `varying` units vary, of the types for which the tuning set's weights hold.
    """
    sentences = voice.split.heldout or voice.split.training[len(voice.split.tuning) :]
    join, varies = tuning_set.with_units.join, tuning_set.with_units.varies
    offered = carriers_in(voice.selector, join, sentences, varies, varying)
    return choose_balanced(offered, UNHEARD_PHRASES, np.random.default_rng(0))


def log_heldout_regret(job: Job, voice: Voice, weights: WeightTable, panel: Panel) -> None:
    """If simulated listeners tuned the weights, log their regret and that of equal weights."""
    if not (panel.tests_scheduled and isinstance(job.config.user, Simulated)):
        return
    varying = getattr(job.config.tuner, "varying", ByEar.model_fields["varying"].default)
    phrases = unheard_phrases(voice, voice.tuning_set(), varying)
    tables = {"heldout/regret": weights, "baseline/regret": voice.untuned}
    found = {key: panel.listener_pool.mean_regret(phrases, each) for key, each in tables.items()}
    if regrets := {key: float(each[0]) for key, each in found.items() if each is not None}:
        job.run.log(regrets)
        show_table([regrets], "Regret of the simulated listeners on unheard phrases")
