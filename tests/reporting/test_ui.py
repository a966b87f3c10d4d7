"""A sweep as its user then sees it: in MLflow's pages, the terminal and a notebook."""

import os
import re
import shlex
import subprocess

import pytest
from playwright.sync_api import expect

import ustune
from tests.support import USTUNE, mlflow_client, table
from ustune import UstuneError

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def link(swept, home):
    arguments = [*USTUNE, "--ui", "--port", "0", f"runs_dir={home}"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()
        assert server.communicate(timeout=60)[0] == ""


def test_the_table_needs_no_click_and_the_charts_one(link, browser):
    page = browser.new_page(viewport={"width": 1500, "height": 900})
    page.route(lambda url: "//127.0.0.1:" not in url, lambda route: route.abort())
    expect.set_options(timeout=60_000)
    page.goto(link.partition("#")[0])
    for column in ("Run Name", "tuner", "corpus", "normalization", "seed", "heldout/objective"):
        expect(page.get_by_role("columnheader").filter(has_text=column).first).to_be_visible()
    expect(page.get_by_role("link", name=re.compile("^(ga|mlr|aiga) folder"))).to_have_count(6)
    expect(page.get_by_role("link", name=re.compile("^(sweep|synthesize)"))).to_have_count(0)
    pictures = os.environ.get("USTUNE_SCREENSHOTS")
    if pictures:
        page.screenshot(path=f"{pictures}/table.png")
    page.locator("label:has(input[value=CHART])").click()
    for chart in ("fitness/best", "kappa", re.compile("^weight")):
        expect(page.get_by_role("heading", name=chart, exact=True).first).to_be_visible()
    expect(page.locator(".scatterlayer .trace").nth(3)).to_be_attached()
    if pictures:
        page.screenshot(path=f"{pictures}/charts.png")


def test_a_runs_page_gives_the_command_that_repeats_it(swept, home):
    note = mlflow_client(home).get_run(swept[3].run_id).data.tags["mlflow.note.content"]
    assert f"objective {swept[3].metrics['heldout/objective']:.3f}" in note
    again = ustune.run(shlex.split(note.splitlines()[-1])[3:], "mlflow_experiment=other")
    assert (again.name, again.weights) == (swept[3].name, swept[3].weights)


def test_the_list_filters_sorts_and_writes(swept, home, tmp_path, capsys):
    task = {"name": "list", "where": ["tuner!=aiga", "seed<1"], "sort": "-heldout/objective"}
    ustune.run({"task": task, "task.output": tmp_path / "runs.csv", "runs_dir": home})
    wanted = sorted(swept[0:4:2], key=lambda each: -each.metrics["heldout/objective"])
    assert [row["id"] for row in table(tmp_path / "runs.csv")] == [r.run_id for r in wanted]
    assert f"{wanted[0].metrics['heldout/objective']:.3f}" in capsys.readouterr().out
    with pytest.raises(UstuneError, match="'seed>x' is no condition"):
        ustune.run("task=list", "task.where=seed>x")


def test_a_notebook_gets_a_frame_and_a_page(swept, home):
    frame = ustune.list_runs(runs_dir=home).set_index("id")
    assert len(frame) == 6 == len(ustune.list_runs(runs_dir=home, utilities=True)) - 2
    assert frame.loc[swept[1].run_id, ["tuner", "seed"]].tolist() == ["ga", 1]
    shown = swept[0]._repr_html_()
    assert all(part in shown for part in ("<audio", 'alt="course"', "Pit.T"))
    assert "<style" not in shown


def test_the_sweep_prints_a_few_lines(swept, home):
    printed = (home / "printed.txt").read_text(encoding="utf-8")
    assert len(printed.splitlines()) <= 60
    assert re.findall(r"\S+report\.html", printed) == [str(swept[0].folder.parent / "report.html")]
    assert re.search(r"Running jobs: \d of 6, about .* left", printed)


def test_the_sweeps_report_says_on_its_first_screen_who_won(swept, browser):
    def mean(tuner, key):
        return sum(r.metrics[key] for r in swept if r.config["tuner"]["name"] == tuner) / 2

    errors = {tuner: mean(tuner, "heldout/vs_untuned") for tuner in ("ga", "mlr")}
    best, second = sorted(errors, key=errors.get)
    page = browser.new_page(viewport={"width": 1280, "height": 720})
    page.goto((swept[0].folder.parent / "report.html").as_uri())
    automatic, by_ear = page.locator(".lead").all()
    for shown in (automatic, by_ear, page.get_by_alt_text("Vs untuned", exact=True)):
        expect(shown).to_be_in_viewport()
    assert re.search(
        rf"tuner={best} (won\. It beats|leads) tuner={second} by "
        rf"{errors[second] - errors[best]:.3f} in held-out error, which .* \(p [=<] [01]\.\d+\)",
        automatic.inner_text(),
    )
    assert "aiga" not in automatic.inner_text()
    for figure in (
        f"tuner={best} has a held-out error of {errors[best]:.3f} [",
        f"tuner=aiga has a regret of {mean('aiga', 'heldout/regret'):.3f} [",
    ):
        expect(page.get_by_text(figure)).to_be_in_viewport()
    for plot in ("Regret", "Best fitness", "κ, over the tests", "Weights"):
        assert page.get_by_alt_text(plot, exact=True).evaluate("image => image.naturalWidth")
    assert page.locator("audio").count() == 6  # recorded, untuned, three set-ups and the baseline
