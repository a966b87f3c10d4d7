import numpy as np
import pytest
import scipy.stats

from tests.support import table
from ustune import UstuneError
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.opinions import differences, listener_means, preferences, screen
from ustune.listening.dialogue import Kind
from ustune.listening.journal import Entry
from ustune.listening.surveys import CHECK

RATINGS = np.random.default_rng(0).integers(-1, 3, (8, 10))


def entry(listener, systems, answer, kind=Kind.CMOS):
    return Entry(
        str(listener), "", kind, "", tuple({"key": s, "system": s} for s in systems), int(answer)
    )


def test_preferences_equal_scipy_on_the_listeners_means():
    entries = [
        entry(listener, "xy" if n % 2 else "yx", rating if n % 2 else -rating)
        for listener, ratings in enumerate(RATINGS)
        for n, rating in enumerate(ratings)
    ]
    (row,) = preferences(entries, "xy")
    means, shares = RATINGS.mean(axis=1), (RATINGS > 0).mean(axis=1)
    t = scipy.stats.ttest_1samp(means, 0)
    assert row["A - B"] == pytest.approx((means.mean(), *t.confidence_interval()))
    assert row["Prefer A"][1:] == pytest.approx(
        tuple(scipy.stats.ttest_1samp(shares, 0).confidence_interval())
    )
    assert float(row["p, t-test"]) == pytest.approx(t.pvalue, rel=0.05, abs=5e-4)
    assert float(row["p, Wilcoxon"]) == pytest.approx(scipy.stats.wilcoxon(means).pvalue, abs=5e-4)
    assert preferences(entries * 50, "xy") == [
        row
    ]  # more answers from the same people prove no more


def test_scores_are_paired_by_listener():
    scores = RATINGS[:, :2] + 2
    entries = [
        entry(n, s, x, Kind.DEGRADATION)
        for n, row in enumerate(scores)
        for s, x in zip("xy", row, strict=True)
    ]
    (row,) = differences(listener_means(entries, "xy"))
    assert float(row["p, t-test"]) == pytest.approx(
        scipy.stats.ttest_rel(*scores.T).pvalue, abs=5e-4
    )


def test_unreliable_listeners_are_screened_out():
    answers = {
        "careful": [entry(0, [CHECK] * 2, a) for a in (0, 0, 1)]
        + [entry(0, "xy", (-1) ** n) for n in range(30)],
        "guessing": [entry(0, [CHECK] * 2, a) for a in (0, -1, 1)],
        "stuck": [entry(0, "xy", 1)] * 30,
    }
    assert [bool(each.left_out_for) for each in screen(answers)] == [False, True, True]


@pytest.fixture(scope="module")
def poor(run):
    return run("tuner=fixed", "tuner.weights=[0,0,1,0,0,0,0]")


@pytest.mark.parametrize("test", ["cmos", "ab", "degradation", "marking"])
def test_simulated_listeners_take_each_test_and_it_replays(test, run, ga_result, poor):
    runs = f"task.runs=[{ga_result.folder},{poor.folder}]"
    task = ["task=listen", runs, "task.labels=[tuned,poor]", f"task.test={test}"]
    taste = ",".join(map(str, ga_result.weights["all"].values()))
    result = run(*task, "user.count=5", "user.noise=0.2", f"user.weights=[{taste}]")
    heldout = HeldoutMeasures.load(ga_result.folder / "heldout.json").sentences
    assert {row["sentence"] for row in table(result.folder / "answers.csv")} == set(heldout)
    assert result.metrics["listeners/counted"] == 5
    if test != "marking":
        assert result.metrics["listen/tuned vs poor/A - B"] > 0

    replay = run(*task, "user=recorded", f"user.path={result.folder}/answers.csv")
    assert replay.metrics.items() >= result.metrics.items()


def test_ratings_feed_mos_mapping_and_their_sentences_no_longer_judge(run, ga_result):
    runs = f"task.runs=[{ga_result.folder},{run('tuner=mlr').folder},equal]"
    rated = run("task=listen", runs, "task.sentences=5", "user.count=3", "user.noise=0.3")
    result = run("tuner=mos_mapping", f"tuner.ratings={rated.folder}")
    assert sum(result.weights["all"].values()) == pytest.approx(1)
    assert len(HeldoutMeasures.load(result.folder / "heldout.json").sentences) == 8 - 5
    judged = run("task=listen", f"task.runs={result.folder}")
    heard = [
        {row["sentence"] for row in table(each.folder / "answers.csv")} for each in (rated, judged)
    ]
    assert not heard[0] & heard[1]


def test_runs_must_share_heldout_sentences(run, ga_result):
    crossval = run(
        "tuner=equal", "evaluation=crossval", "evaluation.folds=2", "~evaluation.heldout_sentences"
    )
    with pytest.raises(UstuneError, match="no sentence was held out of all"):
        run("task=listen", f"task.runs=[{ga_result.folder},{crossval.folder}]")
