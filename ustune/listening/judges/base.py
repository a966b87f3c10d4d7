"""What a judge is, and the cache of its scores."""

import hashlib
import io
import math
import numbers
from abc import abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import ClassVar

import numpy as np
import soundfile

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.parallel import parallel_map
from ustune.base.settings import Component, Text
from ustune.base.terminal import progress
from ustune.corpus.audio import Waveform

CACHE_FORMAT = 1


class Judge(Component):
    options = {
        "none": f"{__name__}.NoJudge",
        "distillmos": "ustune.listening.judges.distillmos.DistillMos",
        "command": "ustune.listening.judges.command.CommandJudge",
    }
    is_present: ClassVar[bool] = True

    version: Text = ""
    """Change it to discard cached scores after a change to the judge that ustune cannot see."""

    @abstractmethod
    def score(self, samples: Floats, rate: int) -> float:
        """For one whole sentence, in mono with full scale at 1. Higher is better."""

    def check(self) -> None:
        """Raise `UstuneError` if the judge cannot be called."""

    def identity(self) -> object:
        """Everything, besides the sound, on which a score depends."""
        return self.as_dict()

    def scores(self, sounds: Sequence[Callable[[], Waveform]], cache: Path) -> Floats:
        """Each sound is made only when its turn comes."""
        found = parallel_map(lambda make: self.cached_score(make(), cache), sounds)
        return np.array(list(progress(found, len(sounds), f"Scoring with {self.name}")))

    def cached_score(self, sound: Waveform, cache: Path) -> float:
        wav = sound.encoded()
        key = hashlib.sha256(repr(self.identity()).encode() + wav).hexdigest()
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
        raise UstuneError("judge: this set-up needs one. Add judge=distillmos.")
