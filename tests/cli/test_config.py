import json
import subprocess
import sys
from pathlib import Path

import pytest
from hydra.core.override_parser.overrides_parser import OverridesParser
from hypothesis import given
from hypothesis import strategies as st

from tests.support import configure
from ustune.cli.composition import Composer
from ustune.cli.main import main
from ustune.cli.overrides import quoted
from ustune.tasks.config import validate

NEEDED = {
    "judge=command": ["judge.command=[score,{audio}]"],
    "corpus=folder": ["corpus.path=."],
    "tuner=fixed": ["tuner.weights=[1,2]"],
    "normalization=fitted": ["normalization.path=."],
    "engine=command": [
        "engine.command=[say, {output}, {rate}]",
        "engine.parameters.rate.low=0",
        "engine.parameters.rate.high=1",
    ],
    "user=recorded": ["user.path=."],
    "task=listen": ["task.runs=a"],
    "task=ratings": ["task.path=a.csv"],
    "task=export": ["task.run=a", "task.output=a.ustune"],
    "engine=multisyn": ["engine.voice=a"],
}
OPTIONS = [f"{group}={name}" for group, names in Composer().groups.items() for name in names]


@pytest.mark.parametrize("option", OPTIONS)
def test_every_shipped_file_builds_and_survives_storage(option):
    config = configure(option, *NEEDED.get(option, []))
    group, name = option.split("=")
    assert (
        group == "experiment"
        or option == "objective=natural"
        or name.startswith(getattr(config, group).name)
    )
    assert "_target_" not in json.dumps(config.as_dict())
    assert validate(json.loads(json.dumps(config.as_dict()))) == config


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("tuner=gaa", "tuner: no option 'gaa'. Did you mean 'ga'?"),
        ("tunr=ga", "tunr: unknown key. Did you mean 'tuner'?"),
        ("tuner.populaton=5", "tuner.populaton: unknown key. Did you mean 'population'?"),
        ("tuner.crossover=1.5", "tuner.crossover: should be less than or equal to 1; got 1.5"),
        ("tuner.population=many", "tuner.population: should be a valid integer"),
        ("normalization.scale=rsm", "normalization.scale: no choice 'rsm'. Did you mean 'rms'?"),
        (
            "cost.subcosts=[Pit.T,Mel.X]",
            "cost.subcosts.1: no option 'Mel.X'. Did you mean 'Mel.C'?",
        ),
        ("cost.subcosts=[Pit.T,Pit.T]", "'Pit.T' is listed twice"),
        ("objective.parts.mcd=2", "objective.parts.mcd: unknown key. Did you mean 'mcd_db'?"),
        ("corpus=folder", "corpus.path: is needed"),
        ("corpus=folder corpus.path=nowhere", "corpus.path: there is no folder"),
        ("corpus=russian corpus.path=nowhere", "apt-get install festvox-ru"),
        ("corpus.phoneset=catala", "Did you mean 'catalan'?"),
        ("analysis.f0_min=300 analysis.f0_max=200", "analysis: f0_min must be below f0_max"),
        ("tuner=ga,equal", "Add -m to sweep"),
        ("tuner=wss tuner.values=[0,1,2,3,4,5,6,7,8,9]", "make 10,000,000 combinations"),
        ("tuner=nsga2 objective=cepstral", "cepstral has only one"),
        ("-m tuner=ga,mlr tuner.population=9", "tuner.population: unknown key"),
        ("task=compare", "no sweep in"),
        ("tuner.tournament=1000000000", "tuner.tournament: should be less than or equal to 1000"),
        ("task=listen task.runs=a task.checks=99999999", "task.checks: should be less than"),
        ("-m hydra/sweeper=optuna hydra.sweeper.storage=db", "storage: the plug-in needs Optuna 2"),
        ("ga", "'ga' is not an override"),
        ("generations=3", "generations: unknown key. Did you mean 'tuner.generations'"),
        ("seed=0,1,2", "seed: takes one number; got 0,1,2. To try several values, add -m"),
        ("-m tuner=[ga,cma]", "without brackets, as in ga,cma."),
        ("experiment=natural.yaml", "Did you mean 'natural'?"),
        ("experiment=rhythm", "FOLDER/experiment/rhythm.yaml, add --config-dir FOLDER."),
        ("seed=${nothing}", "seed: Interpolation key 'nothing' not found"),
        ("tuner._target_=os.system", "'os.system' is not a complete Tuner"),
    ],
)
def test_bad_input_is_explained_before_any_work(arguments, message, capsys, tmp_path):
    assert main([*arguments.split(), f"runs_dir={tmp_path}/runs"]) == 1
    error = capsys.readouterr().err
    assert message in error
    assert len(error.splitlines()) <= 4
    assert not (tmp_path / "runs").exists()


@pytest.mark.parametrize(
    "name", ["veu d'en Joan (còpia)", "a,b", "2024_01", "[new] x=1", "50% #2", "null voice"]
)
def test_paths_work_as_typed(name):
    assert configure("corpus=folder", f"corpus.path={name}").corpus.path == Path.cwd() / name
    assert configure(f"runs_dir=~/{name}").runs_dir == Path.home() / name


@given(st.text(st.sampled_from("a à'\"\\~(),=:[]{} ")))
def test_quoting_round_trips_through_hydras_grammar(text):
    assert OverridesParser.create().parse_override(f"key={quoted(text)}").value() == text


def test_help_shows_groups_and_examples(capsys):
    assert main(["--help"]) == 0
    shown = capsys.readouterr().out
    assert "python -m ustune tuner=ga corpus=catalan" in shown
    assert all(option.split("=")[1] in shown for option in OPTIONS)


def test_cfg_shows_the_defaults(capsys):
    assert main(["--cfg", "job", "tuner.generations=7"]) == 0
    assert "population: 200\n  generations: 7\n" in capsys.readouterr().out


@pytest.mark.slow
def test_help_does_not_wait_for_the_store():
    code = "import sys, ustune.cli.main; ustune.cli.main.main(['--help']); print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "ustune.runs.tracking.store" not in imported


@pytest.mark.slow
def test_checking_a_config_imports_nothing_heavy():
    code = "import sys, ustune.cli.main; ustune.cli.main.main(['tuner.x=1']); print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"mlflow", "numba", "scipy", "sklearn", "matplotlib", "deap"} & set(imported)
