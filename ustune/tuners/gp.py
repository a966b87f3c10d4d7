"""Bayesian optimization with a Gaussian process, for engines and judges whose calls are costly.

A *setting* is one vector of weights or engine parameters, and a *call* speaks and scores one
sentence under it. Lower scores are better. Settings are scored on different sentences, so the model
allows for how hard each sentence is:

    score(setting x, sentence s) = f(x) + effect(s) + noise,    f ~ Gaussian process.

For n parameters, the search starts with `problem.prior` and 2n + 2 random settings. Then:

1. Fit the model, which gives f a posterior mean m(x) and standard deviation d(x).
2. Pick the setting with the lowest confidence bound m(x) - k d(x). The factor k falls from 2 to 1
   as the budget is spent.
3. Score it on a batch of sentences, and on more only while it looks like the best (racing). Repeat.

The result is the scored setting with the lowest m(x) + d(x). Scores are taken sentence by sentence
and not through `problem.fitness`, so the run's checkpoint does not hold them.
"""

import time
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import Field

from ustune.base.arrays import Bools, Floats
from ustune.base.parallel import parallel_map
from ustune.base.settings import LIMIT, PositiveAmount
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import SHORTLIST_SIZE, Problem, Progress, Shortlist, Tuner

_CANDIDATES = 400
"""Random settings among which the next is picked. As many again lie near the best three."""
_NEAR = (0.05, 0.2)
"""The standard deviations of those near ones, as shares of a parameter's range."""
_MOST_BATCHES = 3
"""Batches that a setting gets before the model is fitted again."""
_GRID = 9
"""Points along a parameter's range at which its effect is predicted."""
_PASSES, _SHRINKAGE = 6, 2
"""Passes of backfitting, and the pseudo-count that shrinks a sentence's effect towards 0."""
_REFIT_GROWTH = 1.3
"""The kernel's hyperparameters are optimised again when the settings have grown by this factor."""


@dataclass(frozen=True)
class Effects:
    """How far the predicted score moves as each parameter of the best setting spans its range."""

    by_name: dict[str, float]


class Gp(Tuner):
    """Bayesian optimization for costly calls, which drops a poor setting after a few sentences."""

    calls: int = Field(1000, ge=10, le=LIMIT)
    """How many sentences the search may speak, not counting those with the untuned weights."""
    minutes: PositiveAmount | None = None
    """Stop after this long, if sooner. The result then depends on the machine's speed."""
    batch: int = Field(4, ge=1, le=1000)
    """On how many sentences a setting is scored before it may be dropped."""

    def most_calls(self, space: Space, sentences: int) -> int:
        return self.calls + sentences

    def tune(self, problem: Problem) -> Floats:
        space, race = problem.space, _Race(problem, self.batch)
        budget, started = problem.budget(self.calls), time.monotonic()

        def spent() -> float:
            """Return the share of the calls or of the time that is used up, whichever is more."""
            minutes = (time.monotonic() - started) / 60
            return max(race.calls / budget, minutes / self.minutes if self.minutes else 0)

        for setting in [problem.prior, *space.sample(problem.rng, 2 * len(space) + 2)]:
            if not race.calls or spent() < 1:
                race.score(setting)
        progress = Progress(problem)
        while True:
            score = race.refit()
            progress.conclude(race.leaders(1)[0], score, float(np.nanmean(race.scores)))
            setting = race.most_promising(optimism=1 - spent()) if spent() < 1 else None
            if setting is None:
                break
            for _ in range(_MOST_BATCHES):
                if not race.score(setting) or spent() >= 1:
                    break
        problem.monitor.log({"gp/calls": race.calls, "gp/settings": len(race.settings)})
        problem.monitor.report(Shortlist(space.names, race.leaders(SHORTLIST_SIZE)))
        problem.monitor.report(Effects(race.effects()))
        best: Floats = race.leaders(1)[0]
        return best


class _Race:
    """The settings tried so far, their scores by sentence, and the model fitted to them."""

    def __init__(self, problem: Problem, batch: int) -> None:
        self._problem, self._space, self._batch = problem, problem.space, batch
        sentences = problem.tuning_set.by_sentence()
        self._fitness = [problem.objective.bind(each, problem.rng) for each in sentences]
        self._model = _Surrogate(problem.space)
        self.calls = 0
        self.settings = np.zeros((0, len(problem.space)))
        self.scores = np.zeros((0, len(sentences)))
        """Shape (settings, sentences), with NaN where a pair has not been scored."""
        self._failed: list[bool] = []
        """For each setting, whether the engine has failed on it."""
        self._best_mean = np.inf

    def score(self, setting: Floats) -> bool:
        """Score a setting on one more batch, of the sentences that have been used least.

        Returns:
            Whether it deserves another: it beats the best predicted score, and has sentences left.
        """
        same = (self.settings == setting).all(axis=1)
        row = int(same.argmax()) if same.any() else len(self.settings)
        if not same.any():
            self.settings = np.vstack([self.settings, setting])
            self.scores = np.vstack([self.scores, np.full(len(self._fitness), np.nan)])
            self._failed.append(False)
        tried, its_scores = ~np.isnan(self.scores), self.scores[row]
        order = np.argsort(tried.sum(axis=0), kind="stable")
        batch = order[~tried[row, order]][: self._batch]
        its_scores[batch] = list(parallel_map(lambda n: self._fitness[n](setting[None])[0], batch))
        self._failed[row] |= self._problem.tuning_set.has_failed(setting)
        self.calls += len(batch)
        is_open = not self._failed[row] and np.isnan(its_scores).any()
        return bool(is_open and np.nanmean(its_scores) < self._best_mean)

    def refit(self) -> float:
        """Fit the model to all scores, and return the score that it predicts for the leader."""
        self._model.fit(self.settings, self.scores, np.array(self._failed))
        mean, deviation = self._model.predict(self.settings)
        self._best_mean = mean.min()
        self._upper_bounds = np.where(self._failed, np.inf, mean + deviation)
        return float(mean[self._upper_bounds.argmin()])

    def leaders(self, count: int) -> Floats:
        """Return the best settings by their upper bound, so that a few lucky scores do not win."""
        order = np.argsort(self._upper_bounds, kind="stable")
        return self.settings[order[: max(min(count, self._failed.count(False)), 1)]]

    def most_promising(self, optimism: float) -> Floats | None:
        """Return the setting with the lowest lower bound, or None if none is left to score."""
        space, rng, leaders = self._space, self._problem.rng, self.leaders(3)
        around = np.resize(space.genes(leaders), (_CANDIDATES // 2, len(space)))
        near = [space.weights(rng.normal(around, spread)) for spread in _NEAR]
        offered = np.vstack([leaders, space.sample(rng, _CANDIDATES), *near])
        finished = self.settings[np.array(self._failed) | ~np.isnan(self.scores).any(axis=1)]
        offered = offered[~(offered[:, None] == finished).all(axis=2).any(axis=1)]
        if not len(offered):
            return None
        mean, deviation = self._model.predict(offered)
        chosen: Floats = offered[np.argmin(mean - (1 + optimism) * deviation)]
        return chosen

    def effects(self) -> dict[str, float]:
        """Return the range of the predicted score along each parameter, through the leader."""
        effects = {}
        for column, name in enumerate(self._space.names):
            genes = np.tile(self._space.genes(self.leaders(1)), (_GRID, 1))
            genes[:, column] = np.linspace(0, 1, _GRID)
            effects[name] = float(np.ptp(self._model.predict(self._space.weights(genes))[0]))
        return effects


class _Surrogate:
    """A Gaussian process for f(setting), with a Matern 5/2 kernel and a length for each axis."""

    def __init__(self, space: Space) -> None:
        self._space, self._optimised_at = space, 0
        self._kernel: Any = None

    def fit(self, settings: Floats, scores: Floats, failed: Bools) -> None:
        """Fit to (settings, sentences) scores, with NaN where a pair was not scored."""
        from sklearn.exceptions import ConvergenceWarning
        from sklearn.gaussian_process import GaussianProcessRegressor
        from sklearn.gaussian_process.kernels import ConstantKernel, Matern

        means, variances = _setting_means(scores, failed)
        # Squash the worse half, or a few very bad settings would dominate the fit.
        middle, spread = np.median(means), max(np.median(means) - means.min(), 1e-9)
        means = np.minimum(means, middle) + spread * np.tanh(np.maximum(means - middle, 0) / spread)
        self._centre, self._scale = means.mean(), max(means.std(), 1e-9)
        points, optimizer = np.hstack(self._space.axes(settings)), None
        if len(settings) >= _REFIT_GROWTH * self._optimised_at:
            matern = Matern(np.full(points.shape[1], 0.6), (0.2, 10), nu=2.5)
            self._kernel = ConstantKernel(1, (0.2, 5)) * matern
            self._optimised_at, optimizer = len(settings), "fmin_l_bfgs_b"
        noise = variances / self._scale**2 + 1e-3
        self._model = GaussianProcessRegressor(self._kernel, alpha=noise, optimizer=optimizer)
        with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
            self._kernel = self._model.fit(points, (means - self._centre) / self._scale).kernel_

    def predict(self, settings: Floats) -> tuple[Floats, Floats]:
        """Return the posterior mean and standard deviation of each setting's score."""
        points = np.hstack(self._space.axes(settings))
        mean, deviation = self._model.predict(points, return_std=True)
        return self._centre + self._scale * mean, self._scale * deviation


def _setting_means(scores: Floats, failed: Bools) -> tuple[Floats, Floats]:
    """Return each setting's mean score without the sentences' effects, and that mean's variance.

    Means and effects are estimated in turn (backfitting). Failed settings do not enter the effects.
    """
    tried = ~np.isnan(scores)
    counted, effects = tried & ~failed[:, None], np.zeros(scores.shape[1])
    for _ in range(_PASSES):
        means = np.nanmean(scores - effects, axis=1)
        totals = np.where(counted, scores - means[:, None], 0).sum(axis=0)
        effects = totals / (counted.sum(axis=0) + _SHRINKAGE)
    residuals = (scores - means[:, None] - effects)[counted]
    degrees_of_freedom = max(counted.sum() - np.sum(~failed) - counted.any(axis=0).sum() / 2, 1)
    noise = float(np.sqrt(residuals @ residuals / degrees_of_freedom))
    return means, noise**2 / tried.sum(axis=1)
