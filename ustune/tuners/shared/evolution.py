"""What the evolutionary tuners (GA, iGA, CMA-ES and NSGA-II) need to run on the DEAP library.

They evolve *genes*, one number from 0 to 1 for each weight, in arrays of shape (individuals,
weights). `Space.weights` turns genes into valid weights, and `Space.genes` goes back.
"""

import random
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem

_START_SPREAD = 0.1
"""The standard deviation of a first generation's genes around the weights it starts from."""
_GLOBALS = threading.RLock()


class Individual(list[float]):
    """A list of genes with the `fitness` that DEAP selects by, in which greater is better.

    It is a plain class, because DEAP's `creator` would register it globally.
    """

    def __init__(self, genes: Iterable[float], fitness: Any) -> None:
        super().__init__(genes)
        self.fitness = fitness


@contextmanager
def seeded_globals(rng: np.random.Generator) -> Iterator[None]:
    """Seed Python's and NumPy's global generators from `rng`, and restore them afterwards.

    DEAP draws from those two. A lock keeps searches in other threads from drawing meanwhile.
    """
    with _GLOBALS:
        python_state, numpy_state = random.getstate(), np.random.get_state()  # noqa: NPY002
        seed = int(rng.integers(2**32))
        random.seed(seed)
        np.random.seed(seed)  # noqa: NPY002
        try:
            yield
        finally:
            random.setstate(python_state)
            np.random.set_state(numpy_state)  # noqa: NPY002


def first_genes(problem: Problem, count: int) -> Floats:
    """Return a first generation: uniform genes, or genes around `problem.start` if it is set."""
    if problem.start is None:
        return problem.rng.random((count, len(problem.space)))
    return genes_around(problem.start, problem, count)


def genes_around(weights: Floats, problem: Problem, count: int) -> Floats:
    """Return `count` rows of genes: those of `weights`, then copies with Gaussian noise."""
    noise = problem.rng.normal(0, _START_SPREAD, (count, len(problem.space)))
    noise[0] = 0
    return np.clip(problem.space.genes(weights) + noise, 0, 1)
