"""What a listening test shows.

Other listeners would answer otherwise, and systems differ by sentence. So every interval and test
treats both as random.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.components import VarianceComponent, crossed_mean, detectable
from ustune.base.statistics.intervals import Interval
from ustune.base.statistics.significance import PValue, holm, paired_tests
from ustune.listening.journal import Entry
from ustune.listening.protocol import QuestionKind

_SPREADS = {
    QuestionKind.PAIR: 0.7,
    QuestionKind.CMOS: 1.0,
    QuestionKind.DEGRADATION: 1.1,
    QuestionKind.MARKING: 0.1,
}
"""The assumed noise of one listener's comparison on one sentence, on the test's own scale."""
_BY_LISTENER, _BY_SENTENCE = 0.3, 0.5
"""The assumed spreads of listeners and sentences, as shares of that noise."""


def score(entry: Entry) -> float:
    """The rating; for marking, the share of the phones that were marked."""
    if isinstance(entry.answer, tuple):
        return len(set(entry.answer)) / int(entry.shown[0]["phones"])
    return entry.answer


def detectable_difference(kind: QuestionKind, listeners: int, sentences: int) -> float:
    noise = 1 / (2 * listeners * sentences)
    by_listener = VarianceComponent(_BY_LISTENER**2 / listeners + noise, listeners - 1)
    by_sentence = VarianceComponent(_BY_SENTENCE**2 / sentences + noise, sentences - 1)
    return _SPREADS[kind] * detectable(by_listener, by_sentence)


def preferences(entries: Sequence[Entry], systems: Sequence[str]) -> list[Row]:
    """For each pair of systems: the shares of the answers, and the mean in favour of A."""
    rows, tables = [], []
    for pair in combinations(systems, 2):
        sides = {pair: 1, pair[::-1]: -1}
        given = [
            (entry, side * score(entry))
            for entry in entries
            if (side := sides.get((entry.shown[0]["system"], entry.shown[1]["system"])))
        ]
        if given:
            shares = {
                name: _share(_table([(entry, np.sign(x) == sign) for entry, x in given], entries))
                for name, sign in (("Prefer A", 1), ("No preference", 0), ("Prefer B", -1))
            }
            rows.append({"A": pair[0], "B": pair[1], **shares})
            tables.append(_table(given, entries))
    return _with_tests(rows, tables)


def score_tables(entries: Sequence[Entry], systems: Sequence[str]) -> dict[str, Floats]:
    """For tests of one stimulus at a time: each system's (listeners, sentences) scores."""
    given = {s: [(e, score(e)) for e in entries if e.shown[0]["system"] == s] for s in systems}
    return {system: _table(own, entries) for system, own in given.items() if own}


def differences(tables: Mapping[str, Floats]) -> list[Row]:
    paired = {(a, b): tables[a] - tables[b] for a, b in combinations(tables, 2)}
    paired = {pair: table for pair, table in paired.items() if not np.isnan(table).all()}
    return _with_tests([{"A": a, "B": b} for a, b in paired], list(paired.values()))


def _table(given: Iterable[tuple[Entry, float]], entries: Sequence[Entry]) -> Floats:
    """A row for each listener of `entries`, and a column for each sentence."""
    listeners, sentences = (
        {name: n for n, name in enumerate(sorted({getattr(each, key) for each in entries}))}
        for key in ("listener", "sentence")
    )
    sums, counts = np.zeros((2, len(listeners), len(sentences)))
    for entry, value in given:
        cell = listeners[entry.listener], sentences[entry.sentence]
        sums[cell] += value
        counts[cell] += 1
    means: Floats = sums / np.where(counts, counts, np.nan)
    return means


def _with_tests(rows: Sequence[Row], tables: Sequence[Floats]) -> list[Row]:
    estimates = list(map(crossed_mean, tables))
    t_tests, rank_tests = (
        holm([each.p_value for each in estimates]),
        holm(list(map(_by_ranks, tables))),
    )
    return [
        {
            **row,
            "Listeners": len(_means(table)),
            "A - B": estimate.interval,
            "p, t-test": PValue(t) if estimate.sources else None,
            "p, Wilcoxon": PValue(ranked) if estimate.sources else None,
        }
        for row, table, estimate, t, ranked in zip(
            rows, tables, estimates, t_tests, rank_tests, strict=True
        )
    ]


def _by_ranks(table: Floats) -> float:
    """A difference must show both over the listeners and over the sentences."""
    margins = [means for each in (table, table.T) if len(means := _means(each)) > 1]
    return max((paired_tests(means).wilcoxon for means in margins), default=1.0)


def _means(table: Floats) -> Floats:
    means: Floats = np.nanmean(table[~np.isnan(table).all(axis=1)], axis=1)
    return means


def _share(table: Floats) -> Interval:
    return Interval(*np.clip(crossed_mean(table).interval, 0, 1).tolist())
