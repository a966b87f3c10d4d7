import pytest

from tests.support import table
from ustune import UstuneError
from ustune.evaluation.heldout import HeldoutMeasures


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
