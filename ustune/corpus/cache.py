"""The disk cache of acoustic analyses, so that each recording is analysed only once.

An entry is one file, named after the SHA-256 of the audio file and the F0 search range. A corpus
can therefore be moved or renamed without losing its cache.
"""

import hashlib
import io
import json
import struct
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

import numpy as np

from ustune.base.arrays import Floats, Seconds
from ustune.base.caching import CacheWriteError, cached, key_of
from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.parallel import parallel_map
from ustune.corpus.analysis import (
    COLUMNS,
    PITCH,
    VOICED,
    WIDEST_PITCH_RANGE,
    Analysis,
    PitchRange,
    analyse,
    estimate_pitch_range,
)
from ustune.corpus.conditioning import Repair, Survey, repairs_of, survey
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import Skipped, Utterance

FORMAT = 1
"""The version of the entries, and part of their path. Raise it when `analyse` changes its output.
"""

_SURVEY_FORMAT = 2
"""The same for the entries of `survey`."""

_HEADER = struct.Struct("<dI")
"""An entry starts with the duration and the sample rate. The frames follow as float32."""
_SAMPLED_FOR_PITCH = 12
"""About this many recordings tell the speaker's F0 range."""
_SILENT_PEAK = 1e-4

Recording = TypeVar("Recording", Path, Utterance, Transcribed)
Outcome = TypeVar("Outcome")


@dataclass(frozen=True, eq=False)
class Analysed:
    """The analysis of one recording, with the duration and sample rate of its file."""

    digest: str
    """SHA-256 of the audio file."""
    duration: Seconds
    rate: int
    frames: Floats
    """Shape (frames, COLUMNS), as `analysis.analyse` returns them."""


@dataclass(frozen=True)
class AnalysisCache:
    """A folder of analyses that processes can share. A damaged entry is analysed again."""

    folder: Path
    repairs: Mapping[Path, Repair] = field(default_factory=dict)
    clipped: Collection[Path] = ()

    @staticmethod
    def of(folder: Path, recordings: Sequence[Path], analysis: Analysis) -> "AnalysisCache":
        """Return the cache through which these recordings are read as `analysis` wants them."""
        if not analysis.condition:
            return AnalysisCache(folder)

        def surveyed() -> bytes:
            found = [x if isinstance(x, Survey) else None for x in map_or_skip(survey, recordings)]
            return json.dumps(found).encode()

        key = key_of([*map_or_skip(file_digest, recordings)])
        stored = cached(folder / f"surveys-{_SURVEY_FORMAT}" / key, surveyed)
        rows = zip(recordings, json.loads(stored), strict=True)
        surveys = {
            k: Survey(Repair(x[0][0], x[0][1], tuple(x[0][2])), *x[1:]) for k, x in rows if x
        }
        clipped = {path for path, each in surveys.items() if each.is_clipped}
        return AnalysisCache(folder, repairs_of(surveys), clipped)

    def analysed(self, audio: Path, pitch_range: PitchRange) -> Analysed:
        """Return a recording's analysis, computing and storing it if it is not cached.

        Raises:
            UstuneError: If the audio is unreadable, too long or silent.
            CacheWriteError: If the entry cannot be written.
        """

        def computed() -> bytes:
            sound = self.repairs.get(audio, Repair()).read(audio)
            if np.abs(sound.samples).max(initial=0) < _SILENT_PEAK:
                raise UstuneError(f"{audio}: the audio is empty or silent.")
            header = _HEADER.pack(sound.duration, sound.rate)
            return header + analyse(sound, pitch_range).astype("<f4").tobytes()

        content = cached(self._entry(audio, pitch_range), computed)
        duration, rate = _HEADER.unpack_from(content)
        frames = np.frombuffer(content, "<f4", offset=_HEADER.size).reshape(-1, COLUMNS)
        return Analysed(file_digest(audio), duration, rate, frames)

    def holds(self, audio: Path, pitch_range: PitchRange) -> bool:
        """Return whether a recording has an entry, without reading that entry."""
        try:
            return self._entry(audio, pitch_range).exists()
        except (UstuneError, OSError):  # `analysed` reports what is wrong
            return False

    def _entry(self, audio: Path, pitch_range: PitchRange) -> Path:
        (low, high), digest = pitch_range, file_digest(audio)
        if audio in self.repairs:
            digest = hashlib.sha256(f"{digest}{self.repairs[audio]}".encode()).hexdigest()
        return self.folder / f"analysis-{FORMAT}" / digest[:2] / f"{digest}-{low:g}-{high:g}"


def map_or_skip(
    work: Callable[[Recording], Outcome], recordings: Sequence[Recording]
) -> Iterator[Outcome | Skipped]:
    """Apply `work` to the recordings in parallel, and give the results in order.

    Where it raises `UstuneError`, the result is a `Skipped` with the message. Only a
    `CacheWriteError` stops the whole job.
    """

    def attempt(recording: Recording) -> Outcome | Skipped:
        try:
            return work(recording)
        except CacheWriteError:
            raise
        except UstuneError as error:
            return Skipped(recording.name, str(error))

    return parallel_map(attempt, recordings)


def speaker_pitch_range(
    recordings: Sequence[Path], analysis: Analysis, cache: AnalysisCache
) -> PitchRange:
    """Return the range in Hz in which to search this speaker's F0.

    A limit that `analysis` does not set is estimated from a sample of the recordings.
    """
    if analysis.f0_min and analysis.f0_max:
        return analysis.f0_min, analysis.f0_max
    sample = recordings[:: max(1, len(recordings) // _SAMPLED_FOR_PITCH)]
    outcomes = map_or_skip(lambda audio: cache.analysed(audio, WIDEST_PITCH_RANGE), sample)
    frames = (each.frames for each in outcomes if isinstance(each, Analysed))
    low, high = estimate_pitch_range(each[each[:, VOICED] > 0, PITCH] for each in frames)
    low, high = analysis.f0_min or low, analysis.f0_max or high
    if low >= high:
        raise UstuneError(
            f"analysis: F0 cannot lie between {low:g} and {high:g} Hz. Set both f0_min and f0_max."
        )
    return low, high


def file_digest(audio: Path) -> str:
    """Return a file's SHA-256 in hex. It is remembered for as long as the file is unchanged."""
    with explaining_os_errors(audio):
        found = audio.stat()
        return _digest(audio, found.st_size, found.st_mtime_ns, found.st_ctime_ns, found.st_ino)


@lru_cache(maxsize=2**16)
def _digest(audio: Path, *stamp: int) -> str:
    """`stamp` serves only as part of the memo's key."""
    with io.FileIO(audio) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
