"""The part of a comparison that answers the question: what does each swept key do?"""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ustune.base.arrays import Floats, Row
from ustune.reporting.factors import (
    MOST_SEEDS,
    Claim,
    Figures,
    as_numbers,
    claims_of,
    level_means,
    uncorrected,
)
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import band_plot, interval_plot
from ustune.reporting.rankings import share_untuned
from ustune.reporting.scales import COMMON, PREDICTED, REGRET, VS_UNTUNED, WORD_ERRORS, Scale
from ustune.reporting.setups import Measured, Setup, comparable_setups, levels_of
from ustune.runs.result import safe_key
from ustune.runs.run import Run
from ustune.statistics.effects import Cell
from ustune.statistics.intervals import Estimate, VarianceComponent

_TABLES = {"effect": "effects", "gain": "gains", "trend": "trends", "interaction": "interactions"}
_MOST_COLOURS, _MOST_ROWS = 6, 30
_FIRST_SEEDS = 10
_OPINION = replace(PREDICTED, column="Predicted MOS", measure="predicted MOS")


def figures_of(setups: Sequence[Setup]) -> list[Figures]:
    """Return each figure that these set-ups, which share their sentences, are judged by."""
    automatic = [x for x in setups if not x.is_by_ear and x.measures.tuned.size]
    is_shared = bool(automatic) and share_untuned(automatic)
    found = [
        _figures(setups, VS_UNTUNED if is_shared else COMMON, lambda x: _errors(x, is_shared)),
        _figures(setups, REGRET, _regrets),
        _figures(setups, _OPINION, lambda x: _by_model(x, "predicted")),
        _figures(setups, WORD_ERRORS, lambda x: _by_model(x, "words")),
    ]
    return [each for each in found if len(each.grid) > 1]


_Values = tuple[Floats, Floats | None] | None
"""A set-up's figure for each seed and any sentence, and the same less the untuned voice's."""


def _figures(setups: Sequence[Setup], scale: Scale, values: Callable[[Setup], _Values]) -> Figures:
    known = {setup: found for setup in setups if (found := values(setup))}
    levels = levels_of([*known]) if known else [{}]
    grid: dict[tuple[Hashable, ...], Cell] = {}
    gains = dict(grid)
    for (setup, (own, gain)), row in zip(known.items(), levels, strict=False):
        # Regrets compare only where the listeners hear alike, and scores only from one judge.
        alike = scale is REGRET and setup.listeners[1], scale is _OPINION and setup.judge
        key = (*row.values(), *alike)
        grid[key] = setup.cell(own)
        gains |= {} if gain is None else {key: setup.cell(gain)}
    return Figures(scale, list(levels[0]), grid, gains, dict(zip(grid, known, strict=False)))


def _errors(setup: Setup, is_shared: bool) -> _Values:
    if setup.is_by_ear or not setup.measures.tuned.size:
        return None
    ratios = None if setup.measures.untuned is None else setup.objectives_vs_untuned
    own = ratios if is_shared and ratios is not None else setup.objectives
    return own, None if ratios is None else ratios - 1


def _regrets(setup: Setup) -> _Values:
    tuned, untuned = setup.metric("heldout/regret"), setup.metric("baseline/regret")
    return None if tuned is None or untuned is None else (tuned, tuned - untuned)


def _by_model(setup: Setup, field: str) -> _Values:
    if not all(found := [getattr(each, field) for each in setup.by_run]):
        return None
    has_untuned = all(each.untuned is not None for each in found)
    gains = setup.by_seed([each.vs_untuned for each in found]) if has_untuned else None
    return setup.by_seed([each.scores[:, 0] for each in found]), gains


def further_effects(setups: Sequence[Setup], judged: Sequence[Figures]) -> Iterator[Claim]:
    """Yield the effects on the other scale of the error, about which nothing is claimed."""
    for figures in judged:
        if figures.scale in (VS_UNTUNED, COMMON) and len(figures.gains) == len(figures.grid):
            is_common = figures.scale is COMMON
            other = _figures(
                setups, VS_UNTUNED if is_common else COMMON, partial(_errors, is_shared=is_common)
            )
            yield from (each for each in uncorrected(other) if each.kind == "effect")


def add_factor_plots(run: Run, report: Report, figures: Figures, suffix: str) -> None:
    """Plot each factor: a number as a curve in a second factor's colours, any other as means."""
    scale, names = figures.scale, figures.factors
    for n, name in enumerate(names):
        file = safe_key(f"{scale.metric.partition('/')[2]}_by_{name}".replace("/", "_")) + suffix
        title, levels = f"{scale.column} by {name}", figures.levels(n)
        axis = f"{scale.measure}, with 95% intervals"
        other = next((m for m in range(len(names)) if m != n), n)
        is_coloured = other != n and len(figures.levels(other)) <= _MOST_COLOURS
        lines = (
            {f"{names[other]}={x}": {other: x} for x in figures.levels(other)}
            if is_coloured
            else {"": {}}
        )
        means = {
            label: {
                x: found.interval
                for x in levels
                if (found := level_means(figures, {**fixed, n: x}))
            }
            for label, fixed in lines.items()
        }
        if numbers := as_numbers(levels):
            curves = {k: ([numbers[x] for x in own], [*own.values()]) for k, own in means.items()}
            steps = sorted(numbers.values())
            is_spread = steps[0] > 0 and steps[-1] > 30 * steps[0]
            least = 0 if scale is REGRET else None
            report.plot(run, file, band_plot, title, curves, (name, axis), None, least, is_spread)
        else:
            rows = {
                f"{x} {k}".strip(): own[x]
                for x in levels[:_MOST_ROWS]
                for k, own in means.items()
                if x in own
            }
            report.plot(run, file, interval_plot, title, rows, axis)


def add_effects(
    run: Run, report: Report, claims: Sequence[Claim], further: Sequence[Claim]
) -> None:
    """Write a table for each kind of claim, and show the first rows of each."""
    if claims:
        report.heading(
            "Effects",
            "An effect is a level's figure less that of the reference, paired by seed and by "
            "sentence, as the mean over the other factors. p_holm is corrected for all these rows "
            "together, and the intervals are not.",
        )
    for kind, name in _TABLES.items():
        rows: list[Row] = [x.row() for x in (*claims, *further) if x.kind == kind]
        if rows:
            run.table(name, rows)
            report.text(f"{name}.csv:")
            report.table(rows[:_MOST_ROWS])


def seeds_needed(claims: Sequence[Claim]) -> int | None:
    """Return how many seeds would settle the effects that are still unknown, or 0 if none would.

    An effect is settled once it is clear at its present size, or known to be too small to matter.
    If all are, it returns None.
    """
    unknown = [x for x in claims if x.kind in ("effect", "gain") and not (x.is_clear or x.is_small)]
    if any(each.effect.seeds < 2 for each in unknown):
        return _FIRST_SEEDS
    counts = []
    for claim in unknown:
        size = abs(claim.effect.mean)
        # At half its size, a margin leaves room for the correction, and for luck.
        if seeds := claim.seeds_for(max(size / 2, claim.scale.negligible - size)):
            counts.append(max(seeds, math.ceil(1.5 * claim.effect.seeds)))
    return max(counts, default=0) if unknown else None


def seeds_for_precision(measured: Sequence[Measured], precision: float) -> int:
    """Return how many seeds would narrow each effect's interval to this, on either side.

    Where the sentences alone leave it wider, the seeds need only come within a tenth of that.
    """
    claims = claims_of([x for setups in comparable_setups(measured) for x in figures_of(setups)])
    effects = [x for x in claims if x.kind == "effect" and x.effect.seeds > 1]
    floors = [
        Estimate(0, [*x.effect.sources[:-1], VarianceComponent(0, 1)]).interval.high
        for x in effects
    ]
    margins = (precision if floor < precision else 1.1 * floor for floor in floors)
    needed = {x.seeds_for(m) or MOST_SEEDS: x for x, m in zip(effects, margins, strict=True)}
    return max((n for n, claim in needed.items() if n > claim.effect.seeds), default=0)
