"""`objective=judge`: a judge's score of plain text, with guards against fooling it."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple, cast

import numpy as np
from pydantic import Field, PrivateAttr

from ustune.base.arrays import Floats, Seconds
from ustune.base.monitor import Monitor
from ustune.base.parallel import parallel_map
from ustune.base.statistics.intervals import mean_interval
from ustune.base.terminal import say, warn
from ustune.corpus.audio import Waveform
from ustune.evaluation.objectives import Fitness, Objective
from ustune.evaluation.split import Split
from ustune.evaluation.tuning_set import TuningSet
from ustune.synthesis.waveform.loudness import speech_level

_OF_A_FAILURE = 2.0
_PENALTY = 0.5
"""In the judge's points, for going beyond a tolerance by as much again."""
_SURE_ENOUGH = 1.28
"""Standard errors: a gain of 0 passes the check one time in ten."""


class JudgeObjective(Objective):
    """What the judge takes off the untuned score of each sentence. It needs no recordings."""

    needs = ()
    needs_judge = True

    check_sentences: int = Field(40, ge=0)
    """Training sentences that are set aside. If the gain does not hold there, nothing changes."""
    length: float = Field(0.12, gt=0)
    """A sentence that is longer or shorter than untuned by more than this share gains nothing."""
    level_db: float = Field(3, gt=0)
    """Likewise for one that is louder or quieter. The judge hears all at the untuned level."""

    _score: Callable[[Waveform], float] = PrivateAttr()
    _untuned: Floats = PrivateAttr()

    def judged_by(self, score: Callable[[Waveform], float], untuned: Floats) -> Objective:
        bound = self.model_copy()
        bound._score, bound._untuned = score, untuned
        return bound

    def divided(self, split: Split) -> tuple[Sequence[int], Sequence[int]]:
        count = min(self.check_sentences, len(split.training) // 2)
        tuning = split.tuning[: len(split.training) - count]
        return tuning, split.training[len(tuning) : len(tuning) + count]

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        return Fitness(partial(self._losses, tuning_set), {"judge": 1.0})

    def confirmed(self, weights: Floats, tuning_set: TuningSet, monitor: Monitor) -> Floats:
        if np.array_equal(weights, self._untuned):
            return weights
        gains = -self._losses(tuning_set, weights[None]).ravel()
        holds = gains.mean() > _SURE_ENOUGH * gains.std() / math.sqrt(max(len(gains) - 1, 1))
        monitor.log({"check/gain": float(gains.mean()), "check/holds": int(holds)})
        found = f"On {len(gains)} sentences set aside, the predicted gain is {mean_interval(gains)}"
        if holds:
            say(f"{found}.")
            return weights
        warn(f"{found}. That may be luck, so the untuned weights are kept.")
        return self._untuned

    def _losses(self, tuning_set: TuningSet, population: Floats) -> Floats:
        def untuned(sentence: int) -> _Heard:
            sound = cast(Waveform, tuning_set.speak(self._untuned, sentence))
            return _Heard(sound.duration, speech_level(sound), self._score(sound))

        usual = dict(
            zip(tuning_set.sentences, parallel_map(untuned, tuning_set.sentences), strict=True)
        )
        pairs = product(population, tuning_set.sentences)
        losses = parallel_map(lambda p: self._loss(tuning_set.speak(*p), usual[p[1]]), pairs)
        return np.array(list(losses)).reshape(len(population), -1, 1)

    def _loss(self, sound: Waveform | None, usual: "_Heard") -> float:
        if sound is None:
            return _OF_A_FAILURE
        length, level = sound.duration, speech_level(sound)
        levelled = sound.samples * 10 ** ((usual.level - level) / 20)
        loss = usual.score - self._score(
            Waveform(levelled / max(np.abs(levelled).max(), 1), sound.rate)
        )
        stray = max(
            abs(math.log(length / usual.length)) / math.log1p(self.length),
            abs(level - usual.level) / self.level_db,
        )
        return (
            loss
            if stray <= 1
            else min(max(loss, 0) + _PENALTY * (stray - 1), max(loss, _OF_A_FAILURE))
        )


class _Heard(NamedTuple):
    length: Seconds
    level: float
    score: float
