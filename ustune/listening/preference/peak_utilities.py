"""Tastes that mind a phrase's worst spots, in the terms of a linear preference model.

Such a taste weighs the sub-costs and then takes a norm over the positions, as toda2004 does. That
is not linear in anything. But many such tastes depart from the plain mean in much the same ways, so
a few principal components of those departures describe them all.
"""

from collections.abc import Sequence

import numpy as np

from ustune.base.arrays import Floats
from ustune.listening.preference.standardizing import standardized

_TASTES, _COMPONENTS = 2000, 30
_PROBES = 300
"""So many of the tastes suffice to find the components."""
_MAX_NORM = 8
_PLAIN_SHARE = 0.25
"""Of tastes whose norm is 1."""


class PeakUtilities:
    """A taste's cost is about `mean sub-costs @ on_means + components @ on_components`."""

    def __init__(
        self, subcosts: Sequence[Floats], shares: Sequence[Floats], weights: Floats, norms: Floats
    ) -> None:
        """The tastes with these weights and norms, each varying by 1 within a phrase. They are
        fitted on some phrases' (versions, positions, sub-costs), and those versions' shares."""
        self._weights, self._norms = weights.astype(np.float32), norms.astype(np.float32)
        phrases = list(zip(subcosts, shares, strict=True))
        spreads = [s @ (standardized(c.mean(axis=1), s) @ weights.T) ** 2 for c, s in phrases]
        variances = np.mean(spreads, axis=0)
        self.on_means = weights / np.sqrt(np.where(variances > 0, variances, 1))[:, None]
        overlaps = np.zeros((min(_PROBES, len(weights)), len(weights)))
        for costs, share in phrases:
            weighted = self._departures(costs, share) * share[:, None] ** 0.25
            overlaps += weighted[:, :_PROBES].T @ weighted
        _, among_probes = np.linalg.eigh(overlaps[:, :_PROBES])
        axes, _ = np.linalg.qr(overlaps.T @ among_probes[:, ::-1][:, :_COMPONENTS])
        self.on_components: Floats = axes * np.sqrt(len(weights))  # makes each about 1
        self._from_probes = np.linalg.pinv(self.on_components[:_PROBES]).T

    @staticmethod
    def drawn(
        subcosts: Sequence[Floats], shares: Sequence[Floats], rng: np.random.Generator
    ) -> "PeakUtilities":
        weights = rng.dirichlet(np.ones(subcosts[0].shape[-1]), _TASTES)
        norms = np.where(rng.random(_TASTES) < _PLAIN_SHARE, 1, _MAX_NORM ** rng.random(_TASTES))
        return PeakUtilities(subcosts, shares, weights, norms)

    def components(self, subcosts: Floats, share: Floats) -> Floats:
        """For any phrase: (versions, components)."""
        return self._departures(subcosts, share, _PROBES) @ self._from_probes

    def _departures(self, subcosts: Floats, share: Floats, count: int | None = None) -> Floats:
        """Of the first `count` tastes from the plain mean: (versions, tastes)."""
        weights, norms = self._weights[:count], self._norms[:count]
        positive = subcosts - subcosts.min(axis=(0, 1), initial=0)  # z-scores are negative too
        positive = (positive / (positive.max() or 1) + 1e-4).astype(np.float32)
        powers = np.zeros((len(subcosts), len(weights)), np.float32)
        for position in positive.swapaxes(0, 1):
            powers += np.exp(np.log(position @ weights.T) * norms)
        costs = standardized(np.exp(np.log(powers) / norms), share.astype(np.float32), axis=0)
        return costs - standardized(subcosts.mean(axis=1), share) @ self.on_means[:count].T
