"""The analysis of a listening test: who paid attention, and which systems differ by how much.

The report of a test calls these functions with the journal's entries, each of which is one answer.
Other listeners would answer otherwise, and systems differ by sentence. So the answers are laid out
in *tables* of shape (listeners, sentences), with NaN where there is none, and every interval and
test treats both rows and columns as random samples. The p-values are corrected for the number of
pairs of systems by Holm's method.

Before that, `screen` finds the listeners who fail the checks, nearly always choose the same side,
seem to guess, or hurry. A *check* is a question with a known answer. It holds either nothing wrong
(two identical stimuli, or the recording), or a *low anchor*: a stimulus that was plainly degraded
on purpose. In the journal, a low anchor has the key `ruined`, which for marking gives the range of
degraded phones.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, combinations
from statistics import median

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.intervals import (
    Interval,
    VarianceComponent,
    crossed_mean,
    detectable_mean,
)
from ustune.base.statistics.significance import PValue, holm, paired_tests
from ustune.listening.journal import Entry, pace_of
from ustune.listening.preference.reliability import reliability
from ustune.listening.protocol import QuestionKind
from ustune.listening.surveys import CHECK

_NOISE = {
    QuestionKind.PAIR: 0.7,
    QuestionKind.CMOS: 1.0,
    QuestionKind.DEGRADATION: 1.1,
    QuestionKind.MARKING: 0.1,
}
"""The assumed standard deviation of one comparison, on the test's own scale."""
_BY_LISTENER, _BY_SENTENCE = 0.3, 0.5
"""The assumed standard deviations between listeners and between sentences, relative to that."""
_FAILED_SHARE, _FAILED_SHARE_OF_IDENTICAL = 0.25, 0.5
"""The share of the checks that one may fail, with low anchors and without. Even careful people
often prefer one of two identical sounds."""
_ONE_SIDED_SHARE, _ONE_SIDED_ANSWERS = 0.95, 12
"""A listener is one-sided if this share of at least so many choices goes to one side."""
_RECORDING_AT_LEAST, _ANCHOR_AT_MOST, _RECORDING_MARKED_AT_MOST = 4, 2, 0.2
"""What passes a check: two ratings from 1 to 5, and a share of the phones."""
_ANCHOR_DISADVANTAGE = 3.0
"""How much worse a low anchor sounds, in standard deviations of a listener's noise."""
_GUESSING_BELOW = 0.1
_HASTY_SHARE, _SLOW_ENOUGH_TO_TELL = 1 / 3, 2.0
"""Hurrying is taking under this share of the usual time, if that is at least so many seconds."""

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


def preferences(entries: Sequence[Entry], systems: Sequence[str]) -> list[Row]:
    """Return a row for each pair of systems that was compared in an A/B or CMOS test.

    A row holds the shares of the answers for A, for neither and for B, and the mean answer in
    favour of A with its interval and p-values.
    """
    rows, tables = [], []
    for a, b in combinations(systems, 2):
        sign_of_order = {(a, b): 1, (b, a): -1}
        for_a = []
        for entry in entries:
            if sign := sign_of_order.get((entry.shown[0]["system"], entry.shown[1]["system"])):
                for_a.append((entry, sign * score(entry)))
        if for_a:
            shares = {
                name: _share(_table([(entry, np.sign(x) == sign) for entry, x in for_a], entries))
                for name, sign in (("Prefer A", 1), ("No preference", 0), ("Prefer B", -1))
            }
            rows.append({"A": a, "B": b, **shares})
            tables.append(_table(for_a, entries))
    return _with_tests(rows, tables)


def score_tables(entries: Sequence[Entry], systems: Sequence[str]) -> dict[str, Floats]:
    """Return each system's table of scores, in a test of one stimulus at a time."""
    given = {s: [(e, score(e)) for e in entries if e.shown[0]["system"] == s] for s in systems}
    return {system: _table(answered, entries) for system, answered in given.items() if answered}


def differences(tables: Mapping[str, Floats]) -> list[Row]:
    """Return a row for each pair of systems, with the paired difference of their scores."""
    paired = {(a, b): tables[a] - tables[b] for a, b in combinations(tables, 2)}
    paired = {pair: table for pair, table in paired.items() if not np.isnan(table).all()}
    return _with_tests([{"A": a, "B": b} for a, b in paired], list(paired.values()))


def _table(given: Iterable[tuple[Entry, float]], entries: Sequence[Entry]) -> Floats:
    """Return the mean of the values given, for each listener and sentence of `entries`."""
    listeners = {name: n for n, name in enumerate(sorted({each.listener for each in entries}))}
    sentences = {name: n for n, name in enumerate(sorted({each.sentence for each in entries}))}
    sums, counts = np.zeros((2, len(listeners), len(sentences)))
    for entry, value in given:
        cell = listeners[entry.listener], sentences[entry.sentence]
        sums[cell] += value
        counts[cell] += 1
    means: Floats = sums / np.where(counts, counts, np.nan)
    return means


def _with_tests(rows: Sequence[Row], tables: Sequence[Floats]) -> list[Row]:
    """Return the rows, each with the mean of its table of differences and tests against 0."""
    estimates = [crossed_mean(table) for table in tables]
    t_tests = holm([estimate.p_value for estimate in estimates])
    rank_tests = holm([_wilcoxon_p(table) for table in tables])
    return [
        {
            **rows[n],
            "Listeners": len(_row_means(tables[n])),
            "A - B": estimate.interval,
            "p, t-test": PValue(t_tests[n]) if estimate.sources else None,
            "p, Wilcoxon": PValue(rank_tests[n]) if estimate.sources else None,
        }
        for n, estimate in enumerate(estimates)
    ]


def _wilcoxon_p(table: Floats) -> float:
    """Return the greater p-value of two: a difference must hold over listeners and sentences."""
    margins = _row_means(table), _row_means(table.T)
    return max((paired_tests(means).wilcoxon for means in margins if len(means) > 1), default=1.0)


def _row_means(table: Floats) -> Floats:
    means: Floats = np.nanmean(table[~np.isnan(table).all(axis=1)], axis=1)
    return means


def _share(table: Floats) -> Interval:
    return Interval(*np.clip(crossed_mean(table).interval, 0, 1).tolist())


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
    usual = median([pace for pace in paces.values() if pace is not None] or [0])
    screenings, votes = [], _votes(answers)
    for listener, entries in answers.items():
        checks = [entry for entry in entries if _is_check(entry)]
        failed = sum(not _passes(check) for check in checks)
        allowed = _FAILED_SHARE if any(map(_has_anchor, checks)) else _FAILED_SHARE_OF_IDENTICAL
        sides = Counter(score(each) > 0 for each in entries if len(each.shown) == 2 and each.answer)
        choices, pace, reason = sides.total(), paces[listener], ""
        probability = _reliability(listener, entries, votes) if choices else None
        if failed > allowed * len(checks) and failed >= min(len(checks), 2):
            reason = "failing the checks"
        elif choices >= _ONE_SIDED_ANSWERS and max(sides.values()) >= _ONE_SIDED_SHARE * choices:
            reason = "nearly always choosing the same side"
        elif probability is not None and probability < _GUESSING_BELOW:
            reason = "choices that look like guesses"
        elif usual >= _SLOW_ENOUGH_TO_TELL and pace is not None and pace < _HASTY_SHARE * usual:
            reason = "answering far faster than the others"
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
