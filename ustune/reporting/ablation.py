"""The metrics and report of `experiment=aiga_ablation`.

aiGA, the active interactive genetic algorithm (Alías, Formiga and Llorà, 2011), tunes the weights
of each cluster of unit types from listeners' pairwise answers. The study runs it with simulated
listeners, whole and in variants that each change one thing, over several seeds. It measures:

- regret: how much worse the weights' versions of unheard phrases are for those listeners than the
  best versions. 0 is the best, and 1 is a random guess.
- kappa (κ): the consistency of a listener's answers, which is 1 if none contradicts another.
"""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.terminal import say
from ustune.reporting.factors import Claim, corrected
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import band_plot, interval_plot, over_seeds
from ustune.reporting.scales import REGRET
from ustune.reporting.verdicts import effect_clause
from ustune.runs.run import Run
from ustune.statistics.effects import Effect, difference
from ustune.statistics.intervals import Interval, mean_interval

FULL_METHOD = "the whole method"
"""The label of the variant that changes nothing."""
_COLUMNS = {
    "Variant": "What was changed. Each is also a run of its own, in a subfolder and in MLflow.",
    "Regret": "That of the returned weights on phrases that nobody heard, with its 95% interval.",
    "Change": "The variant's regret less the whole method's, seed by seed. Above 0 is worse.",
    "Newcomers": "The regret of the weights that aiGA bred and played, on their test's phrases. It "
    "tells how good the speech was that listeners heard. Empty if a test has only one round.",
    "Kappa": "The consistency κ at the end of a test: 1 if the listener never contradicted "
    "themselves, and 0 at worst. It is the mean over all listeners, guessers included.",
    "Tests discarded": "The share of the tests that the strict filter dropped for a κ under 1.",
    "No pattern": "The share of the searches whose answers gave no weights. A cluster then keeps "
    "the genetic algorithm's weights, and a whole corpus keeps equal ones.",
}


class Outcome(NamedTuple):
    """An outcome is what one variant reached with one seed, as the mean over the clusters."""

    steps: Sequence[int]
    """The numbers of answers in each test after which `regret` and `kappa` were measured."""
    regret: Floats
    kappa: Floats
    equal: float
    """The regret of equal weights."""
    further: Mapping[str, float]
    """What else the study has measured, by the title of its column."""


def further_means(outcomes: Sequence[Outcome]) -> dict[str, float]:
    return {name: fmean(each.further[name] for each in outcomes) for name in outcomes[0].further}


def _last(outcomes: Sequence[Outcome], curve: str = "regret") -> Floats:
    """Return each seed's last regret or kappa."""
    return np.array([getattr(each, curve)[-1] for each in outcomes])


def _regret(outcomes: Sequence[Outcome]) -> Interval:
    """Return the mean last regret, with an interval that stops at the least possible, 0."""
    found = mean_interval(_last(outcomes))
    return found._replace(low=max(found.low, 0.0))


def _change(own: Sequence[Outcome], whole: Sequence[Outcome]) -> Effect:
    """Return the mean change in the last regret, paired by seed."""
    return difference(*(dict(enumerate(_last(each)[:, None])) for each in (own, whole)))


def log_variant(run: Run, own: Sequence[Outcome], whole: Sequence[Outcome]) -> None:
    """Log a variant's mean curves, and its change in regret from the whole method's, by seed."""
    regrets, kappas = np.mean([e.regret for e in own], 0), np.mean([e.kappa for e in own], 0)
    for step, regret, kappa in zip(own[0].steps, regrets, kappas, strict=True):
        run.log({"heldout/regret": regret, "kappa": kappa}, step)
    change = _change(own, whole).interval
    run.log({"change": change.mean, "change_low": change.low, "change_high": change.high})
    run.tag({"listeners": "simulated"})


def ablation_report(
    run: Run,
    outcomes: Mapping[str, Sequence[Outcome]],
    subjects: Mapping[str, str],
    series: Mapping[str, Mapping[float, str]],
) -> Report:
    """Write the study's table, metrics and plots to its run, print its findings, and report them.

    Args:
        run: The study's run.
        outcomes: For each variant's label, an outcome for each seed.
        subjects: For each label, what the variant does, as the subject of a sentence.
        series: For each quantity that was varied, the label of the variant at each of its values.
    """
    whole = outcomes[FULL_METHOD]
    equal = fmean(each.equal for each in whole)
    changes = {label: _change(own, whole) for label, own in outcomes.items()}
    rows: list[Row] = [
        {"Variant": k, "Regret": _regret(own), "Change": changes[k].interval, **further_means(own)}
        for k, own in outcomes.items()
    ]
    run.is_for_paper = True
    run.log({f"regret/{label}": _last(own).mean() for label, own in outcomes.items()})
    run.log({"baseline/regret": equal})
    del changes[FULL_METHOD]
    ordered = sorted(changes.items(), key=lambda item: -item[1].mean)
    claims = corrected([Claim("effect", REGRET, "variant", k, FULL_METHOD, x) for k, x in ordered])
    run.table("effects", [each.row() for each in claims])

    summary = (
        f"With simulated listeners and {len(whole)} seeds, the whole method has a regret of "
        f"{_regret(whole)}, and equal weights have {equal:.3f}. Regret is measured on phrases that "
        "nobody heard: 0 is the best version of each, and 1 a random guess. Brackets hold 95% "
        "intervals."
    )
    sentences = [f"{subjects[x.level]} {effect_clause(x, 'regret')}." for x in claims]
    say("\n".join(["", summary, "", *sentences, ""]))
    report = Report("Ablation of aiGA, with simulated listeners")
    report.lead(summary)
    intervals = {each.level: each.effect.interval for each in claims}
    title, axis = "Each change, with simulated listeners", "change in regret, with 95% intervals"
    report.plot(run, "ablation", interval_plot, title, intervals, axis, 0)
    report.heading("What each change does")
    report.table([{"Variant": a, "Effect": b} for a, b in zip(intervals, sentences, strict=True)])
    report.text(
        "A test is one listener's series of paired comparisons, and the pattern is the weight "
        "vector into which a panel's tests are pooled. A change is called a help or a harm only "
        "after Holm's correction for their number. More seeds (task.seeds) narrow the intervals."
    )
    report.heading("Regret and κ along the way")
    _add_curves(run, report, outcomes, series, equal)
    report.heading("All figures")
    report.saved_table(run, "ablation", rows)
    report.table([{"Column": name, "Meaning": meaning} for name, meaning in _COLUMNS.items()])
    return report


def _add_curves(
    run: Run,
    report: Report,
    outcomes: Mapping[str, Sequence[Outcome]],
    series: Mapping[str, Mapping[float, str]],
    equal: float,
) -> None:
    """Plot regret and kappa against the answers and each series, where there are two points."""
    varied = {label for labels in series.values() for label in labels.values()} - {FULL_METHOD}
    for curve, name, level in (("regret", "regret", equal), ("kappa", "κ", None)):
        by_answers = {
            label: over_seeds(own[0].steps, np.array([getattr(each, curve) for each in own]))
            for label, own in outcomes.items()
            if label not in varied and len(own[0].steps) > 1
        }
        plots = {"answers": by_answers}
        for quantity, labels in series.items():
            if len(values := sorted(x for x, label in labels.items() if label in outcomes)) > 1:
                found = np.column_stack([_last(outcomes[labels[each]], curve) for each in values])
                plots[quantity] = {"": over_seeds(values, found)}
        for quantity, curves in plots.items():
            if curves:
                title, axes = f"Simulated {name} against {quantity}", (quantity, name)
                report.plot(run, f"{curve}_by_{quantity}", band_plot, title, curves, axes, level, 0)
