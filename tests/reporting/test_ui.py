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


@pytest.fixture(scope="module")
def mlflow_page(link, browser):
    """One tab for all of MLflow's tests, as its scripts take seconds to load."""
    page = browser.new_page(viewport={"width": 1500, "height": 900})
    page.route(lambda url: "//127.0.0.1:" not in url, lambda route: route.abort())
    expect.set_options(timeout=30_000)
    page.goto(link)
    return page


def runs_of(tuner, swept):
    return [each for each in swept if each.config["tuner"]["name"] == tuner]


def take_picture(page, name):
    if folder := os.environ.get("USTUNE_SCREENSHOTS"):
        page.screenshot(path=f"{folder}/{name}.png")


def open_chart(page, view, key):
    """Follow a link above the table, and return the card of one metric's chart."""
    address = page.get_by_role("link", name=view, exact=True).get_attribute("href")
    page.goto(page.url.partition("#")[0] + address)
    expect(page.get_by_test_id("saved-views-trigger")).to_have_text(view)
    cards = page.get_by_test_id("experiment-view-compare-runs-card")
    if key.startswith("weight/"):  # MLflow draws a chart only once it is on the screen
        page.get_by_text("Weights", exact=True).evaluate("title => title.scrollIntoView()")
    return cards.filter(has=page.get_by_role("heading", name=key, exact=True))


def test_mlflow_opens_with_the_verdicts(swept, mlflow_page):
    expect(mlflow_page.get_by_text(re.compile("^For .* tuner=ga"))).to_be_in_viewport()
    for verdict in (r"^Against equal weights, tuner=ga", r"^Tuned by ear.* tuner=aiga .* regret"):
        expect(mlflow_page.get_by_text(re.compile(verdict))).to_be_attached()
    report = mlflow_page.get_by_role("link", name="report", exact=True)
    parent = ustune.load_result(swept[0].folder.parent)
    assert f"/{parent.run_id}/artifacts/report.html" in report.get_attribute("href")


def test_mlflows_table_ranks_each_run_by_what_it_was_tuned_for(swept, mlflow_page):
    page, by_ear = mlflow_page, runs_of("aiga", swept)
    errors = sorted(each.metrics["heldout/vs_untuned"] for each in swept if each not in by_ear)
    regrets = sorted(each.metrics["heldout/regret"] for each in by_ear)
    wanted = [rf"Error {error:.3f} \[\S+, \S+\] of untuned: " for error in errors]
    wanted += [f"Regret {regret:.3f} " for regret in regrets]
    for number, text in enumerate(wanted):
        cell = page.locator(f"[row-index='{number}'] [col-id*=result]")
        expect(cell).to_have_text(re.compile(text))
        expect(cell).to_be_in_viewport(ratio=1)
        assert cell.evaluate("cell => cell.scrollWidth <= cell.clientWidth")
    expect(page.get_by_role("columnheader", name="heldout/vs_untuned").first).to_be_in_viewport()
    expect(page.get_by_role("link", name=re.compile("^(ga|mlr|aiga) "))).to_have_count(6)
    expect(page.get_by_role("link", name=re.compile("^(sweep|synthesize)"))).to_have_count(0)
    take_picture(page, "table")


@pytest.mark.parametrize("key", ["heldout/vs_untuned", "weight/DurL.T"])
def test_mlflows_bars_can_be_read(key, swept, mlflow_page):
    card = open_chart(mlflow_page, "Results", key)
    bars = card.locator(".bars .point path")
    expect(bars).to_have_count(6)
    assert min(bars.evaluate_all("bars => bars.map(bar => bar.getBBox().height)")) >= 12
    assert len(set(bars.evaluate_all("bars => bars.map(bar => bar.style.fill)"))) == 3
    shown = sorted(map(float, card.locator(".bartext").all_text_contents()))
    assert shown == pytest.approx(sorted(each.metrics[key] for each in swept), abs=0.0051)
    take_picture(mlflow_page, key.partition("/")[0])


@pytest.mark.parametrize(
    ("view", "key", "tuner"),
    [("Fitness curves", "fitness/best", "ga"), ("κ and regret", "kappa", "aiga")],
)
def test_mlflows_curves_list_only_the_runs_that_have_them(view, key, tuner, swept, mlflow_page):
    card = open_chart(mlflow_page, view, key)
    expect(card.locator(".scatterlayer .js-line").first).to_be_attached()
    legend = card.get_by_text(f"({key})").all_text_contents()
    assert sorted(legend) == [f"{each.name} ({key})" for each in runs_of(tuner, swept)]
    take_picture(mlflow_page, tuner)


def test_a_runs_page_gives_the_command_that_repeats_it(swept, home):
    note = mlflow_client(home).get_run(swept[3].run_id).data.tags["mlflow.note.content"]
    assert f"Error {swept[3].metrics['heldout/vs_untuned']:.3f}" in note
    again = ustune.run(shlex.split(note.splitlines()[-1])[3:], "mlflow_experiment=other")
    assert (again.config["seed"], again.weights) == (1, swept[3].weights)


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
    assert re.search(r"Running jobs: \d of 6", printed)


def test_the_sweeps_report_opens_with_each_tuners_effect(swept, browser):
    page = browser.new_page(viewport={"width": 1280, "height": 720})
    page.goto((swept[0].folder.parent / "report.html").as_uri())
    automatic, by_ear = page.locator(".lead").all()
    for shown in (automatic, by_ear, page.get_by_alt_text("vs_untuned_by_tuner")):
        expect(shown).to_be_in_viewport()
    for tuner in ("ga", "mlr"):
        change = sum(each.metrics["heldout/vs_untuned"] for each in runs_of(tuner, swept)) / 2 - 1
        assert re.search(rf"tuner={tuner} [^;]*{abs(change):.3f} \[", automatic.inner_text())
    assert "aiga" not in automatic.inner_text()
    for plot in ("regret_by_answers", "fitness_by_evaluations", "kappa_by_answers", "weights_1"):
        assert page.get_by_alt_text(plot, exact=True).evaluate("image => image.naturalWidth")
    assert page.locator("audio").count() == 6  # recorded, untuned, three set-ups and the baseline


def test_the_results_are_one_click_from_a_run(mlflow_page, link, swept):
    page = mlflow_page
    page.goto(f"{link.partition('?')[0]}/{swept[0].run_id}?workflowType=machine_learning")
    back = page.get_by_role("link", name="All results")
    expect(back).to_be_in_viewport()
    assert link.endswith(back.get_attribute("href"))
