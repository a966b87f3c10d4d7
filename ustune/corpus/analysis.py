"""The acoustic analysis of a sound: F0, voicing, energy and MFCC, every 5 ms.

`analyse` returns one matrix with a row for each frame. The rest of ustune calls such a matrix
"frames", and indexes its columns with the constants below. Corpus recordings reach it through
`cache.AnalysisCache`. F0 comes from `pitch.track_pitch`.
"""

from functools import cache
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from pydantic import Field, model_validator

from ustune.base.arrays import Floats, Hertz, Seconds
from ustune.base.settings import Settings
from ustune.corpus.audio import Waveform
from ustune.corpus.pitch import PitchRange, track_pitch

RATE = 16_000
"""Every sound is resampled to this many Hz first."""
HOP: Seconds = 0.005
CEPSTRA = 12

# The columns of a matrix of frames.
PITCH, VOICED, ENERGY, FIRST_MFCC = range(4)
COLUMNS = FIRST_MFCC + CEPSTRA

_WINDOW = 400
"""In samples: 25 ms."""
_FFT = 512
_MEL_BANDS = 40
_POWER_FLOOR = 1e-10


class Analysis(Settings):
    """The range in which F0 is searched."""

    f0_min: Hertz | None = Field(None, ge=30, le=1000)
    """The lowest F0, in Hz. By default it is estimated from the voice."""
    f0_max: Hertz | None = Field(None, ge=60, le=1500)
    """The highest F0, in Hz. By default it is estimated from the voice."""

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.f0_min and self.f0_max and self.f0_min >= self.f0_max:
            raise ValueError("f0_min must be below f0_max")
        return self


def analyse(sound: Waveform, pitch_range: PitchRange) -> Floats:
    """Return the frames of a sound. Frame i is centred at `i * HOP` seconds.

    Args:
        sound: At any sample rate.
        pitch_range: The lowest and the highest F0 to search, in Hz.

    Returns:
        A float32 matrix of shape (frames, COLUMNS). PITCH is F0 in cents above 1 Hz, interpolated
        across unvoiced stretches. VOICED is 0 or 1. ENERGY is in dB of full scale. MFCC 1 to 12
        start at FIRST_MFCC, scaled so that the Euclidean distance of two frames is their
        mel-cepstral distortion in dB.
    """
    speech = sound.resampled(RATE)
    window = np.hanning(_WINDOW + 1)[:-1]
    padded = np.pad(speech.samples, _WINDOW // 2)
    windowed = sliding_window_view(padded, _WINDOW)[:: round(HOP * RATE)] * window
    spectrum = np.fft.rfft(windowed, _FFT)
    power = spectrum.real**2 + spectrum.imag**2

    frames = np.empty((len(windowed), COLUMNS), np.float32)
    frames[:, ENERGY] = _decibels(np.einsum("ij,ij->i", windowed, windowed) / (window @ window))
    frames[:, PITCH], frames[:, VOICED] = track_pitch(speech, HOP, frames[:, ENERGY], pitch_range)
    frames[:, FIRST_MFCC:] = _decibels(power @ _mel_filters()) @ _cosine_basis()
    return frames


def _decibels(power: Floats) -> Floats:
    return 10 * np.log10(np.maximum(power, _POWER_FLOOR))


# These two equal librosa's (a test holds them to it), which takes half a minute to first import.
@cache
def _mel_filters() -> Floats:
    """Return triangular filters on the HTK mel scale, shape (FFT bins, bands)."""
    edges = 700 * np.expm1(np.linspace(0, np.log1p(RATE / 2 / 700), _MEL_BANDS + 2))
    bins = np.fft.rfftfreq(_FFT, 1 / RATE)
    triangles = [np.interp(bins, edges[b : b + 3], [0, 1, 0]) for b in range(_MEL_BANDS)]
    return np.column_stack(triangles)


@cache
def _cosine_basis() -> Floats:
    """Return the DCT-II without c0, shape (bands, CEPSTRA).

    It is the orthonormal one over sqrt(bands), which makes a distance an RMS over the bands.
    """
    angles = np.outer(np.arange(_MEL_BANDS) + 0.5, np.arange(1, CEPSTRA + 1)) * np.pi / _MEL_BANDS
    basis: Floats = np.cos(angles) * np.sqrt(2) / _MEL_BANDS
    return basis
