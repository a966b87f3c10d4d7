"""`task=listen`: a listening test that compares the weights of stored runs.

Each run is a *system*, which speaks the same held-out sentences. The configured `user` answers, be
it people in a browser, simulated listeners or a file of answers.
"""

from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.settings import Count, OneOrMore, Text
from ustune.base.terminal import progress
from ustune.listening.protocol import QuestionKind
from ustune.listening.surveys import Item
from ustune.runs.migrations import task_keys_for_journal
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.measuring import hold_test
from ustune.tasks.shared.stored_run import StoredRun, with_keys_of

EQUAL = "equal"

_KINDS = {kind.value: kind for kind in QuestionKind} | {"ab": QuestionKind.PAIR}


class Listen(Task):
    """Put runs before listeners, on sentences that none of them was tuned on."""

    takes_one_visit = True

    runs: Annotated[tuple[Text, ...], OneOrMore, Field(min_length=1)]
    """The runs, by output folder, MLflow id or name. `equal` stands for the baseline, with which
    a single run is compared."""
    labels: Annotated[tuple[Text, ...], OneOrMore] = ()
    """What the results call the runs. By default they keep their names."""
    test: Literal["cmos", "ccr", "ab", "degradation", "marking"] = "cmos"
    """CMOS in five steps, or seven (`ccr`); A/B; degradation from the recording; or marking."""
    sentences: Count = 20
    """The most held-out sentences that are played."""
    checks: int = Field(8, ge=0, le=1000)
    """How many questions have a known answer, to screen the listeners."""
    ruined_checks: bool = True
    """Whether some checks play a plainly degraded sound. The other checks have no fault."""

    def check(self, config: Config) -> None:
        super().check(config)
        if self.labels and not len(self.runs) == len(self.labels) == len(set(self.labels)):
            raise UstuneError("task.labels: give one different label for each of task.runs.")
        if set(self.runs) == {EQUAL}:
            raise UstuneError("task.runs: name at least one tuned run.")

    def with_stored_settings(self, config: Config) -> Config:
        """Record the first run's joins, with which every system is heard."""
        first = next(each for each in self._systems(config).values() if each)
        task = self.changed(**task_keys_for_journal(config.user.earlier_settings(), self))
        engine = with_keys_of(config.engine, first.config.engine, ["joins"])
        return config.changed(task=task, engine=engine)

    def title(self, config: Config) -> str:
        return self.name

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return "user", "seed", "cost", "normalization", "engine", "corpus"

    def perform(self, job: Job) -> None:
        config = job.config
        systems = self._systems(config)
        tuned = [each for each in systems.values() if each]
        origins = {(e.result.tags.get("corpus/fingerprint"), e.config.engine.name) for e in tuned}
        if len(origins) > 1:
            raise UstuneError("task.runs: these runs were tuned on different corpora or engines.")
        # Simulated listeners and the journal go by this run's own cost, which favours no system.
        common = tuned[0].config.changed(cost=config.cost, normalization=config.normalization)
        common.check_needs("user")
        voice = replace(job, config=common).open_voice()
        speakers = {
            label: each.open(job.resources) if each else (voice.baseline, voice.baseline.untuned)
            for label, each in systems.items()
        }
        heldout = [each.unseen(speakers[label][0]) for label, each in systems.items() if each]
        sentences = [n for n in voice.split.heldout if all(n in each for each in heldout)]
        if not (sentences := sentences[: self.sentences]):
            raise UstuneError(
                "task.runs: no sentence was held out of all these runs. Tune them with "
                "evaluation=heldout, one evaluation.seed and at least 10 sentences."
            )
        items = []
        for sentence in progress(sentences, len(sentences), "Speaking the sentences"):
            phrase = voice.phrase(sentence)
            stimuli = {n: v.stimulus(w, sentence, phrase) for n, (v, w) in speakers.items()}
            items.append(Item(phrase, stimuli))
        with job.listeners() as panel:
            hold_test(job.run, panel, _KINDS[self.test], items, self.checks, self.ruined_checks)

    def _systems(self, config: Config) -> dict[str, StoredRun | None]:
        """Return the systems by their labels. None stands for equal weights."""
        found = [
            None if each == EQUAL else StoredRun.find(each, config, "task.runs")
            for each in self.runs
        ]
        names = self.labels or [each.result.name if each else EQUAL for each in found]
        labels = [
            name if names.count(name) == 1 else f"{name} ({n})" for n, name in enumerate(names, 1)
        ]
        systems = dict(zip(labels, found, strict=True))
        return systems if len(systems) > 1 else {**systems, EQUAL: None}
