"""A Gaussian belief about a linear utility, learnt from comparisons.

A listener prefers the first of two stimuli when `difference @ coefficients` plus noise of
deviation 1 exceeds a tie threshold, and sometimes answers at random.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats

_USUAL_SPREAD = 1.5
_TINY = 1e-9
_FEWEST_PLAUSIBLE = 30
"""An effective sample size."""


class Comparison(NamedTuple):
    difference: Floats
    """The first stimulus's features less the second's."""
    preference: int
    lapse: float
    """The chance that this answer was given at random."""


@dataclass(frozen=True)
class AnswerModel:
    tie: float = 0.3
    lapse: float = 0.02

    @staticmethod
    def fitting(preferences: Sequence[int], lapse: float = lapse) -> "AnswerModel":
        """With a tie threshold that gives about as many draws as these answers have."""
        draws = (preferences.count(0) + 0.5) / (len(preferences) + 4)
        return AnswerModel(_USUAL_SPREAD * NormalDist().inv_cdf((1 + draws) / 2), lapse)

    def predictive(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """For pairs whose advantage is believed normal: each answer's chance, and how far it would
        move the believed advantage, per unit of its variance. Both are (3 answers, pairs)."""
        from scipy.special import ndtr

        spread = np.sqrt(variance + 1)
        z = np.array([mean - self.tie, -mean - self.tie]) / spread
        wins, slopes = ndtr(z), np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi) / spread * [[1], [-1]]
        probabilities = (1 - self.lapse) * np.vstack([wins, 1 - wins.sum(axis=0)]) + self.lapse / 3
        return probabilities, (1 - self.lapse) * np.vstack(
            [slopes, -slopes.sum(axis=0)]
        ) / probabilities


@dataclass(frozen=True, eq=False)
class Gaussian:
    mean: Floats
    covariance: Floats

    def sample(self, rng: np.random.Generator, count: int) -> Floats:
        root = np.linalg.cholesky(self.covariance + _TINY * np.eye(len(self.mean)))
        return self.mean + rng.standard_normal((count, len(self.mean))) @ root.T

    def given(
        self, comparisons: Sequence[Comparison], tie: float, positive: int = 0
    ) -> tuple["Gaussian", float]:
        """The posterior, by expectation propagation, and the log evidence of the answers.

        The first `positive` coefficients are known not to be negative.
        """
        from ustune.listening.preference.propagation import NOT_NEGATIVE, propagate

        mean, covariance = self.mean.copy(), self.covariance.copy()
        rows = np.vstack([np.eye(positive, len(mean)), *(each.difference for each in comparisons)])
        observed = np.array([NOT_NEGATIVE] * positive + [e.preference for e in comparisons], int)
        lapses = np.array([0.0] * positive + [each.lapse for each in comparisons])
        evidence = propagate(mean, covariance, rows, observed, tie, lapses)
        return Gaussian(mean, covariance), evidence

    def knowledge_gradient(
        self, differences: Floats, options: Floats, answers: AnswerModel
    ) -> Floats:
        """The knowledge gradient: the best option's expected utility after each pair's answer."""
        directions = differences @ self.covariance
        variance = np.einsum("ij,ij->i", directions, differences)
        probabilities, moves = answers.predictive(differences @ self.mean, variance)
        updated = (options @ directions.T)[:, None] * moves + (options @ self.mean)[:, None, None]
        # Where no one answer could change the best option, the one that tells most.
        telling = _TINY * np.sqrt(variance + 1) * moves.std(axis=0)
        knowledge_gradient: Floats = (probabilities * updated.max(axis=0)).sum(axis=0) + telling
        return knowledge_gradient


@dataclass(frozen=True, eq=False)
class IndependentPrior:
    """A hypothesis: independent normal coefficients, of which the first few are not negative."""

    deviations: Floats
    positive: int = 0
    odds: float = 1

    def given(self, comparisons: Sequence[Comparison], tie: float) -> tuple[Gaussian, float]:
        """The posterior and the log evidence."""
        prior = Gaussian(np.zeros(len(self.deviations)), np.diag(self.deviations**2.0))
        return prior.given(comparisons, tie, self.positive)


@dataclass(frozen=True, eq=False)
class SampledPrior:
    """A hypothesis: the coefficients are distributed like these rows."""

    tastes: Floats
    odds: float = 1

    def given(self, comparisons: Sequence[Comparison], tie: float) -> tuple[Gaussian, float]:
        """The posterior and the log evidence.

        Answers weigh the rows while enough of them stay plausible. The rest refine the normal
        belief that those rows span, or it would end up sure of whichever row is least wrong.
        """
        odds, evidence, used = np.ones(len(self.tastes)), 0.0, 0
        for each in comparisons:
            updated = odds * self._likelihoods(each, tie)
            if updated.sum() ** 2 < _FEWEST_PLAUSIBLE * (updated @ updated):
                break
            odds = updated / updated.mean()
            evidence += np.log(updated.mean())
            used += 1
        spanned = _mixture(odds, self.tastes)
        belief, further = spanned.given(comparisons[used:], tie)
        return belief, evidence + further

    def _likelihoods(self, comparison: Comparison, tie: float) -> Floats:
        from scipy.special import ndtr

        advantages = self.tastes @ comparison.difference
        if comparison.preference:
            attentive = ndtr(np.sign(comparison.preference) * advantages - tie)
        else:
            attentive = ndtr(advantages + tie) - ndtr(advantages - tie)
        probabilities: Floats = (1 - comparison.lapse) * attentive + comparison.lapse / 3
        return probabilities


Hypothesis = IndependentPrior | SampledPrior


def infer(
    hypotheses: Sequence[Hypothesis], comparisons: Sequence[Comparison], tie: float | None = None
) -> Gaussian:
    """Hypotheses are averaged by their odds and by how well they predicted the answers.

    The tie threshold is by default fitted to the answers.
    """
    if tie is None:
        tie = AnswerModel.fitting([each.preference for each in comparisons]).tie
    beliefs, evidence = zip(*(each.given(comparisons, tie) for each in hypotheses), strict=True)
    odds = np.exp(np.array(evidence) - max(evidence)) * [each.odds for each in hypotheses]
    between = _mixture(odds, np.array([each.mean for each in beliefs]))
    within = np.average([each.covariance for each in beliefs], axis=0, weights=odds)
    return Gaussian(between.mean, between.covariance + within)


def _mixture(odds: Floats, points: Floats) -> Gaussian:
    shares = odds / odds.sum()
    apart = points - shares @ points
    return Gaussian(shares @ points, apart.T * shares @ apart)
