"""Sub-costs: the raw distances that the weights combine (alias2003 and alias2011, section 2)."""

from abc import abstractmethod
from collections.abc import Callable
from typing import ClassVar, Self

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Component
from ustune.corpus.units import Units
from ustune.synthesis.selection.distances import cityblock

Distance = Callable[[Units, Units], Floats]


class SubCost(Component):
    """A distance between two arrays of units that broadcast against each other.

    It is zero or more, in any unit of measure, as normalization comes later. NaN means that the
    sub-cost does not apply: that pair costs nothing and is left out when scales are fitted.
    """

    options = {
        "DurL.T": f"{__name__}.LeftDuration",
        "DurR.T": f"{__name__}.RightDuration",
        "Dur.T": f"{__name__}.Duration",
        "Ene.T": f"{__name__}.MeanEnergy",
        "Pit.T": f"{__name__}.MeanPitch",
        "Ene.C": f"{__name__}.EnergyJump",
        "Mel.C": f"{__name__}.CepstralJump",
        "Pit.C": f"{__name__}.PitchJump",
        "Cut.C": f"{__name__}.AnyJoin",
        "F0.T": "ustune.synthesis.selection.toda.PitchContour",
        "Time.T": "ustune.synthesis.selection.toda.PhonemeDuration",
        "Cen.T": "ustune.synthesis.selection.toda.MeanSpectrum",
        "Env.C": "ustune.synthesis.selection.toda.Environment",
        "Spg.C": "ustune.synthesis.selection.toda.SpectralJump",
        "F0.C": "ustune.synthesis.selection.toda.BoundaryPitch",
        "Typ.T": "ustune.synthesis.selection.predicted.PredictedSpectrum",
        "F0v.C": "ustune.synthesis.selection.artic.VoicedPitchJump",
        "Euc.C": "ustune.synthesis.selection.artic.EuclideanJump",
        "Lft.T": "ustune.synthesis.selection.symbolic.LeftContext",
        "Rgt.T": "ustune.synthesis.selection.symbolic.RightContext",
        "Wrd.T": "ustune.synthesis.selection.symbolic.WordPosition",
        "Phr.T": "ustune.synthesis.selection.symbolic.PhrasePosition",
        "Utt.T": "ustune.synthesis.selection.symbolic.UtterancePosition",
        "Len.T": "ustune.synthesis.selection.symbolic.PhraseLength",
        "Bnd.T": "ustune.synthesis.selection.symbolic.Boundaries",
        "Str.T": "ustune.synthesis.selection.symbolic.Stress",
        "Prs.T": "ustune.synthesis.selection.symbolic.Prosodeme",
    }
    is_scaled: ClassVar[bool] = False
    """Whether its values mean something as they are, so that normalization passes it by."""
    is_constant: ClassVar[bool] = False
    """Whether it is meant to be the same for all pairs but recorded neighbours."""
    reads_spectrum: ClassVar[bool] = False
    """Whether it needs the target's own, which text does not give."""
    features: ClassVar[tuple[str, ...]] = ()
    """The linguistic features that it compares."""

    @abstractmethod
    def distance(self, first: Units, second: Units, /) -> Floats: ...

    def fitted(self, training: Units) -> Distance:
        """Override this where the distance needs statistics of the training sentences."""
        return self.distance

    def alternatives(self) -> list[Self]:
        """The distances among which `task=fit_subcosts` may choose."""
        return [self]


class TargetSubCost(SubCost):
    """Compares a target (the first argument) with a candidate for it."""


class JoinSubCost(SubCost):
    """Compares a unit (the first argument) with the one after it. Recorded neighbours cost 0."""


def spectrum_error(subcost: str) -> UstuneError:
    return UstuneError(
        f"cost: {subcost} reads the target's own spectrum, which only a recording has and text "
        "does not. Use Typ.T, which predicts it from the phones."
    )


def only_where(applies: Bools, distance: Floats) -> Floats:
    return np.where(applies, distance, np.float32(np.nan))


class LeftDuration(TargetSubCost):
    """The difference in the duration of the left half-phone."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted = target.left_duration
        return only_where(wanted > 0, np.abs(wanted - candidate.left_duration))


class RightDuration(TargetSubCost):
    """The difference in the duration of the right half-phone."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted = target.right_duration
        return only_where(wanted > 0, np.abs(wanted - candidate.right_duration))


class Duration(TargetSubCost):
    """The difference in the unit's duration."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        return np.abs(target.duration - candidate.duration)


class MeanEnergy(TargetSubCost):
    """The difference in mean energy."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        return np.abs(target.energy - candidate.energy)


class MeanPitch(TargetSubCost):
    """The difference in mean log F0, where the target has any voicing."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        return only_where(target.voicing > 0, np.abs(target.pitch - candidate.pitch))


class EnergyJump(JoinSubCost):
    """The difference in energy across the join."""

    def distance(self, left: Units, right: Units) -> Floats:
        return np.abs(left.end.energy - right.start.energy)


class CepstralJump(JoinSubCost):
    """The sum of absolute differences of 12 MFCC and their deltas."""

    def distance(self, left: Units, right: Units) -> Floats:
        end, start = (np.concatenate([f.mfcc, f.delta], -1) for f in (left.end, right.start))
        return cityblock(end, start)


class PitchJump(JoinSubCost):
    """The difference in F0 across the join, in cents; 0 in a pause. It is taken on the
    interpolated contour, so that choosing a devoiced unit is no way to dodge it."""

    def distance(self, left: Units, right: Units) -> Floats:
        in_pause = right.inventory.phone_is_silent[right.first_phone]
        return only_where(~in_pause, np.abs(left.end.pitch - right.start.pitch))


class AnyJoin(JoinSubCost):
    """1 for every join, however good, which favours long recorded stretches."""

    is_scaled = is_constant = True

    def distance(self, left: Units, right: Units) -> Floats:
        return np.ones(np.broadcast_shapes(left.first.shape, right.first.shape), np.float32)
