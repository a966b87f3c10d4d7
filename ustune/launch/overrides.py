"""Overrides as people type them, rewritten into Hydra's grammar.

That grammar rejects accents, spaces, `~` and brackets unless they have inner quotes, and reads a
folder called `2024_01` as a number. So values go in as quoted text, and pydantic gives them types.
"""

import re
from collections.abc import Mapping
from pathlib import Path

from ustune.base.errors import UstuneError, suggest

_PACKAGE = Path(__file__).parents[1]
# In a checkout conf/ stands beside the package; in a wheel, inside it.
CONF = _PACKAGE / "conf" if (_PACKAGE / "conf").is_dir() else _PACKAGE.parent / "conf"

Groups = Mapping[str, Mapping[str, Path]]
"""For each config group, the file of each option."""

_SWEEP_FUNCTION = re.compile(r"(range|choice|glob|sort|shuffle)\(.*\)")
_QUOTED = re.compile(r"'.*'|\".*\"")
_FLAT_LIST = re.compile(r"\[((?:[^\[\]{}]|\{\w+\})*)\]")


def find_groups(user_folder: Path | None) -> Groups:
    if user_folder and not user_folder.is_dir():
        raise UstuneError(f"--config-dir: there is no folder {user_folder}.")
    groups: dict[str, dict[str, Path]] = {}
    for folder in filter(None, (CONF, user_folder)):
        for file in sorted(folder.glob("*/*.yaml")):
            groups.setdefault(file.parent.name, {}).setdefault(file.stem, file)
    return groups


def for_hydra(override: str, groups: Groups, sweeping: bool) -> str:
    key, has_value, value = override.partition("=")
    if key.startswith("~"):
        return override
    bare = key.lstrip("+")
    if not has_value or not re.fullmatch(r"[\w./@-]+", bare):
        raise UstuneError(f"'{override}' is not an override. Write key=value, such as tuner=ga.")
    if bare in groups:
        _check_options(bare, value, groups, sweeping)
        return f"{bare}={value}"
    if bare.startswith("hydra/") or (bare.startswith("hydra.") and not bare.endswith("dir")):
        return override
    # Defaults live in the schemas, not in the YAML files, so any key may be new to Hydra.
    return f"++{bare}={_value(value, sweeping)}"


def quoted(text: str) -> str:
    """A Hydra string. Backslashes are special only before a quote."""
    return "'" + re.sub(r"(\\*)('|$)", lambda m: 2 * m[1] + ("\\'" if m[2] else ""), text) + "'"


def _check_options(group: str, value: str, groups: Groups, sweeping: bool) -> None:
    if _SWEEP_FUNCTION.fullmatch(value) or (value == "null" and group == "experiment"):
        return
    if "," in value and not sweeping:
        raise UstuneError(f"{group}: '{value}' lists several options. Add -m to sweep over them.")
    for option in value.split(","):
        if option.strip() not in groups[group]:
            raise UstuneError(f"{group}: no option '{option}'. {suggest(option, groups[group])}")


def _value(value: str, sweeping: bool) -> str:
    if (
        value == "null"
        or _QUOTED.fullmatch(value)
        or (sweeping and _SWEEP_FUNCTION.fullmatch(value))
    ):
        return value
    if items := _FLAT_LIST.fullmatch(value):
        if _QUOTED.match(items[1].strip()):
            return value
        return f"[{','.join(quoted(item.strip()) for item in items[1].split(',') if item.strip())}]"
    if value.startswith(("[", "{")) and value.endswith(("]", "}")):
        return value
    if sweeping and "," in value and not Path(value).exists():
        return ",".join(_value(item, sweeping=False) for item in value.split(","))
    return quoted(value)
