"""From a corpus on disk to an inventory."""

import hashlib
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import mode
from typing import IO

import numpy as np

from ustune.corpus.analysis import (
    COLUMNS,
    PITCH,
    VOICED,
    Analysis,
)
from ustune.corpus.cache import Analysed, AnalysisCache, CacheWriteError
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.phoneset import PhoneSet, choose_phoneset
from ustune.corpus.pitch import WIDEST_PITCH_RANGE, PitchRange, estimate_pitch_range
from ustune.corpus.sources import Corpus
from ustune.corpus.timeline import tidy
from ustune.corpus.utterance import Skipped, Utterance
from ustune.errors import UstuneError
from ustune.parallel import parallel_map
from ustune.terminal import progress, warn

_PITCH_SAMPLE = 12
_BATCH = 256
_LISTED_PROBLEMS = 3


def load_inventory(corpus: Corpus, analysis: Analysis, cache_folder: Path) -> Inventory:
    """Read and analyse a corpus. A bad utterance is skipped; a mostly bad corpus is an error."""
    corpus.check_present()
    utterances, skipped = corpus.read(cache_folder)
    if not utterances:
        raise _mostly_bad(0, skipped)
    labels = Counter(phone.label for each in utterances for phone in each.labels.phones)
    phoneset = choose_phoneset(corpus.phoneset, labels)
    cache = AnalysisCache(cache_folder)
    pitch_range = speaker_pitch_range([each.audio for each in utterances], analysis, cache)
    try:
        cache_folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=cache_folder) as frame_file:
            outcomes = _analyse_all(utterances, phoneset, cache, pitch_range)
            outcomes = progress(outcomes, len(utterances), "Analysing recordings")
            return _assemble(outcomes, skipped, phoneset, corpus.triphones, frame_file)
    except OSError as error:
        raise CacheWriteError(f"Cannot write in {cache_folder}: {error.strerror}.") from error


def speaker_pitch_range(
    recordings: Sequence[Path], analysis: Analysis, cache: AnalysisCache
) -> PitchRange:
    if analysis.f0_min and analysis.f0_max:
        return analysis.f0_min, analysis.f0_max
    sample = recordings[:: max(1, len(recordings) // _PITCH_SAMPLE)]
    outcomes = parallel_map(lambda audio: _try_analysis(audio, cache, WIDEST_PITCH_RANGE), sample)
    frames = (each.frames for each in outcomes if isinstance(each, Analysed))
    low, high = estimate_pitch_range(each[each[:, VOICED] > 0, PITCH] for each in frames)
    low, high = analysis.f0_min or low, analysis.f0_max or high
    if low >= high:
        raise UstuneError(
            f"analysis: F0 cannot lie between {low:g} and {high:g} Hz. Set both f0_min and f0_max."
        )
    return low, high


def _try_analysis(audio: Path, cache: AnalysisCache, pitch_range: PitchRange) -> Analysed | str:
    try:
        return cache.analysed(audio, pitch_range)
    except CacheWriteError:
        raise
    except UstuneError as error:
        return str(error)


def _analyse_all(
    utterances: list[Utterance], phoneset: PhoneSet, cache: AnalysisCache, pitch_range: PitchRange
) -> Iterator[tuple[Utterance, Analysed] | Skipped]:
    # In batches, so that finished frames do not pile up in memory.
    for first in range(0, len(utterances), _BATCH):
        batch = utterances[first : first + _BATCH]
        outcomes = parallel_map(lambda each: _try_analysis(each.audio, cache, pitch_range), batch)
        for utterance, analysed in zip(batch, outcomes, strict=True):
            if isinstance(analysed, str):
                yield Skipped(utterance.name, analysed)
                continue
            try:
                yield tidy(utterance, analysed.duration, phoneset), analysed
            except UstuneError as error:
                yield Skipped(utterance.name, str(error))


def _assemble(
    outcomes: Iterator[tuple[Utterance, Analysed] | Skipped],
    skipped: list[Skipped],
    phoneset: PhoneSet,
    triphones: tuple[str, ...],
    frame_file: IO[bytes],
) -> Inventory:
    kept, halves, rates, rows = [], [], [], 0
    name_of_audio: dict[str, str] = {}
    fingerprint = hashlib.sha256()
    for outcome in outcomes:
        if isinstance(outcome, Skipped):
            skipped.append(outcome)
            continue
        utterance, analysed = outcome
        # A copy would hand a sentence its own units.
        if (twin := name_of_audio.setdefault(analysed.digest, utterance.name)) != utterance.name:
            skipped.append(Skipped(utterance.name, f"{utterance.audio}: the same audio as {twin}."))
            continue
        phones = utterance.labels.phones
        kept.append(utterance)
        rates.append(analysed.rate)
        halves.append(HalfPhones.of(phones, analysed.frames, rows + PADDING))
        padded = np.pad(analysed.frames, ((PADDING, PADDING), (0, 0)), mode="edge")
        frame_file.write(padded.tobytes())
        rows += len(padded)
        timeline = [(phone.label, phone.end) for phone in phones]
        fingerprint.update(repr((utterance.name, analysed.digest, timeline)).encode())
    if len(kept) < len(skipped):
        raise _mostly_bad(len(kept), skipped)
    if skipped:
        warn(f"Skipped {len(skipped)} utterances; skipped.csv lists them.{_first_reasons(skipped)}")
    frame_file.flush()
    return Inventory(
        utterances=tuple(kept),
        skipped=tuple(skipped),
        phoneset=phoneset,
        triphones=triphones,
        frames=np.asarray(np.memmap(frame_file, np.float32, "r", shape=(rows, COLUMNS))),
        halves=HalfPhones.joined(halves),
        rate=mode(rates),
        fingerprint=fingerprint.hexdigest()[:16],
    )


def _mostly_bad(usable: int, skipped: list[Skipped]) -> UstuneError:
    total = usable + len(skipped)
    return UstuneError(
        f"corpus: only {usable} of {total} utterances are usable.{_first_reasons(skipped)}"
    )


def _first_reasons(skipped: list[Skipped]) -> str:
    return "".join(f"\n  {each.reason}" for each in skipped[:_LISTED_PROBLEMS])
