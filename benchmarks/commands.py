"""Whole commands, as a user waits for them, once the corpus is cached."""

from benchmarks.common import TYPO, default_config, run_command
from ustune.base.terminal import show_table


def main() -> None:
    rows = []
    corpus = f"corpus={default_config().corpus.name}"
    for command in ("--help", TYPO, "tuner=ga corpus=catalan", f"tuner=ga {corpus}", "tuner=aiga"):
        arguments = [*command.split(), "mlflow_experiment=benchmarks"]
        seconds, memory = sorted(run_command(*arguments) for _ in range(3))[1]
        rows.append({"python -m ustune": command, "seconds": seconds, "GB": memory})
    show_table(rows, "The median of three")
