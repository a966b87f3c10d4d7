"""Performing a task as a run: a folder of results, with a copy in MLflow.

The command line and the Python API both end here, with a config that has been checked. An
`Invocation` holds what was typed, which gives the run its name and the command that repeats it.
"""

import errno
import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.parallel import threads
from ustune.base.settings import absolute
from ustune.base.terminal import say, warn
from ustune.engines.base import ResourceCache
from ustune.listening.journal import FILE as JOURNAL_FILE
from ustune.runs.configs import flatten, relocated_config
from ustune.runs.migrations import migrate
from ustune.runs.result import FILE as RESULT_FILE
from ustune.runs.result import Result, read_result
from ustune.runs.run import Run, has_identity, read_identity
from ustune.runs.tracking.mirror import upload
from ustune.runs.tracking.store import EXPERIMENT, Store
from ustune.tasks.config import Config, Job, validate

_OF_EVERY_RUN = ("task", "experiment", "runs_dir", "threads", "run_name", "mlflow_experiment")
_UNNAMED_KEYS = ("task", "tuner", "corpus", "runs_dir", "threads", "mlflow_experiment")
_NAME_LENGTH = 120
_DISK_TROUBLE = (errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EACCES)


@dataclass(frozen=True)
class Invocation:
    """The overrides and flags of one run."""

    overrides: Sequence[str] = ()
    """As Hydra gets them, such as `tuner=ga` and `++seed='1'`."""
    flags: Sequence[str] = ()

    @property
    def typed(self) -> dict[str, str]:
        """The value of each overridden key, without those of Hydra and of a sweep."""
        pairs = (each.lstrip("+").partition("=") for each in self.overrides)
        return {
            key: value for key, _, value in pairs if not key.startswith(("hydra", "sweep_metric"))
        }

    @property
    def command(self) -> str:
        """The shell command that repeats the run."""
        words = [
            f"{key}={value}".rstrip("=") if key.startswith("~") else f"{key}={_unquoted(value)}"
            for key, value in self.typed.items()
        ]
        return shlex.join(["python", "-m", "ustune", *self.flags, *words])

    def name(self, config: Config) -> str:
        """Return the run's name, such as `ga catalan normalization=minmax seed=1`."""
        words = [config.task.title(config)]
        for key, value in self.typed.items():
            value = value.replace("\\", "").strip("'\"")
            if key not in _UNNAMED_KEYS and value != config.task.name:
                is_path = "/" in value and value[0] != "["
                words.append(f"{key}={Path(value).name if is_path else value}")
        return config.run_name or " ".join(words)[:_NAME_LENGTH]

    def warn_of_idle_overrides(self, asked: Config, used: Config) -> None:
        """Warn of each override that the task does not read, or that a stored run overrules.

        `asked` is the config as it was typed, and `used` the one with the stored runs' settings.
        """
        read = {*_OF_EVERY_RUN, *used.task.sections_read(used)}
        before, after = (flatten(each.as_dict()) for each in (asked, used))
        for key in self.typed:
            if key.lstrip("~").partition(".")[0] not in read:
                warn(f"{key} has no effect on this set-up of task={used.task.name}.")
            elif key in before and before[key] != after.get(key):
                warn(f"{key} has no effect, as the earlier run's settings hold.")


def _unquoted(value: str) -> str:
    """Drop the quotes around a value, or a list's items, that read the same without them."""
    return re.sub(r"(?:^|(?<=[\[,]))'(?!null')([\w./ =+-]+)'(?=$|[],])", r"\1", value)


def open_store(config: Config) -> Store:
    """Return the MLflow store and experiment that the config names."""
    return Store(config.runs_dir, config.mlflow_experiment)


def execute(
    asked: Config,
    folder: Path,
    invocation: Invocation,
    parent_id: str | None = None,
    resources: ResourceCache | None = None,
) -> Result:
    """Perform the configured task as one run, with its files in `folder`.

    Args:
        asked: The config as the user gave it. Stored runs that it names may still change it.
        invocation: What was typed, which names the run and lets it be repeated.
        parent_id: The MLflow id of the sweep that the run belongs to.
        resources: What it shares with the sweep's other jobs.
    """
    if any(folder.rglob(JOURNAL_FILE)):
        raise UstuneError(f"{folder} holds an earlier run's answers. Choose another folder.")
    config = asked.task.with_stored_settings(asked, store := open_store(asked))
    invocation.warn_of_idle_overrides(asked, config)
    run = Run(store, folder, invocation.name(config), config.as_dict(), invocation.command)
    if not config.task.is_tracked:
        config.task.perform(Job(config, run, ResourceCache()))
        return run.result
    return _perform(config, run, parent_id, resources)


def upload_folder(folder: Path) -> None:
    """Send a finished run to the store of its `runs_dir`, or to `MLFLOW_TRACKING_URI`."""
    if not (folder / RESULT_FILE).exists():
        raise UstuneError(f"--upload: {folder} is not the folder of a finished run.")
    result = read_result(folder)
    stored = relocated_config({"runs_dir": str(absolute(Path("runs"))), **result.config}, folder)
    store = Store(absolute(Path(stored["runs_dir"])), stored.get("mlflow_experiment", EXPERIMENT))
    try:
        say(f"MLflow:  {store.directions(str(upload(result, store).run_id))}")
    except UstuneError:
        raise
    except Exception as error:  # MLflow passes on whatever its database or server raises
        raise UstuneError(f"--upload: MLflow at {store.description} failed: {error}") from error


def resume(
    folder: Path, parent_id: str | None = None, resources: ResourceCache | None = None
) -> Result:
    """Take up an interrupted run, with its config, its MLflow run, its answers and its links."""
    if not has_identity(folder):
        raise UstuneError(f"--resume: {folder} is not the output folder of a run.")
    if (folder / RESULT_FILE).exists():
        raise UstuneError(f"--resume: the run in {folder} has finished.")
    identity = read_identity(folder)
    config = stored_config(folder)
    config.task.check(config)
    command = identity.get("command", "")
    run = Run(open_store(config), folder, identity["name"], config.as_dict(), command)
    run.is_resumed = True
    return _perform(config, run, parent_id, resources)


def stored_config(folder: Path) -> Config:
    """Return the config with which the run in a folder was begun."""
    return validate(migrate(relocated_config(read_identity(folder)["config"], folder)))


def _perform(
    config: Config, run: Run, parent_id: str | None, shared: ResourceCache | None
) -> Result:
    resources = shared or ResourceCache()
    try:
        with run.active(parent_id), threads(config.threads), resources.closing:
            config.task.perform(Job(config, run, resources))
    except KeyboardInterrupt:
        show_how_to_resume(run.folder)
        raise
    except MemoryError:
        raise UstuneError(
            "The memory ran out. Lower engine.candidates, evaluation.tuning_sentences or threads."
        ) from None
    except OSError as error:
        if error.errno not in _DISK_TROUBLE:
            raise
        path = error.filename or run.folder
        raise UstuneError(f"Cannot write {path}: {error.strerror}.") from error
    show_directions(run)
    return run.result


def show_how_to_resume(folder: Path) -> None:
    """Print the command that takes up the interrupted run in a folder."""
    say(f"To go on: python -m ustune --resume {shlex.quote(str(folder))}")


def show_directions(run: Run) -> None:
    """Print where a run's files are, and how to find it in MLflow."""
    say(f"Run:     {run.name}\nFiles:   {run.folder}")
    if run.id and run.is_tracked:
        say(f"MLflow:  {run.store.directions(run.id)}")
