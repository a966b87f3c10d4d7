"""Bayesian learning of a listener's utility from paired comparisons.

The utility of a stimulus (how much the listener likes it) is b . features, with unknown
coefficients b. For a pair whose features differ by x, the listener perceives d = b . x plus normal
noise of variance 1, and answers "same" if that lies within `tie` of 0. This is Thurstone's probit
model with a threshold. With Phi the standard normal distribution function:

    P(first) = Phi(d - tie),    P(second) = Phi(-d - tie),    P(draw) = the rest.

With probability `lapse` they pick one of the three answers at random instead.

A *hypothesis* is a prior over b. `infer` takes several, with the answers, and returns a Gaussian
posterior. The Bayesian tuner uses it to pick questions and weights, and a replayed listener to
answer pairs that were never recorded.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats

_USUAL_SPREAD = 1.5
"""The typical standard deviation of a pair's utility difference, the listener's noise included."""
_TINY = 1e-9
_MIN_EFFECTIVE_SAMPLES = 30
"""Importance sampling stops before its effective sample size falls below this."""


class Comparison(NamedTuple):
    """One answer about a pair of stimuli."""

    difference: Floats
    """The first stimulus's features less the second's, with shape (features,)."""
    preference: int
    """1 if the first was preferred, -1 if the second was, and 0 for a draw."""
    lapse: float
    """The probability that this answer was given at random."""


@dataclass(frozen=True)
class AnswerModel:
    """The threshold and the lapse rate by which a utility difference becomes an answer."""

    tie: float = 0.3
    lapse: float = 0.02

    @staticmethod
    def fitting(preferences: Sequence[int], lapse: float = lapse) -> "AnswerModel":
        """Return a model whose threshold gives about as many draws as these answers have."""
        draws = (preferences.count(0) + 0.5) / (len(preferences) + 4)  # 1 in 8 before any answer
        return AnswerModel(_USUAL_SPREAD * NormalDist().inv_cdf((1 + draws) / 2), lapse)

    def predictive(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """Predict the answers to pairs whose utility differences are d ~ N(mean, variance).

        Returns:
            Each answer's probability P, and d(log P)/d(mean). That answer would move the mean of
            d by `variance` times the latter. Both have shape (3, pairs): first, second, draw.
        """
        from scipy.special import ndtr

        spread = np.sqrt(variance + 1)
        z = np.array([mean - self.tie, -mean - self.tie]) / spread
        wins, slopes = ndtr(z), np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi) / spread * [[1], [-1]]
        probabilities = (1 - self.lapse) * np.vstack([wins, 1 - wins.sum(axis=0)]) + self.lapse / 3
        derivatives = (1 - self.lapse) * np.vstack([slopes, -slopes.sum(axis=0)])
        return probabilities, derivatives / probabilities


@dataclass(frozen=True, eq=False)
class Gaussian:
    """A multivariate normal distribution over the coefficients."""

    mean: Floats
    covariance: Floats

    def sample(self, rng: np.random.Generator, count: int) -> Floats:
        """Return `count` samples, with shape (count, features)."""
        root = np.linalg.cholesky(self.covariance + _TINY * np.eye(len(self.mean)))
        return self.mean + rng.standard_normal((count, len(self.mean))) @ root.T

    def given(
        self, comparisons: Sequence[Comparison], tie: float, positive: int = 0
    ) -> tuple["Gaussian", float]:
        """Return the posterior, by expectation propagation, and the answers' log evidence.

        The first `positive` coefficients are known not to be negative.
        """
        from ustune.listening.preference.propagation import NOT_NEGATIVE, propagate

        mean, covariance = self.mean.copy(), self.covariance.copy()
        rows = np.vstack([np.eye(positive, len(mean)), *(each.difference for each in comparisons)])
        observed = np.array([NOT_NEGATIVE] * positive + [e.preference for e in comparisons], int)
        lapses = np.array([0.0] * positive + [each.lapse for each in comparisons])
        evidence = propagate(mean, covariance, rows, observed, tie, lapses)
        return Gaussian(mean, covariance), evidence

    def knowledge_gradient(self, pairs: Floats, options: Floats, model: AnswerModel) -> Floats:
        """Return the value of asking about each pair: the best option's expected utility after it.

            value(x) = sum over answers a of P(a | x) max over options o of (o . E[b | x, a]),
            E[b | x, a] = mean + (covariance x) d(log P(a | x))/d(mean . x).

        This is the knowledge gradient (Frazier, Powell and Dayanik, 2009) plus a constant, the best
        option's expected utility at present.

        Args:
            pairs: The feature differences x of the possible questions, shape (pairs, features).
            options: The features of what may be chosen in the end, shape (options, features).
            model: How the listener answers.
        """
        directions = pairs @ self.covariance
        variance = np.einsum("ij,ij->i", directions, pairs)
        probabilities, moves = model.predictive(pairs @ self.mean, variance)
        updated = (options @ directions.T)[:, None] * moves + (options @ self.mean)[:, None, None]
        # Where no single answer could change the best option, prefer the pair that tells most.
        tie_break = _TINY * np.sqrt(variance + 1) * moves.std(axis=0)
        values: Floats = (probabilities * updated.max(axis=0)).sum(axis=0) + tie_break
        return values


@dataclass(frozen=True, eq=False)
class IndependentPrior:
    """A hypothesis: independent normal coefficients, of which the first few are not negative."""

    deviations: Floats
    """Each coefficient's standard deviation around 0."""
    positive: int = 0
    """How many of the first coefficients are half-normal."""
    odds: float = 1
    """The prior odds of this hypothesis against the others."""

    def given(self, comparisons: Sequence[Comparison], tie: float) -> tuple[Gaussian, float]:
        """Return the posterior, and the answers' log evidence."""
        prior = Gaussian(np.zeros(len(self.deviations)), np.diag(self.deviations**2.0))
        return prior.given(comparisons, tie, self.positive)


@dataclass(frozen=True, eq=False)
class SampledPrior:
    """A hypothesis: the coefficients are distributed like some samples."""

    samples: Floats
    """Shape (samples, features)."""
    odds: float = 1
    """The prior odds of this hypothesis against the others."""

    def given(self, comparisons: Sequence[Comparison], tie: float) -> tuple[Gaussian, float]:
        """Return the posterior, and the answers' log evidence.

        The first answers weight the samples by their likelihood (importance sampling), while the
        effective sample size, sum(w)^2 / sum(w^2), stays large enough. The rest update a Gaussian
        fitted to the weighted samples, or it would end up sure of whichever is least wrong.
        """
        weights, evidence, used = np.ones(len(self.samples)), 0.0, 0
        for each in comparisons:
            updated = weights * self._likelihoods(each, tie)
            if updated.sum() ** 2 < _MIN_EFFECTIVE_SAMPLES * (updated @ updated):
                break
            weights = updated / updated.mean()
            evidence += np.log(updated.mean())
            used += 1
        posterior, further = _moments(self.samples, weights).given(comparisons[used:], tie)
        return posterior, evidence + further

    def _likelihoods(self, comparison: Comparison, tie: float) -> Floats:
        """Return the probability of one answer under each sample."""
        from scipy.special import ndtr

        differences = self.samples @ comparison.difference
        if comparison.preference:
            attentive = ndtr(np.sign(comparison.preference) * differences - tie)
        else:
            attentive = ndtr(differences + tie) - ndtr(differences - tie)
        probabilities: Floats = (1 - comparison.lapse) * attentive + comparison.lapse / 3
        return probabilities


Hypothesis = IndependentPrior | SampledPrior


def infer(
    hypotheses: Sequence[Hypothesis], comparisons: Sequence[Comparison], tie: float | None = None
) -> Gaussian:
    """Return the posterior of the coefficients, by Bayesian model averaging.

    Each hypothesis counts by its prior odds times its evidence, P(answers | hypothesis). The result
    has the mean and covariance of that mixture. `tie` is by default fitted to the answers.
    """
    if tie is None:
        tie = AnswerModel.fitting([each.preference for each in comparisons]).tie
    posteriors, evidence = zip(*(each.given(comparisons, tie) for each in hypotheses), strict=True)
    odds = np.exp(np.array(evidence) - max(evidence)) * [each.odds for each in hypotheses]
    between = _moments(np.array([each.mean for each in posteriors]), odds)
    within = np.average([each.covariance for each in posteriors], axis=0, weights=odds)
    return Gaussian(between.mean, between.covariance + within)


def _moments(points: Floats, weights: Floats) -> Gaussian:
    """Return the Gaussian with the weighted mean and covariance of (points, features)."""
    shares = weights / weights.sum()
    centred = points - shares @ points
    return Gaussian(shares @ points, centred.T * shares @ centred)
