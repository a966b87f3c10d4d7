"""What a user of other Hydra programs expects to work."""

import os
import subprocess
import sys

import pytest

import ustune
from tests.support import ROOT, configure
from ustune.cli.completion import answer, completions
from ustune.cli.composition import Composer
from ustune.cli.main import main
from ustune.cli.overrides import listed_values, value_of


def test_a_default_can_be_interpolated_and_still_counts_as_not_typed():
    config = configure(
        "tuner.generations=${tuner.population}",
        "run_name=${seed} ${engine.candidates} ${cost.preselection.name} ${objective.parts.mcd_db}",
    )
    assert config.tuner.generations == 200
    assert config.run_name == f"0 50 context {config.objective.parts.mcd_db}"
    assert config.tuner.typed().keys() == {"name", "generations"}
    assert "seed" not in config.model_fields_set


def test_an_output_folder_can_name_a_default(tmp_path):
    typed = f"hydra.run.dir={tmp_path}/${{tuner.population}}-${{hydra:job.name}}"
    assert Composer().compose([typed]).folder("run") == tmp_path / "200-ustune"


@pytest.mark.parametrize(
    "text", ['"Stop," she said, "now."', "[laughs]", "[a] b, [c]", "{so}", "'Tis Jo's, 'no'"]
)
def test_text_stays_as_typed(text):
    assert configure("task=synthesize", f"task.text={text}").task.text == text


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("'a,b',l'un", ["a,b", "l'un"]),
        ("'a', 'b'", ["a", "b"]),
        ("${oc.env:A,1},2", ["${oc.env:A,1}", "2"]),
        ("[1.10,à],[]", [["1.10", "à"], []]),
    ],
)
def test_a_sweep_parts_values_only_at_bare_commas(typed, meant):
    assert list(map(value_of, listed_values(typed))) == meant


@pytest.mark.parametrize(
    ("group", "text"),
    [
        ("experiment", "seed: 3"),
        ("experiment", "defaults:\n  - override /tuner: cma\nseed: 3"),
        ("tuner", "tuner:\n  name: cma"),
    ],
)
def test_a_missing_package_line_is_named(group, text, tmp_path):
    (tmp_path / group).mkdir()
    (tmp_path / group / "mine.yaml").write_text(text)
    with pytest.raises(ustune.UstuneError, match=r"mine\.yaml: .*# @package _global_"):
        configure(f"{group}=mine", config_dir=tmp_path)


@pytest.mark.parametrize(
    ("earlier", "word", "found"),
    [
        ("", "tun", ["tuner.", "tuner="]),
        ("-m", "tuner=mlr,ga", ["tuner=mlr,ga", "tuner=mlr,ga_mlr"]),
        ("-m", "hydra/l", ["hydra/launcher="]),
        ("-m", "hydra/sweeper=o", ["hydra/sweeper=optuna"]),
        ("", "tuner.pop", ["tuner.population="]),
        ("tuner=cma", "tuner.sig", ["tuner.sigma="]),
        ("", "objective.parts.mcd", ["objective.parts.mcd_db="]),
    ],
)
def test_completion(earlier, word, found):
    assert completions(earlier.split(), word) == found


@pytest.mark.slow
def test_completion_in_bash():
    script = f"""{answer("install=bash")}
    ustune() {{ "$PYTHON" -m ustune "$@"; }}
    COMP_LINE="ustune tuner=cm" COMP_POINT=15; _ustune ustune; echo "${{COMPREPLY[@]}}" """
    environment = os.environ | {"PYTHON": sys.executable}
    assert subprocess.check_output(["bash", "-c", script], env=environment, text=True) == "cma\n"


def test_help_describes_the_option_that_was_named(capsys):
    assert main(["tuner=ga", "corpus=folder", "experiment=natural", "--help"]) == 0
    shown = capsys.readouterr().out
    for part in ("A genetic algorithm", "tuner.population=200", "corpus.path=???", "/tuner: cma"):
        assert part in shown


def test_an_error_within_a_run_stands_alone(tmp_path, capsys):
    assert main([f"runs_dir={tmp_path}", "corpus=folder", f"corpus.path={tmp_path}"]) == 1
    assert capsys.readouterr().err.startswith("Error: ")


def test_nothing_imports_hydras_internals():
    assert not [f for f in ROOT.glob("ustune/**/*.py") if "hydra._internal" in f.read_text("utf-8")]


def test_dir_shows_the_api():
    assert {"run", "sweep", "list_runs", "load_result", "load_voice"} <= set(dir(ustune))


def test_cfg_shows_a_sweeps_first_job_and_resolves_the_folders(capsys):
    typed = ["-m", "seed=3,4", "hydra.sweep.subdir=s${seed}p${tuner.population}"]
    assert main([*typed, "--cfg", "all", "--resolve"]) == 0
    shown = capsys.readouterr()
    assert "\nseed: 3\n" in shown.out
    assert "subdir: s3p200" in shown.out
    assert "first job of a sweep over seed" in shown.err


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("tuner.population=8,10", "as in seed=1,2."),
        ("-cn mine", "experiment=NAME"),
        ("--config-path conf", "experiment=NAME"),
        ("+hydra.callbacks.log._target_=nope.Log", "hydra.callbacks: Error locating target"),
        ("-m seed=0 hydra.sweep.subdir=plots", "not a folder of one job's own"),
    ],
)
def test_a_habit_that_cannot_work_is_explained(typed, message, tmp_path, capsys):
    assert main([f"runs_dir={tmp_path}", *typed.split()]) == 1
    assert message in capsys.readouterr().err
