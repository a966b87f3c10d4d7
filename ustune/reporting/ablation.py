"""What the ablation of aiGA shows."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.intervals import mean_interval
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import interval_plot, steps_plot
from ustune.reporting.run import Run

WHOLE = "the whole method"


class Outcome(NamedTuple):
    """Of one variant with one seed, as the mean over the clusters."""

    steps: Sequence[int]
    """Numbers of answers in each test, after which `regret` and `kappa` were taken."""
    regret: Floats
    kappa: Floats
    equal: float
    """The regret of equal weights."""
    newcomers: float
    """That of the weights which were bred, on their test's phrases."""
    discarded: float
    no_pattern: float


def _last(outcomes: Sequence[Outcome], curve: str = "regret") -> Floats:
    return np.array([getattr(each, curve)[-1] for each in outcomes])


def log_variant(run: Run, own: Sequence[Outcome], whole: Sequence[Outcome]) -> None:
    regret, kappa = (np.mean([getattr(e, name) for e in own], 0) for name in ("regret", "kappa"))
    for step, values in zip(own[0].steps, zip(regret, kappa, strict=True), strict=True):
        run.log(dict(zip(("heldout/regret", "kappa"), values, strict=True)), step)
    change = mean_interval(_last(own) - _last(whole))
    run.log(dict(zip(("change", "change_low", "change_high"), change, strict=True)))
    run.tag({"listeners": "simulated"})


def ablation_report(
    run: Run,
    outcomes: Mapping[str, Sequence[Outcome]],
    series: Mapping[str, Mapping[float, str]],
) -> Report:
    """`series` names, for each quantity that was varied, the variant at each of its values."""
    whole = outcomes[WHOLE]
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

    del changes[WHOLE]
    axis = "change in regret, with paired 95% intervals (right is worse)"
    figures = {"ablation": interval_plot("What each change costs", changes, axis, reference=0)}
    varied = {label for labels in series.values() for label in labels.values()} - {WHOLE}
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
            figures[f"{curve}_by_{quantity}"] = steps_plot(
                f"{name} against {quantity}", {"aiGA": (values, found)}, (quantity, name), level
            )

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
