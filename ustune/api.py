"""Running experiments from Python, with the same overrides as on the command line."""

from collections.abc import Iterable, Mapping
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from ustune.base.settings import absolute
from ustune.base.terminal import collecting_warnings
from ustune.cli.composition import Composer
from ustune.cli.launching import run_single
from ustune.cli.overrides import as_overrides
from ustune.cli.plan import plan_sweep
from ustune.cli.sweep import run_sweep
from ustune.runs.finding import find_result
from ustune.runs.listing import listed_runs
from ustune.runs.result import Result, read_result
from ustune.runs.tracking.runs_table import MAIN_METRICS, PARAMS
from ustune.runs.tracking.store import Store, import_mlflow

if TYPE_CHECKING:
    import pandas

__all__ = ["Result", "list_runs", "load_result", "run", "sweep"]

Overrides = str | Iterable[str] | Mapping[str, object]


def run(*overrides: Overrides, config_dir: str | PathLike[str] | None = None) -> Result:
    """Run one experiment, and return its result.

    Args:
        overrides: `group=option` and `key=value` texts, lists of them, or dicts.
        config_dir: A folder with your own options and experiments.

    Raises:
        UstuneError: For bad input, before any work where it can be known by then.

    Examples:
        >>> import ustune
        >>> found = ustune.run("tuner=mlr", {"evaluation": {"heldout_sentences": 10}})
        >>> round(sum(found.weights["all"].values()), 6)
        1.0
    """
    composer, typed = _begin(overrides, config_dir, sweeping=False)
    with collecting_warnings():
        return run_single(composer, composer.compose(typed))


def sweep(
    *overrides: Overrides, config_dir: str | PathLike[str] | None = None, quiet: bool = False
) -> list[Result]:
    """Run every combination of values, as `-m` does, and return the results in that order.

    Args:
        overrides: As for `run`. Commas in a text, and lists in a dict, give the values to sweep.
        config_dir: A folder with your own options and experiments.
        quiet: Whether to print nothing. Each job's output is in its `job.log` all the same.

    Raises:
        UstuneError: For bad input, or at the end if any job failed. The other jobs are saved.

    Examples:
        >>> import ustune
        >>> found = ustune.sweep({"tuner": ["equal", "mlr"]}, "evaluation.heldout_sentences=10")
        >>> [each.config["tuner"]["name"] for each in found]
        ['equal', 'mlr']
    """
    composer, typed = _begin(overrides, config_dir, sweeping=True)
    whole = run_sweep(composer, plan_sweep(composer, typed), quiet)
    return [read_result(whole.folder / child) for child in whole.children]


def load_result(
    run: str | PathLike[str],
    runs_dir: str | PathLike[str] = "runs",
    mlflow_experiment: str | None = None,
) -> Result:
    """Return a finished run, by its output folder, its `result.json`, or its MLflow id or name.

    A name is looked for in `mlflow_experiment`, which by default is that of a new run.

    Examples:
        Given the `result` of a run:

        >>> import ustune
        >>> ustune.load_result(result.folder).weights == result.weights
        True
    """
    return find_result(str(run), Store(absolute(Path(runs_dir)), mlflow_experiment), "run")


def list_runs(
    *where: str,
    runs_dir: str | PathLike[str] = "runs",
    mlflow_experiment: str | None = None,
    utilities: bool = False,
) -> "pandas.DataFrame":
    """Return a table with a row for each run, newest first, and a column for each key and metric.

    Args:
        where: Conditions, such as `"tuner=ga"` or `"heldout/objective<0.9"`.
        runs_dir: The folder that holds `mlflow.db`.
        mlflow_experiment: The MLflow experiment whose runs are listed.
        utilities: Whether sweeps, `inspect`, `synthesize` and the like are listed too.

    Examples:
        Given the `result` of a run of the genetic algorithm:

        >>> import ustune
        >>> result.run_id in ustune.list_runs("tuner=ga")["id"].tolist()
        True
    """
    import pandas

    store = Store(absolute(Path(runs_dir)), mlflow_experiment)
    rows = list(listed_runs(store, where, utilities))
    first = ["name", "started", "status", "sweep", "experiment", *PARAMS, *MAIN_METRICS]
    return pandas.DataFrame(rows, columns=list(dict.fromkeys(chain(first, *rows))))


def _begin(
    given: Iterable[Overrides], config_dir: str | PathLike[str] | None, sweeping: bool
) -> tuple[Composer, list[str]]:
    """Return the composer, and the overrides as they would be typed."""
    import_mlflow()  # here, or else each run's copier would import it anew
    composer = Composer(absolute(Path(config_dir)) if config_dir else None)
    texts: list[str] = []
    for each in given:
        if isinstance(each, Mapping):
            texts += as_overrides(each, composer.groups, sweeping)
        else:
            texts += each if isinstance(each, Iterable) and not isinstance(each, str) else [each]
    return composer, list(map(str, texts))
