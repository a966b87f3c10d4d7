"""Saying what differs between set-ups, and where their figures cannot be compared.

A *section* is a list of set-ups that share a corpus and held-out sentences (see `setups`).
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np

from ustune.base.arrays import Row
from ustune.base.grouping import grouped
from ustune.evaluation.measures import OBJECTIVE_PARTS
from ustune.reporting.setups import Setup, differing_settings

_LISTED = 6
_SAME_BASELINE = 1e-3
"""The relative difference that releases and processors may make to the same baseline's errors."""


def listed(items: Iterable[object]) -> str:
    """Join the first few distinct items with commas, and count the rest."""
    texts = list(dict.fromkeys(map(str, items)))
    more = f" and {len(texts) - _LISTED} more" if len(texts) > _LISTED else ""
    return ", ".join(texts[:_LISTED]) + more


def what_differs(setups: Sequence[Setup]) -> str:
    """Return a sentence such as `The runs differ in tuner (ga, mlr) and seed (0, 1).`"""
    results = [result for setup in setups for result in setup.results]
    values = grouped(pair for each in differing_settings(results) for pair in each.items())
    if len(seeds := {result.config.get("seed", 0) for result in results}) > 1:
        values["seed"] = sorted(seeds)
    if not values:
        return "The runs have the same settings." if len(results) > 1 else "There is one run."
    *others, last = (f"{key} ({listed(each)})" for key, each in values.items())
    return f"The runs differ in {', '.join(others)}{' and ' if others else ''}{last}."


def settings_rows(setups: Sequence[Setup]) -> list[Row]:
    """Return each set-up's differing settings, unless the labels spell them out already."""
    if not any(result.config.get("run_name") for setup in setups for result in setup.results):
        return []
    differing = zip(setups, differing_settings([each.results[0] for each in setups]), strict=True)
    return [
        {"Set-up": setup.label, **{key: str(value) for key, value in settings.items()}}
        for setup, settings in differing
        if settings
    ]


def incomparable(sections: Sequence[Sequence[Setup]]) -> list[str]:
    """Return a warning for each reason why some of these figures cannot be compared."""
    splits, engines = defaultdict(set), defaultdict(set)
    for first, *_ in sections:
        corpus, measures = first.results[0].tags.get("corpus/fingerprint"), first.measures
        splits[corpus].add(measures.sentences)
        engines[corpus].add(measures.tuned[:, :OBJECTIVE_PARTS].shape[1])
    apart = "so their figures cannot be compared, and they are ranked apart."
    warnings = []
    if len(splits) > 1:
        warnings.append(f"The runs differ in their corpus (its recordings or labels), {apart}")
    if any(len(each) > 1 for each in splits.values()):
        warnings.append(f"The runs differ in their split, with other held-out sentences, {apart}")
    if any(len(each) > 1 for each in engines.values()):
        warnings.append(f"The runs' engines are measured in different ways, {apart}")
    if len({setup.targets for setup in chain(*sections)}) > 1:
        warnings.append(
            "The runs differ in their targets. Recorded targets give away the prosody that "
            f"predicted ones must guess, {apart}"
        )
    if len({x.listeners for x in chain(*sections) if x.metric("heldout/regret") is not None}) > 1:
        warnings.append(
            "The simulated listeners differ in their taste, or in the sub-costs that they hear, so "
            "their regrets are ranked apart."
        )
    if not all(map(_share_baseline, sections)):
        warnings.append(
            "The runs' common baselines differ, as with other folds, analysis or engines, so their "
            "figures on the common scale cannot be compared. Go by the raw errors."
        )
    return warnings


def _share_baseline(setups: Sequence[Setup]) -> bool:
    means = [each.measures.baseline[:, :OBJECTIVE_PARTS].mean(axis=0) for each in setups]
    return all(np.allclose(each, means[0], rtol=_SAME_BASELINE) for each in means)
