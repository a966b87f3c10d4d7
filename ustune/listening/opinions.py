"""The statistics of a listening test that compares systems: differences, intervals and p-values.

The report of a test calls these functions with the journal's entries, each of which is one answer.
Other listeners would answer otherwise, and systems differ by sentence. So the answers are laid out
in *tables* of shape (listeners, sentences), with NaN where there is none, and every interval and
test treats both rows and columns as random samples. The p-values are corrected for the number of
pairs of systems by Holm's method.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.intervals import (
    Interval,
    VarianceComponent,
    crossed_mean,
    detectable_mean,
)
from ustune.base.statistics.significance import PValue, holm, paired_tests
from ustune.listening.journal import Entry
from ustune.listening.protocol import QuestionKind

_NOISE = {
    QuestionKind.PAIR: 0.7,
    QuestionKind.CMOS: 1.0,
    QuestionKind.DEGRADATION: 1.1,
    QuestionKind.MARKING: 0.1,
}
"""The assumed standard deviation of one comparison, on the test's own scale."""
_BY_LISTENER, _BY_SENTENCE = 0.3, 0.5
"""The assumed standard deviations between listeners and between sentences, relative to that."""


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
    return {system: _table(own, entries) for system, own in given.items() if own}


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
