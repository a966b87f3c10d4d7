"""The command line: its flags, its help, and how errors reach the user."""

import argparse
import textwrap
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path

import yaml

from ustune import __version__
from ustune.base.errors import UstuneError
from ustune.base.terminal import collecting_warnings, print_error, say
from ustune.cli.overrides import CONF, Groups, find_groups, for_hydra
from ustune.listening.web.lingering import wait_for_rooms

_TEMPLATE = """\
ustune tunes the cost-function weights of unit-selection speech synthesis.

usage: python -m ustune [-m] [--config-dir DIR] [--cfg job] [group=option ...] [key=value ...]

Groups (* is the default):
{groups}

Examples:
  python -m ustune tuner=ga corpus=catalan
  python -m ustune corpus=folder corpus.path=my_voice task=inspect
  python -m ustune tuner.population=100 seed=1 runs_dir=~/ustune-runs
  python -m ustune -m tuner=ga,mlr,wss normalization=sigmoid,minmax hydra/launcher=joblib
  python -m ustune task=list task.where=[tuner=ga]
  python -m ustune task=compare
  python -m ustune tuner=aiga user=simulated user.noise=0.5
  python -m ustune tuner=bayes user=live
  python -m ustune experiment=alias2003 corpus=russian
  python -m ustune experiment=natural targets=predicted run_name=mine
  python -m ustune task=synthesize task.run=mine task.text="Bon dia."
  python -m ustune experiment=festival judge=nisqa judge.weights=nisqa_tts.tar

Flags:
  -m, --multirun         sweep over comma-separated values
  -cd, --config-dir DIR  also take options, experiments and their modules from DIR
  -c, --cfg job          print every key with its value, and run nothing
  --resume FOLDER        take up an interrupted run or sweep, with its answers and links
  --ui [--port N]        show the runs in MLflow
  --upload FOLDER        send a finished run to MLflow, if that failed at the time
  group=option --help    describe an option, and list its keys
  -sc install=bash       print the script for shell completion
  --version              print the version
  --hydra-help           Hydra's own flags
"""
_BAD_INPUT, _INTERRUPTED = 1, 130
_HYDRA_FLAGS = ("--hydra-help", "--info", "-i", "--shell-completion", "-sc")


def help_text(groups: Groups) -> str:
    """Return the help, which lists each group's options with the default first."""
    listed = yaml.safe_load((CONF / "config.yaml").read_text(encoding="utf-8"))["defaults"]
    defaults = {k: v for entry in listed if isinstance(entry, dict) for k, v in entry.items()}
    lines = []
    for group in [group for group in defaults if group in groups]:
        options = [f"{name}*" if name == defaults[group] else name for name in groups[group]]
        options.sort(key=lambda name: not name.endswith("*"))
        indents = f"  {group:15}", " " * 17
        lines.append(textwrap.TextWrapper(96, *indents).fill(", ".join(options)))
    return _TEMPLATE.format(groups="\n".join(lines))


def main(arguments: Sequence[str]) -> int:
    """Act on the command line's arguments, and return the exit status."""
    try:
        with collecting_warnings():
            _dispatch(list(arguments))
    except UstuneError as error:
        print_error(str(error))
        wait_for_rooms()
        return _BAD_INPUT
    except KeyboardInterrupt:
        print_error("Interrupted.")
        return _INTERRUPTED
    wait_for_rooms()
    return 0


def _dispatch(arguments: list[str]) -> None:
    """Do what the flags ask. Imports come late, so that help and typos are answered at once."""
    if any(flag in arguments for flag in _HYDRA_FLAGS):
        _answer_hydra_flag(arguments)
        return
    flags = _parser().parse_intermixed_args(arguments)
    groups = find_groups(flags.config_dir and flags.config_dir.expanduser())
    if flags.help:
        named = [each for each in flags.overrides if each.partition("=")[0] in groups]
        if named:
            from ustune.cli import commands

            commands.describe(
                flags, [for_hydra(each.split(",")[0], groups, False) for each in named]
            )
        else:
            say(help_text(groups))
        return
    if (flags.resume or flags.upload) and flags.overrides:
        flag = "--resume" if flags.resume else "--upload"
        raise UstuneError(f"{flag} takes no overrides: the run keeps its own config.")
    if flags.port is not None and not flags.ui:
        raise UstuneError("--port goes with --ui. The listening room's is user.port.")
    overrides = [for_hydra(typed, groups, flags.multirun) for typed in flags.overrides]
    from ustune.runs.tracking.store import in_background

    with nullcontext() if flags.cfg or flags.ui else in_background():
        from ustune.cli import commands

        commands.dispatch(flags, overrides)


def _answer_hydra_flag(arguments: list[str]) -> None:
    """Complete a command line, or let Hydra's entry point, which reads `sys.argv`, show itself."""
    import hydra

    from ustune.cli.completion import answer

    is_completion = arguments[0] in ("-sc", "--shell-completion") and len(arguments) == 2
    if is_completion and (text := answer(arguments[1])) is not None:
        print(text)
    else:
        hydra.main(str(CONF), "config", version_base="1.3")(lambda composed: None)()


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
