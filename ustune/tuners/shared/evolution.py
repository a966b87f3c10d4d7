"""What the tuners built on DEAP share."""

import random
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ustune.base.arrays import Floats
from ustune.tuners.base import Problem

_START_SPREAD = 0.1
_GLOBALS = threading.RLock()


class Individual(list[float]):
    """Genes with a fitness. A plain class, as DEAP's `creator` is global."""

    fitness: Any


@contextmanager
def seeded_globals(rng: np.random.Generator) -> Iterator[None]:
    """DEAP draws from the two global generators. Seed them, and hand them back as they were."""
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
    """Uniform genes; or, at a finer level, the corpus-wide weights and a cloud around them."""
    if problem.start is None:
        return problem.rng.random((count, len(problem.space)))
    return genes_around(problem.start, problem, count)


def genes_around(weights: Floats, problem: Problem, count: int) -> Floats:
    spread = problem.rng.normal(0, _START_SPREAD, (count, len(problem.space)))
    spread[0] = 0
    return np.clip(problem.space.genes(weights) + spread, 0, 1)
