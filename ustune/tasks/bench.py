"""A corpus and its synthesizers, shared by all that one process does with them."""

from functools import cached_property

from ustune.corpus.inventory import Inventory
from ustune.corpus.loading import load_inventory
from ustune.corpus.units import Units, cut_into_units
from ustune.errors import UstuneError
from ustune.evaluation.split import Split
from ustune.selection.cost import Cost
from ustune.selection.engine import Builtin, Synthesizer
from ustune.selection.normalization import Sigmoid
from ustune.tasks.config import Config
from ustune.terminal import warn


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
        return self.synthesizer(self.baseline_config(config), split)

    @staticmethod
    def baseline_config(config: Config) -> Config:
        """The default cost, normalization and engine. Its equal weights are all runs' scale."""
        return config.changed(cost=Cost(), normalization=Sigmoid(), engine=Builtin())

    def release(self) -> None:
        """Free the lattices, which are most of a run's memory."""
        self._synthesizers.clear()
