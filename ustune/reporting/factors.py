"""Analysing set-ups as a factorial experiment: what each swept key does to each figure.

A *factor* is a key in which runs differ, and a *level* one of its values. A *claim* is an effect
that the report may call real. All the claims about one set of runs are corrected together by Holm's
method, so that about one sweep in twenty makes a false one.
"""

import math
from bisect import bisect_left
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from ustune.base.arrays import Row
from ustune.base.tables import parse_number
from ustune.reporting.scales import UNTUNED, Scale
from ustune.reporting.setups import Setup
from ustune.statistics import effects
from ustune.statistics.effects import Cell, Effect, Grid
from ustune.statistics.intervals import SIGNIFICANCE
from ustune.statistics.significance import PValue, holm

MOST_SEEDS = 1000
"""No more than this are ever advised."""


@dataclass(frozen=True)
class Figures:
    """One figure of some set-ups, such as their regret."""

    scale: Scale
    factors: Sequence[str]
    grid: Grid
    """A key has each factor's level, and last what else must be equal for a comparison."""
    gains: Grid
    """The same figure less the untuned voice's, where that is known."""
    setups: Mapping[tuple[Hashable, ...], Setup] = field(default_factory=dict)

    def levels(self, factor: int) -> list[str]:
        """Return a factor's levels, the reference first: the lowest, or else the first typed."""
        levels = effects.levels_of(self.grid, factor)
        return (
            sorted(levels, key=numbers.__getitem__) if (numbers := as_numbers(levels)) else levels
        )


def as_numbers(levels: Sequence[str]) -> dict[Hashable, float]:
    """Return the number that each level is, or nothing if any is none."""
    numbers: dict[Hashable, float] = {k: x for k in levels if (x := parse_number(k)) is not None}
    return numbers if len(numbers) == len(levels) else {}


@dataclass(frozen=True)
class Claim:
    kind: Literal["effect", "gain", "trend", "interaction"]
    scale: Scale
    factor: str
    level: str
    reference: str
    effect: Effect
    corrected_p: float = math.nan

    @property
    def is_clear(self) -> bool:
        return self.corrected_p < SIGNIFICANCE

    @property
    def is_small(self) -> bool:
        """Whether its whole interval lies within what is too small to matter."""
        _, low, high = self.effect.interval
        return max(-low, high) < self.scale.negligible

    def seeds_for(self, margin: float) -> int | None:
        """Return how many seeds would make its interval this narrow, or None if none would."""
        effect = self.effect
        if effect.seeds < 2:
            return None
        counts = range(effect.seeds, MOST_SEEDS + 1)
        at = bisect_left(counts, True, key=lambda seeds: effect.margin_with(seeds) <= margin)
        return counts[at] if at < len(counts) else None

    def row(self) -> Row:
        mean, low, high = self.effect.interval
        ends = {"effect_low": low, "effect_high": high, "p_value": self.effect.p_value}
        ends |= {"p_holm": self.corrected_p}
        known = {
            k: (PValue if k.startswith("p_") else float)(x)
            for k, x in ends.items()
            if not math.isnan(x + low)
        }
        about = {"metric": self.scale.metric, "factor": self.factor, "level": self.level}
        return {
            **about,
            "reference": self.reference,
            "effect": mean,
            **dict.fromkeys(ends),
            **known,
            "seeds": self.effect.seeds,
        }


def claims_of(figures: Sequence[Figures]) -> list[Claim]:
    """Return every effect, trend and interaction, with p-values that are corrected together."""
    return corrected([claim for each in figures for claim in uncorrected(each)])


def corrected(claims: Sequence[Claim]) -> list[Claim]:
    p_values = holm([each.effect.p_value for each in claims])
    return [replace(x, corrected_p=p) for x, p in zip(claims, p_values, strict=True)]


def uncorrected(figures: Figures) -> Iterator[Claim]:
    scale, names = figures.scale, figures.factors
    order: list[Any] = [figures.levels(n) for n in range(len(names))]
    grid = dict(
        sorted(
            figures.grid.items(),
            key=lambda x: [own.index(level) for own, level in zip(order, x[0], strict=False)],
        )
    )
    for n, (name, (reference, *others)) in enumerate(zip(names, order, strict=True)):
        for level in others:
            if found := effects.main_effect(grid, n, level, reference):
                yield Claim("effect", scale, name, level, reference, found)
        numbers = as_numbers(order[n])
        if len(numbers) > 2 and (found := effects.trend(grid, n, numbers)):
            yield Claim("trend", scale, name, "for each unit", reference, found)
        for level in order[n] if name == "tuner" and others else ():
            if gains := [[(1.0, cell)] for key, cell in figures.gains.items() if key[n] == level]:
                yield Claim("gain", scale, name, level, UNTUNED, effects.estimate(gains))
    for a, x, b, y, found in effects.interactions(grid, len(names)):
        yield Claim("interaction", scale, names[a], x, f"{names[b]}={y}", found)


def level_means(figures: Figures, chosen: Mapping[int, str]) -> Effect | None:
    """Return the mean of the cells that have these levels of some factors."""
    cells: list[Cell] = [
        x for key, x in figures.grid.items() if all(key[n] == chosen[n] for n in chosen)
    ]
    return effects.estimate([[(1.0, cell)] for cell in cells]) if cells else None
