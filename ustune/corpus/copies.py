"""Find recordings that are copies of one take, whatever their rate, level, format or trimming.

Loading a corpus drops them with `without_copies`. Otherwise a held-out sentence could be
synthesised from its own units, through its copy.

The audio fingerprint follows Haitsma and Kalker (2002), "A highly robust audio fingerprinting
system": a bit tells whether the energy difference of two neighbouring bands rises or falls over
time. Here the energies are logarithmic, and a frame's 32-bit hash covers 16 band pairs over two
time steps. Frames with equal hashes vote for a pair of recordings and a time shift. Only a few
pairs for each recording are then compared bit by bit, so the work grows with the corpus and not
with its square.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ustune.base.arrays import Ints
from ustune.base.caching import cached
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.cache import file_digest, map_or_skip
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import Skipped, Utterance

FORMAT = 1
"""The version of the cached fingerprints. Raise it when `fingerprint` changes its output."""
_RATE, _WINDOW, _HOP, _LAG = 8000, 512, 64, 4
"""The rate in Hz, the window and the hop in samples, and the time step of a bit in frames."""
_BAND_EDGES = (np.geomspace(200, 3000, 18) * _WINDOW / _RATE).astype(int)
"""The FFT bins that bound 17 bands from 200 to 3000 Hz."""
_LOUD_WITHIN, _FLOOR = 30, 50
"""In dB below the peak: the faintest frame that gets a hash, and the floor of a band's energy."""
_MIN_CHANGE = 0.1
"""Band differences (in natural logs of power) that change by less than this are steady."""
_NEIGHBOURS, _CHECKED = 4, 4
"""With how many equal hashes a frame votes, and how many pairs are compared for a recording."""
_MAX_BIT_ERROR_RATE, _MIN_OVERLAP, _MIN_FRAMES = 0.2, 0.7, 20


def fingerprint(sound: Waveform) -> Ints:
    """Return a 32-bit hash for every 8 ms of a sound, with 0 where it is quiet or steady."""
    samples = np.pad(sound.resampled(_RATE).samples, _WINDOW)
    frames = sliding_window_view(samples, _WINDOW)[::_HOP] * np.hanning(_WINDOW).astype(np.float32)
    bands = np.add.reduceat(np.abs(np.fft.rfft(frames)) ** 2, _BAND_EDGES, axis=1)[:, :-1]
    total = bands.sum(axis=1)
    slopes = np.diff(np.log(bands + total.max() * 10 ** (-_FLOOR / 10) + 1e-30), axis=1)
    rises = slopes[_LAG:] > slopes[:-_LAG]
    hashes: Ints = np.packbits(np.hstack([rises[:-_LAG], rises[_LAG:]]), axis=1).view("<u4")[:, 0]
    loud = total >= total.max() * 10 ** (-_LOUD_WITHIN / 10)
    hashes[~loud[_LAG:-_LAG]] = 0
    # A steady tone is the same in any take, whether it fills the recording or a part of it.
    if np.median(np.abs(slopes[loud] - np.median(slopes[loud], axis=0))) < _MIN_CHANGE:
        hashes[:] = 0
    hashes[np.abs(slopes[2 * _LAG :] - slopes[: -2 * _LAG]).mean(axis=1) < _MIN_CHANGE] = 0
    return hashes


def find_copies(fingerprints: Sequence[Ints]) -> dict[int, int]:
    """Map the index of each recording that repeats an earlier one to the first of their take."""
    # Union-find, with the earliest recording as each group's root.
    first_of = list(range(len(fingerprints)))

    def first(recording: int) -> int:
        while first_of[recording] != recording:
            recording = first_of[recording]
        return recording

    for earlier, later, shift in _candidate_pairs(fingerprints):
        if _is_one_take(fingerprints[earlier], fingerprints[later], shift):
            ends = first(earlier), first(later)
            first_of[max(ends)] = min(ends)
    return {each: first(each) for each in range(len(fingerprints)) if first(each) != each}


def _candidate_pairs(fingerprints: Sequence[Ints]) -> Iterator[tuple[int, int, int]]:
    """Yield (earlier, later, shift in frames) for each later recording's best few matches."""
    loud = [np.flatnonzero(each) for each in fingerprints]
    if not any(map(len, loud)):
        return
    hashes = np.concatenate([each[each > 0] for each in fingerprints])
    # Sorting brings equal hashes together, each with its recording and its frame number.
    order = np.argsort(hashes, kind="stable")
    owners = np.repeat(np.arange(len(fingerprints), dtype=np.int32), list(map(len, loud)))[order]
    hashes, times, votes = hashes[order], np.concatenate(loud).astype(np.int32)[order], []
    for step in range(1, _NEIGHBOURS + 1):
        a = np.flatnonzero((hashes[step:] == hashes[:-step]) & (owners[step:] != owners[:-step]))
        pair = owners[a + step].astype(np.int64) * len(fingerprints) + owners[a]
        # One integer a vote: the pair, then the shift plus 2**19 in the low 20 bits.
        votes.append(pair << 20 | (times[a + step] - times[a] + 2**19))
    matches, counts = np.unique(np.concatenate(votes), return_counts=True)
    laters, earliers = np.divmod(matches >> 20, len(fingerprints))
    ranked = np.lexsort((-counts, laters))
    ranks = np.arange(len(ranked)) - np.searchsorted(laters[ranked], laters[ranked])
    for n in ranked[ranks < _CHECKED]:
        yield int(earliers[n]), int(laters[n]), int(matches[n] % 2**20) - 2**19


def _is_one_take(earlier: Ints, later: Ints, shift: int) -> bool:
    """Return whether, at this shift, the loud frames mostly overlap and few bits differ."""
    a, b = earlier[max(-shift, 0) :], later[max(shift, 0) :]
    a, b = a[: len(b)], b[: len(a)]
    both = (a > 0) & (b > 0)
    shorter = min(np.count_nonzero(earlier), np.count_nonzero(later))
    overlap = both.sum() >= max(_MIN_OVERLAP * shorter, _MIN_FRAMES)
    return bool(overlap and np.bitwise_count(a[both] ^ b[both]).mean() < 32 * _MAX_BIT_ERROR_RATE)


Recording = TypeVar("Recording", Utterance, Transcribed)


def without_copies(
    recordings: Sequence[Recording], cache: Path
) -> tuple[list[Recording], list[Skipped]]:
    """Return the first recording of each take, and the other ones as skipped.

    Fingerprints are kept in the folder `cache`, by the content of the audio file.
    """

    def cached_fingerprint(recording: Recording) -> Ints:
        audio = Path(recording.audio or "")
        digest = file_digest(audio)
        entry = cache / f"takes-{FORMAT}" / digest[:2] / digest
        content = cached(entry, lambda: fingerprint(read_audio(audio)).astype("<u4").tobytes())
        return np.frombuffer(content, "<u4")

    # An unreadable recording matches nothing. Whoever reads it next reports it.
    outcomes = map_or_skip(cached_fingerprint, recordings)
    copies = find_copies([np.zeros(0, "<u4") if isinstance(o, Skipped) else o for o in outcomes])
    skipped = [skipped_as_copy(recordings[n], recordings[copies[n]].name) for n in copies]
    return [each for n, each in enumerate(recordings) if n not in copies], skipped


def skipped_as_copy(copy: Utterance | Transcribed, original: str) -> Skipped:
    """Return the record that says why a copy of the utterance named `original` is left out."""
    return Skipped(copy.name, f"{copy.audio}: the same audio as {original}.", is_copy=True)
