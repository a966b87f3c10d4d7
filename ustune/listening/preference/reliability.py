"""The posterior probability that a listener is not guessing.

A guesser makes each choice with probability 1/2. A careful listener follows one of several utility
functions, which the caller supplies. If it favours the chosen stimulus by a, then

    P(choice) = lapse / 2 + (1 - lapse) Phi(s a),

where Phi is the standard normal distribution function, and s is the listener's scale. Beforehand
all utilities and scales are equally likely, and so are guessing and not guessing. So

    B = mean over utilities and scales of (product over choices of 2 P(choice))

is the Bayes factor against guessing, and the probability is B / (1 + B). Tuning by ear weights
listeners by it, and listening tests screen them by it.
"""

from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats

_SCALES = np.array([0.5, 1.0, 2.0])
"""The values of s: how much utility varies over random weights, relative to a listener's noise."""
_LAPSE = 0.1
"""The probability that even a careful listener makes a choice at random."""


class Reliability(NamedTuple):
    """What one listener's choices say about them."""

    probability: float
    """The posterior probability that the listener is not guessing."""
    posterior: Floats
    """The probability of each utility, shape (utilities,). For a guesser all are equally likely."""
    choices: int
    """The number of choices on which this rests. Ties are not counted."""


def reliability(advantages: Floats) -> Reliability:
    """Return a listener's reliability, from the choices in which they preferred one stimulus.

    Args:
        advantages: Shape (utilities, choices): the utility of the chosen stimulus less that of the
            other, in that utility's standard deviations over random weights.
    """
    return reliability_from(evidence_of(advantages), advantages.shape[1])


def evidence_of(advantages: Floats) -> Floats:
    """Return the sum over the choices of log(2 P(choice)), with shape (scales, utilities).

    The evidence of further choices can be added to it.
    """
    from scipy.special import ndtr

    likelihood_ratios = _LAPSE + 2 * (1 - _LAPSE) * ndtr(_SCALES[:, None, None] * advantages)
    evidence: Floats = np.log(likelihood_ratios).sum(axis=-1)
    return evidence


def reliability_from(evidence: Floats, choices: int) -> Reliability:
    """Return a listener's reliability, from the `evidence_of` so many choices."""
    from scipy.special import expit

    odds = np.exp(evidence - evidence.max()).mean(axis=0)
    probability = float(expit(evidence.max() + np.log(odds.mean())))
    posterior = probability * odds / odds.sum() + (1 - probability) / len(odds)
    return Reliability(probability, posterior, choices)
