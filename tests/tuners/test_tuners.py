"""The contract that every tuner on an objective keeps."""

import random
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import product

import numpy as np
import pytest
import scipy.stats

from tests.support import BY_EAR, Recorder, problem_for
from ustune.base.parallel import threads
from ustune.evaluation.objectives import Fitness, KBestCost, Objective
from ustune.evaluation.pairs import UnitPairs
from ustune.tuners.base import Tuner
from ustune.tuners.ga import GaMlr
from ustune.tuners.mlr import Mlr
from ustune.tuners.wss import Wss

QUICK = {
    "ga": {"population": 30, "generations": 8},
    "ga_mlr": {"population": 30, "generations": 4},
    "mlr": {},
    "wss": {"values": [0, 1]},
    "cma": {"population": 8, "generations": 4},
    "nsga2": {"population": 12, "generations": 4},
    "gp": {"calls": 60},
    "lda": {},
    "fixed": {"weights": [1, 2, 3, 4, 5, 6, 7]},
    "equal": {},
    "random": {"population": 30, "generations": 3},
}
SEARCHES = ["ga", "ga_mlr", "cma", "nsga2", "random"]
PLANTED = np.array([0.3, 0.05, 0.05, 0.1, 0.05, 0.15, 0.3])


class DistanceFromPlanted(Objective):
    def bind(self, tuning_set, rng):
        def terms(weights):
            squares = (weights - PLANTED) ** 2
            return np.stack([squares[:, :3].sum(1), squares[:, 3:].sum(1)], -1)[:, None]

        return Fitness(terms, {"first": 0.5, "second": 0.5})


def quick(name):
    return Tuner.model_validate({"name": name, **QUICK[name]})


@pytest.fixture(scope="module")
def new_problem(selector, split):
    """Make problems that share a tuning set, and so its caches, with those of equal `threads`."""
    tuning_set = cache(lambda threads: problem_for(selector, split).tuning_set)

    def make(objective=None, threads=1, **options):
        problem = problem_for(selector, split, objective, **options)
        return replace(problem, tuning_set=tuning_set(threads))

    return make


def test_the_contract_covers_every_tuner():
    on_a_judge = {"contrast"}  # it has no fitness to log, and test_contrast.py holds the rest
    assert set(QUICK) == set(Tuner.options) - set(BY_EAR) - on_a_judge


@pytest.fixture(scope="module", params=QUICK)
def tuned(request, new_problem):
    """A tuner's name, its problem, and the weights that it found on one thread."""
    problem = new_problem(seed=3, monitor=Recorder())
    with threads(1):
        return request.param, problem, quick(request.param).tune(problem)


def test_gives_weights_and_logs_them(tuned, new_problem):
    name, problem, weights = tuned
    logged = [problem.monitor.curve(f"weight/{n}")[-1] for n in problem.space.names]
    assert weights.min() >= 0
    assert weights.sum() == pytest.approx(1)
    assert logged == pytest.approx(weights)
    assert problem.monitor.curve("fitness/best")[-1] == pytest.approx(
        new_problem().fitness(weights[None])[0],
        rel=0.05 if name == "gp" else 1e-6,  # it logs its model's estimate
    )


@pytest.mark.parametrize("count", [2, 5])
def test_a_seed_gives_the_same_weights_at_any_thread_count(count, tuned, new_problem):
    name, _, weights = tuned
    random.seed(count)
    state = random.getstate()
    with threads(count):
        assert quick(name).tune(new_problem(seed=3, threads=count)).tolist() == weights.tolist()
    assert random.getstate() == state


@pytest.mark.parametrize("name", SEARCHES)
def test_finds_a_planted_optimum(name, new_problem):
    tuner = Tuner.model_validate({"name": name})
    weights = tuner.tune(new_problem(DistanceFromPlanted()))
    assert weights == pytest.approx(PLANTED, abs={"random": 0.1, "nsga2": 0.05}.get(name, 0.03))


def test_the_2003_fitness_puts_the_weight_on_the_smallest_subcost(new_problem):
    problem = new_problem(KBestCost(targets=500))
    weights = Tuner.model_validate({"name": "ga"}).tune(problem)
    assert weights.argmax() == problem.tuning_set.pairs(10).mean_subcosts.mean(axis=0).argmin()


def test_mlr_recovers_planted_weights(new_problem, monkeypatch):
    monitor = Recorder()
    problem = new_problem(monitor=monitor)
    real = problem.tuning_set.pairs(20)
    noise = np.random.default_rng(0).normal(0, 0.02, real.distances.shape)
    planted = UnitPairs(real.subcosts, 2 + 5 * real.subcosts @ PLANTED + noise, real.valid)
    monkeypatch.setattr(problem.tuning_set, "pairs", lambda k: planted)
    assert Mlr().tune(problem) == pytest.approx(PLANTED, abs=0.002)
    assert monitor.curve("mlr/r_squared")[0] > 0.99


def test_ga_mlr_starts_a_share_near_the_regression(new_problem):
    problem = new_problem()
    regression = Mlr().tune(problem)
    first = problem.space.weights(GaMlr(population=100, share=0.3).first_generation(problem))
    distances = np.linalg.norm(first - regression, axis=1)
    assert distances[70] == pytest.approx(0, abs=1e-9)
    assert np.median(distances[70:]) < np.median(distances[:70]) / 2


def test_wss_equals_brute_force(new_problem):
    problem = new_problem()
    grid = [np.array(genes) / sum(genes) for genes in product([0, 1], repeat=7) if any(genes)]
    shares = list(problem.fitness.shares.values())
    scores = np.array([problem.fitness.terms(w[None])[0] @ shares for w in grid])
    rank_sums = sum(scipy.stats.rankdata(sentence) for sentence in scores.T)
    assert Wss(values=(0, 1)).tune(problem) == pytest.approx(grid[rank_sums.argmin()])


def test_the_wss_grid_has_no_duplicates(new_problem):
    space = replace(new_problem().space, names=("a", "b", "c"))
    combinations = [genes for genes in product(range(5), repeat=3) if any(genes)]
    distinct = {tuple(Fraction(gene, sum(genes)) for gene in genes) for genes in combinations}
    assert len(Wss(values=(0, 1, 2, 3, 4)).grid(space)) == len(distinct)


def test_no_member_of_the_pareto_front_beats_another(new_problem):
    monitor = Recorder()
    tuner = quick("nsga2").changed(compromise="worst")
    weights = tuner.tune(new_problem(monitor=monitor))
    (front,) = monitor.findings
    assert len(front.parts) > 3
    assert not any((a <= b).all() and (a < b).any() for a, b in product(front.parts, repeat=2))
    assert np.array_equal(weights, front.weights[front.parts.max(axis=1).argmin()])
