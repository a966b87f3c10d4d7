"""Tastes that mind a phrase's worst spots, in the terms of a linear preference model.

Such a taste weighs the sub-costs and then takes a norm over the positions, as toda2004 does. That
is not linear in anything. But many such tastes depart from the plain mean in much the same ways, so
a few principal components of those departures describe them all.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats
from ustune.preference.standardizing import standardized

_TASTES, _COMPONENTS = 2000, 30
_PROBES = 300
"""So many of the tastes suffice to find the components."""
_MAX_NORM = 8
_PLAIN_SHARE = 0.25
"""Of tastes whose norm is 1."""
_KEENNESS_SPREAD = 0.3
"""The deviation of the log of how well a listener tells versions apart."""


@dataclass(frozen=True, eq=False)
class PeakTastes:
    """A taste's cost is about `mean sub-costs @ on_means + components @ on_components`."""

    components: list[Floats]
    """For each phrase, (versions, components)."""
    on_means: Floats
    on_components: Floats


def peak_tastes(
    subcosts: Sequence[Floats], shares: Sequence[Floats], rng: np.random.Generator
) -> PeakTastes:
    """Random tastes, given each phrase's (versions, positions, sub-costs) and their shares."""
    weights = rng.dirichlet(np.ones(subcosts[0].shape[-1]), _TASTES)
    norms = np.where(rng.random(_TASTES) < _PLAIN_SHARE, 1, _MAX_NORM ** rng.random(_TASTES))
    keenness = rng.lognormal(0, _KEENNESS_SPREAD, (_TASTES, 1))
    found = described(subcosts, shares, weights, norms)
    return PeakTastes(found.components, keenness * found.on_means, keenness * found.on_components)


def described(
    subcosts: Sequence[Floats], shares: Sequence[Floats], weights: Floats, norms: Floats
) -> PeakTastes:
    """The tastes with these weights and norms, each varying by 1 within a phrase."""
    phrases = range(len(subcosts))
    means = [standardized(subcosts[n].mean(axis=1), shares[n]) for n in phrases]
    variances = np.mean([shares[n] @ (means[n] @ weights.T) ** 2 for n in phrases], axis=0)
    on_means = weights / np.sqrt(np.where(variances > 0, variances, 1))[:, None]

    # Computed twice, since all phrases' departures at once could fill the memory.
    def departures(n: int) -> Floats:
        costs = standardized(_norms(subcosts[n], weights, norms), shares[n], axis=0)
        return costs - means[n] @ on_means.T

    overlaps = np.zeros((min(_PROBES, len(weights)), len(weights)))
    for n in phrases:
        weighted = departures(n) * shares[n][:, None] ** 0.25
        overlaps += weighted[:, :_PROBES].T @ weighted
    _, among_probes = np.linalg.eigh(overlaps[:, :_PROBES])
    axes, _ = np.linalg.qr(overlaps.T @ among_probes[:, ::-1][:, :_COMPONENTS])
    size = np.sqrt(len(weights))  # makes each coefficient about 1
    return PeakTastes([departures(n) @ axes / size for n in phrases], on_means, axes * size)


def _norms(subcosts: Floats, weights: Floats, norms: Floats) -> Floats:
    """Shape (versions, tastes)."""
    positive = subcosts - subcosts.min(axis=(0, 1), initial=0)  # z-scores are negative too
    powers = sum((position @ weights.T) ** norms for position in positive.swapaxes(0, 1))
    pooled: Floats = (powers / subcosts.shape[1]) ** (1 / norms)
    return pooled
