"""The six sub-costs of Toda, Kawai and Tsuzaki (2004), section 2, which `cost=toda2004` uses.

The paper writes a sub-cost as F(D(x, y)) (equation 7). These classes are the distances D, by
default those of its Table 2. `alternatives` adds those of its Table 5, so that `task=fit_subcosts`
can choose among them by listeners' ratings. The functions F are in `mappings`.

Each `distance` takes two arrays of units, usually diphones, that broadcast against each other, and
gives NaN where it does not apply. `fitted` is called once with the training units, and binds their
statistics to it. A symbol is a phoneme's index in the corpus's list of them. Phone `p` of the
corpus has the half-phones `2p` and `2p + 1`, and a unit spans the half-phones `first:stop`.
"""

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
"""A phoneme with fewer instances takes the spread of all phones in place of its own."""


class PitchContour(TargetSubCost):
    """The mean difference in F0, in cents, over equal portions of the unit, each weighted by how
    much of it the target voices (Toda et al. 2004, equation 1).
    """

    portions: int = Field(4, ge=1, le=16)
    """How many portions the unit is divided into."""

    def distance(self, target: Units, candidate: Units) -> Floats:
        wanted, voicing = target.contour(self.portions)
        found, _ = candidate.contour(self.portions)
        voiced = voicing.sum(axis=-1)
        differences = (voicing * np.abs(wanted - found)).sum(axis=-1)
        return only_where(voiced > 0, differences / np.maximum(voiced, 1e-9))


class _PerPhoneme(TargetSubCost):
    """A distance that may be divided by the mean spread of the unit's first and last phoneme."""

    normalized: bool = False
    """Whether it is divided by the spread within the unit's phonemes, as in the paper's Table 5."""

    def alternatives(self) -> list[Self]:
        return [self.changed(normalized=False), self.changed(normalized=True)]

    @abstractmethod
    def plain(self, target: Units, candidate: Units) -> Floats:
        """Return the distance before any division."""

    @abstractmethod
    def spread(self, phones: Units) -> float:
        """Return how much the feature varies among these whole phones, in the distance's unit."""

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
    """The difference in the unit's duration, in seconds (Toda et al. 2004, equation 2)."""

    def plain(self, target: Units, candidate: Units) -> Floats:
        return np.abs(target.duration - candidate.duration)

    def spread(self, phones: Units) -> float:
        return float(phones.duration.std())


class MeanSpectrum(_PerPhoneme):
    """The Euclidean distance of the mean MFCC, in dB (Toda et al. 2004, equation 3). It reads the
    target's own spectrum, which a real front end can only predict.
    """

    reads_spectrum = True

    def plain(self, target: Units, candidate: Units) -> Floats:
        distortion: Floats = np.linalg.norm(target.mfcc - candidate.mfcc, axis=-1)
        return distortion

    def spread(self, phones: Units) -> float:
        """Return det(covariance)^(1 / 2n) of the n MFCC, which scales as a deviation does."""
        covariance = np.cov(phones.mfcc.T)
        return float(np.exp(np.linalg.slogdet(covariance)[1] / (2 * len(covariance))))


class Environment(JoinSubCost):
    """The mismatch of phonetic context at a join: how far the neighbour that each side was recorded
    with differs from the one that it gets (Toda et al. 2004, equation 4).
    """

    measure: Literal["regression", "table"] = "regression"
    """What a wrong neighbour costs: the distortion predicted by `regression`, or your `table`."""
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
        """Return the cost of the left unit's new successor plus that of the right's predecessor.

        Args:
            left: The units before the joins.
            right: The units after them.
            tables: The cost of each substitution, shape (2, recorded symbol, used symbol): first
                for preceding phones, then for following ones. Without them, it is the share of
                phonetic features that differ.
        """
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
    """Return the tables of `Environment.distance`, by non-negative least squares.

    For random pairs of instances of one phoneme, the mel-cepstral distortion between them is
    regressed on which phonetic features of their neighbours differ.
    """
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
    """Return a user's table of costs, shape (recorded symbol, used symbol)."""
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
    """The mel-cepstral distortion between the two recordings around the cut, in dB, under a
    triangular window (Toda et al. 2004, equation 5).
    """

    def distance(self, left: Units, right: Units) -> Floats:
        def at(offset: int) -> Floats:
            return euclidean(left.end.shifted(offset).mfcc, right.start.shifted(offset).mfcc)

        # Further than PADDING frames from a cut, another utterance might begin.
        distortion: Floats = 0.25 * at(-PADDING) + 0.5 * at(0) + 0.25 * at(PADDING)
        return distortion


class BoundaryPitch(JoinSubCost):
    """The difference in F0 across the join, in cents (Toda et al. 2004, equation 6)."""

    voiced_only: bool = False
    """Whether it counts only where both ends are voiced, as in the paper's Table 5."""

    def alternatives(self) -> list[Self]:
        return [self.changed(voiced_only=False), self.changed(voiced_only=True)]

    def distance(self, left: Units, right: Units) -> Floats:
        end, start = left.end, right.start
        jump = np.abs(end.pitch - start.pitch)
        return only_where(end.voiced & start.voiced, jump) if self.voiced_only else jump
