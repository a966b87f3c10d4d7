import pytest

from tests.support import configure
from ustune import UstuneError
from ustune.cli.overrides import find_groups
from ustune.cli.user_yaml import UserFolder
from ustune.engines.builtin import Builtin

CLEAN = (
    "# @package _global_\nname: my run\ncost:\n  norm: 2\n  subcosts:\n    - Pit.T\n    - Pit.C\n"
)
VALUES = {"name": "my run", "cost": {"norm": 2, "subcosts": ["Pit.T", "Pit.C"]}}


def load(folder, text, name="mine.yaml"):
    (folder / "experiment").mkdir()
    (folder / "experiment" / name).write_text(text)
    assert "mine" in find_groups(folder)["experiment"]
    return UserFolder("user", f"ustune://{folder}").load_config("experiment/mine")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (CLEAN, "mine.YAML"),
        (f"```yaml\n{CLEAN}```\n", "mine.yml"),
        (CLEAN.replace(" ", "\xa0"), "mine.yaml"),
        (CLEAN.replace("  ", "\t"), "mine.yaml"),
        (CLEAN.replace(": 2", ":\t2\t# squared").replace("Pit.T", "Pit.T \t"), "mine.yaml"),
        (CLEAN.replace("  norm", "\tnorm"), "mine.yaml"),
        (CLEAN.replace("    - Pit.C", "\t- Pit.C"), "mine.yaml"),
    ],
)
def test_however_it_was_saved(text, name, tmp_path):
    result = load(tmp_path, text, name)
    assert (result.config, result.header) == (VALUES, {"package": "_global_"})


def test_a_tab_whose_width_decides_the_meaning_is_refused(tmp_path):
    with pytest.raises(UstuneError, match="Indent with spaces, not tabs"):
        load(tmp_path, "tuner:\n  svr:\n    kernel: linear\n\tseed: 1\n")


@pytest.mark.parametrize("typed", ["PLAIN", "plain.", "ｐｌａｉｎ"])
def test_a_choice_may_be_typed_loosely(typed):
    assert Builtin(joins=typed).joins == "plain"


def experiment(folder, text, *typed):
    (folder / "experiment").mkdir()
    (folder / "experiment" / "mine.yaml").write_text(f"# @package _global_\n{text}\n")
    return configure("experiment=mine", *typed, config_dir=folder)


def test_an_empty_section_changes_nothing(tmp_path):
    assert experiment(tmp_path, "engine:\n  # joins: plain\nseed: 3") == configure("seed=3")


@pytest.mark.parametrize(
    ("text", "typed", "meant"),
    [
        ("cost: naturalness", "", "cost=naturalness"),
        ("tuner: cma", "tuner.generations=3", "tuner=cma tuner.generations=3"),
        ("tuner: cma", "tuner=mlr", "tuner=mlr"),
        ("defaults: [natural, _self_]\ntuner: ga", "", "experiment=natural tuner=ga"),
    ],
)
def test_a_group_with_an_options_name_chooses_it(text, typed, meant, tmp_path):
    assert experiment(tmp_path, text, *typed.split()) == configure(*meant.split())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("objective:\n  parts:", "objective.parts: is empty, but should have keys under it."),
        ("analysis: 3", "analysis: is set to 3, but should have keys under it."),
        ("tuner.generations: 3", "each part of a dotted key on a line of its own"),
        ("tuner:\n  generations:3", "Put a space after the colon."),
        ("seed: [0, 1]", "write `key: 1,2` under hydra.sweeper.params"),
        *(
            (f"defaults:\n  {line}", "mine.yaml: under `defaults`, write lines like")
            for line in ("-override /tuner: cma", "– override /tuner: cma", "- override /tuner:cma")
        ),
        ("defaults:\n  - tuner: cma", "write `- override /tuner: cma`"),
        ("defaults:\n  - override tuner: cma", "write `- override /tuner: cma`"),
        ("defaults:\n  - override /tuner: ga,cma", "`tuner: ga,cma` under hydra.sweeper.params"),
    ],
)
def test_a_newcomers_mistake_is_explained(text, message, tmp_path):
    with pytest.raises(UstuneError) as caught:
        experiment(tmp_path, text)
    assert message in str(caught.value)


def test_a_mistyped_package_is_named(tmp_path):
    (tmp_path / "experiment").mkdir()
    text = "# @package global\ndefaults:\n  - override /tuner: cma\n"
    (tmp_path / "experiment" / "mine.yaml").write_text(text)
    with pytest.raises(UstuneError, match="# @package _global_"):
        configure("experiment=mine", config_dir=tmp_path)
