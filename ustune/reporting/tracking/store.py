"""The MLflow store: a SQLite file in `runs_dir`, or the server in `MLFLOW_TRACKING_URI`."""

import logging
import os
import re
import shlex
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from functools import cached_property, partial
from itertools import count, islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar
from urllib.parse import quote, urlsplit

from ustune.base.terminal import warn
from ustune.reporting.tracking.moving import follow_move
from ustune.reporting.tracking.view import view_tags

if TYPE_CHECKING:
    from filelock import BaseFileLock
    from mlflow import MlflowClient

Item = TypeVar("Item")

EXPERIMENT = "ustune"
LOCAL_UI = "http://127.0.0.1:5000"
PARENT_TAG = "mlflow.parentRunId"

_METRICS_PER_BATCH, _PARAMS_PER_BATCH, _PARAM_LENGTH = 1000, 100, 6000
_KEY_LENGTH, _RUNS_PER_PAGE = 250, 200
_ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    # MLflow's own default waits minutes for a server that is down.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
}


class Listed(NamedTuple):
    """A run as the store lists it."""

    id: str
    name: str
    status: str
    started: datetime
    params: dict[str, str]
    metrics: dict[str, float]
    tags: dict[str, str]


def quieten_mlflow() -> None:
    for variable, value in _ENVIRONMENT.items():
        os.environ.setdefault(variable, value)
    import mlflow  # noqa: F401  (it sets its own level of logging)

    for noisy in ("mlflow", "alembic"):
        logging.getLogger(noisy).setLevel(logging.ERROR)


class Point(NamedTuple):
    key: str
    value: float
    milliseconds: int
    step: int


def safe_key(key: str) -> str:
    """MLflow refuses most punctuation in keys, and phone names are full of it."""
    escaped = re.sub(r"[^\w./ -]|(?<![^/])\.", lambda match: f"_{ord(match[0]):x}", key)
    return re.sub("/+", "/", escaped)[:_KEY_LENGTH].strip("/")


class Store:
    def __init__(self, runs_dir: Path, experiment: str = EXPERIMENT) -> None:
        self._runs_dir = runs_dir
        self._experiment = experiment
        self._server = os.environ.get("MLFLOW_TRACKING_URI")

    @property
    def uri(self) -> str:
        return self._server or _sqlite_uri(self._runs_dir / "mlflow.db")

    @property
    def description(self) -> str:
        """The URI without any password."""
        return re.sub(r"//[^/@]*@", "//", self.uri)

    @cached_property
    def _client(self) -> "MlflowClient":
        quieten_mlflow()
        from mlflow import MlflowClient

        with self._lock:
            database = self._runs_dir / "mlflow.db"
            if not self._server and not database.exists() and os.name == "posix":
                # A kill halfway would break it, unless it is built under another name.
                unfinished = database.with_name(f".{uuid.uuid4().hex}.partial")
                MlflowClient(_sqlite_uri(unfinished)).search_experiments()
                unfinished.rename(database)
            client = MlflowClient(self.uri)
            if not self._server:
                follow_move(database, self.artifacts)
            return client

    @cached_property
    def experiment_id(self) -> str:
        """One that the user has deleted stays deleted, and a numbered one takes its place."""
        client, name = self._client, self._experiment
        with self._lock:
            for number in count(2):
                if (found := client.get_experiment_by_name(name)) is None:
                    break
                if found.lifecycle_stage != "deleted":
                    return str(found.experiment_id)
                name = f"{self._experiment} ({number})"
            if name != self._experiment:
                warn(
                    f"The MLflow experiment '{self._experiment}' was deleted. Runs go to '{name}'."
                )
            artifacts = None if self.is_served else self.artifacts.as_uri()
            return str(client.create_experiment(name, artifacts, view_tags()))

    @property
    def artifacts(self) -> Path:
        return self._runs_dir / "artifacts"

    @property
    def _lock(self) -> "BaseFileLock":
        """Processes that create the same database at once can break it for good."""
        from filelock import FileLock

        self._runs_dir.mkdir(parents=True, exist_ok=True)
        return FileLock(self._runs_dir / ".mlflow.lock")

    @property
    def is_served(self) -> bool:
        return urlsplit(self._server or "").scheme in ("http", "https")

    def create_run(self, name: str, tags: Mapping[str, str]) -> str:
        created = self._client.create_run(self.experiment_id, tags=dict(tags), run_name=name)
        return str(created.info.run_id)

    def log(
        self,
        run_id: str,
        points: Sequence[Point] = (),
        params: Mapping[str, object] = {},
        tags: Mapping[str, str] = {},
    ) -> None:
        from mlflow.entities import Metric, Param, RunTag

        for metrics in _batches((Metric(*point) for point in points), _METRICS_PER_BATCH):
            self._client.log_batch(run_id, metrics=metrics)
        texts = (Param(safe_key(key), str(value)[:_PARAM_LENGTH]) for key, value in params.items())
        for batch in _batches(texts, _PARAMS_PER_BATCH):
            self._client.log_batch(run_id, params=batch)
        if tags:
            self._client.log_batch(run_id, tags=[RunTag(*tag) for tag in tags.items()])

    def upload(self, run_id: str, paths: Iterable[Path]) -> None:
        for path in paths:
            self._client.log_artifact(run_id, str(path))

    def set_status(self, run_id: str, status: str) -> None:
        if status == "RUNNING":
            self._client.update_run(run_id, status)
        else:
            self._client.set_terminated(run_id, status)

    def has(self, run_id: str) -> bool:
        return self.find(run_id) is not None

    def params(self, run_id: str) -> dict[str, str]:
        return dict(self._client.get_run(run_id).data.params)

    def logged_steps(self, run_id: str, keys: Iterable[str]) -> dict[str, set[int]]:
        known = self._client.get_run(run_id).data.metrics
        history = partial(self._client.get_metric_history, run_id)
        return {key: {each.step for each in history(key)} for key in keys if key in known}

    def tag_experiment(self, tags: Mapping[str, str]) -> None:
        for key, value in tags.items():
            self._client.set_experiment_tag(self.experiment_id, key, value)

    def runs(self, in_every_experiment: bool = False) -> Iterator[Listed]:
        """The newest first, a page at a time."""
        if not (self._server or (self._runs_dir / "mlflow.db").exists()):
            return
        own = re.compile(rf"{re.escape(self._experiment)}( \(\d+\))?")
        found = self._client.search_experiments()
        experiments = [
            e.experiment_id for e in found if in_every_experiment or own.fullmatch(e.name)
        ]
        token = None
        while experiments:
            page = self._client.search_runs(
                experiments, max_results=_RUNS_PER_PAGE, page_token=token
            )
            for info, data in ((each.info, each.data) for each in page):
                started = datetime.fromtimestamp(info.start_time // 1000)
                described = data.params, data.metrics, data.tags
                yield Listed(info.run_id, info.run_name, info.status, started, *described)
            if not (token := page.token):
                return

    def find(self, wanted: str) -> str | None:
        """The id of the run with this id, or of the newest finished one with this name."""
        is_id = re.fullmatch("[0-9a-f]{32}", wanted)
        query = f"run_id = '{wanted}'" if is_id else "status = 'FINISHED'"
        experiments = [each.experiment_id for each in self._client.search_experiments()]
        runs = self._client.search_runs(experiments, query, max_results=50_000)
        return next((str(r.info.run_id) for r in runs if is_id or r.info.run_name == wanted), None)

    def download(self, run_id: str, folder: Path | None = None) -> Path:
        """A folder with the run's files, and its children's in subfolders."""
        folder = folder or self._runs_dir / "cache" / "downloads" / run_id
        folder.mkdir(parents=True, exist_ok=True)
        self._client.download_artifacts(run_id, "", str(folder))
        for name, child_id in self._children(run_id).items():
            self.download(child_id, folder / name)
        return folder

    def _children(self, run_id: str) -> dict[str, str]:
        """The ids of a run's children, by the names of their folders."""
        experiment = self._client.get_run(run_id).info.experiment_id
        runs = self._client.search_runs(
            [experiment], f"tags.`{PARENT_TAG}` = '{run_id}'", max_results=50_000
        )
        return {
            Path(run.data.tags.get("folder", run.info.run_id)).name: run.info.run_id for run in runs
        }

    def directions(self, run_id: str) -> str:
        """How to get to a run in the UI."""
        page = f"/#/experiments/{self.experiment_id}/runs/{run_id}?workflowType=machine_learning"
        if self.is_served:
            return self.description.rstrip("/") + page
        where = [f"runs_dir={self._runs_dir}"] * (self._runs_dir != Path("runs").absolute())
        return f"{LOCAL_UI}{page}\n         after: python -m ustune {shlex.join(['--ui', *where])}"


def _sqlite_uri(path: Path) -> str:
    return "sqlite:///" + re.sub("[%?#]", lambda match: quote(match[0]), str(path))


def _batches(items: Iterable[Item], size: int) -> Iterable[list[Item]]:
    iterator = iter(items)
    return iter(lambda: list(islice(iterator, size)), [])
