"""`task=listen`: a listening test of earlier runs' weights."""

from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field

from ustune.errors import UstuneError
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.external.scope import Sentence
from ustune.listening.carriers import Carrier
from ustune.listening.dialogue import Kind
from ustune.listening.surveys import Item, questions
from ustune.settings import OneOrMore, Text
from ustune.tasks.config import Config, Task
from ustune.tasks.earlier import EarlierRun
from ustune.tasks.job import Job
from ustune.terminal import progress
from ustune.tracking.listening_test import log_listening_test
from ustune.tracking.result import find_result
from ustune.tracking.setups import HELDOUT_FILE

EQUAL = "equal"

_KINDS = {
    "cmos": Kind.CMOS,
    "ab": Kind.PAIR,
    "degradation": Kind.DEGRADATION,
    "marking": Kind.MARKING,
}


class Listen(Task):
    """Put runs before listeners, on sentences that none of them was tuned on."""

    runs: Annotated[tuple[Text, ...], OneOrMore, Field(min_length=1)]
    """By output folder, MLflow id or name; `equal` is equal weights, which a lone run meets."""
    labels: Annotated[tuple[Text, ...], OneOrMore] = ()
    """What the results call them. By default, their names."""
    test: Literal["cmos", "ab", "degradation", "marking"] = "cmos"
    """Five-step CMOS; A/B with no preference; degradation from the recording; or marking phones."""
    sentences: int = Field(20, ge=1)
    """At most this many held-out sentences."""
    checks: int = Field(3, ge=0)
    """Questions with a known answer, to screen listeners: identical pairs, or the recording."""

    def check(self, config: Config) -> None:
        super().check(config)
        if self.labels and not len(self.runs) == len(self.labels) == len(set(self.labels)):
            raise UstuneError("task.labels: give one different label for each of task.runs.")
        if set(self.runs) == {EQUAL}:
            raise UstuneError("task.runs: name at least one tuned run.")

    def title(self, config: Config) -> str:
        return self.name

    def perform(self, job: Job) -> None:
        systems = self._systems(job)
        # Simulated listeners and the journal go by this run's own cost, which favours no system.
        tuned_on, own = next(each for each in systems.values() if each).config, job.config
        job = job.about(tuned_on.changed(cost=own.cost, normalization=own.normalization))
        sentences = _heldout_from_all(job, [each for each in systems.values() if each])
        items = _items(job, systems, sentences[: self.sentences])
        hold_listening_test(job, _KINDS[self.test], items, self.checks)

    def _systems(self, job: Job) -> dict[str, EarlierRun | None]:
        found = [
            None
            if each == EQUAL
            else EarlierRun.of(
                find_result(each, job.run.store, "task.runs"), job.config, "task.runs"
            )
            for each in self.runs
        ]
        names = self.labels or [each.result.name if each else EQUAL for each in found]
        repeated = Counter(names)
        labels = [
            name if repeated[name] == 1 else f"{name} ({n})" for n, name in enumerate(names, 1)
        ]
        systems = dict(zip(labels, found, strict=True))
        return systems if len(systems) > 1 else {**systems, EQUAL: None}


def hold_listening_test(job: Job, kind: Kind, items: Sequence[Item], checks: int) -> None:
    job.panel.survey(questions(kind, items, checks))
    given, origin = job.panel.journal.transcript.answers, job.panel.audience.origin
    answers = {
        name: [entry for entry in entries if entry.kind is kind and "system" in entry.shown[0]]
        for name, entries in given.items()
    }
    log_listening_test(job.run, kind, list(items[0].stimuli), answers, origin)


def _heldout_from_all(job: Job, runs: Sequence[EarlierRun]) -> list[int]:
    if (
        len(
            {(each.result.tags.get("corpus/fingerprint"), each.config.engine.name) for each in runs}
        )
        > 1
    ):
        raise UstuneError("task.runs: these runs were tuned on different corpora or engines.")
    heldout = [set(job.about(each.config).split.heldout) for each in runs]
    for each in runs:
        if "mos/ratings" in each.result.metrics:  # some of its held-out sentences may have tuned it
            file = each.result.folder / HELDOUT_FILE
            unrated = HeldoutMeasures.load(file).sentences if file.exists() else ()
            heldout.append({s for s in job.split.heldout if job.sentences[s].name in unrated})
    if not (common := [s for s in job.split.heldout if all(s in each for each in heldout)]):
        raise UstuneError(
            "task.runs: no sentence was held out of all these runs. Tune them with "
            "evaluation=heldout, one evaluation.seed and at least 10 sentences."
        )
    return common


def _items(job: Job, systems: dict[str, EarlierRun | None], sentences: Sequence[int]) -> list[Item]:
    untuned = job.config if job.external else job.bench.baseline_config(job.config)
    voices = {label: job.about(run.config if run else untuned) for label, run in systems.items()}
    weights = {
        label: run.weights_for(voices[label]) if run else voices[label].voice.untuned
        for label, run in systems.items()
    }

    def item(sentence: int) -> Item:
        if job.external:
            spoken = {
                label: Sentence(each.external or job.external, sentence)
                for label, each in voices.items()
            }
            stimuli = {
                label: each.stimuli([weights[label].matrix[0]])[0] for label, each in spoken.items()
            }
            return Item(Sentence(job.external, sentence), stimuli)
        selected = {
            label: each.synthesizer.select(weights[label], sentence)
            for label, each in voices.items()
        }
        return Item.of_units(Carrier.whole(job.synthesizer, sentence), selected)

    return [
        item(sentence) for sentence in progress(sentences, len(sentences), "Speaking the sentences")
    ]
