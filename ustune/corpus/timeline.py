"""Turning labels as they were written into a gapless sequence of phones."""

from dataclasses import replace

from ustune.arrays import Seconds
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.utterance import SILENCE, Segment, Utterance
from ustune.errors import UstuneError

ROUNDING: Seconds = 0.011
"""Gaps and overlaps up to this are closed. A longer gap is silence; a longer overlap, an error."""
OVERHANG: Seconds = 0.1
"""How far a spoken phone may run past the end of the audio."""
_TIME_DIGITS = 4
_MIN_PHONES = 2


def tidy(utterance: Utterance, duration: Seconds, phoneset: PhoneSet) -> Utterance:
    """Cover the audio with phones: one name for silence, no two in a row, nothing empty."""
    phones: list[Segment] = []
    for written in utterance.labels.phones:
        label = phoneset.canonical(written.label)
        phone = written._replace(label=label, context=written.context or written.label)
        reached = phones[-1].end if phones else 0.0
        if problem := _problem(phone, reached, duration):
            raise UstuneError(f"{utterance.label_file}, line {phone.line}: {problem}.")
        if phone.start > reached + ROUNDING:
            _extend(phones, Segment(reached, phone.start, SILENCE), duration)
        _extend(phones, phone, duration)
    if phones and phones[-1].end < duration - ROUNDING:
        _extend(phones, Segment(phones[-1].end, duration, SILENCE), duration)
    if len(phones) < _MIN_PHONES:
        raise UstuneError(f"{utterance.label_file}: fewer than {_MIN_PHONES} phones.")
    words = tuple(w for w in utterance.labels.words if phoneset.canonical(w.label) != SILENCE)
    return replace(utterance, labels=replace(utterance.labels, phones=tuple(phones), words=words))


def _problem(phone: Segment, reached: Seconds, duration: Seconds) -> str | None:
    if phone.end < phone.start:
        return f"'{phone.label}' ends at {phone.end:g} s, before its start at {phone.start:g} s"
    if phone.start < reached - ROUNDING:
        return f"'{phone.label}' starts at {phone.start:g} s, inside the phone before it"
    if phone.label != SILENCE and phone.end > duration + OVERHANG:
        return f"'{phone.label}' ends at {phone.end:g} s, but the audio lasts {duration:g} s"
    return None


def _extend(phones: list[Segment], phone: Segment, duration: Seconds) -> None:
    start = phones[-1].end if phones else 0.0
    end = round(min(phone.end, duration), _TIME_DIGITS)
    if end <= start or phone.end == phone.start:
        return
    if phones and phones[-1].label == phone.label == SILENCE:
        phones[-1] = phones[-1]._replace(end=end)
    else:
        phones.append(phone._replace(start=start, end=end))
