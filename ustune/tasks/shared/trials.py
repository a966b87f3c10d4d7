"""Measuring ways of tuning by ear, with simulated listeners whose utility is known.

The measure is regret: (best utility - utility found) / (best utility - mean utility of random
weights). 0 is perfect and 1 a random guess. A study holds hundreds of trials, so they write no run
or journal of their own, and no listener takes the same test twice.
"""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from statistics import fmean
from typing import cast

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.base.terminal import show_table
from ustune.engines.base import Voice
from ustune.evaluation.tuning_set import TuningSet
from ustune.listening.panel import Panel
from ustune.listening.preference.reliability import Reliability, evidence_of, reliability_from
from ustune.listening.protocol import PairwiseTest
from ustune.listening.stimuli.carriers import Carrier, carriers_in, choose_balanced
from ustune.listening.stimuli.phrase import Phrase
from ustune.listening.users.simulated import Simulated, SimulatedPool
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByEar, ByPairs, NoPatternError, Tests
from ustune.tuners.shared.plausible_utilities import Choice, choice_advantages, is_flagged
from ustune.tuners.shared.tournaments import POOLING_KEYS

UNHEARD_PHRASES = 20
"""On how many phrases that no listener has heard the regret is measured."""


@dataclass(eq=False)
class _Answers:
    """One listener's tests, with what has been computed from them."""

    tests: Sequence[PairwiseTest]
    comparisons: int
    """The budget of each test."""
    advantages: Floats
    """Of each choice under each plausible utility, shape (utilities, choices)."""
    earlier: Ints
    """For each choice, how many answers came before it in its test."""
    evidence: dict[int, Floats] = field(default_factory=dict)
    """That the listener is not guessing, by the number of answers to each test."""
    newcomers: dict[int, Floats] = field(default_factory=dict)
    """By the number of a test, the regret of each vector that was bred in it."""

    def reliability(self, answers: int) -> Reliability:
        """Return the reliability after so many answers, adding to the evidence of fewer."""
        if answers not in self.evidence:
            fewer = max((each for each in self.evidence if each < answers), default=0)
            is_new = (fewer <= self.earlier) & (self.earlier < answers)
            added = evidence_of(self.advantages[:, is_new])
            self.evidence[answers] = self.evidence.get(fewer, 0) + added
        return reliability_from(self.evidence[answers], int((self.earlier < answers).sum()))


SharedAnswers = dict[Hashable, _Answers]
"""Answers that several trials can use. Hold the trials with most comparisons first."""


class Trial:
    """The tests that one simulated panel takes with one tuner. Making it holds them.

    Its methods look back at them as they stood after a number of `answers` to each test.

    Args:
        shared: The answers of earlier trials, to which this one adds its own. A listener who has
            been asked the same questions there is not asked again, which changes no result.
    """

    def __init__(
        self,
        tuner: ByPairs,
        problem: Problem,
        user: Simulated,
        seed: int,
        shared: SharedAnswers | None = None,
    ) -> None:
        rng, panel = np.random.default_rng(seed), Panel(user, seed)
        self._tuner, self._careful = tuner, user.careful_count
        self._problem = replace(problem, panel=panel, rng=rng, monitor=Monitor())
        self.listener_pool = pool = cast(SimulatedPool, panel.listener_pool)
        pool.regret_is_cheap = False  # nobody looks at each step's
        shared, asked = {} if shared is None else shared, (_questions(tuner), problem, seed)
        keys = {name: (asked, user.individual(n)) for n, name in enumerate(pool.listeners)}
        pool.excused = [
            name
            for name, key in keys.items()
            if key in shared and shared[key].comparisons >= tuner.comparisons
        ]
        if len(pool.excused) < len(keys):
            tests = tuner.hold_tests(self.phrases, self._problem)
            new = _assessed(tests, tuner.comparisons, problem.space)
            shared |= {keys[name]: answers for name, answers in new.items()}
        self._answers = {name: shared[key] for name, key in keys.items() if key in shared}
        self.tests = self._until(tuner.comparisons)
        self._concluded: dict[tuple[str, int], Floats | None] = {}

    @cached_property
    def phrases(self) -> Sequence[Phrase]:
        """The phrases that are heard."""
        return self._tuner.phrases(self._problem)

    def listeners(self, answers: int) -> dict[str, Reliability]:
        """Return each listener's reliability, as their answers so far show it."""
        return {name: own.reliability(answers) for name, own in self._answers.items()}

    def flagged(self, answers: int) -> tuple[float, float]:
        """Return the shares of careful listeners and of guessers flagged as guessing, or NaN."""
        found = self.listeners(answers)
        flags = [is_flagged(found[name]) for name in self.listener_pool.listeners]
        return fmean(flags[: self._careful] or [np.nan]), fmean(flags[self._careful :] or [np.nan])

    def weights(self, tuner: ByPairs, answers: int) -> Floats | None:
        """Return the weights that the tuner would conclude, or None if it finds no pattern."""
        if (key := (repr(tuner), answers)) not in self._concluded:
            tests, listeners = self._until(answers), self.listeners(answers)
            try:
                self._concluded[key] = tuner.conclude(tests, listeners, self._problem)
            except NoPatternError:
                self._concluded[key] = None
        return self._concluded[key]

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
        """The mean regret of the bred weights that were heard, on their tests' phrases, or NaN."""
        self._score_newcomers()
        means = []
        for name, own in self._answers.items():
            for number, regrets in own.newcomers.items():
                test = self.tests[name][number]
                heard = {side.weights.tobytes() for match, _ in test.answered for side in match[1:]}
                if any(were_heard := [each.tobytes() in heard for each in test.newcomers]):
                    means.append(regrets[were_heard].mean())
        return fmean(means or [np.nan])

    def kappa(self, steps: Sequence[int]) -> Floats:
        """Return the tests' mean consistency, kappa, after each of these numbers of answers."""
        traces = [each.trace for own in self.tests.values() for each in own if each.trace]
        return np.array([fmean(trace[:n][-1].kappa for trace in traces) for n in steps])

    def _score_newcomers(self) -> None:
        """Find the regret of the careful listeners' bred weights, where it is not yet known."""
        by_phrases = defaultdict(list)
        for name in self.listener_pool.listeners[: self._careful]:
            own = self._answers[name]
            for number, test in enumerate(own.tests):
                if test.newcomers and number not in own.newcomers:
                    by_phrases[tuple(test.phrases)].append((name, number, test.newcomers))
        for phrases, tests in by_phrases.items():  # one search of each phrase serves them all
            regrets = self.listener_pool.regrets(phrases, np.vstack([bred for *_, bred in tests]))
            end = 0
            for name, number, bred in tests:
                start, end = end, end + len(bred)
                self._answers[name].newcomers[number] = regrets[name][start:end]

    def _until(self, answers: int) -> Tests:
        return {name: [t.until(answers) for t in own.tests] for name, own in self._answers.items()}


def _questions(tuner: ByPairs) -> str:
    """Return the settings on which a tuner's questions depend, as a key.

    A shorter test is the start of a longer one. That fails only if another test follows it, in
    which the listener's noise and fatigue go on from where they were.
    """
    idle = {*POOLING_KEYS, "comparisons"} if tuner.sentences == 1 else POOLING_KEYS
    # `changed` validates the defaults too, so that 1 and 1.0 give the same text.
    return repr([(key, value) for key, value in tuner.changed() if key not in idle])


def _assessed(tests: Tests, comparisons: int, space: Space) -> Mapping[str, _Answers]:
    """Judge all listeners' choices by the plausible utilities at once, as they share phrases."""
    choices, listeners, earlier = [], [], []
    for name, test in ((name, test) for name, own in tests.items() for test in own):
        for number, (match, preference) in enumerate(test.answered):
            if preference:
                choices.append(Choice.of(match, preference))
                listeners.append(name)
                earlier.append(number)
    advantages, found = choice_advantages(choices, space), {}
    for name, own in tests.items():
        is_own = np.array(listeners, str) == name
        found[name] = _Answers(own, comparisons, advantages[:, is_own], np.array(earlier)[is_own])
    return found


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
