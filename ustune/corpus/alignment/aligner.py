"""From recordings and their text to TextGrids, each with a confidence."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.terminal import progress
from ustune.corpus.alignment.espeak import Word, pronounce
from ustune.corpus.alignment.hmm import (
    FRAME_SECONDS,
    STATES,
    Chain,
    alignment_features,
    train_and_align,
)
from ustune.corpus.analysis import Analysis
from ustune.corpus.cache import AnalysisCache, CacheWriteError, speaker_pitch_range
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.phoneset import find_phoneset, read_phoneset
from ustune.corpus.suspects import robust_scores
from ustune.corpus.utterance import SILENCE, Labels, Segment, Skipped, mostly_bad

DOUBTFUL_BELOW = 0.5

_DOUBTFUL_DEVIATIONS = 3.0
"""A fit this many robust deviations below the corpus's median has a confidence of one half."""


@dataclass(frozen=True, eq=False)
class Aligned:
    recording: Transcribed
    labels: Labels
    confidence: float
    """From 0 to 1, relative to the rest of the corpus."""

    def write_textgrid(self, path: Path) -> None:
        from praatio import textgrid

        grid, end = textgrid.Textgrid(), self.labels.phones[-1].end
        sentence = (Segment(0, end, self.recording.text),)
        for name, segments in (
            ("sentence", sentence),
            ("words", self.labels.words),
            ("phones", self.labels.phones),
        ):
            grid.addTier(textgrid.IntervalTier(name, [each[:3] for each in segments], 0, end))
        path.parent.mkdir(parents=True, exist_ok=True)
        grid.save(str(path), format="long_textgrid", includeBlankSpaces=True)


@dataclass(frozen=True, eq=False)
class _Prepared:
    recording: Transcribed
    words: list[Word]
    features: Floats
    duration: Seconds

    @property
    def slots(self) -> list[tuple[str, int]]:
        """Each phone with its word's number, and an optional pause around every word."""
        slots = [(SILENCE, -1)]
        for number, word in enumerate(self.words):
            slots += [*((phone, number) for phone in word.phones), (SILENCE, -1)]
        return slots


def align(
    recordings: Sequence[Transcribed],
    skipped: list[Skipped],
    language: str,
    analysis: Analysis,
    cache_folder: Path,
) -> list[Aligned]:
    """Recordings that cannot be aligned are added to `skipped`."""
    cache, phoneset = AnalysisCache(cache_folder), read_phoneset(find_phoneset("ipa"))
    pitch_range = speaker_pitch_range(
        [each.audio for each in recordings if each.audio], analysis, cache
    )

    def prepare(recording: Transcribed) -> _Prepared | Skipped:
        try:
            analysed = cache.analysed(Path(recording.audio or ""), pitch_range)
            if not (words := pronounce(recording.text, language)):
                raise UstuneError(f"{recording.audio}: nothing to say in '{recording.text[:60]}'.")
        except CacheWriteError:
            raise
        except UstuneError as error:
            return Skipped(recording.name, str(error))
        features = alignment_features(analysed.frames)
        if len(features) < STATES * sum(len(word.phones) for word in words):
            return Skipped(recording.name, f"{recording.audio}: too short for its text.")
        return _Prepared(recording, words, features, analysed.duration)

    reading = parallel_map(prepare, recordings)
    outcomes = list(progress(reading, len(recordings), "Reading recordings"))
    skipped += [each for each in outcomes if isinstance(each, Skipped)]
    prepared = [each for each in outcomes if isinstance(each, _Prepared)]
    if len(prepared) < max(len(skipped), 1):
        raise mostly_bad(len(prepared), skipped)

    index = {SILENCE: 0}
    numbered = [
        [index.setdefault(phoneset.canonical(p), len(index)) for p, _ in e.slots] for e in prepared
    ]
    chains = [Chain(e.features, np.array(n)) for e, n in zip(prepared, numbered, strict=True)]
    kinds = [
        (p.type, p.voicing, p.manner * (p.type != "vowel"))
        for p in map(phoneset.__getitem__, index)
    ]
    found = train_and_align(chains, np.unique(kinds, axis=0, return_inverse=True)[1].ravel())
    deviations = robust_scores(np.array([fit for _, fit in found]))
    confidences = (1 + np.tanh((deviations + _DOUBTFUL_DEVIATIONS) / 2)) / 2
    return [
        Aligned(each.recording, _labels(each, path), float(confidence))
        for each, (path, _), confidence in zip(prepared, found, confidences, strict=True)
    ]


def _labels(prepared: _Prepared, slot_of_frame: Ints) -> Labels:
    firsts = np.flatnonzero(np.diff(slot_of_frame, prepend=-1))
    edges = [0.0, *((firsts[1:] - 0.5) * FRAME_SECONDS).round(4).tolist(), prepared.duration]
    slots = prepared.slots
    used = [slots[index] for index in slot_of_frame[firsts]]
    phones = tuple(Segment(edges[n], edges[n + 1], phone) for n, (phone, _) in enumerate(used))
    words = []
    for word, members in groupby(range(len(used)), key=lambda n: used[n][1]):
        if word >= 0:
            inside = list(members)
            words.append(
                Segment(edges[inside[0]], edges[inside[-1] + 1], prepared.words[word].spelling)
            )
    return Labels(phones, tuple(words), prepared.recording.text)
