"""The tables, metrics and plots of a listening test that compares systems.

The tasks that hold a test call `announce_power` before it, `interim_result` while it runs, and
`log_listening_test` after it. The statistics are in `ustune.listening.opinions`. Throughout:

- `kind` is the question. AB and CMOS questions compare two stimuli; the others score one.
- `systems` are the names of the voices or weights under test.
- `answers` has each listener's journal entries. Screening leaves out unreliable listeners.
"""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from itertools import chain
from typing import cast

from ustune.base.arrays import Row
from ustune.base.terminal import say, warn
from ustune.listening.journal import Entry
from ustune.listening.opinions import (
    SHARES,
    as_ratings,
    detectable_difference,
    differences,
    preferences,
    screen,
)
from ustune.listening.protocol import SCALES, QuestionKind
from ustune.listening.users.base import InterimResult
from ustune.ratings.analysis import system_scores
from ustune.reporting.plots.comparison import interval_plot
from ustune.reporting.plots.listening import shares_plot
from ustune.runs.run import Run
from ustune.statistics.intervals import Interval

Answers = Mapping[str, Sequence[Entry]]


def announce_power(run: Run, kind: QuestionKind, listeners: int, sentences: int) -> None:
    """Print and log the smallest difference that a test of this size detects with 80% power."""
    if min(listeners, sentences) < 2:
        say("With one listener or one sentence, no difference can be shown to hold in general.")
        return
    difference = detectable_difference(kind, listeners, sentences)
    run.log({"listen/detectable": difference})
    least, *_, most = SCALES.get(kind, (0, 1))  # marking gives a share of the phones
    say(
        f"{listeners} listeners and {sentences} sentences can detect a difference of about "
        f"{difference:.2f} on the scale of {least} to {most}, four times in five, with usual "
        "spreads."
    )


def interim_result(kind: QuestionKind, systems: Sequence[str], answers: Answers) -> InterimResult:
    """Return the listeners' reliabilities and the systems' differences, from the answers so far."""
    screenings = screen(answers)
    entries = [e for each in screenings if not each.left_out_for for e in answers[each.listener]]
    rows = (preferences if kind.is_paired else differences)(as_ratings(entries, systems))
    results = {f"{row['A']} over {row['B']}": cast(Interval, row["A - B"]) for row in rows}
    reliabilities = {each.listener: each.reliability for each in screenings}
    return InterimResult(reliabilities, results, "Differences")


def log_listening_test(
    run: Run, kind: QuestionKind, systems: Sequence[str], answers: Answers, origin: str
) -> None:
    """Screen the listeners, and record the results of those who count.

    If any are left out, the results with everyone follow, under names that end in `_all`. `origin`
    says in the titles what the listeners were, such as "simulated".
    """
    screenings = screen({listener: own for listener, own in answers.items() if own})
    run.table("listeners", [asdict(each) for each in screenings])
    for each in screenings:
        if each.left_out_for:
            warn(f"{each.listener} is left out for {each.left_out_for}.")
    counted = [each.listener for each in screenings if not each.left_out_for]
    left_out = len(screenings) - len(counted)
    run.log({"listeners/counted": len(counted), "listeners/left_out": left_out})
    entries = [entry for listener in counted for entry in answers[listener]]
    who = f"{len(counted)} {origin} {'listener' if len(counted) == 1 else 'listeners'}"
    if not _log_results(run, kind, systems, entries, who):
        warn("No answers count, so there are no results. answers.csv has all that were given.")
    if left_out:
        who = f"all {len(screenings)}, with those left out"
        _log_results(run, kind, systems, list(chain(*answers.values())), who, "_all")


def _log_results(
    run: Run,
    kind: QuestionKind,
    systems: Sequence[str],
    entries: Sequence[Entry],
    who: str,
    suffix: str = "",
) -> bool:
    """Record the results of one group of listeners, and return whether there are any."""

    def log_table(name: str, rows: Sequence[Row]) -> None:
        run.table(name + suffix, rows, f"{name.capitalize()} of {who}")
        for row in rows:
            subject = " vs ".join(str(row[side]) for side in "AB" if side in row)
            means = {key: cell.mean for key, cell in row.items() if isinstance(cell, Interval)}
            run.log({f"listen{suffix}/{subject}/{key}": mean for key, mean in means.items()})

    ratings = as_ratings(entries, systems)
    if kind.is_paired:
        if rows := preferences(ratings):
            log_table("preferences", rows)
            shares = {f"{row['A']}\nvs {row['B']}": [row[key] for key in SHARES] for row in rows}
            run.figure(f"preferences{suffix}", shares_plot, f"Preferences of {who}", shares, SHARES)
        return bool(rows)
    if scores := system_scores(ratings):
        measure = "Rating" if kind is QuestionKind.DEGRADATION else "Share of phones marked"
        intervals = {name: each.estimate.interval for name, each in scores.items()}
        log_table("scores", [{"A": name, measure: each} for name, each in intervals.items()])
        title, axis = f"{measure}, by {who}", "mean, with 95% intervals"
        run.figure(f"scores{suffix}", interval_plot, title, intervals, axis)
        if rows := differences(ratings):
            log_table("differences", rows)
    return bool(scores)
