"""Base classes of the typed configuration."""

import inspect
import pkgutil
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, ClassVar, Self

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


def _number_as_text(value: object) -> object:
    return str(value).lower() if isinstance(value, int | float) else value


def _as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


def absolute(path: Path) -> Path:
    try:
        return path.expanduser().absolute()
    except RuntimeError:  # "~draft" with no such user is an ordinary name
        return path.absolute()


Text = Annotated[str, BeforeValidator(_number_as_text)]
UserPath = Annotated[Path, BeforeValidator(_number_as_text), AfterValidator(absolute)]
Probability = Annotated[float, Field(ge=0, le=1)]
Seed = Annotated[int, Field(ge=0, lt=2**32)]
OneOrMore = BeforeValidator(_as_list)


@dataclass(frozen=True)
class Need:
    """Something that one component may rely on, and another must then offer."""

    description: str


class Settings(BaseModel):
    """Frozen settings that reject unknown keys. A field's docstring goes into the reference."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _reject_unknown_keys(cls, values: Any) -> Any:
        for key in values if isinstance(values, dict) else ():
            if key not in cls.model_fields:
                raise UnknownKeyError(str(key), f"unknown key. {cls._hint(str(key))}")
        return values

    @classmethod
    def _hint(cls, key: str) -> str:
        return suggest(key, set(cls.model_fields) - {"name"})

    def as_dict(self) -> dict[str, Any]:
        """Plain values that validate back to equal settings."""
        return {key: plain(getattr(self, key)) for key in type(self).model_fields}

    def typed(self) -> dict[str, Any]:
        """The values that were given, as against defaults."""
        given = {key: getattr(self, key) for key in self.model_fields_set}
        return {k: x.typed() if isinstance(x, Settings) else x for k, x in given.items()}

    def changed(self, **values: object) -> Self:
        return self.model_validate({**dict(self), **values})


class UnknownKeyError(ValueError):
    def __init__(self, key: str, message: str) -> None:
        super().__init__(message.strip())
        self.key = key


class Component(Settings):
    """One option of a config group: its settings together with its behaviour.

    A group's base class lists its built-in `options`. Validating against that class gives the
    option called `name`, or the user's own subclass at the import path `_target_`.
    """

    options: ClassVar[Mapping[str, str]] = {}
    needs: ClassVar[tuple[Need, ...]] = ()
    """What it cannot work without."""

    name: Text = ""
    """What runs and reports call it."""

    @model_validator(mode="wrap")
    @classmethod
    def _as_chosen_option(cls, values: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        if isinstance(values, str):
            values = {
                "_target_" if values not in cls.options and _is_path(values) else "name": values
            }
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
        name = str(values.get("name", ""))
        if not (target := values.get("_target_") or cls.options.get(name)):
            raise ValueError(f"no option '{name}'. {suggest(name, cls.options)}")
        try:
            option = pkgutil.resolve_name(str(target))
        except (ImportError, AttributeError, ValueError) as error:
            raise UnknownKeyError("_target_", f"cannot import '{target}': {error}") from error
        if not (isinstance(option, type) and issubclass(option, cls)) or inspect.isabstract(option):
            raise UnknownKeyError("_target_", f"'{target}' is not a complete {cls.__name__}")
        return option

    @classmethod
    def _hint(cls, key: str) -> str:
        """The key may be that of another option, which was never chosen."""
        owners = [n for n, p in cls.options.items() if key in pkgutil.resolve_name(p).model_fields]
        if not owners:
            return super()._hint(key)
        group = to_snake(next(each for each in cls.__mro__ if "options" in vars(each)).__name__)
        return f"It goes with {' or '.join(f'{group}={name}' for name in sorted(owners))}."

    def as_dict(self) -> dict[str, Any]:
        target = _path_of(type(self))
        is_built_in = self.options.get(self.name) == target or not self.options
        return ({} if is_built_in else {"_target_": target}) | super().as_dict()


def _path_of(option: type) -> str:
    return f"{option.__module__}.{option.__qualname__}"


def _is_path(name: str) -> bool:
    """Whether it reads like `module.Class`, and not like the sub-cost `Pit.T`."""
    return len(name.rpartition(".")[2]) > 1 and "." in name


def plain(value: object) -> object:
    if isinstance(value, Settings):
        return value.as_dict()
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def merged(under: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    """Nested settings, in which `over` wins."""
    values = dict(over)
    for key, value in under.items():
        if isinstance(value, dict) and isinstance(values.get(key), dict):
            values[key] = merged(value, values[key])
        values.setdefault(key, value)
    return values


def explain(error: ValidationError) -> str:
    """One line per problem: the key, the cause and, where there is one, the nearest choice."""
    lines = []
    for problem in error.errors():
        path, context = [str(part) for part in problem["loc"]], problem.get("ctx", {})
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
        else:
            message = (
                f"{problem['msg'].removeprefix('Input ').replace('Tuple', 'The list')}; got {typed}"
            )
        lines.append(f"{'.'.join(path) or 'config'}: {message}")
    return "\n".join(lines)
