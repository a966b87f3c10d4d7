"""The text of `--help`."""

import textwrap

import yaml

from ustune.cli.overrides import CONF, Groups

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
  python -m ustune experiment=festival judge=distillmos

Flags:
  -m, --multirun         sweep over comma-separated values
  -cd, --config-dir DIR  also take options, experiments and their modules from DIR
  -c, --cfg job          print every key with its value, and run nothing
  --resume FOLDER        take up an interrupted run, with its answers and links
  --ui [--port N]        show the runs in MLflow
  --upload FOLDER        send a finished run to MLflow, if that failed at the time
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
