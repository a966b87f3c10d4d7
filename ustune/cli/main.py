"""The command line: its flags, and how errors reach the user."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from ustune import __version__
from ustune.base.errors import UstuneError
from ustune.base.terminal import collecting_warnings, print_error, say
from ustune.cli.help import help_text
from ustune.cli.overrides import find_groups, for_hydra

_BAD_INPUT, _INTERRUPTED = 1, 130
_HYDRA_FLAGS = ("--hydra-help", "--info", "-i", "--shell-completion", "-sc")


def main(arguments: Sequence[str]) -> int:
    """Act on the command line's arguments, and return the exit status."""
    try:
        with collecting_warnings():
            _dispatch(list(arguments))
    except UstuneError as error:
        print_error(str(error))
        return _BAD_INPUT
    except KeyboardInterrupt:
        print_error("Interrupted.")
        return _INTERRUPTED
    return 0


def _dispatch(arguments: list[str]) -> None:
    """Do what the flags ask. Imports come late, so that help and typos are answered at once."""
    if any(flag in arguments for flag in _HYDRA_FLAGS):
        from ustune.cli import composition, jobs

        jobs.launch(composition.Composer(), arguments, lambda composed: None)
        return
    flags = _parser().parse_intermixed_args(arguments)
    groups = find_groups(flags.config_dir and flags.config_dir.expanduser())
    if flags.help:
        say(help_text(groups))
        return
    if (flags.resume or flags.upload) and flags.overrides:
        flag = "--resume" if flags.resume else "--upload"
        raise UstuneError(f"{flag} takes no overrides: the run keeps its own config.")
    if flags.port is not None and not flags.ui:
        raise UstuneError("--port goes with --ui. The listening room's is user.port.")
    overrides = [for_hydra(typed, groups, flags.multirun) for typed in flags.overrides]
    from ustune.cli import commands

    commands.dispatch(flags, overrides)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("ustune", "ustune [key=value ...]; see --help", add_help=False)
    parser.add_argument("overrides", nargs="*")
    parser.add_argument("-h", "--help", action="store_true")
    parser.add_argument("--version", action="version", version=__version__)
    parser.add_argument("-m", "--multirun", action="store_true")
    parser.add_argument("-cd", "--config-dir", type=Path)
    parser.add_argument("-c", "--cfg", choices=["job"])
    parser.add_argument("--resume", type=Path)
    parser.add_argument("--upload", type=Path)
    parser.add_argument("--ui", action="store_true")
    parser.add_argument("--port", type=int)
    parser.add_argument("--resolve", action="store_true")  # Hydra's flag; we always resolve
    return parser
