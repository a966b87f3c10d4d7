"""The command line: what each flag leads to, and how errors reach the user."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from ustune import __version__
from ustune.base.errors import UstuneError
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.base.terminal import collecting_warnings, note, print_error, say
from ustune.cli.help import describe, help_text, show_config
from ustune.cli.overrides import find_groups, parts
from ustune.listening.web.lingering import wait_for_rooms

_BAD_INPUT, _INTERRUPTED = 1, 130
_INFO = ("all", "config", "defaults", "defaults-tree", "plugins", "searchpath")


def main(arguments: Sequence[str]) -> int:
    """Act on the command line's arguments, and return the exit status."""
    try:
        with collecting_warnings(), sigterm_as_interrupt():
            # A script that was saved on Windows ends each line's last word with a carriage return.
            _dispatch([each.rstrip("\r") for each in arguments if each != "\r"])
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
    """Do what the flags ask. Imports come late, so that help is given at once."""
    if {"--hydra-help", "--shell-completion", "-sc"} & {*arguments}:
        from ustune.cli.completion import leave_to_hydra

        leave_to_hydra(arguments)
        return
    flags = _parser().parse_intermixed_args(arguments)
    typed, user_folder = flags.overrides, flags.config_dir
    groups = find_groups(user_folder)
    named = [each.split(",")[0] for each in typed if each.partition("=")[0] in groups]
    if flags.help and not named:
        say(help_text(groups))
        return
    if (flags.resume or flags.upload or flags.report) and typed:
        flag = "--resume" if flags.resume else "--upload" if flags.upload else "--report"
        raise UstuneError(f"{flag} takes no overrides: the run keeps its own config.")
    if flags.config_name:
        raise UstuneError(
            "ustune has one primary config. Put yours in FOLDER/experiment/NAME.yaml, and type "
            "--config-dir FOLDER experiment=NAME."
        )
    if flags.port is not None and not flags.ui:
        raise UstuneError("--port goes with --ui. The listening room's is user.port.")

    from ustune.cli import launching, plan, sweep
    from ustune.cli.composition import Composer
    from ustune.tasks import execution

    composer = Composer(user_folder)
    if flags.help:
        describe(composer, named)
    elif flags.info:
        choices = list(filter(composer.chooses_files, typed))
        composer.compose(choices)  # which explains a bad choice
        composer.app().show_info(flags.info, "config", composer.for_hydra(choices))
    elif flags.cfg:
        if (planned := plan.sweep_of(composer, typed, flags.multirun)) and planned.swept:
            note(f"This is the first job of a sweep over {', '.join(planned.swept)}.")
        first = planned.jobs[0].overrides if planned else typed
        show_config(composer.compose(first), flags.cfg, flags.package)
    elif flags.ui:
        from ustune.runs.tracking.ui import show_runs

        if others := {parts(each)[0] for each in typed} - {"runs_dir", "mlflow_experiment"}:
            raise UstuneError(f"--ui takes runs_dir and mlflow_experiment, but not {min(others)}.")
        show_runs(composer.compose(typed).config.store, 5000 if flags.port is None else flags.port)
    elif flags.report:
        from ustune.tasks.illustrating import add_report

        composer.make_modules_importable()
        add_report(flags.report)
    elif flags.repeat:
        sweep.repeat_sweep(flags.repeat, typed)
    elif flags.upload:
        execution.upload(flags.upload)
    elif flags.resume and (begun := plan.read_plan(flags.resume)):
        sweep.resume_sweep(begun, flags.resume)
    elif flags.resume:
        composer.make_modules_importable()
        execution.resume_alone(flags.resume)
    elif planned := plan.sweep_of(composer, typed, flags.multirun):
        sweep.run_sweep(composer, planned)
    else:
        launching.run_single(composer, composer.compose(typed))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("ustune", "ustune [key=value ...]; see --help", add_help=False)
    parser.add_argument("overrides", nargs="*")
    parser.add_argument("--version", action="version", version=__version__)
    for switch in ("-h --help", "-m --multirun", "--ui", "-r --run", "--resolve"):
        parser.add_argument(*switch.split(), action="store_true")  # the last two always hold
    for folder in ("-cd --config-dir", "--resume", "--upload", "--report", "--repeat"):
        parser.add_argument(*folder.split(), type=lambda text: Path(text).expanduser().absolute())
    parser.add_argument("-c", "--cfg", choices=["job", "hydra", "all"])
    parser.add_argument("-p", "--package", default="_global_")
    parser.add_argument("-i", "--info", nargs="?", const="all", choices=_INFO)
    parser.add_argument("--config-name", "-cn", "--config-path", "-cp")
    parser.add_argument("--port", type=int)
    return parser
