import json

import numpy as np
import pytest

from ustune.base.kernels import without_kernels
from ustune.synthesis.exported.stored_cost import describe_cost, restore_cost


def test_the_stated_cost_is_the_cost_and_numpy_finds_the_kernels_path(config, resources):
    for cost in (
        {},
        {"subcosts": ["Typ.T", {"name": "Time.T", "normalized": True}, "Env.C", "Euc.C"]},
    ):
        voice = config.engine.open(config.changed(cost=cost).voice_config, resources)
        selector, weights = voice.selector, voice.untuned
        lattice = selector.lattices(voice.split.heldout[:1])[0]
        stated = json.loads(json.dumps(describe_cost(selector.cost, weights)))
        with without_kernels():
            again = lattice.of(lattice.candidates, restore_cost(stated)[0])
            path = again.path(weights)
        assert again.target_costs == pytest.approx(lattice.target_costs)
        assert np.abs(again.join_costs - lattice.join_costs).max() < 1e-2
        assert lattice.subcosts(path).sum() == pytest.approx(
            lattice.subcosts(lattice.path(weights)).sum(), rel=1e-4
        )


def test_a_definition_is_the_first_paragraph_of_the_docstring(config, resources, monkeypatch):
    voice = config.engine.open(config.voice_config, resources)
    cost = voice.selector.cost
    docstring = "The gap\n    in Hz.\n\n    Details for programmers.\n    "
    monkeypatch.setattr(type(cost.terms[0].subcost), "__doc__", docstring)
    assert describe_cost(cost, voice.untuned)["subcosts"][0]["definition"] == "The gap in Hz."
