"""The config of a run, the task that it names, and the job that the task is given.

A `Config` holds one component for each config group. Its `task` is the recipe: the command line
validates the config and calls `task.check`, and `execution.py` then calls `task.perform` with a
`Job`. The three classes refer to each other, which is why they share a file.
"""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

from pydantic import Field, ValidationError

from ustune.base.caching import key_of
from ustune.base.checkpoint import Checkpoint
from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.base.plugins import code_hash
from ustune.base.settings import (
    Component,
    PositiveAmount,
    Seed,
    Settings,
    Text,
    UserPath,
    explain,
    merged,
)
from ustune.corpus.analysis import Analysis
from ustune.corpus.sources import Corpus
from ustune.engines.base import Engine, ResourceCache, Voice, VoiceConfig
from ustune.evaluation.objectives import Objective
from ustune.evaluation.split import Evaluation
from ustune.judges.base import Judge, NoJudge
from ustune.judges.recogniser import Recogniser
from ustune.listening.journal import FILE as JOURNAL_FILE
from ustune.listening.panel import Panel
from ustune.listening.users.base import User
from ustune.reporting.findings import Findings
from ustune.reporting.tuning import log_corpus
from ustune.runs.configs import int_if_whole, map_leaves
from ustune.runs.folder import CHECKPOINT_FILE
from ustune.runs.migrations import migrate_journal, task_keys_for_journal
from ustune.runs.run import Run
from ustune.runs.tracking.store import Store, default_experiment
from ustune.synthesis.frontend.targets import RecordedTargets, Targets
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.selector import UNITS
from ustune.tuners.base import Tuner
from ustune.tuners.levels.base import CorpusLevel, Level

# For each group, what to choose instead of an option that the engine cannot serve.
_INSTEAD = {
    "task": "Use engine=builtin.",
    "targets": "Other engines have a front end of their own.",
    "tuner": "Use gp, cma or bayes.",
    "level": "It needs level=corpus.",
    "evaluation": "It needs evaluation=heldout.",
    "objective": "Use resynthesis or cepstral on recordings (corpus=folder, and no "
    "engine.sentences). With text alone, use objective=judge tuner=gp, or tuner=bayes user=live.",
    "user": "Use user=live.",
}
# The sections that a journal's header stores, so that a replay asks the same questions.
_JOURNALLED = "seed tuner cost normalization targets objective level task engine"


class Task(Component):
    """What a run does: one option of the `task` group.

    Its methods are called in this order:

    1. `check`, before any work. In a sweep, it is called for every job before the first starts.
    2. `with_stored_settings`, whose result is the config that the run records and uses.
    3. `sections_read` and `title`, to warn of idle overrides and to name the run.
    4. `perform`, inside the open run. A resumed run calls `check` and `perform` again, and the
       checkpoint and the journal spare it the work that was done.
    """

    options = {
        "tune": "ustune.tasks.tune.Tune",
        "inspect": "ustune.tasks.inspect.Inspect",
        "synthesize": "ustune.tasks.synthesize.Synthesize",
        "list": "ustune.tasks.list_runs.ListRuns",
        "export": "ustune.tasks.export.Export",
        "compare": "ustune.tasks.compare.Compare",
        "listen": "ustune.tasks.listen.Listen",
        "ratings": "ustune.tasks.ratings.AnalyseRatings",
        "fit_subcosts": "ustune.tasks.fit_subcosts.FitSubcosts",
        "calibrate": "ustune.tasks.calibrate.Calibrate",
        "artifacts": "ustune.tasks.artifacts.Artifacts",
        "toda2004": "ustune.tasks.studies.toda2004.Toda2004",
        "jiang2012": "ustune.tasks.studies.jiang2012.Jiang2012",
        "align": "ustune.tasks.align.Align",
        "alias2011": "ustune.tasks.studies.alias2011.Alias2011",
        "aiga_ablation": "ustune.tasks.studies.aiga_ablation.AigaAblation",
        "regret": "ustune.tasks.studies.regret.Regret",
        "alias2003": "ustune.tasks.studies.alias2003.Alias2003",
    }

    is_tracked: ClassVar[bool] = True
    """Whether it gets a folder and a run in MLflow."""
    takes_one_visit: ClassVar[bool] = False
    """Whether a listener can give all their answers without waiting for anyone else's."""
    illustrates_each_seed: ClassVar[bool] = True
    """If not, only the first seed of each set-up in a sweep gets plots, audio and a report."""

    @abstractmethod
    def perform(self, job: "Job") -> None:
        """Do the work, and record what it finds in `job.run`."""

    def sections_read(self, config: "Config") -> tuple[str, ...]:
        """Return the top-level keys that have an effect. Overriding another gets a warning."""
        return tuple(Config.model_fields)

    def groups_used(self, config: "Config") -> tuple[str, ...]:
        """Return the groups, besides `task` and `targets`, whose needs the engine must meet."""
        return ()

    def check(self, config: "Config") -> None:
        """Raise `UstuneError` if this set-up cannot work."""
        config.corpus.check_present()
        config.user.check()
        if config.user.single_visit and not self.takes_one_visit:
            raise UstuneError(
                f"user: a {config.user.name} comes once, but task={self.name} holds its tests one "
                "after another. Use user=live."
            )
        config.engine.check()
        config.judge.check()
        if config.recogniser:
            config.recogniser.check()
        config.check_needs("task", "targets", *self.groups_used(config))
        config.normalization.check(config.cost.subcosts)
        config.targets.check(config.corpus, config.cost)

    def prepare(self, config: "Config", resources: ResourceCache) -> None:
        """Before a sweep's workers are forked, build what jobs like this one can share."""

    def with_stored_settings(self, config: "Config") -> "Config":
        """Return the config with the settings that it takes from stored runs.

        By default, a replay (`user=recorded`) takes its journal's settings for every group in which
        it chose the same option. What the user typed still wins.
        """
        if not (earlier := dict(config.user.earlier_settings())):
            return config
        values = dict(config, task=self.changed(**task_keys_for_journal(earlier, self)))
        earlier.pop("task", None)
        for group, stored in migrate_journal(earlier, config.engine).items():
            if not isinstance(stored, dict):
                values[group] = values[group] if group in config.model_fields_set else stored
            elif stored["name"] == values[group].name:
                own_class = {k: x for k, x in values[group].as_dict().items() if k == "_target_"}
                values[group] = merged(stored, own_class | values[group].typed())
        return validate(values)

    def title(self, config: "Config") -> str:
        """Return the start of the run's name, such as `inspect catalan`."""
        return f"{self.name} {config.engine.source_of_sentences(config.voice_config)}"


class Config(Settings):
    """All the settings of one run."""

    task: Task
    corpus: Corpus
    analysis: Analysis = Analysis()
    cost: Cost
    normalization: Normalization
    targets: Targets = RecordedTargets()
    level: Level
    tuner: Tuner
    objective: Objective
    user: User
    evaluation: Evaluation
    engine: Engine
    judge: Judge = NoJudge()

    seed: Seed = 0
    """The seed of the tuner and of simulated listeners."""
    runs_dir: UserPath = Field(Path("runs"), validate_default=True)
    """Holds mlflow.db, the artifacts, the analysis cache and each run's output folder."""
    threads: int | None = Field(None, ge=1, le=1024)
    """How many cores a run uses. By default a run or a sweep uses all. Results do not change."""
    run_name: Text | None = None
    """The run's name in MLflow and in reports. By default it is made from the command line."""
    mlflow_experiment: Text = Field(default_factory=default_experiment, min_length=1)
    """The MLflow experiment that holds the run: `MLFLOW_EXPERIMENT_NAME`, or else `ustune`."""
    sweep_metric: Text = Field("fitness/best", exclude=True)
    """The metric whose best `hydra/sweeper=optuna` searches for."""
    sweep_precision: PositiveAmount | None = Field(None, exclude=True)
    """A sweep adds seeds until each effect's interval is at most this wide on either side."""
    sweep_max_seeds: int = Field(100, ge=2, le=1000, exclude=True)
    """The most seeds that `sweep_precision` goes up to."""

    @classmethod
    def _hint(cls, key: str) -> str:
        """Return advice for an unknown key, which may belong inside one of the sections."""
        sections = {name: field.annotation for name, field in cls.model_fields.items()}
        meant = [
            f"'{name}.{key}'"
            for name, kind in sections.items()
            if isinstance(kind, type) and issubclass(kind, Settings)
            if key in kind.model_fields or (issubclass(kind, Component) and kind.options_with(key))
        ]
        return f"Did you mean {' or '.join(meant)}?" if meant else super()._hint(key)

    @property
    def recogniser(self) -> Recogniser | None:
        wanted, language = self.evaluation, self.corpus.language or ""
        return Recogniser(wanted.recogniser, language) if wanted.word_errors else None

    @property
    def store(self) -> Store:
        return Store(self.runs_dir, self.mlflow_experiment)

    @property
    def identity(self) -> str:
        """A hash that is equal for configs that give the same result."""
        idle = dict.fromkeys(["runs_dir", "threads", "run_name", "mlflow_experiment"])
        return key_of(map_leaves(int_if_whole, self.as_dict() | idle))[:16]

    @property
    def cache(self) -> Path:
        """The folder of cached analyses, scores and renderings."""
        return self.runs_dir / "cache"

    @property
    def voice_config(self) -> VoiceConfig:
        """The sections from which the engine makes a voice."""
        sections = self.corpus, self.analysis, self.cost, self.normalization, self.evaluation
        return VoiceConfig(*sections, self.targets, self.cache)

    @property
    def voice_sections(self) -> tuple[str, ...]:
        """The sections on which the voice depends. Another synthesiser has its own cost."""
        sections = "corpus", "analysis", "evaluation", "engine"
        has_units = UNITS in self.engine.offers(self.voice_config)
        return (*sections, "cost", "normalization", "targets") if has_units else sections

    @property
    def tuning_sections(self) -> tuple[str, ...]:
        """The sections on which tuning depends. A finer level uses the objective even by ear."""
        sections = *self.voice_sections, *self.tuning_groups, "judge", "seed"
        return sections if isinstance(self.level, CorpusLevel) else (*sections, "objective")

    @property
    def tuning_groups(self) -> tuple[str, ...]:
        """The groups that take part in the search."""
        return "tuner", "level", "evaluation", "user" if self.tuner.asks_listeners else "objective"

    def check_needs(self, *groups: str) -> None:
        """Raise `UstuneError` if one of these groups needs what the engine does not offer."""
        offered = self.engine.offers(self.voice_config)
        for group in groups:
            chosen: Component = getattr(self, group)
            if unmet := [need for need in chosen.needs if need not in offered]:
                raise UstuneError(
                    f"{group}: {chosen.name} {unmet[0].description}, which this set-up of "
                    f"engine={self.engine.name} lacks. {_INSTEAD[group]}"
                )


@dataclass(frozen=True, eq=False)
class Job:
    """One run of a task: its config, the record of its results, and what is slow to build."""

    config: Config
    run: Run
    resources: ResourceCache

    @property
    def monitor(self) -> Monitor:
        """Where tuners and voices send their metrics and findings."""
        return Findings(self.run)

    @cached_property
    def checkpoint(self) -> Checkpoint:
        """Where a search keeps its scores. They hold for this corpus and this code alone."""
        fingerprint = self.run.record.tags["corpus/fingerprint"] + code_hash(self.config)
        return Checkpoint(self.run.folder / CHECKPOINT_FILE, fingerprint)

    def open_voice(self) -> Voice:
        """Open the configured voice, and record which corpus it has."""
        voice = self.config.engine.open(self.config.voice_config, self.resources)
        log_corpus(self.run, self.config.corpus, voice.summary)
        return voice

    @contextmanager
    def listeners(self) -> Iterator[Panel]:
        """Provide the configured users. Their answers are logged even if the run then fails."""
        header = {"config": {key: self.run.config[key] for key in _JOURNALLED.split()}}
        panel = Panel(self.config.user, self.config.seed, self.run.folder, header)
        try:
            yield panel
        finally:
            panel.close()
            if panel.tests_scheduled:
                self.run.file(JOURNAL_FILE)
                entries = panel.journal.transcript.entries
                self.run.log({"comparisons": len(entries), **panel.listener_pool.metrics()})
                self.run.tag({"listeners": panel.listener_pool.origin})
                self.run.table("answers", [entry.as_row() for entry in entries])


def validate(values: Mapping[str, Any]) -> Config:
    """Build a config from plain values, or raise `UstuneError` with a line for each bad key."""
    try:
        config = Config.model_validate(values)
    except ValidationError as error:
        raise UstuneError(explain(error)) from None
    return config.model_copy(update={"user": config.user.with_judge(config.judge)})
