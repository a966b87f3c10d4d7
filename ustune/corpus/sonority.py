"""The broad class of each phoneme: vowel, sonorant or obstruent.

How audible a join is depends on the class of the phone that it falls in (Syrdal and Conkie, 2004).
The phone set tells the class. A phoneme that it does not describe is classed by its voicing
and energy, which finds the vowels and the unvoiced sounds, but takes most sonorants for vowels.
"""

from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.phoneset import Phone

_SONORANT_MANNERS = {"nasal", "lateral", "rhotic", "liquid", "approximant", "trill", "tap", "flap"}
_MOSTLY_VOICED = 0.75
_VOWELS_WITHIN, _SONORANTS_WITHIN = 4, 10
"""In dB below the upper quartile of the phonemes' energies, which lies among the vowels."""


class PhoneClass(IntEnum):
    """A broad class of phones. Pauses count as obstruents, since a join is as safe in either."""

    VOWEL = 0
    SONORANT = 1
    OBSTRUENT = 2


def phone_classes(phones: Sequence[Phone], voicing: Floats, energy: Floats) -> Ints:
    """Return the `PhoneClass` of each phoneme.

    Args:
        phones: Each phoneme's features in the phone set.
        voicing: The share of its frames that are voiced.
        energy: Its mean energy in dB.
    """
    quieter = np.where(voicing > _MOSTLY_VOICED, np.quantile(energy, 0.75) - energy, np.inf)
    heard = np.searchsorted([_VOWELS_WITHIN, _SONORANTS_WITHIN], quieter)
    described = [_described(phone) for phone in phones]
    return np.where([phone.type == "unknown" for phone in phones], heard, described)


def _described(phone: Phone) -> PhoneClass:
    if phone.type == "vowel":
        return PhoneClass.VOWEL
    is_sonorant = phone.type == "semivowel" or phone.manner in _SONORANT_MANNERS
    return PhoneClass.SONORANT if is_sonorant else PhoneClass.OBSTRUENT
