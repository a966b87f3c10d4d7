"""The options of the `normalization` group: raw distances to comparable sub-costs."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Component
from ustune.selection.subcosts import JoinSubCost, SubCost

Scale = Callable[[Floats], Floats]


class Normalization(Component):
    options = {
        "sigmoid": f"{__name__}.Sigmoid",
        "minmax": f"{__name__}.MinMax",
        "zscore": f"{__name__}.ZScore",
        "fitted": "ustune.selection.mappings.Fitted",
        "power": f"{__name__}.Power",
    }

    @abstractmethod
    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        """The scale for one sub-cost, from a sample of its distances in the training sentences."""

    def scale_of(self, subcost: SubCost, distances: Floats) -> Scale:
        return (lambda distance: distance) if subcost.is_scaled else self.fit(subcost, distances)

    def choose(self, subcost: SubCost) -> SubCost:
        """The variant of a sub-cost that this normalization was made for."""
        return subcost

    def check(self, subcosts: Sequence[SubCost]) -> None:
        """Raise `UstuneError` before any work starts if it cannot scale these."""


class Sigmoid(Normalization):
    """1 - exp(-(x / sigma)^2): alias2011, equations 4 and 5."""

    scale: Literal["rms", "std"] = "rms"
    """What sigma is. `std` is the paper read literally, and saturates Mel.C."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        sigma = np.sqrt(np.mean(distances**2)) if self.scale == "rms" else distances.std()
        factor = -1 / float(sigma or 1) ** 2
        return lambda distance: 1 - np.exp(factor * distance * distance)


class MinMax(Normalization):
    """(x - min) / (max - min), clipped to 0..1: alias2003, equations 4 and 5."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        low, span = float(distances.min()), float(np.ptp(distances) or 1)
        return lambda distance: np.clip((distance - low) / span, 0, 1)


class ZScore(Normalization):
    """The distance in deviations of the feature, as if that had been z-scored (matousek2013)."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        # The difference of two independent values has twice their variance.
        factor = 1 / float(np.sqrt(np.mean(distances**2) / 2) or 1)
        return lambda distance: factor * distance


class Power(Normalization):
    """x^p over its mean. It never saturates, so a gross mismatch costs more than a bad one."""

    target_power: float = Field(2, gt=0, le=4)
    """p for target sub-costs."""
    join_power: float = Field(1, gt=0, le=4)
    """p for join sub-costs."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        power = self.join_power if isinstance(subcost, JoinSubCost) else self.target_power
        factor = 1 / float(np.mean(distances**power) or 1)
        return lambda distance: factor * distance**power
