"""The options of the `normalization` group, which make raw distances comparable.

Sub-costs are measured in seconds, cents and dB, so weights would mean little if they multiplied
them as they are. A normalization gives each sub-cost a scale: a function from its distance x to its
cost. `cost.fit_cost` asks for these once, when a voice is built.
"""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats, Ints
from ustune.base.settings import Component, Settings
from ustune.corpus.units import Units
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.subcosts import Distance, JoinSubCost, SubCost

Scale = Callable[[Floats], Floats]
"""A function from an array of distances to their costs. NaN (does not apply) stays NaN."""


class Curve(Settings):
    """A scale as plain data, so that an exported voice can store it.

    `formula` shows what each form does with the numbers. The default is the identity.
    """

    form: Literal["sigmoid", "minmax", "power"] = "power"
    factor: float = 1
    offset: float = 0
    power: float = 1

    def __call__(self, distance: Floats) -> Floats:
        if self.form == "sigmoid":
            return 1 - np.exp(self.factor * distance * distance)
        if self.form == "minmax":
            return np.clip((distance - self.offset) / self.factor, 0, 1)
        return self.factor * (distance if self.power == 1 else distance**self.power)

    @property
    def formula(self) -> str:
        """The function of the distance x, as text for an exported voice's description."""
        return {
            "sigmoid": "1 - exp(factor * x^2)",
            "minmax": "min(max((x - offset) / factor, 0), 1)",
            "power": "factor * x^power",
        }[self.form]


class Normalization(Component):
    """A normalization turns each sub-cost's raw distance into a cost.

    `check` is called when the config is read. When the voice is built, each sub-cost goes through
    `choose`, its distance is sampled on random pairs of training units, and `scale_of` gets that
    sample. A subclass need only implement `fit`.
    """

    options = {
        "sigmoid": f"{__name__}.Sigmoid",
        "minmax": f"{__name__}.MinMax",
        "zscore": f"{__name__}.ZScore",
        "fitted": "ustune.synthesis.selection.mappings.Fitted",
        "power": f"{__name__}.Power",
    }

    @abstractmethod
    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        """Return the scale for one sub-cost.

        Args:
            subcost: The sub-cost to scale.
            distances: A sample of its distances, shape (pairs,): finite, 0 or more, never empty.
        """

    def scale_of(self, subcost: SubCost, distances: Floats) -> Scale:
        """Return the fitted scale, or the identity for a sub-cost that needs none."""
        return Curve() if subcost.undivided.is_scaled else self.fit(subcost, distances)

    def distance_of(self, subcost: SubCost, pool: Pool) -> Distance:
        """Return the sub-cost's distance, as fitted on the pool's units."""
        return subcost.fitted(pool.units)

    def choose(self, subcost: SubCost) -> SubCost:
        """Return the variant of a sub-cost that this normalization was made for."""
        return subcost

    def check(self, subcosts: Sequence[SubCost]) -> None:
        """Raise `UstuneError`, before any work starts, if `choose` refuses one of these."""
        for subcost in subcosts:
            self.choose(subcost)


class Sigmoid(Normalization):
    """A distance x costs 1 - exp(-(x / sigma)^2) (Alías et al. 2011, equations 4 and 5)."""

    scale: Literal["rms", "std"] = "rms"
    """Whether sigma is the distances' root mean square or, as in the paper, their standard
    deviation, which saturates Mel.C.
    """

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        sigma = np.sqrt(np.mean(distances**2)) if self.scale == "rms" else distances.std()
        return Curve(form="sigmoid", factor=-1 / float(sigma or 1) ** 2)


class MinMax(Normalization):
    """A distance x costs (x - min) / (max - min), clipped to between 0 and 1 (Alías and Llorà 2003,
    equations 4 and 5).
    """

    per_type: bool = False
    """Whether min and max are those of the candidate's unit type, as in the paper, and not the
    corpus's. Such a voice cannot be exported."""

    def distance_of(self, subcost: SubCost, pool: Pool) -> Distance:
        distance = subcost.fitted(pool.units)
        if not self.per_type:
            return distance
        first, second = pool.sample_pairs(len(pool.units))[isinstance(subcost, JoinSubCost)]
        sample, symbols = distance(first, second), pool.inventory.phone_symbol

        def type_of(units: Units) -> tuple[Ints, Ints]:
            return symbols[units.first_phone], symbols[units.last_phone]

        low, high = np.full((2, *[len(pool.inventory.symbols)] * 2), np.nan)
        np.fmin.at(low, type_of(second), sample)
        np.fmax.at(high, type_of(second), sample)
        is_rare = ~(high > low)  # such a type takes the corpus's
        low[is_rare], high[is_rare] = np.nanmin(low, initial=0), np.nanmax(high, initial=1e-9)
        span = high - low
        return lambda a, b: np.clip((distance(a, b) - low[type_of(b)]) / span[type_of(b)], 0, 1)

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        if self.per_type:
            return np.positive
        low, span = float(distances.min()), float(np.ptp(distances) or 1)
        return Curve(form="minmax", factor=span, offset=low)


class ZScore(Normalization):
    """A distance is counted in standard deviations of its feature, as if that had been z-scored
    (Matoušek et al. 2013, section 2.2).
    """

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        # The difference of two independent values has twice their variance.
        return Curve(factor=1 / float(np.sqrt(np.mean(distances**2) / 2) or 1))


class Power(Normalization):
    """A distance x costs x^p over the mean of x^p. It never saturates, so a gross mismatch costs
    more than a moderate one.
    """

    target_power: float = Field(2, gt=0, le=4)
    """The power p for target sub-costs."""
    join_power: float = Field(1, gt=0, le=4)
    """The power p for join sub-costs."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        power = self.join_power if isinstance(subcost, JoinSubCost) else self.target_power
        return Curve(factor=1 / float(np.mean(distances**power) or 1), power=power)
