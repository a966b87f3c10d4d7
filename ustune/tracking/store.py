"""The MLflow store: a SQLite file in `runs_dir`, or the server in `MLFLOW_TRACKING_URI`."""

import logging
import os
import re
import shlex
import uuid
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar
from urllib.parse import quote, urlsplit

if TYPE_CHECKING:
    from mlflow import MlflowClient

Item = TypeVar("Item")

EXPERIMENT = "ustune"
LOCAL_UI = "http://127.0.0.1:5000"
PARENT_TAG = "mlflow.parentRunId"

_METRICS_PER_BATCH, _PARAMS_PER_BATCH, _PARAM_LENGTH = 1000, 100, 6000
_KEY_LENGTH = 250
_ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    # MLflow's own default waits minutes for a server that is down.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
}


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
    def _opened(self) -> tuple["MlflowClient", str]:
        for variable, value in _ENVIRONMENT.items():
            os.environ.setdefault(variable, value)
        from filelock import FileLock
        from mlflow import MlflowClient

        for noisy in ("mlflow", "alembic"):
            logging.getLogger(noisy).setLevel(logging.ERROR)
        self._runs_dir.mkdir(parents=True, exist_ok=True)
        # Processes that create the same database at once can break it for good.
        with FileLock(self._runs_dir / ".mlflow.lock"):
            database = self._runs_dir / "mlflow.db"
            if not self._server and not database.exists() and os.name == "posix":
                # So can a kill halfway, unless it is built under another name.
                unfinished = database.with_name(f".{uuid.uuid4().hex}.partial")
                MlflowClient(_sqlite_uri(unfinished)).search_experiments()
                unfinished.rename(database)
            client = MlflowClient(self.uri)
            if (experiment := client.get_experiment_by_name(self._experiment)) is None:
                artifacts = None if self._is_http else (self._runs_dir / "artifacts").as_uri()
                return client, client.create_experiment(self._experiment, artifacts)
            if experiment.lifecycle_stage == "deleted":
                client.restore_experiment(experiment.experiment_id)
            return client, experiment.experiment_id

    @property
    def _client(self) -> "MlflowClient":
        return self._opened[0]

    @property
    def _is_http(self) -> bool:
        return urlsplit(self._server or "").scheme in ("http", "https")

    def create_run(self, name: str, tags: Mapping[str, str]) -> str:
        created = self._client.create_run(self._opened[1], tags=dict(tags), run_name=name)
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
        page = f"/#/experiments/{self._opened[1]}/runs/{run_id}?workflowType=machine_learning"
        if self._is_http:
            return self.description.rstrip("/") + page
        command = f"mlflow ui --backend-store-uri {shlex.quote(self.description)}"
        is_default = self._runs_dir == Path("runs").absolute() and Path("Makefile").exists()
        return f"{LOCAL_UI}{page}\n         after: {'make ui' if is_default else command}"


def _sqlite_uri(path: Path) -> str:
    return "sqlite:///" + re.sub("[%?#]", lambda match: quote(match[0]), str(path))


def _batches(items: Iterable[Item], size: int) -> Iterable[list[Item]]:
    iterator = iter(items)
    return iter(lambda: list(islice(iterator, size)), [])
