"""The target of unit selection: the phones that should be said, with their prosody.

A target comes from a sentence of the corpus, when weights are tuned or measured, or from text, by
way of the front end. Both kinds are `Units`: spans of half-phones, usually diphones, that read
their features from an `Inventory`, which is the analysed speech of some utterances. So the
sub-costs treat targets and candidates alike, and cannot tell where a target comes from.
"""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.units import Units, UnitType, cut_into_units
from ustune.corpus.utterance import Labels, Utterance


@dataclass(frozen=True, eq=False)
class Target:
    """A target is a sequence of units to be realized, with their recording if there is one."""

    units: Units
    """What the sub-costs read. Their inventory numbers the phonemes as the corpus does, but may
    hold predicted prosody, or an utterance that the corpus lacks.
    """
    recording: Units | None = None
    """The same units as the corpus recorded them, or None for a new sentence."""
    wholes: Units | None = None
    """If `units` are half-phones, the diphone or triphone that each is a part of. Weights by unit
    type and the measures go by these, so that they mean the same for either size of unit."""

    @staticmethod
    def of_recording(units: Units) -> "Target":
        """Return the target of saying these recorded units again, with their own prosody."""
        return Target(units, units)

    @staticmethod
    def of_prosody(name: str, labels: Labels, frames: Floats, corpus: Inventory) -> "Target":
        """Return the target for a sentence that was never recorded.

        Args:
            name: What to call the utterance.
            labels: Its phones and their times, with no gaps.
            frames: Shape (frames, columns), laid out as the corpus's are: pitch in cents, voicing
                and energy in dB, and then NaN in place of the MFCC.
            corpus: The voice's inventory, which lends its phone set.
        """
        own = replace(
            corpus,
            utterances=(Utterance(name, Path(), Path(), labels),),
            frames=np.pad(frames, ((PADDING, PADDING), (0, 0)), mode="edge"),
            halves=HalfPhones.of(labels.phones, frames, PADDING),
        )
        return Target(cut_into_units(own))

    @property
    def reference(self) -> Units:
        """The recording, for measures that compare with it. Without one, it raises ValueError."""
        if self.recording is None:
            raise ValueError("this target was never recorded")
        return self.recording

    @property
    def whole_units(self) -> Units:
        """For each position, the unit that it is, or is a part of."""
        return self.units if self.wholes is None else self.wholes

    @property
    def types(self) -> list[UnitType]:
        """For each position, the type of its whole unit."""
        return self.whole_units.types

    @property
    def begins_unit(self) -> Bools:
        """For each position, whether its whole unit begins with it."""
        begins: Bools = self.units.first == self.whole_units.first
        return begins

    def halved(self) -> "Target":
        """Return the same speech with a position for each half-phone."""
        halves = np.arange(self.units.first[0], self.units.stop[-1])
        wholes = self.units[np.searchsorted(self.units.first, halves, "right") - 1]
        return replace(self.recut(halves, halves + 1), wholes=wholes)

    def recut(self, first: Ints, stop: Ints) -> "Target":
        """Return the same speech cut into other units, which span the half-phones `first:stop`."""
        units = Units(self.units.inventory, first, stop)
        if self.recording is None:
            return Target(units)
        shift = self.recording.first[0] - self.units.first[0]
        return Target(units, Units(self.recording.inventory, first + shift, stop + shift))
