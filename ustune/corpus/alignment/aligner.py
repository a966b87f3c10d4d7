"""Forced alignment of a corpus: from recordings and their text to phone and word labels.

`cached.align_once` calls `align`. It needs no pretrained model: espeak-ng gives the IPA phones, and
HMMs are trained on the recordings themselves. Each result has a confidence, by which callers set
aside recordings that do not say what their text says.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.base.errors import UstuneError
from ustune.base.terminal import progress, warn
from ustune.corpus.alignment import hmm
from ustune.corpus.alignment.espeak import Word, pronounce
from ustune.corpus.analysis import Analysis
from ustune.corpus.cache import AnalysisCache, map_or_skip, speaker_pitch_range
from ustune.corpus.io.labels.textgrid import write_textgrid
from ustune.corpus.io.lexicon import lexicon_key, read_lexicon
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.phoneset import PhoneSet, find_phoneset, read_phoneset
from ustune.corpus.suspects import robust_scores
from ustune.corpus.utterance import SILENCE, Labels, Segment, Skipped, too_few_usable_error

MIN_CONFIDENCE = 0.5
"""The confidence under which an alignment is set aside by default."""

_HALF_CONFIDENCE_AT = 3.0
"""A fit this many robust deviations below the corpus's median has a confidence of one half."""
_MIN_CORRELATION = 0.4
"""Between lengths of text and of speech. It is over 0.9 in CMU ARCTIC, and near 0 if mixed up."""
_MIN_RECORDINGS, _MIN_VARIATION = 20, 0.15
"""That correlation tells nothing in fewer recordings, or if their phone counts vary by less."""


@dataclass(frozen=True, eq=False)
class Aligned:
    """A recording with the phones and words that were found in it."""

    recording: Transcribed
    labels: Labels
    confidence: float
    """From 0 to 1, relative to the rest of the corpus."""
    loud_seconds: Seconds
    """How much of the audio is loud enough to be speech."""

    def write_textgrid(self, path: Path) -> None:
        """Write a Praat TextGrid with the tiers `sentence`, `words` and `phones`."""
        end = self.labels.phones[-1].end
        sentence = (Segment(0, end, self.recording.text),)
        tiers = {"sentence": sentence, "words": self.labels.words, "phones": self.labels.phones}
        write_textgrid(path, tiers, end)


@dataclass(frozen=True, eq=False)
class _Prepared:
    """A recording that is ready to align, with its pronunciation and its HMM features."""

    recording: Transcribed
    words: list[Word]
    features: Floats
    duration: Seconds

    @property
    def phones(self) -> list[tuple[str, int]]:
        """Each phone with its word's number. An optional pause (-1) surrounds every word."""
        phones = [(SILENCE, -1)]
        for number, word in enumerate(self.words):
            phones += [*((phone, number) for phone in word.phones), (SILENCE, -1)]
        return phones

    @property
    def loud_seconds(self) -> Seconds:
        return len(hmm.loud_frames(self.features)) * hmm.FRAME_SECONDS

    @property
    def is_too_short(self) -> bool:
        """Whether it lacks a frame for each state of each phone."""
        return len(self.features) < hmm.STATES * sum(len(word.phones) for word in self.words)


def align(
    recordings: Sequence[Transcribed],
    skipped: list[Skipped],
    language: str,
    analysis: Analysis,
    cache_folder: Path,
    lexicon: Path | None = None,
) -> list[Aligned]:
    """Train phone models on the recordings, and return each one's labels and confidence.

    The confidence is the logistic function of z + 3, where z is the robust z-score, within the
    corpus, of how well the recording's frames fit its text.

    Args:
        recordings: Some minutes of speech at least.
        skipped: Those left out so far. Recordings that cannot be aligned are appended to it.
        language: As espeak-ng names it.
        analysis: The F0 range.
        cache_folder: Where analyses are kept.
        lexicon: A file of pronunciations in IPA, which replace those of espeak-ng.

    Raises:
        UstuneError: If more recordings are skipped than remain.
    """
    phoneset = read_phoneset(find_phoneset("ipa"))
    audio_files = [each.audio for each in recordings if each.audio]
    cache = AnalysisCache.of(cache_folder, audio_files, analysis)
    pitch_range = speaker_pitch_range(audio_files, analysis, cache)

    def prepare(recording: Transcribed) -> _Prepared:
        analysed = cache.analysed(Path(recording.audio or ""), pitch_range)
        words = pronounce(recording.text, language)
        if not words:
            raise UstuneError(f"{recording.audio}: nothing to say in '{recording.text[:60]}'.")
        features = hmm.alignment_features(analysed.frames)
        return _Prepared(recording, words, features, analysed.duration)

    reading = map_or_skip(prepare, recordings)
    outcomes = list(progress(reading, len(recordings), "Reading recordings"))
    skipped += [each for each in outcomes if isinstance(each, Skipped)]
    prepared = [each for each in outcomes if isinstance(each, _Prepared)]
    if lexicon and prepared:
        prepared = _with_lexicon(prepared, lexicon, phoneset, language)
    too_short = [each.recording for each in prepared if each.is_too_short]
    skipped += [Skipped(each.name, f"{each.audio}: too short for its text.") for each in too_short]
    prepared = [each for each in prepared if not each.is_too_short]
    if len(prepared) < max(len(skipped), 1):
        raise too_few_usable_error(len(prepared), skipped)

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
        Aligned(each.recording, _labels(each, path), float(confidence), each.loud_seconds)
        for each, (path, _), confidence in zip(prepared, found, confidences, strict=True)
    ]


def warn_if_mixed_up(aligned: Sequence[Aligned]) -> None:
    """Warn if longer transcripts do not go with longer speech.

    Confidences are relative, so they cannot show that most transcripts belong to other recordings.
    """
    phones = np.array([sum(p.label != SILENCE for p in each.labels.phones) for each in aligned])
    seconds = np.array([each.loud_seconds for each in aligned])
    if len(aligned) < _MIN_RECORDINGS or phones.std() < _MIN_VARIATION * phones.mean():
        return
    if np.ptp(seconds) and (correlation := np.corrcoef(phones, seconds)[0, 1]) < _MIN_CORRELATION:
        warn(
            "Most transcripts may belong to other recordings: the longer ones do not go with "
            f"longer speech (correlation {correlation:.2f}). Listen to a few, and check that the "
            "list's names and texts are not shifted against each other."
        )


def _with_lexicon(
    prepared: list[_Prepared], path: Path, phoneset: PhoneSet, language: str
) -> list[_Prepared]:
    """Give the words that a lexicon lists its phones. They must be among espeak-ng's own."""
    symbols = {phoneset.canonical(phone) for each in prepared for phone, _ in each.phones}
    try:
        entries = read_lexicon(path, phoneset, symbols, language)
    except UstuneError as error:  # it may be meant for the corpus's own labels
        warn(f"corpus.lexicon is not used in aligning, which needs espeak-ng's IPA phones. {error}")
        return prepared

    def listed(word: Word) -> Word:
        key = lexicon_key(word.spelling)
        phones = entries.get(key) or entries.get(f"{key}.") or word.phones
        return word._replace(phones=tuple(phone for phone in phones if phone != SILENCE))

    return [replace(each, words=list(map(listed, each.words))) for each in prepared]


def _labels(prepared: _Prepared, path: Ints) -> Labels:
    """Turn each frame's index in `prepared.phones` into timed phones and words."""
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
