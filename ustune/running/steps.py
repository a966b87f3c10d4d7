"""The steps from which tasks make their recipes."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import numpy as np

from ustune.base.errors import UstuneError
from ustune.corpus.audio import Waveform, read_audio
from ustune.engines.base import Stock, Voice
from ustune.evaluation.heldout import Predicted
from ustune.evaluation.split import Crossval
from ustune.levels.unit import UnitLevel
from ustune.listening.dialogue import Kind
from ustune.listening.panel import Panel
from ustune.listening.surveys import Item, questions
from ustune.running.config import Config
from ustune.selection.weights import WeightTable
from ustune.tracking.run import Run
from ustune.tuners.base import Problem
from ustune.writeups.listening_test import log_listening_test
from ustune.writeups.tuning import log_corpus

_JOURNALLED = ("seed", "tuner", "cost", "normalization", "targets", "objective", "level", "task")


def open_voice(config: Config, run: Run, stock: Stock) -> Voice:
    """The configured voice. The run records what corpus it has."""
    voice = config.engine.open(config.blueprint, stock)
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
            run.log({"comparisons": len(entries), **panel.audience.metrics()})
            run.tag({"listeners": panel.audience.origin})
            run.table("answers", [entry.as_row() for entry in entries])


def check_tuning(config: Config) -> None:
    config.tuner.check(config.engine.space(config.blueprint), config.objective)
    if config.tuner.asks_listeners and isinstance(config.level, UnitLevel):
        raise UstuneError("level: nobody can tune every unit type by ear. Use level=cluster.")
    is_live = config.tuner.asks_listeners and config.user.is_live
    if is_live and isinstance(config.evaluation, Crossval):
        raise UstuneError("evaluation: crossval would repeat the test for each fold. Use heldout.")


def pose_problem(config: Config, voice: Voice, panel: Panel, run: Run) -> Problem:
    rng = np.random.default_rng(config.seed)
    return Problem(
        voice.space, voice.scope(), config.objective, rng, run, panel, checkpoint=run.checkpoint
    )


def hold_test(run: Run, panel: Panel, kind: Kind, items: Sequence[Item], checks: int) -> None:
    panel.survey(questions(kind, items, checks))
    answers = {
        name: [entry for entry in entries if entry.kind is kind and "system" in entry.shown[0]]
        for name, entries in panel.journal.transcript.answers.items()
    }
    log_listening_test(run, kind, list(items[0].stimuli), answers, panel.audience.origin)


def predict_opinions(
    config: Config, voice: Voice, weights: WeightTable, sentences: Sequence[int]
) -> Predicted | None:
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
    return Predicted(config.judge.name, scores)


def _recorded(voice: Voice, sentence: int) -> Waveform:
    return read_audio(Path(voice.sentences[sentence].audio or ""))
