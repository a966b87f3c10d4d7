"""`hydra/sweeper=optuna`: a sweep whose jobs are the trials that Optuna's plug-in chooses.

Each job returns its `sweep_metric`. The sampler is seeded, so a resumed search asks for the same
trials again, and those that had finished answer from their folders.
"""

import logging
from collections.abc import Sequence
from pathlib import Path

from omegaconf import DictConfig

from ustune.base.errors import UstuneError, suggest
from ustune.base.terminal import say, warn
from ustune.cli.composition import Composed
from ustune.cli.plan import MOST_JOBS
from ustune.runs.configs import flatten
from ustune.runs.result import Result, read_result
from ustune.runs.run import Run

_HELD_OUT = ("heldout/", "untuned/", "baseline/")
_SCALE_SECTIONS = {
    "fitness/": "corpus analysis evaluation targets engine cost normalization objective judge",
    "heldout/vs_untuned": "corpus analysis evaluation targets engine cost normalization",
    "heldout/regret": "corpus analysis evaluation targets cost user",
    "": "corpus analysis evaluation targets judge",
}
"""By the start of a metric, the sections that set its scale."""


def checked_trials(composed: Composed) -> int:
    """Return the number of trials, or raise `UstuneError` if the search cannot work."""
    sweeper = composed.hydra.sweeper
    if "optuna" not in str(sweeper.get("_target_")):
        raise UstuneError("hydra/sweeper: only basic and optuna are supported.")
    if not 1 <= sweeper.n_trials <= MOST_JOBS or sweeper.n_jobs < 1:
        raise UstuneError(f"hydra.sweeper: n_trials and n_jobs must be from 1 to {MOST_JOBS:,}.")
    if _direction(sweeper) not in ("minimize", "maximize"):
        raise UstuneError("hydra.sweeper.direction: give one of minimize and maximize.")
    if sweeper.storage:
        raise UstuneError(
            "hydra.sweeper.storage: the plug-in needs Optuna 2, which cannot open a database with "
            "SQLAlchemy 2. Leave it out: the sweep's folder keeps the trials, for --resume."
        )
    if (metric := composed.config.sweep_metric).startswith(_HELD_OUT):
        warn(
            f"sweep_metric: {metric} is measured on the held-out sentences, so the "
            "best trial's held-out figures will be too good."
        )
    return int(sweeper.n_trials)


def make_repeatable(sweeper: DictConfig) -> None:
    """Seed the search, and let it outlive a failed trial."""
    import optuna

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    # A failed trial has said why itself.
    logging.getLogger("hydra_plugins.hydra_optuna_sweeper").setLevel(logging.ERROR)
    if "seed" in sweeper.sampler:
        sweeper.sampler.seed = sweeper.sampler.seed or 0
    sweeper.max_failure_rate = sweeper.max_failure_rate or 1.0


def score(folder: Path, metric: str) -> float:
    """Return the metric of the finished trial in a folder."""
    metrics = read_result(folder).metrics
    if metric not in metrics:
        raise UstuneError(f"sweep_metric: the trial has no '{metric}'. {suggest(metric, metrics)}")
    return metrics[metric]


def name_best(
    run: Run, results: Sequence[Result], composed: Composed, swept: Sequence[str]
) -> None:
    """Print the best trial with its values of the swept keys, and record it in the sweep's run."""
    metric = composed.config.sweep_metric
    sections = next(each for start, each in _SCALE_SECTIONS.items() if metric.startswith(start))
    if changing := [key for key in swept if key.partition(".")[0] in sections.split()]:
        warn(f"No trial is named the best, as {changing[0]} changes what {metric} measures.")
    elif scored := [each for each in results if metric in each.metrics]:
        choose = min if _direction(composed.hydra.sweeper) == "minimize" else max
        best = choose(scored, key=lambda each: each.metrics[metric])
        config = flatten(best.config)
        values = " ".join(f"{key}={config[key]}" for key in swept if key in config) or best.name
        line = f"trial {best.folder.name}, {values}, with {metric} {best.metrics[metric]:.4g}"
        run.log({"sweep/best": best.metrics[metric]})
        run.tag({"best_trial": line})
        say(f"Best:    {line}")


def _direction(sweeper: DictConfig) -> str:
    return str(getattr(sweeper.direction, "name", sweeper.direction))
