"""`experiment=regret`: how many answers each way of tuning by ear needs.

Every method is tried with the same simulated listeners, for each seed and each kind of listener
(`user.taste`). The weights that it would return after every five answers are scored by their regret
on phrases that nobody heard: 0 is perfect, and 1 a random guess (see `tasks/shared/trials.py`).
"""

from collections.abc import Sequence
from statistics import fmean
from typing import Annotated, Any, Literal, NamedTuple, cast, get_args

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import OneOrMore
from ustune.base.terminal import progress
from ustune.listening.panel import Panel
from ustune.listening.stimuli.carriers import Carrier
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import band_plot, over_seeds
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.space import Space
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.trials import Trial, answer_counts, simulated_user, unheard_phrases
from ustune.tasks.shared.tuning import pose_problem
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
        seeds = range(config.seed, config.seed + self.seeds)
        chosen = {config.tuner.name: config.tuner}
        tuners = [cast(ByPairs, chosen.get(n) or Tuner.model_validate(n)) for n in self.tuners]
        unheard = unheard_phrases(voice, problem.tuning_set, tuners[0].varying)
        report = Report("Regret against answers, with simulated listeners")
        report.text(
            "The regret of the weights that each method returns, on phrases never heard: 0 is "
            "each phrase's best version, and 1 a random guess. The floor is that of the weights "
            "with the listener's highest true utility on the phrases that the method used."
        )
        rows, run.is_for_paper = [], True
        for taste in self.tastes:
            found = {
                tuner.name: [
                    _outcome(tuner, Trial(tuner, problem, user.changed(taste=taste), seed), unheard)
                    for seed in progress(seeds, self.seeds, f"{taste}, {tuner.name}")
                ]
                for tuner in tuners
            }
            curves = {}
            for tuner in tuners:
                steps, outcomes = answer_counts(tuner.comparisons, _EVERY), found[tuner.name]
                curves[tuner.name] = over_seeds(steps, np.array([each.curve for each in outcomes]))
                for step, (regret, *_) in zip(steps, curves[tuner.name][1], strict=True):
                    run.log({f"regret/{taste}/{tuner.name}": regret}, step)
                rows.append({"Taste": taste, "Method": tuner.name})
                rows[-1] |= _summary(steps, outcomes, found[tuners[-1].name])
            equal = fmean(each.equal for each in outcomes)
            title, axes = f"Simulated taste '{taste}'", ("answers", "regret")
            report.plot(run, f"{taste}_unheard", band_plot, title, curves, axes, equal, 0)
        report.table(rows)
        run.table("regret", rows, f"Mean regret of simulated listeners over {self.seeds} seeds")
        run.page(report)


class _Outcome(NamedTuple):
    """The result of one trial. Regrets are on unheard phrases, unless it says otherwise."""

    curve: Floats
    """The regret after every `_EVERY` answers."""
    heard: float
    """The final regret on the phrases that were heard."""
    equal: float
    """The regret of equal weights."""
    floor: float
    """The regret of the weights that truly suit the heard phrases best."""
    newcomers: float
    """The regret of the weights that the method bred, on the heard phrases."""
    kappa: float
    """The listeners' consistency at the end, which is 1 if none contradicted themselves."""
    careful_flagged: float
    guessers_flagged: float
    """The shares of these two kinds of listener that were flagged as guessing."""


def _outcome(tuner: ByPairs, trial: Trial, unheard: Sequence[Carrier]) -> _Outcome:
    space = Space(unheard[0].selector.names)
    returned = trial.returned(tuner, answer_counts(tuner.comparisons, _EVERY))
    tried = space.sample(np.random.default_rng(0), _TRIED_FOR_FLOOR)
    on_heard = trial.regret(trial.phrases, np.vstack([tried, returned[-1]]))
    best = tried[np.argsort(on_heard[:-1])[:_AVERAGED_FOR_FLOOR]].mean(axis=0)
    *curve, equal, floor = trial.regret(unheard, np.vstack([returned, space.centre, best]))
    newcomers, flagged = trial.regret_of_newcomers, trial.flagged(tuner.comparisons)
    (kappa,) = trial.kappa([tuner.comparisons])
    return _Outcome(np.array(curve), on_heard[-1], equal, floor, newcomers, kappa, *flagged)


def _summary(
    steps: Sequence[int], outcomes: Sequence[_Outcome], last: Sequence[_Outcome]
) -> dict[str, Any]:
    """Return a method's row of the table. `last` are the outcomes of the reference method."""
    columns = map(np.array, zip(*outcomes, strict=True))
    curves, heard, equal, floor, newcomers, kappa, careful, guessers = columns
    beats = [n for n, x in zip(steps, curves.T, strict=True) if mean_interval(x - equal).high < 0]
    return {
        f"After {_EARLY}": curves[:, : _EARLY // _EVERY][:, -1].mean(),
        "At the end": mean_interval(curves[:, -1]),
        "Over the last method": mean_interval(curves[:, -1] - [each.curve[-1] for each in last]),
        "Equal weights": equal.mean(),
        "Beats them from": min(beats, default=None),
        "Floor": floor.mean(),
        "Heard phrases": heard.mean(),
        "Newcomers": newcomers.mean(),
        "Kappa": kappa.mean(),
        "Careful flagged": careful.mean(),
        "Guessers flagged": guessers.mean(),
    }
