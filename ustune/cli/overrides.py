"""Overrides as people type them, rewritten into Hydra's grammar.

That grammar rejects accents, spaces, `~` and brackets unless they have inner quotes, and reads a
folder called `2024_01` as a number. So values go in as quoted text, and pydantic gives them types.
"""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import cast

from ustune.base.errors import UstuneError, suggest

_PACKAGE = Path(__file__).parents[1]
# In a checkout conf/ stands beside the package; in a wheel, inside it.
CONF = _PACKAGE / "conf" if (_PACKAGE / "conf").is_dir() else _PACKAGE.parent / "conf"

Groups = Mapping[str, Mapping[str, Path]]
"""For each config group, the file of each option."""

_SWEEP_FUNCTION = re.compile(
    r"(range|choice|glob|sort|shuffle|interval|tag|int|float|str|bool)\(.*\)", re.DOTALL
)
_STRING = r"""(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_QUOTED = re.compile(_STRING, re.DOTALL)
_SWEPT_ITEM = re.compile(rf"(?:^|,)(\s*{_STRING}\s*(?=,|$)|(?:\$\{{[^}}]*\}}|[^,])*)", re.DOTALL)
"""One of the values between commas. A comma in quotes or in an interpolation parts none."""
_FLAT_LIST = re.compile(r"\[((?:[^\[\]{}]|\{\w+\})*)\]")


def find_groups(user_folder: Path | None) -> Groups:
    """Return the groups in ustune's `conf/` and in a user's folder. On a clash, ustune's wins."""
    if user_folder and not user_folder.is_dir():
        raise UstuneError(f"--config-dir: there is no folder {user_folder}.")
    groups: dict[str, dict[str, Path]] = {}
    for folder in filter(None, (CONF, user_folder)):
        for file in sorted(f for f in folder.glob("*/*") if f.suffix.lower() in (".yaml", ".yml")):
            groups.setdefault(file.parent.name, {}).setdefault(file.stem, file)
    return groups


def for_hydra(override: str, groups: Groups, sweeping: bool) -> str:
    """Rewrite one `key=value` for Hydra: `seed=1` becomes `++seed='1'`, and `tuner=ga` stays.

    When `sweeping`, commas and functions such as `range(3)` list several values.

    Raises:
        UstuneError: If it is no override, or names an option that its group lacks.
    """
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
    is_text = value.startswith(("[", "{")) and _takes_text(bare)
    # Defaults live in the schemas, not in the YAML files, so any key may be new to Hydra.
    return f"++{bare}={_value(value, sweeping, is_text)}"


def _takes_text(key: str) -> bool:
    from ustune.cli.schema import takes_text  # late, as it imports every option of the group

    return takes_text(key)


def as_overrides(values: Mapping[str, object], groups: Groups, sweeping: bool) -> Iterator[str]:
    """Turn a dict of Python values into overrides.

    A nested dict gives dotted keys, and its `name` picks the group's option. When `sweeping`, a
    list holds the values to sweep over.
    """
    for key, value in values.items():
        if isinstance(value, Mapping):
            own = {"name": key} if key in groups else {}
            inner = {own.get(k, f"{key}.{k}"): x for k, x in value.items()}
            yield from as_overrides(inner, groups, sweeping)
        else:
            spell = str if key in groups or key.startswith("hydra/") else _spelt
            choices = cast(Iterable[object], value) if sweeping and _is_list(value) else [value]
            spelt = [spell("null" if each is None and spell is str else each) for each in choices]
            yield f"{key}=choice({','.join(spelt)})" if len(spelt) != 1 else f"{key}={spelt[0]}"


def _is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | Mapping)


def _spelt(value: object) -> str:
    """Write a Python value in Hydra's grammar."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{key}:{_spelt(each)}" for key, each in value.items()) + "}"
    if _is_list(value):
        return f"[{','.join(map(_spelt, cast(Iterable[object], value)))}]"
    return "null" if value is None else quoted(str(value))


def quoted(text: str) -> str:
    """Return the text as a Hydra string, in which backslashes are special only before a quote."""
    return "'" + re.sub(r"(\\*)('|$)", lambda m: 2 * m[1] + ("\\'" if m[2] else ""), text) + "'"


def _check_options(group: str, value: str, groups: Groups, sweeping: bool) -> None:
    value = re.sub(r"^choice\((.*)\)$", r"\1", value)
    if _SWEEP_FUNCTION.fullmatch(value) or (value == "null" and group == "experiment"):
        return
    if "," in value and not sweeping:
        raise UstuneError(f"{group}: '{value}' lists several options. Add -m to sweep over them.")
    if value.startswith("["):
        plain = re.sub(r"[\[\]'\" ]", "", value)
        raise UstuneError(f"{group}: a sweep lists its options without brackets, as in {plain}.")
    for option in value.split(","):
        if option.strip() not in groups[group]:
            raise UstuneError(f"{group}: no option '{option}'. {_hint(group, option, groups)}")


def _hint(group: str, option: str, groups: Groups) -> str:
    """Return advice for an option that was not found."""
    name = Path(option).stem
    if name in groups[group]:
        return f"Did you mean '{name}'?"
    hint = suggest(option, groups[group])
    if group == "experiment":
        hint += f"\nFor a file of your own, FOLDER/experiment/{name}.yaml, add --config-dir FOLDER."
    return hint


def _value(value: str, sweeping: bool, is_text: bool = False) -> str:
    """Quote a value, or each item of a list or a sweep, unless it is in Hydra's grammar already.

    With `is_text`, brackets and braces are part of the text.
    """
    is_function = sweeping and _SWEEP_FUNCTION.fullmatch(value)
    if value == "null" or _QUOTED.fullmatch(value) or is_function:
        return value
    if not is_text and (items := _FLAT_LIST.fullmatch(value)):
        if _QUOTED.match(items[1].strip()):
            return value
        return f"[{','.join(quoted(item.strip()) for item in items[1].split(',') if item.strip())}]"
    if not is_text and value.startswith(("[", "{")) and value.endswith(("]", "}")):
        return value
    if sweeping and "," in value and not os.path.exists(value):  # a path may hold a comma
        swept = (
            x.strip() if _QUOTED.fullmatch(x.strip()) else x for x in _SWEPT_ITEM.findall(value)
        )
        return ",".join(_value(item, False, is_text) for item in swept)
    return quoted(value)
