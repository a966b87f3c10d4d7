"""What should be said."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.units import Units, cut_into_units
from ustune.corpus.utterance import Labels, Utterance


@dataclass(frozen=True, eq=False)
class Target:
    """Phones with their context and prosody, cut into units."""

    units: Units
    """All that selection reads. Their inventory has the corpus's symbols, but may be their own."""
    recording: Units | None = None
    """The same units as the corpus has recorded them, if it has."""

    @staticmethod
    def of_recording(units: Units) -> "Target":
        return Target(units, units)

    @staticmethod
    def of_prosody(name: str, labels: Labels, frames: Floats, corpus: Inventory) -> "Target":
        """From gapless phones, and frames with pitch, voicing and energy but no spectrum."""
        own = replace(
            corpus,
            utterances=(Utterance(name, Path(), Path(), labels),),
            frames=np.pad(frames, ((PADDING, PADDING), (0, 0)), mode="edge"),
            halves=HalfPhones.of(labels.phones, frames, PADDING),
        )
        return Target(cut_into_units(own))

    @property
    def reference(self) -> Units:
        """The recording, for measures that cannot do without it."""
        if self.recording is None:
            raise ValueError("this target was never recorded")
        return self.recording

    def recut(self, first: Ints, stop: Ints) -> "Target":
        """The same speech, with units that span the half-phones `first:stop`."""
        units = Units(self.units.inventory, first, stop)
        if self.recording is None:
            return Target(units)
        shift = self.recording.first[0] - self.units.first[0]
        return Target(units, Units(self.recording.inventory, first + shift, stop + shift))
