"""Telling one version of a user's own component from another, by a hash of its source."""

import inspect
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from ustune.base.caching import key_of
from ustune.base.programs import command_identity
from ustune.base.settings import Settings


def code_hash(settings: object) -> str:
    """Return a hash of the code of users' classes among some settings, or "" if there is none."""
    sources = sorted({_source(each) for each in _users_classes(settings)})
    return key_of(sources)[:8] if sources else ""


def version_of(section: object) -> str:
    """Return a hash of all that a section runs which is not ustune's: classes, or a program."""
    if not (command := getattr(section, "command", ())):
        return code_hash(section)
    identity = code_hash(section), command_identity(command)
    return key_of(identity)[:8]


def _users_classes(value: object) -> Iterator[type]:
    if isinstance(value, Settings):
        bases = (each for each in type(value).__mro__ if issubclass(each, Settings))
        yield from (each for each in bases if not each.__module__.startswith("ustune."))
        value = tuple(vars(value).values())
    for item in value if isinstance(value, tuple) else ():
        yield from _users_classes(item)


@cache  # the class stays as it was imported, whatever then happens to its file
def _source(option: type) -> str:
    """Return the source of a class's module, and of the modules beside it that it uses."""
    modules = [sys.modules.get(option.__module__)]
    if not (file := getattr(modules[0], "__file__", None)):  # a notebook has only the methods'
        methods = filter(inspect.isfunction, vars(option).values())
        with suppress(OSError):
            return "".join(map(inspect.getsource, methods))
        return ""
    for module in modules:
        for used in map(inspect.getmodule, list(vars(module).values())):
            is_beside = Path(getattr(used, "__file__", "") or "").parent == Path(file).parent
            if is_beside and used not in modules:
                modules.append(used)
    return repr(sorted(Path(str(each.__file__)).read_bytes() for each in modules if each))
