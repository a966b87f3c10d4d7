"""Grouping finished runs into set-ups, and testing which differences between them are real.

A set-up is a config apart from its seed, so its runs are repeats of one experiment. Set-ups are
compared by their errors on held-out sentences, which no tuner saw, so lower is better. `vs_untuned`
divides the errors by those of the set-up's own voice with equal weights. The *common scale*
(`heldout/objective`) divides them by those of one baseline for all set-ups: the default cost with
equal weights. A judge is a model that predicts mean opinion scores (MOS). `rankings` orders these
set-ups, and `comparison` builds its report from them.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, combinations
from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.evaluation.heldout import HeldoutMeasures, objective_by_sentence
from ustune.evaluation.measures import OBJECTIVE_PARTS
from ustune.runs.configs import flatten, int_if_whole, map_leaves, typed_overrides
from ustune.runs.result import Result
from ustune.statistics.effects import Cell, difference
from ustune.statistics.intervals import SIGNIFICANCE, Interval
from ustune.statistics.significance import PValue, holm, wilcoxon

HELDOUT_FILE = "heldout.json"
ALL_PAIRS_UP_TO = 40
"""With more set-ups than this, testing every pair would take longer than a run."""


Measured = tuple[Result, HeldoutMeasures]
"""A finished run, with its held-out measures."""

_IGNORED_KEYS = ("seed", "threads", "runs_dir", "run_name", "mlflow_experiment", "task")
"""Runs that differ only in these belong to the same set-up."""
_UTILITY_KEYS = (
    "_target_",
    "taste",
    "weights",
    "normalization",
    "disagreement",
    "phonetic_spread",
    "judge",
)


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
            scores = np.mean([each.scores for each in judged], axis=0)
            untuned = _shared([each.untuned for each in judged])
            predicted = replace(judged[0], scores=scores, untuned=untuned)
        untuned = _shared([each.untuned for each in self.by_run])
        return replace(
            first,
            tuned=tuned,
            baseline=first.baseline[:, :parts],
            untuned=None if untuned is None else untuned[:, :parts],
            predicted=predicted,
        )

    @property
    def is_by_ear(self) -> bool:
        """Whether listeners' answers gave the weights, so that no objective was being lowered."""
        first = self.results[0]  # another task may have held a test after tuning without one
        return "listeners" in first.tags and (first.task == "tune" or "trust" in first.metrics)

    @property
    def targets(self) -> str:
        """Where the prosody of the targets came from: `recorded` or `predicted`."""
        return str(flatten(self.results[0].config).get("targets", "recorded"))

    @property
    def listeners(self) -> tuple[str, str]:
        """What makes up simulated listeners' utility: their keys, and the cost that they hear."""
        config = self.results[0].config
        user = {key: x for key, x in config.get("user", {}).items() if key in _UTILITY_KEYS}
        scale = user.get("normalization") or config.get("normalization")
        heard = config.get("cost", {}).get("subcosts"), None if user.get("normalization") else scale
        is_by_cost = user.get("taste") != "acoustic" and "judge" not in user
        return repr(map_leaves(int_if_whole, user)), repr(heard) * is_by_cost

    @property
    def judge(self) -> tuple[str, str] | None:
        """The name of any judge that has scored it, and what else those scores depend on."""
        first, predicted = self.results[0], self.measures.predicted
        own = [first.config.get("judge"), first.tags.get("code/judge")]
        return (predicted.judge, repr(map_leaves(int_if_whole, own))) if predicted else None

    def cell(self, values: Floats) -> Cell:
        """Return values of shape (seeds, sentences) or (seeds,) by their seeds."""
        return dict(zip(self.seeds, values.reshape(len(values), -1), strict=True))

    @property
    def seeds(self) -> list[object]:
        """The distinct seeds of its runs."""
        return list(dict.fromkeys(result.config.get("seed") for result in self.results))

    @property
    def objectives(self) -> Floats:
        """The objective on the common scale, shape (seeds, sentences)."""
        return self.by_seed([each.objective for each in self.by_run])

    @property
    def objective(self) -> Interval:
        """The mean objective, with a 95% interval that is paired with the baseline by sentence."""
        baseline = self.measures.baseline
        return self._around_one(self.objectives, objective_by_sentence(baseline, baseline))

    @property
    def objectives_vs_untuned(self) -> Floats:
        """The objective over the untuned voice's, shape (seeds, sentences). Needs `vs_untuned`."""
        return self.by_seed([each.vs_untuned for each in self.by_run])

    @property
    def vs_untuned(self) -> Interval | None:
        """Its mean with a paired 95% interval, or None if a run did not measure that voice."""
        if self.measures.vs_untuned is None:
            return None
        return self._around_one(self.objectives_vs_untuned, np.ones(len(self.measures.sentences)))

    @property
    def opinions(self) -> Floats:
        """The tuned voice's predicted MOS, shape (seeds, sentences). Needs `measures.predicted`."""
        return self.by_seed([each.predicted.scores[:, 0] for each in self.by_run if each.predicted])

    def gain_over(self, scores: Floats) -> Interval:
        """Return the gain in predicted MOS over (sentences,) scores, with a paired 95% interval."""
        return difference(self.cell(self.opinions), {None: scores}).interval

    def _around_one(self, objectives: Floats, reference: Floats) -> Interval:
        return difference(self.cell(objectives), {None: reference}).interval.as_ratio()

    def metric(self, key: str) -> Floats | None:
        """Return a metric for each of `seeds`, or None if any run lacks it."""
        if all(key in result.metrics for result in self.results):
            return self.by_seed([result.metrics[key] for result in self.results])
        return None

    def by_seed(self, values: Sequence[object]) -> Floats:
        """Stack the runs' values. A run that was repeated with the same seed counts once."""
        seeds = [result.config.get("seed") for result in self.results]
        return np.array(list(dict(zip(seeds, values, strict=True)).values()))


def _shared(untuned: Sequence[Floats | None]) -> Floats | None:
    """Return the untuned figures, which no seed changes, unless an older run lacks them."""
    return None if any(each is None for each in untuned) else untuned[0]


def differing_settings(results: Sequence[Result]) -> list[dict[str, object]]:
    """Return, for each run, its values of the keys that tell the set-ups apart."""
    configs = [flatten(map_leaves(int_if_whole, result.config)) for result in results]
    values = defaultdict(set)
    for config, result in zip(configs, results, strict=True):
        for group, section in result.config.items():  # an edit to a user's code is a difference too
            if "_target_" in str(section) or f"code/{group}" in result.tags:
                config[f"{group}.code"] = result.tags.get(f"code/{group}", "unrecorded")
        for key, value in config.items():
            if key.partition(".")[0] not in _IGNORED_KEYS and (key, value) != ("judge", "none"):
                values[_setting(key, config)].add(str(value))
    return [{k: x for k, x in c.items() if len(values[_setting(k, c)]) > 1} for c in configs]


def levels_of(setups: Sequence[Setup]) -> list[dict[str, str]]:
    """Return each set-up's level of each factor: as it was typed, if that tells them all apart."""
    firsts = [setup.results[0] for setup in setups]
    typed: list[Any] = [typed_overrides(each.tags.get("command", "")) for each in firsts]
    configs = [flatten(each.config) for each in firsts]
    for source in (typed, differing_settings(firsts)):
        keys = [
            k for k in dict.fromkeys(chain(*source)) if k.partition(".")[0] not in _IGNORED_KEYS
        ]
        rows = [
            {k: str(own.get(k, x.get(k, ""))) for k in keys}
            for own, x in zip(source, configs, strict=True)
        ]
        if len({tuple(row.values()) for row in rows}) == len({setup.label for setup in setups}):
            break
    varying = [key for key in keys if len({row[key] for row in rows}) > 1]
    return [{key: row[key] for key in varying} for row in rows]


def label_runs(results: Sequence[Result]) -> dict[str, list[Result]]:
    """Return the runs of each set-up, by its label.

    The label is the user's `run_name`. Where that is missing or shared, it is (or ends with) the
    settings that tell the set-ups apart, such as `tuner=ga cost=alias2003`.
    """
    groups = defaultdict(list)
    for result, settings in zip(results, differing_settings(results), strict=True):
        words = " ".join(f"{key}={value}" for key, value in settings.items())
        groups[words or f"tuner={flatten(result.config).get('tuner')}"].append(result)
    names = {
        keys: ", ".join(dict.fromkeys(filter(None, (run.config.get("run_name") for run in runs))))
        for keys, runs in groups.items()
    }
    uses = Counter(names.values())
    return {
        name if name and uses[name] == 1 else f"{name} {keys}".strip(): groups[keys]
        for keys, name in names.items()
    }


def _setting(key: str, config: Mapping[str, object]) -> tuple[str, object]:
    """Pair a key with its component, as `tuner.population` of one tuner is not that of another."""
    return key, config.get(key.partition(".")[0]) if "." in key else None


def comparable_setups(measured: Sequence[Measured]) -> list[list[Setup]]:
    """Return the set-ups in one list for each corpus and set of held-out sentences."""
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
    return list(sections.values())


def pairwise_rows(
    samples: Mapping[str, Cell], reference: str = "", untuned: Mapping[str, Cell] = {}
) -> list[Row]:
    """Return a row for each pair of set-ups, with its difference and whether that is real.

    A pair differs if a t-test, which counts the variance over sentences and over seeds, says so,
    and over any sentences Wilcoxon's test too. Both are corrected for all pairs by Holm's method,
    though of very many only those with the first or the last are tested. A set-up with one seed may
    have been lucky, so it differs only "for these seeds".

    Args:
        samples: For each set-up's label, its values by seed.
        reference: The label of a last one, against which each has its own values in `untuned`.
    """
    first, *others = labels = [*samples, *filter(None, [reference])]
    pairs = list(combinations(labels, 2))
    if len(labels) > ALL_PAIRS_UP_TO + 1:
        pairs = [(first, x) for x in others] + [(x, others[-1]) for x in others[:-1]]
    cells = [(samples[a], samples.get(b) or untuned[a]) for a, b in pairs]
    estimates, count = [difference(*each) for each in cells], math.comb(len(labels), 2)
    tests = {"p, t-test": holm([each.p_value for each in estimates], count)}
    changes = [np.subtract(*(np.mean([*x.values()], axis=0) for x in each)) for each in cells]
    if any(len(each) > 1 for each in changes):
        tests["p, Wilcoxon"] = holm(list(map(wilcoxon, changes)), count)
    rows: list[Row] = []
    for (a, b), estimate, *p_values in zip(pairs, estimates, *tests.values(), strict=True):
        has_seeds = all(len(samples[each]) > 1 for each in (a, b) if each != reference)
        differ = ("yes" if has_seeds else "for these seeds") * (max(p_values) < SIGNIFICANCE)
        shown = zip(tests, (PValue(p) if estimate.sources else None for p in p_values), strict=True)
        rows.append({"A": a, "B": b, "A - B": estimate.interval, **dict(shown), "Differ": differ})
    return rows
