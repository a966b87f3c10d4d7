"""Running experiments from Python."""

from os import PathLike
from pathlib import Path

from ustune.base.settings import absolute
from ustune.launch.composition import Composer, new_output_folder, run_name
from ustune.launch.overrides import for_hydra
from ustune.running.execution import execute
from ustune.tracking.result import Result, find_result
from ustune.tracking.store import Store

__all__ = ["Result", "load_result", "run"]


def run(*overrides: str, config_dir: str | PathLike[str] | None = None) -> Result:
    """Run one experiment, written as on the command line: `run("tuner=ga", "seed=1")`.

    Args:
        overrides: `group=option` and `key=value` texts.
        config_dir: a folder with your own options and experiments.

    Raises:
        UstuneError: for bad input, before any work where it can be known by then.
    """
    composer = Composer(absolute(Path(config_dir)) if config_dir else None)
    translated = [for_hydra(typed, composer.groups, sweeping=False) for typed in overrides]
    config = composer.checked(composer.compose(translated))
    return execute(config, new_output_folder(config), run_name(config, translated))


def load_result(run: str | PathLike[str], runs_dir: str | PathLike[str] = "runs") -> Result:
    """An earlier run, by its output folder, its `result.json`, or its MLflow id or name."""
    return find_result(str(run), Store(absolute(Path(runs_dir))), "run")
