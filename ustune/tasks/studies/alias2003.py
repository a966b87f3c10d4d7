"""`experiment=alias2003`: MLR, GA and GA+MLR for each unit type (alias2003, section 4).

Each method tunes in a run of its own. They are then compared as in the paper, by its equation 6:
the mean weighted cost of the k candidates that sound nearest to an instance of the unit type. The
comparison on held-out sentences follows, which the paper does not have.
"""

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.errors import UstuneError
from ustune.corpus.units import type_name
from ustune.evaluation.objectives import KBestCost, Objective
from ustune.evaluation.pairs import nearest_pairs
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import box_plot, qq_plot
from ustune.reporting.setups import pairwise_rows
from ustune.runs.result import Result
from ustune.synthesis.selection.selector import UNITS, Selector
from ustune.synthesis.selection.weights import ALL
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.studies.study import Study
from ustune.tuners.ga import Ga, GaMlr
from ustune.tuners.levels.finer import UnitLevel
from ustune.tuners.mlr import Mlr


class Alias2003(Task):
    """Compare MLR and the GA by the paper's own fitness, and then on held-out sentences."""

    needs = (UNITS,)

    def check(self, config: Config) -> None:
        super().check(config)
        if not isinstance(config.level, UnitLevel) or type(config.tuner) is not Ga:
            raise UstuneError("experiment=alias2003 needs level=unit and tuner=ga.")

    def perform(self, job: Job) -> None:
        study, ga = Study(job), job.config.tuner
        tuners = {"MLR": Mlr(), "GA": ga, "GA+MLR": GaMlr(**dict(ga) | {"name": "ga_mlr"})}
        results = {label: study.child(tuner.name, tuner=tuner) for label, tuner in tuners.items()}
        tuned_types = set(results["GA"].weights) - {ALL}
        subcosts = _nearest_subcosts(job.open_voice().selector, job.config.objective, tuned_types)
        costs = {
            label: {unit: rows @ _vector(result, unit) for unit, rows in subcosts.items()}
            for label, result in results.items()
        }
        means = {n: np.array([c.mean() for c in each.values()]) for n, each in costs.items()}
        commonest = max(subcosts, key=lambda unit: len(subcosts[unit]))

        report = Report("Evolutionary weight tuning (Alías and Llorà, 2003)")
        report.heading(
            f"The paper's fitness over {len(subcosts)} unit types",
            "Equation 6 is linear in the weights, so a low value means that weight has gone to the "
            "sub-cost with the smallest mean. The held-out measures below are the test.",
        )
        summary = [_summary(label, results[label], means[label]) for label in results]
        tests = pairwise_rows({label: {0: each} for label, each in means.items()})
        report.saved_table(job.run, "costs", summary, "")
        report.saved_table(job.run, "cost_tests", tests, "")
        instances = {label: each[commonest] for label, each in costs.items()}
        run, title = job.run, f"Unit {commonest}, over its instances"
        report.plot(run, "benchmark_unit", box_plot, title, instances, "cost")
        report.plot(run, "all_units", box_plot, "All unit types", means, "mean cost")
        report.plot(run, "qq", qq_plot, "Q-Q plots of the unit types' costs", means)
        study.conclude(list(results.values()), results["GA"], report)


def _vector(result: Result, unit: str) -> Floats:
    return np.array(list(result.weights[unit].values()))


def _nearest_subcosts(
    selector: Selector, objective: Objective, tuned: set[str]
) -> dict[str, Floats]:
    """Return each tuned type's mean sub-costs to the nearest candidates: (instances, sub-costs)."""
    if len(tuned) < 2:
        raise UstuneError("level.min_instances: too few unit types occur that often to compare.")
    k = (objective if isinstance(objective, KBestCost) else KBestCost()).k
    found = {type_name(unit): each for unit, each in selector.pool.by_type.items()}
    return {u: nearest_pairs(selector, x, k).mean_subcosts for u, x in found.items() if u in tuned}


def _summary(label: str, result: Result, costs: Floats) -> Row:
    """Return a method's row: its costs over the unit types, and its mean weights."""
    vectors = np.array([_vector(result, unit) for unit in result.weights if unit != ALL])
    varying = vectors[:, vectors.std(axis=0) > 0]
    correlations = np.corrcoef(varying.T)[np.triu_indices(varying.shape[1], 1)]
    return {
        "Method": label,
        "Mean cost": costs.mean(),
        "SD": costs.std(ddof=1),
        "Mean |r| between weights": np.abs(correlations).mean(),
        **dict(zip(result.weights[ALL], vectors.mean(axis=0), strict=True)),
    }
