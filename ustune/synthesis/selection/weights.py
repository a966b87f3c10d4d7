"""Tuned weights, and the file that keeps them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Row
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.corpus.units import UnitType, type_name

FORMAT = 1
ALL = "all"
"""The group of every unit type that has no other."""


@dataclass(frozen=True, eq=False)
class WeightTable:
    """One weight vector per group of unit types."""

    names: tuple[str, ...]
    """The sub-costs, in the order of each vector."""
    vectors: Mapping[str, Floats]
    assignment: Mapping[str, str] = field(default_factory=dict)
    """The group of each unit type, by its name. Other types belong to the first group."""

    @staticmethod
    def single(names: tuple[str, ...], vector: Floats) -> "WeightTable":
        return WeightTable(names, {ALL: vector})

    @staticmethod
    def equal(names: tuple[str, ...]) -> "WeightTable":
        return WeightTable.single(names, np.full(len(names), 1 / len(names)))

    @property
    def matrix(self) -> Floats:
        """Shape (groups, sub-costs)."""
        return np.array(list(self.vectors.values()))

    def groups(self, unit_types: Sequence[UnitType]) -> Ints:
        """The row of `matrix` for each unit type."""
        row = {group: index for index, group in enumerate(self.vectors)}
        return np.array([row.get(self.assignment.get(type_name(t), ""), 0) for t in unit_types])

    def as_dict(self) -> dict[str, dict[str, float]]:
        rows = [dict(zip(self.names, row.tolist(), strict=True)) for row in self.vectors.values()]
        return dict(zip(self.vectors, rows, strict=True))

    def rows(self) -> list[Row]:
        return [{"group": group, **weights} for group, weights in self.as_dict().items()]

    def save(self, path: Path) -> None:
        write_json(path, {"format": FORMAT, "weights": self.as_dict(), "groups": self.assignment})

    @staticmethod
    def load(path: Path) -> "WeightTable":
        stored = read_versioned_json(path, FORMAT)
        try:
            groups = stored["weights"]
            names = tuple(next(iter(groups.values())))
            vectors = {key: np.array([groups[key][n] for n in names], float) for key in groups}
        except (AttributeError, KeyError, StopIteration, TypeError, ValueError) as error:
            message = f"{path}: 'weights' must give each group the same numbers."
            raise UstuneError(message) from error
        return WeightTable(names, vectors, stored.get("groups", {}))
