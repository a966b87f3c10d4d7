"""Bringing an earlier run's weights back to life."""

from dataclasses import dataclass

from ustune.corpus.sources import Catalan
from ustune.errors import UstuneError
from ustune.selection.weights import WeightTable
from ustune.tasks.config import Config, validate
from ustune.tasks.job import Job
from ustune.tasks.tune import WEIGHTS_FILE
from ustune.terminal import warn
from ustune.tracking.result import FILE, Result, find_result, read_result

_VOICE_SECTIONS = ("corpus", "analysis", "cost", "normalization", "evaluation", "engine")


@dataclass(frozen=True, eq=False)
class EarlierRun:
    result: Result
    config: Config
    """The present config, with the corpus, cost and split that the weights were tuned on."""
    weights: WeightTable

    @staticmethod
    def of(result: Result, present: Config, key: str) -> "EarlierRun":
        if "weights_from" in result.tags:
            result = read_result(result.folder / result.tags["weights_from"])
        if not result.weights:
            raise UstuneError(
                f"{key}: '{result.name}' is a {result.task} run, which has no weights."
            )
        stored = {name: result.config[name] for name in _VOICE_SECTIONS if name in result.config}
        if present.corpus != Catalan():  # chosen on purpose: the corpus has moved, or is another
            stored.pop("corpus", None)
        if "functions" in result.tags:  # its weights are for the functions that it fitted
            stored["normalization"] = {"name": "fitted", "path": result.folder}
        config = validate(dict(present) | stored)
        if blocklist := getattr(present.engine, "blocklist", None):
            config = config.changed(engine=config.engine.changed(blocklist=blocklist))
        table = result.folder / WEIGHTS_FILE
        weights = WeightTable.load(table if table.exists() else result.folder / FILE)
        return EarlierRun(result, config, weights)

    def weights_for(self, job: Job) -> WeightTable:
        """The weights in the order of the job's voice. Another corpus gets a warning."""
        names, fingerprint = job.voice.names, job.run.result.tags.get("corpus/fingerprint")
        if set(self.weights.names) != set(names):
            raise UstuneError(
                f"cost: '{self.result.name}' has weights for {', '.join(self.weights.names)}, "
                f"not for {', '.join(names)}."
            )
        if self.result.tags.get("corpus/fingerprint", fingerprint) != fingerprint:
            warn(f"'{self.result.name}' was tuned on other recordings or labels than these.")
        order = [self.weights.names.index(name) for name in names]
        vectors = {group: vector[order] for group, vector in self.weights.vectors.items()}
        return WeightTable(names, vectors, self.weights.assignment)


def revive(job: Job, reference: str, key: str) -> tuple[Job, WeightTable]:
    """The job, turned to an earlier run's corpus and cost, and that run's weights."""
    earlier = EarlierRun.of(find_result(reference, job.run.store, key), job.config, key)
    job = job.about(earlier.config)
    job.run.config = earlier.config.as_dict()  # so that the result says what the weights belong to
    return job, earlier.weights_for(job)
