"""The tables, metrics and plots of a listening test."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from itertools import chain
from typing import NamedTuple, cast

from ustune.base.arrays import Row
from ustune.base.statistics.components import crossed_mean
from ustune.base.statistics.intervals import Interval
from ustune.base.terminal import say, warn
from ustune.listening.journal import Entry
from ustune.listening.opinions import detectable_difference, differences, preferences, score_tables
from ustune.listening.protocol import QuestionKind
from ustune.listening.screening import screen
from ustune.listening.users.base import InterimResult
from ustune.reporting.plots.comparison import interval_plot
from ustune.reporting.plots.listening import shares_plot
from ustune.reporting.run import Run

_SHARES = ("Prefer A", "No preference", "Prefer B")
_PAIRED = (QuestionKind.PAIR, QuestionKind.CMOS)
_SCALES = {
    QuestionKind.PAIR: "-1 to 1",
    QuestionKind.CMOS: "-2 to 2",
    QuestionKind.DEGRADATION: "1 to 5",
    QuestionKind.MARKING: "0 to 1",
}
Answers = Mapping[str, Sequence[Entry]]


def announce_power(run: Run, kind: QuestionKind, listeners: int, sentences: int) -> None:
    if min(listeners, sentences) < 2:
        say("With one listener or one sentence, no difference can be shown to hold in general.")
        return
    difference = detectable_difference(kind, listeners, sentences)
    run.log({"listen/detectable": difference})
    say(
        f"{listeners} listeners and {sentences} sentences can detect a difference of about "
        f"{difference:.2f} on the scale of {_SCALES[kind]}, four times in five, with usual spreads."
    )


def interim_result(kind: QuestionKind, systems: Sequence[str], answers: Answers) -> InterimResult:
    screenings = screen(answers)
    entries = [e for each in screenings if not each.left_out_for for e in answers[each.listener]]
    rows = (
        preferences(entries, systems)
        if kind in _PAIRED
        else differences(score_tables(entries, systems))
    )
    results = {f"{row['A']} over {row['B']}": cast(Interval, row["A - B"]) for row in rows}
    return InterimResult(
        {each.listener: each.reliability for each in screenings}, results, "Differences"
    )


def log_listening_test(
    run: Run, kind: QuestionKind, systems: Sequence[str], answers: Answers, origin: str
) -> None:
    screenings = screen({listener: own for listener, own in answers.items() if own})
    run.table("listeners", [asdict(each) for each in screenings])
    for each in screenings:
        if each.left_out_for:
            warn(f"{each.listener} is left out for {each.left_out_for}.")
    counted = [each.listener for each in screenings if not each.left_out_for]
    run.log(
        {"listeners/counted": len(counted), "listeners/left_out": len(screenings) - len(counted)}
    )
    log = _log_pairs if kind in _PAIRED else _log_scores
    entries = [entry for listener in counted for entry in answers[listener]]
    title = f"{len(counted)} {origin} listener{'s' * (len(counted) != 1)}"
    if not log(_Tables(run, title), kind, entries, systems):
        warn("No answers count, so there are no results. answers.csv has all that were given.")
    if len(counted) < len(screenings):
        everyone = _Tables(run, f"all {len(screenings)}, with those left out", "_all")
        log(everyone, kind, list(chain(*answers.values())), systems)


class _Tables(NamedTuple):
    run: Run
    listeners: str
    suffix: str = ""

    def log(self, name: str, rows: Sequence[Row]) -> None:
        self.run.table(name + self.suffix, rows, f"{name.capitalize()} of {self.listeners}")
        for row in rows:
            subject = " vs ".join(str(row[side]) for side in "AB" if side in row)
            means = {
                column: cell.mean for column, cell in row.items() if isinstance(cell, Interval)
            }
            self.run.log({f"listen{self.suffix}/{subject}/{k}": x for k, x in means.items()})


def _log_pairs(
    tables: _Tables, kind: QuestionKind, entries: Sequence[Entry], systems: Sequence[str]
) -> bool:
    if rows := preferences(entries, systems):
        tables.log("preferences", rows)
        shares = {f"{row['A']}\nvs {row['B']}": [row[name] for name in _SHARES] for row in rows}
        figure = shares_plot(f"Preferences of {tables.listeners}", shares, _SHARES)
        tables.run.figure(f"preferences{tables.suffix}", figure)
    return bool(rows)


def _log_scores(
    tables: _Tables, kind: QuestionKind, entries: Sequence[Entry], systems: Sequence[str]
) -> bool:
    if scores := score_tables(entries, systems):
        measure = "Rating" if kind is QuestionKind.DEGRADATION else "Share of phones marked"
        intervals = {name: crossed_mean(each).interval for name, each in scores.items()}
        tables.log("scores", [{"A": name, measure: each} for name, each in intervals.items()])
        figure = interval_plot(
            f"{measure}, by {tables.listeners}", intervals, "mean, with 95% intervals"
        )
        tables.run.figure(f"scores{tables.suffix}", figure)
        if rows := differences(scores):
            tables.log("differences", rows)
    return bool(scores)
