"""Everything that weights can make of some phrases, described for the Bayesian tuner."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ustune.arrays import Floats, Ints
from ustune.listening.carriers import Carrier
from ustune.listening.stimuli import Phrase
from ustune.selection.space import Space

_QUIRK_DIMENSIONS, _QUIRK_DIMENSIONS_PER_PHRASE = 30, 8
_MAX_DEVIATIONS = 20
_PEAK_MIXTURES = 21
_PARAMETER_SETS, _SMOOTH_DIMENSIONS = 300, 40
_SMOOTH_OVER = 0.25
"""The share of the parameters' ranges over which a listener's liking changes markedly."""

# How much a kind of listener may mind: the mean of each sub-cost; the distance from the
# recording; the worst spot under mixtures of the sub-costs; and quirks of single units and joins,
# which stand for whatever is not measured.
_LISTENERS = {
    "means": (1.0, 0.05, 0.05, 0.03),
    "peaks": (0.2, 0.05, 1.0, 0.1),
    "recording": (0.1, 1.0, 0.05, 0.05),
    "anything": (0.6, 0.6, 0.6, 0.4),
}
_ODDS = {"means": 8, "peaks": 4, "recording": 1, "anything": 1}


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
    priors: Floats
    """For each kind of listener, the prior deviation of each coefficient."""
    odds: Floats
    """How likely each kind is beforehand."""
    faults: int
    """This many of the first coefficients weigh faults, and so are not negative."""


def selections_repertoire(
    carriers: Sequence[Carrier],
    space: Space,
    count: int,
    kinds: Sequence[str],
    rng: np.random.Generator,
) -> Repertoire:
    """Describe each version by its faults, each kind scaled to vary by 1 over random weights."""
    uniform = count - count // 4
    # Sparse vectors reach the selections that only a near-zero weight allows.
    weights = np.vstack([space.sample(rng, uniform), rng.dirichlet([0.3] * len(space), count // 4)])
    mixtures = np.vstack([np.eye(len(space)), space.sample(rng, _PEAK_MIXTURES)])
    own = max(_QUIRK_DIMENSIONS // len(carriers), _QUIRK_DIMENSIONS_PER_PHRASE)
    versions = []
    for index, carrier in enumerate(carriers):
        selection, rows = carrier.distinct(weights)
        share = np.bincount(rows[:uniform], minlength=rows.max() + 1) / uniform
        subcosts, distances = selection.subcosts(carrier.synthesizer.cost), selection.distances()
        peaks = _each_standardized((subcosts @ mixtures.T).max(axis=1), share)
        usual_peak = peaks.mean(axis=1, keepdims=True)
        quirks = np.zeros((len(share), len(carriers), own))
        components = _leading_components(_indicators(selection.units.first), share, own)
        quirks[:, index, : components.shape[1]] = components
        blocks = [
            _standardized(subcosts.mean(axis=1), share),
            _each_standardized(distances.mean(axis=1), share) / distances.shape[-1] ** 0.75,
            usual_peak,
            (peaks - usual_peak) / len(mixtures) ** 0.5,
            quirks.reshape(len(share), -1),
        ]
        versions.append(Versions(carrier, -np.hstack(blocks), rows))
    sizes = [block.shape[1] for block in blocks]
    minded = np.array([_LISTENERS[kind] for kind in kinds])[
        :, [0, 1, 2, 2, 3]
    ]  # peaks fill two blocks
    return Repertoire(
        weights,
        versions,
        np.repeat(minded, sizes, axis=1),
        np.array([_ODDS[kind] for kind in kinds]),
        faults=sum(sizes[:3]),
    )


def parameters_repertoire(
    phrases: Sequence[Phrase], space: Space, rng: np.random.Generator
) -> Repertoire:
    """For an engine whose selections are hidden: utility is a smooth function of its parameters."""
    weights = np.vstack([space.centre, space.sample(rng, _PARAMETER_SETS - 1)])
    points = space.coordinates(weights)
    squares = ((points[:, None] - points) ** 2).mean(axis=-1)
    values, vectors = np.linalg.eigh(np.exp(-squares / (2 * _SMOOTH_OVER**2)))
    features = (vectors * np.sqrt(np.maximum(values, 0)))[:, -_SMOOTH_DIMENSIONS:]
    versions = [Versions(phrase, features, np.arange(len(weights))) for phrase in phrases]
    return Repertoire(weights, versions, np.ones((1, _SMOOTH_DIMENSIONS)), np.ones(1), faults=0)


def _each_standardized(features: Floats, share: Floats) -> Floats:
    return np.hstack([_standardized(column[:, None], share) for column in features.T])


def _standardized(features: Floats, share: Floats) -> Floats:
    centred = features - share @ features
    scaled: Floats = centred / max(
        np.sqrt(share @ (centred**2).sum(axis=1)), np.abs(centred).max() / _MAX_DEVIATIONS, 1e-12
    )
    return scaled


def _indicators(units: Ints) -> Floats:
    """For (versions, positions) units: a column for each unit, and each join, that occurs."""
    joins = units[:, :-1] * (units.max() + 1) + units[:, 1:]
    columns = [each[:, None] == np.unique(each) for each in (*units.T, *joins.T)]
    return np.hstack(columns).astype(float)


def _leading_components(features: Floats, share: Floats, count: int) -> Floats:
    scaled = _standardized(features, share)
    _, _, axes = np.linalg.svd(scaled * share[:, None] ** 0.25, full_matrices=False)
    components: Floats = scaled @ axes[:count].T
    return components
