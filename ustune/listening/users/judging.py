"""`user=simulated_judge`: a simulated listener whose utility is a judge's predicted score.

A judge predicts an opinion score from the waveform. No tuner's model of listeners was designed for
such a utility, so it tests them more fairly than hidden weights on the sub-costs do. Noise, ties
and lapses are those of `user=simulated`. A *carrier* is the phrase that is heard, and a `Selection`
holds the units of one or more versions of it.
"""

from functools import partial
from pathlib import Path
from statistics import fmean
from typing import Self

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.settings import UserPath
from ustune.judges.base import Judge
from ustune.listening.protocol import Answer, Question
from ustune.listening.stimuli.carriers import Carrier
from ustune.listening.stimuli.phrase import Selection
from ustune.listening.users.base import ListenerPool
from ustune.listening.users.simulated import Simulated, SimulatedListener, SimulatedPool
from ustune.synthesis.selection.space import Space

_REFERENCE_WEIGHTS = 24
"""How many random weight vectors give the spread of a phrase's scores."""
_PHRASES_FOR_SPREAD = 3


class SimulatedJudge(Simulated):
    """It prefers the sound that a judge scores higher. Each score takes a fraction of a second.
    Its YAML file sets the keys of `simulated_realistic` over these defaults, for one listener."""

    judge: Judge = Field("distillmos", validate_default=True)
    """As in the `judge` group. By default it is the run's judge, or `distillmos` if it has none."""
    cache: UserPath = Field(Path("runs/cache"), validate_default=True)
    """Where scores are kept. Its YAML file points this into `runs_dir`."""

    def with_judge(self, judge: Judge) -> Self:
        is_taken = judge.is_present and "judge" not in self.model_fields_set
        return self.model_copy(update={"judge": judge}) if is_taken else self

    def check(self) -> None:
        self.judge.check()

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        pool = SimulatedPool([_JudgingListener(self, seed, n) for n in range(self.count)])
        pool.regret_is_cheap = False
        return pool


class _JudgingListener(SimulatedListener):
    def __init__(self, user: SimulatedJudge, seed: int, number: int) -> None:
        super().__init__(user, seed, number)
        self._score = partial(user.judge.cached_score, cache=user.cache)
        self._spreads: dict[Carrier, float] = {}

    def answer(self, question: Question) -> Answer:
        if len(question.stimuli) != 2:
            raise UstuneError("user: simulated_judge answers pairs only. Use user=simulated.")
        return super().answer(question)

    def subcost_weights(self, count: int) -> Floats | None:
        return None

    def _utility(self, carrier: Carrier, selection: Selection, drift: float = 0) -> Floats:
        def score(row: int) -> float:
            return self._score(carrier.join(selection.targets, selection.units[row]))

        return np.array(list(parallel_map(score, range(len(selection.units)))))

    def _reference_selections(self, carrier: Carrier) -> tuple[Selection, Ints]:
        rng = np.random.default_rng(0)
        return carrier.distinct(Space(carrier.selector.names).sample(rng, _REFERENCE_WEIGHTS))

    def _spread(self, carrier: Carrier) -> float:
        """Return the mean spread of the first few phrases, as each takes many scores to measure."""
        if len(self._spreads) < _PHRASES_FOR_SPREAD:
            self._spreads[carrier] = super()._spread(carrier)
        return fmean(self._spreads.values())
