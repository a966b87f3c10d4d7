"""The metrics and report of `experiment=aiga_ablation`.

aiGA, the active interactive genetic algorithm (Alías, Formiga and Llorà, 2011), tunes the weights
of each cluster of unit types from listeners' pairwise answers. The study runs it with simulated
listeners, whole and in variants that each change one thing, over several seeds. It measures:

- regret: how much worse the weights' versions of unheard phrases are for those listeners than the
  best versions. 0 is the best, and 1 is a random guess.
- kappa (κ): the consistency of a listener's answers, which is 1 if their preferences have no cycle.
"""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.intervals import mean_interval
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import interval_plot, steps_plot
from ustune.reporting.run import Run

FULL_METHOD = "the whole method"
"""The label of the variant that changes nothing."""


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


def log_variant(run: Run, own: Sequence[Outcome], whole: Sequence[Outcome]) -> None:
    """Log a variant's mean curves, and its change in regret from the whole method's, by seed."""
    regrets, kappas = np.mean([e.regret for e in own], 0), np.mean([e.kappa for e in own], 0)
    for step, regret, kappa in zip(own[0].steps, regrets, kappas, strict=True):
        run.log({"heldout/regret": regret, "kappa": kappa}, step)
    change = mean_interval(_last(own) - _last(whole))
    run.log({"change": change.mean, "change_low": change.low, "change_high": change.high})
    run.tag({"listeners": "simulated"})


def ablation_report(
    run: Run, outcomes: Mapping[str, Sequence[Outcome]], series: Mapping[str, Mapping[float, str]]
) -> Report:
    """Write the study's table, metrics and plots to its run, and return its report.

    Args:
        run: The study's run.
        outcomes: For each variant's label, an outcome for each seed.
        series: For each quantity that was varied, the label of the variant at each of its values.
    """
    whole = outcomes[FULL_METHOD]
    equal = fmean(each.equal for each in whole)
    changes = {label: mean_interval(_last(own) - _last(whole)) for label, own in outcomes.items()}
    rows: list[Row] = [
        {
            "Variant": label,
            "Regret": mean_interval(_last(own)),
            "Change": changes[label],
            "Newcomers": fmean(each.newcomers for each in own),
            "Kappa": _last(own, "kappa").mean(),
            "Tests discarded": fmean(each.discarded for each in own),
            "No pattern": fmean(each.no_pattern for each in own),
        }
        for label, own in outcomes.items()
    ]
    run.table("ablation", rows, f"Simulated listeners' regret; equal weights have {equal:.3f}")
    run.log({f"regret/{label}": _last(own).mean() for label, own in outcomes.items()})
    run.log({"baseline/regret": equal})

    del changes[FULL_METHOD]
    axis = "change in regret, with paired 95% intervals (right is worse)"
    figures = {"ablation": interval_plot("What each change costs", changes, axis, reference=0)}
    varied = {label for labels in series.values() for label in labels.values()} - {FULL_METHOD}
    for curve, name, level in (("regret", "Regret", equal), ("kappa", "κ", None)):
        curves = {
            label: (own[0].steps, np.array([getattr(each, curve) for each in own]))
            for label, own in outcomes.items()
            if label not in varied
        }
        axes = "answers in each test", name
        figures[f"{curve}_by_answers"] = steps_plot(f"{name} against answers", curves, axes, level)
        for quantity, labels in series.items():
            values = sorted(value for value, label in labels.items() if label in outcomes)
            found = np.column_stack([_last(outcomes[labels[each]], curve) for each in values])
            title, line = f"{name} against {quantity}", {"aiGA": (values, found)}
            figures[f"{curve}_by_{quantity}"] = steps_plot(title, line, (quantity, name), level)

    report = Report("Ablation of aiGA, with simulated listeners")
    report.text(
        f"The regret of each cluster's weights on phrases that nobody heard, over {len(whole)} "
        "seeds, with 95% intervals. 0 is the best version of each phrase, 1 a random guess, and "
        f"equal weights have {equal:.2f}. Changes are paired by seed. A cluster with no pattern "
        "keeps the genetic algorithm's weights."
    )
    report.table(rows)
    for name, figure in figures.items():
        run.figure(name, figure)
        report.stored_figure(run.folder, name)
    return report
