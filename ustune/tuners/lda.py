"""Target weights by linear discriminant analysis, and join weights by regression.

This is the method of Jiang, Wu, Jia and Cai (2012), section 2.4. The instances of each unit type
are grouped by their cepstral distance into *perceptual clusters*. Every pair of instances has a
vector of target sub-costs, and lies either within one cluster or between two. Fisher's discriminant
separates those two classes of pairs:

    w = max(0, (S + r I)^-1 (m_between - m_within)),

where m are the classes' means, S is their pooled covariance, and r is a small ridge. The types'
directions are averaged by their numbers of instances. The join weights are the join sub-costs'
coefficients in the regression of `mlr.py`.
"""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.settings import Probability
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.perceptual_tree import Forest, PerceptualTree, TypeClusters
from ustune.tuners.base import Problem, Tuner, score_and_log
from ustune.tuners.mlr import Mlr

_RIDGE = 0.05
"""Added to the scatter's diagonal, as a share of the sub-costs' mean variance."""


class Lda(Tuner):
    """Weights that make the target cost small within a perceptual cluster, and large between."""

    needs_subcosts = True

    join_share: Probability | None = 0.5
    """The share of all weight that goes to the join sub-costs, or null for the regression's."""

    def tune(self, problem: Problem) -> Floats:
        tuning_set = problem.tuning_set.with_units
        cost, pool = tuning_set.selector.cost, tuning_set.selector.pool
        forest = pool.candidate_filter
        if not isinstance(forest, Forest):  # selection uses no perceptual trees, so grow them here
            by_type = {t: units for t, units in pool.by_type.items() if t in tuning_set.unit_types}
            forest = PerceptualTree().fit(pool.units, by_type)
        is_preselected, first_join = forest is pool.candidate_filter, len(cost.target_terms)
        summed = np.zeros(first_join)
        for unit_type, clusters in forest.by_type.items():
            if unit_type in tuning_set.unit_types:
                summed += len(clusters.units) * fisher_direction(clusters, cost, is_preselected)
        fit = tuning_set.pairs(Mlr().nearest).regression()
        regressed = _scaled(fit.coefficients, problem.prior, 1)[first_join:]
        share = float(regressed.sum()) if self.join_share is None else self.join_share
        targets = _scaled(summed, problem.prior[:first_join], max(1 - share, 0))
        joins = _scaled(regressed, problem.prior[first_join:], share)
        return score_and_log(problem, problem.space.weights(np.append(targets, joins)))


def fisher_direction(clusters: TypeClusters, cost: CostFunction, is_preselected: bool) -> Floats:
    """Return one unit type's target weights: Fisher's direction, cut off at 0.

    Args:
        clusters: The type's instances, with the perceptual cluster of each.
        cost: The cost function whose target sub-costs are weighted.
        is_preselected: Whether the type's decision tree preselects the candidates. A sub-cost
            then gets no weight if the tree already asks about all its features.

    Returns:
        Shape (target sub-costs,), summing to 1. All 0 if nothing separates the clusters.
    """
    first, second = np.triu_indices(len(clusters.units), 1)
    subcosts = cost.target_costs(clusters.units[first], clusters.units[second]).astype(float)
    for column, term in enumerate(cost.target_terms):
        features = set(term.subcost.features)
        if is_preselected and features and features <= set(clusters.tree_features):
            subcosts[:, column] = 0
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
    """Scale `weights` to sum to `total`, or `otherwise` if they are all 0."""
    chosen = weights if weights.any() else otherwise
    scaled: Floats = total * chosen / (chosen.sum() or 1)
    return scaled
