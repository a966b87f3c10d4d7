"""Fit sub-cost functions to listeners' ratings, and choose among them (toda2004, section 5).

A sub-cost function, or *mapping*, turns an acoustic distance D into a cost. It has one of three
forms (equations 8 to 10), where b makes the least cost 0:

    linear:    a D - b
    gaussian:  -a exp(-(D / c)^2) + b
    sigmoid:   a / (1 + exp(-c (D - d))) - b

`task=fit_subcosts` first fits every form to stimuli in which one distance varies (`fit_mapping`).
On stimuli in which all vary, it then picks the one function for each sub-cost that together predict
the ratings best (`best_combination`). Throughout, `degradation` is how much worse than natural each
stimulus was rated, shape (stimuli,).
"""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.statistics.regression import correlation
from ustune.synthesis.selection.mappings import Form, Mapping, shape
from ustune.synthesis.selection.subcosts import SubCost

MAX_COMBINATIONS = 100_000
"""Beyond this, the choice goes one sub-cost at a time until nothing improves."""

# Where fits start: (log of the width or steepness, centre), in units of the median distance.
_STARTS = {"gaussian": [(-1.0, 1.0), (1, 1)], "sigmoid": list(product((0, 1.5), (0.5, 1, 2)))}
_FOLDS = 5
_RIDGE = 1e-9
"""It keeps a correlation matrix invertible when two columns are alike."""


def apply(mapping: Mapping, distances: Floats) -> Floats:
    """Return each stimulus's mean cost, from (stimuli, places) distances. NaN costs nothing."""
    return np.asarray(np.fmax(mapping(distances), 0).mean(axis=1))


def fit_mapping(subcost: SubCost, form: Form, distances: Floats, degradation: Floats) -> Mapping:
    """Fit a function of one form by least squares, from several starts (section 5.1).

    The search is over c and d. The scale a follows by regression, and is at least 0, so that the
    cost never falls as the distance grows. `distances` has the shape (stimuli, places).
    """
    from scipy.optimize import least_squares

    known = distances[distances > 0]
    scale = float(np.median(known)) if len(known) else 1.0

    def mapping(log_c: float, centre: float) -> Mapping:
        c = float(np.exp(log_c) * (scale if form == "gaussian" else 1 / scale))
        c, d = {"linear": (0.0, 0.0), "gaussian": (c, 0.0), "sigmoid": (c, centre * scale)}[form]
        costs = np.fmax(shape(form, distances, c, d), 0).mean(axis=1)
        slope = np.cov(costs, degradation)[0, 1] / (costs.var(ddof=1) + 1e-300)
        return Mapping(subcost=subcost, form=form, a=max(float(slope), 0), c=c, d=d)

    def residuals(parameters: Floats) -> Floats:
        errors = apply(mapping(*parameters), distances) - degradation
        return errors - float(errors.mean())

    if form == "linear":
        return mapping(0, 0)
    bounds = [-3, 0], [3, 5]
    fits = [least_squares(residuals, start, bounds=bounds, max_nfev=40) for start in _STARTS[form]]
    return mapping(*min(fits, key=lambda fit: fit.cost).x)


def _correlations(*columns: Floats) -> Floats:
    """Return the correlation matrix of the arrays' columns. A constant one has no correlations."""
    table = np.column_stack(columns)
    centred = table - table.mean(axis=0)
    scaled = centred / np.maximum(np.linalg.norm(centred, axis=0), 1e-12)
    return np.asarray(scaled.T @ scaled + _RIDGE * np.eye(table.shape[1]))


def _multiple(matrix: Floats, choices: Ints) -> Floats:
    """Return the multiple correlation of each row's choice of columns with the last column.

    R = sqrt(r' inverse(C) r), where C is their correlation matrix and r their correlations with it.
    """
    with_scores = matrix[choices, -1]
    slopes = np.linalg.solve(matrix[choices[:, :, None], choices[:, None]], with_scores[..., None])
    return np.asarray(np.sqrt((with_scores * slopes[..., 0]).sum(axis=1).clip(0, 1)))


def multiple_correlation(costs: Floats, degradation: Floats) -> float:
    """Return how well the best weighted sum of (stimuli, sub-costs) costs follows the ratings."""
    return float(_multiple(_correlations(costs, degradation), np.arange(costs.shape[1])[None])[0])


def partial_correlations(costs: Floats, degradation: Floats) -> Floats:
    """Return each sub-cost's correlation with the ratings while the others are held fixed."""
    precision = np.linalg.inv(_correlations(costs, degradation))
    return np.asarray(-precision[-1, :-1] / np.sqrt(precision[-1, -1] * precision.diagonal()[:-1]))


def best_combination(options: Sequence[Floats], degradation: Floats) -> list[int]:
    """Choose the functions that together have the highest multiple correlation (section 5.2).

    Args:
        options: For each sub-cost, the costs under each of its functions: (stimuli, functions).

    Returns:
        For each sub-cost, the index of its function.
    """
    sizes = [each.shape[1] for each in options]
    offsets = np.cumsum([0, *sizes[:-1]])
    matrix = _correlations(*options, degradation)
    if np.prod(sizes, dtype=float) <= MAX_COMBINATIONS:
        choices = np.indices(sizes).reshape(len(sizes), -1).T
        return [int(index) for index in choices[_multiple(matrix, choices + offsets).argmax()]]
    chosen = [0] * len(sizes)
    while True:
        # The present choice, and then each that differs from it in one sub-cost.
        nearby = [chosen]
        for n, size in enumerate(sizes):
            nearby += [[*chosen[:n], k, *chosen[n + 1 :]] for k in range(size)]
        best = int(_multiple(matrix, np.array(nearby) + offsets).argmax())
        if best == 0:
            return chosen
        chosen = nearby[best]


def cross_validated_correlation(options: Sequence[Floats], degradation: Floats) -> float:
    """Return the correlation that `best_combination` reaches on stimuli that it has not seen.

    Each fifth of the stimuli is predicted by the functions and the weights that the rest give.
    """
    predicted, fold = np.zeros(len(degradation)), np.arange(len(degradation)) % _FOLDS
    for left_out in (fold == number for number in range(_FOLDS)):
        chosen = best_combination([each[~left_out] for each in options], degradation[~left_out])
        columns = [each[:, index] for each, index in zip(options, chosen, strict=True)]
        design = np.column_stack([*columns, np.ones(len(degradation))])
        weights = np.linalg.lstsq(design[~left_out], degradation[~left_out])[0]
        predicted[left_out] = design[left_out] @ weights
    return correlation(predicted, degradation)
