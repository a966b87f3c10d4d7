"""How each kind of finding that a tuner or level reports becomes tables and plots."""

import csv
from collections import defaultdict
from functools import singledispatch
from pathlib import Path

import numpy as np

from ustune.arrays import Floats
from ustune.files import read_text
from ustune.levels.cluster import Clustering
from ustune.tracking.plots.clusters import tree_plot, weight_boxes
from ustune.tracking.plots.tuning import front_plot
from ustune.tracking.run import Run
from ustune.tuners.nsga2 import ParetoFront

UNIT_WEIGHTS = "unit_weights"


def log_findings(run: Run) -> None:
    for label, finding in run.findings:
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


def read_unit_weights(folder: Path) -> dict[str, Floats]:
    """For each cluster of a finished run, its unit types' weights. Empty at other levels."""
    path, clusters = folder / f"{UNIT_WEIGHTS}.csv", defaultdict(list)
    if path.exists():
        for cluster, _, *weights in list(csv.reader(read_text(path).splitlines()))[1:]:
            clusters[cluster].append(weights)
    return {cluster: np.array(rows, float) for cluster, rows in clusters.items()}
