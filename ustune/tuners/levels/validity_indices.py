"""Cluster validity indices, by which `level=cluster` chooses the number of clusters.

They are the nine of Alías, Formiga and Llorà (2011), table 2. The points are the weight vectors
of n unit types, scaled to length 1, in p dimensions. Distances between pairs are cosine distances,
and W(k) is the sum of squares within k clusters. Silhouette, Davies-Bouldin and Calinski-Harabasz
are scikit-learn's. The others are:

- Dunn: the least distance between clusters, over the greatest within one.
- C-index: (S - Smin) / (Smax - Smin). S sums the distances within clusters, and Smin and Smax
  sum as many of the least and of the greatest of all distances.
- Krzanowski-Lai: |D(k) / D(k + 1)|, where D(k) = (k - 1)^(2/p) W(k - 1) - k^(2/p) W(k).
- Hartigan: (W(k - 1) / W(k) - 1) (n - k).
- Weighted inter/intra: 1 - (mean similarity to other clusters) / (that to the point's own).
- Homogeneity: the mean cosine similarity within clusters.
"""

from collections.abc import Mapping

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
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
    """Return the indices by name, for each number of clusters k from 2.

    Args:
        weights: Shape (unit types, sub-costs).
        partitions: For k = 1, 2, ..., the cluster of each unit type. Krzanowski-Lai also needs
            k + 1, and is NaN without it.
    """
    from sklearn import metrics

    points = directions(weights)
    count, dimensions = points.shape
    distances = np.maximum(1 - points @ points.T, 0)
    np.fill_diagonal(distances, 0)
    is_pair = np.triu(np.ones_like(distances, bool), 1)
    ordered = np.sort(distances[is_pair])
    scatter = {k: max(_sum_of_squares(points, labels), _TINY) for k, labels in partitions.items()}
    scaled = {k: k ** (2 / dimensions) * value for k, value in scatter.items()}

    def indices(k: int, labels: Ints) -> dict[str, float]:
        same = labels[:, None] == labels
        within, between = distances[same & is_pair], distances[~same & is_pair]
        least, most = ordered[: len(within)].sum(), ordered[-len(within) :].sum()
        next_step = scaled[k] - scaled.get(k + 1, np.nan)
        return {
            "silhouette": float(metrics.silhouette_score(distances, labels, metric="precomputed")),
            "davies_bouldin": float(metrics.davies_bouldin_score(points, labels)),
            "calinski_harabasz": float(metrics.calinski_harabasz_score(points, labels)),
            "dunn": float(between.min() / max(within.max(), _TINY)),
            "c_index": float((within.sum() - least) / max(most - least, _TINY)),
            "krzanowski_lai": abs((scaled[k - 1] - scaled[k]) / (next_step or _TINY)),
            "hartigan": (scatter[k - 1] / scatter[k] - 1) * (count - k),
            "weighted_inter_intra": _weighted_inter_intra(1 - distances, same),
            "homogeneity": float(1 - within.mean()),
        }

    return {k: indices(k, labels) for k, labels in partitions.items() if k > 1}


def best_count(table: Mapping[int, Mapping[str, float]]) -> int:
    """Return the cluster count with the best mean rank over the indices, the least if tied."""
    from scipy.stats import rankdata

    if not table:
        return 1
    signs = [-1 if higher else 1 for higher in HIGHER_IS_BETTER.values()]
    losses = np.array([[row[name] for name in HIGHER_IS_BETTER] for row in table.values()]) * signs
    ranks = rankdata(np.nan_to_num(losses, nan=np.inf), axis=0)
    return list(table)[int(ranks.mean(axis=1).argmin())]


def _sum_of_squares(points: Floats, labels: Ints) -> float:
    clusters = (points[labels == label] for label in np.unique(labels))
    return float(sum(((each - each.mean(axis=0)) ** 2).sum() for each in clusters))


def _weighted_inter_intra(similarity: Floats, same: Bools) -> float:
    """Return Strehl's measure. Both arguments have shape (points, points)."""
    inter = similarity.mean(axis=1, where=~same).sum()
    # Less 1, to leave out each point's similarity to itself.
    intra = (((similarity * same).sum(axis=1) - 1) / np.maximum(same.sum(axis=1) - 1, 1)).sum()
    return float(1 - inter / max(intra, _TINY))
