"""The plain interactive genetic algorithm (alias2011, section 3.2.3)."""

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.synthesis.selection.space import Space
from ustune.tuners.shared.evolution import seeded_globals
from ustune.tuners.shared.tournaments import ByTournaments


class Iga(ByTournaments):
    """aiGA's tournaments with no learnt fitness: newcomers are the survivors' children."""

    mutation_sigma: float = Field(0.15, ge=0)
    """The deviation of the noise on each child's genes, which run from 0 to 1."""

    def breed(
        self, heard: Floats, ranks: Floats, count: int, space: Space, rng: np.random.Generator
    ) -> Floats:
        from deap import tools

        survivors = space.genes(heard[np.argsort(ranks, kind="stable")[:count]])
        # The better of two random survivors is the one with the lower index.
        children = survivors[rng.integers(count, size=(count, 2)).min(axis=1)].tolist()
        if len(space) > 1:
            with seeded_globals(rng):
                for first, second in zip(children[::2], children[1::2], strict=True):
                    tools.cxOnePoint(first, second)
        return space.weights(rng.normal(children, self.mutation_sigma).clip(0, 1))
