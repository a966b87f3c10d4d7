"""The weights of the cost function, as tuning returns them and `weights.json` stores them.

Unit types, such as the diphone `l-ax`, may differ in their weights. So a table holds named groups
of types, each with one vector. Corpus-wide weights are a table with the single group `all`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Row
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.corpus.units import UnitType, type_name

FORMAT = 1
"""The version of the file's layout."""
ALL = "all"
"""The group of every unit type that has no other."""


@dataclass(frozen=True, eq=False)
class WeightTable:
    """A weight table holds one weight vector for each group of unit types."""

    names: tuple[str, ...]
    """The sub-costs, in the order of each vector."""
    vectors: Mapping[str, Floats]
    """Each group's weights, shape (sub-costs,), by the group's name."""
    assignment: Mapping[str, str] = field(default_factory=dict)
    """The group of each unit type, by its name. Other types belong to the first group."""

    @staticmethod
    def single(names: tuple[str, ...], vector: Floats) -> "WeightTable":
        """Return a table in which every unit type uses this vector."""
        return WeightTable(names, {ALL: vector})

    @staticmethod
    def equal(names: tuple[str, ...]) -> "WeightTable":
        """Return the untuned table: equal weights that sum to 1."""
        return WeightTable.single(names, np.full(len(names), 1 / len(names)))

    @property
    def matrix(self) -> Floats:
        """The vectors as one array, shape (groups, sub-costs)."""
        return np.array(list(self.vectors.values()))

    def groups(self, unit_types: Sequence[UnitType]) -> Ints:
        """Return the row of `matrix` that each of these unit types uses."""
        row = {group: index for index, group in enumerate(self.vectors)}
        return np.array([row.get(self.assignment.get(type_name(t), ""), 0) for t in unit_types])

    def as_dict(self) -> dict[str, dict[str, float]]:
        """Return the weights by group, and then by sub-cost."""
        rows = [dict(zip(self.names, row.tolist(), strict=True)) for row in self.vectors.values()]
        return dict(zip(self.vectors, rows, strict=True))

    def rows(self) -> list[Row]:
        """Return a row for each group, for a printed or stored table."""
        return [{"group": group, **weights} for group, weights in self.as_dict().items()]

    def save(self, path: Path) -> None:
        """Write the weights and the assignment to a JSON file."""
        write_json(path, {"format": FORMAT, "weights": self.as_dict(), "groups": self.assignment})

    @staticmethod
    def load(path: Path) -> "WeightTable":
        """Read a file that `save` wrote. Raise `UstuneError` if it is malformed."""
        stored = read_versioned_json(path, FORMAT)
        try:
            groups = stored["weights"]
            names = tuple(next(iter(groups.values())))
            vectors = {key: np.array([groups[key][n] for n in names], float) for key in groups}
        except (AttributeError, KeyError, StopIteration, TypeError, ValueError) as error:
            message = f"{path}: 'weights' must give each group the same numbers."
            raise UstuneError(message) from error
        return WeightTable(names, vectors, stored.get("groups", {}))
