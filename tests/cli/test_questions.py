"""A sweep answers its question, grows, and is repeated from its folder alone."""

import re
import shlex
import shutil
import subprocess

import pytest
import scipy.stats
from playwright.sync_api import expect

import ustune
from tests.support import USTUNE, command, table

pytestmark = [pytest.mark.slow, pytest.mark.long]
NOISE = "tuner=aiga", "tuner.sentences=1", "user.count=1"


@pytest.fixture(scope="module")
def home(tmp_path_factory, runs_dir):
    folder = tmp_path_factory.mktemp("questions")
    (folder / "cache").symlink_to(runs_dir / "cache")
    return folder


@pytest.fixture(scope="module")
def sweep(small, home):
    def typed(name, *words):
        ended = command("-m", *small, *words, f"runs_dir={home}", f"hydra.sweep.dir={home / name}")
        assert ended.returncode == 0, ended.stderr
        return " ".join(ended.stdout.split())

    return typed


@pytest.fixture(scope="module")
def noise(sweep, home):
    """This sweep grows from two seeds and two levels, by the command that it prints and another."""
    printed = sweep("noise", *NOISE, "user.noise=0,100", "seed=0,1")
    first = home / "noise" / "0" / "result.json"
    written = first.stat().st_mtime_ns
    sweep("noise", *NOISE, "user.noise=0,10,100", "seed=range(12)")
    assert first.stat().st_mtime_ns == written
    return home / "noise", printed


@pytest.fixture(scope="module")
def tuners(sweep, home):
    grid = "tuner=cma,mlr", "normalization=sigmoid,minmax", "seed=0,1,2"
    sweep("tuners", *grid, "evaluation.heldout_sentences=40", "mlflow_experiment=tuners")
    return home / "tuners"


def regrets(folder):
    rows = table(folder / "runs.csv")
    return {(float(x["user.noise"]), int(x["seed"])): float(x["heldout/regret"]) for x in rows}


def test_the_effect_of_noise_is_the_paired_difference_of_the_tidy_table(noise):
    found = regrets(noise[0])
    expected = scipy.stats.ttest_rel(*([found[x, n] for n in range(12)] for x in (100, 0)))
    (row,) = (x for x in table(noise[0] / "effects.csv") if x["level"] == "100")
    assert (row["metric"], row["factor"], row["reference"]) == ("heldout/regret", "user.noise", "0")
    shown = [float(row[key]) for key in ("effect_low", "effect_high", "p_value")]
    assert shown == pytest.approx([*expected.confidence_interval(), expected.pvalue], abs=2e-3)


def test_a_sweep_that_cannot_tell_prints_the_command_that_would(noise):
    assert re.search(r"python -m ustune -m .*seed=range\(\d+\)", noise[1])


def test_figures_and_tables_are_ready_for_a_paper(noise):
    folder = noise[0]
    for plot in (folder / "plots").glob("*.png"):
        assert plot.with_suffix(".pdf").read_bytes().startswith(b"%PDF")
        assert "<svg" in plot.with_suffix(".svg").read_text()
    assert (folder / "plots" / "regret_by_user.noise.pdf").exists()
    assert "\\begin{tabular}" in (folder / "tables" / "effects.tex").read_text()


def test_a_grown_sweep_is_repeated_whole_from_a_copy_of_its_folder(noise, home, tmp_path):
    shutil.copytree(noise[0], tmp_path / "copy")
    ended = command("--repeat", "copy", "hydra.sweep.dir=again", f"runs_dir={home}",
                    "mlflow_experiment=again", cwd=tmp_path)  # fmt: skip
    assert ended.returncode == 0, ended.stderr
    assert regrets(tmp_path / "again") == regrets(noise[0])
    assert table(tmp_path / "again" / "effects.csv") == table(noise[0] / "effects.csv")


def test_a_job_equals_the_same_run_alone_and_gets_its_report_when_asked(noise, small, home):
    job = ustune.load_result(noise[0] / "1")
    assert not (job.folder / "report.html").exists()
    alone = ustune.run(small, *NOISE, "user.noise=0", "seed=1")
    assert (alone.weights, alone.metrics["heldout/regret"], alone.metrics["heldout/objective"]) == (
        job.weights, job.metrics["heldout/regret"], job.metrics["heldout/objective"]
    )  # fmt: skip
    assert command("--report", job.folder).returncode == 0
    assert "<img" in (job.folder / "report.html").read_text()
    listed = ustune.list_runs(runs_dir=home).set_index("id").loc[job.run_id]
    assert (listed["user.noise"], listed["sweep"]) == (0, ustune.load_result(noise[0]).name)


def test_the_users_yaml_travels_with_the_sweep(small, home, tmp_path):
    (mine := tmp_path / "mine" / "tuner").mkdir(parents=True)
    (mine / "quick.yaml").write_text("name: random\npopulation: 9\ngenerations: 2\n")
    keys = [*small, f"runs_dir={home}", "mlflow_experiment=mine"]
    typed = "--config-dir mine -m tuner=quick seed=0,1 hydra.sweep.dir=first"
    assert not (ended := command(*shlex.split(typed), *keys, cwd=tmp_path)).returncode, ended.stderr
    shutil.rmtree(mine.parent)
    ended = command("--repeat", "first", "hydra.sweep.dir=again", *keys, cwd=tmp_path)
    assert ended.returncode == 0, ended.stderr
    first, again = (ustune.load_result(tmp_path / each / "1") for each in ("first", "again"))
    assert first.weights == again.weights


def test_seeds_are_added_until_the_effect_is_known_well_enough(sweep, home):
    keys = "user.noise=0,100", "sweep_precision=0.2", "mlflow_experiment=precise"
    sweep("precise", *NOISE, *keys)
    (row,) = table(home / "precise" / "effects.csv")
    assert float(row["effect_high"]) - float(row["effect"]) <= 0.2
    assert 2 * int(row["seeds"]) == len(table(home / "precise" / "runs.csv")) >= 20


def test_the_report_and_mlflow_open_with_the_answer(noise, tuners, home, browser):
    answers = {
        noise[0]: [r"user\.noise=100 harms: it raises regret by 0\.\d+ \["],
        tuners: [r"tuner=cma helps: it lowers", r"normalization=minmax (has no|changes|h\w+s)"],
    }
    gists = {
        noise[0]: r"^For regret: .*user\.noise=100 harms \(\+0\.\d+\)",
        tuners: r"^For .* tuner=cma helps .* tuner=mlr .* normalization=minmax",
    }
    page = browser.new_page(viewport={"width": 1500, "height": 900})
    page.route(lambda url: not url.startswith(("file:", "http://127.0.0.1:")), lambda x: x.abort())
    expect.set_options(timeout=40_000)
    for folder, sentences in answers.items():
        page.goto((folder / "report.html").as_uri())
        for sentence in sentences:
            expect(page.locator(".lead", has_text=re.compile(sentence))).to_be_in_viewport()
        expect(page.locator("img").first).to_be_in_viewport()
        name = ustune.load_result(folder).config["mlflow_experiment"]
        arguments = [
            *USTUNE,
            "--ui",
            "--port",
            "0",
            f"runs_dir={home}",
            f"mlflow_experiment={name}",
        ]
        with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as server:
            try:
                page.goto(server.stdout.readline().strip())
                page.reload()
                gist = page.get_by_text(re.compile(gists[folder]))
                expect(gist).to_be_in_viewport(ratio=0.6)
            finally:
                server.terminate()
