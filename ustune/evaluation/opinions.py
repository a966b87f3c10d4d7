"""What a listening test shows.

One listener's answers are not independent, so every interval and test is over listeners: each
first gives one mean.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.listening.dialogue import Kind
from ustune.listening.journal import Entry
from ustune.listening.surveys import CHECK
from ustune.statistics.intervals import Interval, mean_interval
from ustune.statistics.significance import PValue, corrected_tests

_FAILED_SHARE = 0.5
_ONE_SIDED_SHARE, _ONE_SIDED_ANSWERS = 0.95, 20
_RECORDING_AT_LEAST, _RECORDING_MARKED_AT_MOST = 4, 0.2


@dataclass(frozen=True)
class Screening:
    listener: str
    answers: int
    checks: int
    failed_checks: int
    left_out_for: str
    """Empty for a listener who counts."""


def screen(answers: Mapping[str, Sequence[Entry]]) -> list[Screening]:
    screenings = []
    for listener, entries in answers.items():
        checks = [entry for entry in entries if _is_check(entry)]
        failed = sum(not _passes(entry) for entry in checks)
        sides = [score(each) > 0 for each in entries if len(each.shown) == 2 and each.answer]
        favoured = max(sum(sides), len(sides) - sum(sides))
        reason = ""
        if failed > _FAILED_SHARE * len(checks):
            reason = "failing most checks"
        elif len(sides) >= _ONE_SIDED_ANSWERS and favoured >= _ONE_SIDED_SHARE * len(sides):
            reason = "nearly always choosing the same side"
        screenings.append(Screening(listener, len(entries), len(checks), failed, reason))
    return screenings


def score(entry: Entry) -> float:
    """The rating; for marking, the share of the phones that were marked."""
    if isinstance(entry.answer, tuple):
        return len(set(entry.answer)) / int(entry.shown[0]["phones"])
    return entry.answer


def preferences(entries: Iterable[Entry], systems: Sequence[str]) -> list[Row]:
    """For each pair of systems: the shares of the answers, and the mean in favour of A."""
    ratings: dict[tuple[str, ...], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for entry in entries:
        first, second = (stimulus["system"] for stimulus in entry.shown)
        ratings[first, second][entry.listener].append(score(entry))
        ratings[second, first][entry.listener].append(-score(entry))
    rows, differences = [], []
    for pair in combinations(systems, 2):
        if given := [np.array(each) for each in ratings[pair].values()]:
            shares = {
                name: _share(np.array([np.mean(np.sign(each) == sign) for each in given]))
                for name, sign in (("Prefer A", 1), ("No preference", 0), ("Prefer B", -1))
            }
            rows.append({"A": pair[0], "B": pair[1], **shares})
            differences.append(np.array([each.mean() for each in given]))
    return _with_tests(rows, differences)


def listener_means(entries: Iterable[Entry], systems: Sequence[str]) -> dict[str, dict[str, float]]:
    """For tests of one stimulus at a time: each system's mean score from each listener."""
    scores: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for entry in entries:
        scores[entry.shown[0]["system"]][entry.listener].append(score(entry))
    return {
        system: {listener: float(np.mean(each)) for listener, each in scores[system].items()}
        for system in systems
        if system in scores
    }


def differences(means: Mapping[str, Mapping[str, float]]) -> list[Row]:
    rows, paired = [], []
    for first, second in combinations(means, 2):
        if both := [listener for listener in means[first] if listener in means[second]]:
            rows.append({"A": first, "B": second})
            paired.append(np.array([means[first][each] - means[second][each] for each in both]))
    return _with_tests(rows, paired)


def _with_tests(rows: Sequence[Row], samples: Sequence[Floats]) -> list[Row]:
    return [
        {
            **row,
            "Listeners": len(sample),
            "A - B": mean_interval(sample),
            "p, t-test": PValue(t) if len(sample) > 1 else None,
            "p, Wilcoxon": PValue(wilcoxon) if len(sample) > 1 else None,
        }
        for row, sample, (t, wilcoxon) in zip(rows, samples, corrected_tests(samples), strict=True)
    ]


def _share(by_listener: Floats) -> Interval:
    return Interval(*np.clip(mean_interval(by_listener), 0, 1).tolist())


def _is_check(entry: Entry) -> bool:
    return bool(entry.shown[0]["system"] == CHECK)


def _passes(check: Entry) -> bool:
    if check.kind is Kind.DEGRADATION:
        return score(check) >= _RECORDING_AT_LEAST
    if check.kind is Kind.MARKING:
        return score(check) <= _RECORDING_MARKED_AT_MOST
    return not check.answer
