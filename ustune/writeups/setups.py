"""Grouping finished runs into set-ups, and testing which differences are real."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from statistics import fmean
from typing import Any

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.files import Row
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import OBJECTIVE_PARTS, TITLES
from ustune.statistics.intervals import mean_interval
from ustune.statistics.significance import corrected_tests, format_p
from ustune.tracking.result import Result
from ustune.tracking.run import flatten

HELDOUT_FILE = "heldout.json"
BASELINE = "equal weights (baseline)"

_SIGNIFICANCE = 0.05
_OPINIONS = ("Predicted MOS", "Baseline", "Recording")
_NO_DIFFERENCE = ("seed", "threads", "runs_dir", "run_name", "mlflow_experiment", "task", "judge")


@dataclass(frozen=True, eq=False)
class Setup:
    """Runs that differ in their seed alone."""

    label: str
    results: tuple[Result, ...]
    by_run: tuple[HeldoutMeasures, ...]

    @cached_property
    def measures(self) -> HeldoutMeasures:
        """Each sentence's mean over the seeds, in what all of the runs have measured."""
        first = self.by_run[0]
        parts = min(each.tuned.shape[1] for each in self.by_run)
        tuned = np.mean([each.tuned[:, :parts] for each in self.by_run], axis=0)
        judged = [each.predicted for each in self.by_run if each.predicted]
        predicted = None
        if len(judged) == len(self.by_run) and len({each.judge for each in judged}) == 1:
            predicted = replace(judged[0], scores=np.mean([each.scores for each in judged], axis=0))
        return replace(first, tuned=tuned, baseline=first.baseline[:, :parts], predicted=predicted)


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


def panels(measured: Sequence[tuple[Result, HeldoutMeasures]]) -> list[list[Setup]]:
    """Set-ups, best first, in one list for each corpus and set of held-out sentences."""
    measures_of = {id(result): measures.sorted() for result, measures in measured}
    sorted_runs: dict[object, dict[str, list[Result]]] = defaultdict(lambda: defaultdict(list))
    for label, runs in label_runs([result for result, _ in measured]).items():
        for result in runs:
            own = measures_of[id(result)]
            parts = own.tuned[:, :OBJECTIVE_PARTS].shape
            panel = result.tags.get("corpus/fingerprint"), own.sentences, parts
            sorted_runs[panel][label].append(result)
    found = [
        [Setup(label, tuple(runs), tuple(measures_of[id(r)] for r in runs)) for label, runs in each]
        for each in map(dict.items, sorted_runs.values())
    ]
    return [sorted(setups, key=lambda each: each.measures.objective.mean()) for setups in found]


def with_baseline(setups: Sequence[Setup]) -> dict[str, HeldoutMeasures]:
    first = max((setup.measures for setup in setups), key=lambda each: each.baseline.shape[1])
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
                for title, part in zip(TITLES.values(), measures.tuned.T, strict=False)
            },
        }
        for label, measures in with_baseline(setups).items()
    ]


def opinion_rows(setups: Sequence[Setup]) -> list[Row]:
    """For the set-ups that a judge has scored, the best first."""
    judged = {each.label: each.measures.predicted for each in setups if each.measures.predicted}
    return [
        {
            "Set-up": label,
            "Judge": predicted.judge,
            **dict(zip(_OPINIONS, predicted.scores.mean(axis=0).tolist(), strict=True)),
            "Gain": predicted.gain,
        }
        for label, predicted in sorted(judged.items(), key=lambda each: -each[1].gain.mean)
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
    rows: list[dict[str, Any]] = []
    for label, runs in label_runs([r for r in results if "heldout/objective" in r.metrics]).items():
        scores = np.array([result.metrics["heldout/objective"] for result in runs])
        rows.append({"Set-up": label, "Runs": len(runs), "heldout/objective": scores.mean()})
        rows[-1]["SD over seeds"] = scores.std(ddof=1) if len(runs) > 1 else None
        if all("heldout/mos" in result.metrics for result in runs):
            rows[-1]["heldout/mos (predicted)"] = fmean(r.metrics["heldout/mos"] for r in runs)
    rows.sort(key=lambda row: (row["heldout/objective"], row["Set-up"]))
    return [{"Rank": rank, **row} for rank, row in enumerate(rows, start=1)]
