"""What the pydantic schemas say of a config that has not been validated yet.

Each default stands once, in its schema. Hydra, help and shell completion get it from here.
"""

import pkgutil
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, get_args, get_origin

from pydantic_core import to_jsonable_python

from ustune.base.settings import Component, Settings, plain
from ustune.tasks.config import Config

NEEDED = "???"
"""Hydra's mark for a key that has no default."""


def with_defaults(values: Mapping[str, Any], model: type[Settings] = Config) -> dict[str, Any]:
    """Return the values with every other key of the chosen options, at its default."""
    filled: dict[str, Any] = {}
    for key, field in _chosen(model, values).model_fields.items():
        default = NEEDED if field.is_required() else field.get_default(call_default_factory=True)
        section, given = _section(field.annotation), values.get(key)
        if section and isinstance(given, dict):
            preset = default.as_dict() if isinstance(default, Settings) else {}
            named = {"name": preset["name"]} if "name" in preset else {}
            filled[key] = with_defaults(named | given, section)
            if named.get("name") == filled[key].get("name"):
                filled[key] |= {k: x for k, x in preset.items() if k not in given}
        else:
            filled[key] = values.get(key, to_jsonable_python(plain(default), fallback=str))
    return filled | {key: value for key, value in values.items() if key not in filled}


def takes_text(key: str) -> bool:
    """Return whether a key is text or a path in every built-in option that has it."""
    *sections, last = key.split(".")
    models: list[type[Settings]] = [Config]
    for name in sections:
        found = (_section(each) for each in _annotations(models, name))
        models = [option for section in found if section for option in _options(section)]
    kinds = {kind for each in _annotations(models, last) for kind in _plain_types(each)}
    return bool(kinds) and kinds <= {str, Path, type(None)}


def description(group: str, values: Mapping[str, Any]) -> str:
    """Return the first paragraph of the docstring of the option that a group's values choose."""
    base = _section(Config.model_fields[group].annotation)
    return " ".join((_chosen(base or Settings, values).__doc__ or "").split("\n\n")[0].split())


def _chosen(section: type[Settings], values: Mapping[str, Any]) -> type[Settings]:
    if issubclass(section, Component):
        with suppress(ValueError):  # validation explains an option that does not exist
            return section._option(dict(values))
    return section


def _section(annotation: object) -> type[Settings] | None:
    return annotation if isinstance(annotation, type) and issubclass(annotation, Settings) else None


def _options(section: type[Settings]) -> list[type[Settings]]:
    paths = section.options.values() if issubclass(section, Component) else ()
    return [pkgutil.resolve_name(path) for path in paths] or [section]


def _annotations(models: list[type[Settings]], key: str) -> list[object]:
    return [model.model_fields[key].annotation for model in models if key in model.model_fields]


def _plain_types(annotation: object) -> Iterator[object]:
    """Yield the members of a union, without their validators."""
    members = get_args(annotation)
    if get_origin(annotation) is Annotated:
        yield from _plain_types(members[0])
    elif type(None) in members:
        for member in members:
            yield from _plain_types(member)
    else:
        yield annotation
