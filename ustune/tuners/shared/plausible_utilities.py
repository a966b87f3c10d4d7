"""A fixed sample of plausible utility functions, by which careful listeners are told from guessers.

A *utility* says how much a listener likes a phrase as some weights speak it. Every tuner that asks
listeners checks whether their choices follow any of these utilities better than a coin does (see
`ustune.listening.preference.reliability`). With c_t the sub-costs of the unit selected at position
t, d_t its distances from the recording, and a random shares that sum to 1, there are three kinds:

    mean cost:    U = -mean_t (a . c_t)
    worst spots:  U = -(mean_t (a . c_t)^4)^(1/4)
    recording:    U = -mean_t (a . d_t)

An external engine hides its units. There a utility is a random smooth function of the parameters:
a sum of cosines with random directions and phases.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.grouping import grouped
from ustune.base.memory import voice_cache
from ustune.listening.preference.reliability import Reliability, reliability
from ustune.listening.protocol import Match
from ustune.listening.stimuli.carriers import as_carrier
from ustune.listening.stimuli.phrase import Phrase
from ustune.synthesis.selection.space import Space

FLAGGED_BELOW = 0.6
"""A listener is flagged if the probability that they were not guessing is below this."""
_FLAGGED_FROM = 15
"""The fewest choices for a flag. Everyone starts at 0.5, and needs about so many to rise."""
_UTILITIES = 1200
"""A third are of each kind."""
_SCALING_WEIGHTS = 64
"""Random weight vectors over which a utility's standard deviation is taken."""
_WAVES, _WAVE_NUMBER = 12, 2.5
"""The cosines in a smooth utility, and their typical frequency in radians per parameter range."""
_DISTANCE_STEPS = np.array([1, 100, 10])
"""About the least audible distance from the recording: MCD in dB, F0 in cents, duration in ms."""


class Choice(NamedTuple):
    """An answer that was not a draw: the weights that were preferred, and the others."""

    phrase: Phrase
    winner: Floats
    loser: Floats

    @staticmethod
    def of(match: Match, preference: int) -> "Choice":
        """Return the choice that an answer of 1 (the first) or -1 (the second) makes."""
        phrase, first, second = match
        winner, loser = (first, second) if preference > 0 else (second, first)
        return Choice(phrase, winner.weights, loser.weights)


def is_flagged(listener: Reliability) -> bool:
    """Return whether a listener has made enough choices to tell, and they look like guesses."""
    return listener.choices >= _FLAGGED_FROM and listener.probability < FLAGGED_BELOW


def listener_reliability(choices: Sequence[Choice], space: Space) -> Reliability:
    """Return the probability that one listener was not guessing, and their likely utility."""
    return reliability(choice_advantages(choices, space))


def choice_advantages(choices: Sequence[Choice], space: Space) -> Floats:
    """Return how much better each utility finds each choice's winner: (utilities, choices)."""
    by_phrase = grouped((choice.phrase, number) for number, choice in enumerate(choices))
    found = np.zeros((len(choices), _UTILITIES), np.float32)  # rows are far faster to fill
    for phrase, numbers in by_phrase.items():
        found[numbers] = advantages(phrase, np.array([choices[n][1:] for n in numbers]), space).T
    return found.T


def advantages(phrase: Phrase, pairs: Floats, space: Space) -> Floats:
    """Return how much better each utility finds the first of each pair of weight vectors.

    Args:
        phrase: What is spoken.
        pairs: Shape (pairs, 2, weights).
        space: The space of the weights.

    Returns:
        Shape (utilities, pairs), in each utility's standard deviations over random weights.
    """
    utilities = _utilities(phrase, pairs.reshape(-1, len(space)), space)
    found: Floats = (utilities[:, ::2] - utilities[:, 1::2]) / _spreads(phrase, space)
    return found


@voice_cache(1024)
def _spreads(phrase: Phrase, space: Space) -> Floats:
    """Return each utility's standard deviation, or infinity if weights do not change it."""
    weights = space.sample(np.random.default_rng(0), _SCALING_WEIGHTS)
    spreads = _utilities(phrase, weights, space).std(axis=1, keepdims=True)
    return np.where(spreads > 1e-6, spreads, np.inf)


def _utilities(phrase: Phrase, weights: Floats, space: Space) -> Floats:
    """Return every utility of the phrase under each weight vector: (utilities, vectors)."""
    if not phrase.exposes_units:
        rng = np.random.default_rng(0)
        waves = rng.normal(0, _WAVE_NUMBER / len(space) ** 0.5, (_UTILITIES, _WAVES, len(space)))
        phases = rng.uniform(0, 2 * np.pi, (_UTILITIES, _WAVES, 1))
        smooth: Floats = np.cos(waves @ space.coordinates(weights).T + phases).sum(axis=1)
        return smooth
    carrier = as_carrier(phrase)
    selection, rows = carrier.distinct(weights)
    subcosts = selection.subcosts(carrier.selector.cost)
    on_means, on_peaks, on_distances = _coefficients(len(space))
    costs = [
        subcosts.mean(axis=1) @ on_means,
        np.mean(np.square(np.square(subcosts @ on_peaks)), axis=1) ** 0.25,
        selection.distances().mean(axis=1) / _DISTANCE_STEPS @ on_distances,
    ]
    utilities: Floats = -np.hstack(costs)[rows].T.astype(np.float32)
    return utilities


@cache
def _coefficients(subcosts: int) -> list[Floats]:
    """Return the a of each kind, with shape (sub-costs or distances, utilities of that kind)."""
    rng, sizes = np.random.default_rng(0), (subcosts, subcosts, len(_DISTANCE_STEPS))
    return [rng.dirichlet(np.ones(size), _UTILITIES // 3).T.astype(np.float32) for size in sizes]
