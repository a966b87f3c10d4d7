"""Fitting MLflow's page of runs to the runs that a store holds.

`--ui` does so when it starts, and each sweep or comparison when it ends. The page then has the
newest verdict above its table, a chart for each weight, and a colour for each set-up. All of this
is kept in tags. No metric, parameter or file changes, and nor does a colour or a description that
a user has given.
"""

import colorsys
import html
import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain, count, islice

from ustune.runs.tracking.notes import (
    COMPARISON_TAG,
    CURVES_TAG,
    NOTE_TAG,
    curves_tag,
    headline_tag,
)
from ustune.runs.tracking.runs_table import UTILITY_TASKS
from ustune.runs.tracking.store import ListedRun, Store
from ustune.runs.tracking.views import VIEW_NAMES, view_address, view_tags

_NEWEST_RUNS = 200
"""The page is fitted to this many runs, so that a large store opens as quickly as a small one."""
_FORMAT_TAG, _FORMAT = "ustune.overview", "1"
"""An experiment without this tag may come from a release whose runs lack the views' tags."""
_COLOUR_TAG = "mlflow.runColor"
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#7f7f7f", "#b8a900")
_START, _END = "<!-- ustune rewrites from here -->", "<!-- to here -->"
_VERDICT_LINES = 4
"""More would push the table off the screen."""


def refresh_overview(store: Store) -> None:
    """Bring the experiment's views and description, and its runs' tags, up to date."""
    known = store.experiment_tags()
    runs = list(islice(store.runs(), _NEWEST_RUNS if _FORMAT_TAG in known else None))
    runs = [run for run in runs if "version/ustune" in run.tags]  # others may share the experiment
    tuning = [run for run in runs if run.params.get("task") not in UTILITY_TASKS]
    colours = _new_colours(tuning[:_NEWEST_RUNS])
    for run in tuning:
        tags = {} if CURVES_TAG in run.tags else _tags_of_earlier_release(run, store)
        if run.id in colours:
            tags[_COLOUR_TAG] = colours[run.id]
        if tags:
            store.log(run.id, [], {}, tags)

    metrics = Counter(key for run in tuning[:_NEWEST_RUNS] for key in run.metrics)
    wanted = view_tags([key for key, _ in metrics.most_common()])
    wanted[NOTE_TAG] = _with_summary(known.get(NOTE_TAG, ""), _summary(runs, store.experiment_id))
    wanted[_FORMAT_TAG] = _FORMAT
    store.tag_experiment({key: text for key, text in wanted.items() if known.get(key) != text})


def _tags_of_earlier_release(run: ListedRun, store: Store) -> dict[str, str]:
    """Return the tags that the run would have been given today, but for any that it has."""
    tags = curves_tag(run.metrics, len(store.points(run.id, "fitness/best")))
    tags |= headline_tag(run.params.get("task", ""), run.metrics, run.tags)
    return {key: text for key, text in tags.items() if key not in run.tags}


def _new_colours(runs: Sequence[ListedRun]) -> dict[str, str]:
    """Return a colour for each of these runs (the newest first) that has none, by its id.

    MLflow's bars are told apart by colour alone, and it picks colours at random. Here, runs that
    differ only in their seed share one, and a new set-up takes one that no other has.
    """
    taken = {run.tags.get(_COLOUR_TAG) for run in runs}
    # Steps of the golden ratio keep the hues apart, however many there are.
    hues = (colorsys.hsv_to_rgb(0.618 * n % 1, 0.8, 0.9 - n % 3 / 6) for n in count())
    further = ("#" + bytes(round(255 * x) for x in each).hex() for each in hues)
    unused = (each for each in chain(_COLOURS, further) if each not in taken)
    by_setup: dict[frozenset[tuple[str, str]], str] = {}
    new = {}
    for run in reversed(runs):
        setup = frozenset(each for each in run.params.items() if each[0] != "seed")
        if (colour := run.tags.get(_COLOUR_TAG)) is None:
            colour = new[run.id] = by_setup.get(setup) or next(unused)
        by_setup[setup] = colour
    return new


def _summary(runs: Sequence[ListedRun], experiment_id: str) -> str:
    """Return HTML with the newest verdict among these runs, and links to the charts."""
    links = [
        _link(view_address(experiment_id, view, as_charts=True), name)
        for view, name in VIEW_NAMES.items()
    ]
    rows = [f"Charts: {' · '.join(links)}"]
    if compared := next((run for run in runs if COMPARISON_TAG in run.tags), None):
        page = f"#/experiments/{experiment_id}/runs/{compared.id}/artifacts/report.html"
        page += "?workflowType=machine_learning"  # or else MLflow switches to its GenAI menus
        title = f"{html.escape(compared.name)}, {compared.started:%Y-%m-%d %H:%M}"
        lines = compared.tags[COMPARISON_TAG].splitlines()
        more = f", with {len(lines) - _VERDICT_LINES} more lines" * (len(lines) > _VERDICT_LINES)
        source = f"From the latest comparison: {title} ({_link(page, 'report')}{more})."
        shown = [f"<b>{html.escape(line)}</b>" for line in lines[:_VERDICT_LINES]]
        rows = [*shown, f"{source} {rows[0]}"]
    return f"<div>{'<br>'.join(rows)}</div>"


def _link(address: str, text: str) -> str:
    return f'<a href="{html.escape(address)}">{text}</a>'


def _with_summary(description: str, summary: str) -> str:
    """Put the summary in the place of the last one, and keep what a user wrote around it."""
    marked = f"{_START}\n\n{summary}\n\n{_END}"
    text, found = re.subn(f"{_START}.*?{_END}", lambda _: marked, description, flags=re.DOTALL)
    return text if found else f"{description}\n\n{marked}".lstrip("\n")
