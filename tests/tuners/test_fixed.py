"""Weights that are given, and what stands in for those that are not."""

import numpy as np
import pytest

from ustune import UstuneError
from ustune.engines.parameters import Parameter, space_of
from ustune.synthesis.selection.space import Space
from ustune.tuners.fixed import Fixed

PARAMETERS = space_of({n: Parameter(low=0, high=10, default=x) for x, n in enumerate("abc", 1)})


def test_named_values_take_their_places_among_the_defaults():
    given = np.array([[9.0, 8.0], [7.0, 6.0]])
    assert PARAMETERS.with_defaults(given, ["c", "a"]).tolist() == [[8, 2, 9], [6, 2, 7]]


def test_only_an_engines_parameters_may_be_left_out():
    Fixed(weights=(5,)).check(PARAMETERS, None)
    for space, weights in ((Space(tuple("abc")), (5, 5)), (PARAMETERS, (1, 1, 1, 1))):
        with pytest.raises(UstuneError, match="one in range for each of a, b, c"):
            Fixed(weights=weights).check(space, None)
