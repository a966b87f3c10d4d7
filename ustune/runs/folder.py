"""A run's folder: who may write there, and the record of the run that it holds.

A run takes only a new or empty folder, and lists each file that it writes. Nothing else in the
folder is ever changed, or copied to MLflow. Beside what the task writes, the folder holds:

    config.yaml    the resolved config, without secrets
    history.json   the metrics that have several steps
    result.json    written last, so it marks the run as finished
    .run.json      the `Record`. It has the secrets, so only its owner may read it
    .checkpoint    the scores of an unfinished search
    .lock          held by the process that is running the run
"""

import os
import time
import uuid
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.files import read_versioned_json, write_json
from ustune.runs.migrations import migrate_record

RECORD_FILE, CONFIG_FILE, CHECKPOINT_FILE = ".run.json", "config.yaml", ".checkpoint"
LOG_FILE = "job.log"
_FORMAT = 2
_LOCK_FILE = ".lock"


@dataclass
class Record:
    """What a run has come to so far. It is resumed, and copied to MLflow, from this."""

    name: str
    config: dict[str, Any]
    command: str = ""
    """The command line that repeats the run."""
    uid: str = field(default_factory=lambda: uuid.uuid4().hex)
    """What its copy in MLflow is found by."""
    run_id: str | None = None
    """The id of that copy, where the run knows it."""
    started: float = field(default_factory=time.time)
    working_dir: str = field(default_factory=os.getcwd)
    status: str = "RUNNING"
    """Or KILLED or FAILED. It counts until there is a result."""
    is_illustrated: bool = True
    """Whether it draws plots and renders audio. In a sweep, only one seed of each set-up does."""
    tags: dict[str, str] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    children: list[str] = field(default_factory=list)
    """The subfolders that hold the runs of a sweep or a study."""
    curves: dict[str, list[tuple[int, float]]] = field(default_factory=dict)

    def save(self, folder: Path) -> None:
        write_json(folder / RECORD_FILE, {"format": _FORMAT, **vars(self)}, private=True)


def has_record(folder: Path) -> bool:
    """Return whether a run was begun in a folder."""
    return (folder / RECORD_FILE).exists()


def read_record(folder: Path) -> Record:
    """Return the record in a folder. A run that was downloaded from MLflow gets an empty one."""
    stored = read_versioned_json(folder / RECORD_FILE, _FORMAT) if has_record(folder) else {}
    return Record(**migrate_record(stored, folder))


def claim(folder: Path, key: str) -> Path:
    """Create a run's folder, or raise `UstuneError`, which names the `key`, if it is in use."""
    with explaining_os_errors(f"{key}, runs_dir: cannot create {folder}"):
        folder.mkdir(parents=True, exist_ok=True)
        names = {each.name for each in folder.iterdir()}
    earlier = read_record(folder)
    if (earlier.status, earlier.files) == ("FAILED", [CONFIG_FILE]):  # as after a typo
        names -= {RECORD_FILE, CONFIG_FILE, _LOCK_FILE, ".hydra"}
    if names:
        held = "another run" if has_record(folder) else f"other files, such as {max(names)}"
        raise UstuneError(f"{key}: {folder} holds {held}. Choose a new or empty folder.")
    return folder


def lock(folder: Path) -> AbstractContextManager[object]:
    """Take the folder's lock at once. Leaving the returned context releases it."""
    try:
        return FileLock(folder / _LOCK_FILE).acquire(timeout=0)
    except Timeout:
        raise UstuneError(f"{folder}: another process is still running this run.") from None
    except OSError as error:
        raise UstuneError(f"runs_dir: cannot write in {folder}: {error.strerror}.") from error


def is_locked(folder: Path) -> bool:
    with suppress(UstuneError), lock(folder):
        return False
    return True
