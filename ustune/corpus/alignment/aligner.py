"""From recordings and their text to TextGrids, each with a confidence."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.base.errors import UstuneError
from ustune.base.terminal import progress
from ustune.corpus.alignment import hmm
from ustune.corpus.alignment.espeak import Word, pronounce
from ustune.corpus.analysis import Analysis
from ustune.corpus.cache import AnalysisCache, map_or_skip, speaker_pitch_range
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.phoneset import find_phoneset, read_phoneset
from ustune.corpus.suspects import robust_scores
from ustune.corpus.utterance import SILENCE, Labels, Segment, Skipped, mostly_bad

DOUBTFUL_BELOW = 0.5

_HALF_CONFIDENCE_AT = 3.0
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
        tiers = {"sentence": sentence, "words": self.labels.words, "phones": self.labels.phones}
        for name, segments in tiers.items():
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
    def phones(self) -> list[tuple[str, int]]:
        """Each phone with its word's number, and an optional pause around every word."""
        phones = [(SILENCE, -1)]
        for number, word in enumerate(self.words):
            phones += [*((phone, number) for phone in word.phones), (SILENCE, -1)]
        return phones


def align(
    recordings: Sequence[Transcribed],
    skipped: list[Skipped],
    language: str,
    analysis: Analysis,
    cache_folder: Path,
) -> list[Aligned]:
    cache, phoneset = AnalysisCache(cache_folder), read_phoneset(find_phoneset("ipa"))
    audio_files = [each.audio for each in recordings if each.audio]
    pitch_range = speaker_pitch_range(audio_files, analysis, cache)

    def prepare(recording: Transcribed) -> _Prepared:
        analysed = cache.analysed(Path(recording.audio or ""), pitch_range)
        words = pronounce(recording.text, language)
        if not words:
            raise UstuneError(f"{recording.audio}: nothing to say in '{recording.text[:60]}'.")
        features = hmm.alignment_features(analysed.frames)
        if len(features) < hmm.STATES * sum(len(word.phones) for word in words):
            raise UstuneError(f"{recording.audio}: too short for its text.")
        return _Prepared(recording, words, features, analysed.duration)

    reading = map_or_skip(prepare, recordings)
    outcomes = list(progress(reading, len(recordings), "Reading recordings"))
    skipped += [each for each in outcomes if isinstance(each, Skipped)]
    prepared = [each for each in outcomes if isinstance(each, _Prepared)]
    if len(prepared) < max(len(skipped), 1):
        raise mostly_bad(len(prepared), skipped)

    numbers, chains = {SILENCE: 0}, []  # phones are numbered in the order in which they appear
    for each in prepared:
        phones = [numbers.setdefault(phoneset.canonical(p), len(numbers)) for p, _ in each.phones]
        chains.append(hmm.Chain(each.features, np.array(phones)))
    # A broad class has one type, voicing and manner. All vowels count as one manner.
    described = [phoneset[symbol] for symbol in numbers]
    classes = [(p.type, p.voicing, "" if p.type == "vowel" else p.manner) for p in described]
    found = hmm.train_and_align(chains, np.unique(classes, axis=0, return_inverse=True)[1].ravel())
    deviations = robust_scores(np.array([fit for _, fit in found]))
    confidences = (1 + np.tanh((deviations + _HALF_CONFIDENCE_AT) / 2)) / 2
    return [
        Aligned(each.recording, _labels(each, path), float(confidence))
        for each, (path, _), confidence in zip(prepared, found, confidences, strict=True)
    ]


def _labels(prepared: _Prepared, path: Ints) -> Labels:
    first_frames = np.flatnonzero(np.diff(path, prepend=-1))
    boundaries = ((first_frames[1:] - 0.5) * hmm.FRAME_SECONDS).round(4).tolist()
    spans, expected = pairwise([0.0, *boundaries, prepared.duration]), prepared.phones
    phones: list[Segment] = []
    words: dict[int, Segment] = {}
    for (start, end), index in zip(spans, path[first_frames], strict=True):
        phone, word = expected[index]
        phones.append(Segment(start, end, phone))
        if word >= 0:
            word_start = words[word].start if word in words else start
            words[word] = Segment(word_start, end, prepared.words[word].spelling)
    return Labels(tuple(phones), tuple(words.values()), prepared.recording.text)
