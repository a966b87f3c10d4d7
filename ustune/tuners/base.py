"""The tuner interface: what a tuning method is given (`Problem`), and what it must do (`Tuner`).

Unit selection picks the units with the lowest weighted sum of target and join sub-costs. A tuner
searches for those weights, or for the parameters of an external engine. The run's *level* calls it,
once for the whole corpus, or also for each cluster or type of unit.

A *population* is an array of weight vectors, with shape (vectors, weights). The *untuned* weights
are equal ones, or an external engine's defaults.
"""

import math
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, ClassVar, cast

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.checkpoint import Checkpoint
from ustune.base.monitor import Monitor
from ustune.base.settings import Component
from ustune.corpus.audio import Waveform
from ustune.evaluation.objectives import Fitness, Objective
from ustune.evaluation.tuning_set import TuningSet
from ustune.judges.base import no_judge
from ustune.listening.panel import Panel
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.space import Space

SHORTLIST_SIZE = 5
"""How many weight vectors a `Shortlist` holds at most."""


@dataclass(frozen=True, eq=False)
class Shortlist:
    """The best few weight vectors of a search, from which a later listening test can start."""

    names: tuple[str, ...]
    weights: Floats
    """Shape (vectors, names), the best first."""


@dataclass(frozen=True, eq=False)
class Problem:
    """A request for one weight vector, with everything that a tuner may use to find it.

    Examples:
        Given a `problem`, score four random weight vectors in one call:

        >>> population = problem.space.sample(problem.rng, 4)
        >>> population.shape == (4, len(problem.space))
        True
        >>> problem.fitness(population).shape
        (4,)
    """

    space: Space
    """The weights' names and their valid range. It can draw random weights."""
    tuning_set: TuningSet
    """The voice on its tuning sentences. Asking it for a held-out sentence raises an error."""
    objective: Objective
    """What is minimised. Most tuners use it only through `fitness`."""
    rng: np.random.Generator
    """The seeded generator, and the only source of randomness that a tuner may use."""
    monitor: Monitor
    """Takes the run's metrics (`log`), and results that it shows as tables or plots (`report`)."""
    panel: Panel
    """The listeners, for tuners that ask them."""
    start: Floats | None = None
    """Weights to begin from: the corpus-wide ones when a cluster or unit type is tuned, or else any
    that the objective knows to be good."""
    effort: float = 1.0
    """The share of its generations that a search should spend. See `budget`."""
    checkpoint: Checkpoint = field(default_factory=Checkpoint)
    """Where `fitness` stores its scores, so that an interrupted run can resume."""
    judge: Callable[[Waveform], float] = field(default=no_judge)
    """The run's judge, with its cache: a sound's predicted opinion score. It is slow."""

    @property
    def prior(self) -> Floats:
        """The weights to keep where the data say nothing: `start`, or else the untuned ones."""
        return self.space.centre if self.start is None else self.start

    def budget(self, generations: int) -> int:
        """Return how many of its `generations` a search should run: fewer for each unit type."""
        return math.ceil(self.effort * generations)

    @cached_property
    def fitness(self) -> Fitness:
        """The objective as a function, from a population to scores of shape (vectors,).

        Lower is better. Pass many vectors at once, which is far faster than one at a time. Unless
        the objective is noisy, each score is stored in the checkpoint and never computed twice.
        """
        bound = self.objective.bind(self.tuning_set, self.rng)
        return replace(bound, scores=self.checkpoint.next_search())

    def log_weights(self, weights: Floats, step: int) -> None:
        """Log each weight as the metric `weight/NAME`."""
        named = zip(self.space.names, weights.tolist(), strict=True)
        self.monitor.log({f"weight/{name}": weight for name, weight in named}, step)


class Progress:
    """A search's record: it scores each generation, logs its curves and keeps the best weights.

    The curves are `fitness/best`, `fitness/mean`, `fitness/evaluations` and `weight/NAME`, with one
    step a generation.

    Attributes:
        best: The weights with the lowest score so far. Under a noisy objective, those with the
            lowest score in the last generation.
        generation: How many generations have been logged.

    Examples:
        Given a `problem`, keep the best of eight random weight vectors:

        >>> from ustune.extend import Progress
        >>> progress = Progress(problem)
        >>> population = problem.space.sample(problem.rng, 8)
        >>> scores = progress.score(population)
        >>> bool((progress.best == population[scores.argmin()]).all()), progress.generation
        (True, 1)
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._best_score = np.inf
        self.generation = self._vectors = 0
        self.best = problem.space.centre

    def score(self, population: Floats) -> Floats:
        """Score and record one generation, and return its scores, of shape (vectors,)."""
        return self.record(population, self._problem.fitness(population))

    def record(self, population: Floats, scores: Floats) -> Floats:
        """Record a generation that the tuner has scored itself, and return `scores`."""
        fitness, leader = self._problem.fitness, int(np.argmin(scores))
        self._vectors += len(population)
        # A noisy score only ranks within its generation: the lowest ever is just the luckiest.
        if scores[leader] < self._best_score or fitness.noisy:
            self.best, self._best_score = population[leader], float(scores[leader])
        if fitness.scores.has_departed:  # resumed on another path: the stored best still counts
            (self.best,) = fitness.best_scored(1)
            self._best_score = float(fitness(self.best[None])[0])
        self.conclude(self.best, self._best_score, float(scores.mean()))
        return scores

    def conclude(self, weights: Floats, score: float, mean_score: float) -> Floats:
        """Log a generation that ends on `weights`, and return them. `best` does not change.

        This is for methods that choose by something other than the lowest score.
        """
        curves = {"fitness/best": score, "fitness/mean": mean_score}
        curves["fitness/evaluations"] = (
            self._problem.fitness.scores.evaluations or self._vectors or self.generation + 1
        )
        self._problem.monitor.log(curves, self.generation)
        self._problem.log_weights(weights, self.generation)
        self.generation += 1
        return weights


def score_and_log(problem: Problem, weights: Floats) -> Floats:
    """Score and log the result of a method that has no generations, and return it."""
    Progress(problem).score(weights[None])
    return weights


class Tuner(Component):
    """A method that finds the weights of the cost function.

    A subclass implements `tune`. Its fields are its config keys, under `tuner.`. The instance is
    frozen and serves every problem of a run, so keep a search's state in local variables.

    **What is called when.**

    1. `check`, before any work starts, to refuse a set-up that cannot work.
    2. `most_calls`, only if speaking or judging a sentence is costly, to tell the user the cost.
    3. `tune`, with a `Problem` for the whole corpus. At `level=corpus` that is all.
    4. At a finer level, one more search for each group, with a problem of its own in which `start`
       and `effort` may be set. A unit type goes straight to `tune`. For clusters, `begin` is called
       for all of them, and then each function that it returned. By default that calls `tune`.
       A tuner that asks listeners gets only the clusters, which the GA has found.

    Cross-validation repeats steps 3 and 4 for each fold.

    **What a tuner may use.** Only its own fields and the problem. It scores weights with
    `problem.fitness`, best through a `Progress`, which also logs the curves. It draws random
    numbers only from `problem.rng`, so that a seed fixes the result. It cannot overfit the test
    data: `problem.tuning_set` and its selector raise an error for any held-out sentence.

    **What it must return.** One finite weight in range for each of `problem.space.names`, or the
    run stops with an error. Sub-cost weights must not be negative, and are then scaled to sum to 1.

    **Resuming.** A tuner stores nothing. A resumed run calls it again from the start, with the
    same seed, and `problem.fitness` answers from the checkpoint until it meets new weights. So a
    tuner's steps must depend only on its seed and its scores. If they differ all the same, as they
    may on another processor, the user is warned, and `Progress` keeps the best stored weights
    unless it finds better ones (see `ustune.base.checkpoint`). Listeners' answers are replayed in
    the same way, from the run's journal.

    Examples:
        A tuner that keeps the best of a few random vectors, on a given `problem`:

        >>> from ustune.extend import Progress, Tuner
        >>> class BestOfFew(Tuner):
        ...     count: int = 8
        ...
        ...     def tune(self, problem):
        ...         progress = Progress(problem)
        ...         progress.score(problem.space.sample(problem.rng, self.count))
        ...         return progress.best
        >>> weights = BestOfFew(count=4).tune(problem)
        >>> round(float(weights.sum()), 6)
        1.0
    """

    options = {
        "ga": "ustune.tuners.ga.Ga",
        "ga_mlr": "ustune.tuners.ga.GaMlr",
        "mlr": "ustune.tuners.mlr.Mlr",
        "wss": "ustune.tuners.wss.Wss",
        "cma": "ustune.tuners.cma.Cma",
        "gp": "ustune.tuners.gp.Gp",
        "contrast": "ustune.tuners.contrast.Contrast",
        "nsga2": "ustune.tuners.nsga2.Nsga2",
        "lda": "ustune.tuners.lda.Lda",
        "fixed": "ustune.tuners.fixed.Fixed",
        "equal": "ustune.tuners.fixed.Equal",
        "random": "ustune.tuners.random_search.RandomSearch",
        "challenger": "ustune.tuners.challenger.Challenger",
        "iga": "ustune.tuners.iga.Iga",
        "aiga": "ustune.tuners.aiga.Aiga",
        "bayes": "ustune.tuners.bayes.Bayes",
        "mos_mapping": "ustune.tuners.mos_mapping.MosMapping",
    }
    asks_listeners: ClassVar[bool] = False
    """Whether it asks `problem.panel` in place of scoring an objective."""
    needs_judge: ClassVar[bool] = False
    """Whether it calls `problem.judge`. It is then refused without one, and at a finer level."""
    needs_subcosts: ClassVar[bool] = False
    """Whether it reads units' sub-costs. It is then refused on an engine that hides its units."""

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if cls.needs_subcosts:
            cls.needs += (UNITS,)

    @abstractmethod
    def tune(self, problem: Problem) -> Floats:
        """Search, and return the best weights found, one for each of `problem.space.names`."""

    def begin(self, problem: Problem) -> Callable[[], Floats]:
        """Set the search up, and return the function that finishes it and gives its weights.

        `level=cluster` begins all its clusters before it finishes any. A tuner that asks listeners
        schedules its test here, so that people can go through all the clusters at their own pace.
        """
        return partial(self.tune, problem)

    def most_calls(self, space: Space, sentences: int) -> int | None:
        """Return the most sentences that a search will have the engine speak, or None if unknown.

        By default that is `population` x `generations` x `sentences`, if it has those two fields.
        """
        size = [getattr(self, key, None) for key in ("population", "generations")]
        return None if None in size else sentences * math.prod(cast(list[int], size))

    @property
    def earlier_run(self) -> str | None:
        """The run whose `Shortlist` becomes `problem.space.shortlist`, if the tuner names one."""
        return None

    def check(self, space: Space, objective: Objective) -> None:
        """Raise `UstuneError` before any work starts if this set-up cannot work."""
