"""The MLflow store, through which all calls to MLflow's client go.

The store is the SQLite file `mlflow.db` in `runs_dir`, with the runs' files in `artifacts/` beside
it, or else whatever `MLFLOW_TRACKING_URI` names. `Mirror` writes runs to it, and `listing` finds
them again. MLflow is slow to import, so that happens on first use, or `in_background`.
"""

import logging
import os
import re
import shlex
import sys
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from datetime import datetime
from functools import cache, cached_property, wraps
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast
from urllib.parse import quote, urlsplit

from ustune.base.parallel import may_fork
from ustune.base.terminal import warn
from ustune.runs.tracking import background
from ustune.runs.tracking.internals import import_sql_store, relocate_artifacts
from ustune.runs.tracking.views import view_tags

if TYPE_CHECKING:
    from filelock import BaseFileLock
    from mlflow import MlflowClient

EXPERIMENT = "ustune"
PARENT_TAG = "mlflow.parentRunId"

Point = tuple[str, float, int, int]
"""One value of a metric: its key, the value, the Unix time in milliseconds, and the step."""
Method = TypeVar("Method", bound=Callable[..., Any])

_KEY_LENGTH, _PARAM_LENGTH, _MOST_RUNS = 250, 6000, 50_000
"""MLflow's limits: characters in a key and in a parameter's value, and runs in one search."""
_ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    # MLflow's own default waits minutes for a server that is down.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
}


class ListedRun(NamedTuple):
    """A listed run has its config as flat `params`, and the last value of each metric."""

    id: str
    name: str
    status: str
    started: datetime
    params: dict[str, str]
    metrics: dict[str, float]
    tags: dict[str, str]


def safe_key(key: str) -> str:
    """Return a key that MLflow accepts, with each refused character as `_` and its hex code.

    MLflow refuses most punctuation, and phone names are full of it: `b@` becomes `b_40`.
    """
    escaped = re.sub(r"[^\w./ -]|(?<![^/])\.", lambda match: f"_{ord(match[0]):x}", key)
    return re.sub("/+", "/", escaped)[:_KEY_LENGTH].strip("/")


def in_background() -> AbstractContextManager[None]:
    """Have another process import MLflow now, and work on local stores during the block.

    A server is left out, as a sweep's workers should not wait for each other's uploads.
    """
    if "mlflow" in sys.modules or os.environ.get("MLFLOW_TRACKING_URI") or not may_fork():
        return nullcontext()
    return background.running(_start_up)


def _start_up() -> None:
    _import_mlflow()
    import_sql_store()


def _delegated(method: Method) -> Method:
    """Mark a method that uses MLflow's client. Its arguments and its result must be plain data."""

    @wraps(method)
    def call(store: "Store", *arguments: object) -> Any:
        if store._given_uri or not background.is_running():
            return method(store, *arguments)
        names = store._runs_dir, store._experiment, method.__name__
        return background.call(_call_method, *names, arguments)

    return cast(Method, call)


class Store:
    """A store is one MLflow experiment, in a local database or on a server.

    Nothing is opened or created until it is needed. The methods raise whatever MLflow's database or
    server raises.

    Attributes:
        uri: The tracking URI.
        description: The URI without any password, for messages.
        is_served: Whether the URI is that of an HTTP server.
        artifacts: The folder of the runs' files, unless a server keeps them.
    """

    def __init__(self, runs_dir: Path, experiment: str = EXPERIMENT) -> None:
        self._runs_dir, self._experiment = runs_dir, experiment
        self._database = runs_dir / "mlflow.db"
        self._given_uri = os.environ.get("MLFLOW_TRACKING_URI")
        self.uri = self._given_uri or _sqlite_uri(self._database)
        self.description = re.sub(r"//[^/@]*@", "//", self.uri)
        self.is_served = urlsplit(self.uri).scheme in ("http", "https")
        self.artifacts = runs_dir / "artifacts"

    @property
    def is_starting(self) -> bool:
        """Whether MLflow is being imported `in_background`, so that a call is better made later."""
        return background.is_starting()

    @cached_property
    def _client(self) -> "MlflowClient":
        client_class = _import_mlflow()  # slow, so not while other processes wait for the lock
        with self._lock():
            if self._given_uri:
                return client_class(self.uri)
            # Windows cannot rename an open file, so there MLflow builds the database in place.
            if not self._database.exists() and os.name == "posix":
                self._create_database(client_class)
            client = client_class(self.uri)
            relocate_artifacts(self._database, self.artifacts)
            return client

    def _create_database(self, client_class: type["MlflowClient"]) -> None:
        """Build the database under another name, as a kill halfway would break it for good."""
        # The name is new each time, because MLflow keeps a connection to each URI that it has seen.
        unfinished = self._runs_dir / f".{uuid.uuid4().hex}.partial"
        try:
            client_class(_sqlite_uri(unfinished)).search_experiments()
            unfinished.rename(self._database)
        finally:
            # With SQLite's -journal, -wal and -shm files, and those that a killed process left.
            # We hold the lock, so no other process is building one.
            for leftover in self._runs_dir.glob(".*.partial*"):
                leftover.unlink(missing_ok=True)

    def _lock(self) -> "BaseFileLock":
        """Return the store's lock. Processes that create one database at once can break it."""
        from filelock import FileLock

        self._runs_dir.mkdir(parents=True, exist_ok=True)
        return FileLock(self._runs_dir / ".mlflow.lock")

    @cached_property
    @_delegated
    def experiment_id(self) -> str:
        """The id of the experiment, which is created if need be.

        One that the user has deleted stays deleted, and `NAME (2)` takes its place.
        """
        client, name = self._client, self._experiment
        with self._lock():
            for number in count(2):
                if (found := client.get_experiment_by_name(name)) is None:
                    break
                if found.lifecycle_stage != "deleted":
                    return str(found.experiment_id)
                name = f"{self._experiment} ({number})"
            if name != self._experiment:
                warn(f"MLflow's experiment '{self._experiment}' was deleted. Runs go to '{name}'.")
            artifacts = None if self.is_served else self.artifacts.as_uri()
            return str(client.create_experiment(name, artifacts, view_tags()))

    @_delegated
    def create_run(self, name: str, tags: Mapping[str, str]) -> str:
        """Create a run, and return its id."""
        created = self._client.create_run(self.experiment_id, tags=dict(tags), run_name=name)
        return str(created.info.run_id)

    @_delegated
    def reopen_run(self, run_id: str) -> set[str]:
        """Mark a run as RUNNING again, and return the keys of the parameters that it has."""
        self._client.update_run(run_id, "RUNNING")
        return set(self._client.get_run(run_id).data.params)

    @_delegated
    def log(
        self, run_id: str, points: list[Point], params: dict[str, object], tags: dict[str, str]
    ) -> None:
        """Add metrics, parameters and tags to a run. MLflow splits them into batches itself."""
        from mlflow.entities import Metric, Param, RunTag

        metrics = [Metric(*point) for point in points]
        texts = [Param(safe_key(key), str(value)[:_PARAM_LENGTH]) for key, value in params.items()]
        self._client.log_batch(run_id, metrics, texts, [RunTag(*tag) for tag in tags.items()])

    @_delegated
    def end_run(self, run_id: str, status: str, paths: Iterable[Path]) -> None:
        """Upload files and folders to a run, and mark it as FINISHED, KILLED or FAILED."""
        for path in paths:
            self._client.log_artifact(run_id, str(path))
        self._client.set_terminated(run_id, status)

    @_delegated
    def logged_steps(self, run_id: str) -> dict[str, set[int]]:
        """Return, for each of a run's metrics, the steps at which it has a value."""
        return {key: self.steps(run_id, key) for key in self._client.get_run(run_id).data.metrics}

    @_delegated
    def steps(self, run_id: str, key: str) -> set[int]:
        """Return the steps at which one of a run's metrics has a value."""
        return {point.step for point in self._client.get_metric_history(run_id, key)}

    @_delegated
    def experiment_tags(self) -> dict[str, str]:
        return dict(self._client.get_experiment(self.experiment_id).tags)

    @_delegated
    def tag_experiment(self, tags: Mapping[str, str]) -> None:
        for key, value in tags.items():
            self._client.set_experiment_tag(self.experiment_id, key, value)

    @_delegated
    def _experiments(self) -> dict[str, str]:
        """Return every experiment's name, by its id. MLflow gives them 1,000 at a time."""
        names: dict[str, str] = {}
        token = None
        while True:
            page = self._client.search_experiments(page_token=token)
            names |= {each.experiment_id: each.name for each in page}
            if not (token := page.token):
                return names

    def runs(self) -> Iterator[ListedRun]:
        """Yield the experiment's runs, the newest first. This creates no database."""
        if not (self._given_uri or self._database.exists()):
            return
        own_name = re.compile(rf"{re.escape(self._experiment)}( \(\d+\))?")
        ids = [each for each, name in self._experiments().items() if own_name.fullmatch(name)]
        token = None
        while ids:
            page, token = self._page_of_runs(ids, token)
            yield from page
            if not token:
                return

    @_delegated
    def _page_of_runs(self, ids: list[str], token: Any) -> tuple[list[ListedRun], Any]:
        """Return the next 200 runs of these experiments, and the token of those after them."""
        page, listed = self._client.search_runs(ids, max_results=200, page_token=token), []
        for info, data in ((run.info, run.data) for run in page):
            started = datetime.fromtimestamp(info.start_time // 1000)
            identity = info.run_id, info.run_name, info.status, started
            listed.append(ListedRun(*identity, data.params, data.metrics, data.tags))
        return listed, page.token

    @_delegated
    def running(self) -> dict[str, str]:
        """Return the output folder of each run that is marked as RUNNING, by its id."""
        query = "status = 'RUNNING'"
        runs = self._client.search_runs([self.experiment_id], query, max_results=_MOST_RUNS)
        return {run.info.run_id: run.data.tags.get("folder", "") for run in runs}

    @_delegated
    def find(self, wanted: str) -> str | None:
        """Return the id of the run with this id, or of the newest finished one with this name.

        Every experiment is searched.
        """
        is_id = re.fullmatch("[0-9a-f]{32}", wanted)
        query = f"run_id = '{wanted}'" if is_id else "status = 'FINISHED'"
        runs = self._client.search_runs([*self._experiments()], query, max_results=_MOST_RUNS)
        return next((str(r.info.run_id) for r in runs if is_id or r.info.run_name == wanted), None)

    @_delegated
    def download(self, run_id: str, folder: Path | None = None) -> Path:
        """Return a folder with a run's files, and its children's in their subfolders."""
        folder = folder or self._runs_dir / "cache" / "downloads" / run_id
        folder.mkdir(parents=True, exist_ok=True)
        self._client.download_artifacts(run_id, "", str(folder))
        experiment = self._client.get_run(run_id).info.experiment_id
        is_child = f"tags.`{PARENT_TAG}` = '{run_id}'"
        for child in self._client.search_runs([experiment], is_child, max_results=_MOST_RUNS):
            subfolder = Path(child.data.tags.get("folder", child.info.run_id)).name
            self.download(child.info.run_id, folder / subfolder)
        return folder

    def directions(self, run_id: str) -> str:
        """Return the link to a run's page, and for a local store the command that serves it."""
        page = f"/#/experiments/{self.experiment_id}/runs/{run_id}?workflowType=machine_learning"
        if self.is_served:
            return self.description.rstrip("/") + page
        command = "python -m ustune --ui"
        if self._runs_dir != Path("runs").absolute():
            command += " " + shlex.quote(f"runs_dir={self._runs_dir}")
        return f"http://127.0.0.1:5000{page}\n         after: {command}"


_opened = cache(Store)


def _call_method(runs_dir: Path, experiment: str, name: str, arguments: tuple[object, ...]) -> Any:
    """In the background process, call a method of its own copy of a store, or read a property."""
    found = getattr(_opened(runs_dir, experiment), name)
    return found(*arguments) if callable(found) else found


def _import_mlflow() -> type["MlflowClient"]:
    """Return MLflow's client class, with logging off, and telemetry too unless the user asks."""
    for variable, value in _ENVIRONMENT.items():
        os.environ.setdefault(variable, value)
    from mlflow import MlflowClient

    for noisy in ("mlflow", "alembic"):  # after the import, which sets MLflow's own level
        logging.getLogger(noisy).setLevel(logging.ERROR)
    _keep_connections_from_forks()
    return MlflowClient


@cache
def _keep_connections_from_forks() -> None:
    """Have a sweep's forked workers connect to the database themselves, as sharing corrupts it.

    This is the recipe of SQLAlchemy's manual, under "Using Connection Pools with Multiprocessing".
    """
    from sqlalchemy import event, exc, pool

    def check_owner(connection: object, record: Any, proxy: Any) -> None:
        if record.info.setdefault("pid", os.getpid()) != os.getpid():
            record.dbapi_connection = proxy.dbapi_connection = None
            raise exc.DisconnectionError

    event.listen(pool.Pool, "checkout", check_owner)


def _sqlite_uri(path: Path) -> str:
    return "sqlite:///" + re.sub("[%?#]", lambda match: quote(match[0]), str(path))
