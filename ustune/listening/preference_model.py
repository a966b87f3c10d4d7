"""A Gaussian belief about a linear utility, learnt from comparisons by expectation propagation.

A listener prefers the first of two stimuli when `difference @ coefficients` plus noise of
deviation 1 exceeds a tie threshold, and sometimes answers at random.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ustune.arrays import Floats

_USUAL_SPREAD = 1.5
_TINY = 1e-9


@dataclass(frozen=True)
class AnswerModel:
    tie: float = 0.3
    lapse: float = 0.02

    @staticmethod
    def fitting(preferences: Sequence[int], lapse: float = lapse) -> "AnswerModel":
        """With a tie threshold that gives about as many draws as these answers have."""
        draws = (preferences.count(0) + 0.5) / (len(preferences) + 4)
        return AnswerModel(_USUAL_SPREAD * NormalDist().inv_cdf((1 + draws) / 2), lapse)

    def outlook(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """For pairs whose advantage is believed normal: each answer's chance, and how far it would
        move the believed advantage, per unit of its variance. Both are (3 answers, pairs)."""
        from scipy.special import ndtr

        spread = np.sqrt(variance + 1)
        z = np.array([mean - self.tie, -mean - self.tie]) / spread
        wins, slopes = ndtr(z), np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi) / spread * [[1], [-1]]
        chances = (1 - self.lapse) * np.vstack([wins, 1 - wins.sum(axis=0)]) + self.lapse / 3
        return chances, (1 - self.lapse) * np.vstack([slopes, -slopes.sum(axis=0)]) / chances


@dataclass(frozen=True, eq=False)
class Belief:
    mean: Floats
    covariance: Floats

    def sample(self, rng: np.random.Generator, count: int) -> Floats:
        root = np.linalg.cholesky(self.covariance + _TINY * np.eye(len(self.mean)))
        return self.mean + rng.standard_normal((count, len(self.mean))) @ root.T


def infer(
    priors: Floats,
    comparisons: Sequence[tuple[Floats, int]],
    answers: AnswerModel,
    positive: int,
    odds: Floats | float = 1,
) -> Belief:
    """The belief after (feature difference, preference) pairs.

    Each row of `priors` is a hypothesis: the prior deviation of every coefficient. They are
    averaged by their prior `odds` and by how well they predicted the answers.
    The first `positive` coefficients are known
    not to be negative.
    """
    from ustune.listening.propagation import NOT_NEGATIVE, propagate

    rows = np.vstack([np.eye(positive, priors.shape[1]), *(row for row, _ in comparisons)])
    observed = np.array(
        [NOT_NEGATIVE] * positive + [preference for _, preference in comparisons], int
    )
    means, covariances = np.zeros(priors.shape), np.array([np.diag(each**2) for each in priors])
    evidence = np.array(
        [
            propagate(mean, covariance, rows, observed, answers.tie, answers.lapse)
            for mean, covariance in zip(means, covariances, strict=True)
        ]
    )
    shares = odds * np.exp(evidence - evidence.max())
    shares /= shares.sum()
    apart = means - shares @ means
    return Belief(shares @ means, np.tensordot(shares, covariances, 1) + apart.T * shares @ apart)
