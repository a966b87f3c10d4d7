"""How soon the set-ups get there: fitness against evaluations, and regret and κ against answers."""

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import band_plot, over_seeds
from ustune.reporting.setups import Setup
from ustune.runs.run import Run
from ustune.statistics.intervals import mean_interval

_STEPS = 40
_SETS_THE_FITNESS = "objective cost normalization targets evaluation engine analysis level judge"

_Curves = dict[str, list[dict[str, Floats]]]
"""For each set-up's label and each of its runs, the values of each metric that has several."""


def add_curves(run: Run, report: Report, setups: Sequence[Setup], suffix: str) -> None:
    curves = {
        setup.label: [
            {k: np.array(x)[:, 1] for k, x in each.curves.items()} for each in setup.results
        ]
        for setup in setups
    }
    _add_searches(run, report, setups, curves, suffix)
    for key, name in (("regret", "Regret on the phrases heard"), ("kappa", "κ")):
        bands = {}
        for label, runs in curves.items():
            found = [
                [x for k, x in own.items() if re.fullmatch(rf"(cluster_\d+/)?{key}", k)]
                for own in runs
            ]
            if length := max((len(x) for own in found for x in own), default=0):
                held = [
                    np.mean([np.pad(x, (0, length - len(x)), "edge") for x in own], 0)
                    for own in found
                    if own
                ]
                bands[label] = over_seeds(range(1, length + 1), np.array(held))
        if bands:
            title = f"{name}, by answers"
            report.plot(
                run, f"{key}_by_answers{suffix}", band_plot, title, bands, ("answers", key), None, 0
            )


def _add_searches(
    run: Run, report: Report, setups: Sequence[Setup], curves: _Curves, suffix: str
) -> None:
    """Show the best fitness against the evaluations, and how many reach a common target."""
    searches = {
        label: [
            (x.get("fitness/evaluations", 1 + np.arange(len(x["fitness/best"]))), x["fitness/best"])
            for x in runs
        ]
        for label, runs in curves.items()
        if all("fitness/best" in each for each in runs)
    }
    if not searches:
        return
    report.heading("How soon the searches get there")
    report.text(
        "Each set-up's own objective on its tuning sentences, against the different weight vectors "
        "that it has scored, with 95% intervals over seeds. A run that did not count them shows "
        "its generations. The target is the worst that any run with the same objective ended on."
    )
    bands, alike = {}, defaultdict(list)
    for setup in (each for each in setups if each.label in searches):
        own = searches[setup.label]
        steps = np.geomspace(max(x[0] for x, _ in own), max(x[-1] for x, _ in own), _STEPS)
        held = [best[np.searchsorted(counts, steps + 0.5) - 1] for counts, best in own]
        bands[setup.label] = over_seeds(steps.tolist(), np.array(held))
        config = setup.results[0].config
        if "fitness/evaluations" in curves[setup.label][0]:
            alike[repr([config.get(key) for key in _SETS_THE_FITNESS.split()])].append(setup.label)
    axes = "evaluations", "best fitness"
    report.plot(
        run,
        f"fitness_by_evaluations{suffix}",
        band_plot,
        "Best fitness",
        bands,
        axes,
        None,
        None,
        True,
    )
    rows: list[Row] = []
    for labels in alike.values():
        target = max(best.min() for label in labels for _, best in searches[label])
        for label in labels:
            needed = np.array(
                [counts[np.argmax(best <= target)] for counts, best in searches[label]]
            )
            spent = np.mean([counts[-1] for counts, _ in searches[label]])
            rows.append(
                {
                    "Set-up": label,
                    "Target": target,
                    "Evaluations to it": mean_interval(needed),
                    "In all": spent,
                }
            )
    run.table(f"efficiency{suffix}", rows)
    report.table(rows)
