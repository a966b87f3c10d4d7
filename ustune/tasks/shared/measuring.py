"""The steps that judge tuned weights: a judge's predicted scores, and a listening test."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

from ustune.corpus.audio import Waveform, read_audio
from ustune.engines.base import Voice
from ustune.evaluation.heldout import PredictedScores
from ustune.listening.journal import Entry
from ustune.listening.panel import Panel
from ustune.listening.protocol import QuestionKind
from ustune.listening.surveys import Item, questions
from ustune.reporting.listening_test import announce_power, interim_result, log_listening_test
from ustune.runs.run import Run
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config


def predict_opinions(
    config: Config, voice: Voice, weights: WeightTable, sentences: Sequence[int]
) -> PredictedScores | None:
    """Have the judge score these sentences: tuned, untuned, as the baseline, and as recorded.

    Returns:
        The predicted scores, or None if the config has no judge.
    """
    if not config.judge.is_present:
        return None
    baseline = voice.baseline
    versions = {
        "tuned": partial(voice.speak, weights),
        "baseline": partial(baseline.speak, baseline.untuned),
    }
    if baseline is not voice:
        versions["untuned"] = partial(voice.speak, voice.untuned)
    if all(voice.sentences[each].audio for each in sentences):
        versions["recording"] = partial(_recorded, voice)
    # One version after the other, so that a sound which two of them share comes from the cache.
    sounds = [partial(speak, sentence) for speak in versions.values() for sentence in sentences]
    by_version = config.judge.scores(sounds, config.cache).reshape(len(versions), -1)
    found = dict(zip(versions, by_version, strict=True))
    recorded = found.get("recording", np.full(len(sentences), np.nan))
    scores = np.column_stack([found["tuned"], found["baseline"], recorded])
    return PredictedScores(config.judge.name, scores, found.get("untuned", found["baseline"]))


def _recorded(voice: Voice, sentence: int) -> Waveform:
    return read_audio(Path(voice.sentences[sentence].audio or ""))


def hold_test(
    run: Run,
    panel: Panel,
    kind: QuestionKind,
    items: Sequence[Item],
    checks: int,
    low_anchors: bool = False,
) -> None:
    """Hold a listening test, and log its results.

    Args:
        items: The sentences, each as every system speaks it.
        checks: How many questions with a known answer are added, to screen the listeners.
        low_anchors: Whether some of those hold a plainly degraded sentence.
    """

    def answers() -> dict[str, list[Entry]]:
        """Return this test's answers. The journal may also hold those of tuning by ear."""
        return {
            name: [entry for entry in entries if entry.kind is kind and "system" in entry.shown[0]]
            for name, entries in panel.journal.transcript.answers.items()
        }

    systems = list(items[0].stimuli)
    pool = panel.listener_pool
    announce_power(run, kind, len(pool.listeners) - pool.spare_listeners, len(items))
    asked = questions(kind, items, checks, low_anchors)
    panel.survey(asked, lambda _: interim_result(kind, systems, answers()))
    log_listening_test(run, kind, systems, answers(), pool.origin)
