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


def test_the_comparison_overlays_kappa(swept, home):
    compared = ustune.run("task=compare", f"runs_dir={home}")
    assert "κ, over the tests" in (compared.folder / "report.html").read_text()
