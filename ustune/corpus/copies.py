"""Finding recordings of one take, whatever their rate, level, format or trimming.

Each loud frame gets 32 bits that say how its bands rise and fall (Haitsma and Kalker, 2002). Frames
with the same bits suggest a pair and a shift, and only a few pairs for each recording are checked.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ustune.base.arrays import Ints
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.cache import CacheWriteError, file_digest, read_intact, write_intact
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import Skipped, Utterance

FORMAT = 1
_RATE, _WINDOW, _HOP, _LAG = 8000, 512, 64, 4
_EDGES = np.geomspace(200, 3000, 18) * _WINDOW / _RATE
_LOUD_WITHIN, _FLOOR = 30, 50
"""In dB below the peak."""
_LEAST_CHANGE = 0.1
_NEIGHBOURS, _CHECKED = 4, 4
_MOST_WRONG_BITS, _LEAST_OVERLAP, _LEAST_FRAMES = 0.2, 0.7, 20


def fingerprint(sound: Waveform) -> Ints:
    """One number a frame, and 0 where it is quiet."""
    samples = np.pad(sound.resampled(_RATE).samples, _WINDOW)
    frames = sliding_window_view(samples, _WINDOW)[::_HOP] * np.hanning(_WINDOW).astype(np.float32)
    bands = np.add.reduceat(np.abs(np.fft.rfft(frames)) ** 2, _EDGES.astype(int), axis=1)[:, :-1]
    total = bands.sum(axis=1)
    slopes = np.diff(np.log(bands + total.max() * 10 ** (-_FLOOR / 10) + 1e-30), axis=1)
    rises = slopes[_LAG:] > slopes[:-_LAG]
    numbers: Ints = np.packbits(np.hstack([rises[:-_LAG], rises[_LAG:]]), axis=1).view("<u4")[:, 0]
    loud = total >= total.max() * 10 ** (-_LOUD_WITHIN / 10)
    numbers[~loud[_LAG:-_LAG]] = 0
    # A steady tone is the same in any take, whether it fills the recording or a part of it.
    if np.median(np.abs(slopes[loud] - np.median(slopes[loud], axis=0))) < _LEAST_CHANGE:
        numbers[:] = 0
    numbers[np.abs(slopes[2 * _LAG :] - slopes[: -2 * _LAG]).mean(axis=1) < _LEAST_CHANGE] = 0
    return numbers


def cached_fingerprint(audio: Path, digest: str, cache: Path) -> Ints:
    entry = cache / f"takes-{FORMAT}" / digest[:2] / digest
    if (content := read_intact(entry)) is None:
        write_intact(entry, content := fingerprint(read_audio(audio)).astype("<u4").tobytes())
    return np.frombuffer(content, "<u4")


def find_copies(prints: Sequence[Ints]) -> dict[int, int]:
    """For each recording that repeats an earlier one, the first of their take."""
    first_of = list(range(len(prints)))

    def first(recording: int) -> int:
        while first_of[recording] != recording:
            recording = first_of[recording]
        return recording

    for earlier, later, shift in _suggested(prints):
        if _is_one_take(prints[earlier], prints[later], shift):
            ends = first(earlier), first(later)
            first_of[max(ends)] = min(ends)
    return {each: first(each) for each in range(len(prints)) if first(each) != each}


def _suggested(prints: Sequence[Ints]) -> Iterator[tuple[int, int, int]]:
    """For each recording, the few earlier ones and shifts at which most frames are the same."""
    loud = [np.flatnonzero(each) for each in prints]
    if not any(map(len, loud)):
        return
    numbers = np.concatenate([each[frames] for each, frames in zip(prints, loud, strict=True)])
    order = np.argsort(numbers, kind="stable")
    owners = np.repeat(np.arange(len(prints), dtype=np.int32), list(map(len, loud)))[order]
    numbers, times, votes = numbers[order], np.concatenate(loud).astype(np.int32)[order], []
    for step in range(1, _NEIGHBOURS + 1):
        a = np.flatnonzero((numbers[step:] == numbers[:-step]) & (owners[step:] != owners[:-step]))
        pair = owners[a + step].astype(np.int64) * len(prints) + owners[a]
        votes.append(pair << 20 | (times[a + step] - times[a] + 2**19))
    ballots, counts = np.unique(np.concatenate(votes), return_counts=True)
    laters, earliers = np.divmod(ballots >> 20, len(prints))
    ranked = np.lexsort((-counts, laters))
    places = np.arange(len(ranked)) - np.searchsorted(laters[ranked], laters[ranked])
    for n in ranked[places < _CHECKED]:
        yield int(earliers[n]), int(laters[n]), int(ballots[n] % 2**20) - 2**19


def _is_one_take(earlier: Ints, later: Ints, shift: int) -> bool:
    a, b = earlier[max(-shift, 0) :], later[max(shift, 0) :]
    a, b = a[: len(b)], b[: len(a)]
    both = (a > 0) & (b > 0)
    shorter = min(np.count_nonzero(earlier), np.count_nonzero(later))
    if both.sum() < max(_LEAST_OVERLAP * shorter, _LEAST_FRAMES):
        return False
    return bool(np.bitwise_count(a[both] ^ b[both]).mean() < 32 * _MOST_WRONG_BITS)


Recording = TypeVar("Recording", Utterance, Transcribed)


def without_copies(
    recordings: Sequence[Recording], cache: Path
) -> tuple[list[Recording], list[Skipped]]:
    """A copy would hand a held-out sentence its own units."""

    def print_of(recording: Recording) -> Ints:
        audio = Path(recording.audio or "")
        try:
            return cached_fingerprint(audio, file_digest(audio), cache)
        except CacheWriteError:
            raise
        except UstuneError:  # whoever reads it next says why
            return np.zeros(0, np.uint32)

    copies = find_copies(list(parallel_map(print_of, recordings)))
    skipped = [
        Skipped(
            recordings[n].name,
            f"{recordings[n].audio}: the same audio as {recordings[first].name}.",
            True,
        )
        for n, first in copies.items()
    ]
    return [each for n, each in enumerate(recordings) if n not in copies], skipped
