"""Everything that weights can make of some phrases, described for the Bayesian tuner."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.preference.model import Hypothesis, Like, Spread
from ustune.preference.peak_tastes import PeakTastes, peak_tastes
from ustune.preference.standardizing import standardized
from ustune.selection.space import Space
from ustune.stimuli.carriers import Carrier
from ustune.stimuli.phrase import Phrase

_QUIRK_DIMENSIONS, _QUIRK_DIMENSIONS_PER_PHRASE = 30, 8
_PARAMETER_SETS, _SMOOTH_DIMENSIONS = 300, 40
_SMOOTH_OVER = 0.25
"""The share of the parameters' ranges over which a listener's liking changes markedly."""

# How much a kind of listener may mind: the mean of each sub-cost; the distance from the
# recording; the worst spots; and quirks of single units and joins, which stand for whatever is not
# measured.
_LISTENERS = {
    "means": (1.0, 0.05, 0.05, 0.03),
    "peaks": (1.0, 0.05, 1.0, 0.1),
    "recording": (0.1, 1.0, 0.05, 0.05),
    "anything": (0.6, 0.6, 0.6, 0.4),
}
_ODDS = {"means": 4, "peaks": 1, "recording": 1, "anything": 1}
_ODDS_OF_A_NORM = 16


@dataclass(frozen=True, eq=False)
class Versions:
    """The distinct ways in which the repertoire's weights speak one phrase."""

    phrase: Phrase
    features: Floats
    """Shape (versions, coefficients). A version's utility is linear in them."""
    of_weights: Ints
    """The version that each of the repertoire's weight vectors gives."""


@dataclass(frozen=True, eq=False)
class Repertoire:
    weights: Floats
    versions: Sequence[Versions]
    hypotheses: Sequence[Hypothesis]
    weighs_subcosts: bool
    """Whether the first coefficients are the listener's own weights on the sub-costs."""


def selections_repertoire(
    carriers: Sequence[Carrier],
    space: Space,
    count: int,
    kinds: Sequence[str],
    sensitivity: float,
    rng: np.random.Generator,
) -> Repertoire:
    """Describe each version by its faults, each kind scaled to vary by 1 over random weights."""
    uniform = count - count // 4
    # Sparse vectors reach the selections that only a near-zero weight allows.
    weights = np.vstack([space.sample(rng, uniform), rng.dirichlet([0.3] * len(space), count // 4)])
    selections, of_weights = zip(*(carrier.distinct(weights) for carrier in carriers), strict=True)
    shares = [
        np.bincount(rows[:uniform], minlength=rows.max() + 1) / uniform for rows in of_weights
    ]
    subcosts = [each.subcosts(carriers[0].selector.cost) for each in selections]
    peaks = peak_tastes(subcosts, shares, rng)
    versions = []
    for n, (selection, share) in enumerate(zip(selections, shares, strict=True)):
        distances = selection.distances().mean(axis=1)
        blocks = [
            standardized(subcosts[n].mean(axis=1), share),
            standardized(distances, share, axis=0) / distances.shape[1] ** 0.75,
            peaks.components[n],
            _quirks(selection.units.first, share, n, len(carriers)),
        ]
        versions.append(Versions(carriers[n], -np.hstack(blocks), of_weights[n]))
    sizes = [block.shape[1] for block in blocks]
    return Repertoire(
        weights, versions, _hypotheses(kinds, sensitivity, sizes, peaks), weighs_subcosts=True
    )


def _hypotheses(
    kinds: Sequence[str], sensitivity: float, sizes: Sequence[int], peaks: PeakTastes
) -> list[Hypothesis]:
    """`sizes` are those of the four blocks of features. The first two hold faults."""
    hypotheses: list[Hypothesis] = [
        Spread(sensitivity * np.repeat(_LISTENERS[kind], sizes), sum(sizes[:2]), _ODDS[kind])
        for kind in kinds
    ]
    if "peaks" in kinds:
        on_distances, on_quirks = (np.zeros((len(peaks.on_means), size)) for size in sizes[1::2])
        tastes = np.hstack([peaks.on_means, on_distances, peaks.on_components, on_quirks])
        hypotheses.append(Like(sensitivity * tastes, _ODDS_OF_A_NORM))
    return hypotheses


def parameters_repertoire(
    phrases: Sequence[Phrase], space: Space, sensitivity: float, rng: np.random.Generator
) -> Repertoire:
    """For an engine whose selections are hidden: utility is a smooth function of its parameters."""
    weights = np.vstack([space.centre, space.sample(rng, _PARAMETER_SETS - 1)])
    points = space.coordinates(weights)
    squares = ((points[:, None] - points) ** 2).mean(axis=-1)
    values, vectors = np.linalg.eigh(np.exp(-squares / (2 * _SMOOTH_OVER**2)))
    features = (vectors * np.sqrt(np.maximum(values, 0)))[:, -_SMOOTH_DIMENSIONS:]
    versions = [Versions(phrase, features, np.arange(len(weights))) for phrase in phrases]
    smooth = Spread(np.full(_SMOOTH_DIMENSIONS, sensitivity))
    return Repertoire(weights, versions, [smooth], weighs_subcosts=False)


def _quirks(units: Ints, share: Floats, phrase: int, phrases: int) -> Floats:
    """Each phrase has columns of its own, as its quirks say nothing about another's."""
    own = max(_QUIRK_DIMENSIONS // phrases, _QUIRK_DIMENSIONS_PER_PHRASE)
    components = _leading_components(_indicators(units), share, own)
    quirks = np.zeros((len(share), phrases, own))
    quirks[:, phrase, : components.shape[1]] = components
    return quirks.reshape(len(share), -1)


def _indicators(units: Ints) -> Floats:
    """For (versions, positions) units: a column for each unit, and each join, that occurs."""
    joins = units[:, :-1] * (units.max() + 1) + units[:, 1:]
    columns = [each[:, None] == np.unique(each) for each in (*units.T, *joins.T)]
    return np.hstack(columns).astype(float)


def _leading_components(features: Floats, share: Floats, count: int) -> Floats:
    scaled = standardized(features, share)
    # LAPACK's fast SVD sometimes fails to converge on columns that repeat, as these do.
    _, axes = np.linalg.eigh(scaled.T * np.sqrt(share) @ scaled)
    components: Floats = scaled @ axes[:, -count:]
    return components
