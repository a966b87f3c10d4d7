"""The steps from which tasks make their recipes."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.terminal import say
from ustune.corpus.audio import Waveform, read_audio
from ustune.engines.base import ResourceCache, Voice
from ustune.evaluation.heldout import PredictedScores
from ustune.evaluation.split import Crossval
from ustune.listening.journal import Entry
from ustune.listening.panel import Panel
from ustune.listening.protocol import QuestionKind
from ustune.listening.surveys import Item, questions
from ustune.reporting.findings import SHORTLIST_FILE
from ustune.reporting.listening_test import announce_power, interim_result, log_listening_test
from ustune.reporting.run import Run
from ustune.reporting.tracking.listing import find_result
from ustune.reporting.tracking.store import Store
from ustune.reporting.tuning import log_corpus
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config
from ustune.tuners.base import SHORTLIST, Problem, Shortlist
from ustune.tuners.fixed import Fixed
from ustune.tuners.levels.base import CorpusLevel
from ustune.tuners.levels.unit import UnitLevel

_MANY_CALLS = 5000
_JOURNALLED = (
    "seed",
    "tuner",
    "cost",
    "normalization",
    "targets",
    "objective",
    "level",
    "task",
    "engine",
)


def open_voice(config: Config, run: Run, resources: ResourceCache) -> Voice:
    """The configured voice. The run records what corpus it has."""
    voice = config.engine.open(config.voice_config, resources)
    log_corpus(run, config.corpus, voice.summary)
    return voice


@contextmanager
def listeners(config: Config, run: Run) -> Iterator[Panel]:
    """The configured users. Whatever they answer is logged, even if the run then fails."""
    header = {"config": {key: run.config[key] for key in _JOURNALLED}}
    panel = Panel(config.user, config.seed, run.folder, header)
    try:
        yield panel
    finally:
        panel.close()
        if panel.tests_held:
            entries = panel.journal.transcript.entries
            run.log({"comparisons": len(entries), **panel.listener_pool.metrics()})
            run.tag({"listeners": panel.listener_pool.origin})
            run.table("answers", [entry.as_row() for entry in entries])


def check_tuning(config: Config) -> None:
    config.tuner.check(config.engine.space(config.voice_config), config.objective)
    if config.tuner.asks_listeners and isinstance(config.level, UnitLevel):
        raise UstuneError("level: nobody can tune every unit type by ear. Use level=cluster.")
    if config.objective.needs_judge and not config.tuner.asks_listeners:
        if not config.judge.is_present:
            raise UstuneError(
                f"judge: objective={config.objective.name} needs one. Add judge=distillmos."
            )
        if not isinstance(config.level, CorpusLevel):
            raise UstuneError(
                f"level: objective={config.objective.name} is too slow for groups. Use "
                "level=corpus."
            )
    is_live = config.tuner.asks_listeners and config.user.is_live
    if is_live and isinstance(config.evaluation, Crossval):
        raise UstuneError("evaluation: crossval would repeat the test for each fold. Use heldout.")


def pose_problem(config: Config, voice: Voice, panel: Panel, run: Run) -> Problem:
    space, rng = voice.space, np.random.default_rng(config.seed)
    objective = config.objective.judged_by(
        partial(config.judge.cached_score, cache=config.cache), space.centre
    )
    tuning_set = voice.tuning_set().over(objective.divided(voice.split)[0])
    if reference := config.tuner.earlier_run:
        space = replace(space, shortlist=_shortlist(reference, space, run.store))
    return Problem(space, tuning_set, objective, rng, run, panel, checkpoint=run.checkpoint)


def solve_and_check(config: Config, voice: Voice, problem: Problem) -> WeightTable:
    """A costly search is announced first, and a judge's choice is checked afterwards."""
    is_search, checking = not config.tuner.asks_listeners, problem.objective.divided(voice.split)[1]
    if not (is_search and (problem.tuning_set.is_costly or config.objective.needs_judge)):
        return config.level.tune(config.tuner, problem)
    if calls := config.tuner.most_calls(problem.space, len(problem.tuning_set.sentences)):
        rest = 2 * (len(checking) + len(voice.split.heldout))
        hint = " tuner=gp needs far fewer." * (calls > _MANY_CALLS)
        say(f"The search takes up to {calls:,} calls, and measuring its result {rest} more.{hint}")
        voice.examine(problem.monitor)
    weights = config.level.tune(config.tuner, problem).matrix[0]
    if len(best := problem.fitness.best_scored(SHORTLIST)):
        problem.monitor.report(Shortlist(problem.space.names, best))
    if checking and not isinstance(config.tuner, Fixed):
        weights = problem.objective.confirmed(
            weights, problem.tuning_set.over(checking), problem.monitor
        )
    return WeightTable.single(problem.space.names, weights)


def _shortlist(reference: str, space: Space, store: Store) -> Floats:
    file = find_result(reference, store, "tuner.start").folder / SHORTLIST_FILE
    if not file.exists():
        raise UstuneError(
            f"tuner.start: '{reference}' has no shortlist. Tune it with objective=judge."
        )
    if not set((listed := WeightTable.load(file)).names) <= set(space.names):
        raise UstuneError(
            f"tuner.start: '{reference}' tuned {', '.join(listed.names)}, not "
            f"{', '.join(space.names)}."
        )
    settings = np.tile(space.centre, (len(listed.matrix), 1))
    settings[:, [space.names.index(name) for name in listed.names]] = listed.matrix
    return space.tidied(settings)


def hold_test(
    run: Run,
    panel: Panel,
    kind: QuestionKind,
    items: Sequence[Item],
    checks: int,
    low_anchors: bool = False,
) -> None:
    def answers() -> dict[str, list[Entry]]:
        return {
            name: [entry for entry in entries if entry.kind is kind and "system" in entry.shown[0]]
            for name, entries in panel.journal.transcript.answers.items()
        }

    systems = list(items[0].stimuli)
    announce_power(run, kind, len(panel.listener_pool.listeners), len(items))
    panel.survey(
        questions(kind, items, checks, low_anchors),
        lambda _: interim_result(kind, systems, answers()),
    )
    log_listening_test(run, kind, systems, answers(), panel.listener_pool.origin)


def predict_opinions(
    config: Config, voice: Voice, weights: WeightTable, sentences: Sequence[int]
) -> PredictedScores | None:
    """What the configured judge makes of the weights, the baseline and the recordings."""
    if not config.judge.is_present:
        return None
    baseline = voice.baseline
    ways = [partial(voice.speak, weights), partial(baseline.speak, baseline.untuned)]
    if all(voice.sentences[each].audio for each in sentences):
        ways.append(partial(_recorded, voice))
    sounds = [partial(speak, sentence) for sentence in sentences for speak in ways]
    scores = np.full((len(sentences), 3), np.nan)
    scores[:, : len(ways)] = config.judge.scores(sounds, config.cache).reshape(len(sentences), -1)
    return PredictedScores(config.judge.name, scores)


def _recorded(voice: Voice, sentence: int) -> Waveform:
    return read_audio(Path(voice.sentences[sentence].audio or ""))
