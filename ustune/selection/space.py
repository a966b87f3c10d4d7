"""The space that tuners search."""

from dataclasses import dataclass

import numpy as np

from ustune.arrays import Floats


@dataclass(frozen=True)
class Space:
    """Weights that are non-negative and sum to 1 (alias2011, equation 6).

    Tuners work on genes between 0 and 1, with the weights as last axis.
    """

    names: tuple[str, ...]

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
        """Weights drawn uniformly from the whole space."""
        return rng.dirichlet(np.ones(len(self)), count)
