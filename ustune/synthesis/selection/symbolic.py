"""Target sub-costs on symbolic features: phonetic context, position, boundaries and stress.

They follow Matoušek, Tihelka and Legát (2013), section 2.3, and Jiang, Wu, Jia and Cai (2012),
section 3. They read the labels and no audio. All lie between 0 and 1, so they are marked
`is_scaled`, and normalization leaves them alone.

Each `distance` takes arrays of targets and of candidates that broadcast against each other. A unit
is usually a diphone, so it has a first and a last phone. `features` names what a sub-cost compares;
but for the neighbours, these are columns of `ustune.corpus.linguistics`, with a value for each
phone of the corpus, or NaN where the labels do not tell. A NaN distance costs nothing.
"""

from abc import abstractmethod

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.units import Units
from ustune.synthesis.selection.subcosts import TargetSubCost


class _Neighbour(TargetSubCost):
    """A comparison of the phones next to the target and to the candidate, on one side."""

    is_scaled = True

    graded: bool = False
    """Whether a mismatch costs the share of phonetic features that differ, in place of 1."""

    @abstractmethod
    def neighbour(self, units: Units) -> Ints:
        """Return the neighbouring phoneme of each unit, as an index into the corpus's symbols."""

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
    """The mean mismatch of `features` at the units' first and last phones, where it is known."""

    is_scaled = True

    def compare(self, wanted: Floats, found: Floats) -> Floats:
        """Return the mismatch, from 0 to 1. For whole-numbered categories it is 0 or 1."""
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
    """A penalty of 1 - exp(-9 d^2), for the difference d in relative position within the word."""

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
    """Whether the phrase is of another kind: non-final, statement, question or exclamation."""

    features = ("prosodeme",)
