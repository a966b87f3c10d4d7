"""MOS post-mapping (alias2011, sections 3.2.2 and 6.2.3)."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, cycle, islice
from typing import Any

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import UserPath
from ustune.base.statistics.regression import regress
from ustune.evaluation.objectives import Objective
from ustune.listening.preference.reliability import Reliability
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.users.recorded import read_answers
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByEar, NoPatternError
from ustune.tuners.shared.plausible_utilities import Choice, listener_reliability

Rating = tuple[Sequence[Mapping[str, Any]], float]
"""Two stimuli, each with its `key` and mean `subcosts`, and how much better the first was."""


@dataclass(frozen=True, eq=False)
class MosFit:
    """A finding: each stimulus's cost under the fitted weights, and its opinion score."""

    costs: Floats
    scores: Floats
    sentences: frozenset[str]
    """Those of earlier ratings. They have tuned the weights, so they cannot judge them."""


class MosMapping(ByEar):
    """Turn CMOS ratings into opinion scores, and regress those on the mean sub-costs."""

    needs_subcosts = True

    sentences: int = Field(15, ge=1, le=100)
    """How many phrases are heard."""
    systems: int = Field(3, ge=2, le=10)
    """Random weightings per phrase, all compared with each other."""
    ratings: UserPath | None = None
    """The folder or journal of an earlier CMOS test, to use in place of asking."""

    def check(self, space: Space, objective: Objective) -> None:
        if self.ratings:
            self._earlier(self.ratings, space)

    def tune(self, problem: Problem) -> Floats:
        listeners: dict[str, Reliability] = {}
        sentences: Iterable[str] = ()
        if self.ratings:
            ratings, sentences = self._earlier(self.ratings, problem.space)
        else:
            ratings, listeners = self._ask(problem)
        subcosts, scores = opinion_scores(ratings, problem.space.names)
        fit = regress(subcosts, -scores) if np.any(scores != 3) else None
        if fit is None or not fit.coefficients.any():
            raise NoPatternError("No sub-cost goes with worse ratings, so there are no weights.")
        weights = problem.space.weights(fit.coefficients)
        problem.monitor.log(
            {"mos/correlation": -np.sqrt(fit.r_squared), "mos/ratings": len(ratings)}
        )
        problem.monitor.report(MosFit(subcosts @ weights, scores, frozenset(sentences)))
        problem.log_weights(weights, 0)
        if listeners:
            self.report_trust(listeners, weights, problem)
        return weights

    def _ask(self, problem: Problem) -> tuple[list[Rating], dict[str, Reliability]]:
        questions = []
        for phrase in self.phrases(problem):
            stimuli = phrase.stimuli(list(problem.space.sample(problem.rng, self.systems)))
            questions += [
                Question(QuestionKind.CMOS, phrase, pair) for pair in combinations(stimuli, 2)
            ]
        asked = list(islice(cycle(questions), self.comparisons))

        given = [(n, q, a) for n, q, a in problem.panel.survey(asked) if isinstance(a, int)]
        choices: dict[str, list[Choice]] = {listener: [] for listener, _, _ in given}
        for listener, question, answer in given:
            pair = [np.array(list(each.record["weights"].values())) for each in question.stimuli]
            if answer:
                choices[listener].append(Choice(question.phrase, *pair[:: 1 if answer > 0 else -1]))
        listeners = {n: listener_reliability(own, problem.space) for n, own in choices.items()}
        shares = self.shares(listeners) if listeners else {}
        return [([s.record for s in q.stimuli], shares[n] * a) for n, q, a in given], listeners

    def _earlier(self, path: UserPath, space: Space) -> tuple[list[Rating], Iterable[str]]:
        answers = read_answers(path).entries
        entries = [
            entry for entry in answers if entry.kind is QuestionKind.CMOS and len(entry.shown) == 2
        ]
        if not entries or set(entries[0].shown[0].get("subcosts", ())) != set(space.names):
            raise UstuneError(
                f"tuner.ratings: {path} is not the journal of a CMOS test with the sub-costs "
                f"{', '.join(space.names)}."
            )
        ratings = [
            (entry.shown, entry.answer) for entry in entries if isinstance(entry.answer, int)
        ]
        return list(ratings), {entry.sentence for entry in entries}


def opinion_scores(ratings: Iterable[Rating], names: Sequence[str]) -> tuple[Floats, Floats]:
    """Each stimulus's sub-costs, and its mean CMOS stretched to run from 1 to 5."""
    subcosts, given = {}, defaultdict(list)
    for stimuli, rating in ratings:
        for stimulus, sign in zip(stimuli, (1, -1), strict=True):
            subcosts[stimulus["key"]] = [stimulus["subcosts"][name] for name in names]
            given[stimulus["key"]].append(sign * rating)
    means = np.array([np.mean(each) for each in given.values()])
    is_flat = not len(means) or not np.ptp(means)
    scores = np.full(len(means), 3.0) if is_flat else 1 + 4 * (means - means.min()) / np.ptp(means)
    return np.array(list(subcosts.values())), scores
