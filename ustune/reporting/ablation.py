"""The metrics and report of `experiment=aiga_ablation`.

aiGA, the active interactive genetic algorithm (Alías, Formiga and Llorà, 2011), tunes the weights
of each cluster of unit types from listeners' pairwise answers. The study runs it with simulated
listeners, whole and in variants that each change one thing, over several seeds. It measures:

- regret: how much worse the weights' versions of unheard phrases are for those listeners than the
  best versions. 0 is the best, and 1 is a random guess.
- kappa (κ): the consistency of a listener's answers, which is 1 if none contradicts another.
"""

from collections.abc import Iterator, Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.terminal import say
from ustune.reporting.figures import Figure
from ustune.reporting.page import Report
from ustune.reporting.plots.ablation import Curves, bounded_curves_plot, effects_plot, signed
from ustune.runs.run import Run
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
_ROUNDING = 1e-9
"""A change in regret below this is none."""


class Outcome(NamedTuple):
    """An outcome is what one variant reached with one seed, as the mean over the clusters."""

    steps: Sequence[int]
    """The numbers of answers in each test after which `regret` and `kappa` were measured."""
    regret: Floats
    kappa: Floats
    equal: float
    """The regret of equal weights."""
    newcomers: float
    """The regret of the weight vectors that aiGA bred, on the phrases of their own test."""
    discarded: float
    """The share of the tests that were discarded as inconsistent."""
    no_pattern: float
    """The share of the clusters whose answers gave no weights."""


def _last(outcomes: Sequence[Outcome], curve: str = "regret") -> Floats:
    """Return each seed's last regret or kappa."""
    return np.array([getattr(each, curve)[-1] for each in outcomes])


def _regret(outcomes: Sequence[Outcome]) -> Interval:
    """Return the mean last regret, with an interval that stops at the least possible, 0."""
    found = mean_interval(_last(outcomes))
    return found._replace(low=max(found.low, 0.0))


def _change(own: Sequence[Outcome], whole: Sequence[Outcome]) -> Interval:
    """Return the mean change in the last regret, paired by seed."""
    differences = _last(own) - _last(whole)
    return mean_interval(np.where(np.abs(differences) < _ROUNDING, 0, differences))


def log_variant(run: Run, own: Sequence[Outcome], whole: Sequence[Outcome]) -> None:
    """Log a variant's mean curves, and its change in regret from the whole method's, by seed."""
    regrets, kappas = np.mean([e.regret for e in own], 0), np.mean([e.kappa for e in own], 0)
    for step, regret, kappa in zip(own[0].steps, regrets, kappas, strict=True):
        run.log({"heldout/regret": regret, "kappa": kappa}, step)
    change = _change(own, whole)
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
    rows = [_row(label, own, changes[label]) for label, own in outcomes.items()]
    run.table("ablation", rows)
    run.log({f"regret/{label}": _last(own).mean() for label, own in outcomes.items()})
    run.log({"baseline/regret": equal})
    del changes[FULL_METHOD]
    changes = dict(sorted(changes.items(), key=lambda item: -item[1].mean))
    run.figure("ablation", effects_plot(changes, len(whole)))
    for name, figure in _curve_plots(outcomes, series, equal):
        run.figure(name, figure)

    summary = (
        f"With simulated listeners and {len(whole)} seeds, the whole method has a regret of "
        f"{_regret(whole)}, and equal weights have {equal:.3f}. Regret is measured on phrases that "
        "nobody heard: 0 is the best version of each, and 1 a random guess. Brackets hold 95% "
        "intervals."
    )
    sentences = [effect_sentence(subjects[label], change) for label, change in changes.items()]
    say("\n".join(["", summary, "", *sentences, ""]))
    report = Report("Ablation of aiGA, with simulated listeners")
    report.lead(summary)
    report.stored_figure(run.folder, "ablation")
    report.heading("What each change does")
    report.table([{"Variant": a, "Effect": b} for a, b in zip(changes, sentences, strict=True)])
    report.text(
        "A test is one listener's series of paired comparisons, and the pattern is the weight "
        "vector into which a panel's tests are pooled. About one in twenty changes that do nothing "
        "will seem to matter by chance. More seeds (task.seeds) narrow the intervals."
    )
    report.heading("All figures")
    report.table(rows)
    report.table([{"Column": name, "Meaning": meaning} for name, meaning in _COLUMNS.items()])
    return report


def effect_sentence(subject: str, change: Interval) -> str:
    """Return a plain sentence on a variant's change in regret."""
    if not any(change):
        return f"{subject} changes nothing."
    if change.low > 0:
        verdict = "makes the weights worse"
    elif change.high < 0:
        verdict = "makes the weights better"
    else:
        verdict = "makes no clear difference"
    return f"{subject} {verdict}: regret {signed(change)}."


def _row(label: str, own: Sequence[Outcome], change: Interval) -> Row:
    return {
        "Variant": label,
        "Regret": _regret(own),
        "Change": change,
        "Newcomers": fmean(each.newcomers for each in own),
        "Kappa": _last(own, "kappa").mean(),
        "Tests discarded": fmean(each.discarded for each in own),
        "No pattern": fmean(each.no_pattern for each in own),
    }


def _curve_plots(
    outcomes: Mapping[str, Sequence[Outcome]],
    series: Mapping[str, Mapping[float, str]],
    equal: float,
) -> Iterator[tuple[str, Figure]]:
    """Yield regret and kappa against the answers and each series, where there are two points."""
    varied = {label for labels in series.values() for label in labels.values()} - {FULL_METHOD}
    for curve, name, highest, level in (("regret", "regret", None, equal), ("kappa", "κ", 1, None)):
        by_answers: Curves = {
            label: (own[0].steps, np.array([getattr(each, curve) for each in own]))
            for label, own in outcomes.items()
            if label not in varied and len(own[0].steps) > 1
        }
        if by_answers:
            axes = "answers in each test", name
            yield f"{curve}_by_answers", bounded_curves_plot(by_answers, axes, highest, level)
        for quantity, labels in series.items():
            values = sorted(value for value, label in labels.items() if label in outcomes)
            if len(values) > 1:
                found = np.column_stack([_last(outcomes[labels[each]], curve) for each in values])
                line, axes = {"aiGA": (values, found)}, (quantity, name)
                yield f"{curve}_by_{quantity}", bounded_curves_plot(line, axes, highest, level)
