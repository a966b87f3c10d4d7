"""The few lines at the top of a run's page in MLflow."""

import math
import textwrap
from collections.abc import Mapping
from itertools import islice

from ustune.base.statistics.intervals import Interval
from ustune.reporting.result import Result
from ustune.reporting.tracking.mirror import flatten
from ustune.reporting.tracking.view import UTILITY_TASKS

NOTE_TAG = "mlflow.note.content"
_SHOWN = ("task", "tuner", "corpus", "cost", "normalization", "level", "engine")
_SHOWN_WEIGHTS = 12


def note_on(result: Result) -> str:
    """Markdown. Whatever a user typed stands in a block of code, where it stays text."""
    config, metrics = flatten(result.config), result.metrics
    shown = _SHOWN if result.task not in UTILITY_TASKS else _SHOWN[:1]
    lines = [", ".join(f"{key} {config[key]}" for key in shown if key in config)]
    if "heldout/objective" in metrics:
        objective = _with_interval(metrics, "heldout/objective")
        lines.append(f"Held-out objective {objective}; the baseline has 1, and lower is better")
    if "heldout/mos" in metrics:
        gain = _with_interval(metrics, "heldout/mos_gain")
        lines.append(f"Predicted MOS {metrics['heldout/mos']:.3f}, a gain of {gain}")
    if "heldout/regret" in metrics:
        lines.append(f"Regret of the simulated listeners {metrics['heldout/regret']:.3f}")
    for group, weights in islice(result.weights.items(), 1):
        listed = [
            f"{name} {weight:.3g}" for name, weight in islice(weights.items(), _SHOWN_WEIGHTS)
        ]
        lines.append(f"Weights of {group}: {', '.join(listed)}")
    parts = [_code("\n".join(lines))]
    if command := result.tags.get("command"):
        parts += ["To repeat it:", _code(command)]
    return "\n\n".join(parts)


def _with_interval(metrics: Mapping[str, float], key: str) -> str:
    return str(Interval(*(metrics.get(key + end, math.nan) for end in ("", "_low", "_high"))))


def _code(text: str) -> str:
    return textwrap.indent(text, "    ")
