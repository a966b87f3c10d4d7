"""Reopening a finished run, to speak with its weights, export them or put them before listeners.

The weights mean something only with the corpus, cost and split that they were tuned on. So those
sections come from the stored config, and the rest from the present one.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.redaction import HIDDEN
from ustune.base.terminal import warn
from ustune.corpus.sources import Catalan, Corpus
from ustune.engines.base import Engine, ResourceCache, Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.setups import HELDOUT_FILE
from ustune.reporting.tuning import WEIGHTS_FILE, log_corpus
from ustune.runs.configs import relocated_config
from ustune.runs.finding import find_result
from ustune.runs.folder import read_record
from ustune.runs.migrations import migrate
from ustune.runs.result import FILE, Result, read_result
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job, validate

_VOICE_SECTIONS = ("corpus", "analysis", "cost", "normalization", "evaluation", "engine", "targets")


_READING_KEYS = ("language", "festival_voice", "lexicon")
"""Keys of the corpus that say how text is read. They can be added to any stored run."""
_CHANGEABLE_ENGINE_KEYS = ("blocklist", "joins", "sentences", "timeout", "calls")
"""Keys of the engine that the present command line may change in a stored run."""


def with_keys_of(engine: Engine, other: Engine, keys: Collection[str]) -> Engine:
    """Copy these keys from another engine of the same kind."""
    copied = {key: value for key, value in other if key in keys}
    return engine.changed(**copied) if type(other) is type(engine) else engine


@dataclass(frozen=True, eq=False)
class StoredRun:
    """A finished run with weights, and the config under which they can be used again."""

    result: Result
    config: Config
    """The present config, with the corpus, cost and split that the weights were tuned on."""
    weights: WeightTable

    @staticmethod
    def find(reference: str, present: Config, key: str) -> "StoredRun":
        """Look a run up by its folder, MLflow id or name. Errors name the config's `key`."""
        return StoredRun.of(find_result(reference, present.store, key), present, key)

    @staticmethod
    def of(result: Result, present: Config, key: str) -> "StoredRun":
        """Combine a run's stored config with the present one, and load its weights."""
        if "weights_from" in result.tags:  # a study, whose weights are those of one of its runs
            result = read_result(result.folder / result.tags["weights_from"])
        if not result.weights:
            raise UstuneError(
                f"{key}: '{result.name}' is a {result.task} run, which has no weights."
            )
        whole = relocated_config(read_record(result.folder).config or result.config, result.folder)
        stored = {name: whole[name] for name in _VOICE_SECTIONS if name in whole}
        has_lost_key = HIDDEN in str(stored.get("engine"))  # as a download from MLflow may have
        if has_lost_key and present.engine.name != stored.pop("engine")["name"]:
            raise UstuneError(f"{key}: MLflow keeps no secrets. Give the engine's keys again.")
        if "corpus" in stored:
            stored["corpus"] = _corpus_section(stored["corpus"], present.corpus)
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
        """Return the voice's held-out sentences, without any whose ratings tuned the weights."""
        if "mos/ratings" not in self.result.metrics:
            return set(voice.split.heldout)
        file = self.result.folder / HELDOUT_FILE
        unrated = HeldoutMeasures.load(file).sentences if file.exists() else ()
        return {each for each in voice.split.heldout if voice.sentences[each].name in unrated}

    def was_tuned_on(self, voice: Voice) -> bool:
        """Return whether the voice has the very recordings and labels that the run had."""
        fingerprint = voice.summary.fingerprint
        return self.result.tags.get("corpus/fingerprint", fingerprint) == fingerprint

    def open(self, resources: ResourceCache) -> tuple[Voice, WeightTable]:
        """Return the run's voice, and the weights in the order of that voice's sub-costs."""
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


def open_stored_run(job: Job, reference: str) -> tuple[Voice, WeightTable]:
    """Return the voice and the weights of the run that `task.run` names, and record its corpus."""
    stored = StoredRun.find(reference, job.config, "task.run")
    voice, weights = stored.open(job.resources)
    log_corpus(job.run, stored.config.corpus, voice.summary)
    return voice, weights


def _corpus_section(stored: dict[str, Any], present: Corpus) -> dict[str, Any]:
    """Keep the stored corpus, unless the user has chosen another than the default."""
    reading = {key: value for key, value in present.typed().items() if key in _READING_KEYS}
    if present == Catalan(**reading):
        return stored | reading
    is_same_kind = stored["name"] == present.name  # then it has probably just moved
    kept = {key: stored[key] for key in _READING_KEYS if is_same_kind and key in stored}
    return present.as_dict() | kept | reading
