from functools import partial

import pytest

import ustune
from tests.support import table
from ustune.tuners.ga import Ga

TREE = ["level.min_instances=12", "level.effort=0.03", "level.clusters=2"]


@pytest.fixture(autouse=True)
def small_ga(monkeypatch):
    """The studies grow their trees with the default GA, for which no key sets the size."""
    for module in ("ustune.tasks.studies.alias2011", "ustune.tuners.levels.cluster"):
        monkeypatch.setattr(f"{module}.Ga", partial(Ga, population=32, generations=8))


def test_the_2011_study_and_its_replay(run):
    study = ["experiment=alias2011", *TREE, "tuner.sentences=1", "task.judges=4"]
    result = run(*study, "user.count=2", "user.noise=0")
    assert result.children == ("aiga", "ga", "mlr", "mos_mapping", "listen")
    assert list(result.weights) == ["cluster_1", "cluster_2"]
    rows = table(result.folder / "listen" / "preferences.csv")
    assert (len(rows), rows[0]["A"], rows[0]["Listeners"]) == (6, "aiga", "4")
    assert "Preferences of simulated listeners" in (result.folder / "report.html").read_text()

    replay = run(*study, "user=recorded", f"user.path={result.folder}")
    assert replay.weights == result.weights
    assert table(replay.folder / "listen" / "preferences.csv") == rows


def test_the_ablation_with_a_variant_of_ones_own(run, tmp_path):
    (tmp_path / "experiment").mkdir()
    (tmp_path / "experiment" / "mine.yaml").write_text(
        "# @package _global_\ndefaults: [aiga_ablation]\n"
        "task: {variants: {small: {tuner: {population: 8}}, no SVR: null}}"
    )
    fewer = ["task.seeds=2", "user.count=1", "task.listeners=[]", "task.rounds=2", "task.noises=0"]
    result = run("experiment=mine", *TREE, *fewer, config_dir=tmp_path)
    rows = {row["Variant"]: row for row in table(result.folder / "ablation.csv")}
    assert {"small", "no PBIL", "no kappa weighting", "no clustering", "2 rounds"} < set(rows)
    assert "no SVR" not in rows
    assert float(rows["strict kappa filter"]["Tests discarded"]) > 0
    assert float(rows["no kappa weighting"]["Tests discarded"]) == 0
    small = ustune.load_result(result.folder / "small")
    assert small.config["tuner"]["population"] == 8
    assert small.metrics["heldout/regret"] == pytest.approx(result.metrics["regret/small"])


def test_the_regret_study(run):
    result = run("experiment=regret", "task.seeds=2", "task.tastes=weights", "user.noise=0")
    assert [row["Method"] for row in table(result.folder / "regret.csv")] == [
        "challenger",
        "iga",
        "aiga",
        "bayes",
    ]
    assert result.metrics["regret/weights/bayes"] < 0.2
    assert {float(row["Kappa"]) for row in table(result.folder / "regret.csv")[:3]} == {1}
