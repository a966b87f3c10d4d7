import shutil
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from praatio import textgrid

from tests.support import problem_for, table
from ustune.evaluation.artifacts import h_score, rates, s2_score
from ustune.evaluation.objectives import Outliers
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.limits import Limits, limited_paths, local_costs
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable


def test_scores_and_rates_on_a_worked_example():
    marks = np.array([[0, 1, 1, 1, 0, 0, 0, 0], [0, 0, 1, 0, 0, 0, 0, 0]], bool)
    assert h_score(marks, 0).tolist() == [0, 0.5, 1, 0.5, 0, 0, 0, 0]
    assert h_score(marks, 1) * 6 == pytest.approx([1, 3, 4, 3, 1, 0, 0, 0])
    assert h_score(marks, 2) * 10 == pytest.approx([3, 4, 4, 4, 3, 1, 0, 0])
    assert s2_score(marks)[[0, 2]] == pytest.approx([1 / 6 + 0.3, 1 + 4 / 6 + 0.4])
    # Phones 1 to 3 are artifacts. One of four outliers meets one of them.
    outliers = np.array([1, 0, 1, 0, 0, 0, 1, 1], bool)
    assert rates([outliers], [s2_score(marks)]) == pytest.approx((25, 75, 200 / 3))


@given(seed=st.integers(0, 2**32 - 1), tightness=st.floats(0.5, 1), norm=st.sampled_from([1, 2]))
def test_the_limited_search_equals_brute_force(selector, seed, tightness, norm):
    rng, real = np.random.default_rng(seed), selector.lattices([0])[0].candidates
    candidates = replace(real, target=Target(real.target.units[:4]), counts=rng.integers(1, 4, 4))
    joins = rng.random((4, 3, 3, 2)) * (np.arange(4) > 0)[:, None, None, None]
    lattice = Lattice(candidates, rng.random((4, 3, 1)), joins, norm)
    weights = WeightTable.single(("t", "a", "b"), rng.dirichlet(np.ones(3)))
    limits = Limits(tightness * np.array([1, 1, 1, 0.6, 0.6, 0.9]), np.ones(6))

    def judged(path):
        costs = local_costs(lattice, weights, np.array(path))
        return (costs > limits.fences).any(axis=1).sum(), (costs[:, -1] ** norm).sum()

    path, breaks = limits.best_path(lattice, weights)
    fewest, cheapest = min(map(judged, product(*map(range, candidates.counts))))
    assert breaks.sum() == judged(path)[0] == fewest
    assert judged(path)[1] == pytest.approx(cheapest, abs=1e-4)


def test_no_limit_is_exceeded_without_a_warning(selector, split, capsys):
    weights, lattices = WeightTable.equal(selector.names), selector.lattices(split.heldout)
    limits = Limits.of(selector.lattices(split.tuning), weights)
    paths = limited_paths(lattices, weights, limits)
    warning = capsys.readouterr().err
    for sentence, lattice, path in zip(split.heldout, lattices, paths, strict=True):
        exceeds = limits.excess(local_costs(lattice, weights, path)).any()
        assert exceeds == (selector.inventory.utterances[sentence].name in warning)


def test_dropping_a_weight_does_not_hide_its_outliers(selector, split):
    fitness = problem_for(selector, split, Outliers(whisker=0.5)).fitness
    assert fitness(np.full((1, 7), 1 / 7)) == pytest.approx([1])
    assert fitness(np.eye(7)).min() > 1


def test_mislabelled_units_top_the_report_and_the_block_list_removes_them(voice, tmp_path, run):
    folder, planted = shutil.copytree(voice, tmp_path / "voice"), set()
    for name in ("ca_0002", "ca_0011", "ca_0030"):
        grid = textgrid.openTextgrid(str(folder / f"{name}.TextGrid"), True)
        tier = grid.getTier("phones")
        wrong = next(entry for entry in tier.entries if entry.label == "s")
        tier.insertEntry((wrong.start, wrong.end, "a1"), "replace", "silence")
        grid.save(str(folder / f"{name}.TextGrid"), "long_textgrid", True)
        planted.add((name, wrong.start))
    result = run("task=artifacts", "tuner=equal", f"corpus.path={folder}", "normalization=zscore")
    assert planted <= {
        (row["utterance"], float(row["start"]))
        for row in table(result.folder / "odd_phones.csv")[:5]
    }
    assert "data:audio" in (result.folder / "report.html").read_text()

    def culprits(found):
        return {
            (row["utterance"], row["start"])
            for row in table(found.folder / "culprits.csv")
            if int(row["outliers"]) > 1
        }

    again = run(
        "task=artifacts",
        f"task.run={result.folder}",
        f"corpus.path={folder}",
        f"engine.blocklist={result.folder}/blocklist.csv",
    )
    assert culprits(result)
    assert not culprits(result) & culprits(again)


def test_the_2013_study(run, capsys):
    result = run("experiment=matousek2013", "user.count=4")
    assert 0 <= result.metrics["rates/hit"] == 100 - result.metrics["rates/false_alarm"]
    assert table(result.folder / "preferences.csv")[0]["A"] == "with limits"
    *shares, sentences = table(result.folder / "table_4_costs.csv")
    assert int(sentences["target cost"]) > 0
    assert sum(float(row["target cost"]) for row in shares) == pytest.approx(100)
    assert list(table(result.folder / "table_3_join_subcosts.csv")[0])[1:] == [
        "Ene.C",
        "F0v.C",
        "Euc.C",
    ]
    assert "limits leave no path" not in capsys.readouterr().err
    replay = run(
        "experiment=matousek2013", "user=recorded", f"user.path={result.folder}/answers.csv"
    )
    assert table(replay.folder / "rates.csv") == table(result.folder / "rates.csv")


def test_tuning_answers_do_not_count_in_the_preference_test(run):
    result = run(
        "task=artifacts",
        "tuner=challenger",
        "tuner.comparisons=3",
        "task.listen=4",
        "normalization=zscore",
    )
    assert table(result.folder / "preferences.csv")[0]["B"] == "without limits"
