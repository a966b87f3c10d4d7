"""A search that is resumed where it cannot take the same steps, as on another processor."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support import problem_for
from ustune.base.checkpoint import Checkpoint
from ustune.tuners.base import Tuner


@pytest.fixture(scope="module")
def shared_problem(selector, split):
    return problem_for(selector, split)


@pytest.mark.parametrize("name", ["cma", "ga", "nsga2", "random"])
def test_the_best_stored_weights_stay_in_the_running(name, shared_problem, tmp_path, capsys):
    def search(seed, generations):
        rng, checkpoint = np.random.default_rng(seed), Checkpoint(tmp_path / "scores")
        problem = replace(shared_problem, rng=rng, checkpoint=checkpoint)
        tuner = Tuner.model_validate({"name": name, "population": 8, "generations": generations})
        return tuner.tune(problem)

    interrupted = search(seed=0, generations=8)
    assert not capsys.readouterr().err
    resumed = search(seed=1, generations=1)  # another seed stands in for another processor
    assert "cannot follow the path" in capsys.readouterr().err
    assert np.array_equal(resumed, interrupted)
