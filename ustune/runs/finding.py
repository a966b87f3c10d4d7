"""Finding the one run that a folder, an MLflow id or a name stands for.

`ustune.load_result` and config keys such as `task.run` come here. A name counts only in the store's
own experiment, and only if it leaves no doubt: the newest run of that name must have finished, and
any other that did must be a repeat of it. Otherwise the error lists the candidates.
"""

import re
import shlex
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.settings import absolute
from ustune.runs.folder import has_record
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.tracking.runs_table import UTILITY_TASKS
from ustune.runs.tracking.store import PARENT_TAG, ListedRun, Store

_LISTED = 10
_IDLE_PARAMS = ("threads", "runs_dir")


def find_result(reference: str, store: Store, key: str) -> Result:
    """Return the finished run behind a reference. `key` is the config key that errors name."""
    path = absolute(Path(reference))
    if path.is_file() or has_result(path):
        return read_result(path)
    if has_record(path):
        raise _unfinished(f"{key}: the run in {path}", path)
    with store.explaining(key):
        return _result_of(store.run(reference) or _named(reference, store, key), store, key)


def latest_sweep(store: Store, key: str) -> ListedRun:
    """Return the newest sweep in the store's experiment, whatever has become of it."""
    with store.explaining(key):
        if sweep := next(store.runs("params.task = 'sweep'", with_deleted=True), None):
            return sweep
    raise UstuneError(f"{key}: no sweep in {store.description} yet. Name the runs: {key}=[A,B].")


def deleted_children(parent_id: str | None, store: Store, key: str) -> set[str]:
    """Return the ids of those runs of a sweep that the user has deleted in MLflow."""
    with store.explaining(key):
        return {x.id for x in _children(parent_id, store) if x.status == "DELETED"}


def _named(name: str, store: Store, key: str) -> ListedRun:
    query = f"run_name LIKE '{re.sub('[^a-zA-Z0-9]', '%', name)}'"  # the syntax has no escapes
    runs = [each for each in store.runs(query, with_deleted=True) if each.name == name]
    ids = {each.id for each in runs}
    runs = [each for each in runs if each.tags.get(PARENT_TAG) not in ids]  # a sweep's own jobs
    # A task such as `synthesize` may bear the name of the run that it uses.
    runs = [x for x in runs if x.params.get("task") not in {*UTILITY_TASKS} - {"sweep"}] or runs
    finished = [each for each in runs if each.status == "FINISHED"]
    if not runs:
        elsewhere = [each for each in store.runs(query, everywhere=True) if each.name == name]
        raise UstuneError(
            f"{key}: '{name}' is neither a run's folder, nor the id or name of a run in the "
            f"experiment '{store.experiment}' of {store.description}."
            + (f" Other experiments have it.{_candidates(elsewhere)}" if elsewhere else "")
        )
    newest = runs[0]
    if all(_set_up(each) == _set_up(newest) for each in finished) and newest.status != "DELETED":
        return (finished or runs)[0]
    if finished:
        doubt = "was deleted" if newest.status == "DELETED" else "differs from an older one"
        raise UstuneError(f"{key}: the newest run named '{name}' {doubt}.{_candidates(runs)}")
    return newest


def _set_up(run: ListedRun) -> object:
    """Return what repeats of one run have in common."""
    tags = {k: x for k, x in run.tags.items() if k.startswith(("corpus/fingerprint", "code/"))}
    return tags, {key: value for key, value in run.params.items() if key not in _IDLE_PARAMS}


def _candidates(runs: Sequence[ListedRun]) -> str:
    lines = [
        f"\n  {run.id}  {run.started:%Y-%m-%d %H:%M}  {run.status}  {run.tags.get('command', '')}"
        for run in runs[:_LISTED]
    ]
    return f" Give the id of one:{''.join(lines)}"


def _result_of(run: ListedRun, store: Store, key: str) -> Result:
    """Return a run from its own folder if that is still here, or else from a download."""
    folder = Path(run.tags.get("folder", ""))
    if run.status == "DELETED":
        raise UstuneError(f"{key}: '{run.name}' was deleted in MLflow. Its folder was {folder}.")
    with suppress(UstuneError):
        if (result := read_result(folder)).run_id == run.id:
            return result
    if run.status != "FINISHED":
        raise _unfinished(f"{key}: '{run.name}'", folder)
    # A sweep that has gone on since ends later. Others see all of a download, or none of it.
    kept = store.runs_dir / "cache" / "downloads" / f"{run.id}-{run.ended:.3f}"
    if not kept.exists():
        kept.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=kept.parent) as unfinished:
            _download(run, store, Path(unfinished, "run"))
            with suppress(OSError):  # another process was quicker
                Path(unfinished, "run").rename(kept)
    return read_result(kept)


def _download(run: ListedRun, store: Store, folder: Path) -> None:
    store.download(run.id, folder)
    names = read_result(folder).children if has_result(folder) else ()
    by_folder = {x.tags.get("folder"): x for x in _children(run.id, store)} if names else {}
    for name in names:
        child = by_folder.get(str(Path(run.tags.get("folder", ""), name)))
        if child and child.status != "DELETED" and ".." not in Path(name).parts:
            _download(child, store, folder / name.lstrip("/"))


def _children(run_id: str | None, store: Store) -> list[ListedRun]:
    query = f"tags.`{PARENT_TAG}` = '{run_id}'"
    return list(store.runs(query, with_deleted=True, everywhere=True)) if run_id else []


def _unfinished(subject: str, folder: Path) -> UstuneError:
    command = f"python -m ustune --resume {shlex.quote(str(folder))}"
    return UstuneError(f"{subject} did not finish, so it has no result. To go on: {command}")
