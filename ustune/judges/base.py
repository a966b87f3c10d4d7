"""The base class of judges, and the cache of their scores.

A judge predicts the opinion score that listeners would give a sound, as a neural MOS predictor
does. Runs use it to score held-out sentences, as an objective to tune on, or as the utility of a
simulated listener.

Such models react to things that weights do not decide: the level, where their analysis frames
happen to fall, and the length of a sentence. So the base class brings each sound to one level, and
can average over its phrases and over small shifts in time. Scoring is slow, so each score is kept
in a small file, named by a hash of the judge and the sound.
"""

import hashlib
import io
import math
import numbers
from abc import abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from statistics import fmean
from typing import ClassVar

import numpy as np
import soundfile
from pydantic import Field

from ustune.base.arrays import Floats, Seconds
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.parallel import parallel_map
from ustune.base.plugins import code_hash
from ustune.base.settings import Component, Text
from ustune.base.terminal import progress
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import at_level
from ustune.synthesis.waveform.pauses import phrases_of

CACHE_FORMAT = 1

_SHIFTS_WITHIN: Seconds = 0.01
"""The shifts are spread over this time, which is the usual hop of a judge's analysis."""
_PRESENTATION = {"level_db", "phrases", "shifts"}


class Judge(Component):
    """A predictor of listeners' opinion scores.

    A subclass implements `score`, and its fields become config keys. `check` is called before any
    work starts. `score` is then called for each sound that is not in the cache, possibly from
    several threads at once.

    Examples:
        >>> import numpy as np
        >>> from ustune.extend import Judge
        >>> class DislikesClipping(Judge):
        ...     limit: float = 0.99
        ...
        ...     def score(self, samples, rate):
        ...         return 5 - 4 * float(np.mean(np.abs(samples) > self.limit))
        >>> DislikesClipping().score(np.array([0.1, 1.0, -0.3, 0.2]), 16_000)
        4.0
    """

    options = {
        "none": f"{__name__}.NoJudge",
        "nisqa": "ustune.judges.nisqa.judge.Nisqa",
        "distillmos": "ustune.judges.distillmos.DistillMos",
        "audiobox": "ustune.judges.audiobox.Audiobox",
        "command": "ustune.judges.command.CommandJudge",
    }
    is_present: ClassVar[bool] = True
    """False only for `judge=none`."""

    hears: ClassVar[str] = "ustune does not know what it hears, or in which languages."
    """What it was trained on, and so can hear. `task=calibrate` prints this."""

    version: Text = ""
    """Change it to discard cached scores after a change to the judge that ustune cannot see."""
    level_db: float | None = Field(-26, ge=-60, le=0)
    """The active speech level, in dB of full scale, at which the judge hears every sound. With
    `null` it hears each as it is."""
    phrases: bool = False
    """Whether a sentence is cut at its pauses, and gets the mean of its phrases' scores."""
    shifts: int = Field(1, ge=1, le=16)
    """A score is the mean of this many, with the sound shifted by fractions of 10 ms. More are
    steadier, and take as many times as long."""

    @abstractmethod
    def score(self, samples: Floats, rate: int) -> float:
        """Return the predicted score of a sentence or phrase: a finite number, higher if better.

        Args:
            samples: Mono audio with full scale at 1, shape (samples,).
            rate: The sampling rate in Hz.
        """

    def check(self) -> None:
        """Raise `UstuneError` if the judge cannot be called."""

    def identity(self) -> object:
        """Return all that a score depends on, besides the sound. Its `repr` keys the cache."""
        return {key: value for key, value in self.as_dict().items() if key not in _PRESENTATION}

    def scores(self, sounds: Sequence[Callable[[], Waveform]], cache: Path) -> Floats:
        """Score many sounds in parallel. Each is given as a function, and made only when needed."""
        found = parallel_map(lambda make: self.cached_score(make(), cache), sounds)
        return np.array(list(progress(found, len(sounds), f"Scoring with {self.name}")))

    def cached_score(self, sound: Waveform, cache: Path) -> float:
        """Return the score of a sound, presented as `level_db`, `phrases` and `shifts` say.

        Scores are kept in the folder `cache`, and computed only if they are not there.
        """
        heard = phrases_of(sound) if self.phrases else [sound]
        if self.level_db is not None:
            heard = [at_level(each, self.level_db) for each in heard]
        step = _SHIFTS_WITHIN * sound.rate / self.shifts
        return fmean(
            self._kept_score(Waveform(each.samples[round(shift * step) :], each.rate), cache)
            for each in heard
            for shift in range(self.shifts)
        )

    def _kept_score(self, sound: Waveform, cache: Path) -> float:
        wav = sound.encoded()
        key = hashlib.sha256(f"{self.identity()!r}{code_hash(self)}".encode() + wav).hexdigest()
        entry = cache / f"scores-{CACHE_FORMAT}" / key[:2] / key
        with suppress(OSError, ValueError):  # absent or damaged
            return float(entry.read_text())
        # The judge gets what a WAV file would hold, so that anyone can check its score.
        samples, rate = soundfile.read(io.BytesIO(wav), dtype="float32")
        score = self.score(samples, rate)
        if not isinstance(score, numbers.Real) or not math.isfinite(score):
            raise UstuneError(f"judge: {self.name} gave {score!r}, which is not a finite number.")
        write_atomically(entry, repr(float(score)))
        return float(score)


class NoJudge(Judge):
    """No opinion scores are predicted."""

    is_present = False

    def score(self, samples: Floats, rate: int) -> float:
        return no_judge(Waveform(samples, rate))


def no_judge(sound: Waveform) -> float:
    """Stand in for the score of a judge that the config lacks."""
    raise UstuneError("judge: this set-up needs one. Add judge=nisqa.")
