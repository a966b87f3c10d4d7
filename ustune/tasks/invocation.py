"""What was typed to start a run: its name, its command, and any part that has no effect."""

import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ustune.base.terminal import warn
from ustune.reporting.tracking.mirror import flatten
from ustune.tasks.config import Config

_OF_EVERY_RUN = ("task", "experiment", "runs_dir", "threads", "run_name", "mlflow_experiment")
_UNNAMED_KEYS = ("task", "tuner", "corpus", "runs_dir", "threads", "mlflow_experiment")
_NAME_LENGTH = 120


@dataclass(frozen=True)
class Invocation:
    overrides: Sequence[str] = ()
    """In Hydra's grammar."""
    flags: Sequence[str] = ()

    @property
    def typed(self) -> dict[str, str]:
        pairs = (each.lstrip("+").partition("=") for each in self.overrides)
        return {key: value for key, _, value in pairs if not key.startswith("hydra")}

    @property
    def command(self) -> str:
        """Quotes are dropped only where the value reads the same without them."""
        words = [
            f"{key}={value}".rstrip("=") if key.startswith("~") else f"{key}={_unquoted(value)}"
            for key, value in self.typed.items()
        ]
        return shlex.join(["python", "-m", "ustune", *self.flags, *words])

    def name(self, config: Config) -> str:
        """Such as `ga catalan normalization=minmax seed=1`."""
        words = [config.task.title(config)]
        for key, value in self.typed.items():
            value = value.replace("\\", "").strip("'\"")
            if key not in _UNNAMED_KEYS and value != config.task.name:
                is_path = "/" in value and value[0] != "["
                words.append(f"{key}={Path(value).name if is_path else value}")
        return config.run_name or " ".join(words)[:_NAME_LENGTH]

    def warn_of_idle_overrides(self, asked: Config, used: Config) -> None:
        """`used` is the config once earlier runs have had their say."""
        read = {*_OF_EVERY_RUN, *used.task.sections_read(used)}
        before, after = (flatten(each.as_dict()) for each in (asked, used))
        for key in self.typed:
            if key.lstrip("~").partition(".")[0] not in read:
                warn(f"{key} has no effect on this set-up of task={used.task.name}.")
            elif key in before and before[key] != after.get(key):
                warn(f"{key} has no effect, as the earlier run's settings hold.")


def _unquoted(value: str) -> str:
    return re.sub(r"(?:^|(?<=[\[,]))'(?!null')([\w./ =+-]+)'(?=$|[],])", r"\1", value)
