"""Write config.md, config.schema.json and api.md into docs/. `make reference` runs this."""

import ast
import inspect
import json
import pkgutil
import sys
from collections.abc import Iterator
from itertools import pairwise, takewhile
from pathlib import Path
from typing import Any

from pydantic.json_schema import models_json_schema

from scripts.manual.api_reference import api_reference
from ustune.base.settings import Component, Settings, plain
from ustune.cli.overrides import find_groups
from ustune.synthesis.selection.preselection import Preselection
from ustune.synthesis.selection.subcosts import SubCost
from ustune.tasks.config import Config

DOCS = Path(__file__).parents[1] / "docs"

INTRODUCTION = """\
# Config reference

`make reference` writes this page from the code. Choose an option with `group=option`, and set a key
with `group.key=value`. `--cfg job` prints a whole config and runs nothing. For completion in an
editor, begin a YAML file with `# yaml-language-server: $schema=PATH/config.schema.json`.
"""

BASES: dict[str, type[Component]] = {
    name: field.annotation
    for name, field in Config.model_fields.items()
    if inspect.isclass(field.annotation) and issubclass(field.annotation, Component)
}
ALL_BASES: list[type[Component]] = [*BASES.values(), SubCost, Preselection]


def options_of(base: type[Component]) -> dict[str, type[Settings]]:
    return {name: pkgutil.resolve_name(target) for name, target in base.options.items()}


def one_line(text: str | None) -> str:
    return " ".join((text or "").split("\n\n")[0].split()).replace("|", r"\|")


def describe_fields(model: type[Settings]) -> None:
    """Copy the fields' docstrings into the schemas. pydantic can, but would at every start-up."""
    for owner in reversed([each for each in model.__mro__ if issubclass(each, Settings)]):
        (definition,) = ast.parse(inspect.getsource(owner)).body
        for statement, following in pairwise(getattr(definition, "body", [])):
            match statement, following:
                case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    if name in model.model_fields:
                        model.model_fields[name].description = inspect.cleandoc(text)
    for subclass in model.__subclasses__():
        if subclass.__module__.startswith("ustune."):
            describe_fields(subclass)


def key_rows(model: type[Settings], prefix: str, skipped: set[str]) -> Iterator[str]:
    for name, field in model.model_fields.items():
        default = field.get_default(call_default_factory=True)
        if name in skipped | {"name"}:
            continue
        if isinstance(default, Preselection):
            default = default.name
        elif isinstance(default, Settings):
            yield from key_rows(type(default), f"{prefix}{name}.", set())
            continue
        shown = "needed" if field.is_required() else f"`{json.dumps(plain(default))}`"
        meaning = one_line(field.description)
        yield f"| `{prefix}{name}` | {shown} | {meaning} |"


def key_table(model: type[Settings], prefix: str, skipped: set[str]) -> list[str]:
    rows = list(key_rows(model, prefix, skipped))
    return ["| Key | Default | Meaning |", "|---|---|---|", *rows, ""] if rows else []


def section(title: str, prefix: str, base: type[Component]) -> Iterator[str]:
    yield from [f"## {title}", "", *key_table(base, prefix, set())]
    options = options_of(base)
    for model in dict.fromkeys(options.values()):  # one class may serve several names
        names = ", ".join(f"**`{name}`**" for name in options if options[name] is model)
        yield from [f"{names}. {one_line(model.__doc__)}".strip(), ""]
        inherited = base.model_fields.items()
        same = {key for key, field in inherited if model.model_fields[key].default == field.default}
        yield from key_table(model, prefix, same)


def presets(group: str, known: set[str]) -> Iterator[str]:
    """The files of a group that are settings of a class, described by their first comment."""
    for name, file in find_groups(None)[group].items():
        if name not in known:
            opening = takewhile(lambda line: line[:1] == "#", file.read_text("utf-8").splitlines())
            comment = " ".join(line[2:] for line in opening if "@package" not in line)
            yield from [f"**`{name}`**. {comment}", ""]


def reference() -> str:
    lines = [INTRODUCTION, "## Top level", "", *key_table(Config, "", set(BASES))]
    for group, base in BASES.items():
        lines += [*section(f"`{group}`", f"{group}.", base), *presets(group, set(base.options))]
    lines += ["## `experiment`", "", *presets("experiment", set())]
    lines += section("Sub-costs, in `cost.subcosts`", "", SubCost)
    lines += section(
        "Preselection, in `cost.preselection.name`", "cost.preselection.", Preselection
    )
    return "\n".join(lines)


def json_schema() -> dict[str, Any]:
    """For files of overrides, so no key is required."""
    models: list[type[Settings]] = [
        Config,
        *(model for base in ALL_BASES for model in options_of(base).values()),
    ]
    references, schema = models_json_schema([(model, "validation") for model in models])
    definitions = schema["$defs"]
    own_class = {"type": "object", "required": ["_target_"]}
    for definition in definitions.values():
        definition.pop("required", None)
    for base in (each for each in ALL_BASES if each.options):
        choices = [
            references[model, "validation"] for model in dict.fromkeys(options_of(base).values())
        ]
        definitions[base.__name__] = {"anyOf": [{"type": "string"}, *choices, own_class]}
    root = definitions.pop("Config")
    root["properties"] |= {"defaults": {"type": "array"}, "hydra": {"type": "object"}}
    root["properties"]["sweep_metric"] = {"type": "string"}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **root, "$defs": definitions}


def files() -> dict[str, str]:
    for base in ALL_BASES:
        options_of(base)  # imports them
    describe_fields(Settings)
    schema = json.dumps(json_schema(), indent=1, ensure_ascii=False)
    return {
        "config.md": reference(),
        "config.schema.json": schema + "\n",
        "api.md": api_reference(),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else DOCS
    for file_name, content in files().items():
        (folder / file_name).write_text(content, encoding="utf-8")
