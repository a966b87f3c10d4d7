"""Shell completion of groups, options and keys, for bash and zsh.

Hydra's own knows neither `python -m` nor the keys that only the schemas hold. This keeps its flags:
`-sc install=bash` prints a script, which calls `-sc query=bash` at each press of the tab key.
"""

import os
import shlex
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

import hydra

from ustune.base.errors import UstuneError
from ustune.base.settings import absolute
from ustune.cli.composition import Composer
from ustune.cli.overrides import CONF
from ustune.cli.schema import with_defaults

_HYDRAS_GROUPS = ("hydra/launcher", "hydra/sweeper")
_BASH = """\
_ustune() {
    local IFS=$'\\n' line=${COMP_LINE:0:COMP_POINT}
    COMPREPLY=($(COMP_LINE=$line "$1" -sc query=bash 2>/dev/null))
    if [[ ${line##* } == *=* && $COMP_WORDBREAKS == *=* ]]; then
        COMPREPLY=("${COMPREPLY[@]#*=}")
    fi
}
complete -o nospace -o default -F _ustune ustune"""
_ANSWERS = {
    "install=bash": _BASH,
    "install=zsh": f"autoload -Uz bashcompinit && bashcompinit\n{_BASH}",
    "uninstall=bash": "complete -r ustune",
    "uninstall=zsh": "compdef -d ustune",
}


def leave_to_hydra(arguments: list[str]) -> None:
    """Complete a command line, or let Hydra's entry point, which reads `sys.argv`, answer."""
    if len(arguments) == 2 and (text := answer(arguments[1])) is not None:
        print(text)
    else:
        hydra.main(str(CONF), "config", version_base="1.3")(lambda composed: None)()


def answer(request: str) -> str | None:
    """Return what `-sc REQUEST` prints, or None for a shell that is left to Hydra."""
    if request != "query=bash":
        return _ANSWERS.get(request)
    *earlier, word = os.environ.get("COMP_LINE", "").split(" ")
    with suppress(UstuneError, ValueError):  # a line that is still wrong gets no suggestions
        return "\n".join(completions(shlex.split(" ".join(earlier)), word))
    return ""


def completions(earlier: Sequence[str], word: str) -> list[str]:
    """Return the ways to finish a word, given the words before it."""
    after = dict(pairwise(earlier))
    folder = after.get("--config-dir") or after.get("-cd")
    composer = Composer(absolute(Path(folder)) if folder else None)
    key, has_value, value = word.partition("=")
    if key.startswith("hydra/") and has_value:
        options = composer.app().config_loader.get_group_options(key)
        found = [f"{key}={option}" for option in options]
    elif has_value:
        listed = word.removesuffix(value.rpartition(",")[2])
        found = [listed + option for option in composer.groups.get(key, ())]
    else:
        pairs = (each.partition("=") for each in earlier)
        chosen = [f"{k}={x.partition(',')[0]}" for k, _, x in pairs if k in composer.groups]
        values = with_defaults(composer.compose(chosen).written)
        section, dot, _ = word.rpartition(".")
        for name in section.split(".") if dot else ():
            values = inner if isinstance(inner := values.get(name), dict) else {}
        found = [
            f"{section}{dot}{k}{'.' if isinstance(x, dict) else '='}" for k, x in values.items()
        ]
        found += [f"{group}=" for group in (*composer.groups, *_HYDRAS_GROUPS)]
    return sorted({each for each in found if each.startswith(word)})
