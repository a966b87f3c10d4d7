"""Clustering each unit type by how its instances sound (jiang2012, section 2.2)."""

from dataclasses import dataclass

import numpy as np
from pydantic import Field

from ustune.base.arrays import Bools, Floats, Ints, evenly_spread
from ustune.base.parallel import parallel_map
from ustune.corpus.units import Units, UnitType
from ustune.synthesis.selection.decision_vectors import Decision, Merge, decision_tree, decisions
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import Preselection, Statistics

MAX_CLUSTERED = 120
"""No more instances of a type are compared with each other, evenly spread over the corpus."""

_POSITION_BINS = 3
_OUTLYING_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class TypeClusters:
    units: Units
    """The instances that were clustered, without the outliers."""
    labels: Ints
    tree: Decision | None
    outliers: Units

    @property
    def tree_features(self) -> list[str]:
        return [decision.feature for decision in decisions(self.tree)]


@dataclass(frozen=True, eq=False)
class Forest:
    """Every well-populated type's clusters. Called, it preselects by their trees."""

    by_type: dict[UnitType, TypeClusters]
    min_candidates: int

    def __call__(self, target: Units, instances: Units) -> Bools:
        if (clusters := self.by_type.get(target.types[0])) is None:
            return np.ones(len(instances), bool)
        kept = ~np.isin(instances.first, clusters.outliers.first)
        if clusters.tree:
            features = unit_features(target), unit_features(instances[kept])
            kept[kept] = clusters.tree.same_leaf(*features, self.min_candidates)
        return kept


class PerceptualTree(Preselection):
    """Candidates come from the leaf of their type's tree that the target's features lead to."""

    min_instances: int = Field(12, ge=4)
    """Rarer types are not clustered."""
    max_clusters: int = Field(16, ge=2)
    """The most that Dunn's index may choose."""
    remove_outliers: bool = True
    """Drop instances that split off alone at the top of the hierarchy."""
    min_candidates: int = Field(5, ge=1)
    """The descent stops where a question would leave fewer."""

    def candidate_filter(self, pool: Pool, statistics: Statistics) -> Forest:
        return self.fit(pool.units, pool.by_type)

    def fit(self, training: Units, by_type: dict[UnitType, Ints]) -> Forest:
        common = {name: each for name, each in by_type.items() if len(each) >= self.min_instances}
        sampled = (training[evenly_spread(each, MAX_CLUSTERED)] for each in common.values())
        _ = training.inventory.linguistics  # fills the cache once, not in every thread
        clusters = parallel_map(self.cluster, sampled)
        return Forest(dict(zip(common, clusters, strict=True)), self.min_candidates)

    def cluster(self, units: Units, distances: Floats | None = None) -> TypeClusters:
        from scipy.cluster.hierarchy import fcluster

        distances = cepstral_distances(units) if distances is None else distances
        kept = ~_outlying(distances) if self.remove_outliers else np.ones(len(units), bool)
        links = _complete_linkage(distances[np.ix_(kept, kept)])
        count = dunn_count(links[:, 2], self.max_clusters)
        features = unit_features(units[kept])
        nodes = [Merge.leaf(index, features) for index in range(kept.sum())]
        for left, right, height, _ in links:
            nodes.append(Merge.of(nodes[int(left)], nodes[int(right)], height))
        tree = decision_tree(nodes[-1], features, cut=links[-count, 2])
        return TypeClusters(units[kept], fcluster(links, count, "maxclust"), tree, units[~kept])


def cepstral_distances(units: Units) -> Floats:
    """Equation 1, with DTW to pair the frames of units that differ in length."""
    from ustune.corpus.warping import frame_distances

    others = units[np.tile(np.arange(len(units)), (len(units), 1))]
    # Row n is compared with its first n columns only, which fills the lower triangle.
    below, _ = frame_distances(units, others, np.arange(len(units)))
    return below + below.T


def dunn_count(heights: Floats, most: int) -> int:
    """Equation 4: the k at which the (k - 1)th longest link is longest against the kth."""
    longest = np.maximum(np.sort(heights)[::-1][: min(most, len(heights) // 2 + 1)], 1e-12)
    return int(np.argmax(longest[:-1] / longest[1:])) + 2


def unit_features(units: Units) -> dict[str, Ints]:
    """The features that trees may ask about, as whole numbers; -1 where unknown."""
    inventory = units.inventory
    known = inventory.linguistics.features

    def binned(name: str, scale: float, phones: Ints = units.last_phone) -> Ints:
        values: Floats = np.nan_to_num(known[name][phones] * scale, nan=-1)
        return values.astype(np.int64)

    return {
        "previous_phone": inventory.neighbour_symbol(units.first_phone, -1),
        "next_phone": inventory.neighbour_symbol(units.last_phone, 1),
        "boundary_before": binned("boundary_before", 1, units.first_phone),
        "boundary_after": binned("boundary_after", 1),
        **{name: binned(name, _POSITION_BINS) for name in known if name.endswith("position")},
        "phrase_length": binned("phrase_length", 1 / 15),
        "stress": binned("stress", 1),
        "prosodeme": binned("prosodeme", 1),
    }


def _complete_linkage(distances: Floats) -> Floats:
    from scipy.cluster.hierarchy import linkage

    links: Floats = linkage(distances[np.triu_indices(len(distances), 1)], "complete")
    return links


def _outlying(distances: Floats) -> Bools:
    """Peel off the root's single-instance children, up to a twentieth of the instances."""
    links, outlying = _complete_linkage(distances), np.zeros(len(distances), bool)
    for first, _, _, _ in links[::-1][: max(1, int(_OUTLYING_SHARE * len(distances)))]:
        if first >= len(distances):  # SciPy lists the older child first, so neither is an instance
            break
        outlying[int(first)] = True
    return outlying
