"""How the parameters in a config are laid over an engine's usual ones."""

import pytest
from pydantic import ValidationError

from ustune.engines.base import Engine
from ustune.engines.command import Command
from ustune.engines.festival import Festival
from ustune.runs.migrations import migrate


def test_with_no_usual_parameters_a_null_leaves_no_trace():
    parameters = {"pitch": {"low": 1, "high": 2}, "rate": None}
    engine = Command(command=["say", "{output}", "{pitch}"], parameters=parameters)
    assert list(engine.parameters) == list(engine.as_dict()["parameters"]) == ["pitch"]
    with pytest.raises(ValidationError, match="at least 1 item"):
        engine.changed(parameters={"pitch": None})


def test_a_usual_parameter_is_changed_in_part_or_left_out():
    engine = Festival(parameters={"join_weights": {"high": 2}, "continuity_weight": None})
    assert list(engine.parameters) == list(Festival.usual)[1:]
    assert engine.parameters["join_weights"].numbers == (0.05, 2, 0.5)
    assert engine.as_dict()["parameters"]["continuity_weight"] is None


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"join_weight": {}}, "no parameter 'join_weight'. Did you mean 'join_weights'"),
        (dict.fromkeys(Festival.usual), "at least one must be left to tune"),
        ({"join_weights": {"choices": ["a", "b"]}}, "give a range and no choices"),
        ({"join_weights": 5}, "join_weights takes a range"),
    ],
)
def test_what_does_not_fit_the_usual_parameters_is_refused(parameters, message):
    with pytest.raises(ValidationError, match=message):
        Festival(parameters=parameters)


def test_a_festival_run_of_the_first_release_keeps_its_meaning():
    own = {"continuity_weight": 100, "f0_join_weight": 50, "join_weights": 5}
    ranges = {name: {"low": 0.05, "high": high, "log": True} for name, high in own.items()}
    engine = Engine.model_validate(
        migrate({"engine": {"name": "festival", "parameters": ranges}})["engine"]
    )
    assert {name: each.high for name, each in engine.parameters.items()} == own
    assert Engine.model_validate(engine.as_dict()) == engine == engine.changed()
    assert len(engine.default_sentences.read_text().splitlines()) == 20
