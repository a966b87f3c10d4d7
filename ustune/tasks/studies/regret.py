"""`experiment=regret`: how many answers each way of tuning by ear needs."""

from collections.abc import Sequence
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from ustune.arrays import Floats
from ustune.evaluation.statistics import mean_interval
from ustune.files import Row
from ustune.listening.traces import mean_curve
from ustune.settings import OneOrMore
from ustune.tasks.compare import save_report
from ustune.tasks.config import Config, Task
from ustune.tasks.job import Job
from ustune.tasks.studies.trials import Trial, simulated_user, unheard_phrases
from ustune.terminal import progress, show_table
from ustune.tracking.plots.comparison import curves_plot
from ustune.tracking.report import Report
from ustune.tuners.aiga import Aiga
from ustune.tuners.bayes import Bayes
from ustune.tuners.by_ear import ByPairs
from ustune.tuners.challenger import Challenger
from ustune.tuners.iga import Iga

Taste = Literal["weights", "worst_spot", "acoustic"]

_EARLY = 15


class Regret(Task):
    """Regret against answers for the four methods, each on one phrase with one listener."""

    seeds: int = Field(50, ge=2)
    """Counted from `seed`. Each draws a new phrase and a new listener, the same for all methods."""
    tastes: Annotated[tuple[Taste, ...], OneOrMore] = ("weights", "worst_spot", "acoustic")
    """Those of the simulated listeners."""

    def check(self, config: Config) -> None:
        super().check(config)
        simulated_user(config)

    def perform(self, job: Job) -> None:
        tuners: list[ByPairs] = [Challenger(), Iga(), Aiga(), Bayes(sentences=1)]
        if isinstance(chosen := job.config.tuner, ByPairs):
            tuners = [chosen.changed(sentences=1) if t.name == chosen.name else t for t in tuners]
        report = Report("Regret against answers, with simulated listeners")
        report.text("A regret of 0 is the listener's best weights, and 1 a random guess.")
        rows = []
        for taste in self.tastes:
            heard, unheard = {}, {}
            for tuner in tuners:
                heard[tuner.name], unheard[tuner.name] = self._curves(job, tuner, taste)
                rows.append(_row(taste, tuner.name, heard[tuner.name], unheard[tuner.name]))
                for step, regret in enumerate(mean_curve(heard[tuner.name]), start=1):
                    job.run.log({f"regret/{taste}/{tuner.name}": regret}, step)
            for name, curves in (("heard", heard), ("unheard", unheard)):
                title = f"Simulated taste '{taste}', {name} phrases"
                figure = curves_plot(title, curves, ("answers", "regret"), first=1)
                job.run.figure(f"{taste}_{name}", figure)
                report.figure(figure)
        report.table(rows)
        job.run.table("regret", rows)
        show_table(rows, f"Mean regret of simulated listeners over {self.seeds} seeds")
        save_report(job, report)

    def _curves(self, job: Job, tuner: ByPairs, taste: Taste) -> tuple[list[Floats], list[Floats]]:
        problem, user = job.problem(job.split), simulated_user(job.config).changed(taste=taste)
        phrases = unheard_phrases(job, problem.scope, tuner.varying)
        heard, unheard = [], []
        seeds = range(job.config.seed, job.config.seed + self.seeds)
        for seed in progress(seeds, self.seeds, f"{taste}, {tuner.name}"):
            trial = Trial(tuner, problem, user, seed)
            if answers := len(regret := trial.curve("regret")):
                weights = [trial.curve(f"weight/{name}")[:answers] for name in problem.space.names]
                heard.append(regret)
                unheard.append(trial.regret(phrases, np.column_stack(weights)))
        return heard, unheard


def _row(taste: str, method: str, heard: Sequence[Floats], unheard: Sequence[Floats]) -> Row:
    return {
        "Taste": taste,
        "Method": method,
        f"After {_EARLY}": mean_interval(np.array([curve[:_EARLY][-1] for curve in heard])),
        "At the end": mean_interval(np.array([curve[-1] for curve in heard])),
        "Unheard phrases": mean_interval(np.array([curve[-1] for curve in unheard])),
        "Answers": np.mean([len(curve) for curve in heard]),
    }
