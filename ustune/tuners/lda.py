"""Target weights by linear discriminant analysis, join weights by regression (jiang2012, 2.4)."""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.settings import Probability
from ustune.base.statistics.regression import regress
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.perceptual_tree import Forest, PerceptualTree, TypeClusters
from ustune.tuners.base import Problem, Tuner, settle
from ustune.tuners.mlr import Mlr

_RIDGE = 0.05


class Lda(Tuner):
    """Weights that make the target cost small within a perceptual cluster, and large between."""

    needs_subcosts = True

    join_share: Probability = 0.5
    """Of all weight, what goes to the join sub-costs. The paper leaves this open."""

    def tune(self, problem: Problem) -> Floats:
        tuning_set = problem.tuning_set.with_units
        selector, forest = tuning_set.selector, tuning_set.selector.pool.candidate_filter
        terms = len(selector.cost.target_terms)
        if isinstance(forest, Forest):
            clustered = forest.by_type
        else:
            by_type = {
                t: each for t, each in selector.pool.by_type.items() if t in tuning_set.unit_types
            }
            clustered = PerceptualTree().fit(selector.pool.units, by_type).by_type
        found = [
            len(clusters.units) * discriminant(clusters, selector.cost, isinstance(forest, Forest))
            for name, clusters in clustered.items()
            if name in tuning_set.unit_types
        ]
        pairs = tuning_set.pairs(Mlr().nearest)
        fit = regress(pairs.subcosts[pairs.valid], pairs.distances[pairs.valid])
        joins = fit.coefficients[terms:]
        target_share = _scaled(
            sum(found, np.zeros(terms)), problem.prior[:terms], 1 - self.join_share
        )
        weights = np.append(target_share, _scaled(joins, problem.prior[terms:], self.join_share))
        return settle(problem, problem.space.weights(weights))


def discriminant(clusters: TypeClusters, cost: CostFunction, is_preselected: bool) -> Floats:
    """Fisher's direction between the sub-costs of pairs in one cluster and of pairs in two.

    It is cut off at 0 and sums to 1, or is all 0. A feature that the type's tree has already
    settled gets no weight.
    """
    first, second = np.triu_indices(len(clusters.units), 1)
    subcosts = cost.target_costs(clusters.units[first], clusters.units[second]).astype(float)
    settled = set(clusters.tree_features) if is_preselected else set()
    subcosts *= [
        not (term.subcost.features and settled >= set(term.subcost.features))
        for term in cost.target_terms
    ]
    apart = clusters.labels[first] != clusters.labels[second]
    if apart.all() or not apart.any() or not np.ptp(subcosts, axis=0).any():
        return np.zeros(subcosts.shape[1])
    means = np.array([subcosts[~apart].mean(axis=0), subcosts[apart].mean(axis=0)])
    centred = subcosts - means[apart.astype(int)]
    scatter = centred.T @ centred / len(centred)
    scatter += _RIDGE * subcosts.var(axis=0).mean() * np.eye(len(scatter))
    direction = np.maximum(np.linalg.solve(scatter, means[1] - means[0]), 0)
    shares: Floats = direction / (direction.sum() or 1)
    return shares


def _scaled(weights: Floats, otherwise: Floats, total: float) -> Floats:
    chosen = weights if weights.any() else otherwise
    scaled: Floats = total * chosen / (chosen.sum() or 1)
    return scaled
