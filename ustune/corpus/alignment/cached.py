"""Forced alignment that is done once for a corpus, and then kept in the cache.

`align_once` serves `task=align`. `aligned_utterances` serves the corpora that have no labels of
their own. A cache entry holds the labels of a whole corpus, because the phone models are trained on
all its recordings together. It is named after everything that the labels depend on, and holds no
path, so a corpus can be moved without being aligned again.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ustune.base.caching import CacheWriteError, cached, key_of, read_entry
from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.terminal import note
from ustune.corpus.alignment import espeak
from ustune.corpus.alignment.aligner import MIN_CONFIDENCE, Aligned, align, warn_if_mixed_up
from ustune.corpus.analysis import Analysis
from ustune.corpus.cache import (
    file_digest,
)
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import Labels, Segment, Skipped, Utterance

FORMAT = 4
"""The version of the entries, and part of their path. Raise it when `align` changes its output."""


class Alignment(NamedTuple):
    """A corpus after forced alignment."""

    aligned: list[Aligned]
    skipped: list[Skipped]
    """The recordings that have no text, or that could not be aligned at all."""


def aligned_utterances(
    recordings: Sequence[Transcribed],
    skipped: Sequence[Skipped],
    language: str,
    cache: Path,
    lexicon: Path | None = None,
) -> tuple[list[Utterance], list[Skipped]]:
    """Return the recordings with labels from `align_once`, as `Corpus.read` does.

    Those that do not seem to say their text are skipped too, and are listed first, from the worst.
    The analysis is always the default one, so that runs with other F0 ranges get the same labels.
    """
    found = align_once(recordings, skipped, language, Analysis(), cache, lexicon)
    utterances = [
        Utterance(each.recording.name, each.recording.audio, None, each.labels)
        for each in found.aligned
        if each.recording.audio and each.confidence >= MIN_CONFIDENCE
    ]
    by_confidence = sorted(found.aligned, key=lambda each: each.confidence)
    doubtful = [_as_doubtful(each) for each in by_confidence if each.confidence < MIN_CONFIDENCE]
    return utterances, doubtful + found.skipped


def align_once(
    recordings: Sequence[Transcribed],
    skipped: Sequence[Skipped],
    language: str,
    analysis: Analysis,
    cache: Path,
    lexicon: Path | None = None,
) -> Alignment:
    """Return what `aligner.align` makes of these arguments, from the cache if it is there.

    Of several processes that need the same labels, one aligns while the others wait for it.
    """
    content = [(each.name, each.text, _digest(each.audio)) for each in recordings]
    settings = language, espeak.version(), _digest(lexicon), analysis.f0_min, analysis.f0_max
    entry = cache / f"aligned-{FORMAT}" / key_of((content, settings))

    def computed() -> bytes:
        note(
            f"Aligning {len(recordings)} recordings with their transcripts, to find their phones. "
            "Later runs take these labels from the cache."
        )
        failed = list(skipped)
        aligned = align(recordings, failed, language, analysis, cache, lexicon)
        return _serialized(recordings, aligned, failed[len(skipped) :])

    if (stored := read_entry(entry)) is None:
        with _locked(entry):
            stored = cached(entry, computed)
    aligned, failed = _parsed(recordings, stored)
    warn_if_mixed_up(aligned)
    return Alignment(aligned, [*skipped, *failed])


def _as_doubtful(aligned: Aligned) -> Skipped:
    recording, confidence = aligned.recording, f"confidence {aligned.confidence:.2f}"
    reason = f"{recording.audio}: does not seem to say '{recording.text}' ({confidence})."
    return Skipped(recording.name, reason)


def _digest(file: Path | None) -> str | None:
    try:
        return file_digest(file) if file else None
    except UstuneError:  # `align` reports what is wrong with the file
        return None


@contextmanager
def _locked(entry: Path) -> Iterator[None]:
    """Hold the entry's lock. The system frees it if the process dies."""
    from filelock import FileLock, Timeout

    lock = FileLock(entry.with_suffix(".lock"))
    with explaining_os_errors(f"Cannot write in {entry.parent}", CacheWriteError):
        entry.parent.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            note("Another run is aligning these recordings. This one waits for its labels.")
            lock.acquire()
    try:
        yield
    finally:
        lock.release()


def _serialized(
    recordings: Sequence[Transcribed], aligned: Sequence[Aligned], failed: Sequence[Skipped]
) -> bytes:
    """Return JSON that has, for each name, either the fields of `Aligned` or why it is skipped."""
    audio = {each.name: each.audio for each in recordings}
    outcomes: dict[str, object] = {
        each.name: each.reason.removeprefix(f"{audio[each.name]}: ") for each in failed
    }
    for each in aligned:
        tiers = ([s[:3] for s in tier] for tier in (each.labels.phones, each.labels.words))
        outcomes[each.recording.name] = each.confidence, each.loud_seconds, *tiers
    return json.dumps(outcomes).encode()


def _parsed(
    recordings: Sequence[Transcribed], stored: bytes
) -> tuple[list[Aligned], list[Skipped]]:
    outcomes, aligned, failed = json.loads(stored), [], []
    for each in recordings:
        if isinstance(outcome := outcomes[each.name], str):
            failed.append(Skipped(each.name, f"{each.audio}: {outcome}"))
        else:
            confidence, loud_seconds, *tiers = outcome
            phones, words = (tuple(Segment(*fields) for fields in tier) for tier in tiers)
            aligned.append(
                Aligned(each, Labels(phones, words, each.text), confidence, loud_seconds)
            )
    return aligned, failed
