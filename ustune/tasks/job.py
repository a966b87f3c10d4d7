"""One configured run: what every task starts from."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property

import numpy as np

from ustune.corpus.inventory import Inventory
from ustune.corpus.transcripts import Transcribed
from ustune.corpus.utterance import Utterance, mostly_bad
from ustune.evaluation.checkpoint import Checkpoint
from ustune.evaluation.scope import Scope
from ustune.evaluation.split import MIN_SENTENCES, Split
from ustune.external.engine import External, ExternalVoice, read_sentences
from ustune.external.scope import ExternalScope
from ustune.listening.panel import Panel
from ustune.listening.stimuli import digest
from ustune.listening.users.recorded import Recorded
from ustune.monitor import Monitor
from ustune.selection.engine import Synthesizer, Voice
from ustune.tasks.bench import Bench
from ustune.tasks.config import Config
from ustune.terminal import say
from ustune.tracking.result import FILE as RESULT_FILE
from ustune.tracking.result import Result, read_result
from ustune.tracking.run import Run, has_identity
from ustune.tuners.base import Problem

_CHECKPOINT_FILE = ".checkpoint"
_JOURNALLED = ("seed", "tuner", "cost", "normalization")


@dataclass(frozen=True, eq=False)
class Job:
    config: Config
    run: Run
    bench: Bench
    panel: Panel

    @staticmethod
    def of(config: Config, run: Run, bench: Bench) -> "Job":
        header = {"config": {key: run.config[key] for key in _JOURNALLED}}
        return Job(config, run, bench, Panel(config.user, config.seed, run.folder, header))

    def about(self, config: Config) -> "Job":
        """The same run and listeners, with an earlier run's corpus and cost."""
        is_same = (config.corpus, config.analysis) == (self.config.corpus, self.config.analysis)
        return replace(self, config=config, bench=self.bench if is_same else Bench(config))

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
        count = len(self.sentences)
        if self.external and count < MIN_SENTENCES:  # a few sentences are enough to tune by ear
            return Split(tuple(range(count)), tuple(range(count)), ())
        return self.config.evaluation.final(count)

    @cached_property
    def external(self) -> ExternalVoice | None:
        config = self.config
        if not isinstance(config.engine, External):
            return None
        if config.sentence_file:
            sentences = read_sentences(config.sentence_file)
        else:
            sentences, skipped = config.corpus.transcribed()
            if len(sentences) < len(skipped):
                raise mostly_bad(len(sentences), skipped)
            self.run.log({"corpus/skipped": len(skipped)})
        content = repr([(each.name, each.text) for each in sentences]).encode()
        self.run.log({"corpus/utterances": len(sentences)})
        self.run.tag({"corpus/fingerprint": digest(content), "corpus/speech": config.corpus.speech})
        return ExternalVoice(config.engine, sentences, config.cache)

    @property
    def voice(self) -> Voice:
        return self.external or self.synthesizer

    @property
    def sentences(self) -> Sequence[Utterance | Transcribed]:
        return self.external.sentences if self.external else self.inventory.utterances

    @property
    def synthesizer(self) -> Synthesizer:
        return self.bench.synthesizer(self.config, self.split)

    @cached_property
    def _checkpoint(self) -> Checkpoint:
        tags = self.run.result.tags
        identity = f"{tags['version/ustune']} {tags['corpus/fingerprint']}"
        if not self.run.is_resumed:  # one that another run left in this folder is not ours
            (self.run.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        return Checkpoint(self.run.folder / _CHECKPOINT_FILE, identity)

    def problem(self, split: Split, monitor: Monitor | None = None) -> Problem:
        material: Scope | ExternalScope
        if self.external:
            material = ExternalScope(self.external, split.tuning, self.config.analysis)
        else:
            material = Scope(self.bench.synthesizer(self.config, split), split.tuning)
        return Problem(
            space=self.config.space,
            material=material,
            objective=self.config.objective,
            rng=np.random.default_rng(self.config.seed),
            monitor=monitor or Monitor(),
            panel=self.panel,
            checkpoint=self._checkpoint,
        )

    def perform(self) -> None:
        try:
            self.config.task.perform(self)
            (self.run.folder / _CHECKPOINT_FILE).unlink(missing_ok=True)
        finally:
            self._dismiss_listeners()

    def child(self, name: str, **changes: object) -> Result:
        """Perform a variation of this config (by default `task=tune`) as a run below this one."""
        config = self.config.changed(**{"task": "tune", **changes})
        if isinstance(config.user, Recorded) and (config.user.path / name).is_dir():
            config = config.changed(user=config.user.changed(path=config.user.path / name))
        say(f"\n{name}")
        run = Run(
            self.run.store, self.run.folder / name, f"{name} ({self.run.name})", config.as_dict()
        )
        self.run.children.append(name)
        if self.run.is_resumed and (run.folder / RESULT_FILE).exists():
            return read_result(run.folder)
        run.is_resumed = self.run.is_resumed and has_identity(run.folder)
        with run.active(self.run.id):
            Job.of(config, run, self.bench).perform()
        return run.result

    def adopt(self, child: Result) -> None:
        """Make a child's weights and held-out measures this run's own."""
        self.run.weights = child.weights
        self.run.log(
            {k: x for k, x in child.metrics.items() if k.startswith(("heldout/", "corpus/"))}
        )
        self.run.tag({"weights_from": child.folder.name})

    def _dismiss_listeners(self) -> None:
        self.panel.close()
        if self.panel.tests_held:
            entries, audience = self.panel.journal.transcript.entries, self.panel.audience
            self.run.log({"comparisons": len(entries), **audience.metrics()})
            self.run.tag({"listeners": audience.origin})
            self.run.table("answers", [entry.as_row() for entry in entries])
