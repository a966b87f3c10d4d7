"""The tags that describe a run in MLflow: its headline, its note, and which curves it has."""

import html
import math
import textwrap
from collections.abc import Iterable, Mapping

from ustune.runs.configs import flatten
from ustune.runs.result import Result
from ustune.runs.tracking.runs_table import UTILITY_TASKS
from ustune.statistics.intervals import Interval

NOTE_TAG = "mlflow.note.content"
"""The Markdown at the top of a run's page, or of the experiment's."""
HEADLINE_TAG = "result"
"""The figure to judge a run by, with its interval and a word on what it means."""
COMPARISON_TAG = "comparison"
"""The verdict of a sweep or another comparison of runs, with a line for each ranking."""
CURVES_TAG = "curves"
"""Which of `fitness` and `kappa` a run has a curve of. MLflow's views choose their runs by it."""

_NOTE_KEYS = ("task", "tuner", "corpus", "cost", "normalization", "level", "engine")
_NOTE_WEIGHTS = 12


def run_notes(result: Result, results_view: str) -> dict[str, str]:
    """Return the tags with a finished run's note, which links to that view, and any headline."""
    note = _note(result, f'<a href="{html.escape(results_view)}">All results</a>')
    return {NOTE_TAG: note} | headline_tag(result.task, result.metrics, result.tags)


def headline_tag(
    task: str, metrics: Mapping[str, float], tags: Mapping[str, str]
) -> dict[str, str]:
    """Return the tag with a run's headline, or nothing if the run has no held-out figure."""
    figures = _figures(task, metrics, tags)
    return {HEADLINE_TAG: figures[0]} if figures else {}


def curves_tag(keys: Iterable[str], generations: int) -> dict[str, str]:
    """Return the tag that names a run's curves.

    Args:
        keys: The keys of the run's metrics.
        generations: How many steps `fitness/best` has. One, as from a regression, is no curve.
    """
    kinds = {"fitness": generations > 1, "kappa": any(key.endswith("kappa") for key in keys)}
    return {CURVES_TAG: ", ".join(kind for kind, has_it in kinds.items() if has_it) or "none"}


def _figures(task: str, metrics: Mapping[str, float], tags: Mapping[str, str]) -> list[str]:
    """Return a line for each held-out figure. The first is the one to judge the run by.

    MLflow sorts by one column only, and its table is sorted by that line. So each line starts with
    the figure's name and then its value: like stands with like, the lowest first. The names'
    alphabetical order puts the runs that were tuned by ear after the others.
    """

    def interval(key: str) -> Interval:
        return Interval(*(metrics.get(key + end, math.nan) for end in ("", "_low", "_high")))

    lines = []
    if "heldout/regret" in metrics:
        line = f"Regret {metrics['heldout/regret']:.3f} (simulated listeners)"
        if "baseline/regret" in metrics:
            line += f"; untuned {metrics['baseline/regret']:.3f}"
        lines.append(line)
    elif task == "tune" and "listeners" in tags:  # it never tried to lower the error
        lines.append("Tuned by ear, with no regret to judge it by")
    if "heldout/tuned_for" in metrics:
        ratio = interval("heldout/tuned_for")
        lines.append(f"Own objective {ratio} of untuned: {_reading(ratio.high < 1, ratio.low > 1)}")
    if "heldout/vs_untuned" in metrics:
        ratio = interval("heldout/vs_untuned")
        lines.append(f"Error {ratio} of untuned: {_reading(ratio.high < 1, ratio.low > 1)}")
    if "heldout/mos_vs_untuned" in metrics:
        gain = interval("heldout/mos_vs_untuned")
        lines.append(f"Predicted MOS {gain} over untuned: {_reading(gain.low > 0, gain.high < 0)}")
    if "heldout/objective" in metrics:
        lines.append(f"Objective {interval('heldout/objective')} on the common scale")
    if "heldout/mos" in metrics:
        gain, mos = interval("heldout/mos_gain"), metrics["heldout/mos"]
        lines.append(f"Predicted MOS {mos:.3f}, a gain of {gain} on the common scale")
    return lines


def _reading(is_better: bool, is_worse: bool) -> str:
    return "better" if is_better else "worse" if is_worse else "no clear change"


def _note(result: Result, link: str) -> str:
    """Return Markdown with a run's verdict or figures, its set-up, first weights and command.

    Whatever a user typed stands in a code block or a paragraph of HTML, where it stays plain text.
    """
    config = flatten(result.config)
    keys = ["task"] if result.task in UTILITY_TASKS else _NOTE_KEYS
    lines = _figures(result.task, result.metrics, result.tags)
    lines.append(", ".join(f"{key} {config[key]}" for key in keys if key in config))
    if result.weights:
        group, weights = next(iter(result.weights.items()))
        listed = [f"{name} {weight:.3g}" for name, weight in weights.items()]
        lines.append(f"Weights of {group}: {', '.join(listed[:_NOTE_WEIGHTS])}")
    first, *others = map(html.escape, result.tags.get(COMPARISON_TAG, "").split("\n"))
    parts = [f"<p>{line}</p>" for line in (f"{first} {link}".strip(), *others)]
    parts.append(textwrap.indent("\n".join(lines), "    "))
    if command := result.tags.get("command"):
        parts += ["To repeat it:", textwrap.indent(command, "    ")]
    return "\n\n".join(parts)
