"""Post-screening: which listeners of a test were paying attention.

The report of a listening test calls `screen` with each listener's answers, and leaves out those who
fail the checks, nearly always choose the same side, seem to guess, or hurry.

A *check* is a question with a known answer. It holds either nothing wrong (two identical stimuli,
or the recording), or a *low anchor*: a stimulus that was plainly degraded on purpose. In the
journal, a low anchor has the key `ruined`, which for marking gives the range of degraded phones.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from statistics import median

import numpy as np

from ustune.listening.journal import Entry, pace_of
from ustune.listening.opinions import score
from ustune.listening.preference.reliability import reliability
from ustune.listening.protocol import QuestionKind
from ustune.listening.surveys import CHECK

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
