"""Finding the recorded samples of selected units, for the joining methods to put together.

A *stretch* is a run of selected units that follow each other in one recording, and so need no join.
Speech keeps its recorded duration, but a pause gets the length that the target asks for.

The `Inventory` is the labelled corpus. Its half-phones are numbered throughout: phone `p` has the
halves `2p` and `2p + 1`. A unit covers the half-phones `first:stop`, so a diphone starts at an odd
one.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.corpus.analysis import PITCH, VOICED, hertz
from ustune.corpus.audio import Waveform
from ustune.corpus.conditioning import Repair
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import Units

FULL_SCALE = 2**15
"""The 16-bit sample value that stands for 1."""


@dataclass(frozen=True, eq=False)
class Stretch:
    """A run of units that were recorded in one go, as samples `start:stop` of their recording."""

    recording: Floats | Ints
    """The whole sentence; 16-bit integers in an exported voice."""
    start: int
    stop: int
    silence_before: int
    """The samples to insert before it, where the recorded pause is shorter than the target's."""
    period: int
    """The pitch period at its start, in samples; 0 where unvoiced."""
    head: int
    """Its first half-phone in the corpus; `tail` is its last."""
    tail: int

    def samples(self, start: int, stop: int) -> Floats:
        """Return any span of the recording with full scale at 1, and zeros beyond its ends."""
        inside = self.recording[max(start, 0) : max(stop, 0)]
        before = min(max(-start, 0), stop - start)
        samples = np.zeros(stop - start, np.float32)
        samples[before : before + len(inside)] = inside
        return samples / FULL_SCALE if inside.dtype == np.int16 else samples


@dataclass(frozen=True, eq=False)
class Joined(Waveform):
    """The sound of some stretches, and the time at which each of them starts in it."""

    starts: Sequence[Seconds]


def recording(inventory: Inventory, sentence: int) -> Waveform:
    """Return the audio of a corpus sentence, at the inventory's sampling rate."""
    audio = inventory.utterances[sentence].audio
    return _read(
        audio, inventory.repairs.get(audio, Repair()), inventory.rate, inventory.fingerprint
    )


@lru_cache(maxsize=256)
def _read(audio: Path, repair: Repair, rate: int, fingerprint: str) -> Waveform:
    """The corpus's `fingerprint` is only a key, so that changed audio is read again."""
    return repair.read(audio).resampled(rate)


def stretches_of(targets: Units, selected: Units) -> list[Stretch]:
    """Group a sentence's selected units into stretches.

    Args:
        targets: What is to be said, shape (positions,). It sets the lengths of the pauses.
        selected: The corpus unit for each position.
    """
    firsts = np.flatnonzero(np.append(True, ~selected[:-1].precedes(selected[1:])))
    lasts = np.append(firsts[1:], len(selected)) - 1
    return [_stretch(targets, selected, int(a), int(b)) for a, b in zip(firsts, lasts, strict=True)]


def _stretch(targets: Units, selected: Units, first: int, last: int) -> Stretch:
    """Return the stretch of the positions `first` to `last`, inclusive."""
    inventory = selected.inventory
    wanted = targets.inventory
    halves, silent, rate = inventory.halves, inventory.phone_is_silent, inventory.rate
    head, tail = int(selected.first[first]), int(selected.stop[last]) - 1
    wanted_head, wanted_tail = int(targets.first[first]), int(targets.stop[last]) - 1
    # The two ends of a sentence take their whole phone.
    outer_head = 1 if first == 0 else 0
    outer_tail = 1 if last == len(selected) - 1 else 0
    start, end = halves.start[head - outer_head], halves.end[tail + outer_tail]

    # Trim a pause at either end to its target's length, and see how much of it is still missing.
    missing = 0.0
    if silent[head // 2] and wanted.phone_is_silent[wanted_head // 2]:
        start = max(start, halves.end[head] - _span(wanted, wanted_head - outer_head, wanted_head))
        if first > 0 and wanted_head % 2:  # the previous stretch gave the first half of this pause
            before = int(selected.stop[first - 1]) - 1
            given = min(_span(inventory, before, before), _span(wanted, wanted_head, wanted_head))
            pause = _span(wanted, wanted_head - 1, wanted_head)
            missing = max(pause - given - (halves.end[head] - start), 0)
    if silent[tail // 2] and wanted.phone_is_silent[wanted_tail // 2]:
        end = min(end, halves.start[tail] + _span(wanted, wanted_tail, wanted_tail + outer_tail))

    cut, packed = inventory.frames[halves.start_frame[head]], inventory.packed_audio
    sentence = int(inventory.phone_sentence[head // 2])
    return Stretch(
        recording=packed[sentence] if packed else recording(inventory, sentence).samples,
        start=round(start * rate),
        stop=round(max(start, end) * rate),
        silence_before=round(missing * rate),
        period=round(rate / float(hertz(cut[PITCH]))) if cut[VOICED] > 0 else 0,
        head=head,
        tail=tail,
    )


def _span(inventory: Inventory, first_half: int, last_half: int) -> Seconds:
    return float(inventory.halves.end[last_half] - inventory.halves.start[first_half])


def to_pcm16(samples: Floats) -> Ints:
    """Convert samples with full scale at 1 to little-endian 16-bit PCM, clipping if need be."""
    return (samples * FULL_SCALE).round().clip(-FULL_SCALE, FULL_SCALE - 1).astype("<i2")
