"""One configured run: what every task starts from."""

from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ustune.corpus.inventory import Inventory
from ustune.corpus.loading import load_inventory
from ustune.corpus.units import Units, cut_into_units
from ustune.errors import UstuneError
from ustune.evaluation.split import Split
from ustune.parallel import threads
from ustune.selection.cost import Cost
from ustune.selection.engine import Builtin, Synthesizer
from ustune.selection.normalization import Sigmoid
from ustune.tasks.config import Config
from ustune.terminal import say, warn
from ustune.tracking.result import Result
from ustune.tracking.run import Run
from ustune.tracking.store import Store


class Bench:
    """The corpus and its synthesizers, each built once however many runs of a study use them."""

    def __init__(self, config: Config) -> None:
        self._config = config
        self._synthesizers: dict[object, Synthesizer] = {}

    @cached_property
    def inventory(self) -> Inventory:
        return load_inventory(self._config.corpus, self._config.analysis, self._config.cache)

    @cached_property
    def units(self) -> Units:
        return cut_into_units(self.inventory)

    def synthesizer(self, config: Config, split: Split) -> Synthesizer:
        if not isinstance(config.engine, Builtin):
            raise UstuneError(f"engine: task={config.task.name} needs engine=builtin here.")
        key = (config.cost, config.normalization, config.engine, split.training)
        if key not in self._synthesizers:
            built = Synthesizer(
                self.units, split.training, config.cost, config.normalization, config.engine
            )
            for term in built.cost.terms:
                if term.defect:
                    warn(term.defect)
            self._synthesizers[key] = built
        return self._synthesizers[key]

    def baseline(self, config: Config, split: Split) -> Synthesizer:
        """The default cost and normalization, whose equal weights are the scale of all runs."""
        return self.synthesizer(config.changed(cost=Cost(), normalization=Sigmoid()), split)

    def release(self) -> None:
        """Free the lattices, which are most of a run's memory."""
        self._synthesizers.clear()


@dataclass(frozen=True, eq=False)
class Job:
    config: Config
    run: Run
    bench: Bench

    @cached_property
    def inventory(self) -> Inventory:
        """The corpus. Asking for it logs what was read."""
        inventory, corpus = self.bench.inventory, self.config.corpus
        self.run.log(
            {
                "corpus/utterances": len(inventory.utterances),
                "corpus/phones": len(inventory.phone_symbol),
                "corpus/units": len(self.bench.units),
                "corpus/skipped": len(inventory.skipped),
                "corpus/minutes": inventory.duration / 60,
            }
        )
        credit = {"corpus/credit": corpus.credit} if corpus.credit else {}
        self.run.tag(
            {"corpus/fingerprint": inventory.fingerprint, "corpus/speech": corpus.speech, **credit}
        )
        if inventory.skipped:
            self.run.table("skipped", [asdict(skipped) for skipped in inventory.skipped])
        return inventory

    @cached_property
    def split(self) -> Split:
        return self.config.evaluation.final(len(self.inventory.utterances))

    @property
    def synthesizer(self) -> Synthesizer:
        return self.bench.synthesizer(self.config, self.split)

    def rng(self) -> np.random.Generator:
        return np.random.default_rng(self.config.seed)

    def child(self, name: str, **changes: object) -> Result:
        """Perform a variation of this config (by default `task=tune`) as a run below this one."""
        config = self.config.changed(**{"task": "tune", **changes})
        say(f"\n{name}")
        run = Run(
            self.run.store, self.run.folder / name, f"{name} ({self.run.name})", config.as_dict()
        )
        self.run.children.append(name)
        with run.active(self.run.id):
            config.task.check(config)
            config.task.perform(Job(config, run, self.bench))
        return run.result

    def adopt(self, child: Result) -> None:
        """Make a child's weights and held-out measures this run's own."""
        self.run.weights = child.weights
        self.run.log(
            {k: x for k, x in child.metrics.items() if k.startswith(("heldout/", "corpus/"))}
        )
        self.run.tag({"weights_from": child.folder.name})


def open_store(config: Config) -> Store:
    return Store(config.runs_dir, config.mlflow_experiment)


def execute(config: Config, folder: Path, name: str, parent_id: str | None = None) -> Result:
    """Perform the configured task as one tracked run, with its files in `folder`."""
    run = Run(open_store(config), folder, config.run_name or name, config.as_dict())
    with run.active(parent_id), threads(config.threads):
        config.task.perform(Job(config, run, Bench(config)))
    show_directions(run)
    return run.result


def show_directions(run: Run) -> None:
    say(f"Run:     {run.name}\nFiles:   {run.folder}")
    if run.id and run.is_tracked:
        say(f"MLflow:  {run.store.directions(run.id)}")
