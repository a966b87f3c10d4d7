"""Sub-cost functions fitted to ratings (toda2004, equations 8 to 10), and their file."""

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
FILE = "functions.json"

Form = Literal["linear", "gaussian", "sigmoid"]


class Mapping(Settings):
    """From a distance to a sub-cost. The paper's bias `b` is whatever makes it 0 at distance 0."""

    subcost: SubCost
    """With the distance that was chosen."""
    form: Form
    a: float
    c: float = 0
    d: float = 0

    def __call__(self, distance: Floats) -> Floats:
        return self.a * shape(self.form, distance, self.c, self.d)

    @property
    def formula(self) -> str:
        return {
            "linear": "a * x",
            "gaussian": "a * (1 - exp(-(x / c)^2))",
            "sigmoid": "a * (tanh(c * (x - d) / 2) + tanh(c * d / 2)) / 2",
        }[self.form]


def shape(form: Form, distance: Floats, c: float, d: float) -> Floats:
    if form == "gaussian":
        return 1 - np.exp(-((distance / c) ** 2))
    if form == "sigmoid":
        # The logistic function, as a tanh so that it cannot overflow.
        rise: Floats = (np.tanh(c * (distance - d) / 2) + float(np.tanh(c * d / 2))) / 2
        return rise
    return distance


def save_mappings(path: Path, mappings: list[Mapping]) -> None:
    write_json(path, {"format": FORMAT, "functions": [each.as_dict() for each in mappings]})


def load_mappings(path: Path) -> tuple[Mapping, ...]:
    file = path / FILE if path.is_dir() else path
    functions = read_versioned_json(file, FORMAT).get("functions", ())
    try:
        return tuple(map(Mapping.model_validate, functions))
    except ValidationError as error:
        raise UstuneError(f"{file}: {explain(error)}") from None


class Fitted(Normalization):
    """The functions, and the distances, that `task=fit_subcosts` chose."""

    path: UserPath
    """That run's folder, or its `functions.json`."""

    def choose(self, subcost: SubCost) -> SubCost:
        return self._mapping(subcost).subcost

    def fit(self, subcost: SubCost, distances: Floats) -> Scale:
        return self._mapping(subcost)

    def scale_of(self, subcost: SubCost, distances: Floats) -> Scale:
        return self.fit(subcost, distances)

    def _mapping(self, subcost: SubCost) -> Mapping:
        mappings = {each.subcost.name: each for each in load_mappings(self.path)}
        if subcost.name not in mappings:
            raise UstuneError(
                f"normalization.path: {self.path} has functions for {', '.join(mappings)}, but "
                f"none for {subcost.name}. Use the cost that they were fitted with."
            )
        return mappings[subcost.name]
