"""Grouping finished runs into set-ups, and testing which differences are real."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from statistics import fmean
from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.components import paired_difference
from ustune.base.statistics.intervals import Interval, mean_interval
from ustune.base.statistics.significance import PValue, corrected_tests, holm
from ustune.evaluation.heldout import HeldoutMeasures, objective_by_sentence
from ustune.evaluation.measures import OBJECTIVE_PARTS, TITLES
from ustune.reporting.result import Result
from ustune.reporting.tracking.mirror import flatten

HELDOUT_FILE = "heldout.json"
BASELINE = "equal weights (baseline)"

_SIGNIFICANCE = 0.05
_RANKED_BY = (("heldout/objective", 1), ("heldout/mos_gain", -1))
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

    @property
    def objectives(self) -> Floats:
        """Shape (seeds, sentences)."""
        return self._by_seed([each.objective for each in self.by_run])

    @property
    def objective(self) -> Interval:
        own = self.measures
        baseline = objective_by_sentence(own.baseline, own.baseline)[None]
        return Interval(*(1 + end for end in paired_difference(self.objectives, baseline).interval))

    @property
    def gain(self) -> Interval:
        """In the judge's score, over the baseline."""
        scores = [each.predicted.scores for each in self.by_run if each.predicted]
        return paired_difference(
            self._by_seed([each[:, 0] for each in scores]), scores[0].T[1:2]
        ).interval

    def _by_seed(self, values: Sequence[Floats]) -> Floats:
        """A run that was repeated with the same seed counts once."""
        seeds = [result.config.get("seed") for result in self.results]
        return np.array(list(dict(zip(seeds, values, strict=True)).values()))


def _alike(value: Any) -> Any:
    """A default of 1 comes back from a stored config as 1.0."""
    if isinstance(value, dict):
        return {key: _alike(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_alike, value))
    return int(value) if isinstance(value, float) and value.is_integer() else value


def label_runs(results: Sequence[Result]) -> dict[str, list[Result]]:
    """Set-ups go by the names that the user gave them, or else by the keys that set them apart."""
    configs = [flatten(_alike(result.config)) for result in results]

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
    given = {
        keys: ", ".join(dict.fromkeys(filter(None, (run.config.get("run_name") for run in runs))))
        for keys, runs in groups.items()
    }
    uses = Counter(given.values())
    return {
        name if name and uses[name] == 1 else f"{name} {keys}".strip(): groups[keys]
        for keys, name in given.items()
    }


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
    objectives = {setup.label: setup.objective for setup in setups}
    return [
        {
            "Set-up": label,
            "Runs": seeds.get(label),
            "Objective": objectives.get(label, measures.objective_interval),
            **{
                title: mean_interval(part)
                for title, part in zip(TITLES.values(), measures.tuned.T, strict=False)
            },
        }
        for label, measures in with_baseline(setups).items()
    ]


def opinion_rows(setups: Sequence[Setup]) -> list[Row]:
    """For the set-ups that a judge has scored, the best first."""
    judged = {each: each.measures.predicted for each in setups if each.measures.predicted}
    return [
        {
            "Set-up": setup.label,
            "Judge": predicted.judge,
            **dict(zip(_OPINIONS, predicted.scores.mean(axis=0).tolist(), strict=True)),
            "Gain": setup.gain,
        }
        for setup, predicted in sorted(judged.items(), key=lambda each: -each[1].gain.mean)
    ]


def pairwise_rows(samples: Mapping[str, Floats], is_exact: Collection[str] = ()) -> list[Row]:
    """Every pair of (seeds, sentences) tables, with p-values corrected over all the pairs.

    One seed says nothing of another's luck, unless the set-up `is_exact` and needs none.
    """
    pairs = list(combinations(samples, 2))
    estimates = [paired_difference(samples[first], samples[second]) for first, second in pairs]
    by_sentence = corrected_tests(
        [samples[a].mean(axis=0) - samples[b].mean(axis=0) for a, b in pairs]
    )
    rows: list[Row] = []
    for pair, estimate, t, (_, wilcoxon) in zip(
        pairs, estimates, holm([each.p_value for each in estimates]), by_sentence, strict=True
    ):
        has_seeds = all(len(samples[each]) > 1 or each in is_exact for each in pair)
        verdict = "yes" if has_seeds else "for these seeds"
        rows.append(
            {
                "A": pair[0],
                "B": pair[1],
                "A - B": estimate.interval,
                "p, t-test": PValue(t),
                "p, Wilcoxon": PValue(wilcoxon),
                "Differ": verdict if max(t, wilcoxon) < _SIGNIFICANCE else "",
            }
        )
    return rows


def difference_rows(setups: Sequence[Setup]) -> list[Row]:
    objectives = {setup.label: setup.objectives for setup in setups}
    baseline = with_baseline(setups)[BASELINE].objective[None]
    return pairwise_rows(objectives | {BASELINE: baseline}, [BASELINE])


def ranking_rows(results: Sequence[Result]) -> list[Row]:
    """The table that ends a sweep. Without recordings it goes by the judge."""
    key, sign = next(
        ((k, s) for k, s in _RANKED_BY if any(k in r.metrics for r in results)), ("", 0)
    )
    rows: list[dict[str, Any]] = []
    for label, runs in label_runs([r for r in results if key in r.metrics]).items():
        scores = np.array([result.metrics[key] for result in runs])
        rows.append({"Set-up": label, "Runs": len(runs), key: scores.mean()})
        rows[-1]["SD over seeds"] = scores.std(ddof=1) if len(runs) > 1 else None
        if all("heldout/mos" in result.metrics for result in runs):
            rows[-1]["heldout/mos (predicted)"] = fmean(r.metrics["heldout/mos"] for r in runs)
    rows.sort(key=lambda row: (sign * row[key], row["Set-up"]))
    return [{"Rank": rank, **row} for rank, row in enumerate(rows, start=1)]
