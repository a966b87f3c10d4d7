"""The whole configuration of a run."""

from abc import abstractmethod
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import Field, ValidationError

from ustune.corpus.analysis import Analysis
from ustune.corpus.sources import Catalan, Corpus
from ustune.errors import UstuneError
from ustune.evaluation.objectives import Objective
from ustune.evaluation.split import Evaluation
from ustune.external.engine import External
from ustune.levels.base import Level
from ustune.listening.users.base import User
from ustune.selection.cost import Cost
from ustune.selection.engine import Engine
from ustune.selection.normalization import Normalization
from ustune.selection.space import Space
from ustune.settings import Component, Seed, Settings, Text, UserPath, explain
from ustune.tracking.store import EXPERIMENT
from ustune.tuners.base import Tuner

if TYPE_CHECKING:
    from ustune.tasks.job import Job


class Task(Component):
    options = {
        "tune": "ustune.tasks.tune.Tune",
        "inspect": "ustune.tasks.inspect.Inspect",
        "synthesize": "ustune.tasks.synthesize.Synthesize",
        "compare": "ustune.tasks.compare.Compare",
        "listen": "ustune.tasks.listen.Listen",
        "fit_subcosts": "ustune.tasks.fit_subcosts.FitSubcosts",
        "artifacts": "ustune.tasks.artifacts.Artifacts",
        "toda2004": "ustune.tasks.studies.toda2004.Toda2004",
        "jiang2012": "ustune.tasks.studies.jiang2012.Jiang2012",
        "align": "ustune.tasks.align.Align",
        "alias2011": "ustune.tasks.studies.alias2011.Alias2011",
        "aiga_ablation": "ustune.tasks.studies.aiga_ablation.AigaAblation",
        "regret": "ustune.tasks.studies.regret.Regret",
        "alias2003": "ustune.tasks.studies.alias2003.Alias2003",
    }

    @abstractmethod
    def perform(self, job: "Job") -> None: ...

    def check(self, config: "Config") -> None:
        """Raise `UstuneError` before any work starts if this set-up cannot work."""
        config.corpus.check_present()
        config.user.check()
        if isinstance(config.engine, External):
            config.engine.check()
        config.normalization.check(config.cost.subcosts)

    def title(self, config: "Config") -> str:
        return f"{self.name} {config.corpus.name}"


class Config(Settings):
    task: Task
    corpus: Corpus
    analysis: Analysis = Analysis()
    cost: Cost
    normalization: Normalization
    level: Level
    tuner: Tuner
    objective: Objective
    user: User
    evaluation: Evaluation
    engine: Engine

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
    def space(self) -> Space:
        return self.engine.space if isinstance(self.engine, External) else Space(self.cost.names)

    @property
    def sentence_file(self) -> Path | None:
        """Where an external engine's sentences are, if not in the corpus."""
        if not isinstance(self.engine, External):
            return None
        return self.engine.sentences or (
            self.engine.default_sentences if self.corpus == Catalan() else None
        )


def validate(values: Mapping[str, Any]) -> Config:
    try:
        return Config.model_validate(values)
    except ValidationError as error:
        raise UstuneError(explain(error)) from None
