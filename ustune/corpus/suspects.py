"""Find labels that may be wrong. Nothing is removed: loading warns, and `task=inspect` lists them.

`find_label_faults` looks at each utterance alone, so it works even if the whole corpus has a fault.
It finds word boundaries that miss the phone boundaries, labels that are shifted in time or end far
from the speech, and speech inside a labelled pause.
`frames` are rows of `analysis.analyse`.

`find_suspects` and `outlying_phones` compare each phone with the mean of all that have its label.
"""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, Seconds
from ustune.base.grouping import grouped
from ustune.base.terminal import warn
from ustune.corpus.analysis import ENERGY, HOP, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.phoneset import Phone
from ustune.corpus.units import Units
from ustune.corpus.utterance import Labels

_LIMIT = 4.5
"""A robust z-score above this marks an outlier."""
_ENERGY_SCALE = 4
"""This many dB of energy count as much as one dB of mel-cepstral distortion."""
_MAD_TO_DEVIATION = 1.4826
"""For normal data, the standard deviation over the median absolute deviation."""
_LOUD_WITHIN = 10
"""A frame is loud within this many dB of the upper quartile of the utterance's speech."""
_SPEECH_IN_A_PAUSE: Seconds = 0.15
_LABELS_IN_SILENCE: Seconds = 0.25
_AUDIBLE_WITHIN = (20, 40)
"""A frame is audible 6 dB above the noise, but the bar lies between these dB below the peak."""
_MIN_SHIFT, _MAX_SHIFT = 0.045, 0.5
"""In seconds: the smallest shift that is reported, and the largest that is tried."""
_MIN_CORRELATION_GAIN = 0.12
"""By how much a shift must beat the labels as they are."""
_SAME_BOUNDARY: Seconds = 0.015
_STRAY_BOUNDARIES = 0.4
"""The share of word boundaries that may miss a phone boundary."""
_DYNAMIC_RANGE = 45
"""Energy is floored this many dB below the peak."""


@dataclass(frozen=True)
class Suspect:
    """An utterance that deserves a look, by name: one row of suspects.csv."""

    utterance: str
    reason: str
    deviations: float | None = None
    """Its robust z-score, if it was found by comparison with the rest of the corpus."""


def find_suspects(inventory: Inventory) -> list[Suspect]:
    """Return the utterances that stand out in spectrum, duration, voicing, energy or F0.

    The most extreme comes first. An utterance appears once for each way in which it stands out.
    """
    spoken = np.flatnonzero(~inventory.phone_is_silent)
    phones = Units(inventory, 2 * spoken, 2 * spoken + 2)
    symbol, sentence = inventory.phone_symbol[spoken], phones.sentence

    def residual(values: Floats) -> Floats:
        """Subtract from each phone's value the mean for its label."""
        return values - _group_means(values, symbol)[symbol]

    symptoms = {
        "phones sound unlike their labels": np.linalg.norm(residual(phones.mfcc), axis=1),
        "phones are unusually long or short": np.abs(residual(np.log(phones.duration))),
        "voicing disagrees with the labels": np.abs(residual(phones.voicing)),
        "much louder than the rest": residual(phones.energy),
        "much quieter than the rest": -residual(phones.energy),
        "much higher than the rest": residual(phones.pitch),
        "much lower than the rest": -residual(phones.pitch),
    }
    present = np.unique(sentence)
    suspects = []
    for reason, values in symptoms.items():
        scores = robust_scores(_group_means(values, sentence)[present])
        for index, score in zip(present[scores > _LIMIT], scores[scores > _LIMIT], strict=True):
            suspects.append(Suspect(inventory.utterances[index].name, reason, float(score)))
    return sorted(suspects, key=lambda suspect: -(suspect.deviations or 0))


def outlying_phones(inventory: Inventory, count: int) -> tuple[Units, Floats]:
    """Return up to `count` phones whose spectrum and energy are far from their label's mean.

    Returns:
        The phones as units of two halves, the most extreme first, and their robust z-scores.
    """
    spoken = np.flatnonzero(~inventory.phone_is_silent)
    phones, symbol = Units(inventory, 2 * spoken, 2 * spoken + 2), inventory.phone_symbol[spoken]
    described = np.column_stack([phones.mfcc, phones.energy / _ENERGY_SCALE])
    distances = np.linalg.norm(described - _group_means(described, symbol)[symbol], axis=1)
    scores = robust_scores(distances / np.maximum(_group_means(distances, symbol)[symbol], 1e-9))
    oddest = np.argsort(-scores)[: min(count, int(np.sum(scores > _LIMIT)))]
    return phones[oddest], scores[oddest]


def _group_means(values: Floats, groups: Ints) -> Floats:
    """Return the mean of the values in each group, indexed by the group's number."""
    sums = np.zeros((groups.max() + 1, *values.shape[1:]))
    np.add.at(sums, groups, values)
    means: Floats = (sums.T / np.maximum(np.bincount(groups), 1)).T
    return means


def robust_scores(values: Floats) -> Floats:
    """Return (x - median) / (1.4826 MAD), where MAD is the median absolute deviation.

    If the MAD is 0, so is every score.
    """
    centred = values - np.median(values)
    scores: Floats = centred / (_MAD_TO_DEVIATION * np.median(np.abs(centred)) or np.inf)
    return scores


def find_label_faults(inventory: Inventory) -> list[Suspect]:
    """Return an entry for each fault in each utterance. A reason ends in details in brackets."""
    by_symbol = np.array([_loudness(inventory.phoneset[each]) for each in inventory.symbols])
    # A noise is about as loud as a consonant.
    loudness = np.where(inventory.phone_is_noise, 1.5, by_symbol[inventory.phone_symbol])
    is_quiet = inventory.phone_is_silent & ~inventory.phone_is_noise
    found = []
    for number, utterance in enumerate(inventory.utterances):
        span = slice(*inventory.first_phone[number : number + 2])
        edges = inventory.halves.end_frame[2 * span.start + 1 : 2 * span.stop : 2]
        first = inventory.halves.start_frame[2 * span.start]
        frames, lengths = inventory.frames[first : edges[-1]], np.diff(edges, prepend=first)
        reasons = [
            "the recording is clipped" if utterance.audio in inventory.clipped else None,
            _stray_words(utterance.labels),
            _shift(frames, loudness[span].repeat(lengths)),
            _speech_in_a_pause(frames, is_quiet[span], lengths),
            _ends_apart(
                frames[:, ENERGY], is_quiet[span], inventory.phone_is_silent[span], lengths
            ),
        ]
        found += [Suspect(utterance.name, reason) for reason in reasons if reason]
    return found


def warn_of_misfits(inventory: Inventory) -> None:
    """Print one warning for each kind of fault that the corpus has."""
    faults = find_label_faults(inventory)
    by_kind = grouped((each.reason.partition(" (")[0], each.utterance) for each in faults)
    for kind, names in by_kind.items():
        warn(
            f"In {len(names)} of {len(inventory.utterances)} utterances, such as {names[0]}, "
            f"{kind}. task=inspect lists them, and engine.blocklist leaves them out."
        )


def _loudness(phone: Phone) -> float:
    """Return a rough expected loudness, from 0 for silence to 2.5 for a vowel."""
    return (phone.type != "silence") + (phone.voicing == "voiced") + 0.5 * (phone.type == "vowel")


def _stray_words(labels: Labels) -> str | None:
    """Describe the fault if many word boundaries are not phone boundaries."""
    if not labels.words:
        return None
    boundaries = np.array([0, *(phone.end for phone in labels.phones)])
    edges = np.unique([word[:2] for word in labels.words])
    strays = np.abs(edges[:, None] - boundaries).min(axis=1) > _SAME_BOUNDARY
    if strays.mean() > _STRAY_BOUNDARIES:
        return f"word boundaries do not fall on phone boundaries ({strays.sum()} of {len(edges)})"
    return None


def _shift(frames: Floats, expected: Floats) -> str | None:
    """Describe the fault if the energy follows the `expected` loudness much better at a lag."""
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
    """Describe the fault if a pause holds loud, voiced frames. `lengths` are in frames."""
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


def _ends_apart(energy: Floats, is_quiet: Bools, is_silent: Bools, lengths: Ints) -> str | None:
    """Describe the fault if the labels end well before the speech does, or well after it.

    Labels that count time at the wrong rate do. `is_silent` includes noises, unlike `is_quiet`.
    """
    if not len(energy) or is_silent.all():
        return None
    ends, peak = np.cumsum(lengths), np.quantile(energy, 0.95)
    unlabelled = HOP * np.sum(energy[ends[~is_quiet][-1] :] > peak - _LOUD_WITHIN)
    if unlabelled >= _SPEECH_IN_A_PAUSE:
        return f"the labels end well before the speech does ({unlabelled:.2f} s)"
    bar = peak - np.clip(peak - np.quantile(energy, 0.05) - 6, *_AUDIBLE_WITHIN)
    last = ends[~is_silent][-1]
    overrun = HOP * (last - np.flatnonzero(energy[:last] > bar).max(initial=0))
    if overrun >= _LABELS_IN_SILENCE:
        return f"the labels end well after the speech does ({overrun:.2f} s)"
    return None
