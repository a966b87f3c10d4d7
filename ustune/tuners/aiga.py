"""The active interactive genetic algorithm (aiGA): Alías, Formiga and Llorà (2011), section 4.

It tunes by ear, and spares the listener by learning from their answers. `ByTournaments` has them
compare weight vectors in knock-out rounds, and ranks all that were heard. After each round, this
file breeds half of the next population:

1. Support vector regression (`Svr`) learns the rank from the weights. The paper calls that model
   the *synthetic fitness*.
2. `Pbil` climbs the synthetic fitness, without asking the listener.
3. Samples from PBIL's distribution, the paper's *educated guesses*, enter the next round.

PBIL works on *genes*: one number from 0 to 1 for each weight, which `Space.weights` makes valid.
"""

from collections.abc import Callable
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Amount, PositiveAmount, Probability, Settings
from ustune.synthesis.selection.space import Space
from ustune.tuners.shared.tournaments import ByTournaments, Pattern


class Svr(Settings):
    """The epsilon-SVR from weights to rank, which runs from 0 for the worst to 1 for the best.

    With x(w) the features of weights w, and w0 the untuned weights, the synthetic fitness is

        f(w) = SVR(x(w)) - caution * mean((x(w) - x(w0))^2).

    The SVR is fitted to what the second term leaves unexplained. So far from anything that was
    heard, f falls away, and does not lure the search into a corner.
    """

    enabled: bool = True
    """Whether the SVR is used. If not, PBIL learns from the best weights that were heard."""
    kernel: Literal["rbf", "linear", "poly"] = "rbf"
    """The SVR's kernel. The paper names none. A linear one gives one sub-cost all the weight."""
    features: Literal["roots", "weights"] = "roots"
    """The SVR's inputs: the `weights`, or their standardized square `roots`."""
    c: PositiveAmount = 1
    """The SVR's penalty on errors. A larger one follows the answers more closely."""
    epsilon: Amount = 0.05
    """Errors up to this size are not penalised."""
    gamma: PositiveAmount = 0.1
    """The kernel's inverse squared width."""
    caution: Amount = 0.15
    """Before any answer, how fast fitness is expected to fall away from the untuned weights."""

    def fit(self, heard: Floats, ranks: Floats, space: Space) -> Callable[[Floats], Floats]:
        """Return the synthetic fitness, from (vectors, weights) to (vectors,). Higher is better.

        Args:
            heard: The weight vectors that the listener has compared, shape (vectors, weights).
            ranks: Their ranks, from 1 for the best.
            space: The space of the weights.
        """
        from sklearn import config_context
        from sklearn.svm import SVR

        model = SVR(kernel=self.kernel, C=self.c, epsilon=self.epsilon, gamma=self.gamma, coef0=1)
        roots = np.sqrt(space.coordinates(heard).clip(0))
        middle, deviation = roots.mean(0), roots.std(0) + 1e-9

        def features(weights: Floats) -> Floats:
            points = space.coordinates(weights)
            if self.features == "roots":
                points = (np.sqrt(points.clip(0)) - middle) / deviation
            return points

        def prior_mean(points: Floats) -> Floats:
            distance: Floats = ((points - untuned) ** 2).mean(axis=-1)
            return -self.caution * distance

        def fitness(weights: Floats) -> Floats:
            # This is `model.predict`, which takes several times as long to check its input.
            points = features(weights)
            predicted: Floats = self._kernel(points, model.support_vectors_) @ model.dual_coef_[0]
            return predicted + float(model.intercept_[0]) + prior_mean(points)

        untuned, known = features(space.centre), features(heard)
        with config_context(assume_finite=True, skip_parameter_validation=True):
            model.fit(known, 1 - (ranks - 1) / (len(ranks) - 1) - prior_mean(known))
        return fitness

    def _kernel(self, points: Floats, others: Floats) -> Floats:
        """Return the kernel of each point with each of the others, shape (points, others)."""
        from scipy.spatial.distance import cdist

        if self.kernel == "rbf":
            return np.asarray(np.exp(-self.gamma * cdist(points, others, "sqeuclidean")))
        products: Floats = points @ others.T
        return products if self.kernel == "linear" else (self.gamma * products + 1) ** 3


class Pbil(Settings):
    """Continuous population-based incremental learning (Sebag and Ducoulombier, 1998).

    It keeps an independent normal distribution for each gene, and moves it towards good samples:

        mean  <- (1 - rate) mean  + rate (best + second best - worst)
        sigma <- (1 - rate) sigma + rate (standard deviation of the best quarter)
    """

    enabled: bool = True
    """Whether PBIL is used. If not, new weights are the random ones that the SVR rates best."""
    steps: int = Field(8, ge=1, le=10_000)
    """Updates of the distribution per round."""
    samples: int = Field(64, ge=8, le=100_000)
    """Samples drawn for each update."""
    rate: Probability = 0.2
    """How far an update moves the distribution."""

    def update(self, mean: Floats, sigma: Floats, ranked: Floats) -> tuple[Floats, Floats]:
        """Return the next mean and sigma, from (samples, genes) in order, the fittest first."""
        aim, spread = ranked[0] + ranked[1] - ranked[-1], ranked[: len(ranked) // 4 + 1].std(axis=0)
        return (mean + self.rate * (aim - mean)).clip(0, 1), sigma + self.rate * (spread - sigma)


class Aiga(ByTournaments):
    """The active interactive GA: new weights come from a model of the listener's answers so far."""

    pattern: Pattern = "ideal"
    svr: Svr = Svr()
    pbil: Pbil = Pbil()

    def breed(self, heard: Floats, ranks: Floats, space: Space, rng: np.random.Generator) -> Floats:
        count = self.population // 2
        fitness = self.svr.fit(heard, ranks, space) if self.svr.enabled else None
        if not self.pbil.enabled:
            drawn = space.sample(rng, max(self.pbil.samples * self.pbil.steps, count))
            return drawn[np.argsort(-fitness(drawn))[:count]] if fitness else drawn[:count]

        genes, costs = space.genes(heard), ranks  # without an SVR, every step learns from these
        mean, sigma = genes.mean(axis=0), genes.std(axis=0)
        for _ in range(self.pbil.steps):
            if fitness:
                genes = rng.normal(mean, sigma, (self.pbil.samples, len(space))).clip(0, 1)
                costs = -fitness(space.weights(genes))
            mean, sigma = self.pbil.update(mean, sigma, genes[np.argsort(costs, kind="stable")])
        return space.weights(rng.normal(mean, sigma, (count, len(space))).clip(0, 1))
