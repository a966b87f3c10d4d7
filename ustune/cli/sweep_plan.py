"""Which jobs a sweep has, and the file in its folder from which `--resume` reads them."""

import math
import shlex
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from itertools import filterfalse, product
from pathlib import Path
from typing import Any, cast

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Glob, IntervalSweep, RangeSweep
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf

from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.cli.composition import Composer
from ustune.cli.overrides import for_hydra, quoted
from ustune.runs.configs import relocated_config
from ustune.runs.run import has_identity, read_identity

MOST_JOBS = 100_000
_FILE, _FORMAT = ".sweep.json", 1


@dataclass(frozen=True)
class Plan:
    """A plan holds what was typed for a sweep, and the jobs that it came to."""

    overrides: list[str]
    """In Hydra's grammar, with those of `hydra.sweeper.params` first."""
    jobs: list[list[str]]
    """Each job's overrides, in the order of their folders. Optuna chooses its own jobs, so there
    these only try out each value that is listed, and both ends of each interval."""
    swept: list[str]
    """The keys that have several values."""
    config_dir: str | None
    working_dir: str
    """Where relative paths start."""

    @property
    def composer(self) -> Composer:
        return Composer(Path(self.config_dir) if self.config_dir else None)

    def is_typed_like(self, other: "Plan") -> bool:
        """Return whether both ask for the same runs. How Hydra launches them may differ."""
        ours, theirs = (
            [each for each in plan.overrides if not is_hydras(each) or "sweeper" in _key(each)]
            for plan in (self, other)
        )
        return ours == theirs

    def with_jobs_of(self, earlier: "Plan") -> "Plan":
        """Return this plan with an earlier one's jobs, which a shuffle or a glob may not repeat."""
        launching = list(filter(is_hydras, self.overrides))
        jobs = [[*filterfalse(is_hydras, job), *launching] for job in earlier.jobs]
        return replace(self, jobs=jobs)

    def save(self, folder: Path) -> None:
        write_json(folder / _FILE, {"format": _FORMAT, **asdict(self)})


def plan_sweep(composer: Composer, typed: Sequence[str]) -> Plan:
    """Expand the typed overrides, and those in an experiment's `hydra.sweeper.params`."""
    hydra = composer.compose([_values(composer, each, ends_only=True)[0] for each in typed]).hydra
    overrides = [*listed_in_file(composer, hydra, typed), *typed]
    if is_grid(hydra):
        if continuous := [each for each in overrides if isinstance(_sweep(each), IntervalSweep)]:
            raise UstuneError(
                f"{_key(continuous[0])}: a grid cannot list every value of an interval. Add "
                "hydra/sweeper=optuna, or use range(start,stop,step)."
            )
        jobs, swept = expand(composer, overrides)
    else:
        choices = {_key(each): _values(composer, each, ends_only=True) for each in overrides}
        turns = range(max(map(len, choices.values())))
        jobs = [[values[turn % len(values)] for values in choices.values()] for turn in turns]
        swept = [key for key, values in choices.items() if len(values) > 1]
    folder = composer.user_folder
    return Plan(overrides, jobs, swept, str(folder) if folder else None, str(Path.cwd()))


def listed_in_file(composer: Composer, hydra: DictConfig, typed: Sequence[str]) -> list[str]:
    """Return `hydra.sweeper.params` as overrides, without the keys that were typed, which win."""
    params = cast(dict[str, Any], OmegaConf.to_container(hydra.sweeper)).get("params") or {}
    listed = [for_hydra(f"{key}={x}", composer.groups, sweeping=True) for key, x in params.items()]
    return [each for each in listed if _key(each) not in map(_key, typed)]


def is_grid(hydra: DictConfig) -> bool:
    """Return whether the sweeper is Hydra's default, which runs every combination."""
    return str(hydra.sweeper.get("_target_")).endswith(".BasicSweeper")


def is_hydras(override: str) -> bool:
    """Return whether an override sets Hydra itself, and no setting of a run."""
    return _key(override).lstrip("~").startswith(("hydra.", "hydra/"))


def expand(composer: Composer, overrides: Sequence[str]) -> tuple[list[list[str]], list[str]]:
    """Return the overrides of each combination, the last key changing fastest, and the swept keys.

    Raises:
        UstuneError: If there would be more than `MOST_JOBS`.
    """
    choices = {_key(each): _values(composer, each) for each in overrides}
    swept = [key for key, values in choices.items() if len(values) > 1]
    _check_count(" × ".join(swept), math.prod(map(len, choices.values())))
    return [list(job) for job in product(*choices.values())], swept


def read_plan(folder: Path) -> Plan | None:
    """Return the plan of the sweep that was begun in a folder, or None if there is none."""
    identity = read_identity(folder) if has_identity(folder) else {}
    config = identity.get("config", {})
    if (folder / _FILE).exists():
        stored = read_versioned_json(folder / _FILE, _FORMAT)
        plan = Plan(**{key: value for key, value in stored.items() if key != "format"})
    elif config.get("task") == {"name": "sweep"}:  # an earlier release's, which kept no plan
        words = shlex.split(identity.get("command", ""))
        is_named = "--config-dir" in words
        composer = Composer(Path(words[words.index("--config-dir") + 1]) if is_named else None)
        typed = [for_hydra(each, composer.groups, sweeping=True) for each in config["overrides"]]
        plan = plan_sweep(composer, typed)
    else:
        return None
    runs_dir = relocated_config(config, folder).get("runs_dir")
    if runs_dir == config.get("runs_dir"):
        return plan
    moved = f"++runs_dir={quoted(str(runs_dir))}"
    return replace(plan, overrides=[*plan.overrides, moved], jobs=[[*j, moved] for j in plan.jobs])


def _key(override: str) -> str:
    return override.partition("=")[0].lstrip("+")


def _sweep(override: str) -> object:
    return OverridesParser.create().parse_override(override).value()


def _values(composer: Composer, override: str, ends_only: bool = False) -> list[str]:
    """Return one override for each value of a key. Of an interval, these are its two ends."""
    key, prefix = _key(override), override.partition("=")[0]
    values: Sequence[object]
    try:
        parsed = OverridesParser.create().parse_override(override)
        if not parsed.is_sweep_override():
            return [override]
        if is_hydras(override):
            raise UstuneError(f"{key}: Hydra's own settings cannot be swept.")
        sweep = parsed.value()
        if isinstance(sweep, Glob):
            values = sorted(sweep.filter(list(composer.groups.get(key, ()))))
        elif isinstance(sweep, IntervalSweep) or (ends_only and isinstance(sweep, RangeSweep)):
            values = [sweep.start, sweep.end if isinstance(sweep, IntervalSweep) else sweep.stop]
        else:
            if isinstance(sweep, RangeSweep):
                _check_count(key, _length(key, sweep))
            values = list(parsed.sweep_string_iterator())
    except HydraException as error:
        raise UstuneError(f"{key}: {str(error).splitlines()[0]}") from None
    if not values:
        raise UstuneError(f"{key}: the sweep has no values.")
    return [f"{prefix}={value}" for value in values]


def _length(key: str, sweep: RangeSweep) -> float:
    if not sweep.step:
        raise UstuneError(f"{key}: the step of a range cannot be 0.")
    return ((sweep.stop or 0) - (sweep.start or 0)) / sweep.step


def _check_count(keys: str, count: float) -> None:
    if count > MOST_JOBS:
        raise UstuneError(f"{keys}: that makes {count:,.0f} jobs. A sweep may have {MOST_JOBS:,}.")
