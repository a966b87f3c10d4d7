"""Bringing an earlier run's weights back to life."""

from collections.abc import Collection
from dataclasses import dataclass

from ustune.base.errors import UstuneError
from ustune.base.terminal import warn
from ustune.corpus.sources import Catalan
from ustune.engines.base import Engine, ResourceCache, Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.result import FILE, Result, read_result
from ustune.reporting.run import Run
from ustune.reporting.setups import HELDOUT_FILE
from ustune.reporting.tracking.listing import find_result
from ustune.reporting.tracking.moving import as_moved
from ustune.reporting.tracking.store import Store
from ustune.reporting.tuning import WEIGHTS_FILE, log_corpus
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, validate
from ustune.tasks.migrations import migrate

_VOICE_SECTIONS = ("corpus", "analysis", "cost", "normalization", "evaluation", "engine", "targets")


_READING_KEYS = ("language", "festival_voice", "lexicon")
"""They say how text is read, and can be added to any earlier run."""
_CHANGEABLE_ENGINE_KEYS = ("blocklist", "joins", "sentences", "timeout", "calls")


def with_keys_of(engine: Engine, other: Engine, keys: Collection[str]) -> Engine:
    """Copy these keys from another engine of the same kind."""
    copied = {key: value for key, value in other if key in keys}
    return engine.changed(**copied) if type(other) is type(engine) else engine


@dataclass(frozen=True, eq=False)
class StoredRun:
    result: Result
    config: Config
    """The present config, with the corpus, cost and split that the weights were tuned on."""
    weights: WeightTable

    @staticmethod
    def find(reference: str, present: Config, store: Store, key: str) -> "StoredRun":
        return StoredRun.of(find_result(reference, store, key), present, key)

    @staticmethod
    def of(result: Result, present: Config, key: str) -> "StoredRun":
        if "weights_from" in result.tags:
            result = read_result(result.folder / result.tags["weights_from"])
        if not result.weights:
            raise UstuneError(
                f"{key}: '{result.name}' is a {result.task} run, which has no weights."
            )
        whole = as_moved(result.config, result.folder)
        stored = {name: whole[name] for name in _VOICE_SECTIONS if name in whole}
        reading = {key: x for key, x in present.corpus.typed().items() if key in _READING_KEYS}
        if present.corpus == Catalan(**reading) and "corpus" in stored:
            stored["corpus"] = stored["corpus"] | reading
        elif "corpus" in stored:  # chosen on purpose: the corpus has moved, or is another
            kept = stored["corpus"] if stored["corpus"]["name"] == present.corpus.name else {}
            earlier = {key: kept[key] for key in _READING_KEYS if key in kept}
            stored["corpus"] = present.corpus.as_dict() | earlier | reading
        if "functions" in result.tags:  # its weights are for the functions that it fitted
            stored["normalization"] = {"name": "fitted", "path": result.folder}
        config = validate(dict(present) | migrate(stored))
        typed = present.engine.model_fields_set & set(_CHANGEABLE_ENGINE_KEYS)
        if not present.engine.typed().get("blocklist"):  # one can be replaced, but not dropped
            typed.discard("blocklist")
        config = config.changed(engine=with_keys_of(config.engine, present.engine, typed))
        table = result.folder / WEIGHTS_FILE
        weights = WeightTable.load(table if table.exists() else result.folder / FILE)
        return StoredRun(result, config, weights)

    def unseen(self, voice: Voice) -> set[int]:
        """Its voice's held-out sentences, but for any whose ratings tuned it."""
        if "mos/ratings" not in self.result.metrics:
            return set(voice.split.heldout)
        file = self.result.folder / HELDOUT_FILE
        unrated = HeldoutMeasures.load(file).sentences if file.exists() else ()
        return {each for each in voice.split.heldout if voice.sentences[each].name in unrated}

    def was_tuned_on(self, voice: Voice) -> bool:
        fingerprint = voice.summary.fingerprint
        return self.result.tags.get("corpus/fingerprint", fingerprint) == fingerprint

    def open(self, resources: ResourceCache) -> tuple[Voice, WeightTable]:
        """Its voice, and the weights in that voice's order. Another corpus gets a warning."""
        voice = self.config.engine.open(self.config.voice_config, resources)
        names = voice.space.names
        if set(self.weights.names) != set(names):
            raise UstuneError(
                f"cost: '{self.result.name}' has weights for {', '.join(self.weights.names)}, "
                f"not for {', '.join(names)}."
            )
        if not self.was_tuned_on(voice) and voice.sentences[0].audio:
            warn(f"'{self.result.name}' was tuned on other recordings or labels than these.")
        order = [self.weights.names.index(name) for name in names]
        vectors = {group: vector[order] for group, vector in self.weights.vectors.items()}
        return voice, WeightTable(names, vectors, self.weights.assignment)


def revive(
    reference: str, config: Config, run: Run, resources: ResourceCache
) -> tuple[Voice, WeightTable]:
    """The voice and the weights of the run that `task.run` names."""
    earlier = StoredRun.find(reference, config, run.store, "task.run")
    voice, weights = earlier.open(resources)
    log_corpus(run, earlier.config.corpus, voice.summary)
    return voice, weights
