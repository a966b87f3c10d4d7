"""Reading a run's stored config: as flat keys, and after the run has moved.

A stored config is nested dicts and lists of plain values, in which a component is a dict with a
`name`, such as `{"tuner": {"name": "ga", "population": 40}}`. Its paths are absolute. Its
`runs_dir` is the folder that holds the MLflow database and every run's output folder.
"""

import shlex
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any


def flatten(config: Mapping[str, Any], prefix: str = "") -> dict[str, object]:
    """Return a config with its keys as on the command line: `tuner=ga`, `tuner.population=40`."""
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


def map_leaves(function: Callable[[Any], Any], config: Any) -> Any:
    """Return a copy of nested dicts and lists, with a function applied to each value in them."""
    if isinstance(config, dict):
        return {key: map_leaves(function, each) for key, each in config.items()}
    if isinstance(config, list):
        return [map_leaves(function, each) for each in config]
    return function(config)


def typed_overrides(command: str) -> dict[str, str]:
    """Return the value of each key in a run's command, as it was typed."""
    try:
        pairs = [word.partition("=") for word in shlex.split(command)]
    except ValueError:  # MLflow has cut a very long one short
        return {}
    return {key: value for key, has_value, value in pairs if has_value}


def int_if_whole(value: object) -> object:
    """A default of 1 comes back from a stored config as 1.0, which must not count as a change."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def relocated_config(config: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """Return a stored config, corrected for a `runs_dir` that was moved or copied.

    The new `runs_dir` is the nearest folder above the run's `folder` that has an MLflow store. Each
    path into the old one is rewritten, if it exists in the new one.
    """
    old = Path(config.get("runs_dir", folder))
    if old in folder.parents:
        return dict(config)
    new = next(filter(_is_runs_dir, folder.absolute().parents), old)

    def moved(value: Any) -> Any:
        if isinstance(value, str) and Path(value).is_relative_to(old):
            path = new / Path(value).relative_to(old)
            return str(path) if path.exists() else value
        return value

    return dict(map_leaves(moved, dict(config)))


def _is_runs_dir(folder: Path) -> bool:
    return (folder / ".mlflow.lock").exists() or (folder / "mlflow.db").exists()
