"""Finding earlier runs in the MLflow store: one by reference, or many as a table.

`ustune.load_result` and config keys such as `task.run` use `find_result`. `ustune.list_runs` and
`task=list` use `listed_runs`.
"""

import operator
import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path

from ustune.base.arrays import Row
from ustune.base.errors import UstuneError, suggest
from ustune.base.settings import absolute
from ustune.base.terminal import warn
from ustune.runs.result import FILE, Result, read_result
from ustune.runs.tracking.runs_table import UTILITY_TASKS
from ustune.runs.tracking.store import Store

_CONDITION = re.compile(r"([^<>=!~]+)(<=|>=|!=|[<>=~])(.*)", re.DOTALL)
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def find_result(reference: str, store: Store, key: str) -> Result:
    """Return the finished run behind a path, an MLflow run id or a run's name.

    A run that is found in MLflow is downloaded. `key` is the config key that errors name.
    """
    if (path := absolute(Path(reference))).exists():
        return read_result(path)
    try:
        run_id = store.find(reference)
        folder = store.download(run_id) if run_id else None
    except Exception as error:  # MLflow passes on whatever its database or server raises
        raise UstuneError(f"{key}: cannot look '{reference}' up in MLflow: {error}") from error
    if folder is None:
        raise UstuneError(
            f"{key}: '{reference}' is neither a path nor the id or name of a run in "
            f"{store.description}. Give the run's output folder."
        )
    if not (folder / FILE).exists():
        raise UstuneError(f"{key}: run '{reference}' did not finish, so it has no result.")
    return read_result(folder)


def listed_runs(store: Store, where: Sequence[str], with_utilities: bool) -> Iterator[Row]:
    """Yield a row for each run, the newest first, with its flat config and all its metrics.

    Args:
        store: Where the runs are.
        where: Conditions that must all hold, as `parse_condition` reads them.
        with_utilities: Whether to include tasks that tune nothing, such as `synthesize`. A
            condition on `task` includes them too.
    """
    conditions = [parse_condition(each) for each in where]
    with_utilities |= any(key == "task" for key, _, _ in conditions)
    keys: set[str] = set()
    try:
        for run in store.runs():
            row = {"name": run.name, "started": run.started, "status": run.status, "id": run.id}
            row |= {key: _typed(value) for key, value in run.params.items()} | run.metrics
            keys.update(row)
            is_wanted = with_utilities or row.get("task") not in UTILITY_TASKS
            if is_wanted and all(_holds(row.get(key), *rest) for key, *rest in conditions):
                yield row
    except Exception as error:  # MLflow passes on whatever its database or server raises
        raise UstuneError(f"Cannot list the runs in {store.description}: {error}") from error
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
