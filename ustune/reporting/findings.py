"""How each kind of finding that a tuner or level reports becomes tables and plots."""

import csv
from collections import Counter, defaultdict
from functools import singledispatch
from pathlib import Path
from statistics import fmean

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.files import read_text
from ustune.base.statistics.intervals import Interval
from ustune.base.terminal import say, show_table, warn
from ustune.listening.traces import PairwiseTraces
from ustune.reporting.plots.clusters import tree_plot, weight_boxes
from ustune.reporting.plots.comparison import interval_plot
from ustune.reporting.plots.listening import graph_plot, mos_plot, traces_plot
from ustune.reporting.plots.tuning import front_plot
from ustune.reporting.run import Run
from ustune.synthesis.frontend.training import Predictions
from ustune.synthesis.selection.decision_vectors import decisions
from ustune.synthesis.selection.perceptual_tree import Forest
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Shortlist
from ustune.tuners.bayes import CredibleWeights
from ustune.tuners.gp import Effects
from ustune.tuners.levels.cluster import Clustering
from ustune.tuners.mos_mapping import MosFit
from ustune.tuners.nsga2 import ParetoFront
from ustune.tuners.shared.by_ear import Trust
from ustune.tuners.shared.plausible_utilities import FLAGGED_BELOW

SHORTLIST_FILE = "shortlist.json"
UNIT_WEIGHTS = "unit_weights"

_SHOWN_TESTS, _DRAWN_GRAPHS = 6, 2


def log_findings(run: Run) -> None:
    """Those that have been reported since the last call."""
    while run.findings:
        label, finding = run.findings.pop(0)
        _log(finding, run, f"{label}/" if label else "")


@singledispatch
def _log(finding: object, run: Run, prefix: str) -> None:
    """Findings of other kinds are for the task that asked for them."""


@_log.register
def _(front: ParetoFront, run: Run, prefix: str) -> None:
    columns = (*front.names, *front.part_names)
    rows = [
        {"chosen": int(index == front.chosen), **dict(zip(columns, values, strict=True))}
        for index, values in enumerate(np.hstack([front.weights, front.parts]).tolist())
    ]
    run.table(f"{prefix}pareto_front", rows)
    run.figure(f"{prefix}pareto_front", front_plot(front))


@_log.register
def _(clustering: Clustering, run: Run, prefix: str) -> None:
    run.figure(f"{prefix}tree", tree_plot(clustering.tree))
    for count, indices in clustering.indices.items():
        run.log({f"{prefix}index/{name}": value for name, value in indices.items()}, step=count)
    if clustering.indices:
        rows = [{"clusters": count, **indices} for count, indices in clustering.indices.items()]
        run.table(f"{prefix}cluster_indices", rows)
    clusters = {name: members for name, members in clustering.unit_weights.items() if members}
    if clusters:
        weights = [
            {"cluster": name, "unit": unit, **dict(zip(clustering.names, vector, strict=True))}
            for name, members in clusters.items()
            for unit, vector in members.items()
        ]
        run.table(prefix + UNIT_WEIGHTS, weights)
        vectors = {name: np.array(list(members.values())) for name, members in clusters.items()}
        title = "Weights of the unit types in each cluster"
        run.figure(prefix + UNIT_WEIGHTS, weight_boxes(title, clustering.names, vectors))


@_log.register
def _(pairwise_tests: PairwiseTraces, run: Run, prefix: str) -> None:
    run.figure(f"{prefix}traces", traces_plot(pairwise_tests))
    rows = [
        {
            "listener": trace.listener,
            "phrase": trace.test.name,
            "answers": len(trace.test.played),
            "last informative": trace.test.last_informative,
            **{name: curve[-1] for name, curve in trace.curves.items()},
        }
        for trace in pairwise_tests.traces
    ]
    run.table(f"{prefix}tests", rows)
    show_table(
        rows[:_SHOWN_TESTS], f"{prefix}tests.csv: {len(rows)} by {pairwise_tests.origin} listeners"
    )
    for number, trace in enumerate(pairwise_tests.traces[:_DRAWN_GRAPHS], start=1):
        title = f"Preferences of {trace.listener} on {trace.test.name}"
        run.figure(f"{prefix}graph_{number}", graph_plot(title, trace.test.graph))


@_log.register
def _(trust: Trust, run: Run, prefix: str) -> None:
    rows = [
        {
            "listener": name,
            "reliability": probability,
            "flagged": "yes" * (probability < FLAGGED_BELOW),
        }
        for name, probability in trust.listeners.items()
    ]
    run.table(f"{prefix}reliability", rows)
    if flagged := [str(row["listener"]) for row in rows if row["flagged"]]:
        more = " and more (see reliability.csv)" * (len(flagged) > _SHOWN_TESTS)
        warn(
            "These listeners' choices look like guesses: "
            f"{', '.join(flagged[:_SHOWN_TESTS])}{more}."
        )
    say(
        f"{prefix}trust: by these answers, the chance that a listener prefers the weights to the "
        f"untuned ones is {trust.probability:.0%}."
    )


@_log.register
def _(credible: CredibleWeights, run: Run, prefix: str) -> None:
    ends = zip(credible.names, credible.weights, credible.low, credible.high, strict=True)
    intervals = {name: Interval(*values) for name, *values in ends}
    rows = [
        {"sub-cost": n, "weight": i.mean, "5%": i.low, "95%": i.high} for n, i in intervals.items()
    ]
    run.log({f"{prefix}weight_low/{name}": each.low for name, each in intervals.items()})
    run.log({f"{prefix}weight_high/{name}": each.high for name, each in intervals.items()})
    run.table(f"{prefix}credible_weights", rows)
    figure = interval_plot(
        "Where the best weights lie", intervals, "weight, with 90% credible intervals"
    )
    run.figure(f"{prefix}credible_weights", figure)


@_log.register
def _(found: Predictions, run: Run, prefix: str) -> None:
    rows = [
        {"Measure": n, "Predicted": a, "Per-phone means": b} for n, (a, b) in found.errors.items()
    ]
    run.table("frontend", rows, "Held-out errors of the prosody")
    for name, (own, plain) in found.errors.items():
        run.log({f"frontend/{name}": own, f"frontend/means/{name}": plain})
    run.log(
        {
            "frontend/phone_agreement": found.agreement,
            "frontend/untuned_objective": found.untuned_objective,
        }
    )
    say(
        f"{found.agreement:.0%} of the phones read from held-out text are those of the labels.\n"
        "The baseline knows each recording's prosody. On predicted targets, equal weights have an "
        f"objective of {found.untuned_objective:.3f}."
    )


@_log.register
def _(effects: Effects, run: Run, prefix: str) -> None:
    known = run.result.metrics  # of a parameter that never changed the audio, no model is needed
    found = {n: known.get(f"{prefix}effect/{n}", effect) for n, effect in effects.by_name.items()}
    run.log({f"{prefix}effect/{name}": effect for name, effect in found.items()})
    rows = [{"Parameter": name, "Effect": effect} for name, effect in found.items()]
    run.table(f"{prefix}effects", rows, "How far each one's range moves the modelled score")


@_log.register
def _(shortlist: Shortlist, run: Run, prefix: str) -> None:
    ranked = {str(rank): each for rank, each in enumerate(shortlist.weights, start=1)}
    WeightTable(shortlist.names, ranked).save(run.folder / f"{prefix}{SHORTLIST_FILE}")


@_log.register
def _(fit: MosFit, run: Run, prefix: str) -> None:
    run.figure(f"{prefix}mos_mapping", mos_plot(fit))


@_log.register
def _(forest: Forest, run: Run, prefix: str) -> None:
    """Table 1 of jiang2012, and the figures of its section 3."""
    types = forest.by_type.values()
    asked = [decision for each in types for decision in decisions(each.tree)]
    exact = Counter(decision.feature for decision in asked if decision.is_exact)
    use = Counter(decision.feature for decision in asked).most_common()
    run.table(
        "feature_use",
        [{"Feature": name, "Uses": n, "By equation 6": exact[name]} for name, n in use],
    )
    if types:
        run.log(
            {
                "trees/types": len(types),
                "trees/with_questions": sum(each.tree is not None for each in types),
                "trees/mean_clusters": fmean(each.labels.max() for each in types),
                "trees/mean_features": fmean(len(set(each.tree_features)) for each in types),
                "trees/outliers_removed": sum(len(each.outliers) for each in types),
            }
        )


def read_unit_weights(folder: Path) -> dict[str, Floats]:
    """For each cluster of a finished run, its unit types' weights. Empty at other levels."""
    path, clusters = folder / f"{UNIT_WEIGHTS}.csv", defaultdict(list)
    if path.exists():
        for cluster, _, *weights in list(csv.reader(read_text(path).splitlines()))[1:]:
            clusters[cluster].append(weights)
    return {cluster: np.array(rows, float) for cluster, rows in clusters.items()}
