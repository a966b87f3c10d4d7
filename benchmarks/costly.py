"""Tuners for costly calls, on a cheap stand-in for an engine and a judge.

Six parameters, of which one does nothing and one is a choice. A sentence's score has the setting's
worth, the sentence's own effect, and noise about as large as the gain that there is to find.
"""

import zlib
from collections.abc import Iterable, Sequence
from itertools import product

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.monitor import Monitor
from ustune.base.parallel import threads
from ustune.base.terminal import show_table
from ustune.evaluation.objectives import Fitness, Objective
from ustune.evaluation.tuning_set import TuningSet
from ustune.listening.panel import Panel
from ustune.listening.stimuli.phrase import Phrase
from ustune.listening.users.simulated import Simulated
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.space import ParameterSpace
from ustune.tuners.base import Problem, Tuner
from ustune.tuners.cma import Cma
from ustune.tuners.gp import Gp
from ustune.tuners.random_search import RandomSearch

SEEDS, BUDGET, SENTENCES = 20, 1800, 50
_NOISE = 0.15
SPACE = ParameterSpace(
    tuple("abcdef"),
    np.zeros(6),
    np.array([1, 1, 1, 1, 1, 2.0]),
    np.zeros(6, bool),
    np.array([0.5, 0.5, 0.5, 0.5, 0.5, 0]),
    np.arange(6) == 5,
    np.arange(6) == 5,
)


class StandIn(TuningSet):
    parts = ("loss",)

    def __init__(self, seed: int, sentences: Iterable[int]) -> None:
        self._seed, self.sentences = seed, tuple(sentences)
        self._best = np.random.default_rng(seed).uniform(0.1, 0.9, 5)

    def true_loss(self, settings: Floats) -> Floats:
        """0 at best."""
        away = (settings[:, :5] - self._best) ** 2 @ [4, 2, 1, 0.5, 0]
        loss: Floats = 0.5 * (1 - np.exp(-away)) + 0.08 * (settings[:, 5] != self._seed % 3)
        return loss

    def measure(self, population: Floats) -> Floats:
        def luck(*of: int) -> float:
            return np.random.default_rng([self._seed, *of]).normal(0, _NOISE)

        noise = [
            [luck(n) + luck(n, zlib.crc32(each.tobytes())) for n in self.sentences]
            for each in population
        ]
        scores: Floats = (self.true_loss(population)[:, None] + noise)[..., None]
        return scores

    def over(self, sentences: Sequence[int]) -> TuningSet:
        return StandIn(self._seed, sentences)

    @property
    def untuned(self) -> Floats:
        return np.ones((1, 1))

    def speak(self, weights: Floats, sentence: int) -> None:
        return None

    def phrases(self, count: int, varying: int, rng: np.random.Generator) -> Sequence[Phrase]:
        return []


class Loss(Objective):
    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        return Fitness(tuning_set.measure, {"loss": 1.0})


def shortfall(tuner: Tuner, sentences: int, seed: int) -> float:
    tuning_set, rng = StandIn(seed, range(sentences)), np.random.default_rng(seed)
    problem = Problem(SPACE, tuning_set, Loss(), rng, Monitor(), Panel(Simulated(), seed))
    return float(tuning_set.true_loss(tuner.tune(problem)[None])[0])


def main() -> None:
    """Random search and CMA-ES must split their calls between settings and sentences, so each
    gets several splits."""
    tried: dict[str, tuple[Tuner, int, int]] = {
        "gp": (Gp(calls=BUDGET // 3), SENTENCES, BUDGET // 3)
    }
    for each in (5, 15, 45):
        random = RandomSearch(population=BUDGET // each, generations=1)
        tried[f"random, {each} sentences each"] = random, each, BUDGET
    for each, budget in product((5, 15), (BUDGET // 3, BUDGET)):
        cma = Cma(population=10, generations=budget // each // 10)
        tried[f"cma, {each} sentences each, {budget}"] = cma, each, budget
    rows = []
    with threads(1):
        for name, (tuner, sentences, calls) in tried.items():
            found = np.array([shortfall(tuner, sentences, seed) for seed in range(SEEDS)])
            rows.append({"Tuner": name, "Calls": calls, "Short of the best": mean_interval(found)})
    show_table(rows, f"Over {SEEDS} seeds")
