"""The command line."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from ustune import __version__
from ustune.base.errors import UstuneError
from ustune.base.terminal import complain, remembering, say
from ustune.cli.help import help_text
from ustune.cli.overrides import find_groups, for_hydra

_BAD_INPUT, _INTERRUPTED = 1, 130
_UI_PORT = 5000
_HYDRA_FLAGS = ("--hydra-help", "--info", "-i", "--shell-completion", "-sc")


def main(arguments: Sequence[str]) -> int:
    try:
        with remembering():
            _dispatch(list(arguments))
    except UstuneError as error:
        complain(str(error))
        return _BAD_INPUT
    except KeyboardInterrupt:
        complain("Interrupted.")
        return _INTERRUPTED
    return 0


def _dispatch(arguments: list[str]) -> None:
    """Each answer imports only what it needs, so that help and typos come back at once."""
    if any(flag in arguments for flag in _HYDRA_FLAGS):
        from ustune.cli.dispatch import ask_hydra

        ask_hydra(arguments)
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
    from ustune.cli import dispatch

    composer = dispatch.composer_for(flags.config_dir)
    if flags.resume:
        dispatch.take_up(composer, flags.resume)
    elif flags.upload:
        dispatch.send(flags.upload)
    elif flags.ui:
        dispatch.show_runs(composer, overrides, _UI_PORT if flags.port is None else flags.port)
    elif flags.cfg:
        dispatch.show_config(composer, overrides)
    else:
        dispatch.start(composer, overrides, flags.multirun)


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
