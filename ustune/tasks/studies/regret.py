"""`experiment=regret`: how many answers each way of tuning by ear needs.

Every method is tried with the same simulated listeners, for each seed and each kind of listener
(`user.taste`). The weights that it would return after every five answers are scored by their regret
on phrases that nobody heard: 0 is perfect, and 1 a random guess (see `regret_study.py`).
"""

from collections.abc import Sequence
from statistics import fmean
from typing import Annotated, Literal, cast, get_args

import numpy as np
from pydantic import Field

from ustune.base.arrays import Row
from ustune.base.settings import OneOrMore
from ustune.listening.panel import Panel
from ustune.listening.stimuli.carriers import Carrier
from ustune.reporting.ablation import Outcome, further_means
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import band_plot, over_seeds
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.space import Space
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.trials import Trial, simulated_user, unheard_phrases
from ustune.tasks.shared.tuning import pose_problem
from ustune.tasks.studies.regret_study import RegretStudy
from ustune.tuners.base import Tuner
from ustune.tuners.shared.by_ear import ByPairs

Taste = Literal["weights", "worst_spot", "acoustic"]
Method = Literal["challenger", "iga", "aiga", "bayes"]

_EVERY, _EARLY = 5, 15  # in answers: the step of the curves, and the table's early column
_TRIED_FOR_FLOOR, _AVERAGED_FOR_FLOOR = 500, 5


class Regret(Task):
    """The regret of what each method returns, against the number of answers."""

    needs = (UNITS,)

    seeds: int = Field(50, ge=2, le=10_000)
    """How many seeds are run, from `seed` on. Each draws phrases and a listener for all methods."""
    tastes: Annotated[tuple[Taste, ...], OneOrMore] = get_args(Taste)
    """The kinds of simulated listener, as in `user.taste`."""
    tuners: Annotated[tuple[Method, ...], OneOrMore, Field(min_length=1)] = get_args(Method)
    """The tuners to compare. Each has its defaults, unless `tuner` configures it. The others are
    compared with the last."""

    def check(self, config: Config) -> None:
        super().check(config)
        simulated_user(config)

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        voice, user = job.open_voice(), simulated_user(config)
        problem = pose_problem(job, voice, Panel(user, config.seed))
        chosen = {config.tuner.name: config.tuner}
        tuners = [cast(ByPairs, chosen.get(n) or Tuner.model_validate(n)) for n in self.tuners]
        configs = {
            f"{taste}/{tuner.name}": config.changed(tuner=tuner, user=user.changed(taste=taste))
            for taste in self.tastes
            for tuner in tuners
        }
        unheard = unheard_phrases(voice, problem.tuning_set, tuners[0].varying)
        study = RegretStudy(configs, problem, [problem], [unheard], _EVERY, _further)
        outcomes = study.outcomes(config.seed, self.seeds)
        report = Report("Regret against answers, with simulated listeners")
        report.text(
            "The regret of the weights that each method returns, on phrases never heard: 0 is "
            "each phrase's best version, and 1 a random guess. The floor is that of the weights "
            "with the listener's highest true utility on the phrases that the method used."
        )
        rows, run.is_for_paper = [], True
        for taste in self.tastes:
            curves, last = {}, outcomes[f"{taste}/{self.tuners[-1]}"]
            for name in self.tuners:
                own = outcomes[f"{taste}/{name}"]
                curves[name] = over_seeds(own[0].steps, np.array([each.regret for each in own]))
                for step, (regret, *_) in zip(own[0].steps, curves[name][1], strict=True):
                    run.log({f"regret/{taste}/{name}": regret}, step)
                rows.append({"Taste": taste, "Method": name, **_summary(own, last)})
            equal = fmean(each.equal for each in last)
            title, axes = f"Simulated taste '{taste}'", ("answers", "regret")
            report.plot(run, f"{taste}_unheard", band_plot, title, curves, axes, equal, 0)
        title = f"Mean regret of simulated listeners over {self.seeds} seeds"
        report.saved_table(run, "regret", rows, title)
        run.page(report)


def _further(tuner: ByPairs, trial: Trial, unheard: Sequence[Carrier]) -> dict[str, float]:
    tried = Space(unheard[0].selector.names).sample(np.random.default_rng(0), _TRIED_FOR_FLOOR)
    returned = trial.returned(tuner, [tuner.comparisons])
    *of_tried, heard = trial.regret(trial.phrases, np.vstack([tried, returned]))
    best = tried[np.argsort(of_tried)[:_AVERAGED_FOR_FLOOR]].mean(axis=0)
    careful, guessers = trial.flagged(tuner.comparisons)
    return {
        "Floor": trial.regret(unheard, best[None])[0],
        "Heard phrases": heard,
        "Newcomers": trial.regret_of_newcomers,
        "Kappa": trial.kappa([tuner.comparisons])[0],
        "Careful flagged": careful,
        "Guessers flagged": guessers,
    }


def _summary(own: Sequence[Outcome], last: Sequence[Outcome]) -> Row:
    """Return a method's row of the table. `last` are the outcomes of the reference method."""
    curves, equal = np.array([each.regret for each in own]).T, [each.equal for each in own]
    gains = zip(own[0].steps, map(mean_interval, curves - equal), strict=True)
    return {
        f"After {_EARLY}": curves[: _EARLY // _EVERY][-1].mean(),
        "At the end": mean_interval(curves[-1]),
        "Over the last method": mean_interval(curves[-1] - [each.regret[-1] for each in last]),
        "Equal weights": fmean(equal),
        "Beats them from": min((step for step, gain in gains if gain.high < 0), default=None),
        **further_means(own),
    }
