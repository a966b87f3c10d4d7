"""Frame-by-frame F0, energy and MFCC."""

from collections.abc import Iterable
from functools import cache
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from pydantic import Field, model_validator

from ustune.arrays import Bools, Floats, Hertz, Seconds
from ustune.corpus.audio import Waveform
from ustune.settings import Settings

RATE = 16_000
HOP: Seconds = 0.005
CEPSTRA = 12

# The columns of a matrix of frames.
PITCH, VOICED, ENERGY, FIRST_MFCC = range(4)
COLUMNS = FIRST_MFCC + CEPSTRA

PitchRange = tuple[Hertz, Hertz]
WIDEST_PITCH_RANGE: PitchRange = (45.0, 900.0)

_WINDOW = 400
_FFT = 512
_MEL_BANDS = 40
_POWER_FLOOR = 1e-10
# DIO finds candidates at 4 kHz; StoneMask then refines them at the full rate.
_DIO_DECIMATION = 4
# With DIO's default of 2 bands, several times as many vowel frames come out an octave high.
_DIO_BANDS_PER_OCTAVE = 4
_MEDIAN_FRAMES = 5
# DIO finds a pitch in a tenth of white noise. Voice has most of its power below this many Hz.
_HISS_EDGE, _MIN_LOW_SHARE = 1500, 0.3


class Analysis(Settings):
    """The range in which F0 is searched."""

    f0_min: Hertz | None = Field(None, ge=30, le=1000)
    """In Hz. By default it is estimated from the voice."""
    f0_max: Hertz | None = Field(None, ge=60, le=1500)
    """In Hz. By default it is estimated from the voice."""

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.f0_min and self.f0_max and self.f0_min >= self.f0_max:
            raise ValueError("f0_min must be below f0_max")
        return self


def cents(frequency: Floats) -> Floats:
    """Pitch in cents above 1 Hz."""
    return 1200 * np.log2(frequency)


def hertz(pitch: Floats) -> Floats:
    return np.exp2(pitch / 1200)


def analyse(sound: Waveform, pitch_range: PitchRange) -> Floats:
    """A float32 matrix (frames, COLUMNS), with frame `i` centred at `i * HOP` seconds.

    Pitch is in cents and runs straight across unvoiced stretches. Energy is in dB of full scale.
    The MFCC are scaled so that the Euclidean distance of two frames is their mel-cepstral
    distortion in dB.
    """
    samples = sound.resampled(RATE).samples.astype(np.float64)
    window = np.hanning(_WINDOW + 1)[:-1]
    padded = np.pad(samples, _WINDOW // 2)
    windowed = sliding_window_view(padded, _WINDOW)[:: round(HOP * RATE)] * window
    spectrum = np.fft.rfft(windowed, _FFT)
    power = spectrum.real**2 + spectrum.imag**2
    is_hiss = power[:, : _HISS_EDGE * _FFT // RATE].sum(axis=1) < _MIN_LOW_SHARE * power.sum(axis=1)

    frames = np.empty((len(windowed), COLUMNS), np.float32)
    frames[:, PITCH], frames[:, VOICED] = _pitch(samples, is_hiss, pitch_range)
    frames[:, ENERGY] = _decibels(np.einsum("ij,ij->i", windowed, windowed) / (window @ window))
    frames[:, FIRST_MFCC:] = _decibels(power @ _mel_filters()) @ _cosine_basis()
    return frames


def estimate_pitch_range(analysed: Iterable[Floats]) -> PitchRange:
    """A range around the quartiles of a first, wide pass. A tight range avoids octave errors."""
    pitch = np.concatenate([[], *(frames[frames[:, VOICED] > 0, PITCH] for frames in analysed)])
    if not len(pitch):
        return WIDEST_PITCH_RANGE
    # Whole thirds of an octave, so that one more recording seldom invalidates the cache.
    low, high = hertz(np.round(np.quantile(pitch, [0.25, 0.75]) / 400) * 400)
    return round(0.4 * low), round(2.0 * high)


def _pitch(samples: Floats, is_hiss: Bools, pitch_range: PitchRange) -> tuple[Floats, Floats]:
    import pyworld

    count, (low, high) = len(is_hiss), pitch_range
    rough, times = pyworld.dio(
        samples, RATE, low, high, _DIO_BANDS_PER_OCTAVE, 1000 * HOP, _DIO_DECIMATION
    )
    f0 = pyworld.stonemask(samples, rough, times, RATE)[:count]
    voiced = np.flatnonzero((f0 > 0) & ~is_hiss)
    is_voiced = np.zeros(count)
    is_voiced[voiced] = 1
    if not len(voiced):
        return np.full(count, cents(np.array(pitch_range)).mean()), is_voiced
    padded = np.pad(cents(f0[voiced]), _MEDIAN_FRAMES // 2, mode="edge")
    smooth = np.median(sliding_window_view(padded, _MEDIAN_FRAMES), axis=1)
    return np.interp(np.arange(count), voiced, smooth), is_voiced


def _decibels(power: Floats) -> Floats:
    return 10 * np.log10(np.maximum(power, _POWER_FLOOR))


# These two equal librosa's (a test holds them to it), which takes half a minute to first import.
@cache
def _mel_filters() -> Floats:
    """Triangles on the HTK mel scale, shaped (FFT bins, bands)."""
    edges = 700 * np.expm1(np.linspace(0, np.log1p(RATE / 2 / 700), _MEL_BANDS + 2))
    bins = np.fft.rfftfreq(_FFT, 1 / RATE)
    return np.column_stack(
        [np.interp(bins, edges[b : b + 3], [0, 1, 0]) for b in range(_MEL_BANDS)]
    )


@cache
def _cosine_basis() -> Floats:
    angles = np.outer(np.arange(_MEL_BANDS) + 0.5, np.arange(1, CEPSTRA + 1)) * np.pi / _MEL_BANDS
    basis: Floats = np.cos(angles) * np.sqrt(2) / _MEL_BANDS
    return basis
