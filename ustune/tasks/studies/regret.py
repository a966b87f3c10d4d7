"""`experiment=regret`: how many answers each way of tuning by ear needs."""

from collections.abc import Sequence
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.files import Row
from ustune.base.settings import OneOrMore
from ustune.base.terminal import progress
from ustune.engines.base import Stock
from ustune.listening.panel import Panel
from ustune.listening.traces import mean_curve
from ustune.reports.page import Report
from ustune.reports.plots.comparison import curves_plot
from ustune.running.config import Config, Task
from ustune.running.steps import open_voice, pose_problem
from ustune.running.trials import Trial, simulated_user, unheard_phrases
from ustune.selection.selector import UNITS
from ustune.selection.space import Space
from ustune.statistics.intervals import mean_interval
from ustune.stimuli.carriers import Carrier
from ustune.tracking.run import Run
from ustune.tuners.aiga import Aiga
from ustune.tuners.bayes import Bayes
from ustune.tuners.challenger import Challenger
from ustune.tuners.iga import Iga
from ustune.tuners.shared.by_ear import ByPairs

Taste = Literal["weights", "worst_spot", "acoustic"]

_EARLY = 15


class Regret(Task):
    """Regret against answers for the four methods, each on one phrase with one listener."""

    needs = (UNITS,)

    seeds: int = Field(50, ge=2)
    """Counted from `seed`. Each draws a new phrase and a new listener, the same for all methods."""
    tastes: Annotated[tuple[Taste, ...], OneOrMore] = ("weights", "worst_spot", "acoustic")
    """Those of the simulated listeners."""

    def check(self, config: Config) -> None:
        super().check(config)
        simulated_user(config)

    def perform(self, config: Config, run: Run, stock: Stock) -> None:
        voice, user = open_voice(config, run, stock), simulated_user(config)
        problem = pose_problem(config, voice, Panel(user, config.seed), run)
        seeds = range(config.seed, config.seed + self.seeds)
        tuners: list[ByPairs] = [Challenger(), Iga(), Aiga(), Bayes(sentences=1)]
        if isinstance(chosen := config.tuner, ByPairs):
            tuners = [chosen.changed(sentences=1) if t.name == chosen.name else t for t in tuners]
        report = Report("Regret against answers, with simulated listeners")
        report.text("A regret of 0 is the listener's best weights, and 1 a random guess.")
        rows = []
        for taste in self.tastes:
            heard, unheard = {}, {}
            for tuner in tuners:
                phrases = unheard_phrases(voice.split, problem.scope, tuner.varying)
                listener = user.changed(taste=taste)
                trials = [
                    Trial(tuner, problem, listener, seed)
                    for seed in progress(seeds, self.seeds, f"{taste}, {tuner.name}")
                ]
                heard[tuner.name], unheard[tuner.name] = _curves(trials, phrases, voice.space)
                rows.append(_row(taste, tuner.name, heard[tuner.name], unheard[tuner.name]))
                for step, regret in enumerate(mean_curve(heard[tuner.name]), start=1):
                    run.log({f"regret/{taste}/{tuner.name}": regret}, step)
            for name, curves in (("heard", heard), ("unheard", unheard)):
                title = f"Simulated taste '{taste}', {name} phrases"
                figure = curves_plot(title, curves, ("answers", "regret"), first=1)
                run.figure(f"{taste}_{name}", figure)
                report.figure(figure)
        report.table(rows)
        run.table("regret", rows, f"Mean regret of simulated listeners over {self.seeds} seeds")
        run.page(report)


def _curves(
    trials: Sequence[Trial], unheard_phrases: Sequence[Carrier], space: Space
) -> tuple[list[Floats], list[Floats]]:
    heard, unheard = [], []
    for trial in trials:
        if answers := len(regret := trial.curve("regret")):
            weights = [trial.curve(f"weight/{name}")[:answers] for name in space.names]
            heard.append(regret)
            unheard.append(trial.regret(unheard_phrases, np.column_stack(weights)))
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
