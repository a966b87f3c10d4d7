"""The acoustic analysis of a sound: F0, voicing, energy and MFCC, every 5 ms.

`analyse` returns one matrix with a row for each frame. The rest of ustune calls such a matrix
"frames", and indexes its columns with the constants below. Corpus recordings reach it through
`cache.AnalysisCache`.

F0 comes from the WORLD vocoder (Morise, Yokomori and Ozawa, 2016): its DIO finds F0, and its
StoneMask refines it. A frame then counts as voiced only if it is also loud and periodic. Throughout
ustune, "pitch" is F0 in cents above 1 Hz.
"""

from collections.abc import Iterable
from functools import cache
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from pydantic import Field, model_validator

from ustune.base.arrays import Bools, Floats, Hertz, Seconds
from ustune.base.settings import Settings
from ustune.corpus.audio import Waveform

PitchRange = tuple[Hertz, Hertz]
WIDEST_PITCH_RANGE: PitchRange = (45.0, 900.0)

# DIO finds candidates at a quarter of the rate; StoneMask then refines them at the full rate.
_DIO_DECIMATION = 4
# With DIO's default of 2 bands, several times as many vowel frames come out an octave high.
_DIO_BANDS_PER_OCTAVE = 4
# DIO also finds a pitch in noise and in the rumble of pauses. Voice is periodic, and is not faint.
_MIN_CORRELATION = 0.5
_CORRELATION_WINDOW: Seconds = 0.02
_MAX_DECIBELS_BELOW_PEAK = 40
_MEDIAN_FRAMES = 5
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


def cents(frequency: Floats) -> Floats:
    """Convert Hz to cents above 1 Hz."""
    return 1200 * np.log2(frequency)


def hertz(pitch: Floats) -> Floats:
    """Convert cents above 1 Hz to Hz."""
    return np.exp2(pitch / 1200)


def track_pitch(
    sound: Waveform, hop: Seconds, energy: Floats, pitch_range: PitchRange
) -> tuple[Floats, Bools]:
    """Return the pitch and the voicing of each frame.

    Args:
        sound: The recording.
        hop: Seconds from one frame to the next.
        energy: Each frame's energy in dB, shape (frames,).
        pitch_range: The lowest and the highest F0 to search, in Hz.

    Returns:
        The pitch in cents, and whether the frame is voiced, both of shape (frames,). The pitch is
        median-filtered, and interpolated linearly across unvoiced frames. A sound with no voiced
        frame gets the middle of the range.
    """
    import pyworld

    samples, (low, high) = sound.samples.astype(np.float64), pitch_range
    rough, times = pyworld.dio(
        samples, sound.rate, low, high, _DIO_BANDS_PER_OCTAVE, 1000 * hop, _DIO_DECIMATION
    )
    loud = np.flatnonzero(energy[: len(rough)] > energy.max() - _MAX_DECIBELS_BELOW_PEAK)
    f0 = pyworld.stonemask(samples, rough[loud], times[loud], sound.rate)
    found, f0 = loud[f0 > 0], f0[f0 > 0]
    is_periodic = _correlation_over_a_period(sound, times[found], f0) > _MIN_CORRELATION
    voiced, frames = found[is_periodic], np.arange(len(energy))
    if not len(voiced):
        return np.full(len(energy), cents(np.array(pitch_range)).mean()), np.isin(frames, voiced)
    padded = np.pad(cents(f0[is_periodic]), _MEDIAN_FRAMES // 2, mode="edge")
    smooth = np.median(sliding_window_view(padded, _MEDIAN_FRAMES), axis=1)
    return np.interp(frames, voiced, smooth), np.isin(frames, voiced)


def estimate_pitch_range(voiced_pitches: Iterable[Floats]) -> PitchRange:
    """Return a speaker's F0 search range in Hz. A tight range avoids octave errors.

    It runs from 0.4 times the lower quartile to twice the upper one.

    Args:
        voiced_pitches: For some recordings, the pitch in cents of the voiced frames, as tracked in
            `WIDEST_PITCH_RANGE`.
    """
    pitch = np.concatenate([[], *voiced_pitches])
    if not len(pitch):
        return WIDEST_PITCH_RANGE
    # Whole thirds of an octave, so that one more recording seldom invalidates the cache.
    low, high = hertz(np.round(np.quantile(pitch, [0.25, 0.75]) / 400) * 400)
    return round(0.4 * low), round(2.0 * high)


def _correlation_over_a_period(sound: Waveform, times: Floats, f0: Floats) -> Floats:
    """Return the normalized autocorrelation around each time, at a lag of one period of its F0."""
    width = round(_CORRELATION_WINDOW * sound.rate)
    periods = np.round(sound.rate / f0).astype(int)
    margin = width + int(periods.max(initial=0))
    windows = sliding_window_view(np.pad(sound.samples, margin), width)
    starts = np.round(times * sound.rate).astype(int) + margin - (width + periods) // 2
    early, late = windows[starts], windows[starts + periods]
    norms = np.linalg.norm(early, axis=1) * np.linalg.norm(late, axis=1)
    correlation: Floats = np.einsum("ij,ij->i", early, late) / np.maximum(norms, 1e-20)
    return correlation


class Analysis(Settings):
    """How recordings are read, and the range in which F0 is searched."""

    condition: bool = True
    """Whether an offset, a hum, a wrong channel and steps in level are put right on reading."""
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
