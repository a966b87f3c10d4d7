"""Clean phone labels up, from how a file wrote them to a gapless sequence of phones in seconds.

Label files differ in their unit of time, their names for silence and their rounding. Loading a
corpus calls `normalize_labels` on each utterance once the length of its audio is known, so that no
later code meets those differences.
"""

import math
from dataclasses import replace
from statistics import median

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.corpus.phoneset import PhoneSet, is_pause
from ustune.corpus.utterance import NOISE, SILENCE, Labels, Segment, Utterance

ROUNDING: Seconds = 0.011
"""Gaps and overlaps up to this are closed. A longer gap is silence; a longer overlap, an error."""
OVERHANG: Seconds = 0.1
"""How far a spoken phone may run past the end of the audio."""
_TIME_DIGITS = 4
_MIN_PHONES = 2
_USUAL_PHONE = (0.015, 0.6)
"""Bounds in seconds for the median duration. Outside them, the labels are not phones."""
_HTK_TICKS_PER_SECOND = 10_000_000


def normalize_labels(
    utterance: Utterance, duration: Seconds, rate: int, phoneset: PhoneSet
) -> Utterance:
    """Return the utterance with phones that cover its audio without gaps or overlaps.

    Phones get their canonical names, and every pause is called `SILENCE`. Long gaps become pauses,
    pauses in a row become one, and phones of no length are dropped. Pauses leave the word labels.

    Args:
        utterance: With its labels as they were read.
        duration: The length of its audio.
        rate: The sample rate of its audio, for labels that count samples.
        phoneset: Gives the canonical names.

    Raises:
        UstuneError: If the labels contradict each other or the audio. It names the file.
    """
    file = utterance.label_file or utterance.audio
    labels = in_seconds(utterance.labels, duration, rate)
    phones: list[Segment] = []
    for written in labels.phones:
        label = phoneset.canonical(written.label)
        context = NOISE if phoneset.is_noise(written.label) else written.context or written.label
        phone = Segment(written.start, written.end, label, written.line, context)
        previous_end = phones[-1].end if phones else 0.0
        if problem := _problem(phone, previous_end, duration):
            raise UstuneError(f"{file}, line {phone.line}: {problem}.")
        if phone.start > previous_end + ROUNDING:
            _append(phones, Segment(previous_end, phone.start, SILENCE), duration)
        _append(phones, phone, duration)
    if phones and phones[-1].end < duration - ROUNDING:
        _append(phones, Segment(phones[-1].end, duration, SILENCE), duration)
    if len(phones) < _MIN_PHONES:
        raise UstuneError(f"{file}: fewer than {_MIN_PHONES} phones.")
    spoken = [phone.end - phone.start for phone in phones if phone.label != SILENCE]
    if not spoken:
        raise UstuneError(f"{file}: no phones, only pauses and noises.")
    usual = median(spoken)
    if not _USUAL_PHONE[0] <= usual <= _USUAL_PHONE[1]:
        raise UstuneError(f"{file}: the usual label lasts {usual:.3g} s, unlike a phone.")
    words = tuple(w for w in labels.words if not is_pause(w.label))
    return replace(utterance, labels=replace(labels, phones=tuple(phones), words=words))


def in_seconds(labels: Labels, duration: Seconds, rate: int) -> Labels:
    """Return the labels with their times in seconds from the start of the audio.

    A file may count seconds, samples or HTK's 100 ns. These lie orders of magnitude apart, so the
    right unit is the one that brings the last label's end closest to the audio's `duration`.
    """
    end = max((phone.end for phone in labels.phones), default=0)
    unit: float = 1
    if end and not labels.is_in_seconds:
        units = [1, labels.rate or rate, _HTK_TICKS_PER_SECOND]
        unit = min(units, key=lambda each: abs(math.log(end) - math.log(each * duration)))
    # An excerpt of a TextGrid may keep the times that it had in the whole recording.
    origin = labels.origin if end > duration + OVERHANG else 0

    def moved(segments: tuple[Segment, ...]) -> tuple[Segment, ...]:
        if (unit, origin) == (1, 0):
            return segments
        return tuple(
            s._replace(start=s.start / unit - origin, end=s.end / unit - origin) for s in segments
        )

    return Labels(moved(labels.phones), moved(labels.words), labels.text)


def _problem(phone: Segment, previous_end: Seconds, duration: Seconds) -> str | None:
    """Return what is wrong with a phone's times, if anything."""
    if phone.end < phone.start:
        return f"'{phone.label}' ends at {phone.end:g} s, before its start at {phone.start:g} s"
    if phone.start < previous_end - ROUNDING:
        return f"'{phone.label}' starts at {phone.start:g} s, inside the phone before it"
    if phone.label != SILENCE and phone.end > duration + OVERHANG:
        return f"'{phone.label}' ends at {phone.end:g} s, but the audio lasts {duration:g} s"
    return None


def _append(phones: list[Segment], phone: Segment, duration: Seconds) -> None:
    """Add a phone from where the last one ends. A pause merges with a pause before it."""
    start = phones[-1].end if phones else 0.0
    end = round(min(phone.end, duration), _TIME_DIGITS)
    if end <= start or phone.end == phone.start:
        return
    if phones and phones[-1].label == phone.label == SILENCE:
        context = NOISE if phone.context == NOISE else phones[-1].context
        phones[-1] = phones[-1]._replace(end=end, context=context)
    else:
        phones.append(Segment(start, end, phone.label, phone.line, phone.context))
