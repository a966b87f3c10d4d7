"""Composing the YAML files of `conf/` and the overrides into a validated `Config`.

Hydra picks one file for each config group and applies the overrides. Most files only name their
option: the defaults and the checks are in the pydantic schemas, which validation then applies.
"""

import sys
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, cast

import hydra
import yaml
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from ustune.base.errors import UstuneError
from ustune.cli.overrides import CONF, Groups, find_groups
from ustune.cli.user_yaml import search_path
from ustune.tasks.config import Config, validate


@dataclass(frozen=True)
class Composer:
    """Makes configs from ustune's own groups, and from those of a user's `--config-dir`."""

    user_folder: Path | None = None
    """A user's own groups and options, and the modules that they name."""

    @cached_property
    def groups(self) -> Groups:
        return find_groups(self.user_folder)

    def compose(self, overrides: Sequence[str]) -> DictConfig:
        """Compose overrides that are in Hydra's grammar. The result has a `hydra` section too."""
        try:
            with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
                everything = [*overrides, *search_path(self.user_folder)]
                return hydra.compose("config", everything, return_hydra_config=True)
        except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
            message = str(error).partition("Config search path:")[0].strip()
            if "submitit" in message:
                message += "\nThe submitit launchers are an extra: install ustune[slurm]."
            raise UstuneError(message or f"Cannot compose the config: {error.__cause__}") from None

    @property
    def flags(self) -> list[str]:
        """The flags with which a command line gets the same composer."""
        return ["--config-dir", str(self.user_folder)] if self.user_folder else []

    def make_modules_importable(self) -> None:
        """Let a `_target_` name a module in the user's folder or the working directory."""
        for folder in (self.user_folder, Path.cwd()):
            if folder and str(folder) not in sys.path:
                sys.path.append(str(folder))

    def validated(self, composed: DictConfig) -> Config:
        """Resolve the interpolations, and check every key and value against the schemas."""
        self.make_modules_importable()
        own = OmegaConf.masked_copy(composed, [str(key) for key in composed if key != "hydra"])
        try:
            values = OmegaConf.to_container(own, resolve=True, throw_on_missing=True)
        except OmegaConfBaseException as error:
            raise UstuneError(f"{error.full_key}: {str(error).splitlines()[0]}") from None
        return validate(cast(dict[str, Any], values))

    def checked(self, composed: DictConfig) -> Config:
        """Validate, and have the task check that its files and programs are there."""
        config = self.validated(composed)
        config.task.check(config)
        return config


def new_output_folder(config: Config, kind: str = "outputs") -> Path:
    """Return a fresh path, such as `runs/outputs/2026-01-31/12-00-00-a1b2`."""
    now = datetime.now().astimezone()
    return config.runs_dir / kind / f"{now:%Y-%m-%d}" / f"{now:%H-%M-%S}-{uuid.uuid4().hex[:4]}"
