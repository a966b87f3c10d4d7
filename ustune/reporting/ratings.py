"""The tables, metrics, plot and report of `task=ratings`."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from math import isnan

import numpy as np

from ustune.base.arrays import Row
from ustune.base.terminal import say, show_table
from ustune.listening.opinions import SHARES
from ustune.ratings.analysis import (
    Difference,
    pair_preferences,
    score_differences,
    system_scores,
)
from ustune.ratings.screening import Verdict
from ustune.ratings.table import Ratings
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import interval_plot
from ustune.reporting.plots.ratings import ranking_plot, significance_plot
from ustune.runs.run import Run
from ustune.statistics.intervals import SIGNIFICANCE, Interval

_MOST_LABELLED = 60
"""With more systems than this, the plots show their ranks and not their names."""
_MOST_LISTED = 45
"""With more pairs than this, only `differences.csv` lists them."""
_SHARE_COLUMNS = ("prefer_a", "no_preference", "prefer_b")


def log_ratings(run: Run, ratings: Ratings, verdicts: Sequence[Verdict], source: str) -> None:
    """Analyse the ratings, and record the results with the best system first.

    Args:
        verdicts: On every listener, including any who were dropped from `ratings`.
        source: A sentence for the report on how the ratings were read.
    """
    means = dict(sorted(system_scores(ratings).items(), key=lambda each: -round(each[1].mean, 9)))
    scores = {name: each.estimate.interval for name, each in means.items()}
    ratings, is_paired = ratings.in_order(list(scores)), ratings.system_b is not None
    differences = pair_preferences(ratings) if is_paired else score_differences(means)
    counts = {name: _counts(each) for name, each in ratings.by_system().items()}
    total, flagged = _counts(ratings), [asdict(each) for each in verdicts if each.flagged_for]

    run.table(
        "scores", [{"system": n, **_ends("score", x), **counts[n]} for n, x in scores.items()]
    )
    run.table("differences", [_stored(each) for each in differences])
    run.table("listeners", [asdict(each) for each in verdicts])
    run.log({"ratings/count": len(ratings), "ratings/systems": len(scores)})
    run.log({"listeners/counted": total["listeners"], "listeners/flagged": len(flagged)})
    run.log({"ratings/differing_pairs": sum(map(_differs, differences))})
    run.log({f"score/{name}": each.mean for name, each in scores.items()})

    report = Report(run.name)
    size = "{ratings:,} answers by {listeners:,} listeners".format_map(total)
    report.text(f"{size}, about {len(scores)} systems. {source}")
    _add_scores(run, report, scores, counts, is_paired)
    if differences:
        _add_differences(run, report, list(scores), differences)
    report.heading("Listeners")
    is_dropped = total["listeners"] < len(verdicts)
    fate = "They are left out." if is_dropped else "They count, unless task.drop_flagged=true."
    report.text(f"{len(flagged)} of {len(verdicts)} are flagged. {fate if flagged else ''}")
    report.table(flagged)
    run.page(report)


def _add_scores(
    run: Run,
    report: Report,
    scores: Mapping[str, Interval],
    counts: Mapping[str, Row],
    is_paired: bool,
) -> None:
    measure = "mean answer in its favour, over all its comparisons" if is_paired else "mean rating"
    plot = interval_plot if len(scores) <= _MOST_LABELLED else ranking_plot
    run.figure(
        "scores", plot, "Scores", scores, f"{measure}, with 95% intervals", 0 if is_paired else None
    )
    rows = [{"system": name, "score": each, **counts[name]} for name, each in scores.items()]
    show_table(rows, "Scores, with 95% intervals")
    report.heading(
        "Scores",
        f"A system's score is the {measure}. It and its 95% interval come from a mixed model in "
        "which listeners and sentences are random samples.",
    )
    report.stored_figure(run.folder, "scores")
    report.table(rows)


def _add_differences(
    run: Run, report: Report, systems: Sequence[str], differences: Sequence[Difference]
) -> None:
    summary = (
        f"{sum(map(_differs, differences)):,} of {len(differences):,} pairs differ at the 5% "
        "level, after Holm's correction for their number. The intervals are not corrected."
    )
    report.heading("Differences", summary)
    if len(systems) > 2:
        signs = {(x.a, x.b): int(np.sign(x.interval.mean)) * _differs(x) for x in differences}
        run.figure("differences", significance_plot, systems, signs, len(systems) <= _MOST_LABELLED)
        report.stored_figure(run.folder, "differences")
    if len(differences) <= _MOST_LISTED:
        rows = [_shown(each) for each in differences]
        show_table(rows, "Differences")
        report.table(rows)
    else:
        report.text("differences.csv lists them all.")
    say(summary)


def _counts(ratings: Ratings) -> dict[str, int]:
    listeners, sentences = len(np.unique(ratings.listener)), len(np.unique(ratings.sentence))
    return {"ratings": len(ratings), "listeners": listeners, "sentences": sentences}


def _differs(difference: Difference) -> bool:
    p_value = difference.corrected_p_value
    return p_value is not None and p_value < SIGNIFICANCE


def _ends(name: str, interval: Interval) -> Row:
    columns = name, f"{name}_low", f"{name}_high"
    return {column: None if isnan(x) else x for column, x in zip(columns, interval, strict=True)}


def _stored(each: Difference) -> Row:
    row = {"system_a": each.a, "system_b": each.b, **_ends("difference", each.interval)}
    row |= {"p_value": each.p_value, "p_holm": each.corrected_p_value}
    for name, share in zip(_SHARE_COLUMNS, each.shares, strict=False):
        row |= _ends(name, share)
    return row


def _shown(each: Difference) -> Row:
    shares = dict(zip(SHARES, each.shares, strict=False))
    return {
        "A": each.a,
        "B": each.b,
        **shares,
        "A - B": each.interval,
        "p, Holm": each.corrected_p_value,
    }
