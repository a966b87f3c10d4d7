"""The join sub-costs of the Czech synthesiser ARTIC, which `cost=artic` uses.

They follow Matoušek, Tihelka and Legát (2013), section 2.2. Each compares the last frame of the
left unit with the first frame of the right one, for whole arrays of units at once. `fitted` is
called once with the training units, and binds their standard deviations to `distance`. An exported
voice stores those by their keyword names.
"""

from functools import partial

import numpy as np

from ustune.base.arrays import Floats
from ustune.corpus.units import Units
from ustune.synthesis.selection.distances import euclidean
from ustune.synthesis.selection.subcosts import Distance, JoinSubCost


class VoicedPitchJump(JoinSubCost):
    """The difference in F0 across the join, in standard deviations of the corpus's F0, where both
    ends are voiced. It is 1 where only one is, and 0 where neither is.
    """

    is_scaled = True

    def distance(self, left: Units, right: Units, deviation: float = 1) -> Floats:
        end, start = left.end, right.start
        jump = np.abs(end.pitch - start.pitch) / deviation
        return np.where(end.voiced & start.voiced, jump, end.voiced != start.voiced)

    def fitted(self, training: Units) -> Distance:
        pitch = training.start.pitch[training.start.voiced]
        return partial(self.distance, deviation=float(pitch.std() or 1) if len(pitch) else 1)


class EuclideanJump(JoinSubCost):
    """The Euclidean distance of 12 MFCC across the join."""

    standardized: bool = False
    """Whether each coefficient is divided by its standard deviation. If not, the unit is dB."""

    def distance(self, left: Units, right: Units, deviations: Floats | float = 1) -> Floats:
        return euclidean(left.end.mfcc / deviations, right.start.mfcc / deviations)

    def fitted(self, training: Units) -> Distance:
        deviations = np.maximum(training.start.mfcc.std(axis=0), 1e-6)
        return partial(self.distance, deviations=deviations if self.standardized else 1)
