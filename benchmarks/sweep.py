"""A sweep of eight jobs, against the same eight runs made one after another."""

from benchmarks.common import SWEEP, SWEPT_TUNERS, run_command
from ustune.base.terminal import show_table

_SEEDS = ("0", "1")
_STORE = "mlflow_experiment=benchmarks"


def main() -> None:
    run_command("tuner=mlr", _STORE)  # fills the caches
    alone = [
        run_command(f"tuner={t}", f"seed={seed}", _STORE) for t in SWEPT_TUNERS for seed in _SEEDS
    ]
    apart = sum(seconds for seconds, _ in alone), max(memory for _, memory in alone)
    swept = run_command(*SWEEP.split(), f"seed={','.join(_SEEDS)}", _STORE)
    rows = [
        {"eight jobs": name, "seconds": seconds, "speed": apart[0] / seconds, "GB": memory}
        for name, (seconds, memory) in {"one by one": apart, "as a sweep": swept}.items()
    ]
    show_table(rows, "GB is the peak of the largest process")
