"""A simulated listener whose taste is a judge's score, which no tuner's model was made for."""

from functools import partial
from pathlib import Path
from statistics import fmean

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.settings import UserPath
from ustune.listening.judges.base import Judge
from ustune.listening.protocol import Answer, Question
from ustune.listening.stimuli.carriers import Carrier
from ustune.listening.stimuli.phrase import Selection
from ustune.listening.users.base import ListenerPool
from ustune.listening.users.simulated import Listener, Simulated, SimulatedPool
from ustune.synthesis.selection.space import Space

_REFERENCE_WEIGHTS = 24
_GAUGING_PHRASES = 3


class SimulatedJudge(Simulated):
    """It prefers the sound that a judge scores higher. Each score takes a fraction of a second.
    Its YAML file sets the keys of `simulated_realistic` over these defaults, for one listener."""

    judge: Judge = Field("distillmos", validate_default=True)
    """As in the `judge` group."""
    cache: UserPath = Field(Path("runs/cache"), validate_default=True)
    """Where scores are kept. Its YAML file points this into `runs_dir`."""

    def check(self) -> None:
        self.judge.check()

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        listener_pool = SimulatedPool([_JudgingListener(self, seed, n) for n in range(self.count)])
        listener_pool.regret_is_cheap = False
        return listener_pool


class _JudgingListener(Listener):
    def __init__(self, user: SimulatedJudge, seed: int, number: int) -> None:
        super().__init__(user, seed, number)
        self._score = partial(user.judge.cached_score, cache=user.cache)
        self._gauged: dict[Carrier, float] = {}

    def _utility(self, carrier: Carrier, selection: Selection, drifted: float = 0) -> Floats:
        def score(row: int) -> float:
            return self._score(carrier.join(selection.targets, selection.units[row]))

        return np.array(list(parallel_map(score, range(len(selection.units)))))

    def _reference(self, carrier: Carrier) -> Floats:
        if carrier not in self._references:
            weights = Space(carrier.selector.names).sample(
                np.random.default_rng(0), _REFERENCE_WEIGHTS
            )
            selection, rows = carrier.distinct(weights)
            self._references[carrier] = self._utility(carrier, selection)[rows]
        return self._references[carrier]

    def _spread(self, carrier: Carrier) -> float:
        """The mean over the first few phrases, as each takes many scores to gauge."""
        if len(self._gauged) < _GAUGING_PHRASES:
            self._gauged[carrier] = super()._spread(carrier)
        return fmean(self._gauged.values())

    def answer(self, question: Question) -> Answer:
        if len(question.stimuli) != 2:
            raise UstuneError("user: simulated_judge answers pairs only. Use user=simulated.")
        return super().answer(question)
