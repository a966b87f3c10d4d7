"""Target sub-costs on linguistic features (matousek2013, section 2.3; jiang2012, section 3)."""

from abc import abstractmethod

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.units import Units
from ustune.synthesis.selection.subcosts import TargetSubCost


class _Neighbour(TargetSubCost):
    is_scaled = True

    graded: bool = False
    """Whether a neighbour of a similar kind costs less than 1."""

    @abstractmethod
    def neighbour(self, units: Units) -> Ints: ...

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted, found = self.neighbour(target), self.neighbour(candidate)
        mismatch = candidate.inventory.symbol_distance[wanted, found]
        return mismatch if self.graded else np.ceil(mismatch)


class LeftContext(_Neighbour):
    """Whether the phone before the unit differs."""

    features = ("previous_phone",)

    def neighbour(self, units: Units) -> Ints:
        return units.inventory.neighbour_symbol(units.first_phone, -1)


class RightContext(_Neighbour):
    """Whether the phone after the unit differs."""

    features = ("next_phone",)

    def neighbour(self, units: Units) -> Ints:
        return units.inventory.neighbour_symbol(units.last_phone, 1)


class _Linguistic(TargetSubCost):
    """Compares the features of the units' first phones and of their last, where they are known."""

    is_scaled = True

    def compare(self, wanted: Floats, found: Floats) -> Floats:
        return np.minimum(np.abs(wanted - found), 1)

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted, found = (each.inventory.linguistics.features for each in (target, candidate))
        firsts = target.first_phone, candidate.first_phone
        lasts = target.last_phone, candidate.last_phone
        pairs = [(wanted[f][a], found[f][b]) for f in self.features for a, b in (firsts, lasts)]
        costs = np.array([self.compare(*pair) for pair in pairs])
        known = (~np.isnan(costs)).sum(axis=0)
        mean: Floats = np.nansum(costs, axis=0) / np.where(known, known, np.nan)
        return mean


class WordPosition(_Linguistic):
    """1 - exp(-9 d^2), for the difference d in relative position within the word."""

    features = ("word_position",)

    def compare(self, wanted: Floats, found: Floats) -> Floats:
        return 1 - np.exp(-((3 * (wanted - found)) ** 2))


class PhrasePosition(_Linguistic):
    """The difference in relative position between two pauses."""

    features = ("phrase_position",)


class UtterancePosition(_Linguistic):
    """The difference in relative position within the utterance."""

    features = ("utterance_position",)


class PhraseLength(_Linguistic):
    """The relative difference in the phrase's number of phones."""

    features = ("phrase_length",)

    def compare(self, wanted: Floats, found: Floats) -> Floats:
        return np.abs(wanted - found) / np.maximum(wanted, found)


class Boundaries(_Linguistic):
    """Whether word, phrase and utterance boundaries fall in the same places."""

    features = ("boundary_before", "boundary_after")


class Stress(_Linguistic):
    """Whether the stress differs."""

    features = ("stress",)


class Prosodeme(_Linguistic):
    """Whether the phrase is of another kind: not final, statement, question or exclamation."""

    features = ("prosodeme",)
