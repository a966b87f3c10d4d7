"""Composing the YAML files of `conf/` and the overrides into a validated `Config`.

Hydra picks one file for each config group. Most files only name their option, as the defaults and
the checks are in the pydantic schemas. Those defaults are laid under what was written, so Hydra
sees every key. What was written is kept too, because a replay must know which keys the user chose.
"""

import sys
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import hydra
import yaml
from hydra.core.global_hydra import GlobalHydra
from hydra.core.hydra_config import HydraConfig
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ustune.base.errors import UstuneError
from ustune.base.settings import absolute, merged
from ustune.cli.overrides import (
    CONF,
    Groups,
    check_option,
    find_groups,
    is_hydras,
    parts,
    value_of,
)
from ustune.cli.schema import NEEDED, with_defaults
from ustune.cli.user_yaml import is_global, search_path
from ustune.tasks.config import Config, validate

_EXTRAS = {"submitit": "slurm", "sweeper/optuna": "optuna"}


@dataclass(frozen=True)
class Composed:
    """The files that were chosen, with the overrides applied."""

    overrides: Sequence[str]
    written: dict[str, Any]
    """The keys that a file or an override sets, with their interpolations unresolved."""
    hydra: DictConfig
    """Hydra's own settings."""
    number: int
    """Which job of a sweep it is."""

    @cached_property
    def whole(self) -> DictConfig:
        """Every key of the chosen options, and Hydra's section, as Hydra is given them."""
        values = with_defaults(self.written)
        own = [each for each in self.overrides if not is_hydras(each)]
        naming = self.hydra.job.config.override_dirname
        named = sorted(pair for pair in map(parts, own) if pair[0] not in naming.exclude_keys)
        dirname = naming.item_sep.join(map(naming.kv_sep.join, named))
        # Relative paths count from where the command was typed, so no job changes its directory.
        job = {"num": self.number, "id": self.number, "override_dirname": dirname, "chdir": False}
        whole = OmegaConf.create(values | {"hydra": self.hydra})
        whole.hydra.merge_with({"job": job, "overrides": {"task": own}}, values.get("hydra", {}))
        return whole

    @cached_property
    def config(self) -> Config:
        """The settings of the run, checked against the schemas."""
        values = {key: value for key, value in self.written.items() if key != "hydra"}
        needs_resolving = "${" in str(values) or NEEDED in str(values)
        return validate(self.resolved(values) if needs_resolving else values)

    def checked(self) -> Config:
        """Return the config, once the task has found that its files and programs are there."""
        self.config.task.check(self.config)
        return self.config

    def folder(self, kind: str) -> Path:
        """Return `hydra.run.dir` or `hydra.sweep.dir`."""
        if leaves_its_folder(self.whole.hydra.output_subdir or ""):
            raise UstuneError("hydra.output_subdir: it must lie inside the run's folder.")
        return absolute(Path(self.place(kind, "dir")))

    @property
    def subdir(self) -> str:
        """A job's folder below its sweep's. Resolving is slow, and most have their number."""
        listed: Any = OmegaConf.to_container(self.hydra.sweep)
        listed |= self.written.get("hydra", {}).get("sweep", {})
        is_numbered = listed["subdir"] == "${hydra.job.num}"
        return str(self.number) if is_numbered else self.place("sweep", "subdir")

    def place(self, kind: str, key: str) -> str:
        return str(self.resolved({"hydra": {kind: {key: None}}})["hydra"][kind][key])

    def resolved(self, keys: Mapping[str, Any]) -> dict[str, Any]:
        """Return the values of the keys that these nested dicts have, without interpolations."""
        current: Any = HydraConfig.instance()
        outer = current.cfg
        try:
            current.cfg = self.whole  # for `${hydra:runtime.cwd}` and the like
            return _picked(self.whole, keys)
        except OmegaConfBaseException as error:
            raise UstuneError(f"{error.full_key}: {str(error).splitlines()[0]}") from None
        finally:
            current.cfg = outer


@dataclass(frozen=True)
class Composer:
    """A composer makes configs from ustune's own groups, and those of a user's `--config-dir`."""

    user_folder: Path | None = None
    """A user's own groups and options, and the modules that they name."""
    _by_choice: dict[tuple[str, ...], tuple[Any, DictConfig]] = field(default_factory=dict)
    """Hydra is slow to compose, so the jobs of a sweep that choose the same files share that."""

    @cached_property
    def groups(self) -> Groups:
        return find_groups(self.user_folder)

    @property
    def flags(self) -> list[str]:
        """The flags with which a command line gets the same composer."""
        return ["--config-dir", str(self.user_folder)] if self.user_folder else []

    def chooses_files(self, override: str) -> bool:
        """Return whether an override is for Hydra to compose with, and sets no plain value."""
        key = parts(override)[0].lstrip("~")
        is_group = key.partition("@")[0] in self.groups or "/" in key
        return is_group or (is_hydras(key) and not key.endswith((".dir", ".subdir")))

    def compose(self, overrides: Sequence[str], number: int = 0) -> Composed:
        self.make_modules_importable()
        choices = tuple(filter(self.chooses_files, overrides))
        if choices not in self._by_choice:
            self._by_choice[choices] = self._from_files(choices)
        from_files, settings = self._by_choice[choices]
        written = deepcopy(from_files)
        for key, text in (parts(each) for each in overrides if each not in choices):
            _apply(written, key, value_of(text, key))
        return Composed(overrides, written, settings, number)

    def app(self) -> Any:
        """Return Hydra's application for `conf/`, which runs jobs and describes itself."""
        with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
            return GlobalHydra.instance().hydra

    def for_hydra(self, choices: Sequence[str]) -> list[str]:
        """Return these overrides as Hydra takes them, with the user's folder among them."""
        pairs = {parts(each)[0]: each for each in choices}
        for group in pairs.keys() & self.groups.keys():
            pairs[group] = pairs[group].lstrip("+")  # as every group has a default
            check_option(group, parts(pairs[group])[1].strip("'"), self.groups)
        return [*pairs.values(), *search_path(self.user_folder)]

    def make_modules_importable(self) -> None:
        """Let a `_target_` name a module in the user's folder or the working directory."""
        for folder in (self.user_folder, Path.cwd()):
            if folder and str(folder) not in sys.path:
                sys.path.append(str(folder))

    def _from_files(self, choices: Sequence[str]) -> tuple[Any, DictConfig]:
        try:
            with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
                composed = hydra.compose("config", self.for_hydra(choices), True)
        except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
            message = str(error).partition("Config search path:")[0].strip()
            lines = [*self._headless(choices), message or f"Cannot compose: {error.__cause__}"]
            lines += [
                f"It is an extra: install ustune[{x}]." for k, x in _EXTRAS.items() if k in message
            ]
            raise UstuneError("\n".join(lines)) from None
        values: Any = OmegaConf.to_container(composed)
        del values["hydra"]
        sections = {k: x for k, x in values.items() if isinstance(x, dict)}
        nested = [k for k, x in sections.items() if k == "experiment" or isinstance(x.get(k), dict)]
        if causes := self._headless(choices, nested):
            raise UstuneError(causes[0])
        return values, composed.hydra

    def _headless(
        self, choices: Sequence[str], groups: Sequence[str] = ("experiment",)
    ) -> list[str]:
        """Return a message for each file chosen in these groups that is not `_global_`."""
        pairs = map(parts, choices)
        files = [self.groups.get(key, {}).get(name) for key, name in pairs if key in groups]
        return [
            f"{file}: its keys do not land at the top of the config. Begin it with the line "
            "`# @package _global_`."
            for file in files
            if file and not is_global(file)
        ]


def leaves_its_folder(path: str) -> bool:
    return Path(path).is_absolute() or ".." in Path(path).parts


def _apply(section: dict[str, Any], key: str, value: object) -> None:
    """Set a dotted key, or with a `~` before it take back what a file has set."""
    *path, last = key.lstrip("~").split(".")
    try:
        inner: Any = section
        for name in path:
            if isinstance(inner, dict) and not isinstance(inner.get(name), dict | list):
                inner[name] = {"name": inner[name]} if inner.get(name) else {}
            inner = inner[int(name) if isinstance(inner, list) else name]
        index = int(last) if isinstance(inner, list) else last
        if key.startswith("~"):
            del inner[index]
        elif isinstance(value, dict) and isinstance(inner, dict):
            inner |= merged(inner, {last: value})
        else:
            inner[index] = value
    except (LookupError, ValueError, TypeError):
        raise UstuneError(f"{key}: the files that were chosen set no such key or item.") from None


def _picked(whole: DictConfig, wanted: Mapping[str, Any]) -> dict[str, Any]:
    """Return the resolved values of just those keys that `wanted` has, at every depth."""
    picked: dict[str, Any] = {}
    for key, written in wanted.items():
        value = whole[key]
        if isinstance(written, dict):
            value = _picked(value, written)
        elif OmegaConf.is_config(value):
            value = OmegaConf.to_container(value, resolve=True, throw_on_missing=True)
        picked[key] = value
    return picked
