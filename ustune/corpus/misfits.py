"""Labels that do not fit their audio, or each other. These checks need no other utterance."""

from collections import defaultdict

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, Seconds
from ustune.base.terminal import warn
from ustune.corpus.analysis import ENERGY, HOP, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.suspects import Suspect
from ustune.corpus.utterance import Labels

_LOUD_WITHIN = 10
"""In dB below the usual level of the utterance's louder speech."""
_SPEECH_IN_A_PAUSE: Seconds = 0.15
_MOST_SHIFT, _LEAST_SHIFT = 0.5, 0.045
_CLEARLY_BETTER = 0.12
_SAME_BOUNDARY: Seconds = 0.015
_STRAY_BOUNDARIES = 0.4
_RANGE = 45


def find_misfits(inventory: Inventory) -> list[Suspect]:
    phones = map(inventory.phoneset.__getitem__, inventory.symbols)
    loudness = np.array(
        [
            (p.type != "silence") + (p.voicing == "voiced") + 0.5 * (p.type == "vowel")
            for p in phones
        ]
    )
    found = []
    for number, utterance in enumerate(inventory.utterances):
        own = slice(*inventory.first_phone[number : number + 2])
        edges = inventory.halves.end_frame[2 * own.start + 1 : 2 * own.stop : 2]
        first = inventory.halves.start_frame[2 * own.start]
        frames, lengths = inventory.frames[first : edges[-1]], np.diff(edges, prepend=first)
        is_quiet = inventory.phone_is_silent[own] & ~inventory.phone_is_noise[own]
        expected = np.where(
            inventory.phone_is_noise[own], 1.5, loudness[inventory.phone_symbol[own]]
        )
        reasons = [
            _stray_words(utterance.labels),
            _shift(frames, expected.repeat(lengths)),
            _speech_in_a_pause(frames, is_quiet, lengths),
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
            f"{kind}. "
            "task=inspect lists them, and engine.blocklist leaves them out."
        )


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
    heard = np.maximum(frames[:, ENERGY] - frames[:, ENERGY].max(initial=-200), -_RANGE)
    if not (len(heard) and np.ptp(heard) and np.ptp(expected)):
        return None
    reach = round(_MOST_SHIFT / HOP)
    expected, heard = ((each - each.mean()) / each.std() for each in (expected, heard))
    fits = np.correlate(np.pad(heard, reach, constant_values=heard.min()), expected) / len(heard)
    late = (reach - int(fits.argmax())) * HOP
    if abs(late) >= _LEAST_SHIFT and fits.max() > fits[reach] + _CLEARLY_BETTER:
        return (
            f"the labels seem shifted ({1000 * abs(late):.0f} ms {'late' if late > 0 else 'early'})"
        )
    return None


def _speech_in_a_pause(frames: Floats, is_pause: Bools, lengths: Ints) -> str | None:
    if not len(spoken := frames[~is_pause.repeat(lengths), ENERGY]):
        return None
    is_speech = (frames[:, ENERGY] > np.quantile(spoken, 0.75) - _LOUD_WITHIN) & (
        frames[:, VOICED] > 0
    )
    by_phone = np.bincount(np.arange(len(lengths)).repeat(lengths), is_speech, len(lengths))
    if (longest := HOP * (by_phone * is_pause).max()) >= _SPEECH_IN_A_PAUSE:
        return f"a pause holds loud speech, so labels may be missing ({longest:.2f} s)"
    return None
