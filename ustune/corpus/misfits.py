"""Labels that do not fit their audio, or each other. These checks need no other utterance."""

from collections import defaultdict

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, Seconds
from ustune.base.terminal import warn
from ustune.corpus.analysis import ENERGY, HOP, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.phoneset import Phone
from ustune.corpus.suspects import Suspect
from ustune.corpus.utterance import Labels

_LOUD_WITHIN = 10
"""In dB below the usual level of the utterance's louder speech."""
_SPEECH_IN_A_PAUSE: Seconds = 0.15
_MIN_SHIFT, _MAX_SHIFT = 0.045, 0.5
_MIN_CORRELATION_GAIN = 0.12
_SAME_BOUNDARY: Seconds = 0.015
_STRAY_BOUNDARIES = 0.4
_DYNAMIC_RANGE = 45


def find_misfits(inventory: Inventory) -> list[Suspect]:
    by_symbol = np.array([_loudness(inventory.phoneset[each]) for each in inventory.symbols])
    loudness = np.where(inventory.phone_is_noise, 1.5, by_symbol[inventory.phone_symbol])
    is_quiet = inventory.phone_is_silent & ~inventory.phone_is_noise
    found = []
    for number, utterance in enumerate(inventory.utterances):
        own = slice(*inventory.first_phone[number : number + 2])
        edges = inventory.halves.end_frame[2 * own.start + 1 : 2 * own.stop : 2]
        first = inventory.halves.start_frame[2 * own.start]
        frames, lengths = inventory.frames[first : edges[-1]], np.diff(edges, prepend=first)
        reasons = [
            _stray_words(utterance.labels),
            _shift(frames, loudness[own].repeat(lengths)),
            _speech_in_a_pause(frames, is_quiet[own], lengths),
        ]
        found += [Suspect(utterance.name, reason) for reason in reasons if reason]
    return found


def warn_of_misfits(inventory: Inventory) -> None:
    by_kind = defaultdict(list)
    for each in find_misfits(inventory):
        by_kind[each.reason.partition(" (")[0]].append(each.utterance)
    for kind, names in by_kind.items():
        warn(
            f"In {len(names)} of {len(inventory.utterances)} utterances, such as {names[0]}, "
            f"{kind}. task=inspect lists them, and engine.blocklist leaves them out."
        )


def _loudness(phone: Phone) -> float:
    return (phone.type != "silence") + (phone.voicing == "voiced") + 0.5 * (phone.type == "vowel")


def _stray_words(labels: Labels) -> str | None:
    if not labels.words:
        return None
    boundaries = np.array([0, *(phone.end for phone in labels.phones)])
    edges = np.unique([word[:2] for word in labels.words])
    strays = np.abs(edges[:, None] - boundaries).min(axis=1) > _SAME_BOUNDARY
    if strays.mean() > _STRAY_BOUNDARIES:
        return f"word boundaries do not fall on phone boundaries ({strays.sum()} of {len(edges)})"
    return None


def _shift(frames: Floats, expected: Floats) -> str | None:
    """Where the loudness that the phones lead one to expect matches the audio best."""
    energy = np.maximum(frames[:, ENERGY] - frames[:, ENERGY].max(initial=-200), -_DYNAMIC_RANGE)
    if not (len(energy) and np.ptp(energy) and np.ptp(expected)):
        return None
    lags = round(_MAX_SHIFT / HOP)
    expected, energy = ((each - each.mean()) / each.std() for each in (expected, energy))
    match = np.correlate(np.pad(energy, lags, constant_values=energy.min()), expected) / len(energy)
    late = (lags - int(match.argmax())) * HOP
    if abs(late) >= _MIN_SHIFT and match.max() > match[lags] + _MIN_CORRELATION_GAIN:
        direction = "late" if late > 0 else "early"
        return f"the labels seem shifted ({1000 * abs(late):.0f} ms {direction})"
    return None


def _speech_in_a_pause(frames: Floats, is_pause: Bools, lengths: Ints) -> str | None:
    spoken = frames[~is_pause.repeat(lengths), ENERGY]
    if not len(spoken):
        return None
    is_loud = frames[:, ENERGY] > np.quantile(spoken, 0.75) - _LOUD_WITHIN
    is_speech = is_loud & (frames[:, VOICED] > 0)
    by_phone = np.bincount(np.arange(len(lengths)).repeat(lengths), is_speech, len(lengths))
    longest = HOP * by_phone[is_pause].max(initial=0)
    if longest >= _SPEECH_IN_A_PAUSE:
        return f"a pause holds loud speech, so labels may be missing ({longest:.2f} s)"
    return None
