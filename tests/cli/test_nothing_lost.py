"""Nothing of the user's is lost or leaked, and a name never picks the wrong run."""

import os
import shutil
import socket
import subprocess
import sys
import time
import zipfile

import pytest

import ustune
from tests.support import HUMMER, USTUNE, command, mlflow_client, require, table, wait_for
from ustune.cli.main import main

pytestmark = [pytest.mark.slow, pytest.mark.long]
FEW = ["evaluation.tuning_sentences=2", "evaluation.heldout_sentences=3"]
RATINGS = "listener,system,sentence,score\n" + "".join(
    f"mark-{n}@example.org,{x},s{s},{2 + (x == 'a') + (n + s) % 2}\n"
    for n in range(3)
    for x in "ab"
    for s in range(2)
)


@pytest.fixture
def ustune_here(small, runs_dir, tmp_path, monkeypatch, capfd):
    """Type a command in `tmp_path`, with an experiment of its own. Return its status and output."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MLFLOW_EXPERIMENT_NAME", tmp_path.name)
    (tmp_path / "ratings.csv").write_text(RATINGS)

    def typed(*words, corpus=True):
        base = [*small, *FEW] if corpus else [f"runs_dir={runs_dir}"]
        status = main([*base, *" ".join(words).split()])
        return status, "".join(capfd.readouterr())

    return typed


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def test_no_task_changes_a_planted_file_or_passes_on_a_secret(ustune_here, runs_dir, tmp_path):
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")
    (tmp_path / "config.yaml").write_text("notes: mark-mine")
    (tmp_path / "lines.txt").write_text("\n".join(f"Line {'a' * n}" for n in range(12)))
    (tmp_path / "judge.py").write_text(
        "import os, sys; print(os.path.getsize(sys.argv[-1]) % 4 + 1)"
    )
    (tmp_path / "hum.py").write_text(HUMMER.replace('open(__file__ + ".calls", "a")', "sys.stdout"))
    with zipfile.ZipFile(tmp_path / "recordings.zip", "w") as archive:
        archive.writestr("a.wav", "mine")
    planted = contents(tmp_path)
    engine = (
        f"engine=command engine.command=[{sys.executable},hum.py,{{output}},{{pitch}},{{text}},"
        "--api-key=mark-key] engine.parameters.pitch.low=90 engine.parameters.pitch.high=200 "
        f"engine.sentences=lines.txt judge=command judge.command=[{sys.executable},judge.py,"
        "--token,mark-token,{audio}]"
    )
    commands = {
        "tuner=mlr hydra.run.dir=.": "holds other files",
        "tuner=mlr corpus.language=ca hydra.run.dir=out hydra.job.chdir=true": "",
        "tuner=equal hydra.run.dir=out": "holds another run",
        "-m tuner=equal,mlr hydra.sweep.dir=out": "holds another run",
        "task=export task.run=out task.output=recordings.zip": "is no voice",
        "task=list task.output=ratings.csv": "is no list of runs",
        "task=ratings task.path=ratings.csv": "",
        "task=ratings task.path=ratings.csv task.columns.score=listener": "",
        "task=synthesize task.run=out task.count=1": "",
        "task=listen task.runs=out task.sentences=2 task.checks=0": "",
        "task=inspect": "",
        "task=ratings task.path=ratings.csv hydra.output_subdir=.. hydra.run.dir=x": "must lie in",
        "user=crowd tuner=aiga user.completion_code=mark-code --cfg job": "",
        f"-m {engine} tuner=equal objective=judge seed=0,1": "",
        "task=compare": "",
    }
    for words, refusal in commands.items():
        status, shown = ustune_here(words)
        assert (bool(status), refusal in shown) == (bool(refusal) or "=listener" in words, True), (
            shown
        )
        assert "mark-" not in shown
        if (tmp_path / "out").exists():
            (tmp_path / "out" / "consent.txt").write_text("mark-consent")
    assert main(["--upload", "out"]) == 0
    assert planted.items() <= contents(tmp_path).items()
    assert {each.name for each in tmp_path.iterdir()} == {"out", *(x.name for x in planted)}
    shared = [runs_dir / "mlflow.db", *runs_dir.rglob("*.html"), *contents(runs_dir / "artifacts")]
    assert not [file for file in shared if b"mark-" in file.read_bytes()]


def test_a_hung_server_holds_no_work_up_and_its_password_is_not_shown(small, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        uri = f"http://me:mark-word@127.0.0.1:{silent.getsockname()[1]}"
        environment = os.environ | {
            "MLFLOW_TRACKING_URI": uri,
            "MLFLOW_HTTP_REQUEST_TIMEOUT": "600",
        }
        arguments = [*USTUNE, *small, *FEW, "tuner=mlr", f"hydra.run.dir={tmp_path}"]
        with subprocess.Popen(arguments, env=environment, stderr=subprocess.PIPE) as process:
            wait_for((tmp_path / "result.json").exists)
            silent.close()
            shown = process.communicate(timeout=120)[1].decode()
    assert (process.returncode, "--upload" in shown, "mark-word" in shown) == (0, True, False)


def test_a_name_means_one_run_or_the_command_lists_the_candidates(ustune_here, runs_dir):
    for words in ("tuner=mlr run_name=a", "tuner=mlr run_name=a", "tuner=equal run_name=b"):
        assert ustune_here(words)[0] == 0
    assert ustune_here("tuner=equal run_name=a mlflow_experiment=a-colleagues")[0] == 0
    assert ustune.load_result("a", runs_dir).config["tuner"]["name"] == "mlr"

    ustune_here("tuner=mlr run_name=b")
    status, shown = ustune_here("task=compare task.runs=[a,b]", corpus=False)
    assert (status, shown.count("FINISHED")) == (1, 2)
    newest = ustune.list_runs("name=b", runs_dir=runs_dir)["id"][0]
    mlflow_client(runs_dir).delete_run(newest)
    assert "was deleted" in ustune_here("task=compare task.runs=[a,b]", corpus=False)[1]


def test_a_sweeps_name_means_all_its_jobs_but_those_that_were_deleted(
    ustune_here, runs_dir, tmp_path
):
    assert ustune_here("-m tuner=mlr,equal,random run_name=trial hydra.sweep.dir=swept")[0] == 0
    mlflow_client(runs_dir).delete_run(ustune.load_result("swept/2").run_id)
    for folder in ("with_its_folder", "from_a_download"):
        words = f"task=compare task.runs=[trial] hydra.run.dir={folder}"
        assert "deleted in MLflow are left out: 1" in ustune_here(words, corpus=False)[1]
        assert len(table(tmp_path / folder / "ranking.csv")) == 2
        shutil.rmtree("swept", ignore_errors=True)


def test_a_list_that_is_written_has_every_run(ustune_here, tmp_path):
    ustune_here("-m task=ratings task.path=ratings.csv seed=range(22)", corpus=False)
    for _ in range(2):
        words = "task=list task.where=[task=ratings] task.output=all.csv"
        assert ustune_here(words, corpus=False)[0] == 0
        assert len(table(tmp_path / "all.csv")) == 22


def test_a_read_only_runs_dir_is_listed(ga_result, runs_dir, tmp_path):
    require(shutil.which("setpriv"), "util-linux is not installed")
    shutil.copy(runs_dir / "mlflow.db", tmp_path)
    (tmp_path / "mlflow.db").chmod(0o444)
    tmp_path.chmod(0o555)
    as_user = ["setpriv", "--bounding-set=-dac_override"] * (os.getuid() == 0)
    arguments = [*as_user, *USTUNE, "task=list", "task.count=999", f"runs_dir={tmp_path}"]
    assert "ga folder" in subprocess.check_output(arguments, text=True)


def test_runs_of_an_edited_plug_in_are_not_pooled_as_seeds(small, runs_dir, tmp_path):
    (tmp_path / "tuner").mkdir()
    (tmp_path / "tuner" / "own.yaml").write_text("_target_: own.Own")
    for seed in (1, 2):
        (tmp_path / "own.py").write_text(
            "from ustune.extend import Tuner\nclass Own(Tuner):\n"
            f"    def tune(self, problem): return problem.space.centre ** {seed}\n"
        )
        words = ["-cd", ".", "tuner=own", f"seed={seed}", f"hydra.run.dir={seed}"]
        assert command(*small, *FEW, *words, cwd=tmp_path).returncode == 0
        time.sleep(1)  # or else Python takes its cached bytecode for current
    compared = ustune.run(
        "task=compare", f"task.runs=[{tmp_path}/1,{tmp_path}/2]", f"runs_dir={runs_dir}"
    )
    assert ["tuner.code=" in x["Set-up"] for x in table(compared.folder / "ranking.csv")] == [
        True
    ] * 2


def test_folders_and_a_sweep_from_a_file_and_a_default_in_a_name(ustune_here, runs_dir, tmp_path):
    (tmp_path / "experiment").mkdir()
    (tmp_path / "experiment" / "lab.yaml").write_text(
        "# @package _global_\nrun_name: population ${tuner.population}\nhydra:\n"
        "  run: {dir: logs/single}\n  sweep: {dir: logs/sweep, subdir: 'seed_${seed}'}\n"
        "  sweeper: {params: {seed: '0,1'}}\n"
    )
    words = "-cd . experiment=lab task=ratings task.path=ratings.csv"
    assert "hydra.sweep.subdir" in ustune_here(words, "task.drop_flagged=true,false")[1]
    assert [ustune_here(words, x, corpus=False)[0] for x in ("seed=3,4", "seed=5")] == [0, 0]
    found = [ustune.load_result(f"logs/{x}") for x in ("sweep/seed_3", "sweep/seed_4", "single")]
    assert [(x.name, x.config["seed"]) for x in found] == [("population 200", n) for n in (3, 4, 5)]
    experiment = mlflow_client(runs_dir).get_run(found[0].run_id).info.experiment_id
    assert mlflow_client(runs_dir).get_experiment(experiment).name == tmp_path.name


def test_a_carriage_return_and_pythons_optimizer_change_nothing(runs_dir, tmp_path):
    (tmp_path / "ratings.csv").write_text(RATINGS)
    words = ["-m", f"runs_dir={runs_dir}", "hydra.sweep.dir=out", "seed=range(0,2)", "task=ratings"]
    environment = os.environ | {"PYTHONOPTIMIZE": "1"}
    done = command(*words, "task.path=ratings.csv\r", cwd=tmp_path, env=environment)
    assert (done.returncode, len(list(tmp_path.glob("out/*/scores.csv")))) == (0, 2), done.stderr


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("--cfg hydra -p hydra.job", "name: ustune"),
        ("--cfg all --resolve", "launcher:"),
        ("-c job -p tuner.population", "200"),
        ("--info defaults tuner=cma", "tuner/cma"),
    ],
)
def test_hydras_other_flags(words, shown):
    assert shown in command(*words.split()).stdout


def test_a_grown_sweep_replaces_no_file_of_the_users(ustune_here, tmp_path):
    assert ustune_here("-m tuner=equal seed=0,1 hydra.sweep.dir=s")[0] == 0
    for name in ("effects.csv", "1/report.html"):
        (tmp_path / "s" / name).write_text("mine")
    assert "is in the way" in ustune_here("-m tuner=equal,mlr seed=0,1 hydra.sweep.dir=s")[1]
    assert main(["--report", "s/1"]) == 1
    assert {(tmp_path / "s" / x).read_text() for x in ("effects.csv", "1/report.html")} == {"mine"}


def test_scores_of_an_edited_model_are_neither_reused_nor_pooled(ustune_here, tmp_path):
    (model := tmp_path / "models" / "a" / "score").parent.mkdir(parents=True)
    (tmp_path / "judge.sh").write_text("cat models/a/score")
    sweep = "-m tuner=equal judge=command judge.command=[sh,judge.sh,--model=models,{audio}]"
    for score, seeds in (("3", "0,1"), ("4.5", "0,1,2,3")):
        model.write_text(score)
        assert ustune_here(sweep, f"seed={seeds} hydra.sweep.dir=s")[0] == 0
    scores = [float(row["Predicted MOS"]) for row in table(tmp_path / "s" / "opinions.csv")]
    assert sorted(scores) == [3, 4.5]


def test_a_sweep_knows_its_files_and_its_deleted_jobs(ustune_here, runs_dir, tmp_path):
    for name, text in {
        "experiment/mine": "defaults: [/shared/base@_global_]\ntuner: ga",
        "shared/base": "",
    }.items():
        (file := tmp_path / "conf" / f"{name}.yaml").parent.mkdir(parents=True)
        file.write_text(f"# @package _global_\n{text}\n")
    sweep = "-m --config-dir conf experiment=mine hydra.sweep.dir=s hydra.verbose=ustune"
    assert ustune_here(sweep, "tuner.generations=1 seed=0,1")[0] == 0
    assert (tmp_path / "s" / "conf" / "shared" / "base.yaml").exists()
    first = ustune.load_result("s/0")
    assert first.name.startswith("seed=0 ga")
    mlflow_client(runs_dir).delete_run(first.run_id)
    assert "deleted in MLflow" in ustune_here(sweep, "tuner.generations=1 seed=0,1,2")[1]
    assert len(table(tmp_path / "s" / "runs.csv")) == 2
    (tmp_path / "s" / "result.json").unlink()  # as if the larger sweep had been interrupted
    assert main(["--resume", "s"]) == 0
    assert len(table(tmp_path / "s" / "runs.csv")) == 2
    file.write_text("# @package _global_\nengine: {candidates: 7}\n")
    assert "holds other runs" in ustune_here(sweep, "tuner.generations=1 seed=0,1,2")[1]
