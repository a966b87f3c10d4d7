"""Which listeners of a test were paying attention."""

from collections import defaultdict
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
"""Even careful people often prefer one of two identical sounds."""
_ONE_SIDED_SHARE, _ONE_SIDED_ANSWERS = 0.95, 12
_RECORDING_AT_LEAST, _RUINED_AT_MOST, _RECORDING_MARKED_AT_MOST = 4, 2, 0.2
_PLAIN_TO_HEAR = 3.0
"""A ruined sentence's disadvantage, in deviations of a listener's noise."""
_GUESSING_BELOW = 0.1
_HASTY_SHARE, _SLOW_ENOUGH_TO_TELL = 1 / 3, 2.0


@dataclass(frozen=True)
class Screening:
    listener: str
    answers: int
    checks: int
    failed_checks: int
    reliability: float | None
    """The chance that their choices were no guesses."""
    seconds_an_answer: float | None
    left_out_for: str
    """Empty for a listener who counts."""


def screen(answers: Mapping[str, Sequence[Entry]]) -> list[Screening]:
    paces = {listener: pace_of(entries) for listener, entries in answers.items()}
    usual = median([each for each in paces.values() if each is not None] or [0])
    screenings, votes = [], _votes(answers)
    for listener, entries in answers.items():
        checks = [entry for entry in entries if _is_check(entry)]
        failed = sum(not _passes(entry) for entry in checks)
        allowed = _FAILED_SHARE if any(map(_ruined, checks)) else _FAILED_SHARE_OF_IDENTICAL
        sides = [score(each) > 0 for each in entries if len(each.shown) == 2 and each.answer]
        probability, pace = (
            _reliability(listener, entries, votes) if sides else None,
            paces[listener],
        )
        faults = {
            "failing the checks": failed > allowed * len(checks) and failed >= min(len(checks), 2),
            "nearly always choosing the same side": len(sides) >= _ONE_SIDED_ANSWERS
            and max(sum(sides), len(sides) - sum(sides)) >= _ONE_SIDED_SHARE * len(sides),
            "choices that look like guesses": probability is not None
            and probability < _GUESSING_BELOW,
            "answering far faster than the others": usual >= _SLOW_ENOUGH_TO_TELL
            and pace is not None
            and pace < _HASTY_SHARE * usual,
        }
        reason = next((fault for fault, is_found in faults.items() if is_found), "")
        screenings.append(
            Screening(listener, len(entries), len(checks), failed, probability, pace, reason)
        )
    return screenings


def _votes(answers: Mapping[str, Sequence[Entry]]) -> dict[tuple[str, ...], dict[str, float]]:
    """For two stimuli in either order, who preferred the first."""
    votes: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for entry in chain(*answers.values()):
        for side in (1, -1):
            votes[entry.keys[::side]][entry.listener] = side * float(np.sign(score(entry)))
    return votes


def _reliability(
    listener: str, entries: Sequence[Entry], votes: Mapping[tuple[str, ...], Mapping[str, float]]
) -> float:
    """As in tuning by ear, with two tastes: the rest of the panel's, and one of the listener's own
    that shows only in the checks."""
    advantages = []
    for entry in entries:
        if chosen := np.sign(score(entry)):
            others = [vote for name, vote in votes[entry.keys].items() if name != listener]
            known = _PLAIN_TO_HEAR * _better_side(entry)
            shared = known if _is_check(entry) else sum(others) / (len(others) + 2)
            advantages.append((chosen * shared, chosen * known))
    return reliability(np.array(advantages).T).probability


def _is_check(entry: Entry) -> bool:
    return bool(entry.shown[0]["system"] == CHECK)


def _ruined(check: Entry) -> bool:
    return any("ruined" in each for each in check.shown)


def _better_side(pair: Entry) -> int:
    return ("ruined" in pair.shown[1]) - ("ruined" in pair.shown[0])


def _passes(check: Entry) -> bool:
    if isinstance(check.answer, tuple):
        if not _ruined(check):
            return score(check) <= _RECORDING_MARKED_AT_MOST
        first, stop = check.shown[0]["ruined"]
        reach = max((stop - first) // 2, 2)  # a whole word may have been marked
        return 2 * sum(first - reach <= each < stop + reach for each in check.answer) > len(
            check.answer
        )
    if check.kind is QuestionKind.DEGRADATION:
        return (
            check.answer <= _RUINED_AT_MOST
            if _ruined(check)
            else check.answer >= _RECORDING_AT_LEAST
        )
    return bool(np.sign(check.answer) == _better_side(check))
