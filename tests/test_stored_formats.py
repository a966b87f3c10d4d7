"""Files as format 1 was released. They must open in every later release, so never rewrite them."""

import pytest

import ustune
from tests.support import ROOT
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.listening.journal import read_journal
from ustune.synthesis.selection.mappings import load_mappings
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import validate

FORMAT_1 = ROOT / "tests" / "data" / "format_1"


def test_a_run_of_format_1_opens_whole():
    result = ustune.load_result(FORMAT_1)
    assert validate(result.config).tuner.comparisons == 3
    assert WeightTable.load(FORMAT_1 / "weights.json").as_dict() == result.weights
    measures = HeldoutMeasures.load(FORMAT_1 / "heldout.json")
    assert measures.objective.mean() == pytest.approx(result.metrics["heldout/objective"])
    entries = read_journal(FORMAT_1 / "journal.jsonl").entries
    assert len(entries) == result.metrics["comparisons"]
    assert result.weights["all"] in [stimulus["weights"] for stimulus in entries[-1].shown]


@pytest.mark.slow
def test_it_can_still_be_compared(runs_dir):
    compared = ustune.run("task=compare", f"task.runs={FORMAT_1}", f"runs_dir={runs_dir}")
    assert "tuner=challenger" in (compared.folder / "report.html").read_text()


def test_fitted_functions_of_format_1():
    pitch, *others = load_mappings(FORMAT_1)
    assert (pitch.subcost.name, pitch.form, len(others)) == ("F0.T", "gaussian", 5)
    assert pitch(413.2) == pytest.approx(2.385 * (1 - 1 / 2.71828), rel=1e-3)
