"""What a tuner is given, and what it must do."""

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
from ustune.evaluation.objectives import Fitness, Objective
from ustune.evaluation.tuning_set import TuningSet
from ustune.listening.panel import Panel
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.space import Space

SHORTLIST = 5


@dataclass(frozen=True, eq=False)
class Shortlist:
    """A finding: the best few weights, from which tuning by ear can start."""

    names: tuple[str, ...]
    weights: Floats


@dataclass(frozen=True, eq=False)
class Problem:
    """One weight vector to be found. Nothing here leads to a held-out sentence."""

    space: Space
    tuning_set: TuningSet
    objective: Objective
    rng: np.random.Generator
    """The only source of chance that a tuner may use."""
    monitor: Monitor
    panel: Panel
    """The listeners, for tuners that ask them."""
    start: Floats | None = None
    """At a finer level, the corpus-wide weights to begin from."""
    effort: float = 1.0
    """The share of its generations that a search should spend."""
    checkpoint: Checkpoint = field(default_factory=Checkpoint)

    @property
    def scope(self) -> TuningSet:
        """The name under which `tuning_set` was first released."""
        return self.tuning_set

    @property
    def prior(self) -> Floats:
        """The weights to keep where the data say nothing."""
        return self.space.centre if self.start is None else self.start

    def budget(self, generations: int) -> int:
        return math.ceil(self.effort * generations)

    @cached_property
    def fitness(self) -> Fitness:
        """Call it with a (P, weights) population for (P,) scores. Lower is better."""
        bound = self.objective.bind(self.tuning_set, self.rng)
        return replace(bound, scores=self.checkpoint.next_search())

    def log_weights(self, weights: Floats, step: int) -> None:
        named = zip(self.space.names, weights.tolist(), strict=True)
        self.monitor.log({f"weight/{name}": weight for name, weight in named}, step)


class Progress:
    """Scores generations, logs their curves and remembers the best weights."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._best_score = np.inf
        self.generation = 0
        self.best = problem.space.centre

    def score(self, population: Floats) -> Floats:
        return self.record(population, self._problem.fitness(population))

    def record(self, population: Floats, scores: Floats) -> Floats:
        leader = int(np.argmin(scores))
        # A noisy score only ranks within its generation: the lowest ever is just the luckiest.
        if scores[leader] < self._best_score or self._problem.fitness.noisy:
            self.best, self._best_score = population[leader], float(scores[leader])
        if self._problem.fitness.scores.has_departed:  # the interrupted search's best still counts
            (self.best,) = self._problem.fitness.best_scored(1)
            self._best_score = float(self._problem.fitness(self.best[None])[0])
        self.conclude(self.best, self._best_score, float(scores.mean()))
        return scores

    def conclude(self, weights: Floats, score: float, mean_score: float) -> Floats:
        """Log a step that ends on `weights`, for methods that choose by more than the score."""
        curves = {"fitness/best": score, "fitness/mean": mean_score}
        self._problem.monitor.log(curves, self.generation)
        self._problem.log_weights(weights, self.generation)
        self.generation += 1
        return weights


def settle(problem: Problem, weights: Floats) -> Floats:
    """Score and log the weights of a method that takes one step."""
    Progress(problem).score(weights[None])
    return weights


class Tuner(Component):
    options = {
        "ga": "ustune.tuners.ga.Ga",
        "ga_mlr": "ustune.tuners.ga_mlr.GaMlr",
        "mlr": "ustune.tuners.mlr.Mlr",
        "wss": "ustune.tuners.wss.Wss",
        "cma": "ustune.tuners.cma.Cma",
        "gp": "ustune.tuners.gp.Gp",
        "nsga2": "ustune.tuners.nsga2.Nsga2",
        "lda": "ustune.tuners.lda.Lda",
        "fixed": "ustune.tuners.fixed.Fixed",
        "equal": "ustune.tuners.equal.Equal",
        "random": "ustune.tuners.random_search.RandomSearch",
        "challenger": "ustune.tuners.challenger.Challenger",
        "iga": "ustune.tuners.iga.Iga",
        "aiga": "ustune.tuners.aiga.Aiga",
        "bayes": "ustune.tuners.bayes.Bayes",
        "mos_mapping": "ustune.tuners.mos_mapping.MosMapping",
    }
    asks_listeners: ClassVar[bool] = False
    needs_subcosts: ClassVar[bool] = False

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        cls.needs += (UNITS,) * cls.needs_subcosts

    @abstractmethod
    def tune(self, problem: Problem) -> Floats:
        """The best weights found, one for each of `problem.space.names`."""

    def begin(self, problem: Problem) -> Callable[[], Floats]:
        """Set the search up, and return the function that finishes it and gives its weights.

        A level begins all its groups before it finishes any. A tuner that asks listeners schedules
        its test here, so that people can go through all the groups at their own pace.
        """
        return partial(self.tune, problem)

    def most_calls(self, space: Space, sentences: int) -> int | None:
        """The most sentences that it will have spoken, if it can tell."""
        size = [getattr(self, key, None) for key in ("population", "generations")]
        return None if None in size else sentences * math.prod(cast(list[int], size))

    @property
    def earlier_run(self) -> str | None:
        """The run whose shortlist it starts from."""
        return None

    def check(self, space: Space, objective: Objective) -> None:
        """Raise `UstuneError` before any work starts if this set-up cannot work."""
