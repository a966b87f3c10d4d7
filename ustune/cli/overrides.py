"""Reading `key=value` overrides as people type them.

Hydra's grammar rejects accents, spaces and `~` unless they have inner quotes, and reads a folder
called `2024_01` as a number. So a plain value is taken as text, and the schemas give it its type.
Quoted strings, dicts and functions such as `range(3)` are left to Hydra's parser.
"""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError, suggest

_PACKAGE = Path(__file__).parents[1]
# In a checkout conf/ stands beside the package; in a wheel, inside it.
CONF = _PACKAGE / "conf" if (_PACKAGE / "conf").is_dir() else _PACKAGE.parent / "conf"

Groups = Mapping[str, Mapping[str, Path]]
"""For each config group, the file of each option."""


def find_groups(user_folder: Path | None) -> Groups:
    """Return the groups in ustune's `conf/` and in a user's folder. On a clash, ustune's wins."""
    if user_folder and not user_folder.is_dir():
        raise UstuneError(f"--config-dir: there is no folder {user_folder}.")
    groups: dict[str, dict[str, Path]] = {}
    for folder in filter(None, (CONF, user_folder)):
        for file in sorted(f for f in folder.glob("*/*") if f.suffix.lower() in (".yaml", ".yml")):
            groups.setdefault(file.parent.name, {}).setdefault(file.stem, file)
    return groups


def parts(override: str) -> tuple[str, str]:
    """Return an override's key, without any `+`, and the text of its value."""
    key, has_value, text = override.lstrip("+").partition("=")
    if not key or " " in key or not (has_value or key.startswith("~")):
        raise UstuneError(f"'{override}' is not an override. Write key=value, such as tuner=ga.")
    return key, text


def is_hydras(override: str) -> bool:
    """Return whether an override sets Hydra itself, and no setting of a run."""
    return override.lstrip("+~").startswith(("hydra.", "hydra/"))


@lru_cache(1024)
def parsed(text: str) -> Any:
    """Return what Hydra's parser makes of a value, or the exception with which it refuses it."""
    from hydra.core.override_parser.overrides_parser import OverridesParser

    try:
        return OverridesParser.create().parse_override(f"key={text}").value()
    except Exception as error:  # its functions pass on whatever their arguments cause
        return error


def value_of(text: str, key: str = "") -> object:
    """Return what a value stands for: None, text, or lists and dicts of these.

    Examples:
        >>> from ustune.cli.overrides import value_of
        >>> value_of("[2024_01, l'àvia, 'a,b', [null]]")
        ['2024_01', "l'àvia", 'a,b', [None]]
    """
    ends = text[:1] + text[1:][-1:]
    if ends in ("''", '""') and isinstance(parsed(text), str):
        return parsed(text)
    if ends in ("[]", "{}"):
        from ustune.cli.schema import takes_text  # late, as it imports every option of the group

        if key and takes_text(key):
            return text
        if ends == "[]":
            return [value_of(item.strip()) for item in items(text[1:-1]) if item.strip()]
        if isinstance(parsed(text), dict):
            return parsed(text)
    return None if text == "null" else text


def items(text: str) -> list[str]:
    """Split a text at the commas that are outside quotes, brackets and interpolations."""
    found, pieces = [], text.split(",")
    while pieces:
        joined = (",".join(pieces[:count]) for count in range(1, len(pieces) + 1))
        found.append(item := next(filter(_is_whole, joined), pieces[0]))
        del pieces[: item.count(",") + 1]
    return found


def _is_whole(item: str) -> bool:
    if item.lstrip().startswith(("'", '"')):
        return isinstance(parsed(item.strip()), str)
    return item.count("[") <= item.count("]") and item.count("{") <= item.count("}")


def listed_values(text: str) -> list[str]:
    """Return the values that commas list for a sweep. A path that exists keeps its commas."""
    return [text] if os.path.exists(text) else [item.strip() for item in items(text)]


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
        elif sweeping and isinstance(value, Iterable) and not isinstance(value, str):
            yield f"{key}={','.join(map(spelt, value)) or 'range(0)'}"
        else:
            yield f"{key}={spelt(value)}"


def spelt(value: object) -> str:
    """Write a Python value as it would be typed."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{key}:{spelt(each)}" for key, each in value.items()) + "}"
    if isinstance(value, Iterable) and not isinstance(value, str):
        return f"[{','.join(map(spelt, value))}]"
    text = "null" if value is None else str(value)
    is_plain = value != "null" and all(x.isalnum() or x in "._-/" for x in text)
    return text if text and is_plain else quoted(text)


def quoted(text: str) -> str:
    from hydra.core.override_parser.types import Quote, QuotedString

    return QuotedString(text, Quote.single).with_quotes()


def check_option(group: str, option: str, groups: Groups) -> None:
    """Raise `UstuneError`, with advice, if a group has no such option."""
    if option in groups[group] or (group, option) == ("experiment", "null"):
        return
    if option.startswith("["):
        plain = option.strip("[]").replace(" ", "")
        raise UstuneError(f"{group}: a sweep lists its options without brackets, as in {plain}.")
    if "," in option:
        raise UstuneError(f"{group}: '{option}' lists several options. Add -m to sweep over them.")
    name = Path(option).stem
    hint = suggest(name if name in groups[group] else option, groups[group])
    if group == "experiment" and name not in groups[group]:
        hint += f"\nFor a file of your own, FOLDER/experiment/{name}.yaml, add --config-dir FOLDER."
    raise UstuneError(f"{group}: no option '{option}'. {hint}")
