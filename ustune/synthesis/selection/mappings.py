"""Mapping functions from a distance to a sub-cost, fitted to listeners' ratings.

Toda, Kawai and Tsuzaki (2004) give three forms for a distance D, in equations 8 to 10:

    linear      a D - b
    gaussian    -a exp(-(D / c)^2) + b
    sigmoid     a / (1 + exp(-c (D - d))) - b

`task=fit_subcosts` fits them and writes `functions.json` with `save_mappings`. A later run with
`normalization=fitted` reads that file, and scales its sub-costs by them.
"""

from pathlib import Path
from typing import Literal

import numpy as np
from pydantic import ValidationError

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.base.settings import Settings, UserPath, explain
from ustune.synthesis.selection.normalization import Normalization, Scale
from ustune.synthesis.selection.subcosts import SubCost

FORMAT = 1
"""The version of the file's layout."""
FILE = "functions.json"

Form = Literal["linear", "gaussian", "sigmoid"]


class Mapping(Settings):
    """A mapping is one sub-cost's fitted function, which is called with an array of distances.

    `a`, `c` and `d` are the paper's parameters. Its bias `b` is whatever makes the cost 0 at
    distance 0, so it is not stored.
    """

    subcost: SubCost
    """The sub-cost, with the settings of the distance that was chosen for it."""
    form: Form
    a: float
    c: float = 0
    d: float = 0

    def __call__(self, distance: Floats) -> Floats:
        return self.a * shape(self.form, distance, self.c, self.d)

    @property
    def formula(self) -> str:
        """The function of the distance x, as text for an exported voice's description."""
        return {
            "linear": "a * x",
            "gaussian": "a * (1 - exp(-(x / c)^2))",
            "sigmoid": "a * (tanh(c * (x - d) / 2) + tanh(c * d / 2)) / 2",
        }[self.form]


def shape(form: Form, distance: Floats, c: float, d: float) -> Floats:
    """Return a mapping function's values for a = 1, shifted to be 0 at distance 0."""
    if form == "gaussian":
        return 1 - np.exp(-((distance / c) ** 2))
    if form == "sigmoid":
        # The logistic function, as a tanh so that it cannot overflow.
        rise: Floats = (np.tanh(c * (distance - d) / 2) + float(np.tanh(c * d / 2))) / 2
        return rise
    return distance


def save_mappings(path: Path, mappings: list[Mapping]) -> None:
    """Write the mappings to a JSON file."""
    write_json(path, {"format": FORMAT, "functions": [each.as_dict() for each in mappings]})


def load_mappings(path: Path) -> tuple[Mapping, ...]:
    """Read the mappings from their file, or from the folder of the run that wrote it."""
    file = path / FILE if path.is_dir() else path
    functions = read_versioned_json(file, FORMAT).get("functions", ())
    try:
        return tuple(map(Mapping.model_validate, functions))
    except ValidationError as error:
        raise UstuneError(f"{file}: {explain(error)}") from None


class Fitted(Normalization):
    """Use the functions and the distances that `task=fit_subcosts` fitted to ratings."""

    path: UserPath
    """The folder of the run that fitted them, or its `functions.json`."""

    def choose(self, subcost: SubCost) -> SubCost:
        return self._mapping(subcost).subcost

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        return self._mapping(subcost)

    def scale_of(self, subcost: SubCost, distances: Floats) -> Scale:
        """Return the fitted function, even for a sub-cost that other normalizations leave alone."""
        return self.fit(subcost, distances)

    def _mapping(self, subcost: SubCost) -> Mapping:
        mappings = {each.subcost.name: each for each in load_mappings(self.path)}
        if subcost.name not in mappings:
            raise UstuneError(
                f"normalization.path: {self.path} has functions for {', '.join(mappings)}, but "
                f"none for {subcost.name}. Use the cost that they were fitted with."
            )
        return mappings[subcost.name]
