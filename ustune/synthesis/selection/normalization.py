"""The options of the `normalization` group: raw distances to comparable sub-costs."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Literal

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.settings import Component, Settings
from ustune.synthesis.selection.subcosts import JoinSubCost, SubCost

Scale = Callable[[Floats], Floats]


class Curve(Settings):
    """A scale as data, so that an exported voice can hold it."""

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
        return {
            "sigmoid": "1 - exp(factor * x^2)",
            "minmax": "min(max((x - offset) / factor, 0), 1)",
            "power": "factor * x^power",
        }[self.form]


class Normalization(Component):
    options = {
        "sigmoid": f"{__name__}.Sigmoid",
        "minmax": f"{__name__}.MinMax",
        "zscore": f"{__name__}.ZScore",
        "fitted": "ustune.synthesis.selection.mappings.Fitted",
        "power": f"{__name__}.Power",
    }

    @abstractmethod
    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        """The scale for one sub-cost, from a sample of its distances in the training sentences."""

    def scale_of(self, subcost: SubCost, distances: Floats) -> Scale:
        return Curve() if subcost.is_scaled else self.fit(subcost, distances)

    def choose(self, subcost: SubCost) -> SubCost:
        """The variant of a sub-cost that this normalization was made for."""
        return subcost

    def check(self, subcosts: Sequence[SubCost]) -> None:
        """Raise `UstuneError` before any work starts if it cannot scale these."""
        for subcost in subcosts:
            self.choose(subcost)


class Sigmoid(Normalization):
    """1 - exp(-(x / sigma)^2): alias2011, equations 4 and 5."""

    scale: Literal["rms", "std"] = "rms"
    """What sigma is. `std` is the paper read literally, and saturates Mel.C."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        sigma = np.sqrt(np.mean(distances**2)) if self.scale == "rms" else distances.std()
        return Curve(form="sigmoid", factor=-1 / float(sigma or 1) ** 2)


class MinMax(Normalization):
    """(x - min) / (max - min), clipped to 0..1: alias2003, equations 4 and 5."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        low, span = float(distances.min()), float(np.ptp(distances) or 1)
        return Curve(form="minmax", factor=span, offset=low)


class ZScore(Normalization):
    """The distance in deviations of the feature, as if that had been z-scored (matousek2013)."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        # The difference of two independent values has twice their variance.
        return Curve(factor=1 / float(np.sqrt(np.mean(distances**2) / 2) or 1))


class Power(Normalization):
    """x^p over its mean. It never saturates, so a gross mismatch costs more than a bad one."""

    target_power: float = Field(2, gt=0, le=4)
    """p for target sub-costs."""
    join_power: float = Field(1, gt=0, le=4)
    """p for join sub-costs."""

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        power = self.join_power if isinstance(subcost, JoinSubCost) else self.target_power
        return Curve(factor=1 / float(np.mean(distances**power) or 1), power=power)
