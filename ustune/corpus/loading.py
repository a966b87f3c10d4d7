"""Load a corpus from disk into an `Inventory`, the analysed form that unit selection works on.

The engines' resource cache calls `load_inventory`. It reads the labels, picks the phone set, drops
duplicate recordings, analyses the audio (F0, energy, MFCC) and stacks all frames into one matrix.
That matrix lives in a memory-mapped temporary file, so a large corpus need not fit in memory.
"""

import hashlib
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import mode
from typing import IO

import numpy as np

from ustune.base.caching import key_of
from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.terminal import note, progress, warn
from ustune.corpus.analysis import COLUMNS, Analysis, PitchRange
from ustune.corpus.audio import channels_cancel
from ustune.corpus.cache import Analysed, AnalysisCache, map_or_skip, speaker_pitch_range
from ustune.corpus.copies import skipped_as_copy, without_copies
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.phoneset import PhoneSet, choose_phoneset
from ustune.corpus.sources import Corpus
from ustune.corpus.suspects import warn_of_misfits
from ustune.corpus.timeline import normalize_labels
from ustune.corpus.units import Units
from ustune.corpus.utterance import SILENCE, Skipped, Utterance, first_reasons, too_few_usable_error

_BATCH = 256
_SAMPLED_FOR_CHANNELS = 24
_MAX_SYMBOLS = 400
"""With more different labels than this, they must be words or syllables and not phones."""


def load_inventory(corpus: Corpus, analysis: Analysis, cache_folder: Path) -> Inventory:
    """Read and analyse a corpus. Bad utterances are skipped, and listed in `Inventory.skipped`.

    Raises:
        UstuneError: If more than half the utterances are bad, if the labels are not phones, or if
            the cache folder cannot be written.
    """
    corpus.check_present()
    utterances, skipped = corpus.read(cache_folder)
    if not utterances:
        raise too_few_usable_error(0, skipped)
    labels = Counter(phone.label for each in utterances for phone in each.labels.phones)
    if len(labels) > _MAX_SYMBOLS:
        examples = " ".join(label for label, _ in labels.most_common(8))
        problem = f"{len(labels)} different labels ({examples} ...) are not phones"
        raise UstuneError(f"corpus: {problem}.")
    phoneset = choose_phoneset(corpus.phoneset, labels)
    cache = AnalysisCache.of(cache_folder, [each.audio for each in utterances], analysis)
    sample = utterances[:: len(utterances) // _SAMPLED_FOR_CHANNELS + 1]
    opposed = next((each.audio for each in sample if channels_cancel(each.audio)), None)
    if opposed:
        note(f"The channels of files such as {opposed.name} cancel, so the louder one is used.")
    pitch_range = speaker_pitch_range([each.audio for each in utterances], analysis, cache)
    utterances, copies = without_copies(utterances, cache_folder)
    skipped += copies
    with explaining_os_errors(f"Cannot write in {cache_folder}"):
        cache_folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=cache_folder) as frame_file:
            outcomes = _analyse_all(utterances, phoneset, cache, pitch_range)
            if not all(cache.holds(each.audio, pitch_range) for each in utterances):
                outcomes = progress(outcomes, len(utterances), "Analysing recordings")
            inventory = _assemble(outcomes, skipped, phoneset, corpus.triphones, frame_file)
    repairs = [cache.repairs.get(each.audio) for each in inventory.utterances]
    mark = key_of(repairs)[:4] if cache.repairs else ""
    inventory = replace(
        inventory,
        fingerprint=inventory.fingerprint + mark,
        repairs=cache.repairs,
        clipped=cache.clipped,
    )
    warn_of_misfits(inventory)
    return inventory


def _analyse_all(
    utterances: list[Utterance], phoneset: PhoneSet, cache: AnalysisCache, pitch_range: PitchRange
) -> Iterator[tuple[Utterance, Analysed] | Skipped]:
    """Yield each utterance, with its labels cleaned up, and its analysis; or why it is skipped."""

    def analyse(utterance: Utterance) -> tuple[Utterance, Analysed]:
        analysed = cache.analysed(utterance.audio, pitch_range)
        return normalize_labels(utterance, analysed.duration, analysed.rate, phoneset), analysed

    # In batches, so that finished frames do not pile up in memory.
    for first in range(0, len(utterances), _BATCH):
        yield from map_or_skip(analyse, utterances[first : first + _BATCH])


def _assemble(
    outcomes: Iterator[tuple[Utterance, Analysed] | Skipped],
    skipped: list[Skipped],
    phoneset: PhoneSet,
    triphones: tuple[str, ...],
    frame_file: IO[bytes],
) -> Inventory:
    """Stack the analysed utterances into an inventory, whose frames `frame_file` holds."""
    kept, halves, rates, rows = [], [], [], 0
    name_of_audio: dict[str, str] = {}
    fingerprint = hashlib.sha256()
    for outcome in outcomes:
        if isinstance(outcome, Skipped):
            skipped.append(outcome)
            continue
        utterance, analysed = outcome
        # `without_copies` misses identical files that are too short for an audio fingerprint.
        original = name_of_audio.setdefault(analysed.digest, utterance.name)
        if original != utterance.name:
            skipped.append(skipped_as_copy(utterance, original))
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
    if len(kept) < max(sum(not each.is_copy for each in skipped), 1):
        raise too_few_usable_error(len(kept), skipped)
    if skipped:
        warn(f"Skipped {len(skipped)} utterances; skipped.csv lists them.{first_reasons(skipped)}")
    frame_file.flush()
    return Inventory(
        utterances=tuple(kept),
        skipped=tuple(skipped),
        phoneset=phoneset,
        triphones=triphones,
        frames=np.asarray(np.memmap(frame_file, np.float32, "r", shape=(rows, COLUMNS))),
        halves=HalfPhones.joined(halves),
        rate=mode(rates),
        symbols=tuple(sorted({SILENCE, *(p.label for each in kept for p in each.labels.phones)})),
        fingerprint=fingerprint.hexdigest()[:16],
    )


@dataclass(frozen=True)
class CorpusSummary:
    """What a run records about its corpus.

    Attributes:
        counts: Sizes by name, which are logged as `corpus/NAME`.
        fingerprint: A hash that tells whether two runs used the same data.
        skipped: The recordings that were left out.
    """

    counts: Mapping[str, float]
    fingerprint: str
    skipped: Sequence[Skipped]

    @staticmethod
    def of(units: Units) -> "CorpusSummary":
        inventory = units.inventory
        counts = {
            "utterances": len(inventory.utterances),
            "phones": len(inventory.phone_symbol),
            "units": len(units),
            "skipped": len(inventory.skipped),
            "minutes": inventory.duration / 60,
        }
        return CorpusSummary(counts, inventory.fingerprint, inventory.skipped)
