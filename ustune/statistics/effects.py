"""The effects of a factorial experiment, in which seeds and sentences are both random samples.

A *cell* is one combination of the factors' levels. It has a value for each seed and sentence, or
just one for each seed. An effect is the mean of some *contrasts*, each a weighted sum of cells that
differ in nothing else. So a main effect pools over the other factors, and a cell that is missing
only drops the contrasts that need it.

A contrast uses the seeds that its cells share, as a seed draws the same listeners in each. With
u[s, n] what seed s adds to the error on sentence n of N, the effect's variance has two sources:

    seeds:      sum_s mean_n(u)^2
    sentences:  var_n(effect) / N - sum_s var_n(u) / N

The last term is the noise, which the first source holds already. For a full grid with one value a
seed, this is the paired t-test. A tuner that ignores its seed adds nothing to u.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ustune.base.arrays import Floats
from ustune.statistics.intervals import Estimate, VarianceComponent

Cell = Mapping[Any, Floats]
"""For each seed, its values of shape (sentences,)."""
Contrast = Sequence[tuple[float, Cell]]
Grid = Mapping[tuple[Hashable, ...], Cell]
"""The cells, by their level of each factor."""
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Effect(Estimate):
    """An estimate whose last source of error is the seeds, if it has several."""

    seeds: int

    def margin_with(self, seeds: int) -> float:
        """Return the half-width that its interval would have with so many seeds. Needs two."""
        *others, own = self.sources
        fewer = VarianceComponent(own.variance * self.seeds / seeds, seeds - 1)
        return Estimate(0, [*others, fewer]).interval.high


def estimate(contrasts: Sequence[Contrast]) -> Effect:
    """Return the mean of some contrasts, with its error."""
    by_sentence: Any = 0.0
    errors: dict[object, Any] = defaultdict(float)
    counts, shares = [], []
    for contrast in contrasts:
        shared = set.intersection(*(set(cell) for _, cell in contrast))
        for weight, cell in contrast:
            seeds = [each for each in cell if len(shared) < 2 or each in shared]
            values = weight / len(contrasts) * np.array([cell[each] for each in seeds], float)
            by_sentence = by_sentence + (mean := values.mean(axis=0))
            counts.append(count := len(seeds))
            shares.append(weight**2 / count * (np.ptp(values, axis=0).max() > _ROUNDING))
            for seed, row in zip(seeds, values, strict=True):
                errors[seed] += (row - mean) / math.sqrt(count * max(count - 1, 1))
    u, sentences = np.array(list(errors.values())), len(by_sentence)
    sources = []
    if sentences > 1:
        variance = (by_sentence.var(ddof=1) - u.var(axis=1, ddof=1).sum()) / sentences
        sources.append(VarianceComponent(max(float(variance), 0), sentences - 1))
    # Without sentences, a cell with one seed says nothing of its spread.
    if (max if sources else min)(counts) > 1:
        spread = sum(share / max(n - 1, 1) for share, n in zip(shares, counts, strict=True))
        df = sum(shares) / spread if spread else max(counts) - 1
        sources.append(VarianceComponent(float((u.mean(axis=1) ** 2).sum()), df))
    mean = float(by_sentence.mean())
    return Effect(mean * (abs(mean) > _ROUNDING), sources, min(counts))


def difference(first: Cell, second: Cell) -> Effect:
    return estimate([[(1, first), (-1, second)]])


def levels_of(grid: Grid, factor: int) -> list[Any]:
    return list(dict.fromkeys(key[factor] for key in grid))


def main_effect(grid: Grid, factor: int, level: Hashable, reference: Hashable) -> Effect | None:
    """Return a level's effect against another, or None if no two cells differ in just that."""
    return _pooled(grid, [factor], {(level,): 1, (reference,): -1})


def trend(grid: Grid, factor: int, values: Mapping[Hashable, float]) -> Effect | None:
    """Return the least-squares slope over the numbers that a factor's levels stand for."""
    contrasts = []
    for cells in _matched(grid, [factor]):
        centred = np.array([values[level] for (level,) in cells])
        if np.ptp(centred := centred - centred.mean()):
            contrasts.append(list(zip(centred / (centred @ centred), cells.values(), strict=True)))
    return estimate(contrasts) if contrasts else None


def interactions(grid: Grid, factors: int) -> Iterator[tuple[int, Any, int, Any, Effect]]:
    """Yield how much a level's effect changes at a level of another factor, against the first."""
    for a, b in combinations(range(factors), 2):
        (first_a, *of_a), (first_b, *of_b) = levels_of(grid, a), levels_of(grid, b)
        for x, y in ((x, y) for x in of_a for y in of_b):
            weights = {(x, y): 1, (x, first_b): -1, (first_a, y): -1, (first_a, first_b): 1}
            if found := _pooled(grid, [a, b], weights):
                yield a, x, b, y, found


def _pooled(grid: Grid, factors: list[int], weights: Mapping[Any, int]) -> Effect | None:
    complete = (cells for cells in _matched(grid, factors) if weights.keys() <= cells.keys())
    contrasts = [[(weight, cells[key]) for key, weight in weights.items()] for cells in complete]
    return estimate(contrasts) if contrasts else None


def _matched(grid: Grid, factors: list[int]) -> list[dict[Any, Cell]]:
    """Return the groups of cells that differ only in these factors, by their levels of them."""
    groups: dict[object, dict[Any, Cell]] = defaultdict(dict)
    for key, cell in grid.items():
        others = tuple(level for n, level in enumerate(key) if n not in factors)
        groups[others][tuple(key[n] for n in factors)] = cell
    return list(groups.values())
