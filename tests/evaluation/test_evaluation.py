from dataclasses import replace

import numpy as np
import pytest
import scipy.stats
from scipy.spatial.distance import cdist

from tests.support import configure, problem_for
from ustune import UstuneError
from ustune.evaluation.measures import Resynthesis
from ustune.evaluation.objectives import Cepstral, KBestCost, PartWeights, ResynthesisObjective
from ustune.evaluation.pairs import nearest_pairs
from ustune.evaluation.split import Heldout
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.weights import WeightTable

EQUAL = np.full((1, 7), 1 / 7)


def frames_of(unit):
    first, stop = unit.measured_rows
    return unit.inventory.frames[first:stop].astype(float)


def plain_dtw(a, b):
    local = cdist(a[:, 3:], b[:, 3:])
    total = np.full((len(a) + 1, len(b) + 1), np.inf)
    total[0, 0] = 0
    for i, j in np.ndindex(local.shape):
        steps = total[i, j] + local[i, j], total[i, j + 1], total[i + 1, j]
        total[i + 1, j + 1] = min(steps) + local[i, j]
    return total[-1, -1] / (len(a) + len(b))


def test_the_measures_equal_a_plain_computation(selector, split):
    sentence = split.heldout[0]
    lattice = selector.lattices([sentence])[0]
    wanted, got = lattice.targets, lattice.units(lattice.best_paths(EQUAL)[0])
    pairs = [(frames_of(wanted[t]), frames_of(got[t])) for t in range(len(wanted))]
    pitch_errors = [
        frame[0] - b[int((i + 0.5) * len(b) / len(a) + 1e-9), 0]
        for a, b in pairs
        for i, frame in enumerate(a)
        if frame[1]
    ]
    expected = [
        np.average([plain_dtw(a, b) for a, b in pairs], weights=[len(a) for a, _ in pairs]),
        np.sqrt(np.mean(np.square(pitch_errors))),
        1000 * np.sqrt(np.mean((wanted.duration - got.duration) ** 2)),
        abs(got[1:].start.pitch - got[:-1].end.pitch)[wanted[1:].start.voiced].mean(),
        np.linalg.norm(got[1:].start.mfcc - got[:-1].end.mfcc, axis=1).mean(),
        abs(got[1:].start.energy - got[:-1].end.energy).mean(),
        np.sqrt(np.mean([(a[:, 2].mean() - b[:, 2].mean()) ** 2 for a, b in pairs])),
        1 - got[:-1].precedes(got[1:]).mean(),
    ]
    assert Resynthesis(selector, [sentence]).measure(EQUAL)[0, 0] == pytest.approx(
        expected, rel=1e-4
    )


@pytest.mark.parametrize("objective", [ResynthesisObjective(), Cepstral()])
def test_equal_weights_score_one(selector, split, objective):
    assert problem_for(selector, split, objective).fitness(EQUAL) == pytest.approx([1])


def test_parts_can_be_reweighted(selector, split):
    weights = np.random.default_rng(0).dirichlet(np.ones(7), 4)
    parts = problem_for(selector, split).fitness.parts(weights)
    objective = ResynthesisObjective(parts=PartWeights(mcd_db=3, f0_rmse_cents=0))
    scores = problem_for(selector, split, objective).fitness(weights)
    assert scores == pytest.approx(np.average(parts, 1, [3, 0, 1, 1, 1, 0.3, 0.3, 0.1]))


@pytest.mark.slow
def test_limits_hold_a_measure_near_the_baseline_of_another_cost(small, resources):
    def f0_error(*overrides):
        config = configure(*small, "experiment=natural", "cost=full", *overrides)
        voice = config.engine.open(config.voice_config, resources)
        problem = replace(
            problem_for(voice.selector, voice.split, config.objective),
            tuning_set=voice.tuning_set(),
        )
        weights = WeightTable.single(voice.space.names, config.tuner.tune(problem))
        metrics = voice.measure(weights, voice.split.tuning).metrics()
        return metrics["heldout/f0_rmse_cents"] / metrics["baseline/f0_rmse_cents"]

    careless = "objective.parts.f0_rmse_cents=0", "objective.parts.mcd_db=0", "tuner.generations=12"
    assert f0_error(*careless, "objective.limits.f0_rmse_cents=0.95") < 0.96
    assert f0_error(*careless, "objective.limits.f0_rmse_cents=9") > 1


def test_a_score_does_not_depend_on_the_rest_of_the_population(selector, split):
    weights = np.random.default_rng(0).dirichlet(np.ones(7), 40)
    together = problem_for(selector, split).fitness(weights)
    assert problem_for(selector, split).fitness(weights[35:36])[0] == together[35]


def test_the_2003_fitness_is_linear_and_noisy(selector, split):
    fitness = problem_for(selector, split, KBestCost()).fitness
    scores = fitness(np.vstack([np.eye(7), EQUAL]))
    assert scores[-1] == pytest.approx(scores[:-1].mean())
    assert len({fitness(EQUAL)[0] for _ in range(5)}) > 1


def test_nearest_pairs_are_the_nearest(selector, split):
    pool = selector.pool
    second = pool.by_type[("l", "ax")][0]

    def distances(target):
        others = pool.units[pool.by_type[pool.units[[target]].types[0]]]
        others, own = others[others.sentence != pool.units[target].sentence], pool.units[target]
        return [plain_dtw(frames_of(own), frames_of(others[i])) for i in range(len(others))]

    expected = sorted(np.add.outer(distances(second - 1), distances(second)).ravel() / 2)
    found = nearest_pairs(selector, np.array([second]), 5).distances[0]
    assert found == pytest.approx(expected[:5], rel=1e-4)


def test_the_interval_equals_scipys():
    values = np.random.default_rng(0).normal(size=12)
    expected = scipy.stats.ttest_1samp(values, 0).confidence_interval()
    assert mean_interval(values)[1:] == pytest.approx(tuple(expected))


def test_a_split_keeps_its_sides_apart():
    split = Heldout().final(620)
    assert sorted(split.training + split.heldout) == list(range(620))
    assert (len(split.heldout), len(split.tuning)) == (60, 40)
    assert set(split.tuning) <= set(split.training)
    assert Heldout(tuning_sentences=5).final(620).heldout == split.heldout
    assert Heldout(seed=1).final(620).heldout != split.heldout


def test_a_corpus_too_small_is_refused():
    with pytest.raises(UstuneError, match="9 different utterances are too few"):
        Heldout().final(9)
