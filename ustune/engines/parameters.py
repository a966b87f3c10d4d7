"""The parameters of a black-box engine, as a config gives them in `engine.parameters`.

A parameter is a real number, an integer or a choice. Tuners see each as one number of a weight
vector (`space_of`), and the engine gets it back in its own type (`Parameter.value`).
"""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator

from ustune.base.settings import Real, Settings, Text
from ustune.synthesis.selection.space import ParameterSpace

Values = Mapping[str, Any]
"""One setting of an engine: for each parameter, a float, an int, or the text of a choice."""


class Parameter(Settings):
    """A parameter has a range from `low` to `high`, or `choices`."""

    low: Real | None = None
    high: Real | None = None
    default: Annotated[Real | Text, Field(union_mode="left_to_right")] | None = None
    """What you use today, and what results are compared with. By default the middle, or the first
    choice."""
    log: bool = False
    """Whether ratios matter more than differences."""
    integer: bool = False
    """Whether only whole numbers will do."""
    choices: tuple[Text, ...] = ()
    """In place of a range. Among the weights, a choice stands as its place in this list, from 0."""

    @model_validator(mode="after")
    def _check_range(self) -> Self:
        low, high, default = self.numbers
        if self.choices and (self.low, self.high, self.log) != (None, None, False):
            raise ValueError("give choices or a range, not both")
        if not low < high or default < low or default > high:  # a missing bound is NaN, and fails
            raise ValueError(
                "it takes a low below a high with the default between them, or two choices"
            )
        if self.log and low <= 0:
            raise ValueError("a log range must lie above 0")
        if self.integer and any(each % 1 > 0 for each in (low, high, default)):
            raise ValueError("the range and default of an integer must be whole numbers")
        return self

    @property
    def numbers(self) -> tuple[float, ...]:
        """The low, the high and the default, as a tuner sees them. NaN for any not given."""
        if self.choices:
            return 0, len(self.choices) - 1, self._default_choice()
        if isinstance(self.default, str):
            raise ValueError(f"the default '{self.default}' is no number")
        return tuple(math.nan if x is None else x for x in (self.low, self.high, self.default))

    def _default_choice(self) -> int:
        for number, choice in enumerate(self.choices):
            with suppress(ValueError):  # choices are text, but a default such as 2 is a float
                if self.default in (None, choice) or self.default == float(choice):
                    return number
        raise ValueError(f"the default '{self.default}' is not among the choices")

    def value(self, number: float) -> float | str:
        """Return what the engine gets for a tuner's number."""
        if self.choices:
            return self.choices[round(number)]
        return round(number) if self.integer else number


def space_of(parameters: Mapping[str, Parameter]) -> ParameterSpace:
    """Return the space that tuners search, with one weight for each parameter, in order."""
    low, high, defaults = np.array([each.numbers for each in parameters.values()], float).T
    kinds = [(p.log, p.integer or bool(p.choices), bool(p.choices)) for p in parameters.values()]
    is_log, is_integer, is_choice = np.array(kinds).T
    return ParameterSpace(tuple(parameters), low, high, is_log, defaults, is_integer, is_choice)
