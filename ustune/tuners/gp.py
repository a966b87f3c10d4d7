"""A search for costly calls: a Gaussian process picks settings, and poor ones are dropped early."""

import time
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.parallel import parallel_map
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import SHORTLIST, Problem, Progress, Shortlist, Tuner
from ustune.tuners.shared.surrogate import Surrogate

_CANDIDATES, _NEAR = 400, (0.05, 0.2)
_MOST_BATCHES = 3
_SEEKING = 1.0
"""Deviations of optimism with which a setting is picked. It falls to 0 as the budget runs out."""
_GRID = 9


@dataclass(frozen=True)
class Effects:
    """A finding: how far each parameter moves the modelled score, from the best setting."""

    by_name: Mapping[str, float]


class Gp(Tuner):
    """Bayesian optimization, with each setting heard on only as many sentences as it deserves."""

    calls: int = Field(1000, ge=10)
    """Sentences spoken in all, besides those of the untuned weights."""
    minutes: float | None = Field(None, gt=0)
    """Stop after this long, if sooner. The result then depends on the machine's speed."""
    batch: int = Field(4, ge=1)
    """Sentences that a setting is scored on before it may be dropped."""

    def most_calls(self, space: Space, sentences: int) -> int:
        return self.calls + sentences

    def tune(self, problem: Problem) -> Floats:
        space, race = problem.space, _Race(problem, self.batch)
        budget, started = problem.budget(self.calls), time.monotonic()

        def spent() -> float:
            minutes = (time.monotonic() - started) / 60
            return max(race.calls / budget, minutes / self.minutes if self.minutes else 0)

        for setting in [problem.prior, *space.sample(problem.rng, 2 * len(space) + 2)]:
            if not race.calls or spent() < 1:
                race.score(setting)
        progress = Progress(problem)
        while True:
            score = race.refit()
            progress.conclude(race.leaders(1)[0], score, float(np.nanmean(race.scores)))
            if spent() >= 1 or (setting := race.most_promising(_SEEKING * (1 - spent()))) is None:
                break
            for _ in range(_MOST_BATCHES):
                if not race.score(setting) or spent() >= 1:
                    break
        problem.monitor.log({"gp/calls": race.calls, "gp/settings": len(race.settings)})
        problem.monitor.report(Shortlist(space.names, race.leaders(SHORTLIST)))
        problem.monitor.report(Effects(race.effects()))
        best: Floats = race.leaders(1)[0]
        return best


class _Race:
    def __init__(self, problem: Problem, batch: int) -> None:
        self._space, self._rng, self._batch = problem.space, problem.rng, batch
        self._parts = [
            problem.objective.bind(each, problem.rng) for each in problem.tuning_set.by_sentence()
        ]
        self._model = Surrogate(problem.space)
        self._expected: Floats = np.zeros(0)
        self.settings, self.scores = (
            np.zeros((0, len(self._space))),
            np.zeros((0, len(self._parts))),
        )
        self._failed: list[bool] = []
        self._has_failed, self.calls = problem.tuning_set.has_failed, 0

    def score(self, setting: Floats) -> bool:
        """On a few more sentences, those least used. Whether it then still might be the best."""
        if not (same := (self.settings == setting).all(axis=1)).any():
            self.settings = np.vstack([self.settings, setting])
            self.scores = np.vstack([self.scores, np.full(len(self._parts), np.nan)])
            self._failed.append(False)
        row = int(same.argmax()) if same.any() else len(same)
        tried = ~np.isnan(self.scores)
        order = np.argsort(tried.sum(axis=0), kind="stable")
        chosen = order[~tried[row, order]][: self._batch]
        self.scores[row, chosen] = list(
            parallel_map(lambda n: self._parts[n](setting[None])[0], chosen)
        )
        self._failed[row] |= self._has_failed(setting)
        self.calls += len(chosen)
        is_open = not self._failed[row] and np.isnan(self.scores[row]).any()
        return bool(is_open and np.nanmean(self.scores[row]) < self._expected.min(initial=np.inf))

    def refit(self) -> float:
        """The best score that the model expects."""
        self._model.fit(self.settings, self.scores, np.array(self._failed))
        mean, deviation = self._model.predict(self.settings)
        self._expected = mean
        self._cautious = np.where(self._failed, np.inf, mean + deviation)
        return float(mean[self._cautious.argmin()])

    def leaders(self, count: int) -> Floats:
        """By a cautious estimate, so that a few lucky sentences do not win."""
        order = np.argsort(self._cautious, kind="stable")
        return self.settings[order[: max(min(count, self._failed.count(False)), 1)]]

    def most_promising(self, optimism: float) -> Floats | None:
        space, leaders = self._space, self.leaders(3)
        around = np.resize(space.genes(leaders), (_CANDIDATES // 2, len(space)))
        near = [space.weights(self._rng.normal(around, spread)) for spread in _NEAR]
        offered = np.vstack([leaders, space.sample(self._rng, _CANDIDATES), *near])
        closed = self.settings[np.array(self._failed) | ~np.isnan(self.scores).any(axis=1)]
        if not len(offered := offered[~(offered[:, None] == closed).all(axis=2).any(axis=1)]):
            return None
        mean, deviation = self._model.predict(offered)
        chosen: Floats = offered[np.argmin(mean - (1 + optimism) * deviation)]
        return chosen

    def effects(self) -> dict[str, float]:
        found = {}
        for column, name in enumerate(self._space.names):
            genes = np.tile(self._space.genes(self.leaders(1)), (_GRID, 1))
            genes[:, column] = np.linspace(0, 1, _GRID)
            found[name] = float(np.ptp(self._model.predict(self._space.weights(genes))[0]))
        return found
