"""The columns and charts with which MLflow's table of runs opens.

MLflow keeps a shared view of that table as JSON in a tag of the experiment, and shows it when a
link names it. `Store` sets the tag when it creates the experiment, and `--ui` refreshes it. The
keys of the JSON are MLflow's.
"""

import json
from collections.abc import Sequence

_NAME = "ustune"
_VIEW_TAG = f"mlflow.sharedViewState.{_NAME}"
UTILITY_TASKS = ("sweep", "inspect", "synthesize", "compare", "export", "align", "listen")
"""Tasks that tune nothing. Lists of runs leave them out by default."""
PARAMS = ("tuner", "corpus", "normalization", "seed")
"""The config keys that a list of runs shows as columns."""
MAIN_METRICS = ("heldout/objective", "heldout/mos", "heldout/regret")
"""The metrics that it shows. The first is the one that it is sorted by."""
_MOST_WEIGHTS = 12
"""The chart has no more bars than this, as a tag holds only 5,000 characters."""


def view_tags(weights: Sequence[str] = ()) -> dict[str, str]:
    """Return the experiment tags that hold the view. `weights` are metric keys, for a bar chart."""
    charts = [_chart("LINE", ["fitness/best"]), _chart("LINE", ["kappa"])]
    charts += [_chart("BAR", weights[:_MOST_WEIGHTS])] if weights else []
    charts += [_chart("BAR", MAIN_METRICS[:1])]
    columns = [f"params.`{key}`" for key in PARAMS] + [f"metrics.`{key}`" for key in MAIN_METRICS]
    view = {
        "searchFilter": " and ".join(f"params.task != '{task}'" for task in UTILITY_TASKS),
        "orderByKey": f"metrics.`{MAIN_METRICS[0]}`",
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
    """Return the URL fragment, from `#` on, that opens the view."""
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
