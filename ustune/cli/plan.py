"""Which jobs a sweep has, and the file in its folder from which `--resume` reads them."""

import math
import shlex
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, count, product
from pathlib import Path
from typing import Any, NamedTuple

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Glob, IntervalSweep, RangeSweep
from omegaconf import DictConfig, OmegaConf

from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.base.grouping import grouped
from ustune.cli.composition import Composer
from ustune.cli.overrides import is_hydras, listed_values, parsed, parts, spelt
from ustune.runs.configs import relocated_config
from ustune.runs.folder import has_record, read_record

MOST_JOBS = 100_000
_FILE, _FORMAT = ".sweep.json", 2
_FUNCTIONS = "range choice glob sort shuffle interval tag int float str bool"


class Job(NamedTuple):
    overrides: list[str]
    number: int
    folder: str = ""
    """Below the sweep's. It is empty until the job has been placed."""
    identity: str = ""
    """Of its config as it was then, since the user's files may change."""

    @property
    def set_up(self) -> tuple[str, ...]:
        return tuple(each for each in self.overrides if parts(each)[0] != "seed")


@dataclass(frozen=True)
class Plan:
    """A plan holds what was typed for a sweep, and the jobs that it came to."""

    overrides: list[str]
    """With those of `hydra.sweeper.params` first."""
    jobs: list[Job]
    """Optuna chooses its own, so there these only try out each value that is listed, and both ends
    of each interval."""
    swept: list[str]
    """The keys that have several values."""
    config_dir: str | None
    working_dir: str
    """Where relative paths start."""

    def save(self, folder: Path) -> None:
        write_json(folder / _FILE, {"format": _FORMAT, **vars(self)}, private=True)

    def overridden(self, *overrides: str) -> "Plan":
        """Return this plan with further overrides, for the sweep and for each of its jobs."""
        jobs = [job._replace(overrides=[*job.overrides, *overrides]) for job in self.jobs]
        return replace(self, overrides=[*self.overrides, *overrides], jobs=jobs)

    @property
    def seeds(self) -> list[int]:
        texts = (dict(map(parts, job.overrides)).get("seed", "0") for job in self.jobs)
        return sorted({int(text) for each in texts if (text := each.strip("'")).isdecimal()})

    def with_seeds(self, seeds: Iterable[int]) -> "Plan":
        """Return this plan with any jobs that its set-ups need to have these seeds too."""
        new, numbers = sorted({*seeds} - {*self.seeds}), count(len(self.jobs))
        groups = grouped((job.set_up, job) for job in self.jobs)
        for set_up, jobs in groups.items():
            jobs += [Job([*set_up, f"seed={seed}"], next(numbers)) for seed in new]
        return replace(self, jobs=list(chain(*groups.values())))

    def grown(self, count: int) -> "Plan":
        """Return this plan with so many seeds. The new ones follow its highest."""
        first = max(self.seeds, default=-1) + 1
        return self.with_seeds(range(first, first + count - len(self.seeds)))

    def after(self, earlier: "Plan", composer: Composer, folder: Path) -> "Plan":
        """Return this plan, with the jobs that it shares with the folder's earlier one in place.

        Raises:
            UstuneError: If it lacks one of those jobs, or is another search.
        """

        def identity(job: Job) -> str:
            return job.identity or composer.compose(*job[:2]).config.identity

        placed = grouped((identity(job), job) for job in earlier.jobs)
        jobs, numbers = [], count(len(earlier.jobs))
        for job in self.jobs:
            same = placed.get(identity(job))
            jobs.append(Job(job.overrides, *(same.pop(0)[1:] if same else [next(numbers)])))
        is_search = not is_grid(composer.compose(jobs[0].overrides).hydra)
        if any(placed.values()) or (is_search and self._searched != earlier._searched):
            raise UstuneError(
                f"hydra.sweep.dir: {folder} holds other runs, which this sweep lacks: it has "
                "other keys, or its files were edited. Choose another folder, or use --resume."
            )
        return replace(self, jobs=jobs)

    @property
    def _searched(self) -> set[str]:
        return {x for x in self.overrides if parts(x)[0] in self.swept or "sweeper" in parts(x)[0]}


def sweep_of(composer: Composer, typed: Sequence[str], is_asked: bool) -> Plan | None:
    """Return the plan of a command line, or None if it is one run. A file may make it a sweep."""
    hydra = hydra_settings(composer, typed)
    mode = "MULTIRUN" if is_asked else hydra.mode and hydra.mode.name
    if mode == "RUN" or not (mode or hydra.sweeper.get("params")):
        return None
    plan = plan_sweep(composer, typed)
    return plan if mode or plan.swept or len(plan.overrides) > len(typed) else None


def plan_sweep(composer: Composer, typed: Sequence[str]) -> Plan:
    """Expand the typed overrides, and those in an experiment's `hydra.sweeper.params`."""
    hydra = hydra_settings(composer, typed)
    sweeper: Any = OmegaConf.to_container(hydra.sweeper)
    listed = [f"{key}={text}" for key, text in (sweeper.get("params") or {}).items()]
    overrides = {parts(each)[0]: each for each in (*listed, *typed)}
    choices = {key: _values(composer, each, is_grid(hydra)) for key, each in overrides.items()}
    swept = [key for key, values in choices.items() if len(values) > 1]
    if is_grid(hydra):
        _check_count(" × ".join(swept), math.prod(map(len, choices.values())))
        combinations = list(map(list, product(*choices.values())))
    else:
        turns = range(max(map(len, choices.values())))
        combinations = [[each[turn % len(each)] for each in choices.values()] for turn in turns]
    jobs = [Job(each, number) for number, each in enumerate(combinations)]
    config_dir = str(composer.user_folder) if composer.user_folder else None
    return Plan(list(overrides.values()), jobs, swept, config_dir, str(Path.cwd()))


def hydra_settings(composer: Composer, typed: Sequence[str]) -> DictConfig:
    """Return Hydra's section, as the first of any options that are listed gives it."""
    choices = filter(composer.chooses_files, typed)
    return composer.compose([_values(composer, each, is_whole=False)[0] for each in choices]).hydra


def is_grid(hydra: DictConfig) -> bool:
    """Return whether the sweeper is Hydra's default, which runs every combination."""
    return str(hydra.sweeper.get("_target_")).endswith(".BasicSweeper")


def read_plan(folder: Path) -> Plan | None:
    """Return the plan of the sweep that was begun in a folder, or None if there is none."""
    record = read_record(folder) if has_record(folder) else None
    if (folder / _FILE).exists():
        stored = read_versioned_json(folder / _FILE, _FORMAT)
        if stored.pop("format") == 1:
            stored["jobs"] = zip(stored["jobs"], count())
        stored["jobs"] = [Job(*each) for each in stored["jobs"]]
        plan = Plan(**stored)
    elif record and record.config.get("task") == {"name": "sweep"}:  # those of 0.1 kept no plan
        words = shlex.split(record.command)
        is_named = "--config-dir" in words
        composer = Composer(Path(words[words.index("--config-dir") + 1]) if is_named else None)
        plan = plan_sweep(composer, record.config["overrides"])
    else:
        return None
    config = record.config if record else {}
    runs_dir = relocated_config(config, folder).get("runs_dir")
    moved = [f"runs_dir={spelt(runs_dir)}"] if runs_dir != config.get("runs_dir") else []
    jobs = [job._replace(folder=job.folder or str(job.number)) for job in plan.jobs]
    return replace(plan, jobs=jobs).overridden(*moved)


def _values(composer: Composer, override: str, is_whole: bool) -> list[str]:
    """Return one override for each value of a key, or unless `is_whole` for a range's two ends."""
    key, text = parts(override)
    if is_hydras(key) or key.startswith("~"):
        return [override]
    values: Sequence[object] = listed_values(text)
    if text.endswith(")") and text.partition("(")[0] in _FUNCTIONS.split():
        values = _from_function(composer, key, text, is_whole)
    if not values:
        raise UstuneError(f"{key}: the sweep has no values.")
    return [f"{key}={value}" for value in values]


def _from_function(composer: Composer, key: str, text: str, is_whole: bool) -> Sequence[object]:
    if isinstance(sweep := parsed(text), Exception):
        raise UstuneError(f"{key}: {str(sweep).splitlines()[0]}")
    if isinstance(sweep, Glob):
        return sorted(sweep.filter(list(composer.groups.get(key, ()))))
    if isinstance(sweep, IntervalSweep):
        if is_whole:
            raise UstuneError(
                f"{key}: a grid cannot list every value of an interval. Add "
                "hydra/sweeper=optuna, or use range(start,stop,step)."
            )
        return sweep.start, sweep.end
    if isinstance(sweep, RangeSweep):
        if not sweep.step:
            raise UstuneError(f"{key}: the step of a range cannot be 0.")
        if not is_whole:
            return sweep.start, sweep.stop
        _check_count(key, ((sweep.stop or 0) - (sweep.start or 0)) / sweep.step)
    override = OverridesParser.create().parse_override(f"key={text}")
    return list(override.sweep_string_iterator()) if override.is_sweep_override() else [sweep]


def _check_count(keys: str, count: float) -> None:
    if count > MOST_JOBS:
        raise UstuneError(f"{keys}: that makes {count:,.0f} jobs. A sweep may have {MOST_JOBS:,}.")
