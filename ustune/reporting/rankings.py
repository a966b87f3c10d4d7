"""Ranking set-ups, each only against its like, and by what it was tuned for.

- Those that were tuned automatically are ranked by `vs_untuned` if they share one untuned voice.
  With other costs or normalizations that ratio has other denominators, and would reward a bad
  start. Then, and where a stored run lacks it, they are ranked on the common scale.
- Those that simulated listeners tuned by ear are ranked by regret. People's regret is unknown.
  Listeners with another utility, as under another cost, are ranked apart.
- All that one judge has scored are also ranked by its predicted MOS.

Set-ups with other targets never share a ranking.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.grouping import grouped
from ustune.evaluation.heldout import objective_by_sentence
from ustune.reporting.scales import (
    BASELINE,
    COMMON,
    PREDICTED,
    PREDICTED_COMMON,
    REGRET,
    UNTUNED,
    VS_UNTUNED,
    Scale,
)
from ustune.reporting.setups import Setup, pairwise_rows
from ustune.statistics.effects import Cell
from ustune.statistics.intervals import Interval, mean_interval

_SAME_VOICE = 1e-6
"""The relative difference that rounding may make to the same voice's figures."""


@dataclass(frozen=True, eq=False)
class Entry:
    """An entry is one set-up in a ranking."""

    setup: Setup
    score: Interval
    values: Floats
    """Behind the score: shape (seeds, sentences) or (seeds,)."""
    reference: Cell
    """The same of the voice that it should beat."""
    reference_score: float
    cells: Row
    """Its figures in the ranking's table, by column."""


@dataclass(frozen=True, eq=False)
class Ranking:
    """A ranking holds set-ups that can be compared on one scale, the best first."""

    scale: Scale
    title: str
    entries: Sequence[Entry]
    has_ranks: bool
    """Whether every score has an interval. Without, the order would only be luck."""
    differences: Sequence[Row]
    """As from `pairwise_rows`, with A the better set-up. The leader's come first, and the last of
    them is against the reference."""

    def rows(self) -> list[Row]:
        """Return the table for people."""
        return [
            {
                "Rank": n if self.has_ranks else None,
                "Set-up": each.setup.label,
                "Seeds": len(each.setup.seeds),
                **each.cells,
            }
            for n, each in enumerate(self.entries, start=1)
        ]


def rank(setups: Sequence[Setup], place: str = "") -> list[Ranking]:
    """Return the rankings of set-ups that share a corpus and held-out sentences.

    Args:
        place: Words for the titles, which tell these rankings from those of other sentences.
    """
    by_targets = grouped((setup.targets, setup) for setup in setups)
    rankings: list[Ranking] = []
    for targets, alike in by_targets.items():
        where = f", with {targets} targets" * (len(by_targets) > 1) + f", on {place}" * bool(place)
        rankings += _rankings(alike, where)
    return rankings


def ranking_rows(rankings: Sequence[Ranking], setups: Sequence[Setup]) -> list[Row]:
    """Return `ranking.csv`: each set-up once, with its place in the first ranking that holds it."""
    rows: dict[Setup, Row] = {}
    for ranking in rankings:
        for place, entry in enumerate(ranking.entries, start=1):
            basis = {"Ranking": ranking.title, "Ranked by": ranking.scale.column}
            row = {
                "Rank": place if ranking.has_ranks else None,
                **_common_figures(entry.setup),
                **basis,
                **entry.cells,
            }
            rows.setdefault(entry.setup, row)
    left_out = [{"Rank": None, **_common_figures(each)} for each in setups if each not in rows]
    return [*rows.values(), *left_out]


def _common_figures(setup: Setup) -> Row:
    """Return a set-up's objective, or without recordings its gain in MOS, and its predicted MOS."""
    row: dict[str, object] = {"Set-up": setup.label, "Runs": len(setup.results)}
    predicted = setup.measures.predicted
    if setup.measures.tuned.size:
        key, by_seed = "heldout/objective", setup.objectives.mean(axis=1)
    elif predicted:
        key, by_seed = "heldout/mos_gain", (setup.opinions - predicted.scores[:, 1]).mean(axis=1)
    else:
        return row
    row[key] = float(by_seed.mean())
    row["SD over seeds"] = float(by_seed.std(ddof=1)) if len(by_seed) > 1 else None
    return row | ({"heldout/mos (predicted)": float(setup.opinions.mean())} if predicted else {})


def share_untuned(setups: Sequence[Setup]) -> bool:
    """Return whether all these set-ups measured one and the same untuned voice."""
    joins = {str(each.results[0].config.get("engine", {}).get("joins")) for each in setups}
    return len(joins) == 1 and are_same([each.measures.untuned for each in setups])


def are_same(figures: Sequence[Floats | None]) -> bool:
    known = [each for each in figures if each is not None]
    return len(known) == len(figures) and all(
        each.shape == known[0].shape and np.allclose(each, known[0], rtol=_SAME_VOICE)
        for each in known
    )


def _rankings(setups: Sequence[Setup], where: str) -> Iterator[Ranking]:
    if automatic := [each for each in setups if not each.is_by_ear and each.measures.tuned.size]:
        yield _by_error(automatic, where)
    has_regret = (x for x in setups if x.is_by_ear and x.metric(REGRET.metric) is not None)
    by_listeners = grouped((setup.listeners, setup) for setup in has_regret)
    for number, alike in enumerate(by_listeners.values(), start=1):
        yield _by_regret(alike, f" (kind {number})" * (len(by_listeners) > 1) + where)
    by_judge = grouped((setup.judge, setup) for setup in setups if setup.judge)
    names = [name for name, _ in by_judge]
    for number, (name, judged) in enumerate(zip(names, by_judge.values(), strict=True), start=1):
        yield _by_opinion(judged, f" ({name}{f' {number}' * (names.count(name) > 1)}){where}")


def _by_error(setups: Sequence[Setup], where: str) -> Ranking:
    first = setups[0].measures
    reference: Floats
    if are_same([each.measures.untuned for each in setups]):
        scale, reference = VS_UNTUNED, np.ones(len(first.sentences))
        samples = {setup: setup.objectives_vs_untuned for setup in setups}
    else:
        scale, reference = COMMON, objective_by_sentence(first.baseline, first.baseline)
        samples = {setup: setup.objectives for setup in setups}
    is_one_scale = scale is VS_UNTUNED and are_same([first.untuned, first.baseline])
    entries = []
    for setup in setups:
        common = None if is_one_scale else setup.objective
        both = {VS_UNTUNED.column: setup.vs_untuned, COMMON.column: common}
        cells = {column: each for column, each in both.items() if each}
        score = cells[scale.column]
        entries.append(Entry(setup, score, samples[setup], {None: reference}, 1, cells))
    return _ranking(scale, where, entries)


def _by_opinion(setups: Sequence[Setup], where: str) -> Ranking:
    predicted = [each.measures.predicted for each in setups if each.measures.predicted]
    untuned = predicted[0].untuned if are_same([each.untuned for each in predicted]) else None
    scale = PREDICTED_COMMON if untuned is None else PREDICTED
    reference = predicted[0].scores[:, 1] if untuned is None else untuned
    gains = {setup: setup.gain_over(reference) for setup in setups}
    entries = [
        Entry(setup, gain, setup.opinions, {None: reference}, 0, {scale.column: gain})
        for setup, gain in gains.items()
    ]
    return _ranking(scale, where, entries)


def _by_regret(setups: Sequence[Setup], where: str) -> Ranking:
    entries = []
    for setup in setups:
        by_seed, untuned = (
            setup.by_seed([each.metrics[key] for each in setup.results])
            for key in (REGRET.metric, "baseline/regret")
        )
        mean, low, high = mean_interval(by_seed)
        score = Interval(mean, max(low, min(float(by_seed.min()), 0.0)), high)  # as 0 is perfect
        cells = {REGRET.column: score, "Untuned regret": untuned.mean()}
        if (kappa := setup.metric("kappa")) is not None:
            cells["κ"] = kappa.mean()
        entries.append(Entry(setup, score, by_seed, setup.cell(untuned), untuned.mean(), cells))
    return _ranking(REGRET, where, entries)


def _ranking(scale: Scale, where: str, entries: Sequence[Entry]) -> Ranking:
    if has_ranks := not any(math.isnan(each.score.low) for each in entries):
        entries = sorted(entries, key=lambda each: (scale.sign * each.score.mean, each.setup.label))
    samples = {each.setup.label: each.setup.cell(each.values) for each in entries}
    label = BASELINE if scale in (COMMON, PREDICTED_COMMON) else UNTUNED
    label += " (the reference)" * (label in samples)  # a user may have given a set-up that name
    pairs = pairwise_rows(samples, label, {each.setup.label: each.reference for each in entries})
    return Ranking(scale, scale.group + where, entries, has_ranks, pairs)
