"""What was typed to start a run. It gives the run its name, and the command that repeats it."""

import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ustune.base.terminal import warn
from ustune.reporting.configs import flatten
from ustune.tasks.config import Config

_OF_EVERY_RUN = ("task", "experiment", "runs_dir", "threads", "run_name", "mlflow_experiment")
_UNNAMED_KEYS = ("task", "tuner", "corpus", "runs_dir", "threads", "mlflow_experiment")
_NAME_LENGTH = 120


@dataclass(frozen=True)
class Invocation:
    """The overrides and flags of one run."""

    overrides: Sequence[str] = ()
    """As Hydra gets them, such as `tuner=ga` and `++seed='1'`."""
    flags: Sequence[str] = ()

    @property
    def typed(self) -> dict[str, str]:
        """The value of each overridden key, without Hydra's own."""
        pairs = (each.lstrip("+").partition("=") for each in self.overrides)
        return {key: value for key, _, value in pairs if not key.startswith("hydra")}

    @property
    def command(self) -> str:
        """The shell command that repeats the run."""
        words = [
            f"{key}={value}".rstrip("=") if key.startswith("~") else f"{key}={_unquoted(value)}"
            for key, value in self.typed.items()
        ]
        return shlex.join(["python", "-m", "ustune", *self.flags, *words])

    def name(self, config: Config) -> str:
        """Return the run's name, such as `ga catalan normalization=minmax seed=1`."""
        words = [config.task.title(config)]
        for key, value in self.typed.items():
            value = value.replace("\\", "").strip("'\"")
            if key not in _UNNAMED_KEYS and value != config.task.name:
                is_path = "/" in value and value[0] != "["
                words.append(f"{key}={Path(value).name if is_path else value}")
        return config.run_name or " ".join(words)[:_NAME_LENGTH]

    def warn_of_idle_overrides(self, asked: Config, used: Config) -> None:
        """Warn of each override that the task does not read, or that a stored run overrules.

        `asked` is the config as it was typed, and `used` the one with the stored runs' settings.
        """
        read = {*_OF_EVERY_RUN, *used.task.sections_read(used)}
        before, after = (flatten(each.as_dict()) for each in (asked, used))
        for key in self.typed:
            if key.lstrip("~").partition(".")[0] not in read:
                warn(f"{key} has no effect on this set-up of task={used.task.name}.")
            elif key in before and before[key] != after.get(key):
                warn(f"{key} has no effect, as the earlier run's settings hold.")


def _unquoted(value: str) -> str:
    """Drop the quotes around a value, or a list's items, that read the same without them."""
    return re.sub(r"(?:^|(?<=[\[,]))'(?!null')([\w./ =+-]+)'(?=$|[],])", r"\1", value)
