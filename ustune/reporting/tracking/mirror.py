"""A run's copy in MLflow. What cannot be sent now is kept, and sent when MLflow is back."""

import time
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.interrupts import uninterrupted
from ustune.base.terminal import warn
from ustune.reporting.result import FILE as RESULT_FILE
from ustune.reporting.result import Result, read_result, save_result
from ustune.reporting.tracking.store import PARENT_TAG, Point, Store, safe_key

_RETRY_SECONDS, _LAST_PAUSES = 30.0, (1.0, 3.0)


class Mirror:
    def __init__(self, store: Store, name: str, config: Mapping[str, Any]) -> None:
        self.id: str | None = None
        """Set it to go on with an earlier copy."""
        self.points: list[Point] = []
        self.tags: dict[str, str] = {}
        """Like `points`, those that wait to be sent."""
        self.is_whole = True
        self._store, self._name, self._params = store, name, flatten(config)
        self._is_running, self._not_before = False, 0.0

    def send(self) -> None:
        if time.monotonic() >= self._not_before:
            self._attempt(self._catch_up)

    def end(self, status: str, files: Sequence[Path]) -> None:
        def finish() -> None:
            run_id = self._catch_up()
            self._store.upload(run_id, files)
            self._store.set_status(run_id, status)

        for pause in (*_LAST_PAUSES, 0):
            if self._attempt(finish) or status == "KILLED":
                return
            time.sleep(pause)

    def _catch_up(self) -> str:
        if self.id and not self._is_running and self._store.has(self.id):
            self._store.set_status(self.id, "RUNNING")
            known = self._store.params(self.id)  # MLflow refuses a second value for one
            self._params = {k: x for k, x in self._params.items() if safe_key(k) not in known}
        elif not (self.id and self._is_running):
            self.id = self._store.create_run(self._name, self.tags)
        self._is_running = True
        self._store.log(self.id, self.points, params=self._params, tags=self.tags)
        self.points, self._params, self.tags = [], {}, {}
        return self.id

    def _attempt(self, action: Callable[[], object]) -> bool:
        try:
            with uninterrupted():  # a write that is cut short leaves SQLite locked
                action()
                self.is_whole, self._not_before = True, 0.0
        except Exception as error:  # MLflow passes on whatever its database or server raises
            if self.is_whole:
                cause = str(error).partition("\n")[0][:300]
                warn(
                    f"MLflow at {self._store.description} failed ({cause}). It will be tried again."
                )
            self.is_whole, self._not_before = False, time.monotonic() + _RETRY_SECONDS
        return self.is_whole


def uploadable(folder: Path, children: Collection[str]) -> list[Path]:
    """Hidden files stay on this machine, and child runs upload their own folders."""
    paths = sorted(folder.iterdir())
    return [path for path in paths if not path.name.startswith(".") and path.name not in children]


def upload(result: Result, store: Store, parent_id: str | None = None) -> Result:
    """Send whatever MLflow lacks of a finished run, and of the runs below it."""
    curves = {key: [(0, value)] for key, value in result.metrics.items()} | result.curves
    is_known = result.run_id is not None and store.has(result.run_id)
    sent = store.logged_steps(str(result.run_id), curves) if is_known else {}
    if not is_known:
        result = replace(result, run_id=store.create_run(result.name, {}))
        save_result(result)
    mirror, now = Mirror(store, result.name, result.config), round(time.time() * 1000)
    mirror.id, mirror.tags = (
        result.run_id,
        result.tags | ({PARENT_TAG: parent_id} if parent_id else {}),
    )
    mirror.points = [
        Point(key, value, now, step)
        for key, curve in curves.items()
        for step, value in curve
        if key not in sent or (len(curve) > 1 and step not in sent[key])
    ]
    mirror.end("FINISHED", uploadable(result.folder, result.children))
    if not mirror.is_whole:
        raise UstuneError(f"--upload: MLflow did not take all of {result.folder}. Try again later.")
    for child in result.children:
        if (result.folder / child / RESULT_FILE).exists():
            upload(read_result(result.folder / child), store, result.run_id)
    return result


def flatten(config: Mapping[str, Any], prefix: str = "") -> dict[str, object]:
    """Keys as they are typed on the command line, so `tuner` is `ga` and not `tuner.name`."""
    flat: dict[str, object] = {}
    for key, value in config.items():
        if isinstance(value, dict):
            flat |= flatten(value, f"{prefix}{key}.")
        elif isinstance(value, list):
            items = (item.get("name", item) if isinstance(item, dict) else item for item in value)
            flat[prefix + key] = f"[{', '.join(map(str, items))}]"
        else:
            flat[prefix[:-1] if key == "name" and prefix else prefix + key] = value
    return flat
