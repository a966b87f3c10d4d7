"""F0, from WORLD's DIO and StoneMask, with a stricter decision on voicing."""

from collections.abc import Iterable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ustune.base.arrays import Bools, Floats, Hertz, Seconds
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


def cents(frequency: Floats) -> Floats:
    """Pitch in cents above 1 Hz."""
    return 1200 * np.log2(frequency)


def hertz(pitch: Floats) -> Floats:
    return np.exp2(pitch / 1200)


def track_pitch(
    sound: Waveform, hop: Seconds, energy: Floats, pitch_range: PitchRange
) -> tuple[Floats, Bools]:
    """For each frame of `energy`: the pitch in cents, straight across gaps, and the voicing."""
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
    """A range around the quartiles of a first, wide pass. A tight range avoids octave errors."""
    pitch = np.concatenate([[], *voiced_pitches])
    if not len(pitch):
        return WIDEST_PITCH_RANGE
    # Whole thirds of an octave, so that one more recording seldom invalidates the cache.
    low, high = hertz(np.round(np.quantile(pitch, [0.25, 0.75]) / 400) * 400)
    return round(0.4 * low), round(2.0 * high)


def _correlation_over_a_period(sound: Waveform, times: Floats, f0: Floats) -> Floats:
    width = round(_CORRELATION_WINDOW * sound.rate)
    periods = np.round(sound.rate / f0).astype(int)
    margin = width + int(periods.max(initial=0))
    windows = sliding_window_view(np.pad(sound.samples, margin), width)
    starts = np.round(times * sound.rate).astype(int) + margin - (width + periods) // 2
    early, late = windows[starts], windows[starts + periods]
    norms = np.linalg.norm(early, axis=1) * np.linalg.norm(late, axis=1)
    correlation: Floats = np.einsum("ij,ij->i", early, late) / np.maximum(norms, 1e-20)
    return correlation
