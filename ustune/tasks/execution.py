"""Performing a task as a run, in a folder of its own.

The command line and the Python API both end here, with a config that has been checked. An
`Invocation` holds what was typed, which gives the run its name and the command that repeats it.
"""

import errno
import re
import shlex
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.parallel import threads
from ustune.base.plugins import version_of
from ustune.base.redaction import redacted
from ustune.base.settings import Component, absolute
from ustune.base.terminal import say, warn
from ustune.engines.base import ResourceCache
from ustune.runs.configs import flatten, relocated_config
from ustune.runs.folder import LOG_FILE, Record, has_record, read_record
from ustune.runs.migrations import migrate
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.run import Run, running
from ustune.runs.tracking.copier import Copier, copying
from ustune.runs.tracking.store import Store
from ustune.tasks.config import Config, Job, validate

_OF_EVERY_RUN = ("task", "experiment", "runs_dir", "threads", "run_name", "mlflow_experiment")
_UNNAMED_KEYS = ("task", "tuner", "corpus", "runs_dir", "threads", "mlflow_experiment")
_NAME_LENGTH = 120
_DISK_TROUBLE = (errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EACCES)


@dataclass(frozen=True)
class Invocation:
    """The overrides and flags of one run."""

    overrides: Sequence[str] = ()
    flags: Sequence[str] = ()
    swept: Sequence[str] = ()
    """The keys in which it differs from the other jobs of its sweep."""

    @property
    def typed(self) -> dict[str, str]:
        """The value of each overridden key, without secrets and the keys of Hydra or of a sweep."""
        pairs = (each.lstrip("+").partition("=") for each in self.overrides)
        return {k: redacted(x, k) for k, _, x in pairs if not k.startswith(("hydra", "sweep_"))}

    @property
    def words(self) -> list[str]:
        return [k if k.startswith("~") else f"{k}={x}" for k, x in self.typed.items()]

    @property
    def command(self) -> str:
        """The shell command that repeats the run."""
        return shlex.join(["python", "-m", "ustune", *self.flags, *self.words])

    def name(self, config: Config) -> str:
        """Return a name such as `ga catalan seed=1`. A job's begins with what sets it apart."""
        first, rest = [], config.task.title(config).split()
        for key, value in self.typed.items():
            value = value.replace("\\", "").strip("'\"")
            value = Path(value).name if re.fullmatch(r"[^ \[]*/.*", value) else value
            if key in self.swept:
                is_option = isinstance(getattr(config, key, None), Component)
                first.append(value if is_option else f"{key.rpartition('.')[2]}={value}")
            elif key not in _UNNAMED_KEYS and value != config.task.name:
                rest.append(f"{key}={value}")
        words = [*first, *(each for each in rest if each not in first)]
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


def execute(
    asked: Config,
    folder: Path,
    invocation: Invocation,
    shared: ResourceCache | None = None,
    is_illustrated: bool = True,
) -> Result:
    """Perform the configured task as one run, with its files in `folder`.

    Args:
        asked: The config as the user gave it. Stored runs that it names may still change it.
        invocation: What was typed, which names the run and lets it be repeated.
        shared: For a sweep's job, what it shares with the others.
        is_illustrated: Whether it draws plots and renders audio.
    """
    config = asked.task.with_stored_settings(asked)
    invocation.warn_of_idle_overrides(asked, config)
    config = config.model_copy(
        update={"targets": config.targets.chosen(config.corpus, config.cost)}
    )
    record = Record(invocation.name(config), config.as_dict(), invocation.command)
    record.is_illustrated, record.files = is_illustrated, [LOG_FILE] if shared else []
    if config.task.is_tracked:
        return _perform(config, Run(folder, record), shared)
    config.task.perform(job := Job(config, Run(folder, record), ResourceCache()))
    return job.run.result


def resume(folder: Path, shared: ResourceCache | None = None) -> Result:
    """Take up an interrupted run, with its config, its answers and its links."""
    record = read_record(folder)
    with chdir(record.working_dir) if Path(record.working_dir).is_dir() else nullcontext():
        config = stored_config(folder)
        config.task.check(config)
        record.config = config.as_dict()
        return _perform(config, Run(folder, record), shared)


def resume_alone(folder: Path) -> None:
    """Carry out `--resume` for a single run."""
    if not has_record(folder):
        raise UstuneError(f"--resume: {folder} is not the output folder of a run.")
    if has_result(folder):
        raise UstuneError(f"--resume: the run in {folder} has finished.")
    with copying(folder, stored_config(folder).store):
        resume(folder)


def stored_config(folder: Path) -> Config:
    """Return the config with which the run in a folder was begun."""
    return validate(migrate(relocated_config(read_record(folder).config, folder)))


def upload(folder: Path) -> None:
    """Send a finished run to the store of its `runs_dir`, or to `MLFLOW_TRACKING_URI`."""
    if not has_result(folder):
        advice = " Finish it with --resume." if has_record(folder) else ""
        raise UstuneError(f"--upload: {folder} is not the folder of a finished run.{advice}")
    config = {"runs_dir": str(absolute(Path("runs"))), **read_result(folder).config}
    config = relocated_config(config, folder)
    store = Store(absolute(Path(config["runs_dir"])), config.get("mlflow_experiment"))
    with store.explaining("--upload"):
        say(f"MLflow:  {store.directions(str(Copier(store).copy(folder)))}")


def _perform(config: Config, run: Run, shared: ResourceCache | None) -> Result:
    resources = shared or ResourceCache()
    with explained(run), threads(config.threads), resources.closing:
        perform(Job(config, run, resources))
    return run.result


def perform(job: Job) -> None:
    """Have the task do its work in the open run, which records the user's own code by its hash."""
    job.run.tag({f"code/{key}": code for key, each in job.config if (code := version_of(each))})
    job.config.task.perform(job)


@contextmanager
def explained(run: Run) -> Iterator[None]:
    """Open a run for the block. Then say where it is, or what stopped it and how to go on."""
    try:
        with running(run):
            yield
    except KeyboardInterrupt:
        show_how_to_resume(run.folder)
        raise
    except MemoryError:
        raise UstuneError(
            "The memory ran out. Lower engine.candidates, evaluation.tuning_sentences or threads."
        ) from None
    except (OSError, UstuneError) as error:
        cause: BaseException = error
        while cause.__cause__:
            cause = cause.__cause__
        if not (isinstance(cause, OSError) and cause.errno in _DISK_TROUBLE):
            raise
        show_how_to_resume(run.folder)
        message = f"Cannot write {cause.filename or run.folder}: {cause.strerror}."
        raise UstuneError(message if cause is error else str(error)) from None
    say(f"Run:     {run.name}\nFiles:   {run.folder}")


def show_how_to_resume(folder: Path) -> None:
    """Print the command that takes up the interrupted run in a folder."""
    say(f"To go on: python -m ustune --resume {shlex.quote(str(folder))}")
