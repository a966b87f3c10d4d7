"""Starting a run, or taking one up again."""

import errno
import shlex
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.parallel import threads
from ustune.base.terminal import say
from ustune.engines.base import Stock
from ustune.listening.journal import FILE as JOURNAL_FILE
from ustune.running.config import Config, upgraded, validate
from ustune.tracking.result import FILE as RESULT_FILE
from ustune.tracking.result import Result
from ustune.tracking.run import Run, has_identity, read_identity
from ustune.tracking.store import Store

_DISK_TROUBLE = (errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EACCES)


def open_store(config: Config) -> Store:
    return Store(config.runs_dir, config.mlflow_experiment)


def execute(config: Config, folder: Path, name: str, parent_id: str | None = None) -> Result:
    """Perform the configured task as one tracked run, with its files in `folder`."""
    if any(folder.rglob(JOURNAL_FILE)):
        raise UstuneError(f"{folder} holds an earlier run's answers. Choose another folder.")
    config = config.task.completed(config, store := open_store(config))
    run = Run(store, folder, config.run_name or name, config.as_dict())
    return _perform(config, run, parent_id)


def resume(folder: Path) -> Result:
    """Take up an interrupted run, with its config, its MLflow run, its answers and its links."""
    if not has_identity(folder):
        raise UstuneError(f"--resume: {folder} is not the output folder of a run.")
    if (folder / RESULT_FILE).exists():
        raise UstuneError(f"--resume: the run in {folder} has finished.")
    identity = read_identity(folder)
    if identity["config"]["task"]["name"] == "sweep":
        raise UstuneError("--resume: name one job's folder inside the sweep's.")
    config = validate(upgraded(identity["config"]))
    config.task.check(config)
    run = Run(open_store(config), folder, identity["name"], config.as_dict())
    run.is_resumed = True
    return _perform(config, run)


def _perform(config: Config, run: Run, parent_id: str | None = None) -> Result:
    try:
        with run.active(parent_id), threads(config.threads):
            config.task.perform(config, run, Stock())
    except KeyboardInterrupt:
        say(f"To go on: python -m ustune --resume {shlex.quote(str(run.folder))}")
        raise
    except OSError as error:
        if error.errno not in _DISK_TROUBLE:
            raise
        raise UstuneError(
            f"Cannot write {error.filename or run.folder}: {error.strerror}."
        ) from error
    show_directions(run)
    return run.result


def show_directions(run: Run) -> None:
    say(f"Run:     {run.name}\nFiles:   {run.folder}")
    if run.id and run.is_tracked:
        say(f"MLflow:  {run.store.directions(run.id)}")
