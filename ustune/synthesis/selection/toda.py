"""The sub-costs of toda2004 (section 2), with the distances of its Tables 2 and 5."""

from abc import abstractmethod
from functools import partial
from pathlib import Path
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import UserPath
from ustune.base.tables import read_table
from ustune.corpus.inventory import PADDING, Inventory
from ustune.corpus.units import Units
from ustune.synthesis.selection.distances import euclidean
from ustune.synthesis.selection.subcosts import Distance, JoinSubCost, TargetSubCost, only_where

_MIN_INSTANCES = 30


class PitchContour(TargetSubCost):
    """The mean difference of log F0 over equal portions, where the target is voiced (toda2004,
    equation 1)."""

    portions: int = Field(4, ge=1, le=16)
    """How many."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted, voicing = target.contour(self.portions)
        found, _ = candidate.contour(self.portions)
        voiced = voicing.sum(axis=-1)
        differences = (voicing * np.abs(wanted - found)).sum(axis=-1)
        return only_where(voiced > 0, differences / np.maximum(voiced, 1e-9))


class _PerPhoneme(TargetSubCost):
    normalized: bool = False
    """Whether it is divided by the spread within the unit's phonemes, as in Table 5."""

    def alternatives(self) -> list[Self]:
        return [self.changed(normalized=False), self.changed(normalized=True)]

    @abstractmethod
    def plain(self, target: Units, candidate: Units) -> Floats: ...

    @abstractmethod
    def spread(self, phones: Units) -> float: ...

    def fitted(self, training: Units) -> Distance:
        if not self.normalized:
            return self.distance
        inventory, indices = training.inventory, np.unique(training.first_phone)
        phones = Units(inventory, 2 * indices, 2 * indices + 2)
        symbols = inventory.phone_symbol[indices]
        groups = (phones[symbols == symbol] for symbol in range(len(inventory.symbols)))
        own = np.array([self.spread(each) if len(each) >= _MIN_INSTANCES else 0 for each in groups])
        return partial(self.distance, spreads=np.where(own == 0, self.spread(phones), own))

    def distance(self, target: Units, candidate: Units, spreads: Floats | None = None) -> Floats:
        if spreads is None:
            return self.plain(target, candidate)
        symbol = target.inventory.phone_symbol
        spread = (spreads[symbol[target.first_phone]] + spreads[symbol[target.last_phone]]) / 2
        return self.plain(target, candidate) / np.maximum(spread, 1e-9)


class PhonemeDuration(_PerPhoneme):
    """The difference in the unit's duration (toda2004, equation 2)."""

    def plain(self, target: Units, candidate: Units) -> Floats:
        return np.abs(target.duration - candidate.duration)

    def spread(self, phones: Units) -> float:
        return float(phones.duration.std())


class MeanSpectrum(_PerPhoneme):
    """The Euclidean distance of the mean MFCC (toda2004, equation 3). It reads the target's own
    spectrum, which a real front end can only predict."""

    reads_spectrum = True

    def plain(self, target: Units, candidate: Units) -> Floats:
        distortion: Floats = np.linalg.norm(target.mfcc - candidate.mfcc, axis=-1)
        return distortion

    def spread(self, phones: Units) -> float:
        covariance = np.cov(phones.mfcc.T)
        return float(np.exp(np.linalg.slogdet(covariance)[1] / (2 * len(covariance))))


class Environment(JoinSubCost):
    """How far the neighbours that the phone at a join was recorded between differ from those that
    it now has (toda2004, equation 4)."""

    measure: Literal["regression", "table"] = "regression"
    """The distortion that a regression predicts from the neighbours' features, or a table."""
    table: UserPath | None = None
    """A CSV file with the columns `recorded`, `used` and `cost`. Other mismatches cost its mean."""

    @model_validator(mode="after")
    def _has_its_table(self) -> Self:
        if self.measure == "table" and self.table is None:
            raise ValueError("measure 'table' needs a table")
        return self

    def alternatives(self) -> list[Self]:
        measures = ["regression", "table"] if self.table else ["regression"]
        return [self.changed(measure=measure) for measure in measures]

    def distance(self, left: Units, right: Units, tables: Floats | None = None) -> Floats:
        cost_before, cost_after = [left.inventory.symbol_distance] * 2 if tables is None else tables
        symbol, (before, after) = left.inventory.phone_symbol, left.inventory.neighbours
        last, first = left.last_phone, right.first_phone
        # A cut at an odd half-phone lies inside a phone, whose new neighbour is then one further.
        used_after = np.where(right.first % 2, after[first], symbol[first])
        used_before = np.where(left.stop % 2, before[last], symbol[last])
        return cost_after[after[last], used_after] + cost_before[before[first], used_before]

    def fitted(self, training: Units) -> Distance:
        if self.measure == "table" and self.table:
            tables = np.array([_read_substitutions(self.table, training.inventory)] * 2)
        else:
            tables = _regressed_substitutions(training)
        return partial(self.distance, tables=tables.astype(np.float32))


def _regressed_substitutions(training: Units) -> Floats:
    """Shape (before or after, symbols, symbols), from pairs of instances of one phone."""
    from scipy.optimize import nnls

    inventory = training.inventory
    described = np.array([(symbol, *inventory.phoneset[symbol]) for symbol in inventory.symbols])
    differs = (described[:, None] != described[None]).astype(float)
    shuffled = training[np.random.default_rng(0).permutation(len(training))]
    ordered = shuffled[np.argsort(inventory.phone_symbol[shuffled.first_phone], kind="stable")]
    same = np.flatnonzero(np.diff(inventory.phone_symbol[ordered.first_phone]) == 0)
    a, b = ordered[same], ordered[same + 1]
    by_side = [differs[side[a.first_phone], side[b.first_phone]] for side in inventory.neighbours]
    predictors = np.hstack(by_side)
    distortion = np.linalg.norm(a.start.mfcc - b.start.mfcc, axis=1).astype(float)
    coefficients, _ = nnls(predictors - predictors.mean(axis=0), distortion - distortion.mean())
    return np.array([differs @ side for side in coefficients.reshape(2, -1)])


def _read_substitutions(path: Path, inventory: Inventory) -> Floats:
    index = {symbol: number for number, symbol in enumerate(inventory.symbols)}
    given = {}
    for row in read_table(path, ["recorded", "used", "cost"]):
        names = map(inventory.phoneset.canonical, (row["recorded"], row["used"]))
        pair = tuple(index.get(name) for name in names)
        if row.number("cost") < 0:
            raise row.error("a cost cannot be negative")
        if None not in pair:
            given[pair] = row.number("cost")
    if not given:
        raise UstuneError(f"{path}: no row names two phones of this corpus.")
    table: Floats = np.mean(list(given.values())) * (1 - np.eye(len(index)))
    for pair, cost in given.items():
        table[pair] = cost
    return table


class SpectralJump(JoinSubCost):
    """The distortion between the two recordings around the cut, under a triangular window
    (toda2004, equation 5)."""

    def distance(self, left: Units, right: Units) -> Floats:
        def at(offset: int) -> Floats:
            return euclidean(left.end.shifted(offset).mfcc, right.start.shifted(offset).mfcc)

        # Further than PADDING frames from a cut, another utterance might begin.
        return 0.25 * at(-PADDING) + 0.5 * at(0) + 0.25 * at(PADDING)


class BoundaryPitch(JoinSubCost):
    """The difference in log F0 across the join (toda2004, equation 6)."""

    voiced_only: bool = False
    """Whether it counts only where both ends are voiced, as in Table 5."""

    def alternatives(self) -> list[Self]:
        return [self.changed(voiced_only=False), self.changed(voiced_only=True)]

    def distance(self, left: Units, right: Units) -> Floats:
        end, start = left.end, right.start
        jump = np.abs(end.pitch - start.pitch)
        return only_where(end.voiced & start.voiced, jump) if self.voiced_only else jump
