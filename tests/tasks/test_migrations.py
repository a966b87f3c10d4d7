"""Stored configs, against the values that the manual gives for the first release."""

import json

import pytest

from tests.support import ROOT, configure
from ustune.runs.migrations import migrate, task_keys_for_journal
from ustune.tasks.config import validate

STORED = sorted(ROOT.glob("tests/data/*/*/.run.json"))
STORED = [each for each in STORED if not each.with_name(".sweep.json").exists()]


@pytest.mark.parametrize("file", STORED, ids=lambda file: "/".join(file.parts[-3:-1]))
def test_a_stored_config_keeps_its_values_and_needs_no_second_migration(file):
    def holds(whole, part):
        if not isinstance(part, dict):
            return whole == part
        return all(holds(whole[key], value) for key, value in part.items())

    stored = json.loads(file.read_text())["config"]
    assert holds(validate(migrate(stored)).as_dict(), stored)
    assert migrate(migrate(stored)) == migrate(stored)


def test_the_first_release_keeps_its_behaviour():
    stored = json.loads((ROOT / "tests/data/ced8e4b/aiga/.run.json").read_text())["config"]
    config = validate(migrate(stored))
    assert (config.engine.joins, config.targets.name) == ("plain", "recorded")
    assert len(config.objective.measure_shares) == 5
    assert (config.tuner.pattern, config.tuner.phrases_per_test) == ("typical", 1)
    assert (config.tuner.svr.features, config.tuner.weigh_listeners) == ("weights", False)


@pytest.mark.parametrize("run", ["ced8e4b/aiga", "8e62c18/crowd"])
def test_a_released_tournament_gets_no_triads(run):
    stored = json.loads((ROOT / "tests/data" / run / ".run.json").read_text())["config"]
    assert validate(migrate(stored)).tuner.triads is False


def test_a_present_config_stays_as_it_is():
    present = configure("tuner=aiga", "engine=festival").as_dict()
    assert migrate(present) == present


def test_a_renamed_option_is_migrated_as_the_class_that_it_names():
    stored = {"engine": {"name": "mine", "_target_": "ustune.selection.engine.Builtin"}}
    engine = {"name": "mine", "_target_": "ustune.engines.builtin.Builtin", "joins": "plain"}
    assert migrate(stored) == {"engine": engine}


def test_a_users_class_that_is_not_at_hand_is_left_alone():
    stored = {"tuner": {"name": "aiga", "_target_": "not_installed.Aiga"}}
    assert migrate(stored) == stored


def test_a_first_release_journal_gets_the_questions_that_it_answered():
    listen = configure("task=listen", "task.runs=a", "task.checks=5").task
    keys = task_keys_for_journal({"seed": 0}, listen)
    assert (keys["checks"], keys["ruined_checks"]) == (5, False)
    artifacts = configure("experiment=matousek2013").task
    assert task_keys_for_journal({"seed": 0}, artifacts) == {"each_limit": False}
    assert task_keys_for_journal({"seed": 0, "task": {}}, artifacts) == {}


def test_a_huge_number_that_meant_all_still_does(config):
    stored = config.as_dict()
    stored["evaluation"]["tuning_sentences"], stored["seed"] = 10**9, 2**31
    migrated = validate(migrate(stored))
    assert (migrated.evaluation.tuning_sentences, migrated.seed) == (10**6, 2**31)
