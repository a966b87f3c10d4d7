"""Rankings, verdicts and warnings, on made-up runs whose true order is planted."""

import re
from pathlib import Path

import numpy as np
import pytest
import scipy.stats

from ustune.evaluation.heldout import HeldoutMeasures, PredictedScores
from ustune.reporting import setups as setups_module
from ustune.reporting.comparability import incomparable, settings_rows, what_differs
from ustune.reporting.rankings import rank, ranking_rows
from ustune.reporting.setups import comparable_setups
from ustune.reporting.verdicts import remarks_on_by_ear, verdict
from ustune.runs.result import Result

BASELINE = np.random.default_rng(0).uniform(1, 2, (30, 5))


def runs(tuner, error, untuned=1.0, seeds=(0, 1, 2), regrets=(), mos=None, **changes):
    """Return runs whose tuned and untuned errors are about these multiples of the baseline's."""
    tags = {"corpus/fingerprint": changes.pop("corpus", "a")}
    tags |= {"listeners": "simulated"} if tuner in ("aiga", "bayes") else {}
    names = tuple(f"{changes.get('evaluation', 's')}{n}" for n in range(len(BASELINE)))
    baseline, made = changes.pop("baseline", 1) * BASELINE, []
    for number, seed in enumerate(seeds):
        rng = np.random.default_rng([seed, *tuner.encode()])
        tuned = BASELINE * rng.normal(error, 0.02, BASELINE.shape)
        scores = np.column_stack([rng.normal(mos or 0, 0.05, 30), np.full((30, 2), 2.0)])
        predicted = mos and PredictedScores("judge", scores, np.full(30, 3.0))
        own = untuned and untuned * BASELINE
        measures = HeldoutMeasures(names, tuned, baseline, predicted=predicted, untuned=own)
        metrics = {"heldout/regret": regrets[number], "baseline/regret": 0.9} if regrets else {}
        config = {"tuner": {"name": tuner}, "seed": seed, **changes}
        made.append((Result("tune", None, tuner, {}, metrics, Path(), config, tags), measures))
    return made


def rankings(measured):
    return [each for setups in comparable_setups(measured) for each in rank(setups)]


def order(ranking):
    return [entry.setup.results[0].name for entry in ranking.entries]


def test_a_planted_winner_wins_by_its_margin():
    (ranking,) = rankings(runs("mlr", 1.8, 2) + runs("ga", 1.6, 2) + runs("wss", 2.2, 2))
    assert (order(ranking), ranking.scale.column) == (["ga", "mlr", "wss"], "Vs untuned")
    assert ranking.entries[0].score.low < 0.8 < ranking.entries[0].score.high
    assert ranking.differences[0]["A - B"].mean == pytest.approx(-0.1, abs=0.003)
    headline, evidence = verdict(ranking)
    assert re.search(r"tuner=ga won\. It beats tuner=mlr by 0\.\d+ in .* is significant", headline)
    assert re.search(r"better than the untuned voice by 0\.\d+ in .* is significant", evidence)


def test_nobody_wins_among_equals_and_a_loss_is_called_one():
    headline, evidence = verdict(*rankings(runs("ga", 1.1) + runs("cma", 1.1) + runs("wss", 1.5)))
    assert re.search("no clear winner.*may be chance.*None scores better", headline)
    assert "worse than the untuned voice" in evidence


def test_one_seed_is_not_taken_for_proof():
    said = verdict(*rankings(runs("ga", 0.8, seeds=[0]) + runs("mlr", 0.9, seeds=[0])))
    assert "one seed may have been lucky" in said.headline


def test_of_very_many_only_the_leader_is_tested_and_never_more_boldly(monkeypatch):
    measured = [run for n in range(4) for run in runs(f"t{n}", 0.9 + n / 200)]
    every = {(row["A"], row["B"]): row for row in rankings(measured)[0].differences}
    monkeypatch.setattr(setups_module, "ALL_PAIRS_UP_TO", 3)
    (ranking,) = rankings(measured)
    assert (len(every), len(ranking.differences)) == (10, 4 + 3)
    assert ranking.differences[3]["B"] == "untuned"
    for row in ranking.differences:
        assert row["A - B"] == every[row["A"], row["B"]]["A - B"]
        for test in ("p, t-test", "p, Wilcoxon"):
            assert row[test] >= every[row["A"], row["B"]][test]


def test_a_bad_start_earns_no_rank():
    (ranking,) = rankings(runs("ga", 0.9) + runs("cma", 1.2, untuned=2, cost="bad"))
    assert (order(ranking), ranking.scale.column) == (["ga", "cma"], "Common scale")
    ratios = [row["Vs untuned"].mean for row in ranking.rows()]
    assert ratios == pytest.approx([0.9, 0.6], abs=0.01)
    assert f"Tuning alone took its error to {ratios[0]:.3f}" in verdict(ranking).evidence


def test_a_run_stored_without_untuned_puts_its_ranking_on_the_common_scale():
    mixed = runs("mlr", 0.8, seeds=[0]) + runs("mlr", 0.8, untuned=None, seeds=[1])
    (ranking,) = rankings(runs("ga", 0.9) + mixed)
    assert (order(ranking), ranking.scale.column) == (["mlr", "ga"], "Common scale")
    assert ["Vs untuned" in row for row in ranking.rows()] == [False, True]


def test_by_ear_goes_by_regret_paired_by_seed():
    low, high = [0.1, 0.5, 0.3], [0.2, 0.61, 0.39]
    bayes = runs("bayes", 1.5, regrets=low)
    aiga = runs("aiga", 0.5, seeds=(2, 1, 0), regrets=high[::-1])
    automatic, by_ear = rankings(runs("ga", 0.9) + aiga + bayes)
    assert (order(automatic), order(by_ear)) == (["ga"], ["bayes", "aiga"])
    expected = scipy.stats.ttest_rel(low, high).confidence_interval()
    assert by_ear.differences[0]["A - B"][1:] == pytest.approx(tuple(expected))
    assert "tuner=bayes won. It beats tuner=aiga by 0.100" in verdict(by_ear).headline
    assert "a regret of 0.300 [0.000, " in verdict(by_ear).evidence
    stored = ranking_rows([automatic, by_ear], [])
    assert [(row["Rank"], row["Ranked by"]) for row in stored[1:]] == [(1, "Regret"), (2, "Regret")]


def test_one_seed_by_ear_gets_no_rank():
    one = runs("aiga", 1, seeds=[0], regrets=[0.1]) + runs("bayes", 1, regrets=[0.5, 0.5, 0.51])
    assert "one seed gives no interval, so nothing is ranked" in verdict(*rankings(one)).headline


def test_peoples_weights_are_not_ranked_on_the_objective():
    (setups,) = comparable_setups(runs("ga", 0.9) + runs("aiga", 1.4))
    assert [order(each) for each in rank(setups)] == [["ga"]]
    assert "tuner=aiga" in remarks_on_by_ear(setups)[-1]
    assert [row["Rank"] for row in ranking_rows(rank(setups), setups)] == [1, None]


def test_a_run_with_nothing_to_measure_is_given_no_figure():
    ((result, measures),) = runs("aiga", 1, seeds=[0])
    nothing = np.empty((len(BASELINE), 0))
    (setups,) = comparable_setups([(result, HeldoutMeasures(measures.sentences, nothing, nothing))])
    assert ranking_rows(rank(setups), setups) == [{"Rank": None, "Set-up": "tuner=aiga", "Runs": 1}]


def test_a_judge_ranks_the_highest_first():
    _, judged = rankings(runs("ga", 0.8, mos=3.1) + runs("mlr", 0.9, mos=3.4))
    assert order(judged) == ["mlr", "ga"]
    assert judged.entries[0].score.mean == pytest.approx(0.4, abs=0.02)
    assert "better than the untuned voice" in verdict(judged).evidence


@pytest.mark.parametrize(
    ("change", "word", "count"),
    [
        ({"corpus": "b"}, "corpus", 2),
        ({"evaluation": "other"}, "split", 2),
        ({"targets": {"name": "predicted"}}, "targets", 2),
        ({"baseline": 1.1}, "baselines", 1),
    ],
)
def test_what_cannot_be_compared_is_named(change, word, count):
    measured = runs("ga", 0.9) + runs("mlr", 0.9, **change)
    (warning,) = incomparable(comparable_setups(measured))
    assert word in warning
    assert len(rankings(measured)) == count


def test_what_differs_is_named_even_where_the_labels_hide_it():
    named = runs("ga", 0.8, cost="a", run_name="untuned") + runs("mlr", 0.9, cost="b")
    (setups,) = comparable_setups(named)
    assert incomparable([setups]) == []
    said = "The runs differ in tuner (ga, mlr), cost (a, b) and seed (0, 1, 2)."
    assert what_differs(setups) == said
    assert settings_rows(setups)[0] == {"Set-up": "untuned", "tuner": "ga", "cost": "a"}
    assert "untuned won" in verdict(*rank(setups)).headline
