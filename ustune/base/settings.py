"""The base classes and field types of ustune's configuration, built on pydantic.

Hydra composes YAML files and `key=value` overrides into plain dicts, and these classes validate
them. A group is a section of the config with interchangeable options: in `tuner=cma`, `tuner` is
the group and `cma` the option. `Settings` is any section, and `Component` is an option of a group.
"""

import inspect
import pkgutil
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal, Self, get_args, get_origin

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    ValidationError,
    model_validator,
)
from pydantic.alias_generators import to_snake

from ustune.base.errors import suggest

_NEST = "In a YAML file, put each part of a dotted key on a line of its own, indented further."
_SWEEP = (
    "To try several values, add -m and list them, as in seed=1,2. In a YAML file, write `key: 1,2` "
    "under hydra.sweeper.params."
)
_SEVERAL_NUMBERS = re.compile(r"\[[^,]+(,[^,]+)+\]|[-\d.]+(, ?[-\d.]+)+|range\(.*\)")


def _number_as_text(value: object) -> object:
    """Undo YAML's reading of a name such as `2024` or `true` as a number or a boolean."""
    return str(value).lower() if isinstance(value, int | float) else value


def _as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


def absolute(path: Path) -> Path:
    """Return the path made absolute, with a leading `~` expanded."""
    try:
        return path.expanduser().absolute()
    except RuntimeError:  # "~draft" with no such user is an ordinary name
        return path.absolute()


Text = Annotated[str, BeforeValidator(_number_as_text)]
UserPath = Annotated[Path, BeforeValidator(_number_as_text), AfterValidator(absolute)]
LIMIT = 1_000_000
"""The most that a count or an amount may be, unless its key says otherwise."""
Count = Annotated[int, Field(ge=1, le=LIMIT)]
Amount = Annotated[float, Field(ge=0, le=LIMIT)]
PositiveAmount = Annotated[float, Field(ge=1e-9, le=LIMIT)]
Real = Annotated[float, Field(ge=-1e15, le=1e15)]
Probability = Annotated[float, Field(ge=0, le=1)]
Seed = Annotated[int, Field(ge=0, lt=2**32)]
OneOrMore = BeforeValidator(_as_list)
"""An annotation for a tuple field, which lets a single value stand for a list of one."""


@dataclass(frozen=True)
class Need:
    """A capability that a component requires and the engine must offer, such as access to units."""

    description: str


class Settings(BaseModel):
    """A section of the config: immutable, hashable, and strict about unknown keys.

    The first paragraphs of a subclass's docstring and of its fields' go into docs/config.md.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _reject_unknown_keys(cls, values: Any) -> Any:
        for key in values if isinstance(values, dict) else ():
            if key not in cls.model_fields:
                hint = _NEST if "." in str(key) else cls._hint(str(key))
                raise UnknownKeyError(str(key), f"unknown key. {hint}")
        return values

    @model_validator(mode="before")
    @classmethod
    def _choices_however_typed(cls, values: Any) -> Any:
        """Take `Plain`, `plain.` or a full-width `ｐｌａｉｎ` for the choice `plain`."""
        for key, value in values.items() if isinstance(values, dict) else ():
            kind = cls.model_fields[key].annotation if key in cls.model_fields else None
            if isinstance(value, str) and get_origin(kind) is Literal:
                typed = unicodedata.normalize("NFKC", value).lower().removesuffix(".")
                values = {**values, key: typed} if typed in get_args(kind) else values
        return values

    @classmethod
    def _hint(cls, key: str) -> str:
        """Return advice for a key that this class does not have."""
        return suggest(key, set(cls.model_fields) - {"name"})

    def as_dict(self) -> dict[str, Any]:
        """Return all fields as plain values, fit for YAML, that validate back to equal settings."""
        fields = type(self).model_fields.items()
        return {key: plain(getattr(self, key)) for key, field in fields if not field.exclude}

    def typed(self) -> dict[str, Any]:
        """Return only the fields that were set explicitly, leaving out defaults at every depth."""
        given = {key: getattr(self, key) for key in self.model_fields_set}
        return {k: x.typed() if isinstance(x, Settings) else x for k, x in given.items()}

    def changed(self, **values: object) -> Self:
        """Return a copy with these fields replaced, validated again."""
        return self.model_validate({**dict(self), **values})


class UnknownKeyError(ValueError):
    """A validation error that carries the key at fault, so that `explain` can name it."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message.strip())
        self.key = key


class Component(Settings):
    """One option of a config group: its settings, as fields, together with its behaviour.

    A group has an abstract base class, such as `Tuner`, which declares the methods that the rest of
    ustune calls and lists the built-in options in `options`. An option subclasses that base, adds
    its settings as fields, and implements every abstract method.

    What happens to an option, in order:

    1. Choice. The group's section is validated against the base class, which returns an instance
       of the class chosen: `{"name": "cma", ...}` looks it up in `options`, and
       `{"_target_": "module.Class", ...}` imports a user's own subclass. A bare string is short for
       either. The class is imported only then, so its module should import heavy libraries lazily.
    2. Validation. The other keys fill the fields, and an unknown key is refused. A validator
       reports bad input by raising `ValueError`. `name` defaults to the option's key in `options`,
       else to the field's default, else to the class's name in snake case.
    3. Checking. Before any work starts, the config refuses an option whose `needs` the engine does
       not offer.
    4. Use. The instance is frozen and is shared between threads, so the state of a run belongs in
       the objects that its methods return. It is compared and hashed by its fields, as a key of
       caches: use tuples, not lists.
    5. Storage. `as_dict` goes into the run's config.yaml, from which the run is resumed or reused.
       So a user's class must stay importable under the same path, and a new field needs a default.
    """

    options: ClassVar[Mapping[str, str]] = {}
    """The import path of each built-in option's class, by name. Only a group's base sets it."""
    needs: ClassVar[tuple[Need, ...]] = ()
    """What it requires of the engine."""

    name: Text = ""
    """What runs and reports call it."""

    @model_validator(mode="wrap")
    @classmethod
    def _as_chosen_option(cls, values: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        """Hand the values to the class that they choose, or, in that class, fill in `name`."""
        if isinstance(values, str):
            is_own_class = values not in cls.options and _is_path(values)
            values = {"_target_" if is_own_class else "name": values}
        if not isinstance(values, dict):
            return validate(values)
        if "_target_" in values or "options" in vars(cls):
            settings = {key: value for key, value in values.items() if key != "_target_"}
            return cls._option(values).model_validate(settings)
        listed = {path: name for name, path in cls.options.items()}.get(_path_of(cls))
        name = listed or cls.model_fields["name"].default or to_snake(cls.__name__)
        return validate({"name": name} | values)

    @classmethod
    def _option(cls, values: dict[str, Any]) -> type[Self]:
        """Import and return the class that `_target_`, or else `name`, stands for."""
        name = str(values.get("name", ""))
        if not (target := values.get("_target_") or cls.options.get(name)):
            hint = "Put a space after the colon." if ":" in name else suggest(name, cls.options)
            raise ValueError(f"no option '{name}'. {hint}")
        try:
            option = pkgutil.resolve_name(str(target))
        except (ImportError, AttributeError, ValueError) as error:
            raise UnknownKeyError("_target_", f"cannot import '{target}': {error}") from error
        if not (isinstance(option, type) and issubclass(option, cls)) or inspect.isabstract(option):
            raise UnknownKeyError("_target_", f"'{target}' is not a complete {cls.__name__}")
        return option

    @classmethod
    def options_with(cls, key: str) -> list[str]:
        """Return the names of the built-in options that have this key."""
        return [n for n, p in cls.options.items() if key in pkgutil.resolve_name(p).model_fields]

    @classmethod
    def _hint(cls, key: str) -> str:
        """Return advice for an unknown key, which may belong to an option that was not chosen."""
        if not (owners := cls.options_with(key)):
            return super()._hint(key)
        group = to_snake(next(each for each in cls.__mro__ if "options" in vars(each)).__name__)
        return f"It goes with {' or '.join(f'{group}={name}' for name in sorted(owners))}."

    def as_dict(self) -> dict[str, Any]:
        """Return all fields as plain values, with `_target_` if the name cannot find the class."""
        target = _path_of(type(self))
        is_built_in = self.options.get(self.name) == target or not self.options
        return ({} if is_built_in else {"_target_": target}) | super().as_dict()


def _path_of(option: type) -> str:
    return f"{option.__module__}.{option.__qualname__}"


def _is_path(name: str) -> bool:
    """Return whether a name reads like `module.Class`, and not like the sub-cost `Pit.T`."""
    return len(name.rpartition(".")[2]) > 1 and "." in name


def plain(value: object) -> object:
    """Return a field's value with settings as dicts, tuples as lists and paths as strings."""
    if isinstance(value, Settings):
        return value.as_dict()
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def merged(under: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    """Return two nested dicts merged at every depth. Where both have a value, `over` wins."""
    values = dict(over)
    for key, value in under.items():
        if isinstance(value, dict) and isinstance(values.get(key), dict):
            values[key] = merged(value, values[key])
        values.setdefault(key, value)
    return values


def explain(error: ValidationError) -> str:
    """Return pydantic's error for users: a line per problem, with the key, cause and any hint."""
    lines = []
    for problem in error.errors():
        path = [str(part) for part in problem["loc"]]
        context = problem.get("ctx", {})
        cause, typed = context.get("error"), problem["input"]
        if isinstance(cause, UnknownKeyError):
            path.append(cause.key)
        if cause is not None:
            message = str(cause)
        elif problem["type"] == "missing":
            message = f"is needed. Add {'.'.join(path)}=..."
        elif problem["type"] == "literal_error":
            choices = re.findall("'([^']*)'", context["expected"])
            message = f"no choice '{typed}'. {suggest(str(typed), choices)}"
        elif problem["type"] in ("model_type", "dict_type"):
            found = "is empty" if typed is None else f"is set to {typed}"
            message = f"{found}, but should have keys under it."
        else:
            rule = problem["msg"].removeprefix("Input ").replace("Tuple", "The list")
            message = f"{rule}; got {typed}"
            is_number = problem["type"].startswith(("int_", "float_"))
            if is_number and _SEVERAL_NUMBERS.fullmatch(str(typed)):
                message = f"takes one number; got {typed}. {_SWEEP}"
        lines.append(f"{'.'.join(path) or 'config'}: {message}")
    return "\n".join(lines)
