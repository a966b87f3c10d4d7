"""Listing the runs in MLflow that meet some conditions, for `task=list` and `ustune.list_runs`."""

import operator
import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cache

from ustune.base.arrays import Row
from ustune.base.errors import UstuneError, suggest
from ustune.base.terminal import warn
from ustune.runs.configs import typed_overrides
from ustune.runs.tracking.runs_table import UTILITY_TASKS
from ustune.runs.tracking.store import PARENT_TAG, Store

_CONDITION = re.compile(r"([^<>=!~]+)(<=|>=|!=|[<>=~])(.*)", re.DOTALL)
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def listed_runs(store: Store, where: Sequence[str], with_utilities: bool) -> Iterator[Row]:
    """Yield a row for each run, the newest first, with its flat config and all its metrics.

    A group has its option as it was typed, and a job the name and the id of its sweep.

    Args:
        store: Where the runs are.
        where: Conditions that must all hold, as `parse_condition` reads them.
        with_utilities: Whether to include tasks that tune nothing, such as `synthesize`. A
            condition on `task` includes them too.
    """
    conditions = [parse_condition(each) for each in where]
    with_utilities |= any(key == "task" for key, _, _ in conditions)
    keys, parent_of = set[str](), cache(store.run)
    with store.explaining("task=list"):
        for run in store.runs():
            row = {"name": run.name, "started": run.started, "status": run.status, "id": run.id}
            row |= {key: _typed(value) for key, value in run.params.items()} | run.metrics
            typed = typed_overrides(run.tags.get("command", "") * (row.get("task") != "sweep"))
            row |= {k: x for k, x in typed.items() if "." not in k and x.isidentifier()}
            if parent := parent_of(run.tags.get(PARENT_TAG)):
                row |= {"sweep": parent.name, "sweep_id": parent.id}
            keys.update(row)
            is_wanted = with_utilities or row.get("task") not in UTILITY_TASKS
            if is_wanted and all(_holds(row.get(key), *rest) for key, *rest in conditions):
                yield row
    for key, _, _ in conditions:
        if keys and key not in keys:
            _report_unknown(key, keys)


def _report_unknown(key: str, keys: set[str]) -> None:
    """Refuse a plain typo. Another key may just belong to runs that have not been made yet."""
    message = f"task.where: no run has '{key}'. {suggest(key, keys)}"
    section, *sections = (re.split("[./]", each)[0] for each in (key, *keys))
    if section not in sections and get_close_matches(section, sections, cutoff=0.75):
        raise UstuneError(message)
    warn(message)


def parse_condition(text: str) -> tuple[str, str, str]:
    """Split a condition such as `heldout/mos>4` into its key, relation and value.

    The relations are `=`, `!=` and `~` (contains), which ignore case, and for numbers `<`, `<=`,
    `>` and `>=`.
    """
    found = _CONDITION.fullmatch(text)
    if not found or (found[2] in _ORDERINGS and isinstance(_typed(found[3].strip()), str)):
        raise UstuneError(
            f"task.where: '{text}' is no condition. Write tuner=ga, name~first or heldout/mos>4."
        )
    return found[1].strip(), found[2], found[3].strip()


def _typed(text: str) -> object:
    """Read a parameter's value, which MLflow stores as text."""
    if re.fullmatch(r"-?(0|[1-9]\d*)", text):
        return int(text)
    return float(text) if re.fullmatch(r"-?\d*\.\d+(e-?\d+)?|\de-\d+", text) else text


def _holds(value: object, relation: str, wanted: str) -> bool:
    if relation in _ORDERINGS:
        return isinstance(value, int | float) and _ORDERINGS[relation](value, float(wanted))
    if relation == "~":
        return value is not None and wanted.casefold() in str(value).casefold()
    is_equal = value == _typed(wanted) or str(value).casefold() == wanted.casefold()
    return is_equal if relation == "=" else not is_equal
