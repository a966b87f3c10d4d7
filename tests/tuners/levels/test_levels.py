"""Weights by cluster and by unit type, and the tree that finds the clusters."""

import weakref
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from sklearn import metrics

from tests.support import Recorder, problem_for
from ustune.corpus.phoneset import find_phoneset, read_phoneset
from ustune.evaluation.excerpts import Background, GroupTuningSet
from ustune.listening.users.simulated import Simulated, SimulatedPool
from ustune.synthesis.selection.weights import WeightTable
from ustune.tuners.base import Tuner
from ustune.tuners.levels.cluster import ClusterLevel
from ustune.tuners.levels.finer import UnitLevel
from ustune.tuners.levels.phonetic_tree import Question, cluster_of, grow_tree
from ustune.tuners.levels.validity_indices import best_count, validity_indices

CATALAN = read_phoneset(find_phoneset("catalan"))
BASE = np.array([0.1, 0.1, 0.05, 0.2, 0.05, 0.2, 0.3])


class ByUnitType(Tuner):
    """Wants only pitch where units start with a vowel, and only duration elsewhere."""

    def tune(self, problem):
        if not isinstance(problem.tuning_set, GroupTuningSet):
            return BASE
        vowels = np.mean([CATALAN[t[0]].type == "vowel" for t in problem.tuning_set.unit_types])
        return np.eye(7)[3 if vowels > 0.5 else 0]


def test_the_tree_recovers_planted_clusters():
    rng = np.random.default_rng(0)
    everything = list(product(CATALAN.phones, repeat=2))
    seen = [everything[i] for i in rng.choice(len(everything), 200, replace=False)]

    def planted(unit):
        return 0 if CATALAN[unit[0]].type == "vowel" else 1 + (CATALAN[unit[1]].voicing == "voiced")

    # Scaling a vector must not matter, as the distance is the cosine's.
    weights = np.eye(7)[[planted(unit) for unit in seen]] + rng.random((200, 7)) / 5
    weights *= rng.uniform(0.1, 10, (200, 1))
    trees = {k: grow_tree(seen, weights, CATALAN, k) for k in range(1, 7)}
    assert trees[3].question == Question("left", "type", "vowel")
    found = [cluster_of(trees[3], unit, CATALAN) for unit in everything]
    assert metrics.adjusted_rand_score([planted(unit) for unit in everything], found) == 1
    partitions = {k: np.array([cluster_of(t, u, CATALAN) for u in seen]) for k, t in trees.items()}
    assert best_count(validity_indices(weights, partitions)) == 3


def test_the_indices_on_a_worked_example():
    angles = np.radians([0, 20, 60, 90])
    points = np.column_stack([np.cos(angles), np.sin(angles)])
    labels = np.array([0, 0, 1, 1])
    found = validity_indices(3 * points, {1: labels * 0, 2: labels, 3: np.array([0, 0, 1, 2])})[2]

    d = {degrees: 1 - np.cos(np.radians(degrees)) for degrees in (20, 30, 40, 60, 70, 90)}
    w1, w2, w3 = sum(d.values()) / 2, d[20] + d[30], d[20]
    between = 1 - (d[40] + d[60] + d[70] + d[90]) / 4
    assert found == pytest.approx(
        {
            "silhouette": metrics.silhouette_score(points, labels, metric="cosine"),
            "davies_bouldin": metrics.davies_bouldin_score(points, labels),
            "calinski_harabasz": (w1 - w2) / (w2 / 2),
            "dunn": d[40] / d[30],
            "c_index": 0,
            "krzanowski_lai": abs((w1 - 2 * w2) / (2 * w2 - 3 * w3)),
            "hartigan": found["calinski_harabasz"],  # for two clusters, as in the paper's table
            "weighted_inter_intra": 1 - between / (1 - w2 / 2),
            "homogeneity": 1 - w2 / 2,
        }
    )


def test_excerpts_stand_in_for_whole_sentences(selector, split):
    tuning_set = problem_for(selector, split).tuning_set
    background = Background(tuning_set, BASE)
    all_types = {t for each in tuning_set.resynthesis.lattices for t in each.targets.types}
    others = np.random.default_rng(0).dirichlet(np.ones(7), 20)

    few = GroupTuningSet(background, [t for t in all_types if t[0] == "ax"])
    assert few.measure(BASE[None]) == pytest.approx(tuning_set.measure(BASE[None]), rel=1e-5)
    assert GroupTuningSet(background, all_types).measure(others) == pytest.approx(
        tuning_set.measure(others), rel=1e-5
    )

    table = WeightTable(
        selector.names, {"all": BASE, "ax": BASE}, {"-".join(t): "ax" for t in few.unit_types}
    )
    whole = tuning_set.resynthesis.measure_tables(
        table, np.array([[BASE, other] for other in others])
    )
    assert few.measure(others).mean(axis=1) == pytest.approx(whole.mean(axis=1), rel=0.1)


def test_units_shrink_by_their_count_and_rare_ones_keep_the_base(selector, split):
    level = UnitLevel(min_instances=20, shrinkage=30)
    table = level.tune(ByUnitType(), problem_for(selector, split))
    count = len(selector.pool.by_type["l", "ax"])
    assert table.vectors["l-ax"] == pytest.approx(
        BASE + count / (count + 30) * (np.eye(7)[0] - BASE)
    )
    assert table.matrix[table.groups([("Z", "S")])[0]] == pytest.approx(BASE)
    assert len(table.vectors) == 1 + sum(len(n) >= 20 for n in selector.pool.by_type.values())


def test_clusters_reach_unseen_units_through_the_tree(selector, split):
    level = ClusterLevel(min_instances=10, shrinkage=0)
    table = level.tune(ByUnitType(), problem_for(selector, split))
    assert table.matrix[table.groups([("u1", "u1"), ("Z", "S"), ("a1",)])].argmax(
        axis=1
    ).tolist() == [3, 0, 3]


def test_validation_undoes_harmful_group_weights(selector, split):
    monitor = Recorder()
    problem = replace(problem_for(selector, split), monitor=monitor)
    ClusterLevel(min_instances=10).tune(ByUnitType(), problem)
    assert monitor.curve("level/kept")[0] < 0.5


@pytest.mark.slow
@pytest.mark.parametrize("name", ["challenger", "mos_mapping"])
def test_listeners_get_the_tests_of_all_clusters_at_once(name, selector, split, monkeypatch):
    visits, answer_sessions = [], SimulatedPool.answer_sessions

    def counting(pool, sessions, *rest):
        visits.append(len(sessions))
        answer_sessions(pool, sessions, *rest)

    monkeypatch.setattr(SimulatedPool, "answer_sessions", counting)
    monkeypatch.setattr("ustune.tuners.levels.cluster.Ga", ByUnitType)
    tuner = Tuner.model_validate({"name": name, "comparisons": 6, "sentences": 2})
    problem = problem_for(selector, split, user=Simulated(count=3))
    assert len(ClusterLevel(min_instances=10, clusters=2).tune(tuner, problem).vectors) == 2
    assert visits == [2 * 3]


def test_each_cluster_is_freed_once_it_is_tuned(selector, split):
    clusters = []

    class Watching(ByUnitType):
        def tune(self, problem):
            if isinstance(problem.tuning_set, GroupTuningSet) and problem.effort == 1:
                assert all(earlier() is None for earlier in clusters)
                clusters.append(weakref.ref(problem.tuning_set))
            return super().tune(problem)

    level = ClusterLevel(min_instances=10, clusters=2, shrinkage=0)
    level.tune(Watching(), problem_for(selector, split))
    assert len(clusters) == 2


@pytest.mark.slow
@pytest.mark.parametrize("tuner", ["ga_mlr", "mlr", "wss", "cma", "nsga2", "random", "equal"])
def test_every_tuner_works_for_a_group(tuner, selector, split):
    problem = replace(problem_for(selector, split), effort=0.05)
    level = UnitLevel(min_instances=35, effort=0.05)
    table = level.tune(Tuner.model_validate(tuner), problem)
    assert len(table.vectors) > 1
    assert table.matrix.sum(axis=1) == pytest.approx(1)


def test_a_cluster_run_logs_its_tree_and_synthesizes_again(run):
    result = run(
        "level=cluster",
        "level.clusters=3",
        "level.min_instances=8",
        "tuner=cma",
        "tuner.generations=4",
    )
    assert list(result.weights) == ["cluster_1", "cluster_2", "cluster_3"]
    assert (result.folder / "plots" / "tree.png").exists()
    assert sum(key.startswith("index/") for key in result.metrics) == 9
    (example,) = result.folder.glob("audio/*/tuned.wav")
    again = run("task=synthesize", f"task.run={result.folder}", "task.count=1")
    assert next(again.folder.glob("audio/*.wav")).read_bytes() == example.read_bytes()
