"""The command line."""

import argparse
from collections.abc import Sequence
from pathlib import Path

import yaml

from ustune import __version__
from ustune.errors import UstuneError
from ustune.launch.composition import CONF, Composer
from ustune.launch.help import help_text
from ustune.launch.jobs import launch, run_single, terminating_like_an_interrupt
from ustune.launch.overrides import for_hydra
from ustune.launch.sweep import run_sweep
from ustune.settings import absolute
from ustune.tasks.job import resume
from ustune.terminal import complain, say

_BAD_INPUT, _INTERRUPTED = 1, 130
_HYDRA_FLAGS = ("--hydra-help", "--info", "-i", "--shell-completion", "-sc")


def main(arguments: Sequence[str]) -> int:
    try:
        _dispatch(list(arguments))
    except UstuneError as error:
        complain(str(error))
        return _BAD_INPUT
    except KeyboardInterrupt:
        complain("Interrupted.")
        return _INTERRUPTED
    return 0


def _dispatch(arguments: list[str]) -> None:
    if any(flag in arguments for flag in _HYDRA_FLAGS):
        launch(Composer(), arguments, lambda composed: None)
        return
    flags = _parser().parse_intermixed_args(arguments)
    composer = Composer(flags.config_dir and absolute(flags.config_dir))
    if flags.help:
        listed = yaml.safe_load((CONF / "config.yaml").read_text())["defaults"]
        defaults = {k: v for entry in listed if isinstance(entry, dict) for k, v in entry.items()}
        say(help_text(composer.groups, defaults))
        return
    if flags.resume:
        if flags.overrides:
            raise UstuneError("--resume takes no overrides: the run keeps its own config.")
        composer.make_modules_importable()
        with terminating_like_an_interrupt():
            resume(absolute(flags.resume))
        return
    overrides = [for_hydra(typed, composer.groups, flags.multirun) for typed in flags.overrides]
    if flags.multirun and not flags.cfg:
        run_sweep(composer, overrides)
        return
    composed = composer.compose(overrides)
    if flags.cfg:
        values = composer.validated(composed).as_dict()
        say(yaml.safe_dump(values, sort_keys=False, allow_unicode=True))
    elif composed.hydra.mode and composed.hydra.mode.name == "MULTIRUN":
        listed = [f"{key}={value}" for key, value in (composed.hydra.sweeper.params or {}).items()]
        swept = [for_hydra(each, composer.groups, sweeping=True) for each in listed]
        given = {override.partition("=")[0] for override in overrides}
        swept = [each for each in swept if each.partition("=")[0] not in given]
        run_sweep(composer, [*swept, *overrides, "hydra.sweeper.params=null"])
    else:
        run_single(composer, overrides, composer.checked(composed))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("ustune", "ustune [key=value ...]; see --help", add_help=False)
    parser.add_argument("overrides", nargs="*")
    parser.add_argument("-h", "--help", action="store_true")
    parser.add_argument("--version", action="version", version=__version__)
    parser.add_argument("-m", "--multirun", action="store_true")
    parser.add_argument("-cd", "--config-dir", type=Path)
    parser.add_argument("-c", "--cfg", choices=["job"])
    parser.add_argument("--resume", type=Path)
    parser.add_argument("--resolve", action="store_true")  # Hydra's flag; we always resolve
    return parser
