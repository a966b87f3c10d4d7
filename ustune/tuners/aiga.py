"""The active interactive genetic algorithm (alias2011, section 4)."""

from collections.abc import Callable
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Probability, Settings
from ustune.synthesis.selection.space import Space
from ustune.tuners.shared.tournaments import ByTournaments, Pattern

SyntheticFitness = Callable[[Floats], Floats]


class Svr(Settings):
    """The epsilon-SVR from weights to rank, which runs from 0 for the worst to 1 for the best."""

    enabled: bool = True
    """Without it, PBIL learns straight from the best weights that were heard."""
    kernel: Literal["rbf", "linear", "poly"] = "rbf"
    """The paper names none. A linear one has its optimum in a corner."""
    features: Literal["roots", "weights"] = "roots"
    """`roots` are the weights' standardised square roots, which spread out the small ones."""
    c: float = Field(1, gt=0)
    """The penalty on errors."""
    epsilon: float = Field(0.05, ge=0)
    """Errors up to this are free."""
    gamma: float = Field(0.1, gt=0)
    """The kernel's inverse squared width."""
    caution: float = Field(0.15, ge=0)
    """Before any answer, how fast fitness is expected to fall away from the untuned weights."""

    def fit(self, weights: Floats, ranks: Floats, space: Space) -> SyntheticFitness:
        from sklearn.svm import SVR

        model = SVR(kernel=self.kernel, C=self.c, epsilon=self.epsilon, gamma=self.gamma, coef0=1)
        roots = np.sqrt(space.coordinates(weights).clip(0))

        def features(of: Floats) -> Floats:
            points = space.coordinates(of)
            if self.features == "weights":
                return points
            scaled: Floats = (np.sqrt(points.clip(0)) - roots.mean(0)) / (roots.std(0) + 1e-9)
            return scaled

        def expected(of: Floats) -> Floats:
            away: Floats = ((features(of) - features(space.centre)) ** 2).mean(axis=-1)
            return -self.caution * away

        model.fit(features(weights), 1 - (ranks - 1) / (len(ranks) - 1) - expected(weights))
        return lambda unheard: model.predict(features(unheard)) + expected(unheard)


class Pbil(Settings):
    """Continuous population-based incremental learning (Sebag and Ducoulombier)."""

    enabled: bool = True
    """Without it, the newcomers are the random samples that the SVR likes best."""
    steps: int = Field(8, ge=1)
    """Updates of the distribution per round."""
    samples: int = Field(64, ge=8, le=100_000)
    """Drawn per update."""
    rate: Probability = 0.2
    """How far an update moves the distribution."""

    def update(
        self, mean: Floats, sigma: Floats, genes: Floats, fitness: Floats
    ) -> tuple[Floats, Floats]:
        order = genes[np.argsort(-fitness, kind="stable")]
        aim, spread = order[0] + order[1] - order[-1], order[: len(order) // 4 + 1].std(axis=0)
        return (mean + self.rate * (aim - mean)).clip(0, 1), sigma + self.rate * (spread - sigma)


class Aiga(ByTournaments):
    """Newcomers are educated guesses: PBIL climbs a fitness learnt from the answers so far."""

    pattern: Pattern = "ideal"
    svr: Svr = Svr()
    pbil: Pbil = Pbil()

    def breed(
        self, heard: Floats, ranks: Floats, count: int, space: Space, rng: np.random.Generator
    ) -> Floats:
        fitness = self.svr.fit(heard, ranks, space) if self.svr.enabled else None
        if not self.pbil.enabled:
            drawn = space.sample(rng, max(self.pbil.samples * self.pbil.steps, count))
            return drawn[np.argsort(-fitness(drawn))[:count]] if fitness else drawn[:count]

        known = space.genes(heard)
        mean, sigma = known.mean(axis=0), known.std(axis=0)
        for _ in range(self.pbil.steps):
            if fitness:
                genes = rng.normal(mean, sigma, (self.pbil.samples, len(space))).clip(0, 1)
                mean, sigma = self.pbil.update(mean, sigma, genes, fitness(space.weights(genes)))
            else:
                mean, sigma = self.pbil.update(mean, sigma, known, -ranks)
        return space.weights(rng.normal(mean, sigma, (count, len(space))).clip(0, 1))
