"""`experiment=alias2003`: MLR, GA and GA+MLR for each unit type (alias2003, section 4)."""

import numpy as np

from ustune.arrays import Floats
from ustune.corpus.units import type_name
from ustune.errors import UstuneError
from ustune.evaluation.objectives import KBestCost
from ustune.evaluation.pairs import nearest_pairs
from ustune.evaluation.scope import evenly_spread
from ustune.files import Row
from ustune.levels.unit import UnitLevel
from ustune.selection.weights import ALL
from ustune.tasks.compare import compare, save_report
from ustune.tasks.config import Config, Task
from ustune.tasks.job import Job
from ustune.terminal import show_table
from ustune.tracking.plots.comparison import box_plot, qq_plot
from ustune.tracking.report import Report
from ustune.tracking.result import Result
from ustune.tracking.setups import pairwise_rows
from ustune.tuners.ga import Ga
from ustune.tuners.ga_mlr import GaMlr
from ustune.tuners.mlr import Mlr

_INSTANCES_PER_TYPE = 100


class Alias2003(Task):
    """The paper's comparison by its own fitness, then the same weights on held-out sentences."""

    def check(self, config: Config) -> None:
        super().check(config)
        if not isinstance(config.level, UnitLevel) or type(config.tuner) is not Ga:
            raise UstuneError("experiment=alias2003 needs level=unit and tuner=ga.")

    def perform(self, job: Job) -> None:
        ga = job.config.tuner
        tuners = {"MLR": Mlr(), "GA": ga, "GA+MLR": GaMlr(**dict(ga) | {"name": "ga_mlr"})}
        results = {label: job.child(tuner.name, tuner=tuner) for label, tuner in tuners.items()}
        subcosts = _nearest_subcosts(job, set(results["GA"].weights) - {ALL})
        costs = {
            label: {unit: rows @ _vector(result, unit) for unit, rows in subcosts.items()}
            for label, result in results.items()
        }
        means = {
            label: np.array([c.mean() for c in each.values()]) for label, each in costs.items()
        }
        benchmark = max(subcosts, key=lambda unit: len(subcosts[unit]))

        report = Report("Evolutionary weight tuning (Alías and Llorà, 2003)")
        report.heading(f"The paper's fitness over {len(subcosts)} unit types")
        report.text(
            "Equation 6 is linear in the weights, so a low value means that weight has gone to the "
            "sub-cost with the smallest mean. The held-out measures below are the test."
        )
        summary = [_summary(label, results[label], means[label]) for label in results]
        for name, rows in (("costs", summary), ("cost_tests", pairwise_rows(means))):
            report.table(rows)
            job.run.table(name, rows)
            show_table(rows)
        on_benchmark = {label: each[benchmark] for label, each in costs.items()}
        for name, figure in {
            "benchmark_unit": box_plot(
                f"Unit {benchmark}, over its instances", on_benchmark, "cost"
            ),
            "all_units": box_plot("All unit types", means, "mean cost"),
            "qq": qq_plot("Q-Q plots of the unit types' costs", means),
        }.items():
            report.figure(figure)
            job.run.figure(name, figure)
        compare(job, list(results.values()), report)
        job.adopt(results["GA"])
        save_report(job, report)


def _vector(result: Result, unit: str) -> Floats:
    return np.array(list(result.weights[unit].values()))


def _nearest_subcosts(job: Job, tuned: set[str]) -> dict[str, Floats]:
    """For each tuned type, its instances' mean sub-costs to their nearest candidates."""
    if len(tuned) < 2:
        raise UstuneError("level.min_instances: too few unit types occur that often to compare.")
    synthesizer, objective = job.synthesizer, job.config.objective
    k = (objective if isinstance(objective, KBestCost) else KBestCost()).k
    return {
        type_name(unit): nearest_pairs(
            synthesizer, evenly_spread(found, _INSTANCES_PER_TYPE), k
        ).mean_subcosts
        for unit, found in synthesizer.pool.by_type.items()
        if type_name(unit) in tuned
    }


def _summary(label: str, result: Result, costs: Floats) -> Row:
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
