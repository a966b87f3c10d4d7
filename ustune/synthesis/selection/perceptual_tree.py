"""The preselection `perceptual_tree`, after Jiang, Wu, Jia and Cai (2012), section 2.2.

The instances of each unit type (a diphone such as `l-ax`) are clustered by how they sound, with
complete linkage on their mel-cepstral distances. `decision_vectors` then finds a decision tree that
predicts the cluster from linguistic features. A target has those features too, so its candidates
are the instances that reach the same leaf as it does.

The trees are grown once, when a voice is built, and the pool of units calls the resulting `Forest`
for each target. `tuner=lda` learns its weights from the same clusters.
"""

from dataclasses import dataclass

import numpy as np
from pydantic import Field

from ustune.base.arrays import Bools, Floats, Ints, evenly_spread
from ustune.base.parallel import parallel_map
from ustune.base.settings import LIMIT, Count
from ustune.corpus.units import Units, UnitType
from ustune.synthesis.selection.decision_vectors import (
    ClusterNode,
    Decision,
    decision_tree,
    tree_nodes,
)
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import Preselection, Statistics

MAX_CLUSTERED = 120
"""No more instances of a type are compared with each other, evenly spread over the corpus."""

_POSITION_BINS = 3
"""A relative position is asked about as early, middle or late."""
_OUTLYING_SHARE = 0.05
"""At most this share of a type's instances are removed as outliers, but one always may be."""


@dataclass(frozen=True, eq=False)
class TypeClusters:
    """The clusters of one unit type, with the decision tree that predicts them."""

    units: Units
    """The instances that were clustered, without the outliers."""
    labels: Ints
    """The cluster of each of `units`, counted from 1."""
    tree: Decision | None
    """None if no question separates the two largest branches."""
    outliers: Units

    @property
    def tree_features(self) -> list[str]:
        """The feature of each question in the tree, with repeats."""
        return [decision.feature for decision in tree_nodes(self.tree)]


@dataclass(frozen=True, eq=False)
class Forest:
    """A forest holds the clusters of every common unit type, and filters candidates by them."""

    by_type: dict[UnitType, TypeClusters]
    min_candidates: int

    def __call__(self, target: Units, instances: Units) -> Bools:
        """Return a mask of the instances that are no outliers and share the one target's leaf."""
        if (clusters := self.by_type.get(target.types[0])) is None:
            return np.ones(len(instances), bool)
        kept = ~np.isin(instances.first, clusters.outliers.first)
        if clusters.tree:
            features = unit_features(target), unit_features(instances[kept])
            kept[kept] = clusters.tree.same_leaf(*features, self.min_candidates)
        return kept


class PerceptualTree(Preselection):
    """Cluster each unit type by sound, and keep the instances that a decision tree on linguistic
    features puts with the target (Jiang et al. 2012).
    """

    min_instances: int = Field(12, ge=4, le=LIMIT)
    """Unit types with fewer instances are not clustered."""
    max_clusters: int = Field(16, ge=2, le=LIMIT)
    """The most clusters that Dunn's index may choose for one type."""
    remove_outliers: bool = True
    """Drop instances that split off alone at the top of the hierarchy."""
    min_candidates: Count = 5
    """The descent of the tree stops where a question would leave fewer instances."""

    def candidate_filter(self, pool: Pool, statistics: Statistics) -> Forest:
        return self.fit(pool.units, pool.by_type)

    def fit(self, training: Units, by_type: dict[UnitType, Ints]) -> Forest:
        """Cluster each common type. `by_type` gives its instances, as indices into `training`."""
        common = {name: each for name, each in by_type.items() if len(each) >= self.min_instances}
        sampled = (training[evenly_spread(each, MAX_CLUSTERED)] for each in common.values())
        _ = training.inventory.linguistics  # fills the cache once, not in every thread
        clusters = parallel_map(self.cluster, sampled)
        return Forest(dict(zip(common, clusters, strict=True)), self.min_candidates)

    def cluster(self, units: Units, distances: Floats | None = None) -> TypeClusters:
        """Cluster N instances of one type. Their (N, N) `distances` are cepstral unless given."""
        from scipy.cluster.hierarchy import fcluster

        distances = cepstral_distances(units) if distances is None else distances
        kept = ~_outlying(distances) if self.remove_outliers else np.ones(len(units), bool)
        links = _complete_linkage(distances[np.ix_(kept, kept)])
        count = dunn_count(links[:, 2], self.max_clusters)
        features = unit_features(units[kept])
        nodes = [ClusterNode.leaf(index, features) for index in range(kept.sum())]
        for left, right, height, _ in links:
            nodes.append(ClusterNode.of(nodes[int(left)], nodes[int(right)], height))
        tree = decision_tree(nodes[-1], features, cut=links[-count, 2])
        return TypeClusters(units[kept], fcluster(links, count, "maxclust"), tree, units[~kept])


def cepstral_distances(units: Units) -> Floats:
    """Return the mel-cepstral distortion between all N units, in dB, shape (N, N).

    This is the paper's equation 1, with dynamic time warping to pair the frames of units that
    differ in length.
    """
    from ustune.corpus.dtw import frame_distances

    others = units[np.tile(np.arange(len(units)), (len(units), 1))]
    # Row n is compared with its first n columns only, which fills the lower triangle.
    below, _ = frame_distances(units, others, np.arange(len(units)))
    return below + below.T


def dunn_count(heights: Floats, most: int) -> int:
    """Return the number of clusters k, from 2 to `most`, that maximizes Dunn's index.

    The index is Len(k - 1) / Len(k), where Len(k) is the kth greatest of the `heights` at which the
    hierarchy merges (the paper's equation 4). k is at most about half the number of instances.
    """
    longest = np.maximum(np.sort(heights)[::-1][: min(most, len(heights) // 2 + 1)], 1e-12)
    return int(np.argmax(longest[:-1] / longest[1:])) + 2


def unit_features(units: Units) -> dict[str, Ints]:
    """Return the features that a tree may ask about, as one integer a unit; -1 where unknown."""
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
    """Return SciPy's linkage matrix: a row (child, child, height, size) for each merge."""
    from scipy.cluster.hierarchy import linkage

    links: Floats = linkage(distances[np.triu_indices(len(distances), 1)], "complete")
    return links


def _outlying(distances: Floats) -> Bools:
    """Return a mask of the instances that split off alone at the top of the hierarchy."""
    links, outlying = _complete_linkage(distances), np.zeros(len(distances), bool)
    for first, _, _, _ in links[::-1][: max(1, int(_OUTLYING_SHARE * len(distances)))]:
        if first >= len(distances):  # SciPy lists the older child first, so neither is an instance
            break
        outlying[int(first)] = True
    return outlying
