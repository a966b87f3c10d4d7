"""`task=ratings` from the command to its files."""

import re
import shlex

import pytest

import ustune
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
    assert all(float(row["difference_low"]) < float(row["difference"]) for row in differences)
    listeners = table(result.folder / "listeners.csv")
    assert [row["listener"] for row in listeners if row["flagged_for"]] == ["listener_4"]
    assert table(result.folder / ".participants.csv")[3] == {
        "listener": "listener_4",
        "id": "'@lazy",
    }
    page = (result.folder / "report.html").read_text()
    assert "&lt;b&gt;" in page
    assert "<b>" not in page
    logged = mlflow_client(runs_dir).get_run(result.run_id).data.metrics
    assert logged["score/007"] == pytest.approx(3.5)


@pytest.mark.slow
def test_the_voice_conversion_challenge_agrees_with_lme4(test_data):
    path = test_data / "ratings" / "vcc2018.csv"
    require(path.exists(), "USTUNE_TEST_DATA has no ratings/")
    scores = system_scores(
        ratings_in(read_sheet(path, SheetSettings(), "task"), path, SheetSettings())
    )
    for row in table(path.with_name("vcc2018_lme4.csv")):
        mean, _, high = scores.pop(row["system"]).estimate.interval
        expected = float(row["mean"]), float(row["half_width"])
        # lme4 took three listeners for two each, as some of their IDs end in a space.
        assert (mean, high - mean) == pytest.approx(expected, abs=0.01)
    assert not scores


USUAL, MUSHRA = [4.25, 2.25], [80, 40]
TURK = "task.columns.score=Answer.audio-naturalness.label task.columns.stimulus=Input.audio_url"


@pytest.mark.parametrize(
    ("typed", "scores", "stops"),
    [
        ("audio-then-likert/data task.coding=[0=1,1=2,2=3,3=4,4=5]", USUAL, 0),
        ("background-question-as-system/export.csv", USUAL, 0),
        ("background-question-as-system/wide.csv", MUSHRA, 1),
        ("batch-metadata-as-systems/batch.csv", USUAL, 0),
        ("display-order-as-ratings/export.csv", MUSHRA, 0),
        (
            "display-order-as-ratings/export.csv "
            "task.columns.score=[Q1_1,Q1_2,Q2_1,Q2_2,Q3_1,Q3_2]",
            MUSHRA,
            0,
        ),
        (
            "event-log-of-ratings/answers.tsv task.columns.score=info_value "
            "task.where=[info_type=rank_score_*]",
            MUSHRA,
            1,
        ),
        ("form-header-split-at-spaces/responses.csv", USUAL, 1),
        ("form-header-split-at-spaces/one-grid.csv", [4.5, 2.5], 1),
        ("group-taken-for-system/trials.json", [90, 31.67], 0),
        ("missing-answer-codes/ratings.csv", [4.17, 3.2], 1),
        ("missing-answer-codes/nines.csv", [4.17, 3.11], 1),
        ("ratings-nested-in-json/results", MUSHRA, 1),
        (f"rejected-work-counted/batch.csv {TURK}", USUAL, 0),
        ("same-email-one-listener/mushra.csv", MUSHRA, 0),
        ("same-email-one-listener/blank.csv", MUSHRA, 0),
        ("score-column-as-system/export.csv", [4.58, 1.33], 0),
        ("survey-two-header-rows/export.csv", USUAL, 0),
        ("two-scales-merged/lss.csv", [4.67, 1.67], 1),
        ("wide-columns-guessed/average.csv", [*USUAL, 1.5], 1),
        ("wide-columns-guessed/experience.csv task.columns.score=[tuned,baseline]", USUAL, 0),
    ],
)
def test_a_tools_export_is_read_or_stops_with_a_command_that_reads_it(
    typed, scores, stops, test_data, runs_dir
):
    words = ["task=ratings", *f"task.path={test_data}/inputs/{typed}".split()]
    for _ in range(stops):
        with pytest.raises(ustune.UstuneError) as stop:
            ustune.run(words, f"runs_dir={runs_dir}")
        words = shlex.split(re.search("python -m ustune (.*)", str(stop.value))[1])
    folder = ustune.run(words, f"runs_dir={runs_dir}").folder
    found = table(folder / "scores.csv")
    assert [float(row["score"]) for row in found] == pytest.approx(scores, abs=0.06)
    assert {row["listeners"] for row in found} == {"4"} or "grid" in typed or "codes" in typed
    assert all(
        row["difference_low"] != row["difference"] for row in table(folder / "differences.csv")
    )
