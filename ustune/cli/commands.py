"""What a command line comes to: one run, a sweep, a resumption, an upload, the UI or the config."""

import argparse
from collections.abc import Sequence
from pathlib import Path

import yaml

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.settings import absolute
from ustune.base.terminal import say
from ustune.cli.composition import Composer
from ustune.cli.jobs import run_single
from ustune.cli.schema import NEEDED, description
from ustune.cli.sweep import resume_sweep, run_sweep
from ustune.cli.sweep_plan import listed_in_file, read_plan
from ustune.runs.configs import flatten
from ustune.tasks.config import Config
from ustune.tasks.execution import Invocation, open_store, resume, upload_folder

_UI_PORT = 5000


def dispatch(flags: argparse.Namespace, overrides: Sequence[str]) -> None:
    """Carry out the parsed flags, with overrides that are in Hydra's grammar."""
    composer = Composer(flags.config_dir and absolute(flags.config_dir))
    with sigterm_as_interrupt():
        if flags.resume:
            _resume(composer, absolute(flags.resume))
        elif flags.upload:
            upload_folder(absolute(flags.upload))
        elif flags.ui:
            _show_runs(composer, overrides, _UI_PORT if flags.port is None else flags.port)
        elif flags.cfg:
            values = composer.validated(composer.compose(overrides)).as_dict()
            say(yaml.safe_dump(values, sort_keys=False, allow_unicode=True))
        elif flags.multirun:
            run_sweep(composer, overrides)
        else:
            _run(composer, overrides)


def describe(flags: argparse.Namespace, options: Sequence[str]) -> None:
    """Print what each `group=option` is, and its keys with their defaults."""
    composer = Composer(flags.config_dir and absolute(flags.config_dir))
    values = composer.with_defaults(composer.compose(options))
    for option in options:
        group, _, name = option.partition("=")
        if group in Config.model_fields and isinstance(values[group], dict):
            say(f"{option}: {description(group, values[group])}\n")
            keys = flatten({key: x for key, x in values[group].items() if key != "name"})
            for key, value in keys.items():
                say(f"  {group}.{key}={'null' if value is None else value}")
        elif file := composer.groups[group].get(name):
            say(f"{option}:\n\n{read_text(file)}")
    say(f"\nA key with {NEEDED} is needed. docs/config.md says what each key means.")


def _run(composer: Composer, overrides: Sequence[str]) -> None:
    """Start one run, unless its experiment file makes it a sweep."""
    composed = composer.compose(overrides)
    mode = composed.hydra.mode and composed.hydra.mode.name
    if mode == "MULTIRUN" or (not mode and listed_in_file(composer, composed.hydra, overrides)):
        run_sweep(composer, overrides)
    else:
        run_single(composer, overrides, composed)


def _resume(composer: Composer, folder: Path) -> None:
    composer.make_modules_importable()
    if plan := read_plan(folder):
        resume_sweep(plan, folder)
    else:
        resume(folder)


def _show_runs(composer: Composer, overrides: Sequence[str], port: int) -> None:
    from ustune.runs.tracking import ui

    if others := Invocation(overrides).typed.keys() - {"runs_dir", "mlflow_experiment"}:
        raise UstuneError(f"--ui takes runs_dir and mlflow_experiment, but not {min(others)}.")
    ui.show_runs(open_store(composer.validated(composer.compose(overrides))), port)
