"""Linear features for listeners who mind a phrase's worst spots more than its mean cost.

With c_t the sub-costs at position t, such a listener's utility is minus a p-norm over positions:

    cost = (sum_t (w . c_t)^p)^(1/p).

At p = 1 only the mean counts, and as p grows, the worst spot takes over. (Toda, Kawai and Tsuzaki,
2004, also integrate costs by a norm.) The Bayesian tuner needs a utility that is linear in some
features, which this is not. But many such costs, with random w and p, depart from the plain mean in
much the same ways. So a few principal components of those residuals describe them all, and serve
as the features.

A phrase's *versions* are the distinct unit sequences that weight vectors select for it. A version's
`share` is the share of random weight vectors that select it.
"""

from collections.abc import Sequence

import numpy as np

from ustune.base.arrays import Floats

_UTILITIES, _COMPONENTS = 2000, 30
_PROBES = 300
"""The first so many utilities suffice to find the components, and to compute them for a phrase."""
_MAX_NORM = 8
_PLAIN_SHARE = 0.25
"""The share of utilities with p = 1, which mind only the mean."""
_MAX_DEVIATIONS = 20
"""No version lies further from the mean than this once standardized, however rare it is."""


class PeakUtilities:
    """A linear approximation of many p-norm costs, each scaled to vary by 1 within a phrase.

        cost_k = standardized mean sub-costs . on_means[k] + components . on_components[k]

    Args:
        subcosts: For each of a few phrases to fit on, shape (versions, positions, sub-costs).
        shares: For each of those phrases, shape (versions,).
        weights: Each utility's w, shape (utilities, sub-costs).
        norms: Each utility's p, shape (utilities,).

    Attributes:
        on_means: Shape (utilities, sub-costs).
        on_components: Shape (utilities, components).
    """

    def __init__(
        self, subcosts: Sequence[Floats], shares: Sequence[Floats], weights: Floats, norms: Floats
    ) -> None:
        self._weights, self._norms = weights.astype(np.float32), norms.astype(np.float32)
        phrases = list(zip(subcosts, shares, strict=True))
        spreads = [s @ (standardized(c.mean(axis=1), s) @ weights.T) ** 2 for c, s in phrases]
        variances = np.mean(spreads, axis=0)
        self.on_means = weights / np.sqrt(np.where(variances > 0, variances, 1))[:, None]
        # The probes' rows of the residuals' Gram matrix, which is cheaper than all of it.
        gram = np.zeros((min(_PROBES, len(weights)), len(weights)))
        for costs, share in phrases:
            weighted = self._residuals(costs, share) * share[:, None] ** 0.25
            gram += weighted[:, :_PROBES].T @ weighted
        _, among_probes = np.linalg.eigh(gram[:, :_PROBES])
        axes, _ = np.linalg.qr(gram.T @ among_probes[:, ::-1][:, :_COMPONENTS])
        self.on_components: Floats = axes * np.sqrt(len(weights))  # makes each about 1
        self._from_probes = np.linalg.pinv(self.on_components[:_PROBES]).T

    def components(self, subcosts: Floats, share: Floats) -> Floats:
        """Return the (versions, components) of any phrase's (versions, positions, sub-costs)."""
        return self._residuals(subcosts, share, _PROBES) @ self._from_probes

    def _residuals(self, subcosts: Floats, share: Floats, count: int | None = None) -> Floats:
        """Return the first `count` costs less their linear part, as (versions, utilities)."""
        weights, norms = self._weights[:count], self._norms[:count]
        positive = subcosts - subcosts.min(axis=(0, 1), initial=0)  # z-scores are negative too
        positive = (positive / (positive.max() or 1) + 1e-4).astype(np.float32)
        powers = np.zeros((len(subcosts), len(weights)), np.float32)
        for position in positive.swapaxes(0, 1):
            powers += np.exp(np.log(position @ weights.T) * norms)
        costs = standardized(np.exp(np.log(powers) / norms), share.astype(np.float32), axis=0)
        return costs - standardized(subcosts.mean(axis=1), share) @ self.on_means[:count].T


def random_norms(subcosts: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """Draw the `weights` and `norms` for `PeakUtilities`: w is uniform, and p log-uniform or 1."""
    weights = rng.dirichlet(np.ones(subcosts), _UTILITIES)
    is_plain = rng.random(_UTILITIES) < _PLAIN_SHARE
    return weights, np.where(is_plain, 1, _MAX_NORM ** rng.random(_UTILITIES))


def standardized(features: Floats, share: Floats, axis: int | None = None) -> Floats:
    """Centre a phrase's (versions, features), and scale them to vary by 1 over random weights.

    By default the columns' variances sum to 1, which keeps their proportions. With `axis=0` each
    column is scaled on its own.
    """
    centred = features - share @ features
    deviation = np.sqrt((share[:, None] * centred**2).sum(axis))
    least = np.abs(centred).max(axis) / _MAX_DEVIATIONS
    scaled: Floats = centred / np.maximum(deviation, least).clip(1e-12)
    return scaled
