"""Every number has its bounds, and what is out of them is refused before any work."""

import pkgutil

import pytest

import ustune
from ustune.base.settings import Component, Settings
from ustune.cli.main import main
from ustune.synthesis.selection.mappings import Mapping
from ustune.synthesis.selection.normalization import Curve
from ustune.tasks.config import Config


def subclasses(base):
    for path in getattr(base, "options", {}).values():
        pkgutil.resolve_name(path)
    for each in base.__subclasses__():
        yield each
        yield from subclasses(each)


def unbounded(schema, path):
    if isinstance(schema, dict):
        ends = {key.lower().removeprefix("exclusive") for key in schema}
        if schema.get("type") in ("integer", "number") and not {"minimum", "maximum"} <= ends:
            yield from () if "enum" in schema or "const" in schema else [path]
        for key, value in schema.items():
            yield from unbounded(value, f"{path}.{key}") if key != "$defs" else ()
    elif isinstance(schema, list):
        for value in schema:
            yield from unbounded(value, path)


@pytest.mark.slow
def test_every_number_of_every_schema_has_two_bounds():
    list(subclasses(Component))
    ours = {each for each in subclasses(Settings) if each.__module__.startswith("ustune.")}
    assert len(ours) > 80
    assert Config in ours
    ours -= {Mapping, Curve}  # ustune fits these, and no config holds them
    found = {x for each in ours for x in unbounded(each.model_json_schema(), each.__name__)}
    assert sorted(found) == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("tuner=cma tuner.sigma=1e308", "tuner.sigma: should be less than or equal to"),
        ("tuner.generations=1000000000000", "tuner.generations: should be less than or equal to"),
        ("tuner=fixed tuner.weights=[0,0,0,0,0,0,0]", "tuner.weights: give one in range"),
        ("evaluation=crossval evaluation.folds=100000", "evaluation.folds: should be less than"),
    ],
)
def test_a_number_out_of_bounds_is_refused_before_any_work(arguments, message, tmp_path, capsys):
    assert main([*arguments.split(), f"runs_dir={tmp_path}/runs"]) == 1
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_more_folds_than_sentences_are_refused_before_tuning(small, monkeypatch):
    monkeypatch.setattr("ustune.tuners.ga.Ga.tune", None)
    with pytest.raises(ustune.UstuneError, match=r"evaluation\.folds: the corpus has only 80"):
        ustune.run(small[:3], "evaluation=crossval", "evaluation.folds=81")
