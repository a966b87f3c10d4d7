"""Tables, plots and metrics for what a tuner finds beside its weights.

A finding is an object, such as a Pareto front, that a tuner, a level or the front end hands to
`Monitor.report`. Its maker knows nothing of files or plots: a function here is picked by the
finding's type. Each takes the finding, the run, and a prefix for the names of its files and
metrics. The prefix is empty, or names the part of the work that made it, such as `cluster_1/`.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import singledispatch
from pathlib import Path
from statistics import fmean

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.monitor import Monitor
from ustune.base.terminal import say, show_table, warn
from ustune.listening.traces import PairwiseTraces
from ustune.reporting.plots.clusters import tree_plot, weight_boxes
from ustune.reporting.plots.comparison import interval_plot
from ustune.reporting.plots.listening import graph_plot, mos_plot, traces_plot
from ustune.reporting.plots.tuning import front_plot, judge_fit_plot
from ustune.runs.run import Run
from ustune.runs.tables import read_table
from ustune.statistics.intervals import Interval
from ustune.synthesis.frontend.training import FrontEndAccuracy
from ustune.synthesis.selection.decision_vectors import tree_nodes
from ustune.synthesis.selection.perceptual_tree import Forest
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Shortlist
from ustune.tuners.bayes import CredibleWeights
from ustune.tuners.contrast import JudgeFit
from ustune.tuners.gp import Effects
from ustune.tuners.levels.cluster import Clustering
from ustune.tuners.mos_mapping import MosFit
from ustune.tuners.nsga2 import ParetoFront
from ustune.tuners.shared.by_ear import Trust

SHORTLIST_FILE = "shortlist.json"
_PRINTED_ROWS, _DRAWN_GRAPHS = 6, 2


@dataclass(frozen=True)
class Findings(Monitor):
    """This monitor records all that it is given in a run."""

    run: Run

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        self.run.log(metrics, step)

    def report(self, finding: object, label: str = "") -> None:
        _log(finding, self.run, f"{label}/" if label else "")


@singledispatch
def _log(finding: object, run: Run, prefix: str) -> None:
    """Ignore a finding of any other type, which is meant for the task that asked for it."""


@_log.register
def _log_front(front: ParetoFront, run: Run, prefix: str) -> None:
    """Record the weight vectors that no other beats in every measure."""
    columns = (*front.names, *front.part_names)
    rows = [
        {"chosen": int(index == front.chosen), **dict(zip(columns, values, strict=True))}
        for index, values in enumerate(np.hstack([front.weights, front.parts]).tolist())
    ]
    run.table(f"{prefix}pareto_front", rows)
    run.figure(f"{prefix}pareto_front", front_plot, front)


@_log.register
def _log_clustering(clustering: Clustering, run: Run, prefix: str) -> None:
    """Record the tree of unit types, the validity indices of its cuts, and the types' weights."""
    run.figure(f"{prefix}tree", tree_plot, clustering.tree)
    for count, indices in clustering.indices.items():
        run.log({f"{prefix}index/{name}": value for name, value in indices.items()}, step=count)
    if clustering.indices:
        rows = [{"clusters": count, **indices} for count, indices in clustering.indices.items()]
        run.table(f"{prefix}cluster_indices", rows)
    if clusters := {name: members for name, members in clustering.unit_weights.items() if members}:
        weights = [
            {"cluster": name, "unit": unit, **dict(zip(clustering.names, vector, strict=True))}
            for name, members in clusters.items()
            for unit, vector in members.items()
        ]
        run.table(f"{prefix}unit_weights", weights)
        vectors = {name: np.array(list(members.values())) for name, members in clusters.items()}
        title = "Weights of the unit types in each cluster"
        run.figure(f"{prefix}unit_weights", weight_boxes, title, clustering.names, vectors)


def read_unit_weights(folder: Path) -> dict[str, Floats]:
    """Return each cluster's weights in a finished run, shape (unit types, sub-costs), if any."""
    clusters = defaultdict(list)
    for row in read_table(folder, "unit_weights") or []:
        cluster, _, *weights = row.values()
        clusters[str(cluster)].append(weights)
    return {cluster: np.array(rows, float) for cluster, rows in clusters.items()}


@_log.register
def _log_pairwise_tests(tests: PairwiseTraces, run: Run, prefix: str) -> None:
    """Record how each listener's pairwise test went, and the first few graphs of preferences."""
    run.figure(f"{prefix}traces", traces_plot, tests)
    rows = [
        {
            "listener": trace.listener,
            "phrase": trace.test.name,
            "answers": len(trace.test.answered),
            "last informative": trace.test.last_informative,
            **{name: curve[-1] for name, curve in trace.curves.items()},
        }
        for trace in tests.traces
    ]
    run.table(f"{prefix}tests", rows)
    show_table(rows[:_PRINTED_ROWS], f"{prefix}tests.csv: {len(rows)} by {tests.origin} listeners")
    for number, trace in enumerate(tests.traces[:_DRAWN_GRAPHS], start=1):
        title = f"Preferences of {trace.listener} on {trace.test.name}"
        run.figure(f"{prefix}graph_{number}", graph_plot, title, trace.test)


@_log.register
def _log_trust(trust: Trust, run: Run, prefix: str) -> None:
    """Record each listener's reliability: the probability that they were not guessing."""
    flagged = trust.flagged
    rows = [
        {"listener": name, "reliability": reliability, "flagged": "yes" if name in flagged else ""}
        for name, reliability in trust.listeners.items()
    ]
    run.table(f"{prefix}reliability", rows)
    if flagged:
        names = ", ".join(flagged[:_PRINTED_ROWS])
        more = " and more (see reliability.csv)" if len(flagged) > _PRINTED_ROWS else ""
        warn(f"These listeners' choices look like guesses: {names}{more}.")
    say(
        f"{prefix}trust: by these answers, the probability that a listener prefers the weights to "
        f"the untuned ones is {trust.probability:.0%}."
    )


@_log.register
def _log_credible_weights(credible: CredibleWeights, run: Run, prefix: str) -> None:
    """Record the 90% credible interval of each weight."""
    ends = zip(credible.names, credible.weights, credible.low, credible.high, strict=True)
    intervals = {name: Interval(*values) for name, *values in ends}
    rows: list[Row] = []
    for name, (weight, low, high) in intervals.items():
        rows.append({"sub-cost": name, "weight": weight, "5%": low, "95%": high})
        run.log({f"{prefix}weight_low/{name}": low, f"{prefix}weight_high/{name}": high})
    run.table(f"{prefix}credible_weights", rows)
    title, axis = "Where the best weights lie", "weight, with 90% credible intervals"
    run.figure(f"{prefix}credible_weights", interval_plot, title, intervals, axis)


@_log.register
def _log_front_end(found: FrontEndAccuracy, run: Run, prefix: str) -> None:
    """Record how well the front end predicts phones and prosody from held-out text."""
    rows: list[Row] = []
    for name, (error, error_of_means) in found.errors.items():
        rows.append({"Measure": name, "Predicted": error, "Per-phone means": error_of_means})
        run.log({f"frontend/{name}": error, f"frontend/means/{name}": error_of_means})
    run.table("frontend", rows, "Held-out errors of the prosody")
    run.log({"frontend/phone_agreement": found.agreement})
    run.log({"frontend/untuned_objective": found.untuned_objective})
    say(f"From the held-out text alone, the voice gets {found.agreement:.0%} of the phones right.")


@_log.register
def _log_effects(effects: Effects, run: Run, prefix: str) -> None:
    """Record how far each parameter moves a surrogate model's score."""
    # An effect that was already logged (the parameter never changed the audio) beats the model's.
    known = run.result.metrics
    found = {n: known.get(f"{prefix}effect/{n}", effect) for n, effect in effects.by_name.items()}
    run.log({f"{prefix}effect/{name}": effect for name, effect in found.items()})
    rows = [{"Parameter": name, "Effect": effect} for name, effect in found.items()]
    run.table(f"{prefix}effects", rows, "How far each one's range moves the modelled score")


@_log.register
def _log_judge_fit(found: JudgeFit, run: Run, prefix: str) -> None:
    """Record the regression of `tuner=contrast`, and say how much of the judge it predicts."""
    fit = found.fit
    named = zip(found.names, fit.coefficients.tolist(), strict=True)
    run.table(f"{prefix}judge_fit", [{"Sub-cost": name, "Loss in score": b} for name, b in named])
    run.figure(f"{prefix}judge_fit", judge_fit_plot, fit)
    run.log({f"{prefix}contrast/significant": int(fit.is_significant)})
    correlation = f"r = {fit.correlation:.2f} on phrases left out of the fit"
    if fit.is_significant:
        say(f"The sub-costs predict the judge's differences between renderings with {correlation}.")
    else:
        warn(
            f"The sub-costs predict nothing of the judge's differences between renderings "
            f"({correlation}, which may be luck). No gain is claimed, and the weights stay as they "
            "were. More tuner.phrases, or a judge that hears the selection, may help."
        )


@_log.register
def _log_shortlist(shortlist: Shortlist, run: Run, prefix: str) -> None:
    """Save the weight vectors that a later run can put before listeners."""
    ranked = {str(rank): each for rank, each in enumerate(shortlist.weights, start=1)}
    WeightTable(shortlist.names, ranked).save(run.file(f"{prefix}{SHORTLIST_FILE}"))


@_log.register
def _log_mos_fit(fit: MosFit, run: Run, prefix: str) -> None:
    run.table(f"{prefix}rated_sentences", [{"name": name} for name in fit.sentences])
    run.figure(f"{prefix}mos_mapping", mos_plot, fit)


def rated_sentences(folder: Path) -> set[object]:
    """Return the sentences of an earlier listening test whose ratings went into a run's weights."""
    names = (x.relative_to(folder).with_suffix("") for x in folder.rglob("rated_sentences.csv"))
    return {row["name"] for name in names for row in read_table(folder, str(name)) or []}


@_log.register
def _log_forest(forest: Forest, run: Run, prefix: str) -> None:
    """Record the perceptual trees' sizes and features, as in Table 1 of Jiang et al. (2012)."""
    types = forest.by_type.values()
    asked = [decision for each in types for decision in tree_nodes(each.tree)]
    exact = Counter(decision.feature for decision in asked if decision.is_exact)
    uses = Counter(decision.feature for decision in asked).most_common()
    rows = [{"Feature": name, "Uses": n, "By equation 6": exact[name]} for name, n in uses]
    run.table("feature_use", rows)
    if types:
        metrics = {
            "trees/types": len(types),
            "trees/with_questions": sum(each.tree is not None for each in types),
            "trees/mean_clusters": fmean(each.labels.max() for each in types),
            "trees/mean_features": fmean(len(set(each.tree_features)) for each in types),
            "trees/outliers_removed": sum(len(each.outliers) for each in types),
        }
        run.log(metrics)
