"""A Gaussian belief about a linear utility, learnt from comparisons.

A listener prefers the first of two stimuli when `difference @ coefficients` plus noise of
deviation 1 exceeds a tie threshold, and sometimes answers at random.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ustune.base.arrays import Floats, Ints

_USUAL_SPREAD = 1.5
_TINY = 1e-9
_FEWEST_PLAUSIBLE = 30
"""An effective sample size."""


@dataclass(frozen=True)
class AnswerModel:
    tie: float = 0.3
    lapse: float = 0.02

    @staticmethod
    def fitting(preferences: Sequence[int], lapse: float = lapse) -> "AnswerModel":
        """With a tie threshold that gives about as many draws as these answers have."""
        draws = (preferences.count(0) + 0.5) / (len(preferences) + 4)
        return AnswerModel(_USUAL_SPREAD * NormalDist().inv_cdf((1 + draws) / 2), lapse)

    def chances(self, advantages: Floats, preference: int) -> Floats:
        """Of one preference, under each of these advantages."""
        from scipy.special import ndtr

        if preference:
            attentive = ndtr(np.sign(preference) * advantages - self.tie)
        else:
            attentive = ndtr(advantages + self.tie) - ndtr(advantages - self.tie)
        chances: Floats = (1 - self.lapse) * attentive + self.lapse / 3
        return chances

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

    def given(
        self,
        differences: Sequence[Floats],
        preferences: Ints,
        answers: AnswerModel,
        positive: int = 0,
    ) -> tuple["Belief", float]:
        """The posterior, by expectation propagation, and the log evidence of the answers.

        The first `positive` coefficients are known not to be negative.
        """
        from ustune.preference.propagation import NOT_NEGATIVE, propagate

        mean, covariance = self.mean.copy(), self.covariance.copy()
        rows = np.vstack([np.eye(positive, len(mean)), *differences])
        observed = np.append(np.full(positive, NOT_NEGATIVE), preferences)
        evidence = propagate(mean, covariance, rows, observed, answers.tie, answers.lapse)
        return Belief(mean, covariance), evidence


@dataclass(frozen=True, eq=False)
class Spread:
    """A hypothesis: independent normal coefficients, of which the first few are not negative."""

    deviations: Floats
    positive: int = 0
    odds: float = 1

    def given(
        self, differences: Sequence[Floats], preferences: Ints, answers: AnswerModel
    ) -> tuple[Belief, float]:
        """The posterior and the log evidence."""
        prior = Belief(np.zeros(len(self.deviations)), np.diag(self.deviations**2))
        return prior.given(differences, preferences, answers, self.positive)


@dataclass(frozen=True, eq=False)
class Like:
    """A hypothesis: the coefficients are distributed like these rows."""

    tastes: Floats
    odds: float = 1

    def given(
        self, differences: Sequence[Floats], preferences: Ints, answers: AnswerModel
    ) -> tuple[Belief, float]:
        """The posterior and the log evidence.

        Answers weigh the rows while enough of them stay plausible. The rest refine the normal
        belief that those rows span, or it would end up sure of whichever row is least wrong.
        """
        odds, evidence, used = np.ones(len(self.tastes)), 0.0, 0
        for difference, preference in zip(differences, preferences, strict=True):
            updated = odds * answers.chances(self.tastes @ difference, preference)
            if updated.sum() ** 2 < _FEWEST_PLAUSIBLE * (updated @ updated):
                break
            odds = updated / updated.mean()
            evidence += np.log(updated.mean())
            used += 1
        spanned = _mixture(odds, self.tastes)
        belief, further = spanned.given(differences[used:], preferences[used:], answers)
        return belief, evidence + further


Hypothesis = Spread | Like


def infer(
    hypotheses: Sequence[Hypothesis],
    comparisons: Sequence[tuple[Floats, int]],
    answers: AnswerModel,
) -> Belief:
    """The belief after (feature difference, preference) pairs.

    The hypotheses are averaged by their odds and by how well they predicted the answers.
    """
    differences = [difference for difference, _ in comparisons]
    preferences = np.array([preference for _, preference in comparisons], int)
    beliefs, evidence = zip(
        *(each.given(differences, preferences, answers) for each in hypotheses), strict=True
    )
    odds = np.exp(np.array(evidence) - max(evidence)) * [each.odds for each in hypotheses]
    between = _mixture(odds, np.array([each.mean for each in beliefs]))
    within = np.average([each.covariance for each in beliefs], axis=0, weights=odds)
    return Belief(between.mean, between.covariance + within)


def _mixture(odds: Floats, points: Floats) -> Belief:
    shares = odds / odds.sum()
    apart = points - shares @ points
    return Belief(shares @ points, apart.T * shares @ apart)
