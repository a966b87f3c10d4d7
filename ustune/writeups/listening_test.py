"""The tables, metrics and plots of a listening test."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict

import numpy as np

from ustune.base.arrays import Row
from ustune.base.terminal import warn
from ustune.evaluation.opinions import differences, listener_means, preferences, screen
from ustune.listening.dialogue import Kind
from ustune.listening.journal import Entry
from ustune.reports.plots.comparison import interval_plot
from ustune.reports.plots.listening import shares_plot
from ustune.statistics.intervals import Interval, mean_interval
from ustune.tracking.run import Run

_SHARES = ("Prefer A", "No preference", "Prefer B")


def log_listening_test(
    run: Run,
    kind: Kind,
    systems: Sequence[str],
    answers: Mapping[str, Sequence[Entry]],
    origin: str,
) -> None:
    screenings = screen(answers)
    run.table("listeners", [asdict(each) for each in screenings])
    for each in screenings:
        if each.left_out_for:
            warn(f"{each.listener} is left out for {each.left_out_for}.")
    counted = [each.listener for each in screenings if each.answers and not each.left_out_for]
    run.log(
        {"listeners/counted": len(counted), "listeners/left_out": len(screenings) - len(counted)}
    )
    entries = [entry for listener in counted for entry in answers[listener]]
    title = f"{len(counted)} {origin} listener{'s' * (len(counted) != 1)}"
    is_paired = kind in (Kind.PAIR, Kind.CMOS)
    if not (_log_pairs if is_paired else _log_scores)(run, kind, entries, systems, title):
        warn("No answers count, so there are no results. answers.csv has all that were given.")


def _log_pairs(
    run: Run, kind: Kind, entries: Sequence[Entry], systems: Sequence[str], title: str
) -> bool:
    if rows := preferences(entries, systems):
        _log_table(run, "preferences", rows, f"Preferences of {title}")
        shares = {f"{row['A']}\nvs {row['B']}": [row[name] for name in _SHARES] for row in rows}
        run.figure("preferences", shares_plot(f"Preferences of {title}", shares, _SHARES))
    return bool(rows)


def _log_scores(
    run: Run, kind: Kind, entries: Sequence[Entry], systems: Sequence[str], title: str
) -> bool:
    if means := listener_means(entries, systems):
        measure = "Rating" if kind is Kind.DEGRADATION else "Share of phones marked"
        intervals = {
            name: mean_interval(np.array(list(each.values()))) for name, each in means.items()
        }
        _log_table(
            run, "scores", [{"A": name, measure: each} for name, each in intervals.items()], title
        )
        run.figure(
            "scores", interval_plot(f"{measure}, by {title}", intervals, "mean, with 95% intervals")
        )
        if rows := differences(means):
            _log_table(run, "differences", rows, "Differences")
    return bool(means)


def _log_table(run: Run, name: str, rows: Sequence[Row], title: str) -> None:
    run.table(name, rows, title)
    for row in rows:
        subject = " vs ".join(str(row[side]) for side in "AB" if side in row)
        intervals = {column: cell for column, cell in row.items() if isinstance(cell, Interval)}
        run.log({f"listen/{subject}/{column}": cell.mean for column, cell in intervals.items()})
