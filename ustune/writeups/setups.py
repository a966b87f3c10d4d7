"""Grouping finished runs into set-ups, and testing which differences are real."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.files import Row
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import TITLES
from ustune.statistics.intervals import mean_interval
from ustune.statistics.significance import corrected_tests, format_p
from ustune.tracking.result import Result
from ustune.tracking.run import flatten

HELDOUT_FILE = "heldout.json"
BASELINE = "equal weights (baseline)"

_SIGNIFICANCE = 0.05
_NO_DIFFERENCE = ("seed", "threads", "runs_dir", "run_name", "mlflow_experiment", "task")


@dataclass(frozen=True, eq=False)
class Setup:
    """Runs that differ in their seed alone."""

    label: str
    results: tuple[Result, ...]
    measures: HeldoutMeasures
    """Each sentence's mean over the seeds, beside the baseline of its panel."""


def label_runs(results: Sequence[Result]) -> dict[str, list[Result]]:
    """Name each run after the keys that set it apart, leaving the seed aside."""
    configs = [flatten(result.config) for result in results]

    def setting(key: str, config: Mapping[str, object]) -> tuple[str, object]:
        """`tuner.population` of one tuner is not that of another."""
        return key, config.get(key.partition(".")[0]) if "." in key else None

    values = defaultdict(set)
    for config in configs:
        for key, value in config.items():
            values[setting(key, config)].add(str(value))
    groups = defaultdict(list)
    for result, config in zip(results, configs, strict=True):
        words = [
            f"{key}={value}"
            for key, value in config.items()
            if len(values[setting(key, config)]) > 1 and key.partition(".")[0] not in _NO_DIFFERENCE
        ]
        groups[" ".join(words) or f"tuner={config.get('tuner')}"].append(result)
    return groups


def panels(results: Sequence[Result]) -> list[list[Setup]]:
    """Set-ups, best first, in one list for each corpus and set of held-out sentences."""
    sorted_runs: dict[object, dict[str, list[tuple[Result, HeldoutMeasures]]]] = defaultdict(dict)
    for label, runs in label_runs(results).items():
        for result in runs:
            measures = HeldoutMeasures.load(result.folder / HELDOUT_FILE).sorted()
            panel = result.tags.get("corpus/fingerprint"), measures.sentences, measures.tuned.shape
            sorted_runs[panel].setdefault(label, []).append((result, measures))
    return [_setups(panel) for panel in sorted_runs.values()]


def _setups(panel: Mapping[str, list[tuple[Result, HeldoutMeasures]]]) -> list[Setup]:
    _, common = next(iter(panel.values()))[0]
    setups = []
    for label, runs in panel.items():
        tuned = np.mean([measures.tuned for _, measures in runs], axis=0)
        pooled = HeldoutMeasures(common.sentences, tuned, common.baseline)
        setups.append(Setup(label, tuple(result for result, _ in runs), pooled))
    return sorted(setups, key=lambda setup: setup.measures.objective.mean())


def with_baseline(setups: Sequence[Setup]) -> dict[str, HeldoutMeasures]:
    first = setups[0].measures
    baseline = HeldoutMeasures(first.sentences, first.baseline, first.baseline)
    return {**{setup.label: setup.measures for setup in setups}, BASELINE: baseline}


def measure_rows(setups: Sequence[Setup]) -> list[Row]:
    seeds = {setup.label: len(setup.results) for setup in setups}
    return [
        {
            "Set-up": label,
            "Runs": seeds.get(label),
            "Objective": measures.objective_interval,
            **{
                title: mean_interval(part)
                for title, part in zip(TITLES, measures.tuned.T, strict=False)
            },
        }
        for label, measures in with_baseline(setups).items()
    ]


def pairwise_rows(samples: Mapping[str, Floats]) -> list[Row]:
    """Every pair of paired samples, with p-values corrected over all the pairs."""
    pairs = list(combinations(samples, 2))
    differences = [samples[first] - samples[second] for first, second in pairs]
    return [
        {
            "A": first,
            "B": second,
            "A - B": mean_interval(difference),
            "p, t-test": format_p(t),
            "p, Wilcoxon": format_p(wilcoxon),
            "Differ": "yes" if max(t, wilcoxon) < _SIGNIFICANCE else "not shown",
        }
        for (first, second), difference, (t, wilcoxon) in zip(
            pairs, differences, corrected_tests(differences), strict=True
        )
    ]


def ranking_rows(results: Sequence[Result]) -> list[Row]:
    """The table that ends a sweep."""
    rows = []
    for label, runs in label_runs([r for r in results if "heldout/objective" in r.metrics]).items():
        scores = np.array([result.metrics["heldout/objective"] for result in runs])
        spread = float(scores.std(ddof=1)) if len(runs) > 1 else None
        rows.append((label, len(runs), float(scores.mean()), spread))
    rows.sort(key=lambda row: (row[2], row[0]))
    headings = "Rank", "Set-up", "Runs", "heldout/objective", "SD over seeds"
    return [dict(zip(headings, (n, *row), strict=True)) for n, row in enumerate(rows, 1)]
