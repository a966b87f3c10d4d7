"""`objective=judge`: tune on a judge's predicted scores, with guards against fooling it.

A *judge* is a model that predicts the mean opinion score of a sound, so this needs only text. The
loss of a sentence is its score with the untuned weights minus its score with the weights in
question. A search could exploit the judge's quirks, so there are three guards:

- The judge hears each sentence at its untuned level.
- A sentence whose length or level strays far from the untuned one gains nothing, and is penalized.
- The best weights are kept only if their gain holds on sentences that the search did not use.

`Objective` says when each method is called.
"""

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
from ustune.base.settings import LIMIT, PositiveAmount
from ustune.base.terminal import say, warn
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import speech_level
from ustune.evaluation.objectives import Fitness, Objective
from ustune.evaluation.split import Split
from ustune.evaluation.tuning_set import TuningSet
from ustune.statistics.intervals import mean_interval

_FAILURE_LOSS = 2.0
"""In the judge's points, for a sentence on which the engine fails. No penalty goes beyond it."""
_PENALTY = 0.5
"""In the judge's points, for going beyond a tolerance by as much again."""
_STANDARD_ERRORS = 1.28
"""A gain must exceed this many. A true gain of 0 then passes the check one time in ten."""


class _Untuned(NamedTuple):
    """How a sentence comes out with the untuned weights. The level is in dB."""

    length: Seconds
    level: float
    score: float


class JudgeObjective(Objective):
    """The fall in a judge's predicted score from that of untuned weights. It needs only text."""

    needs = ()
    needs_judge = True

    check_sentences: int = Field(40, ge=0, le=LIMIT)
    """Training sentences that are set aside. If the gain does not hold there, nothing changes."""
    length: PositiveAmount = 0.12
    """A sentence that is longer or shorter than untuned by more than this share gains nothing."""
    level_db: PositiveAmount = 3
    """A sentence that is louder or quieter than untuned by more than this many dB gains nothing."""

    _score: Callable[[Waveform], float] = PrivateAttr()
    _untuned: Floats = PrivateAttr()

    def with_judge(self, score: Callable[[Waveform], float], untuned: Floats) -> Objective:
        bound = self.model_copy()
        bound._score, bound._untuned = score, untuned
        return bound

    def tuning_and_check_sentences(self, split: Split) -> tuple[Sequence[int], Sequence[int]]:
        count = min(self.check_sentences, len(split.training) // 2)
        tuning = split.tuning[: len(split.training) - count]
        return tuning, split.training[len(tuning) : len(tuning) + count]

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        return Fitness(partial(self._losses, tuning_set), {"judge": 1.0})

    def confirmed(self, weights: Floats, tuning_set: TuningSet, monitor: Monitor) -> Floats:
        if np.array_equal(weights, self._untuned):
            return weights
        gains = -self._losses(tuning_set, weights[None]).ravel()
        holds = gains.mean() > _STANDARD_ERRORS * gains.std() / math.sqrt(max(len(gains) - 1, 1))
        monitor.log({"check/gain": float(gains.mean()), "check/holds": int(holds)})
        found = f"On {len(gains)} sentences set aside, the predicted gain is {mean_interval(gains)}"
        if holds:
            say(f"{found}.")
            return weights
        warn(f"{found}. That may be luck, so the untuned weights are kept.")
        return self._untuned

    def _losses(self, tuning_set: TuningSet, population: Floats) -> Floats:
        """Return the losses in the judge's points, shape (weight vectors, sentences, 1)."""

        def hear_untuned(sentence: int) -> _Untuned:
            sound = cast(Waveform, tuning_set.speak(self._untuned, sentence))
            return _Untuned(sound.duration, speech_level(sound), self._score(sound))

        sentences = tuning_set.sentences
        untuned = dict(zip(sentences, parallel_map(hear_untuned, sentences), strict=True))
        pairs = product(population, sentences)
        losses = parallel_map(lambda p: self._loss(tuning_set.speak(*p), untuned[p[1]]), pairs)
        return np.array(list(losses)).reshape(len(population), -1, 1)

    def _loss(self, sound: Waveform | None, untuned: _Untuned) -> float:
        if sound is None:
            return _FAILURE_LOSS
        gain_db = untuned.level - speech_level(sound)
        levelled = sound.samples * 10 ** (gain_db / 20)
        unclipped = levelled / max(np.abs(levelled).max(), 1)
        loss = untuned.score - self._score(Waveform(unclipped, sound.rate))
        # How far the length or the level strays, as a multiple of its tolerance.
        stretch = abs(math.log(sound.duration / untuned.length)) / math.log1p(self.length)
        stray = max(stretch, abs(gain_db) / self.level_db)
        if stray <= 1:
            return loss
        return min(max(loss, 0) + _PENALTY * (stray - 1), max(loss, _FAILURE_LOSS))
