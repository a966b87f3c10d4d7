"""The target of unit selection: the phones that should be said, with their prosody.

A target comes from a sentence of the corpus, when weights are tuned or measured, or from text, by
way of the front end. Both kinds are `Units`: spans of half-phones, usually diphones, that read
their features from an `Inventory`, which is the analysed speech of some utterances. So the
sub-costs treat targets and candidates alike, and cannot tell where a target comes from.
"""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.units import Units, cut_into_units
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

    def recut(self, first: Ints, stop: Ints) -> "Target":
        """Return the same speech cut into other units, which span the half-phones `first:stop`."""
        units = Units(self.units.inventory, first, stop)
        if self.recording is None:
            return Target(units)
        shift = self.recording.first[0] - self.units.first[0]
        return Target(units, Units(self.recording.inventory, first + shift, stop + shift))
