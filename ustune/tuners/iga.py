"""The plain interactive genetic algorithm (iGA): Alías, Formiga and Llorà (2011), section 3.2.3.

A listener's choices take the place of a fitness function. `ByTournaments` has them compare weight
vectors in knock-out rounds, and ranks all that were heard. After each round the best survive, as
half of the next population. This file breeds the other half from them: by binary tournaments,
one-point crossover, and Gaussian noise on every gene (a weight, scaled to run from 0 to 1).
"""

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.synthesis.selection.space import Space
from ustune.tuners.shared.evolution import seeded_globals
from ustune.tuners.shared.tournaments import ByTournaments


class Iga(ByTournaments):
    """aiGA's tournaments with no learnt fitness: new weights come by crossover and mutation."""

    mutation_sigma: float = Field(0.15, ge=0, le=10)
    """The standard deviation of the noise on each child's genes, which run from 0 to 1."""

    def breed(self, heard: Floats, ranks: Floats, space: Space, rng: np.random.Generator) -> Floats:
        from deap import tools

        count = self.population // 2
        survivors = space.genes(heard[np.argsort(ranks, kind="stable")[:count]])
        # The better of two random survivors is the one with the lower index.
        children = survivors[rng.integers(count, size=(count, 2)).min(axis=1)].tolist()
        if len(space) > 1:
            with seeded_globals(rng):
                for first, second in zip(children[::2], children[1::2], strict=True):
                    tools.cxOnePoint(first, second)
        return space.weights(rng.normal(children, self.mutation_sigma).clip(0, 1))
