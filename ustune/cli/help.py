"""What `--help` and `--cfg` print."""

import textwrap
from typing import TYPE_CHECKING, Any

import yaml

from ustune.base.errors import UstuneError
from ustune.base.redaction import redacted
from ustune.base.terminal import say
from ustune.cli.overrides import CONF, Groups, parts

if TYPE_CHECKING:
    from ustune.cli.composition import Composed, Composer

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
  --report FOLDER        draw the plots and the page of a sweep's job that has none
  --repeat FOLDER        run a sweep again, from the copies in its folder
  --upload FOLDER        send a finished run to MLflow, if that failed at the time
  group=option --help    describe an option, and list its keys
  -sc install=bash       print the script for shell completion
  --version              print the version
  --hydra-help           Hydra's own flags
"""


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


def describe(composer: "Composer", options: list[str]) -> None:
    """Print what each `group=option` is, and its keys with their defaults."""
    from ustune.base.files import read_text
    from ustune.cli.schema import NEEDED, description, with_defaults
    from ustune.runs.configs import flatten

    values = with_defaults(composer.compose(options).written)
    for group, name in map(parts, options):
        if isinstance(values.get(group), dict):
            say(f"{group}={name}: {description(group, values[group])}\n")
            keys = flatten({key: x for key, x in values[group].items() if key != "name"})
            for key, value in keys.items():
                say(f"  {group}.{key}={'null' if value is None else value}")
        elif file := composer.groups[group].get(name):
            say(f"{group}={name}:\n\n{read_text(file)}")
    say(f"\nA key with {NEEDED} is needed. docs/config.md says what each key means.")


def show_config(composed: "Composed", kind: str, package: str) -> None:
    """Print the settings of the `job`, of `hydra` or of `all`, or only those below a key."""
    from omegaconf import OmegaConf

    shown: Any = {} if kind == "hydra" else composed.config.as_dict()
    if kind != "job":
        shown["hydra"] = OmegaConf.to_container(composed.whole.hydra, enum_to_str=True)
        folders = {"run": {"dir": None}, "sweep": {"dir": None, "subdir": None}}
        shown["hydra"] |= composed.resolved({"hydra": folders})["hydra"]
    shown = redacted(shown)
    for key in package.split(".") if package != "_global_" else ():
        if not (isinstance(shown, dict) and key in shown):
            raise UstuneError(f"--package: the config has no '{package}'.")
        shown = shown[key]
    say(yaml.safe_dump(shown, sort_keys=False, allow_unicode=True).removesuffix("...\n"))
