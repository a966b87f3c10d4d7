"""The search space of a tuner: which vectors of weights are valid, and how to move among them.

A tuner gets one as `problem.space`. For the built-in engine it is a `Space`, with one weight for
each sub-cost. For another synthesiser it is a `ParameterSpace`, whose "weights" are that engine's
parameters. So that one tuner serves both, it searches over genes, which are numbers between 0 and
1, and `weights` decodes them.

In the shapes below, n is `len(space)`, the number of weights in a vector.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np

from ustune.base.arrays import Bools, Floats

_SHORTLIST_SPREAD = 0.08
"""The standard deviation, in genes, of the samples around a shortlisted vector."""
_UTILITY_SCALE = 1.8
"""Brings `Space.utility` to standard deviations of a listener's noise."""
_PARAMETER_UTILITY_SCALE = 6
"""Does the same for `ParameterSpace.utility`."""
_NEGLIGIBLE_WEIGHT = 0.02
"""Added to each weight before its logarithm, so that smaller ones count as about 0."""


@dataclass(frozen=True, eq=False)
class Space:
    """A space of weight vectors that are non-negative and sum to 1.

    This is the simplex of Alías, Formiga and Llorà (2011), equation 6. A common factor would not
    change which units are selected.

    Examples:
        >>> import numpy as np
        >>> from ustune.synthesis.selection.space import Space
        >>> space = Space(("Pit.T", "Dur.T", "Mel.C"))
        >>> len(space), space.names[0]
        (3, 'Pit.T')
        >>> space.weights(np.array([0.75, 0.25, -0.5])).tolist()
        [0.75, 0.25, 0.0]
        >>> space.sample(np.random.default_rng(0), 5).shape
        (5, 3)
    """

    names: tuple[str, ...]
    """What each weight belongs to: a sub-cost, or a parameter."""
    shortlist: Floats | None = field(default=None, kw_only=True)
    """The best vectors of an earlier search, shape (vectors, n), for `sample` to start from."""
    has_defaults: ClassVar[bool] = False
    """Whether a value means something by itself, so that users may leave some out."""

    def __len__(self) -> int:
        return len(self.names)

    @property
    def centre(self) -> Floats:
        """The untuned vector, shape (n,): equal weights, or an engine's defaults."""
        return self.weights(np.full(len(self), 0.5))

    def weights(self, genes: Floats) -> Floats:
        """Return the weights for genes of shape (..., n), clipped at 0 and scaled to a sum of 1.

        A vector with no positive gene gives equal weights.

        Examples:
            >>> import numpy as np
            >>> from ustune.synthesis.selection.space import Space
            >>> Space(("Pit.T", "Mel.C")).weights(np.array([[1.0, 3.0], [0.0, -1.0]])).tolist()
            [[0.25, 0.75], [0.5, 0.5]]
        """
        clipped = np.maximum(genes, 0)
        clipped = np.where(clipped.any(axis=-1, keepdims=True), clipped, 1.0)
        weights: Floats = clipped / clipped.sum(axis=-1, keepdims=True)
        return weights

    def genes(self, weights: Floats) -> Floats:
        """Return genes that decode to these weights, shape (..., n). The largest gene is 1."""
        genes: Floats = weights / weights.max(axis=-1, keepdims=True)
        return genes

    def sample(self, rng: np.random.Generator, count: int) -> Floats:
        """Return random weight vectors, shape (count, n).

        They are uniform over the space. If it has a shortlist, that comes first, and the rest lie
        near its vectors.

        Examples:
            With a tuner's `problem`:

            >>> population = problem.space.sample(problem.rng, 4)
            >>> population.sum(axis=1).round(6).tolist()
            [1.0, 1.0, 1.0, 1.0]
        """
        if self.shortlist is None:
            return self._uniform(rng, count)
        repeated = np.resize(self.shortlist, (count, len(self)))
        near = self.weights(rng.normal(self.genes(repeated), _SHORTLIST_SPREAD))
        return np.vstack([self.shortlist, near])[:count]

    def _uniform(self, rng: np.random.Generator, count: int) -> Floats:
        return rng.dirichlet(np.ones(len(self)), count)

    def axes(self, weights: Floats) -> list[Floats]:
        """Return the inputs of a smooth model, such as a Gaussian process, for these vectors.

        Args:
            weights: Shape (vectors, n).

        Returns:
            For each of the n weights, an array (vectors, columns) between 0 and 1. Here it is one
            column, the weight's square root.
        """
        return list(np.sqrt(weights).T[..., None])

    def with_defaults(self, values: Floats, names: Sequence[str]) -> Floats:
        """Return whole vectors from the (..., names) values of some weights, and `centre`."""
        vectors = np.tile(self.centre, (*values.shape[:-1], 1))
        vectors[..., [self.names.index(name) for name in names]] = values
        return vectors

    def holds(self, weights: Floats) -> bool:
        """Return whether this is one valid vector. `tidied` scales any sum above 0 to 1."""
        is_valid = np.isfinite(weights).all() and (weights >= 0).all() and weights.any()
        return weights.shape == (len(self),) and bool(is_valid)

    def tidied(self, weights: Floats) -> Floats:
        """Return the vector brought into the space, which here scales it to a sum of 1."""
        return self.weights(weights)

    def coordinates(self, weights: Floats) -> Floats:
        """Return the vectors as points between 0 and 1, in which distances can be measured."""
        return weights

    def utility(self, ideals: Floats, weights: Floats) -> Floats:
        """Return the utility of each vector to each listener, under an ideal-point model.

        For the ideal point v it is scale * sum_j v_j log(w_j + 0.02). That peaks near w = v, and
        falls fastest where a weight that matters nears 0.

        Args:
            ideals: The vector that each listener would like best, shape (listeners, n).
            weights: Shape (vectors, n).

        Returns:
            Shape (vectors, listeners), in standard deviations of the listener's noise.
        """
        utility: Floats = _UTILITY_SCALE * np.log(weights + _NEGLIGIBLE_WEIGHT) @ ideals.T
        return utility

    def mean(self, vectors: Floats, shares: Floats) -> Floats:
        """Return the mean of (vectors, n) in `coordinates`, each counted by its share."""
        return self.weights(np.average(self.coordinates(vectors), axis=0, weights=shares))

    def most_typical(self, vectors: Floats, shares: Floats | None = None) -> Floats:
        """Return the one of (vectors, n) that is nearest in cosine to their median.

        This is the weight pattern of Alías, Formiga and Llorà (2011), section 5.2. `shares`, with
        one number for each vector, makes the median a weighted one.
        """
        cosines = vectors @ _median(vectors, shares) / np.linalg.norm(vectors, axis=1)
        nearest: Floats = vectors[cosines.argmax()]
        return nearest


@dataclass(frozen=True, eq=False)
class ParameterSpace(Space):
    """A parameter space holds another engine's parameters, each within its own range.

    Every field has one entry for each parameter. A gene runs from `low` to `high`, linearly or,
    where `is_log`, in the logarithm. No sum is constrained.
    """

    has_defaults: ClassVar[bool] = True

    low: Floats
    high: Floats
    is_log: Bools
    defaults: Floats
    """The engine's own values. NaN stands for the middle of the range."""
    is_integer: Bools | bool = False
    """Whether the value is rounded to an integer."""
    is_choice: Bools | bool = False
    """Whether that integer is an index into a list of choices, which have no order."""

    @property
    def centre(self) -> Floats:
        return np.where(np.isnan(self.defaults), super().centre, self.defaults)

    def weights(self, genes: Floats) -> Floats:
        """Return the parameter values for genes of shape (..., n)."""
        low, high = self._ends
        warped = low + genes.clip(0, 1) * (high - low)
        # Linear parameters go into exp as 0, where they cannot overflow.
        return self.tidied(np.where(self.is_log, np.exp(warped * self.is_log), warped))

    def genes(self, weights: Floats) -> Floats:
        """Return where each value lies in its range, from 0 to 1."""
        low, high = self._ends
        return (self._warped(weights) - low) / (high - low)

    def _uniform(self, rng: np.random.Generator, count: int) -> Floats:
        return self.weights(rng.random((count, len(self))))

    def axes(self, weights: Floats) -> list[Floats]:
        """Return each parameter's gene as a column or, for a choice, half its one-hot code."""
        columns = list(self.genes(weights).T[..., None])
        for n in np.flatnonzero(np.broadcast_to(self.is_choice, len(self))):
            columns[n] = np.eye(int(self.high[n]) + 1)[weights[:, n].astype(int)] / 2
        return columns

    def holds(self, weights: Floats) -> bool:
        """Return whether this is one vector, in range and rounded where it must be."""
        return weights.shape == (len(self),) and np.array_equal(weights, self.tidied(weights))

    def tidied(self, weights: Floats) -> Floats:
        """Return the values rounded where they must be, and clipped to their ranges."""
        return np.where(self.is_integer, weights.round(), weights).clip(self.low, self.high)

    def coordinates(self, weights: Floats) -> Floats:
        return self.genes(weights)

    def utility(self, ideals: Floats, weights: Floats) -> Floats:
        """Return utilities that fall with the mean squared distance of the genes from the ideal."""
        squares = (self.genes(weights)[:, None] - self.genes(ideals)) ** 2
        utility: Floats = -_PARAMETER_UTILITY_SCALE * squares.mean(axis=-1)
        return utility

    def most_typical(self, vectors: Floats, shares: Floats | None = None) -> Floats:
        """Return the vector whose genes are nearest to the median genes, in Euclidean distance."""
        genes = self.genes(vectors)
        nearest: Floats = vectors[np.linalg.norm(genes - _median(genes, shares), axis=1).argmin()]
        return nearest

    @property
    def _ends(self) -> tuple[Floats, Floats]:
        """The warped values of the genes 0 and 1.

        They lie half a step beyond a range of integers, so that each integer gets an equal share.
        """
        margin = np.multiply(self.is_integer, 0.5)
        return self._warped(self.low - margin), self._warped(self.high + margin)

    def _warped(self, weights: Floats) -> Floats:
        """Return the values, with the logarithm taken where `is_log`."""
        return np.where(self.is_log, np.log(np.where(self.is_log, weights, 1)), weights)


def _median(vectors: Floats, shares: Floats | None) -> Floats:
    if shares is None or not np.ptp(shares):
        return np.asarray(np.median(vectors, axis=0))
    return np.quantile(vectors, 0.5, axis=0, weights=shares, method="inverted_cdf")
