"""`task=ratings` from the command to its files."""

import pytest

from tests.support import mlflow_client, require, table
from ustune.ratings.analysis import system_scores
from ustune.ratings.from_sheet import ratings_in
from ustune.ratings.sheets.reader import read_sheet
from ustune.ratings.sheets.settings import SheetSettings

FORMULA, MARKUP = "=1+1", r"<b>$\x$</b>"


def test_a_table_is_analysed_and_its_names_stay_text(run, runs_dir, tmp_path):
    lines = ["who,sentence,system,button"]
    for listener in ("Anna", "Joan", "Núria", "@lazy"):
        for sentence in range(4):
            for level, system in enumerate((FORMULA, MARKUP, "007")):
                button = 1 if listener == "@lazy" else level + sentence % 2
                lines.append(f"{listener},{sentence},{system},{button}")
    (tmp_path / "a.csv").write_text("\n".join(lines), "utf-8")
    reading = ["task.columns.listener=who", "task.columns.score=button"]
    reading += ["task.coding=[0=1,1=2,2=3,3=4]", "task.drop_flagged=true"]
    result = run("task=ratings", f"task.path={tmp_path}/a.csv", reading)

    scores = table(result.folder / "scores.csv")
    assert [row["system"] for row in scores] == ["007", MARKUP, f"'{FORMULA}"]
    assert [float(row["score"]) for row in scores] == pytest.approx([3.5, 2.5, 1.5])
    assert all(float(x["score_low"]) < float(x["score"]) < float(x["score_high"]) for x in scores)
    differences = table(result.folder / "differences.csv")
    assert [float(row["difference"]) for row in differences] == pytest.approx([1, 2, 1])
    assert all(float(row["p_holm"]) < 0.05 for row in differences)
    listeners = table(result.folder / "listeners.csv")
    assert [row["listener"] for row in listeners if row["flagged_for"]] == ["'@lazy"]
    page = (result.folder / "report.html").read_text()
    assert "&lt;b&gt;" in page
    assert "<b>" not in page
    logged = mlflow_client(runs_dir).get_run(result.run_id).data.metrics
    assert logged["score/007"] == pytest.approx(3.5)


@pytest.mark.slow
def test_the_voice_conversion_challenge_agrees_with_lme4(test_data):
    path = test_data / "ratings" / "vcc2018.csv"
    require(path.exists(), "USTUNE_TEST_DATA has no ratings/")
    scores = system_scores(ratings_in(read_sheet(path, SheetSettings(), "task"), path))
    for row in table(path.with_name("vcc2018_lme4.csv")):
        mean, _, high = scores.pop(row["system"]).estimate.interval
        expected = float(row["mean"]), float(row["half_width"])
        # lme4 took three listeners for two each, as some of their IDs end in a space.
        assert (mean, high - mean) == pytest.approx(expected, abs=0.01)
    assert not scores
