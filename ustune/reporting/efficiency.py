"""How soon the set-ups get there: fitness against evaluations, and regret and κ against answers."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import partial

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.listening.traces import mean_curve, padded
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
            pattern = re.compile(rf"(cluster_\d+/)?{key}")
            by_run = ([own[k] for k in filter(pattern.fullmatch, own)] for own in runs)
            if means := [mean_curve(each) for each in by_run if each]:
                bands[label] = over_seeds(range(1, max(map(len, means)) + 1), padded(means))
        if bands:
            title, axes = f"{name}, by answers", ("answers", key)
            report.plot(run, f"{key}_by_answers{suffix}", band_plot, title, bands, axes, None, 0)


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
    report.heading(
        "How soon the searches get there",
        "Each set-up's own objective on its tuning sentences, against the different weight vectors "
        "that it has scored, with 95% intervals over seeds. A run that did not count them shows "
        "its generations. The target is the worst that any run with the same objective ended on.",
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
    plot = partial(band_plot, "Best fitness", bands, ("evaluations", "best fitness"))
    report.plot(run, f"fitness_by_evaluations{suffix}", partial(plot, is_logarithmic=True))
    rows: list[Row] = []
    for labels in alike.values():
        target = max(best.min() for label in labels for _, best in searches[label])
        for label in labels:
            needed = [counts[np.argmax(best <= target)] for counts, best in searches[label]]
            spent = np.mean([counts[-1] for counts, _ in searches[label]])
            counted = {"Evaluations to it": mean_interval(np.array(needed)), "In all": spent}
            rows.append({"Set-up": label, "Target": target, **counted})
    report.saved_table(run, f"efficiency{suffix}", rows)
