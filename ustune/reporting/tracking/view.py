"""The columns and charts with which MLflow's table of runs opens."""

import json
from collections.abc import Sequence

_NAME = "ustune"
_VIEW_TAG = f"mlflow.sharedViewState.{_NAME}"
UTILITY_TASKS = ("sweep", "inspect", "synthesize", "compare", "export", "align", "listen")
"""Their runs are kept out of the way, as they tune nothing."""
PARAMS = ("tuner", "corpus", "normalization", "seed")
HEADLINES = ("heldout/objective", "heldout/mos", "heldout/regret")
_MOST_WEIGHTS = 12
"""A tag holds 5,000 characters."""


def view_tags(weights: Sequence[str] = ()) -> dict[str, str]:
    """Experiment tags. `weights` are the metrics for the chart of weights."""
    charts = [_chart("LINE", ["fitness/best"]), _chart("LINE", ["kappa"])]
    charts += [_chart("BAR", weights[:_MOST_WEIGHTS])] if weights else []
    charts += [_chart("BAR", HEADLINES[:1])]
    columns = [f"params.`{key}`" for key in PARAMS] + [f"metrics.`{key}`" for key in HEADLINES]
    view = {
        "searchFilter": " and ".join(f"params.task != '{task}'" for task in UTILITY_TASKS),
        "orderByKey": f"metrics.`{HEADLINES[0]}`",
        "orderByAsc": True,
        "selectedColumns": columns,
        "compareRunCharts": charts,
        "compareRunSections": [
            {"uuid": _NAME, "name": "Tuning", "display": True, "isReordered": True, "columns": 2}
        ],
        "isAccordionReordered": True,
    }
    return {"mlflow.experimentKind": "custom_model_development", _VIEW_TAG: json.dumps(view)}


def view_address(experiment_id: str) -> str:
    query = f"workflowType=machine_learning&viewStateShareKey={_NAME}"
    return f"#/experiments/{experiment_id}/runs?{query}"


def _chart(kind: str, keys: Sequence[str]) -> dict[str, object]:
    return {
        "uuid": f"{_NAME}-{keys[0]}",
        "metricSectionId": _NAME,
        "type": kind,
        "metricKey": keys[0],
        "selectedMetricKeys": list(keys),
        "runsCountToCompare": 100,
        "deleted": False,
        "isGenerated": False,
        "xAxisKey": "step",
        "yAxisKey": "metric",
        "scaleType": "linear",
        "xAxisScaleType": "linear",
        "lineSmoothness": 0,
        "range": {},
    }
