"""The analysis of a listening test: who paid attention, and which systems differ by how much.

The report of a test calls these functions with the journal's entries, each of which is one answer.
The means, intervals and t-tests are those of `ratings.analysis`. This module adds Wilcoxon's test,
and what only ustune's own tests allow: screening by questions with a known answer.

`screen` finds the listeners who fail the checks, nearly always choose the same side,
seem to guess, or hurry. A *check* is a question with a known answer. It holds either nothing wrong
(two identical stimuli, or the recording), or a *low anchor*: a stimulus that was plainly degraded
on purpose. In the journal, a low anchor has the key `ruined`, which for marking gives the range of
degraded phones.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ustune.base.arrays import Row
from ustune.listening.journal import Entry, pace_of
from ustune.listening.preference.reliability import reliability
from ustune.listening.protocol import QuestionKind
from ustune.ratings.analysis import (
    Difference,
    pair_preferences,
    score_differences,
    system_scores,
)
from ustune.ratings.screening import HASTY, ONE_SIDED, hasty_listeners, is_one_sided
from ustune.ratings.table import CHECK, Ratings, positions_of
from ustune.statistics.intervals import VarianceComponent, detectable_mean
from ustune.statistics.significance import PValue, holm, wilcoxon

SHARES = ("Prefer A", "No preference", "Prefer B")

_NOISE = {
    QuestionKind.PAIR: 0.7,
    QuestionKind.CMOS: 1.0,
    QuestionKind.CCR: 1.4,
    QuestionKind.DEGRADATION: 1.1,
    QuestionKind.MARKING: 0.1,
}
"""The assumed standard deviation of one comparison, on the test's own scale."""
_BY_LISTENER, _BY_SENTENCE = 0.3, 0.5
"""The assumed standard deviations between listeners and between sentences, relative to that."""
_FAILED_SHARE, _FAILED_SHARE_OF_IDENTICAL = 0.25, 0.5
"""The share of the checks that one may fail, with low anchors and without. Even careful people
often prefer one of two identical sounds."""
_RECORDING_AT_LEAST, _ANCHOR_AT_MOST, _RECORDING_MARKED_AT_MOST = 4, 2, 0.2
"""What passes a check: two ratings from 1 to 5, and a share of the phones."""
_ANCHOR_DISADVANTAGE = 3.0
"""How much worse a low anchor sounds, in standard deviations of a listener's noise."""
_GUESSING_BELOW = 0.1

_Votes = dict[tuple[str, ...], dict[str, float]]
"""For the keys of two stimuli, in either order: each listener's 1, 0 or -1 for the first."""


def score(entry: Entry) -> float:
    """Return an answer as a number: the rating, or the share of the phones that were marked."""
    if isinstance(entry.answer, tuple):
        return len(set(entry.answer)) / int(entry.shown[0]["phones"])
    return entry.answer


def detectable_difference(kind: QuestionKind, listeners: int, sentences: int) -> float:
    """Return the least difference that a test of this size finds with 80% power at the 5% level."""
    noise = 1 / (2 * listeners * sentences)
    by_listener = VarianceComponent(_BY_LISTENER**2 / listeners + noise, listeners - 1)
    by_sentence = VarianceComponent(_BY_SENTENCE**2 / sentences + noise, sentences - 1)
    return _NOISE[kind] * detectable_mean(by_listener, by_sentence)


def as_ratings(entries: Sequence[Entry], systems: Sequence[str]) -> Ratings:
    """Return the answers about these systems, which leaves out the checks."""
    entries = [each for each in entries if all(x["system"] in systems for x in each.shown)]
    sides = list(zip(*([x["system"] for x in each.shown] for each in entries), strict=True))
    listeners, sentences = [each.listener for each in entries], [each.sentence for each in entries]
    return Ratings.from_names(listeners, sentences, sides or [()], [*map(score, entries)], systems)


def preferences(ratings: Ratings) -> list[Row]:
    """Return a row for each pair of systems that was compared in an A/B or CMOS test.

    A row holds the shares of the answers for A, for neither and for B, and the mean answer in
    favour of A with its interval and p-values.
    """
    return _rows(pair_preferences(ratings), [[each] for each in ratings.by_pair().values()])


def differences(ratings: Ratings) -> list[Row]:
    """Return a row for each pair of systems, in a test of one stimulus at a time."""
    found, by_system = score_differences(system_scores(ratings)), ratings.by_system()
    return _rows(found, [[by_system[each.a], by_system[each.b]] for each in found])


def _rows(found: Sequence[Difference], answers: Sequence[Sequence[Ratings]]) -> list[Row]:
    """Return a row for each difference, given its comparisons or its two systems' ratings."""
    rank_tests = holm([_wilcoxon_p(*each) for each in answers])
    return [
        {
            "A": each.a,
            "B": each.b,
            **dict(zip(SHARES, each.shares, strict=False)),
            "Listeners": len(set().union(*(table.listener.tolist() for table in tables))),
            "A - B": each.interval,
            "p, t-test": each.corrected_p_value,
            "p, Wilcoxon": None if each.p_value is None else PValue(rank_test),
        }
        for each, tables, rank_test in zip(found, answers, rank_tests, strict=True)
    ]


def _wilcoxon_p(a: Ratings, b: Ratings | None = None) -> float:
    """Return the greater p-value of two: a difference must hold over listeners and sentences."""
    p_values = []
    for factor in ("listener", "sentence"):
        means = _means_by(a, factor)
        others = dict.fromkeys(means, 0.0) if b is None else _means_by(b, factor)
        paired = np.array([mean - others[n] for n, mean in means.items() if n in others])
        if len(paired) > 1:
            # Rounding keeps equal differences tied, whatever the order of their sums.
            p_values.append(wilcoxon(paired.round(12)))
    return max(p_values, default=1.0)


def _means_by(ratings: Ratings, factor: str) -> dict[int, float]:
    return {n: ratings.score[at].mean() for n, at in positions_of(getattr(ratings, factor)).items()}


@dataclass(frozen=True)
class Screening:
    """How one listener did. It is a row of `listeners.csv`."""

    listener: str
    answers: int
    checks: int
    failed_checks: int
    reliability: float | None
    """The posterior probability that they were not guessing. None if they made no choices."""
    seconds_an_answer: float | None
    left_out_for: str
    """The reason. It is empty for a listener who counts."""


def screen(answers: Mapping[str, Sequence[Entry]]) -> list[Screening]:
    """Return the screening of each listener, given everyone's answers by name."""
    paces = {listener: pace_of(entries) for listener, entries in answers.items()}
    screenings, votes, hasty = [], _votes(answers), hasty_listeners(paces)
    for listener, entries in answers.items():
        checks = [entry for entry in entries if _is_check(entry)]
        failed = sum(not _passes(check) for check in checks)
        allowed = _FAILED_SHARE if any(map(_has_anchor, checks)) else _FAILED_SHARE_OF_IDENTICAL
        choices = np.array([score(each) for each in entries if len(each.shown) == 2])
        pace, reason = paces[listener], ""
        probability = _reliability(listener, entries, votes) if choices.any() else None
        if failed > allowed * len(checks) and failed >= min(len(checks), 2):
            reason = "failing the checks"
        elif is_one_sided(choices):
            reason = ONE_SIDED
        elif probability is not None and probability < _GUESSING_BELOW:
            reason = "choices that look like guesses"
        elif listener in hasty:
            reason = HASTY
        screenings.append(
            Screening(listener, len(entries), len(checks), failed, probability, pace, reason)
        )
    return screenings


def _votes(answers: Mapping[str, Sequence[Entry]]) -> _Votes:
    votes: _Votes = defaultdict(dict)
    for entry in chain(*answers.values()):
        for side in (1, -1):
            votes[entry.keys[::side]][entry.listener] = side * float(np.sign(score(entry)))
    return votes


def _reliability(listener: str, entries: Sequence[Entry], votes: _Votes) -> float:
    """Return the posterior probability that the listener's choices are not coin flips.

    A listener who does not guess follows one of two hypotheses: they agree with the other
    listeners, or they have preferences of their own, which show only in the checks.
    """
    advantages = []
    for entry in entries:
        if chosen := np.sign(score(entry)):
            others = [vote for name, vote in votes[entry.keys].items() if name != listener]
            known = _ANCHOR_DISADVANTAGE * _better_side(entry)
            shared = known if _is_check(entry) else sum(others) / (len(others) + 2)
            advantages.append((chosen * shared, chosen * known))
    return reliability(np.array(advantages).T).probability


def _is_check(entry: Entry) -> bool:
    return bool(entry.shown[0]["system"] == CHECK)


def _has_anchor(check: Entry) -> bool:
    return any("ruined" in each for each in check.shown)


def _better_side(pair: Entry) -> int:
    """Return 1 if the second stimulus is a low anchor, -1 if the first is, and else 0."""
    return ("ruined" in pair.shown[1]) - ("ruined" in pair.shown[0])


def _passes(check: Entry) -> bool:
    if isinstance(check.answer, tuple):
        if not _has_anchor(check):
            return score(check) <= _RECORDING_MARKED_AT_MOST
        first, stop = check.shown[0]["ruined"]
        reach = max((stop - first) // 2, 2)  # a whole word may have been marked
        hits = sum(first - reach <= phone < stop + reach for phone in check.answer)
        return hits > len(check.answer) / 2
    if check.kind is not QuestionKind.DEGRADATION:
        return bool(np.sign(check.answer) == _better_side(check))
    if _has_anchor(check):
        return check.answer <= _ANCHOR_AT_MOST
    return check.answer >= _RECORDING_AT_LEAST
