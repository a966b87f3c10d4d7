"""Judging tuned weights: by a judge's scores, a recogniser's errors, or a listening test."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.terminal import progress
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import Utterance
from ustune.engines.base import Voice
from ustune.evaluation.heldout import HeldoutMeasures, PredictedScores
from ustune.listening.journal import Entry
from ustune.listening.panel import Panel
from ustune.listening.protocol import QuestionKind
from ustune.listening.surveys import Item, questions
from ustune.reporting.listening_test import announce_power, interim_result, log_listening_test
from ustune.runs.run import Run
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config


def with_rulers(
    measures: HeldoutMeasures,
    config: Config,
    voice: Voice,
    weights: WeightTable,
    sentences: Sequence[int],
) -> HeldoutMeasures:
    """Add what the judge and the recogniser make of these sentences, if the config has them."""
    if not (config.judge.is_present or config.recogniser):
        return measures
    baseline = voice.baseline
    versions: dict[str, Callable[[int], Any]] = {
        "tuned": partial(voice.speak, weights),
        "baseline": partial(baseline.speak, baseline.untuned),
    }
    if baseline is not voice:
        versions["untuned"] = partial(voice.speak, voice.untuned)
    if all(voice.sentences[each].audio for each in sentences):
        versions["recording"] = voice.recording
    # One version after the other, so that a sound which two of them share comes from the cache.
    sounds = [partial(speak, sentence) for speak in versions.values() for sentence in sentences]

    def by_version(model: str, figures: Floats) -> PredictedScores:
        found = dict(zip(versions, figures.reshape(len(versions), -1), strict=True))
        recorded = found.get("recording", np.full(len(sentences), np.nan))
        scores = np.column_stack([found["tuned"], found["baseline"], recorded])
        return PredictedScores(model, scores, found.get("untuned", found["baseline"]))

    if config.judge.is_present:
        scores = config.judge.scores(sounds, config.cache)
        measures = replace(measures, predicted=by_version(config.judge.name, scores))
    if ear := config.recogniser:
        texts = [transcript_of(voice.sentences[each]) for each in sentences] * len(versions)
        errors = parallel_map(
            lambda n: ear.errors(texts[n], sounds[n](), config.cache), range(len(texts))
        )
        counted = np.array([*progress(errors, len(texts), "Recognising words")])
        words = np.mean([len(ear.words(each)) for each in texts])
        measures = replace(measures, words=by_version(ear.model, counted / words))
    return measures


def transcript_of(sentence: Utterance | Transcribed) -> str:
    """Return a sentence's words, or raise `UstuneError` if the corpus has only its phones."""
    if isinstance(sentence, Utterance) and not (sentence.labels.text or sentence.labels.words):
        raise UstuneError(f"evaluation.word_errors: {sentence.name} has no transcript.")
    return sentence.text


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
