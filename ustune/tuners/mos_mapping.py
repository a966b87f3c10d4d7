"""`tuner=mos_mapping`: weights from a regression of opinion scores on the sub-costs.

This is the MOS post-mapping baseline of Alías, Formiga and Llorà (2011), sections 3.2.2 and 6.2.3.
Listeners rate pairs of stimuli on a comparison (CMOS) scale from -2 to 2. Each stimulus's mean
rating is scaled to a mean opinion score (MOS) from 1 to 5. The weights w >= 0 are then fitted by
least squares, so that

    -MOS = intercept + sum over i of w_i * (the stimulus's mean of sub-cost i)

The ratings are asked of the run's listeners, or read from an earlier listening test. In the first
case each rating is scaled by its listener's reliability, the probability that they were not
guessing.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, cycle, islice
from typing import Any

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import UserPath
from ustune.evaluation.objectives import Objective
from ustune.listening.panel import SurveyAnswers
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.users.recorded import read_answers
from ustune.statistics.regression import regress
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByEar, NoPatternError
from ustune.tuners.shared.plausible_utilities import Choice, listener_reliability

Rating = tuple[Sequence[Mapping[str, Any]], float]
"""Two stimuli, each with its `key` and mean `subcosts`, and how much better the first was."""


@dataclass(frozen=True, eq=False)
class MosFit:
    """Each stimulus's cost under the fitted weights and its opinion score, for the run to plot."""

    costs: Floats
    scores: Floats
    sentences: frozenset[str]
    """The sentences of an earlier test. They have tuned the weights, so cannot evaluate them."""


class MosMapping(ByEar):
    """Turn CMOS ratings into opinion scores, and regress those on the mean sub-costs."""

    needs_subcosts = True

    sentences: int = Field(15, ge=1, le=100)
    """How many phrases are heard."""
    systems: int = Field(3, ge=2, le=10)
    """Random weight vectors per phrase, all compared with each other."""
    ratings: UserPath | None = None
    """The folder or journal of an earlier CMOS test, to use in place of asking."""

    def check(self, space: Space, objective: Objective) -> None:
        if self.ratings:
            _read_ratings(self.ratings, space)

    def begin(self, problem: Problem) -> Callable[[], Floats]:
        if self.ratings:
            ratings, sentences = _read_ratings(self.ratings, problem.space)
            return lambda: _fit_weights(ratings, problem, sentences)
        questions = []
        for phrase in self.phrases(problem):
            stimuli = phrase.stimuli(list(problem.space.sample(problem.rng, self.systems)))
            for pair in combinations(stimuli, 2):
                questions.append(Question(QuestionKind.CMOS, phrase, pair))
        answers = problem.panel.schedule_survey(list(islice(cycle(questions), self.comparisons)))
        return lambda: self._finish(answers(), problem)

    def _finish(self, answers: SurveyAnswers, problem: Problem) -> Floats:
        given = [(name, question, x) for name, question, x in answers if isinstance(x, int)]
        choices: dict[str, list[Choice]] = {name: [] for name, _, _ in given}
        for name, question, answer in given:
            if answer:
                pair = [np.array(list(s.record["weights"].values())) for s in question.stimuli]
                winner, loser = pair if answer > 0 else reversed(pair)
                choices[name].append(Choice(question.phrase, winner, loser))
        listeners = {n: listener_reliability(made, problem.space) for n, made in choices.items()}
        shares = self.shares(listeners)
        ratings = [([s.record for s in q.stimuli], shares[name] * x) for name, q, x in given]
        weights = _fit_weights(ratings, problem)
        self.report_trust(listeners, weights, problem)
        return weights


def opinion_scores(ratings: Iterable[Rating], names: Sequence[str]) -> tuple[Floats, Floats]:
    """Turn ratings of pairs into one score for each stimulus.

    Returns:
        The sub-costs called `names`, shape (stimuli, sub-costs), and each stimulus's mean rating,
        scaled so that the worst is 1 and the best 5. If none is better, all are 3.
    """
    subcosts, given = {}, defaultdict(list)
    for stimuli, rating in ratings:
        for stimulus, sign in zip(stimuli, (1, -1), strict=True):
            subcosts[stimulus["key"]] = [stimulus["subcosts"][name] for name in names]
            given[stimulus["key"]].append(sign * rating)
    means = np.array([np.mean(each) for each in given.values()])
    is_flat = not len(means) or not np.ptp(means)
    scores = np.full(len(means), 3.0) if is_flat else 1 + 4 * (means - means.min()) / np.ptp(means)
    return np.array(list(subcosts.values())), scores


def _fit_weights(
    ratings: Sequence[Rating], problem: Problem, sentences: Iterable[str] = ()
) -> Floats:
    subcosts, scores = opinion_scores(ratings, problem.space.names)
    fit = regress(subcosts, -scores) if np.any(scores != 3) else None
    if fit is None or not fit.coefficients.any():
        raise NoPatternError("No sub-cost goes with worse ratings, so there are no weights.")
    weights = problem.space.weights(fit.coefficients)
    problem.monitor.log({"mos/correlation": -np.sqrt(fit.r_squared), "mos/ratings": len(ratings)})
    problem.monitor.report(MosFit(subcosts @ weights, scores, frozenset(sentences)))
    problem.log_weights(weights, 0)
    return weights


def _read_ratings(path: UserPath, space: Space) -> tuple[Sequence[Rating], set[str]]:
    """Return the CMOS ratings of an earlier test, and the names of its sentences."""
    entries = read_answers(path).entries
    entries = [each for each in entries if each.kind is QuestionKind.CMOS and len(each.shown) == 2]
    if not entries or set(entries[0].shown[0].get("subcosts", ())) != set(space.names):
        raise UstuneError(
            f"tuner.ratings: {path} is not the journal of a CMOS test with the sub-costs "
            f"{', '.join(space.names)}."
        )
    ratings = [(each.shown, each.answer) for each in entries if isinstance(each.answer, int)]
    return ratings, {each.sentence for each in entries}
