"""The contract that every tuner on an objective keeps."""

import random

import numpy as np
import pytest

from tests.support import Recorder, problem_for
from ustune.evaluation.objectives import Fitness, KBestCost, Objective
from ustune.parallel import threads
from ustune.tuners.base import Tuner

QUICK = {
    "ga": {"population": 30, "generations": 8},
    "equal": {},
    "random": {"population": 30, "generations": 3},
}
SEARCHES = ["ga", "random"]
PLANTED = np.array([0.3, 0.05, 0.05, 0.1, 0.05, 0.15, 0.3])


class DistanceFromPlanted(Objective):
    def bind(self, scope, rng):
        def terms(weights):
            squares = (weights - PLANTED) ** 2
            return np.stack([squares[:, :3].sum(1), squares[:, 3:].sum(1)], -1)[:, None]

        return Fitness(terms, {"first": 0.5, "second": 0.5})


def quick(name):
    return Tuner.model_validate({"name": name, **QUICK[name]})


def test_the_contract_covers_every_tuner():
    assert set(QUICK) == set(Tuner.options)


@pytest.mark.parametrize("name", QUICK)
def test_gives_weights_and_logs_them(name, synthesizer, split):
    monitor = Recorder()
    weights = quick(name).tune(problem_for(synthesizer, split, monitor=monitor))
    assert weights.min() >= 0
    assert weights.sum() == pytest.approx(1)
    assert [monitor.curve(f"weight/{n}")[-1] for n in synthesizer.names] == pytest.approx(weights)
    assert monitor.curve("fitness/best")[-1] == pytest.approx(
        problem_for(synthesizer, split).fitness(weights[None])[0]
    )


@pytest.mark.parametrize("name", QUICK)
def test_a_seed_gives_the_same_weights_at_any_thread_count(name, synthesizer, split):
    found = []
    for count in (1, 2, 5):
        random.seed(count)
        state = random.getstate()
        with threads(count):
            found.append(quick(name).tune(problem_for(synthesizer, split, seed=3)).tolist())
        assert random.getstate() == state
    assert found[0] == found[1] == found[2]


@pytest.mark.parametrize("name", SEARCHES)
def test_finds_a_planted_optimum(name, synthesizer, split):
    tuner = Tuner.model_validate({"name": name})
    weights = tuner.tune(problem_for(synthesizer, split, DistanceFromPlanted()))
    assert weights == pytest.approx(PLANTED, abs=0.02 if name != "random" else 0.1)


def test_the_2003_fitness_puts_the_weight_on_the_smallest_subcost(synthesizer, split):
    problem = problem_for(synthesizer, split, KBestCost(targets=500))
    weights = Tuner.model_validate({"name": "ga"}).tune(problem)
    assert weights.argmax() == problem.scope.pairs(10).mean_subcosts.mean(axis=0).argmin()
