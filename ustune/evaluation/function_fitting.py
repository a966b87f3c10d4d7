"""Fitting sub-cost functions to ratings, and choosing among them (toda2004, section 5)."""

from collections.abc import Sequence
from functools import partial
from itertools import product
from math import prod

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.statistics.regression import correlation
from ustune.synthesis.selection.mappings import Form, Mapping, shape
from ustune.synthesis.selection.subcosts import SubCost

MAX_COMBINATIONS = 100_000
"""Beyond this, the choice goes one sub-cost at a time until nothing improves."""

# The logarithm of the width or steepness, and the centre, in units of the median distance.
_STARTS: dict[Form, list[tuple[float, float]]] = {
    "linear": [],
    "gaussian": [(-1, 1), (1, 1)],
    "sigmoid": list(product((0, 1.5), (0.5, 1, 2))),
}
_FOLDS = 5
_RIDGE = 1e-9


def apply(mapping: Mapping, distances: Floats) -> Floats:
    """The sub-cost of each stimulus, from its (stimuli, places) distances."""
    costs: Floats = np.fmax(mapping(distances), 0).mean(axis=1)
    return costs


def fit_mapping(subcost: SubCost, form: Form, distances: Floats, degradation: Floats) -> Mapping:
    """Least squares, from several starts. The function may only rise with the distance."""
    from scipy.optimize import least_squares

    known = distances[distances > 0]
    scale = float(np.median(known)) if len(known) else 1.0

    def mapping(parameters: Floats) -> Mapping:
        c = np.exp(parameters[0]) * (scale if form == "gaussian" else 1 / scale)
        c, d = (0.0 if form == "linear" else float(c)), (form == "sigmoid") * parameters[1] * scale
        costs = np.fmax(shape(form, distances, c, d), 0).mean(axis=1)
        slope = np.cov(costs, degradation)[0, 1] / (costs.var(ddof=1) + 1e-300)
        return Mapping(subcost=subcost, form=form, a=max(float(slope), 0), c=c, d=d)

    def residuals(parameters: Floats) -> Floats:
        errors: Floats = apply(mapping(parameters), distances) - degradation
        errors -= errors.mean()
        return errors

    starts = _STARTS[form]
    fits = [
        least_squares(residuals, start, bounds=([-3, 0], [3, 5]), max_nfev=40) for start in starts
    ]
    return mapping(min(fits, key=lambda fit: fit.cost).x if fits else np.zeros(2))


def _correlations(columns: Floats) -> Floats:
    centred = columns - columns.mean(axis=0)
    scaled = centred / np.maximum(np.linalg.norm(centred, axis=0), 1e-12)
    matrix: Floats = scaled.T @ scaled + _RIDGE * np.eye(columns.shape[1])
    return matrix


def _multiple(matrix: Floats, choices: Ints) -> Floats:
    """For each row of column choices, their multiple correlation with the matrix's last column."""
    with_scores = matrix[choices, -1]
    slopes = np.linalg.solve(matrix[choices[:, :, None], choices[:, None]], with_scores[..., None])
    correlations: Floats = np.sqrt((with_scores * slopes[..., 0]).sum(axis=1).clip(0, 1))
    return correlations


def multiple_correlation(costs: Floats, degradation: Floats) -> float:
    matrix = _correlations(np.column_stack([costs, degradation]))
    return float(_multiple(matrix, np.arange(costs.shape[1])[None])[0])


def partial_correlations(costs: Floats, degradation: Floats) -> Floats:
    precision = np.linalg.inv(_correlations(np.column_stack([costs, degradation])))
    partials: Floats = -precision[-1, :-1] / np.sqrt(precision[-1, -1] * precision.diagonal()[:-1])
    return partials


def best_combination(options: Sequence[Floats], degradation: Floats) -> list[int]:
    """For each sub-cost's (stimuli, functions) costs, the function in the best combination."""
    sizes = [each.shape[1] for each in options]
    offsets = np.cumsum([0, *sizes[:-1]])
    score = partial(_multiple, _correlations(np.column_stack([*options, degradation])))
    if prod(sizes) <= MAX_COMBINATIONS:
        choices = np.indices(sizes).reshape(len(sizes), -1).T
        return [int(index) for index in choices[score(choices + offsets).argmax()]]
    chosen = [0] * len(sizes)
    while True:
        changes = [
            [*chosen[:n], k, *chosen[n + 1 :]] for n, size in enumerate(sizes) for k in range(size)
        ]
        nearby = np.array([chosen, *changes])
        if (best := int(score(nearby + offsets).argmax())) == 0:
            return chosen
        chosen = nearby[best].tolist()


def cross_validated_correlation(options: Sequence[Floats], degradation: Floats) -> float:
    """Each fifth of the stimuli is predicted by the choice and the weights that the rest give."""
    predicted, fold = np.zeros(len(degradation)), np.arange(len(degradation)) % _FOLDS
    for left_out in (fold == number for number in range(_FOLDS)):
        chosen = best_combination([each[~left_out] for each in options], degradation[~left_out])
        columns = [each[:, index] for each, index in zip(options, chosen, strict=True)]
        design = np.column_stack([*columns, np.ones(len(degradation))])
        predicted[left_out] = (
            design[left_out] @ np.linalg.lstsq(design[~left_out], degradation[~left_out])[0]
        )
    return correlation(predicted, degradation)
