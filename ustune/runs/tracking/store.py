"""The MLflow store, through which all calls to MLflow's client go.

The store is the SQLite file `mlflow.db` in `runs_dir`, with the runs' files in `artifacts/` beside
it, or else whatever `MLFLOW_TRACKING_URI` names. `copier` writes runs to it, and `finding` looks
them up again. MLflow is slow to import, so that happens on first use.
"""

import logging
import os
import re
import shlex
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from functools import cache, cached_property
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple
from urllib.parse import quote, unquote, urlsplit

from filelock import BaseFileLock, FileLock

from ustune.base.errors import UstuneError
from ustune.base.redaction import HIDDEN, redacted
from ustune.base.terminal import warn
from ustune.runs.tracking.relocation import relocate_artifacts
from ustune.runs.tracking.views import view_tags

if TYPE_CHECKING:
    from mlflow import MlflowClient

PARENT_TAG = "mlflow.parentRunId"
Point = tuple[str, int, float]
"""One value of a metric, after its key and its step."""

_PARAM_LENGTH, _TAG_LENGTH = 6000, 8000
_ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    # MLflow's own defaults wait many minutes for a server that is down or hung.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "0",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "15",
}


def default_experiment() -> str:
    return os.environ.get("MLFLOW_EXPERIMENT_NAME") or "ustune"


class ListedRun(NamedTuple):
    """A listed run has its config as flat `params`, and the last value of each metric."""

    id: str
    name: str
    status: str
    """MLflow's, or DELETED."""
    started: datetime
    ended: float
    """In Unix time, or 0."""
    params: dict[str, str]
    metrics: dict[str, float]
    tags: dict[str, str]


class Store:
    """A store is one MLflow experiment, in a local database or on a server.

    Nothing is opened or created until it is needed. Call its methods inside `explaining`.

    Attributes:
        uri: The tracking URI.
        description: The URI without any password, for messages.
        is_served: Whether the URI is that of an HTTP server.
        artifacts: The folder of the runs' files, unless a server keeps them.
    """

    def __init__(self, runs_dir: Path, experiment: str | None = None) -> None:
        self.runs_dir, self.experiment = runs_dir, experiment or default_experiment()
        self._database = runs_dir / "mlflow.db"
        self._given_uri = os.environ.get("MLFLOW_TRACKING_URI")
        self.uri = self._given_uri or _sqlite_uri(self._database)
        self.description: str = redacted(re.sub(r"//[^/]*:.*@|//[^/]*@", "//", self.uri))
        self.is_served = urlsplit(self.uri).scheme in ("http", "https")
        self.artifacts = runs_dir / "artifacts"

    @contextmanager
    def explaining(self, key: str) -> Iterator[None]:
        """Turn whatever MLflow's database or server raises into an error without the password."""
        try:
            yield
        except UstuneError:
            raise
        except Exception as error:
            cause = str(error).partition("\n")[0]
            for password in re.findall(r"//[^/:]*:(.+)@", self.uri):
                for spelt in (password, unquote(password), quote(password)):
                    cause = cause.replace(spelt, HIDDEN)
            message = f"{key}: MLflow at {self.description} failed ({redacted(cause)[:300]})."
            raise UstuneError(message) from None

    @cached_property
    def _client(self) -> "MlflowClient":
        client_class = import_mlflow()  # slow, so not while other processes wait for the lock
        if self._given_uri:
            with self._lock():  # it may name a database that is yet to be made
                return client_class(self.uri)
        if not self._database.exists():
            with self._lock():
                self._create_database(client_class)
        client = client_class(self.uri)
        relocate_artifacts(self._database, self.artifacts)
        return client

    def _create_database(self, client_class: type["MlflowClient"]) -> None:
        """Build the database under another name, as a kill halfway would break it for good."""
        if self._database.exists() or os.name != "posix":  # Windows cannot rename an open file
            client_class(self.uri)
            return
        # The name is new each time, because MLflow keeps a connection to each URI that it has seen.
        unfinished = self.runs_dir / f".{uuid.uuid4().hex}.partial"
        try:
            client_class(_sqlite_uri(unfinished)).search_experiments()
            unfinished.rename(self._database)
        finally:
            # With SQLite's -journal, -wal and -shm files, and those that a killed process left.
            # We hold the lock, so no other process is building one.
            for leftover in self.runs_dir.glob(".*.partial*"):
                leftover.unlink(missing_ok=True)

    def _lock(self) -> BaseFileLock:
        """Return the store's lock. Processes that create one database at once can break it."""
        self.runs_dir.mkdir(parents=True, exist_ok=True)
        return FileLock(self.runs_dir / ".mlflow.lock")

    @cached_property
    def experiment_id(self) -> str:
        """The id of the experiment, which is created if need be.

        One that the user has deleted stays deleted, and `NAME (2)` takes its place.
        """
        client, name = self._client, self.experiment
        for number in count(2):
            if (found := client.get_experiment_by_name(name)) is None:
                break
            if found.lifecycle_stage != "deleted":
                return str(found.experiment_id)
            name = f"{self.experiment} ({number})"
        if name != self.experiment:
            warn(f"MLflow's experiment '{self.experiment}' was deleted. Runs go to '{name}'.")
        # If another process has just created it, this fails, and the next attempt finds it.
        artifacts = None if self.is_served else self.artifacts.as_uri()
        return str(client.create_experiment(name, artifacts, view_tags()))

    def create_run(self, name: str, tags: dict[str, str], started: float) -> str:
        """Create a run that began at this Unix time, and return its id."""
        created = self._client.create_run(self.experiment_id, round(1000 * started), tags, name)
        return str(created.info.run_id)

    def set_status(self, run_id: str, status: str) -> None:
        change = self._client.update_run if status == "RUNNING" else self._client.set_terminated
        change(run_id, status)

    def log(
        self,
        run_id: str,
        points: Iterable[Point],
        params: Mapping[str, object],
        tags: Mapping[str, str],
    ) -> None:
        """Add metrics, parameters and tags to a run. MLflow splits them into batches itself."""
        from mlflow.entities import Metric, Param, RunTag

        now = round(1000 * datetime.now().timestamp())
        self._client.log_batch(
            run_id,
            [Metric(key, value, now, step) for key, step, value in points],
            [Param(key, str(value)[:_PARAM_LENGTH]) for key, value in params.items()],
            [RunTag(key, text[:_TAG_LENGTH]) for key, text in tags.items()],
        )

    def upload(self, run_id: str, folder: Path, name: str) -> None:
        self._client.log_artifact(run_id, str(folder / name), os.path.dirname(name) or None)

    def download(self, run_id: str, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._client.download_artifacts(run_id, "", str(folder))

    def points(self, run_id: str, key: str) -> set[Point]:
        return {(key, x.step, x.value) for x in self._client.get_metric_history(run_id, key)}

    def experiment_tags(self) -> dict[str, str]:
        return dict(self._client.get_experiment(self.experiment_id).tags)

    def tag_experiment(self, tags: Mapping[str, str]) -> None:
        for key, value in tags.items():
            self._client.set_experiment_tag(self.experiment_id, key, value)

    def runs(
        self, query: str = "", with_deleted: bool = False, everywhere: bool = False
    ) -> Iterator[ListedRun]:
        """Yield the runs that meet a query, the newest first. This creates no database.

        Args:
            query: In MLflow's search syntax.
            everywhere: Whether the runs of other experiments count too.
        """
        if not (self._given_uri or self._database.exists()):
            return
        client = self._client
        from mlflow.entities import ViewType

        view = ViewType.ALL if with_deleted else ViewType.ACTIVE_ONLY
        own_name = re.compile(rf"{re.escape(self.experiment)}( \(\d+\))?")
        experiments = _pages(client.search_experiments, view_type=view)
        ids = [x.experiment_id for x in experiments if everywhere or own_name.fullmatch(x.name)]
        for run in _pages(client.search_runs, ids, query, view, 200) if ids else ():
            info, data = run.info, run.data
            status = "DELETED" if info.lifecycle_stage == "deleted" else info.status
            times = datetime.fromtimestamp(info.start_time // 1000), (info.end_time or 0) / 1000
            identity = info.run_id, info.run_name, status, *times
            yield ListedRun(*identity, data.params, data.metrics, data.tags)

    def run(self, run_id: str | None) -> ListedRun | None:
        """Return the run with this id, in whichever experiment, even if it was deleted."""
        is_id = re.fullmatch("[0-9a-f]{32}", run_id or "")
        return next(self.runs(f"run_id = '{run_id}'", True, True), None) if is_id else None

    def directions(self, run_id: str) -> str:
        """Return the link to a run's page, and for a local store the command that serves it."""
        page = f"/#/experiments/{self.experiment_id}/runs/{run_id}?workflowType=machine_learning"
        if self.is_served:
            return self.description.rstrip("/") + page
        command = "python -m ustune --ui"
        if self.runs_dir != Path("runs").absolute():
            command += " " + shlex.quote(f"runs_dir={self.runs_dir}")
        return f"http://127.0.0.1:5000{page}\n         after: {command}"


def _pages(search: Any, *arguments: object, **options: object) -> Iterator[Any]:
    token = None
    while True:
        yield from (page := search(*arguments, **options, page_token=token))
        if not (token := page.token):
            return


@cache
def import_mlflow() -> type["MlflowClient"]:
    """Return MLflow's client class, with logging off, and telemetry too unless the user asks."""
    for variable, value in _ENVIRONMENT.items():
        os.environ.setdefault(variable, value)
    from mlflow import MlflowClient
    from sqlalchemy import event, exc, pool

    for noisy in ("mlflow", "alembic"):  # after the import, which sets MLflow's own level
        logging.getLogger(noisy).setLevel(logging.CRITICAL)

    def check_owner(connection: object, record: Any, proxy: Any) -> None:
        if record.info.setdefault("pid", os.getpid()) != os.getpid():
            record.dbapi_connection = proxy.dbapi_connection = None
            raise exc.DisconnectionError

    # A fork must connect to the database itself. This is the recipe of SQLAlchemy's manual, under
    # "Using Connection Pools with Multiprocessing".
    event.listen(pool.Pool, "checkout", check_owner)
    return MlflowClient


def _sqlite_uri(path: Path) -> str:
    return "sqlite:///" + re.sub("[%?#]", lambda match: quote(match[0]), str(path))
