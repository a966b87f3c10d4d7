"""The whole configuration of a run."""

from abc import abstractmethod
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, ClassVar

from pydantic import Field, ValidationError

from ustune.base.errors import UstuneError
from ustune.base.settings import Component, Seed, Settings, Text, UserPath, explain, merged
from ustune.corpus.analysis import Analysis
from ustune.corpus.sources import Corpus
from ustune.engines.base import Engine, ResourceCache, VoiceConfig
from ustune.evaluation.objectives import Objective
from ustune.evaluation.split import Evaluation
from ustune.listening.judges.base import Judge, NoJudge
from ustune.listening.users.base import User
from ustune.reporting.run import Run
from ustune.reporting.tracking.store import EXPERIMENT, Store
from ustune.synthesis.frontend.targets import RecordedTargets, Targets
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.migrations import migrate_journal, task_keys_for_journal
from ustune.tuners.base import Tuner
from ustune.tuners.levels.base import CorpusLevel, Level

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


class Task(Component):
    options = {
        "tune": "ustune.tasks.tune.Tune",
        "inspect": "ustune.tasks.inspect.Inspect",
        "synthesize": "ustune.tasks.synthesize.Synthesize",
        "list": "ustune.tasks.list_runs.ListRuns",
        "export": "ustune.tasks.export.Export",
        "compare": "ustune.tasks.compare.Compare",
        "listen": "ustune.tasks.listen.Listen",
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
    takes_one_visit: ClassVar[bool] = False
    """Whether a listener can give all their answers without waiting for anyone else's."""

    @abstractmethod
    def perform(self, config: "Config", run: Run, resources: ResourceCache) -> None: ...

    def sections_read(self, config: "Config") -> Collection[str]:
        """An override of any other gets a warning."""
        return Config.model_fields

    def groups_used(self, config: "Config") -> tuple[str, ...]:
        """Those, besides itself, whose needs the engine must meet."""
        return ()

    def check(self, config: "Config") -> None:
        """Raise `UstuneError` before any work starts if this set-up cannot work."""
        config.corpus.check_present()
        config.user.check()
        if config.user.comes_once and not self.takes_one_visit:
            raise UstuneError(
                f"user: a {config.user.name} comes once, but task={self.name} holds its tests one "
                "after another. Use user=live."
            )
        config.engine.check()
        config.judge.check()
        config.check_needs("task", "targets", *self.groups_used(config))
        config.normalization.check(config.cost.subcosts)
        config.targets.check(config.corpus, config.cost)

    def completed(self, config: "Config", store: Store) -> "Config":
        """With the settings that come from earlier runs. A replay has its journal's."""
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
        return f"{self.name} {config.engine.source_of_sentences(config.voice_config)}"


class Config(Settings):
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
    """Seeds the tuner and simulated users."""
    runs_dir: UserPath = Field(Path("runs"), validate_default=True)
    """Holds mlflow.db, the artifacts, the analysis cache and each run's output folder."""
    threads: int | None = Field(None, ge=1, le=1024)
    """By default all cores, shared out among a sweep's local jobs. Results do not depend on it."""
    run_name: Text | None = None
    """By default made from the command line."""
    mlflow_experiment: Text = Field(EXPERIMENT, min_length=1)
    """The MLflow experiment that holds the run."""

    @property
    def cache(self) -> Path:
        return self.runs_dir / "cache"

    @property
    def voice_config(self) -> VoiceConfig:
        sections = self.corpus, self.analysis, self.cost, self.normalization, self.evaluation
        return VoiceConfig(*sections, self.targets, self.cache)

    @property
    def voice_sections(self) -> tuple[str, ...]:
        has_units = UNITS in self.engine.offers(self.voice_config)
        return (
            "corpus",
            "analysis",
            "evaluation",
            "engine",
            *["cost", "normalization", "targets"] * has_units,
        )

    @property
    def tuning_sections(self) -> tuple[str, ...]:
        grows_a_tree = ["objective"] * (not isinstance(self.level, CorpusLevel))
        return *self.voice_sections, *self.tuning_groups, *grows_a_tree, "judge", "seed"

    @property
    def tuning_groups(self) -> tuple[str, ...]:
        return "tuner", "level", "evaluation", "user" if self.tuner.asks_listeners else "objective"

    def check_needs(self, *groups: str) -> None:
        offered = self.engine.offers(self.voice_config)
        for group in groups:
            chosen: Component = getattr(self, group)
            if unmet := [need for need in chosen.needs if need not in offered]:
                raise UstuneError(
                    f"{group}: {chosen.name} {unmet[0].description}, which this set-up of "
                    f"engine={self.engine.name} lacks. {_INSTEAD[group]}"
                )


def validate(values: Mapping[str, Any]) -> Config:
    try:
        return Config.model_validate(values)
    except ValidationError as error:
        raise UstuneError(explain(error)) from None
