"""Composing the YAML files of `conf/` and the overrides into a validated `Config`.

Hydra picks one file for each config group and applies the overrides. Most files only name their
option: the defaults and the checks are in the pydantic schemas, which validation then applies.
"""

import sys
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, cast

import hydra
import yaml
from hydra.core.global_hydra import GlobalHydra
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ustune.base.errors import UstuneError
from ustune.base.settings import merged
from ustune.cli.overrides import CONF, Groups, find_groups
from ustune.cli.schema import NEEDED, with_defaults
from ustune.cli.user_yaml import names_package, search_path
from ustune.tasks.config import Config, validate


@dataclass(frozen=True)
class Composer:
    """Makes configs from ustune's own groups, and from those of a user's `--config-dir`."""

    user_folder: Path | None = None
    """A user's own groups and options, and the modules that they name."""

    @cached_property
    def groups(self) -> Groups:
        return find_groups(self.user_folder)

    @contextmanager
    def initialized(self, overrides: Sequence[str] = ()) -> Iterator[list[str]]:
        """Start Hydra on `conf/`, and provide the overrides with the user's folder among them."""
        with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
            yield [*overrides, *search_path(self.user_folder)]

    def compose(self, overrides: Sequence[str]) -> DictConfig:
        """Compose overrides that are in Hydra's grammar. The result has a `hydra` section too."""
        try:
            with self.initialized(overrides) as everything:
                composed = hydra.compose("config", everything, return_hydra_config=True)
        except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
            message = str(error).partition("Config search path:")[0].strip()
            if "submitit" in message:
                message += "\nThe submitit launchers are an extra: install ustune[slurm]."
            if "hydra/sweeper/optuna" in message:
                message += "\nThe Optuna sweeper is an extra: install ustune[optuna]."
            message = message or f"Cannot compose the config: {error.__cause__}"
            raise UstuneError("\n".join([*self._headless(overrides), message])) from None
        sections = {k: x for k, x in _unresolved(composed).items() if isinstance(x, dict)}
        nested = [k for k, x in sections.items() if k == "experiment" or isinstance(x.get(k), dict)]
        if causes := self._headless(overrides, nested):
            raise UstuneError(causes[0])
        return composed

    def _headless(
        self, overrides: Sequence[str], groups: Sequence[str] = ("experiment",)
    ) -> list[str]:
        """Return a message for each file chosen in these groups that lacks `@package`."""
        pairs = (each.partition("=") for each in overrides)
        files = [self.groups.get(key, {}).get(name) for key, _, name in pairs if key in groups]
        return [
            f"{file}: its keys land under `{file.parent.name}`. Begin the file with the line "
            "`# @package _global_`."
            for file in files
            if file and not names_package(file)
        ]

    def launch(
        self, overrides: Sequence[str], job: Callable[[DictConfig], object], sweeping: bool = False
    ) -> None:
        """Have Hydra call `job` once, or have its sweeper call it for each of its jobs."""
        with self.initialized(overrides) as everything:
            app = GlobalHydra.instance().hydra
            assert app
            (app.multirun if sweeping else app.run)("config", job, everything)

    @property
    def flags(self) -> list[str]:
        """The flags with which a command line gets the same composer."""
        return ["--config-dir", str(self.user_folder)] if self.user_folder else []

    def make_modules_importable(self) -> None:
        """Let a `_target_` name a module in the user's folder or the working directory."""
        for folder in (self.user_folder, Path.cwd()):
            if folder and str(folder) not in sys.path:
                sys.path.append(str(folder))

    def with_defaults(self, composed: DictConfig) -> dict[str, Any]:
        """Return every key of the chosen options, with interpolations still unresolved."""
        self.make_modules_importable()
        return with_defaults(_unresolved(composed))

    def validated(self, composed: DictConfig) -> Config:
        """Resolve the interpolations, and check every key and value against the schemas."""
        self.make_modules_importable()
        return validate(self.resolved(composed, _unresolved(composed)))

    def resolved(self, composed: DictConfig, values: dict[str, Any]) -> dict[str, Any]:
        """Resolve the interpolations in some of a config's values. They may name any default."""
        if "${" not in str(values) and NEEDED not in str(values):
            return values
        whole = OmegaConf.create(merged(self.with_defaults(composed), values))
        if "hydra" in composed:
            whole.hydra = composed.hydra
        try:
            return _picked(whole, values)
        except OmegaConfBaseException as error:
            raise UstuneError(f"{error.full_key}: {str(error).splitlines()[0]}") from None

    def output_folder(self, composed: DictConfig, kind: Literal["run", "sweep"]) -> Path:
        """Return the folder that `hydra.run.dir` or `hydra.sweep.dir` names."""
        wanted = {"hydra": {kind: _unresolved(composed.hydra[kind], ["dir"])}}
        return Path(str(self.resolved(composed, wanted)["hydra"][kind]["dir"])).absolute()

    def checked(self, composed: DictConfig) -> Config:
        """Validate, and have the task check that its files and programs are there."""
        config = self.validated(composed)
        config.task.check(config)
        return config


def _unresolved(composed: DictConfig, keys: Sequence[str] = ()) -> dict[str, Any]:
    """Return these keys' values as they were written. By default, all the settings of a run."""
    keys = keys or [str(key) for key in composed if key not in ("hydra", "sweep_metric")]
    return cast(dict[str, Any], OmegaConf.to_container(OmegaConf.masked_copy(composed, [*keys])))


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


def new_output_folder(config: Config, kind: str = "outputs") -> Path:
    """Return a fresh path, such as `runs/outputs/2026-01-31/12-00-00-a1b2`."""
    now = datetime.now().astimezone()
    return config.runs_dir / kind / f"{now:%Y-%m-%d}" / f"{now:%H-%M-%S}-{uuid.uuid4().hex[:4]}"
