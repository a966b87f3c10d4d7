"""Grouping finished runs into set-ups, and testing which differences between them are real.

A set-up is a config apart from its seed, so its runs are repeats of one experiment. Set-ups are
compared on held-out sentences, which no tuner saw. The objective is a sentence's error relative to
that of the baseline (the default cost with equal weights), so lower is better and the baseline has
1. A judge is a model that predicts mean opinion scores (MOS). `comparison` builds its report from
these set-ups, and a sweep ends with `ranking_rows`.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from statistics import fmean
from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.intervals import Interval, paired_difference
from ustune.base.statistics.significance import PValue, corrected_tests, holm
from ustune.evaluation.heldout import HeldoutMeasures, objective_by_sentence
from ustune.evaluation.measures import OBJECTIVE_PARTS
from ustune.reporting.configs import flatten, map_leaves
from ustune.reporting.result import Result

HELDOUT_FILE = "heldout.json"

_SIGNIFICANCE = 0.05
_IGNORED_KEYS = ("seed", "threads", "runs_dir", "run_name", "mlflow_experiment", "task", "judge")
"""Runs that differ only in these belong to the same set-up."""


@dataclass(frozen=True, eq=False)
class Setup:
    """A set-up holds runs that differ only in their seed, and their measures on the same sentences.

    `by_run` has the held-out measures of each of `results`, with the sentences in the same order.
    """

    label: str
    results: tuple[Result, ...]
    by_run: tuple[HeldoutMeasures, ...]

    @cached_property
    def measures(self) -> HeldoutMeasures:
        """Each sentence's mean over the runs, in the measures that all of them have."""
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
        """The objective, shape (seeds, sentences)."""
        return self._by_seed([each.objective for each in self.by_run])

    @property
    def objective(self) -> Interval:
        """The mean objective, with a 95% interval that is paired with the baseline by sentence."""
        baseline = objective_by_sentence(self.measures.baseline, self.measures.baseline)[None]
        return Interval(*(1 + end for end in paired_difference(self.objectives, baseline).interval))

    @property
    def gain(self) -> Interval:
        """The gain in predicted MOS over the baseline, with a paired 95% interval."""
        # A judge's scores have the columns tuned, baseline and recording.
        scores = [each.predicted.scores for each in self.by_run if each.predicted]
        tuned = self._by_seed([each[:, 0] for each in scores])
        return paired_difference(tuned, scores[0][None, :, 1]).interval

    def _by_seed(self, values: Sequence[Floats]) -> Floats:
        """Stack the runs' values. A run that was repeated with the same seed counts once."""
        seeds = [result.config.get("seed") for result in self.results]
        return np.array(list(dict(zip(seeds, values, strict=True)).values()))


def label_runs(results: Sequence[Result]) -> dict[str, list[Result]]:
    """Return the runs of each set-up, by its label.

    The label is the user's `run_name`. Where that is missing or shared, it is (or ends with) the
    settings that tell the set-ups apart, such as `tuner=ga cost=alias2003`.
    """
    configs = [flatten(map_leaves(_int_if_whole, result.config)) for result in results]
    values = defaultdict(set)
    for config in configs:
        for key, value in config.items():
            if key.partition(".")[0] not in _IGNORED_KEYS:
                values[_setting(key, config)].add(str(value))
    groups = defaultdict(list)
    for result, config in zip(results, configs, strict=True):
        words = [f"{k}={x}" for k, x in config.items() if len(values[_setting(k, config)]) > 1]
        groups[" ".join(words) or f"tuner={config.get('tuner')}"].append(result)
    names = {
        keys: ", ".join(dict.fromkeys(filter(None, (run.config.get("run_name") for run in runs))))
        for keys, runs in groups.items()
    }
    uses = Counter(names.values())
    return {
        name if name and uses[name] == 1 else f"{name} {keys}".strip(): groups[keys]
        for keys, name in names.items()
    }


def _int_if_whole(value: object) -> object:
    """A default of 1 comes back from a stored config as 1.0, which must not make a new set-up."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _setting(key: str, config: Mapping[str, object]) -> tuple[str, object]:
    """Pair a key with its component, as `tuner.population` of one tuner is not that of another."""
    return key, config.get(key.partition(".")[0]) if "." in key else None


def comparable_setups(measured: Sequence[tuple[Result, HeldoutMeasures]]) -> list[list[Setup]]:
    """Return the set-ups, best first, in one list for each corpus and set of held-out sentences."""
    measures_of = {id(result): measures.sorted() for result, measures in measured}
    sections: dict[object, list[Setup]] = defaultdict(list)
    for label, results in label_runs([result for result, _ in measured]).items():
        by_section = defaultdict(list)
        for result in results:
            own = measures_of[id(result)]
            shape = own.tuned[:, :OBJECTIVE_PARTS].shape
            by_section[result.tags.get("corpus/fingerprint"), own.sentences, shape].append(result)
        for key, runs in by_section.items():
            sections[key].append(Setup(label, tuple(runs), tuple(measures_of[id(r)] for r in runs)))
    return [sorted(each, key=lambda s: s.measures.objective.mean()) for each in sections.values()]


def pairwise_rows(samples: Mapping[str, Floats], is_exact: Collection[str] = ()) -> list[Row]:
    """Return a row for each pair of set-ups, with their difference and whether it is significant.

    A pair differs if both a t-test, which counts the variance over sentences and over seeds, and a
    Wilcoxon test over the sentences say so, after Holm's correction for the number of pairs.

    Args:
        samples: For each set-up's label, its values, shape (seeds, sentences).
        is_exact: The labels of set-ups with nothing random in them, such as the baseline. Any other
            with one seed may have been lucky, so it differs only "for these seeds".
    """
    pairs = list(combinations(samples, 2))
    estimates = [paired_difference(samples[a], samples[b]) for a, b in pairs]
    t_tests = holm([each.p_value for each in estimates])
    tests = corrected_tests([samples[a].mean(axis=0) - samples[b].mean(axis=0) for a, b in pairs])
    rows: list[Row] = []
    for (a, b), estimate, t, (_, wilcoxon) in zip(pairs, estimates, t_tests, tests, strict=True):
        has_seeds = all(len(samples[each]) > 1 or each in is_exact for each in (a, b))
        verdict = "yes" if has_seeds else "for these seeds"
        differ = verdict if max(t, wilcoxon) < _SIGNIFICANCE else ""
        p_values = {"p, t-test": PValue(t), "p, Wilcoxon": PValue(wilcoxon)}
        rows.append({"A": a, "B": b, "A - B": estimate.interval, **p_values, "Differ": differ})
    return rows


def ranking_rows(results: Sequence[Result]) -> list[Row]:
    """Rank a sweep's set-ups by their objective, or without recordings by their predicted MOS."""
    has_objective = any("heldout/objective" in result.metrics for result in results)
    key, sign = ("heldout/objective", 1) if has_objective else ("heldout/mos_gain", -1)
    rows: list[dict[str, Any]] = []
    for label, runs in label_runs([r for r in results if key in r.metrics]).items():
        scores = np.array([result.metrics[key] for result in runs])
        rows.append({"Set-up": label, "Runs": len(runs), key: scores.mean()})
        rows[-1]["SD over seeds"] = scores.std(ddof=1) if len(runs) > 1 else None
        if all("heldout/mos" in result.metrics for result in runs):
            rows[-1]["heldout/mos (predicted)"] = fmean(r.metrics["heldout/mos"] for r in runs)
    rows.sort(key=lambda row: (sign * row[key], row["Set-up"]))
    return [{"Rank": rank, **row} for rank, row in enumerate(rows, start=1)]
