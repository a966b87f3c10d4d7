"""The sub-costs of `cost=naturalness`, which know where a join falls.

Listeners hear a join in a vowel far more often than the same jump in a stop or a fricative (Syrdal
and Conkie, 2004), and so does NISQA-TTS. So each jump gets a weight for each class of phone.
"""

import numpy as np
from pydantic import field_validator

from ustune.base.arrays import Floats
from ustune.corpus.sonority import PhoneClass
from ustune.corpus.units import Units
from ustune.synthesis.selection.subcosts import JoinSubCost, SubCost, TargetSubCost, only_where

_CLASSES = {"Vow": PhoneClass.VOWEL, "Son": PhoneClass.SONORANT, "Obs": PhoneClass.OBSTRUENT}
_LOST, _ADDED = np.array([0.6, 0.3, 0.9]), np.array([0.6, 0.3, 0.3])


class JoinInClass(JoinSubCost):
    """`Cut.C`, `Ene.C`, `Euc.C` or `Pit.C`, where the join falls in a vowel (`Vow`), a sonorant
    (`Son`), or an obstruent or pause (`Obs`). A join between two phones counts half for each.
    """

    @field_validator("name")
    @classmethod
    def _of_class_and_jump(cls, name: str) -> str:
        if name[:3] not in _CLASSES or name not in cls.options:
            raise ValueError(f"'{name}' names no class of phones and jump, as VowPit.C does")
        return name

    @property
    def undivided(self) -> SubCost:
        return SubCost.model_validate(self.name[3:])

    def distance(self, left: Units, right: Units) -> Floats:
        return self.undivided.distance(left, right)

    def share(self, left: Units, right: Units) -> Floats:
        inventory = right.inventory
        in_class = inventory.symbol_class == _CLASSES[self.name[:3]]
        halves = np.where(in_class, np.float32(0.5), np.float32(0))
        symbol = inventory.phone_symbol
        shares: Floats = halves[symbol[left.last_phone]] + halves[symbol[right.first_phone]]
        return shares


class PitchStep(JoinSubCost):
    """The difference between the two units' mean F0, in cents, where both have any voicing."""

    def distance(self, left: Units, right: Units) -> Floats:
        are_voiced = (left.voicing > 0) & (right.voicing > 0)
        return only_where(are_voiced, np.abs(left.pitch - right.pitch))


class VoicingChange(JoinSubCost):
    """A penalty of 1 where one side of the join is voiced and the other is not."""

    is_scaled = True

    def distance(self, left: Units, right: Units) -> Floats:
        return np.asarray(left.end.voiced != right.start.voiced, np.float32)


class AdjacentPhone(TargetSubCost):
    """For a half-phone, how much the phone that it touches differs from the target's: 0 if it is
    the same, and otherwise from 0.5 to 1.5, by its features. It is 0 for a diphone.
    """

    is_scaled = is_constant = True  # on the diphones that scales are fitted on

    def distance(self, target: Units, candidate: Units) -> Floats:
        table = candidate.inventory.symbol_distance
        wanted, found = target.inventory.neighbours, candidate.inventory.neighbours
        before = table[wanted[0][target.first_phone], found[0][candidate.first_phone]]
        after = table[wanted[1][target.last_phone], found[1][candidate.last_phone]]
        mismatch = before * (target.first % 2 == 0) + after * (target.stop % 2 == 0)
        return np.where(mismatch > 0, mismatch + 0.5, 0)


class PlaceInWord(TargetSubCost):
    """The mismatch in a phone's place in its word, as the texts tell it: 0.6 if only one of the two
    starts a word, 0.3 if only one ends a word, 0.9 for a lost stress and 0.3 for an added one. It
    is 0 in a pause, and for recorded targets.

    These are the shares in which each mismatch made a recogniser lose words, on training sentences.
    """

    is_scaled = is_constant = True  # for recorded targets

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted, found = target.inventory.places_in_word, candidate.inventory.places_in_word
        if wanted is None or found is None:
            return np.zeros(np.broadcast_shapes(target.first.shape, candidate.first.shape))
        mismatch: Floats = np.zeros(1)
        for a, b in (
            (target.first_phone, candidate.first_phone),
            (target.last_phone, candidate.last_phone),
        ):
            costs = (wanted[a] > found[b]) @ _LOST + (wanted[a] < found[b]) @ _ADDED
            mismatch = mismatch + costs * ~target.inventory.phone_is_silent[a] / 2
        return mismatch
