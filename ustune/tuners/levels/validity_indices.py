"""The nine indices of alias2011, Table 2, by which the number of clusters is chosen."""

from collections.abc import Mapping

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.tuners.levels.phonetic_tree import directions

HIGHER_IS_BETTER = {
    "silhouette": True,
    "davies_bouldin": False,
    "calinski_harabasz": True,
    "dunn": True,
    "c_index": False,
    "krzanowski_lai": True,
    "hartigan": False,
    "weighted_inter_intra": True,
    "homogeneity": True,
}

_TINY = 1e-12


def validity_indices(
    weights: Floats, partitions: Mapping[int, Ints]
) -> dict[int, dict[str, float]]:
    """The indices for each number of clusters k from 2.

    `partitions` gives the labels for 1, 2, ... clusters. Krzanowski-Lai also needs k + 1, and is
    NaN without it.
    """
    from sklearn import metrics

    points = directions(weights)
    count, dimensions = points.shape
    distances = np.maximum(1 - points @ points.T, 0)
    np.fill_diagonal(distances, 0)
    scatter = {k: max(_scatter(points, labels), _TINY) for k, labels in partitions.items()}
    scaled = {k: k ** (2 / dimensions) * value for k, value in scatter.items()}
    table = {}
    for k, labels in partitions.items():
        if k == 1:
            continue
        next_step = scaled[k] - scaled.get(k + 1, np.nan)
        table[k] = {
            "silhouette": float(metrics.silhouette_score(distances, labels, metric="precomputed")),
            "davies_bouldin": float(metrics.davies_bouldin_score(points, labels)),
            "calinski_harabasz": float(metrics.calinski_harabasz_score(points, labels)),
            **_from_pairs(distances, labels),
            "krzanowski_lai": abs((scaled[k - 1] - scaled[k]) / (next_step or _TINY)),
            "hartigan": (scatter[k - 1] / scatter[k] - 1) * (count - k),
        }
    return {k: {name: row[name] for name in HIGHER_IS_BETTER} for k, row in table.items()}


def best_count(table: Mapping[int, Mapping[str, float]]) -> int:
    """The number of clusters with the best mean rank over the indices; of equals, the smallest."""
    from scipy.stats import rankdata

    if not table:
        return 1
    signs = [-1 if higher else 1 for higher in HIGHER_IS_BETTER.values()]
    losses = np.array([[row[name] for name in HIGHER_IS_BETTER] for row in table.values()]) * signs
    ranks = rankdata(np.nan_to_num(losses, nan=np.inf), axis=0)
    return list(table)[int(ranks.mean(axis=1).argmin())]


def _scatter(points: Floats, labels: Ints) -> float:
    clusters = (points[labels == label] for label in np.unique(labels))
    return float(sum(((each - each.mean(axis=0)) ** 2).sum() for each in clusters))


def _from_pairs(distances: Floats, labels: Ints) -> dict[str, float]:
    same = labels[:, None] == labels
    upper = np.triu(np.ones_like(same), 1)
    within, between = distances[same & upper], distances[~same & upper]
    ordered = np.sort(distances[upper])
    least, most = ordered[: len(within)].sum(), ordered[-len(within) :].sum()
    # Strehl's measure: each point's mean similarity to other clusters, and to its own.
    similarity = 1 - distances
    inter = similarity.mean(axis=1, where=~same).sum()
    intra = (((similarity * same).sum(axis=1) - 1) / np.maximum(same.sum(axis=1) - 1, 1)).sum()
    return {
        "dunn": float(between.min() / max(within.max(), _TINY)),
        "c_index": float((within.sum() - least) / max(most - least, _TINY)),
        "weighted_inter_intra": float(1 - inter / max(intra, _TINY)),
        "homogeneity": float(1 - within.mean()),
    }
