"""The steps of tuning: check the set-up, pose the problem for the tuner, and solve it."""

from dataclasses import replace
from functools import partial

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.terminal import say
from ustune.engines.base import Voice
from ustune.evaluation.split import Crossval
from ustune.listening.panel import Panel
from ustune.reporting.findings import SHORTLIST_FILE
from ustune.runs.finding import find_result
from ustune.runs.tracking.store import Store
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job
from ustune.tuners.base import SHORTLIST_SIZE, Problem, Shortlist
from ustune.tuners.fixed import Fixed
from ustune.tuners.levels.base import CorpusLevel
from ustune.tuners.levels.finer import UnitLevel

_MANY_CALLS = 5000
"""Above this many calls to a judge or another synthesiser, a cheaper tuner is suggested."""


def check_tuning(config: Config) -> None:
    """Raise `UstuneError` if the tuner, level, objective, user and evaluation do not fit."""
    config.tuner.check(config.engine.space(config.voice_config), config.objective)
    if config.tuner.asks_listeners:
        if isinstance(config.level, UnitLevel):
            raise UstuneError("level: nobody can tune every unit type by ear. Use level=cluster.")
        if config.user.is_live and isinstance(config.evaluation, Crossval):
            raise UstuneError(
                "evaluation: crossval would repeat the test for each fold. Use heldout."
            )
    elif config.objective.needs_judge or config.tuner.needs_judge:
        group = "tuner" if config.tuner.needs_judge else "objective"
        option = f"{group}={getattr(config, group).name}"
        if not config.judge.is_present:
            raise UstuneError(f"judge: {option} needs one. Add judge=nisqa.")
        if not isinstance(config.level, CorpusLevel):
            raise UstuneError(f"level: {option} is too slow for groups. Use level=corpus.")


def pose_problem(job: Job, voice: Voice, panel: Panel) -> Problem:
    """Gather all that a tuner may use: the voice's tuning sentences, objective and listeners."""
    config, space = job.config, voice.space
    score = partial(config.judge.cached_score, cache=config.cache)
    objective = config.objective.with_judge(score, space.centre)
    tuning_sentences, _ = objective.tuning_and_check_sentences(voice.split)
    tuning_set = voice.tuning_set().over(tuning_sentences)
    if reference := config.tuner.earlier_run:
        space = replace(space, shortlist=_shortlist(reference, space, config.store))
    rng, start = np.random.default_rng(config.seed), objective.start(tuning_set.subcosts)
    problem = Problem(space, tuning_set, objective, rng, job.monitor, panel, start)
    return replace(problem, checkpoint=job.checkpoint, judge=score)


def solve_problem(config: Config, voice: Voice, problem: Problem) -> WeightTable:
    """Run the tuner at the configured level.

    A search that calls a judge or another synthesiser is costly, and gets more care. Its number of
    calls is announced first, and its best few settings are kept as a shortlist. Where the objective
    sets sentences aside, the gain must hold on those, or the untuned weights are returned.
    """
    is_costly = problem.tuning_set.is_costly or config.objective.needs_judge
    if config.tuner.asks_listeners or not is_costly:
        return config.level.tune(config.tuner, problem)
    _, set_aside = problem.objective.tuning_and_check_sentences(voice.split)
    if calls := config.tuner.most_calls(problem.space, len(problem.tuning_set.sentences)):
        rest = 2 * (len(set_aside) + len(voice.split.heldout))
        hint = " tuner=gp needs far fewer." if calls > _MANY_CALLS else ""
        say(f"The search takes up to {calls:,} calls, and measuring its result {rest} more.{hint}")
        voice.check_parameters(problem.monitor)
    weights = config.level.tune(config.tuner, problem).matrix[0]
    if len(best := problem.fitness.best_scored(SHORTLIST_SIZE)):
        problem.monitor.report(Shortlist(problem.space.names, best))
    if set_aside and not isinstance(config.tuner, Fixed):
        checking = problem.tuning_set.over(set_aside)
        weights = problem.objective.confirmed(weights, checking, problem.monitor)
    return WeightTable.single(problem.space.names, weights)


def _shortlist(reference: str, space: Space, store: Store) -> Floats:
    """Load the best settings of the run that `tuner.start` names, shaped (settings, weights)."""
    file = find_result(reference, store, "tuner.start").folder / SHORTLIST_FILE
    subject = f"tuner.start: '{reference}'"
    if not file.exists():
        raise UstuneError(f"{subject} has no shortlist. Tune it with objective=judge.")
    listed = WeightTable.load(file)
    if not set(listed.names) <= set(space.names):
        tuned, wanted = ", ".join(listed.names), ", ".join(space.names)
        raise UstuneError(f"{subject} tuned {tuned}, not {wanted}.")
    return space.tidied(space.with_defaults(listed.matrix, listed.names))
