"""Hydra's way into a user's folder: YAML however it was saved, with text kept as typed."""

import builtins
import json
import re
from collections import Counter
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml
from hydra._internal.core_plugins.file_config_source import FileConfigSource
from hydra._internal.sources_registry import SourcesRegistry
from hydra.core.object_type import ObjectType
from hydra.plugins.config_source import ConfigResult
from omegaconf import OmegaConf

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.cli.overrides import quoted

_SCHEME = "ustune"
_PACKAGE = re.compile(r"\A(?:\s*(?:#.*|---|%.*)\n)*?\s*#\s*@package[ \t]+(\S+)")


class _Loader(yaml.SafeLoader):
    """YAML would turn `2024_01` into 202401 and `no` into False. Here a value stays text unless it
    reads the same as a number, and the schemas then give it its type."""

    def as_typed(self, node: yaml.ScalarNode) -> object:
        with suppress(ValueError):
            value = yaml.SafeLoader.yaml_constructors[node.tag](self, node)
            if isinstance(value, int | float) and json.dumps(value) == node.value:
                return value
        return node.value

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        keys = Counter(key.value for key, _ in node.value if isinstance(key.value, str))
        if twice := [key for key, count in keys.items() if count > 1]:
            raise yaml.YAMLError(
                f"'{twice[0]}' is there twice, from line {node.start_mark.line + 1} on"
            )
        return super().construct_mapping(node, deep)


for _kind in ("bool", "int", "float", "timestamp"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_kind}", _Loader.as_typed)


class UserFolder(FileConfigSource):
    @staticmethod
    def scheme() -> str:
        return _SCHEME

    def load_config(self, config_path: str) -> ConfigResult:
        file = self._file(config_path)
        text = re.sub(
            "(?m)^[ \xa0]+|(?<=[:,-])\xa0", lambda found: " " * len(found[0]), read_text(file)
        )
        try:
            documents = [each for each in yaml.load_all(text, _Loader) if each is not None] or [{}]
        except yaml.YAMLError as error:
            cause = str(error).replace('in "<unicode string>", ', "")
            hint = " Indent with spaces, not tabs." * ("\t" in text)
            raise UstuneError(f"{file}: not YAML.{hint}\n{cause}") from None
        if len(documents) > 1 or not isinstance(documents[0], dict):
            raise UstuneError(f"{file}: it must be one document of lines like `key: value`.")
        package = _PACKAGE.match(text)
        header = {"package": package[1] if package else None}
        return ConfigResult(
            self.provider, f"{_SCHEME}://{self.path}", OmegaConf.create(documents[0]), header
        )

    def is_config(self, config_path: str) -> bool:
        return self._file(config_path).is_file()

    def list(self, config_path: str, results_filter: ObjectType | None) -> "builtins.list[str]":
        others = (
            [] if results_filter is ObjectType.GROUP else Path(self.path, config_path).glob("*.yml")
        )
        return sorted({*super().list(config_path, results_filter), *(each.stem for each in others)})

    def _file(self, config_path: str) -> Path:
        name = re.sub(r"\.ya?ml$", "", config_path)
        files = [Path(self.path, name + suffix) for suffix in (".yaml", ".yml")]
        return next((each for each in files if each.is_file()), files[0])


def search_path(folder: Path | None) -> list[str]:
    """The override that adds the folder."""
    SourcesRegistry().register(UserFolder)
    return [f"hydra.searchpath=[{quoted(f'{_SCHEME}://{folder}')}]"] if folder else []
