"""The space that tuners search."""

from dataclasses import dataclass, field

import numpy as np

from ustune.base.arrays import Bools, Floats

_SHORTLIST_SPREAD = 0.08
_UTILITY_SCALE = 1.8
_PARAMETER_UTILITY_SCALE = 6
_NEGLIGIBLE_WEIGHT = 0.02


@dataclass(frozen=True, eq=False)
class Space:
    """Weights that are non-negative and sum to 1 (alias2011, equation 6).

    Tuners work on genes between 0 and 1, with the weights as last axis.
    """

    names: tuple[str, ...]
    shortlist: Floats | None = field(default=None, kw_only=True)
    """Weights that an earlier search liked. Samples are then these, and others near them."""

    def __len__(self) -> int:
        return len(self.names)

    @property
    def centre(self) -> Floats:
        return self.weights(np.full(len(self), 0.5))

    def weights(self, genes: Floats) -> Floats:
        clipped = np.maximum(genes, 0)
        clipped = np.where(clipped.any(axis=-1, keepdims=True), clipped, 1.0)
        weights: Floats = clipped / clipped.sum(axis=-1, keepdims=True)
        return weights

    def genes(self, weights: Floats) -> Floats:
        genes: Floats = weights / weights.max(axis=-1, keepdims=True)
        return genes

    def sample(self, rng: np.random.Generator, count: int) -> Floats:
        """Weights drawn uniformly from the whole space, unless it has a shortlist."""
        if self.shortlist is None:
            return self._uniform(rng, count)
        repeated = np.resize(self.shortlist, (count, len(self)))
        near = self.weights(rng.normal(self.genes(repeated), _SHORTLIST_SPREAD))
        return np.vstack([self.shortlist, near])[:count]

    def _uniform(self, rng: np.random.Generator, count: int) -> Floats:
        return rng.dirichlet(np.ones(len(self)), count)

    def axes(self, weights: Floats) -> list[Floats]:
        """For each weight, columns between 0 and 1 in which a smooth model may take it."""
        return list(np.sqrt(weights).T[..., None])

    def completed(self, weights: Floats) -> Floats:
        """With any that may be left out at the end."""
        return weights

    def holds(self, weights: Floats) -> bool:
        is_valid = np.isfinite(weights).all() and (weights >= 0).all()
        return weights.shape == (len(self),) and bool(is_valid)

    def tidied(self, weights: Floats) -> Floats:
        return self.weights(weights)

    def coordinates(self, weights: Floats) -> Floats:
        """Between 0 and 1, for measuring distances."""
        return weights

    def utility(self, ideals: Floats, weights: Floats) -> Floats:
        """How much those with these ideals like each of the weights, in deviations of their noise.

        It peaks at the ideal, and falls fastest where a weight that matters nears 0.
        """
        utility: Floats = _UTILITY_SCALE * np.log(weights + _NEGLIGIBLE_WEIGHT) @ ideals.T
        return utility

    def mean(self, vectors: Floats, shares: Floats) -> Floats:
        return self.weights(np.average(self.coordinates(vectors), axis=0, weights=shares))

    def most_typical(self, vectors: Floats, shares: Floats | None = None) -> Floats:
        """The vector nearest in cosine to the median of all (alias2011, section 5.2)."""
        cosines = vectors @ _median(vectors, shares) / np.linalg.norm(vectors, axis=1)
        nearest: Floats = vectors[cosines.argmax()]
        return nearest


@dataclass(frozen=True, eq=False)
class ParameterSpace(Space):
    """Another engine's parameters, each within its own range."""

    low: Floats
    high: Floats
    is_log: Bools
    defaults: Floats
    """NaN for the middle of the range."""
    is_whole: Bools | bool = False
    is_choice: Bools | bool = False
    """Then the value numbers the choices, which have no order."""

    @property
    def centre(self) -> Floats:
        return np.where(np.isnan(self.defaults), super().centre, self.defaults)

    def weights(self, genes: Floats) -> Floats:
        low, high = self._ends
        warped = low + genes.clip(0, 1) * (high - low)
        # Linear parameters go into exp as 0, where they cannot overflow.
        return self.tidied(np.where(self.is_log, np.exp(warped * self.is_log), warped))

    def genes(self, weights: Floats) -> Floats:
        low, high = self._ends
        return (self._warped(weights) - low) / (high - low)

    def _uniform(self, rng: np.random.Generator, count: int) -> Floats:
        return self.weights(rng.random((count, len(self))))

    def axes(self, weights: Floats) -> list[Floats]:
        columns = list(self.genes(weights).T[..., None])
        for n in np.flatnonzero(np.broadcast_to(self.is_choice, len(self))):
            columns[n] = np.eye(int(self.high[n]) + 1)[weights[:, n].astype(int)] / 2
        return columns

    def completed(self, weights: Floats) -> Floats:
        return np.append(weights, self.centre[len(weights) :])

    def holds(self, weights: Floats) -> bool:
        return weights.shape == (len(self),) and np.array_equal(weights, self.tidied(weights))

    def tidied(self, weights: Floats) -> Floats:
        return np.where(self.is_whole, weights.round(), weights).clip(self.low, self.high)

    def coordinates(self, weights: Floats) -> Floats:
        return self.genes(weights)

    def utility(self, ideals: Floats, weights: Floats) -> Floats:
        squares = (self.genes(weights)[:, None] - self.genes(ideals)) ** 2
        utility: Floats = -_PARAMETER_UTILITY_SCALE * squares.mean(axis=-1)
        return utility

    def most_typical(self, vectors: Floats, shares: Floats | None = None) -> Floats:
        genes = self.genes(vectors)
        nearest: Floats = vectors[np.linalg.norm(genes - _median(genes, shares), axis=1).argmin()]
        return nearest

    @property
    def _ends(self) -> tuple[Floats, Floats]:
        """Half a step beyond a range of whole numbers, so that each gets as much of the genes."""
        margin = np.multiply(self.is_whole, 0.5)
        return self._warped(self.low - margin), self._warped(self.high + margin)

    def _warped(self, weights: Floats) -> Floats:
        return np.where(self.is_log, np.log(np.where(self.is_log, weights, 1)), weights)


def _median(vectors: Floats, shares: Floats | None) -> Floats:
    if shares is None or not np.ptp(shares):
        return np.asarray(np.median(vectors, axis=0))
    return np.quantile(vectors, 0.5, axis=0, weights=shares, method="inverted_cdf")
