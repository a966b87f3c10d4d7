"""Reading the YAML files of a user's `--config-dir`, however they were saved.

Hydra's own reader takes only UTF-8 files that end in `.yaml`, and changes values that look like
numbers. So the user's folder is put on its search path under a scheme of our own, `ustune://`.
"""

import builtins
import json
import re
from collections import Counter
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path
from typing import Any, ClassVar

import yaml
from hydra.core.object_type import ObjectType
from hydra.core.plugins import Plugins
from hydra.plugins.config_source import ConfigResult, ConfigSource
from omegaconf import OmegaConf

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.cli.overrides import Groups, find_groups, quoted

_SCHEME = "ustune"
_PACKAGE = re.compile(r"\A(?:\s*(?:#.*|---|%.*)\n)*?\s*#\s*@package[ \t]+(\S+)")
_FENCE = re.compile(r"(?m)^```\w* *$")
_OUTSIDE_QUOTES = re.compile(r"""((?<!\w)(?:"[^"\n]*"|'[^'\n]*'))|\xa0|(?<=\S)[ \t]*\t""")
_INDENTATION = re.compile(r"(?m)^ *\t[ \t]*")
_SUFFIXES = (".yaml", ".yml", ".YAML", ".YML")


class _Loader(yaml.SafeLoader):
    """A loader that keeps a value as text unless it reads the same as a number.

    Plain YAML would turn `2024_01` into 202401 and `no` into False. The schemas give the types.
    """

    def as_typed(self, node: yaml.ScalarNode) -> object:
        with suppress(ValueError):
            value = yaml.SafeLoader.yaml_constructors[node.tag](self, node)
            if isinstance(value, int | float) and json.dumps(value) == node.value:
                return value
        return node.value

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        """Refuse a repeated key, of which YAML would silently keep the last."""
        keys = Counter(key.value for key, _ in node.value if isinstance(key.value, str))
        if twice := [key for key, count in keys.items() if count > 1]:
            line = node.start_mark.line + 1
            raise yaml.YAMLError(f"'{twice[0]}' is there twice, from line {line} on")
        return super().construct_mapping(node, deep)


for _kind in ("bool", "int", "float", "timestamp"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_kind}", _Loader.as_typed)


def _documents(text: str) -> list[object]:
    """Parse YAML. Tabs may indent it, if every usual tab width that parses gives the same."""
    try:
        return [each for each in yaml.load_all(text, _Loader) if each is not None]
    except yaml.YAMLError:
        readings = []
        for width in (2, 4, 8) if _INDENTATION.search(text) else ():
            spaced = _with_spaces(text, width)
            with suppress(yaml.YAMLError):
                if not any(map(_is_folded, yaml.scan(spaced))):
                    readings.append(_documents(spaced))
        if readings and all(each == readings[0] for each in readings):
            return readings[0]
        raise


def _with_spaces(text: str, tab_width: int) -> str:
    return _INDENTATION.sub(lambda found: found[0].expandtabs(tab_width), text)


def _is_folded(token: yaml.Token) -> bool:
    """Return whether an unquoted value has swallowed a line that is indented too far."""
    is_plain = isinstance(token, yaml.ScalarToken) and token.plain
    return is_plain and token.end_mark.line > token.start_mark.line


def _as_meant(file: Path, values: dict[str, Any], groups: Groups) -> dict[str, Any]:
    """Return an experiment without its empty sections, and with its choices under `defaults`.

    Hydra would take `cost: naturalness` for a value, and never read the file of that option.
    """
    defaults = values.get("defaults") or []
    _check_defaults(file, defaults, groups)
    sections = {key: value for key, value in values.items() if key in groups}
    chosen = {k: x for k, x in sections.items() if isinstance(x, str) and x in groups[k]}
    empty = [key for key, value in sections.items() if value is None]
    kept = {key: value for key, value in values.items() if key not in (*chosen, *empty)}
    overrides = [{f"override /{group}": option} for group, option in chosen.items()]
    return kept | {"defaults": defaults + overrides} if chosen else kept


def _check_defaults(file: Path, defaults: list[object], groups: Groups) -> None:
    """Explain the mistakes in an experiment's `defaults` for which Hydra's messages mislead."""
    for key, option in (pair for x in defaults if isinstance(x, dict) for pair in x.items()):
        group = str(key).removeprefix("override ").lstrip("/")
        if group not in groups:
            continue
        if isinstance(option, str) and "," in option:
            raise UstuneError(
                f"{file}: `defaults` takes one {group}. To try several, write "
                f"`{group}: {option}` under hydra.sweeper.params."
            )
        # Without the slash, Hydra looks in a folder beside the file, which a user may have made.
        if "/" not in key and not (file.parent / group).is_dir():
            raise UstuneError(f"{file}: under `defaults`, write `- override /{group}: {option}`.")


class UserFolder(ConfigSource):
    """A Hydra config source for one folder of `.yaml` and `.yml` files."""

    files_read: ClassVar[set[Path]] = set()
    """A sweep keeps a copy of these."""

    @staticmethod
    def scheme() -> str:
        return _SCHEME

    def load_config(self, config_path: str) -> ConfigResult:
        self.files_read.add(file := self._file(config_path))
        # Copied text may have a code fence, and no-break spaces or tabs between its words.
        text = _FENCE.sub("", read_text(file))
        text = _OUTSIDE_QUOTES.sub(lambda found: found[1] or " ", text)
        try:
            documents = _documents(text) or [{}]
        except yaml.YAMLError as error:
            cause = str(error).replace('in "<unicode string>", ', "")
            hint = " Indent with spaces, not tabs." if "\t" in text else ""
            raise UstuneError(f"{file}: not YAML.{hint}\n{cause}") from None
        if len(documents) > 1 or not isinstance(documents[0], dict):
            raise UstuneError(f"{file}: it must be one document of lines like `key: value`.")
        package = _PACKAGE.match(text)
        header = {"package": package[1] if package else None}
        values = documents[0]
        defaults = values.get("defaults") or []
        if not isinstance(defaults, list) or any(":" in x for x in defaults if isinstance(x, str)):
            raise UstuneError(
                f"{file}: under `defaults`, write lines like `- override /tuner: cma`, with a "
                "plain hyphen and those spaces."
            )
        if header["package"] == "_global_" and file.parent.name == "experiment":
            groups = {k: x for k, x in find_groups(Path(self.path)).items() if k != "experiment"}
            values = _as_meant(file, values, groups)
        config = OmegaConf.create(values)
        return ConfigResult(self.provider, f"{_SCHEME}://{self.path}", config, header)

    def available(self) -> bool:
        return self.is_group("")

    def is_group(self, config_path: str) -> bool:
        return Path(self.path, config_path).is_dir()

    def is_config(self, config_path: str) -> bool:
        return self._file(config_path).is_file()

    def list(self, config_path: str, results_filter: ObjectType | None) -> "builtins.list[str]":
        files, names = [*Path(self.path, config_path).iterdir()], set()
        if results_filter is not ObjectType.CONFIG:
            names |= {each.name for each in files if each.is_dir() and each.name != "__pycache__"}
        if results_filter is not ObjectType.GROUP:
            names |= {each.stem for each in files if each.suffix in _SUFFIXES}
        return sorted(names)

    def _file(self, config_path: str) -> Path:
        name = re.sub(r"(?i)\.ya?ml$", "", config_path)
        files = [Path(self.path, name + suffix) for suffix in _SUFFIXES]
        return next((each for each in files if each.is_file()), files[0])


def is_global(file: Path) -> bool:
    """Return whether a file begins with the line `# @package _global_`."""
    return _PACKAGE.findall(_FENCE.sub("", read_text(file))) == ["_global_"]


def search_path(folder: Path | None) -> list[str]:
    """Return the override, if any is needed, that puts the folder on Hydra's search path."""
    Plugins.instance().register(UserFolder)
    return [f"hydra.searchpath=[{quoted(f'{_SCHEME}://{folder}')}]"] if folder else []
