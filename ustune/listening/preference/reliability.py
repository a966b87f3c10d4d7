"""Whether a listener's choices follow any plausible taste, or might as well be coin flips."""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats

_KEENNESS = np.array([0.5, 1.0, 2.0])
"""Spreads of utility, in deviations of a listener's noise, that are equally likely beforehand."""
_LAPSE = 0.1


class Reliability(NamedTuple):
    probability: float
    """That the listener was not guessing, from even odds."""
    posterior: Floats
    """How likely each taste is, allowing for that."""


def reliability(advantages: Floats) -> Reliability:
    """From (tastes, choices): how much better each taste finds the stimulus that was chosen.

    Tastes are equally likely beforehand, and each one's utility varies by 1 over random weights.
    """
    from scipy.special import expit, ndtr

    over_a_coin = _LAPSE + 2 * (1 - _LAPSE) * ndtr(_KEENNESS[:, None, None] * advantages)
    evidence = np.log(over_a_coin).sum(axis=-1)
    odds = np.exp(evidence - evidence.max()).mean(axis=0)
    probability = float(expit(evidence.max() + np.log(odds.mean())))
    return Reliability(probability, probability * odds / odds.sum() + (1 - probability) / len(odds))
