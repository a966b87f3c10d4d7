"""Reading and encoding sound."""

import io
import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
import soxr

from ustune.base.arrays import Floats, Seconds
from ustune.base.errors import UstuneError

MAX_DURATION: Seconds = 300.0


@dataclass(frozen=True, eq=False)
class Waveform:
    samples: Floats
    """Mono, with full scale at 1."""
    rate: int

    @property
    def duration(self) -> Seconds:
        return len(self.samples) / self.rate

    def resampled(self, rate: int) -> "Waveform":
        if rate == self.rate:
            return self
        return Waveform(soxr.resample(self.samples, self.rate, rate), rate)

    def encoded(self, container: str = "WAV") -> bytes:
        file = io.BytesIO()
        soundfile.write(file, np.clip(self.samples, -1, 1), self.rate, format=container)
        return file.getvalue()


def read_audio(path: Path) -> Waveform:
    """Any file that libsndfile reads, with its channels averaged."""
    try:
        with soundfile.SoundFile(os.fsencode(path) if os.name == "posix" else path) as file:
            if file.frames > MAX_DURATION * file.samplerate:
                raise UstuneError(
                    f"{path}: longer than the limit of {MAX_DURATION / 60:.0f} minutes. "
                    "Cut it into sentences."
                )
            samples = file.read(dtype="float32", always_2d=True).mean(axis=1)
            rate = file.samplerate
    except soundfile.LibsndfileError as error:
        raise UstuneError(f"{path}: unreadable audio ({error.error_string})") from error
    if not np.isfinite(samples).all():
        raise UstuneError(f"{path}: the audio holds samples that are not numbers.")
    return Waveform(samples, rate)
