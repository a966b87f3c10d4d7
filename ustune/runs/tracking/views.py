"""The saved views of MLflow's page of runs: which runs each has, with its columns and charts.

MLflow keeps each view as JSON in a tag of the experiment. It lists them in its Views menu, and
opens one when a link names it. `Store` sets the tags when it creates the experiment, and `overview`
fits them to the runs that it finds. The keys of the JSON are MLflow's.

A line chart's legend names every run of its view, even those that have no such curve. So each kind
of curve has a view of its own, which holds only the runs that have it.
"""

import json
from collections.abc import Sequence
from typing import NamedTuple

from ustune.runs.tracking.notes import CURVES_TAG, HEADLINE_TAG
from ustune.runs.tracking.runs_table import MAIN_METRICS, PARAMS, UTILITY_TASKS

RESULTS_VIEW, FITNESS_VIEW, BY_EAR_VIEW = "ustune", "ustune-fitness", "ustune-by-ear"
VIEW_NAMES = {RESULTS_VIEW: "Results", FITNESS_VIEW: "Fitness curves", BY_EAR_VIEW: "κ and regret"}

_MOST_WEIGHTS = 12
"""No more weights than this get a chart, as a tag holds only 20,000 characters."""
_HEIGHTS = {"BAR": 320, "LINE": 400}
"""Of each kind of chart, in pixels."""


class _Section(NamedTuple):
    """A section has a chart for each metric, under a title that explains it."""

    title: str
    """MLflow cuts it off after about 50 characters."""
    kind: str
    metrics: Sequence[str]


def view_tags(metrics: Sequence[str] = ()) -> dict[str, str]:
    """Return the experiment tags that hold the views.

    Args:
        metrics: The keys of the metrics that the runs have, the most common first.
    """
    error = _interval("Held-out error over untuned: under 1 is better", "heldout/vs_untuned")
    if "heldout/objective" in metrics and "heldout/vs_untuned" not in metrics:  # earlier releases
        error = _interval("Held-out error on the common scale", "heldout/objective")
    opinion = _interval("Gain in predicted MOS over untuned", "heldout/mos_vs_untuned")
    regrets = ["heldout/regret", "baseline/regret"]
    regret = _Section("By ear: regret, tuned and untuned (0 is best)", "BAR", regrets)
    keys = sorted([key for key in metrics if key.startswith("weight/")][:_MOST_WEIGHTS])
    weights = _Section("Weights", "BAR", keys)
    fitness = _Section("By generation: lower is better", "LINE", ["fitness/best", "fitness/mean"])
    answers = _Section(
        "By answer: κ (1 is best) and regret (0 is best)", "LINE", ["kappa", "regret"]
    )

    is_tuning = " and ".join(f"params.task != '{task}'" for task in UTILITY_TASKS)
    states = {
        RESULTS_VIEW: _state(is_tuning, [*error, *opinion, regret, weights]),
        FITNESS_VIEW: _state(f"tags.{CURVES_TAG} LIKE '%fitness%'", [fitness, weights]),
        BY_EAR_VIEW: _state(f"tags.{CURVES_TAG} LIKE '%kappa%'", [answers, regret, weights]),
    }
    # MLflow adds a chart for every other metric. This view mixes all runs, so it hides the curves.
    states[RESULTS_VIEW]["chartsSearchFilter"] = "^(heldout|untuned|baseline|weight)/"
    tags = {"mlflow.experimentKind": "custom_model_development"}
    for number, (view, state) in enumerate(states.items()):
        # The menu lists the newest view first.
        saved = {"name": VIEW_NAMES[view], "createdAt": -number, "state": json.dumps(state)}
        tags[f"mlflow.sharedViewState.{view}"] = json.dumps(saved)
    return tags


def view_address(experiment_id: str, view: str = RESULTS_VIEW, as_charts: bool = False) -> str:
    """Return the URL fragment, from `#` on, that opens a view's table or its charts."""
    query = f"workflowType=machine_learning&viewStateShareKey={view}"
    return f"#/experiments/{experiment_id}/runs?{query}" + "&compareRunsMode=CHART" * as_charts


def _interval(title: str, key: str) -> list[_Section]:
    """MLflow draws no error bars, so the ends of an interval get charts under its mean's."""
    ends = _Section(f"{key}: its 95% interval", "BAR", [f"{key}_low", f"{key}_high"])
    return [_Section(title, "BAR", [key]), ends]


def _state(search: str, sections: Sequence[_Section]) -> dict[str, object]:
    """Return a view of the runs that match `search`, in the order of their headlines."""
    headline = f"tags.`{HEADLINE_TAG}`"
    widths = {"attributes.`Run Name`": 200, headline: 390}
    widths |= {f"metrics.`{key}`": 150 for key in MAIN_METRICS}
    widths |= {f"params.`{key}`": 110 for key in PARAMS}
    return {
        "searchFilter": search,
        "orderByKey": headline,
        "orderByAsc": True,
        "selectedColumns": list(widths),
        "columnOrder": list(widths),
        "columnWidths": widths,
        "compareRunCharts": [_chart(each, key) for each in sections for key in each.metrics],
        "compareRunSections": [_section_state(each) for each in sections if each.metrics],
        "isAccordionReordered": True,
    }


def _section_state(section: _Section) -> dict[str, object]:
    return {
        "uuid": section.metrics[0],
        "name": section.title,
        "display": True,
        "isReordered": True,
        "columns": min(len(section.metrics), 2),  # in a narrower chart the legend hides most runs
        "cardHeight": _HEIGHTS[section.kind],
    }


def _chart(section: _Section, key: str) -> dict[str, object]:
    chart: dict[str, object] = {"uuid": key, "metricSectionId": section.metrics[0]}
    chart |= {"type": section.kind, "metricKey": key, "deleted": False, "isGenerated": False}
    if section.kind == "LINE":
        chart |= {"xAxisKey": "step", "scaleType": "linear", "lineSmoothness": 0}
    return chart
