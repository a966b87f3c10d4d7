"""Many plausible tastes, by which every tuner's listeners are told from guessers."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats
from ustune.listening.preference.reliability import Reliability, reliability
from ustune.listening.stimuli.carriers import as_carrier
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.space import Space

FLAGGED_BELOW = 0.6
_TASTES = 400
"""Of each kind: mean sub-costs, their peaks, and distance from the recording."""
_GAUGING_WEIGHTS = 64
_WAVES, _WAVE_NUMBER = 12, 2.5
_DISTANCE_STEPS = np.array([1, 100, 10])
"""In dB, cents and ms: about what can be heard."""


class Choice(NamedTuple):
    phrase: Phrase
    winner: Floats
    loser: Floats


def listener_reliability(choices: Sequence[Choice], space: Space) -> Reliability:
    by_phrase = defaultdict(list)
    for phrase, *pair in choices:
        by_phrase[phrase].append(pair)
    found = [advantages(phrase, np.array(pairs), space) for phrase, pairs in by_phrase.items()]
    return reliability(np.hstack([np.zeros((3 * _TASTES, 0)), *found]))


def advantages(phrase: Phrase, pairs: Floats, space: Space) -> Floats:
    """For (N, 2, n) weights, how much better each taste finds the first of each: (tastes, N)."""
    utilities = _utilities(phrase, pairs.reshape(-1, len(space)), space)
    found: Floats = (utilities[:, ::2] - utilities[:, 1::2]) / _spreads(phrase, space)
    return found


@lru_cache(maxsize=1024)
def _spreads(phrase: Phrase, space: Space) -> Floats:
    weights = space.sample(np.random.default_rng(0), _GAUGING_WEIGHTS)
    spreads = _utilities(phrase, weights, space).std(axis=1, keepdims=True)
    return np.where(spreads > 1e-6, spreads, np.inf)


def _utilities(phrase: Phrase, weights: Floats, space: Space) -> Floats:
    if not phrase.shows_units:  # then a taste is some smooth function of the parameters
        rng = np.random.default_rng(0)
        waves = rng.normal(0, _WAVE_NUMBER / len(space) ** 0.5, (3 * _TASTES, _WAVES, len(space)))
        phases = rng.uniform(0, 2 * np.pi, (3 * _TASTES, _WAVES, 1))
        smooth: Floats = np.cos(waves @ space.coordinates(weights).T + phases).sum(axis=1)
        return smooth
    carrier = as_carrier(phrase)
    selection, rows = carrier.distinct(weights)
    subcosts = selection.subcosts(carrier.selector.cost)
    on_means, on_peaks, on_distances = _drawn(len(space))
    costs = [
        subcosts.mean(axis=1) @ on_means,
        np.mean(np.square(np.square(subcosts @ on_peaks)), axis=1) ** 0.25,
        selection.distances().mean(axis=1) / _DISTANCE_STEPS @ on_distances,
    ]
    utilities: Floats = -np.hstack(costs)[rows].T.astype(np.float32)
    return utilities


@cache
def _drawn(subcosts: int) -> list[Floats]:
    rng, sizes = np.random.default_rng(0), (subcosts, subcosts, len(_DISTANCE_STEPS))
    return [rng.dirichlet(np.ones(size), _TASTES).T.astype(np.float32) for size in sizes]
