"""Sub-costs: the distances whose weighted sum is the cost of unit selection.

A target sub-cost compares a target with a candidate, and a join sub-cost compares two candidates in
a row. This module holds their base classes and the sub-costs of Alías and Llorà (2003) and Alías,
Formiga and Llorà (2011), section 2 of each. A config lists them in `cost.subcosts`, by names that
end in `.T` (target) or `.C` (concatenation).

Both arguments of a distance are `Units`: arrays of units, usually diphones, whose features come in
the array's shape. `start` and `end` are the frames at a unit's two cuts.

The first paragraph of a built-in sub-cost's docstring is also its definition in an exported voice.
"""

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
"""A function from two arrays of units to a distance for each pair, as `SubCost.distance` is."""


class SubCost(Component):
    """A sub-cost is one distance between units, which gets one weight in the cost function.

    When a voice is built, `cost.fit_cost` calls `fitted` once with the training units. It calls the
    function that this returns on random pairs, to fit a scale that makes the sub-costs comparable.
    After that, the function is called once for each lattice, possibly from several threads at once.

    A subclass's fields are config keys. Derive from `TargetSubCost` or `JoinSubCost`.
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
        "Exp.T": "ustune.synthesis.selection.expected.ExpectedSpectrum",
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
        "Adj.T": "ustune.synthesis.selection.naturalness.AdjacentPhone",
        "Lex.T": "ustune.synthesis.selection.naturalness.PlaceInWord",
        "Stp.C": "ustune.synthesis.selection.naturalness.PitchStep",
        "Voi.C": "ustune.synthesis.selection.naturalness.VoicingChange",
        **{
            f"{phones}{jump}.C": "ustune.synthesis.selection.naturalness.JoinInClass"
            for phones in ("Vow", "Son", "Obs")
            for jump in ("Cut", "Ene", "Euc", "Pit")
        },
    }
    is_scaled: ClassVar[bool] = False
    """Whether its values are comparable as they are, so that normalization leaves them alone."""
    is_constant: ClassVar[bool] = False
    """Whether it is meant to be the same for all pairs, so that no warning need say so."""
    reads_spectrum: ClassVar[bool] = False
    """Whether it needs the target's own spectrum, which a target made from text lacks."""
    features: ClassVar[tuple[str, ...]] = ()
    """The names of the linguistic features that it compares, such as `stress`."""

    @abstractmethod
    def distance(self, first: Units, second: Units, /) -> Floats:
        """Return the distance of each pair of units.

        Args:
            first: Targets, or the units before the joins.
            second: Candidates, or the units after the joins. The two broadcast against each
                other, and may have any number of axes.

        Returns:
            An array in the broadcast shape. A distance is finite and 0 or more, in any unit of
            measure, as normalization comes later. NaN means that the sub-cost does not apply: that
            pair costs nothing, and is left out when the scale is fitted.
        """

    def fitted(self, training: Units) -> Distance:
        """Return the distance function to use, given the units of the training sentences.

        Override this where the distance needs statistics of them. Built-in sub-costs return
        `partial(self.distance, name=statistic)`: an exported voice stores those keywords by name,
        and passes them to `distance` again.
        """
        return self.distance

    @property
    def undivided(self) -> "SubCost":
        """Itself or, if it is a `share` of another join sub-cost, that one.

        It has that one's distance and scale, which a lattice stores once for all its shares.
        """
        return self

    def share(self, left: Units, right: Units) -> Floats | float:
        """Return how much of a join's cost counts, from 0 to 1. Only the phonemes may decide it."""
        return 1

    def alternatives(self) -> list[Self]:
        """Return the variants of this sub-cost among which `task=fit_subcosts` may choose."""
        return [self]


class TargetSubCost(SubCost):
    """A target sub-cost says how far a candidate is from the target that it would realize.

    Implement `distance(target, candidate)`; `SubCost` gives the contract. A target made from text
    has phones, durations, pitch, voicing and energy, but its MFCC are NaN.

    Examples:
        With a corpus's `units`, compare 2 targets with 5 candidates:

        >>> import numpy as np
        >>> from ustune.extend import TargetSubCost
        >>> class Voicing(TargetSubCost):
        ...     name: str = "Voi.T"
        ...
        ...     def distance(self, target, candidate):
        ...         return np.abs(target.voicing - candidate.voicing)
        >>> Voicing().distance(units[:2, None], units[None, :5]).shape
        (2, 5)
    """


class JoinSubCost(SubCost):
    """A join sub-cost says how badly a unit joins the one that would follow it.

    Implement `distance(left, right)`, usually from the frames `left.end` and `right.start`;
    `SubCost` gives the contract. Units that were recorded in a row join at no cost, whatever it
    returns.

    Examples:
        With a corpus's `units`, whose first three were recorded in a row:

        >>> from ustune.extend import JoinSubCost
        >>> class PitchRise(JoinSubCost):
        ...     name: str = "Rise.C"
        ...
        ...     def distance(self, left, right):
        ...         return (right.start.pitch - left.end.pitch).clip(0)
        >>> PitchRise().distance(units[:2], units[1:3]).tolist()
        [0.0, 0.0]
    """


def needs_spectrum_error(subcost: str) -> UstuneError:
    """Return the error for a sub-cost that needs the spectrum of a target that has none."""
    return UstuneError(
        f"cost: {subcost} reads the target's own spectrum, which only a recording has and text "
        "does not. Use Typ.T, which predicts it from the phones."
    )


def only_where(applies: Bools, distance: Floats) -> Floats:
    """Return the distance where the sub-cost applies, and NaN elsewhere."""
    return np.where(applies, distance, np.float32(np.nan))


class LeftDuration(TargetSubCost):
    """The difference in the duration of the unit's left half, in seconds; 0 in a pause."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted = target.left_duration
        return only_where(wanted > 0, np.abs(wanted - candidate.left_duration))


class RightDuration(TargetSubCost):
    """The difference in the duration of the unit's right half, in seconds; 0 in a pause."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted = target.right_duration
        return only_where(wanted > 0, np.abs(wanted - candidate.right_duration))


class Duration(TargetSubCost):
    """The difference in the unit's duration, in seconds, not counting pauses."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        return np.abs(target.duration - candidate.duration)


class MeanEnergy(TargetSubCost):
    """The difference in mean energy, in dB."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        return np.abs(target.energy - candidate.energy)


class MeanPitch(TargetSubCost):
    """The difference in mean F0, in cents, where the target has any voicing."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        return only_where(target.voicing > 0, np.abs(target.pitch - candidate.pitch))


class EnergyJump(JoinSubCost):
    """The difference in energy across the join, in dB."""

    def distance(self, left: Units, right: Units) -> Floats:
        return np.abs(left.end.energy - right.start.energy)


class CepstralJump(JoinSubCost):
    """The sum of the absolute differences of 12 MFCC and their deltas across the join."""

    def distance(self, left: Units, right: Units) -> Floats:
        end, start = (np.concatenate([f.mfcc, f.delta], -1) for f in (left.end, right.start))
        return cityblock(end, start)


class PitchJump(JoinSubCost):
    """The difference in F0 across the join, in cents; 0 in a pause. It is taken on the interpolated
    contour, so that the search cannot avoid it by choosing a devoiced unit.
    """

    def distance(self, left: Units, right: Units) -> Floats:
        in_pause = right.inventory.phone_is_silent[right.first_phone]
        return only_where(~in_pause, np.abs(left.end.pitch - right.start.pitch))


class AnyJoin(JoinSubCost):
    """A penalty of 1 for every join, however good, which favours long recorded stretches."""

    is_scaled = is_constant = True

    def distance(self, left: Units, right: Units) -> Floats:
        return np.ones(np.broadcast_shapes(left.first.shape, right.first.shape), np.float32)
