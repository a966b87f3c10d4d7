"""Migrations: how a config that an earlier release stored is brought up to date.

A stored config lists every key that its release knew, with its value. A changed default therefore
needs no migration. A *new* key needs one unless its default keeps the earlier behaviour, and so
does anything that is renamed.

Every migration leaves a config that is already up to date as it is, so `migrate` simply applies
all of them in order. Add new ones at the end, and never change one that has been released.
"""

import pkgutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ustune.base.settings import LIMIT, Component, merged

Stored = dict[str, Any]
"""A config, or some sections of one, as plain values."""

# The modules and classes that have moved, below `ustune`. The longest match counts.
_PRESENT_PATHS = {
    "clustering": "tuners.levels",
    "clustering.perceptual": "synthesis.selection.perceptual_tree",
    "engines.multisyn": "engines.festival",
    "evaluation.judged": "evaluation.judge_objective",
    "evaluation.judged.Judged": "evaluation.judge_objective.JudgeObjective",
    "evaluation.objectives.ResynthesisError": "evaluation.objectives.ResynthesisObjective",
    "external": "engines",
    "frontend": "synthesis.frontend",
    "listening.judges": "judges",
    "levels": "tuners.levels",
    "levels.unit": "tuners.levels.finer",
    "listening.users.live": "listening.web.live",
    "room": "listening.web",
    "selection": "synthesis.selection",
    "selection.clarity": "synthesis.selection.preselection",
    "selection.engine": "engines.builtin",
    "tuners.equal": "tuners.fixed",
    "tuners.ga_mlr": "tuners.ga",
}
_FIRST_FILES = (
    "config.yaml result.json history.json weights.json weights.csv heldout.json heldout.csv "
    "journal.jsonl answers.csv functions.json shortlist.json report.html plots/**/*.png "
    "ranking.csv measures.csv tests.csv "
    "audio/**/tuned.wav audio/**/untuned.wav audio/**/equal.wav audio/**/recording.wav"
)
_BY_EAR = {"weigh_listeners": False}
_TOURNAMENTS = _BY_EAR | {"weigh_tests": False, "pattern": "typical", "phrases_per_test": 1}
_UPPER_LIMITS = (
    "tuning_sentences audio_sentences sentences timeout minutes count varying break_every "
    "abandoned_after arrivals_per_minute"
)
_LATER_MEASURES = ("join_energy_db", "energy_rmse_db", "joins")
# By group and option, the values of later keys with which it behaves as in the first release.
_FIRST_RELEASE: dict[str, dict[str, Stored]] = {
    "task": {"listen": {"checks": 3, "ruined_checks": False}},
    "objective": {"resynthesis": {"parts": dict.fromkeys(_LATER_MEASURES, 0), "limits": {}}},
    "tuner": {
        **dict.fromkeys(["bayes", "challenger", "mos_mapping"], _BY_EAR),
        "iga": _TOURNAMENTS,
        "aiga": _TOURNAMENTS | {"svr": {"features": "weights", "caution": 0}},
    },
    "engine": {
        "builtin": {"joins": "plain"},
        "festival": {
            "many_sentences": False,
            "parameters": {
                "continuity_weight": {"high": 100},
                "f0_join_weight": {"high": 50},
                "extend_selections": None,
                "different_prev_pen": None,
            },
        },
    },
}


def _1_add_keys_of_second_release(config: Stored) -> Stored:
    """Give each key that the first release lacked the value that keeps its behaviour."""
    config = _2_follow_moved_classes(config)  # so that a built-in class is found by its old path
    added: Stored = {"targets": {"name": "recorded"}} if "cost" in config else {}
    for group in _FIRST_RELEASE.keys() & config.keys():
        added[group] = _FIRST_RELEASE[group].get(_built_in_option(config[group]), {})
    return merged(added, config)


def _2_follow_moved_classes(value: Any) -> Any:
    """Rewrite each `_target_` that names a class by an earlier path."""
    if isinstance(value, list):
        return [_2_follow_moved_classes(item) for item in value]
    if not isinstance(value, dict):
        return value
    return {
        key: _present_path(item) if key == "_target_" else _2_follow_moved_classes(item)
        for key, item in value.items()
    }


def _present_path(path: str) -> str:
    package, *parts = path.split(".")
    for length in range(len(parts), 0, -1):
        if package == "ustune" and (moved := _PRESENT_PATHS.get(".".join(parts[:length]))):
            return ".".join([package, moved, *parts[length:]])
    return path


def _3_keep_tournaments_without_triads(config: Stored) -> Stored:
    """Keep the questions and the kappa that the interactive GAs had before `tuner.triads`."""
    if _built_in_option(config.get("tuner", {})) not in ("iga", "aiga"):
        return config
    return merged({"tuner": {"triads": False}}, config)


def _4_leave_judges_levels_unmatched(config: Stored) -> Stored:
    """Before version 0.2.0, a judge heard each sound at its own level."""
    unmatched: Stored = {"judge": {"level_db": None}}
    added = dict(unmatched) if config.get("judge", {}).get("name", "none") != "none" else {}
    if _built_in_option(config.get("user", {})) == "simulated_judge":
        added["user"] = unmatched
    return merged(added, config)


def _5_keep_a_crowd_without_spares(config: Stored) -> Stored:
    """Keep a crowd's places as they were, and close its room with its run."""
    if _built_in_option(config.get("user", {})) != "crowd":
        return config
    return merged({"user": {"spare_places": 0, "stays_open": 0}}, config)


def _6_bound_what_meant_no_limit(config: Stored) -> Stored:
    """Before version 0.3.0, any huge number could stand for "all" or "never"."""
    bounded = {
        group: {key: LIMIT for key in _UPPER_LIMITS.split() if _is_huge(section.get(key))}
        for group, section in config.items()
        if isinstance(section, dict)
    }
    return merged(config, bounded)


def _is_huge(value: object) -> bool:
    return isinstance(value, int | float) and value > LIMIT


def _7_keep_the_audio_the_split_and_the_listeners(config: Stored) -> Stored:
    """Before version 0.3.0, audio was read raw, takes split, and listeners had the run's scale."""
    added: Stored = {"evaluation": {"groups_takes": False}} if "evaluation" in config else {}
    if "analysis" in config or "corpus" in config:
        added["analysis"] = {"condition": False}
    if "taste" in config.get("user", {}):
        added["user"] = {"normalization": None}
    return merged(added, config)


_MIGRATIONS = (
    _1_add_keys_of_second_release,
    _2_follow_moved_classes,
    _3_keep_tournaments_without_triads,
    _4_leave_judges_levels_unmatched,
    _5_keep_a_crowd_without_spares,
    _6_bound_what_meant_no_limit,
    _7_keep_the_audio_the_split_and_the_listeners,
)


def migrate(stored: Mapping[str, Any]) -> Stored:
    """Return a stored config with today's keys, and the behaviour that it was made with."""
    config = dict(stored)
    for migration in _MIGRATIONS:
        config = migration(config)
    return config


def migrate_record(stored: Mapping[str, Any], folder: Path) -> Stored:
    """Return the fields of a run's record. Format 1 did not list the files, which go by name."""
    fields = {key: value for key, value in stored.items() if key != "format"}
    if stored.get("format", 1) == 1:
        files = [file for pattern in _FIRST_FILES.split() for file in folder.glob(pattern)]
        for typed in folder.glob("tables/**/*.json"):
            files += [typed, folder / typed.relative_to(folder / "tables").with_suffix(".csv")]
        names = [file.relative_to(folder).as_posix() for file in files]
        return {"name": folder.name, "config": {}, "files": names} | fields
    return fields


def migrate_journal(stored: Mapping[str, Any], engine: Component) -> Stored:
    """Migrate the sections in a journal's header.

    The first release left the objective and the engine out, so it is taken to have used the
    default objective and the `engine` of the run that replays it.
    """
    return migrate(
        {"objective": {"name": "resynthesis"}, "engine": {"name": engine.name}, **stored}
    )


def task_keys_for_journal(stored: Mapping[str, Any], task: Component) -> Stored:
    """Return the keys with which `task` asks the questions of a journal with this header.

    Only a journal of the first release needs any. It has no `task` section.
    """
    if not stored or "task" in stored:
        return {}
    listen = _FIRST_RELEASE["task"]["listen"] | task.typed()
    return {"listen": listen, "artifacts": {"each_limit": False}}.get(task.name, {})


def _built_in_option(section: Stored) -> str:
    """Return the name of the built-in option that a section chose, or that its class extends."""
    if "_target_" not in section:
        return str(section.get("name"))
    with suppress(ImportError, AttributeError, ValueError):  # a user's class may not be at hand
        option = pkgutil.resolve_name(section["_target_"])
        names = {pkgutil.resolve_name(path): name for name, path in option.options.items()}
        return str(next((names[each] for each in option.__mro__ if each in names), ""))
    return ""
