"""The signal processing behind smooth joins. Positions and lengths are in samples."""

import math
from functools import cache, lru_cache

import numpy as np
from numpy.lib.stride_tricks import as_strided, sliding_window_view

from ustune.base.arrays import Floats

_SINC_TAPS, _PHASES = 8, 512
_NOISE_FRAME = 512


@lru_cache(maxsize=64)
def fading(held: int, falling: int) -> Floats:
    """1 for so many samples, and then falling smoothly to 0."""
    angles = np.arange(falling, dtype=np.float32) * (np.pi / 2 / falling)
    return np.concatenate([np.ones(held, np.float32), np.cos(angles) ** 2])


def pitch_shifted(samples: Floats, cents: Floats, anchor: int) -> tuple[Floats, Floats]:
    """Played faster or slower, so that each sample's pitch moves by its `cents`.

    Returns the new samples, and where each old one now lies. That at `anchor` stays in place.
    """
    places = np.cumsum(np.exp2(cents / -1200), dtype=float)
    places += anchor - places[anchor]
    times = np.interp(np.arange(math.ceil(places[-1])), places, np.arange(len(samples)))
    steps = (times * _PHASES + 0.5).astype(int)
    whole, phase = steps // _PHASES, steps & (_PHASES - 1)
    padded = np.zeros(len(samples) + 2 * _SINC_TAPS, np.float32)
    padded[_SINC_TAPS - 1 : -_SINC_TAPS - 1] = samples
    around = as_strided(padded, (len(samples) + 1, 2 * _SINC_TAPS), 2 * padded.strides)
    return np.einsum("ij,ij->i", around[whole], _sinc_kernels().take(phase, axis=0)), places


@cache
def _sinc_kernels() -> Floats:
    offsets = np.arange(_PHASES)[:, None] / _PHASES - np.arange(1 - _SINC_TAPS, _SINC_TAPS + 1)
    kernels: Floats = np.sinc(offsets) * np.cos(np.pi * offsets / (2 * _SINC_TAPS)) ** 2
    return kernels.astype(np.float32)


@lru_cache(maxsize=16)
def _hann(length: int) -> Floats:
    return np.hanning(length)


def level(samples: Floats) -> float:
    """In dB, under a Hann window."""
    return float(10 * np.log10(np.sum((samples * _hann(len(samples))) ** 2) + 1e-9))


def best_lag(wanted: Floats, around: Floats) -> tuple[int, float]:
    """Where in `around` a piece is most like `wanted`, from its middle; and their correlation."""
    energies = np.convolve(around**2, np.ones(len(wanted)), "valid") * (wanted @ wanted)
    correlations = np.correlate(around, wanted) / (np.sqrt(energies) + 1e-12)
    return int(correlations.argmax()) - len(correlations) // 2, max(float(correlations.max()), 0)


def cross_faded(outgoing: Floats, incoming: Floats, correlation: float) -> Floats:
    """At a steady level, which takes more gain the less the two are alike."""
    rise = np.sin(np.linspace(0, np.pi / 2, len(incoming))) ** 2
    power = rise**2 + (1 - rise) ** 2 + 2 * correlation * rise * (1 - rise)
    mixed: Floats = (outgoing * (1 - rise) + incoming * rise) / np.sqrt(power)
    return mixed


def room_tone(pause: Floats, length: int) -> Floats:
    """Noise with the spectrum of the quietest third of a recorded pause."""
    window, pause = _hann(_NOISE_FRAME), np.resize(pause, max(len(pause), _NOISE_FRAME))
    frames = sliding_window_view(pause, _NOISE_FRAME)[:: _NOISE_FRAME // 8] * window
    powers = np.abs(np.fft.rfft(frames)) ** 2 / (window @ window)
    quiet = powers[np.argsort(powers.sum(axis=1))[: max(len(powers) // 3, 1)]].mean(axis=0)
    size = 1 << length.bit_length()  # other sizes can take ten times as long
    white = np.fft.rfft(np.random.default_rng(length).normal(size=size))
    shape = np.interp(np.fft.rfftfreq(size), np.fft.rfftfreq(_NOISE_FRAME), quiet)
    return np.fft.irfft(white * np.sqrt(shape), size)[:length]
