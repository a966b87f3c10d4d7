"""F0 tracking with the WORLD vocoder (Morise, Yokomori and Ozawa, 2016), and stricter voicing.

WORLD's DIO finds F0 and its StoneMask refines it. A frame then counts as voiced only if it is also
loud and periodic. `analysis.analyse` calls `track_pitch` for each recording. Throughout ustune,
"pitch" is F0 in cents above 1 Hz.
"""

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
