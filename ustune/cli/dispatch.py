"""What a command line comes to: one run, a sweep, a resumption, or a look at the config."""

from collections.abc import Sequence
from pathlib import Path

import yaml

from ustune.base.errors import UstuneError
from ustune.base.interrupts import terminating_like_an_interrupt
from ustune.base.settings import absolute
from ustune.base.terminal import say
from ustune.cli.composition import Composer
from ustune.cli.jobs import launch, run_single
from ustune.cli.overrides import for_hydra
from ustune.tasks.invocation import Invocation


def composer_for(config_dir: Path | None) -> Composer:
    return Composer(config_dir and absolute(config_dir))


def start(composer: Composer, overrides: Sequence[str], sweeping: bool) -> None:
    if not sweeping:
        composed = composer.compose(overrides)
        if not composed.hydra.mode or composed.hydra.mode.name != "MULTIRUN":
            run_single(composer, overrides, composer.checked(composed))
            return
        # An experiment that is itself a sweep. What was typed wins over what it lists.
        listed = [f"{key}={value}" for key, value in (composed.hydra.sweeper.params or {}).items()]
        swept = [for_hydra(each, composer.groups, sweeping=True) for each in listed]
        typed = {override.partition("=")[0] for override in overrides}
        swept = [each for each in swept if each.partition("=")[0] not in typed]
        overrides = [*swept, *overrides, "hydra.sweeper.params=null"]
    from ustune.cli.sweep import run_sweep

    run_sweep(composer, overrides)


def take_up(composer: Composer, folder: Path) -> None:
    from ustune.tasks.execution import resume

    composer.make_modules_importable()
    with terminating_like_an_interrupt():
        resume(absolute(folder))


def send(folder: Path) -> None:
    from ustune.tasks.execution import upload_folder

    upload_folder(absolute(folder))


def show_runs(composer: Composer, overrides: Sequence[str], port: int) -> None:
    from ustune.reporting.tracking import ui
    from ustune.tasks.execution import open_store

    if others := Invocation(overrides).typed.keys() - {"runs_dir", "mlflow_experiment"}:
        raise UstuneError(f"--ui takes runs_dir and mlflow_experiment, but not {min(others)}.")
    with terminating_like_an_interrupt():
        ui.show_runs(open_store(composer.validated(composer.compose(overrides))), port)


def show_config(composer: Composer, overrides: Sequence[str]) -> None:
    values = composer.validated(composer.compose(overrides)).as_dict()
    say(yaml.safe_dump(values, sort_keys=False, allow_unicode=True))


def ask_hydra(arguments: Sequence[str]) -> None:
    launch(Composer(), arguments, lambda composed: None)
