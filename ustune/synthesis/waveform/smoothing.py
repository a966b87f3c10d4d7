"""Smooth joins (`engine.joins=long_fade` or `smooth`), which hide the steps between units.

Selected units that follow each other in a recording form one *stretch*. Between two stretches:

1. The cut moves to where the two sides match best (`best_cut`).
2. Each side's pitch, and then its level, is ramped so that the two meet halfway.
3. The sides are brought into phase and cross-faded.
4. A pause that is shorter than its target is filled with room noise, not with digital silence.

A *piece* is the samples of a stretch with a margin of its recording beyond either cut, which the
fades and measurements use. So a piece's cuts lie at the indices `margin` and `-margin`. Positions
and lengths are in samples, unless their type is `Seconds`.
"""

import math
from functools import cache, lru_cache
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ustune.base.arrays import Floats, Seconds
from ustune.corpus.units import Units
from ustune.synthesis.waveform.cuts import Cut, best_cut
from ustune.synthesis.waveform.stretches import Joined, Stretch, stretches_of

_MARGIN: Seconds = 0.06
"""Each piece keeps this much of its recording beyond either cut."""
_PITCH_RAMP: Seconds = 0.08
_GAIN_RAMP: Seconds = 0.1
_LEVEL_WINDOW: Seconds = 0.03
_UNVOICED_FADE: Seconds = 0.015
_ROOM_SAMPLE: Seconds = 0.04
"""Room noise is modelled on this much beyond each cut of a pause, and twice as much within it."""
_MOST_CENTS, _MOST_DECIBELS = 300, 12
"""Larger steps are evened out by this much only."""
_SINC_TAPS, _PHASES = 8, 512
"""The resampler's taps to either side, and the fractional delays for which it has a kernel."""
_WINDOW = np.dtype((np.void, 2 * _SINC_TAPS * np.float32().itemsize))
_NOISE_FRAME = 512

_hann = lru_cache(maxsize=16)(np.hanning)
_ones = lru_cache(maxsize=512)(np.ones)


def join_smoothly(targets: Units, selected: Units, fade_periods: int = 2) -> Joined:
    """Join the selected units. Speech over a tenth of a second from any join stays as recorded.

    Args:
        targets: What is to be said, shape (positions,). Only the lengths of its pauses are used.
        selected: The corpus unit for each position.
        fade_periods: The length of a cross-fade in voiced speech, in pitch periods. It is even.
    """
    rate, stretches = selected.inventory.rate, stretches_of(targets, selected)
    margin = round(_MARGIN * rate)
    inner = [best_cut(selected.inventory, a.tail, b.head) for a, b in pairwise(stretches)]
    cuts = [Cut(), *inner, Cut()]
    pieces = [_piece(s, *ends, rate) for s, ends in zip(stretches, pairwise(cuts), strict=True)]
    pieces = _levelled(pieces, inner, rate)

    finished, open_piece, length, starts = [], pieces[0][margin:], 0, [0.0]
    for stretch, cut, piece in zip(stretches[1:], inner, pieces[1:], strict=True):
        following = [piece]
        if stretch.silence_before:
            reach = round(_ROOM_SAMPLE * rate)
            pause_start = open_piece[-margin - 2 * reach : reach - margin]
            pause = np.append(pause_start, piece[margin - reach : margin + 2 * reach])
            following.insert(0, _room_tone(pause, stretch.silence_before + 2 * margin))
        period = round(cut.period * rate)
        for incoming in following:
            at_the_cut = (length + len(open_piece) - margin) / rate
            done, open_piece = _spliced(open_piece, incoming, period, fade_periods, rate)
            finished.append(done)
            length += len(done)
        starts.append(at_the_cut - cut.start_shift)
    samples = np.concatenate([*finished, open_piece[:-margin]])
    return Joined(samples.astype(np.float32), rate, starts)


def _piece(stretch: Stretch, before: Cut, after: Cut, rate: int) -> Floats:
    """Cut a piece out, and shift the pitch at its ends halfway towards its neighbours'."""
    margin, start = round(_MARGIN * rate), stretch.start + round(before.start_shift * rate)
    length = max(stretch.stop + round(after.end_shift * rate) - start, 1)
    samples = stretch.samples(start - margin, start + length + margin)
    if not (before.pitch_jump or after.pitch_jump):
        return samples
    jumps = [min(max(cut.pitch_jump, -_MOST_CENTS), _MOST_CENTS) for cut in (before, after)]
    cents = _meeting_halfway(jumps, len(samples), _PITCH_RAMP, rate)
    samples, places = pitch_shifted(samples, cents, margin)
    wanted = round(places[margin + length]) + margin
    return np.concatenate([samples, np.zeros(margin, np.float32)])[:wanted]


def _levelled(pieces: list[Floats], cuts: list[Cut], rate: int) -> list[Floats]:
    """Ramp the gain at the ends of each piece halfway towards its neighbours' levels."""
    margin, reach = round(_MARGIN * rate), round(_LEVEL_WINDOW * rate / 2)
    ends = [level(piece[-margin - reach : reach - margin]) for piece in pieces[:-1]]
    starts = [level(piece[margin - reach : margin + reach]) for piece in pieces[1:]]
    rises = np.where([cut.is_spoken for cut in cuts], np.subtract(starts, ends), 0)
    decibels = np.clip([0, *rises, 0], -_MOST_DECIBELS, _MOST_DECIBELS)
    nepers = (decibels * math.log(10) / 20).tolist()
    return [
        piece * np.exp(_meeting_halfway(nepers[n : n + 2], len(piece), _GAIN_RAMP, rate))
        for n, piece in enumerate(pieces)
    ]


def _meeting_halfway(jumps: list[float], length: int, ramp: Seconds, rate: int) -> Floats:
    """Return the correction for each of a piece's `length` samples, in the unit of `jumps`.

    `jumps` holds the step into the piece and the step out of it. The correction undoes half of each
    at its cut, and dies away over `ramp` towards the middle of the piece.
    """
    margin = round(_MARGIN * rate)
    near_the_cut = _fade_out(margin, max(min(round(ramp * rate), length - 2 * margin), 1))
    shares = np.zeros(length, np.float32)
    shares[: len(near_the_cut)] = -jumps[0] / 2 * near_the_cut
    shares[-len(near_the_cut) :] += jumps[1] / 2 * near_the_cut[::-1]
    return shares


def _spliced(
    outgoing: Floats, incoming: Floats, period: int, periods: int, rate: int
) -> tuple[Floats, Floats]:
    """Cross-fade two pieces at their cuts: in phase and over so many `periods`, if voiced.

    Args:
        period: The pitch period in samples; 0 where unvoiced.

    Returns:
        The samples up to the end of the fade, and the rest of `incoming`.
    """
    margin = round(_MARGIN * rate)
    end, start, correlation = len(outgoing) - margin, margin, 0.0
    slack, half = min(end, margin // 2), period * periods // 2
    if width := min(half, slack):
        reach = min(period // 2 + 1, margin // 2)
        around = incoming[margin - width - reach : margin + width + reach]
        lag, correlation = _best_lag(outgoing[end - width : end + width], around)
        start += min(lag, len(incoming) - 2 * margin)
    left = len(incoming) - margin - start
    half = min(half or round(_UNVOICED_FADE * rate / 2), left // 2, slack)
    overlap = outgoing[end - half : end + half], incoming[start - half : start + half]
    done = np.concatenate([outgoing[: end - half], _cross_faded(*overlap, correlation)])
    return done, incoming[start + half :]


@lru_cache(maxsize=512)
def _fade_out(held: int, falling: int) -> Floats:
    """Return an envelope that is 1 for `held` samples, and falls to 0 over `falling` more."""
    angles = np.arange(falling, dtype=np.float32) * (np.pi / 2 / falling)
    return np.concatenate([np.ones(held, np.float32), np.cos(angles) ** 2])


def pitch_shifted(samples: Floats, cents: Floats, anchor: int) -> tuple[Floats, Floats]:
    """Shift pitch by resampling at a varying rate, with windowed-sinc interpolation.

    As when a tape is played faster, duration and formants change with the pitch.

    Args:
        samples: The signal.
        cents: The shift at each sample; positive is higher.
        anchor: The index of a sample that stays where it is.

    Returns:
        The new signal, and the fractional position in it of each old sample.
    """
    places = np.cumsum(np.exp2(cents / -1200), dtype=float)
    places += anchor - places[anchor]
    length = max(math.ceil(places[-1]), 0)
    indices = np.arange(max(length, len(samples)), dtype=float)
    times = np.interp(indices[:length], places, indices[: len(samples)])
    steps = (times * _PHASES + 0.5).astype(int)
    whole, phase = steps // _PHASES, steps & (_PHASES - 1)
    padded = np.zeros(len(samples) + 2 * _SINC_TAPS, np.float32)
    padded[_SINC_TAPS - 1 : -_SINC_TAPS - 1] = samples
    # Each window of samples is one opaque item, as NumPy gathers those twice as fast as rows.
    windows = np.ndarray(len(samples) + 1, _WINDOW, padded, strides=padded.strides)
    around = windows[whole].view(np.float32).reshape(-1, 2 * _SINC_TAPS)
    return np.einsum("ij,ij->i", around, _sinc_kernels().take(phase, axis=0)), places


@cache
def _sinc_kernels() -> Floats:
    """Return a Hann-windowed sinc for each fractional delay, shape (phases, taps)."""
    offsets = np.arange(_PHASES)[:, None] / _PHASES - np.arange(1 - _SINC_TAPS, _SINC_TAPS + 1)
    window = np.cos(np.pi * offsets / (2 * _SINC_TAPS)) ** 2
    return np.asarray(np.sinc(offsets) * window, np.float32)


def level(samples: Floats) -> float:
    """Return the energy under a Hann window, in dB. Only equal lengths are comparable."""
    return float(10 * np.log10(np.square(samples * _hann(len(samples))).sum() + 1e-9))


def _best_lag(wanted: Floats, around: Floats) -> tuple[int, float]:
    """Find the part of `around` that is most like `wanted`, by normalized cross-correlation.

    Returns:
        Its offset from the middle of `around`, and its correlation, or 0 if that is negative.
    """
    energies = np.correlate(around**2, _ones(len(wanted))) * (wanted @ wanted)
    correlations = np.correlate(around, wanted) / (np.sqrt(energies) + 1e-12)
    best = int(correlations.argmax())
    return best - len(correlations) // 2, max(float(correlations[best]), 0)


def _cross_faded(outgoing: Floats, incoming: Floats, correlation: float) -> Floats:
    """Cross-fade two signals of equal length and level, so that the power stays constant.

    With gains g and 1 - g, and correlation r, the mix has the power g^2 + (1 - g)^2 + 2 r g (1 -
    g). Dividing by its root removes the dip that unlike signals would leave in the middle.
    """
    rise, fall, squares = _cross_fade_gains(len(incoming))
    power = squares + 2 * correlation * rise * fall
    return np.asarray((outgoing * fall + incoming * rise) / np.sqrt(power))


@lru_cache(maxsize=512)
def _cross_fade_gains(length: int) -> tuple[Floats, Floats, Floats]:
    """Return g, 1 - g, and the sum of their squares."""
    rise = np.sin(np.linspace(0, np.pi / 2, length)) ** 2
    return rise, 1 - rise, rise**2 + (1 - rise) ** 2


def _room_tone(pause: Floats, length: int) -> Floats:
    """Return `length` samples of noise with the spectrum of the quietest third of a recorded pause.

    The louder frames may hold a breath or the edge of a word. Equal arguments give equal noise.
    """
    window, pause = _hann(_NOISE_FRAME), np.resize(pause, max(len(pause), _NOISE_FRAME))
    frames = sliding_window_view(pause, _NOISE_FRAME)[:: _NOISE_FRAME // 8] * window
    powers = np.abs(np.fft.rfft(frames)) ** 2 / (window @ window)
    quiet = powers[np.argsort(powers.sum(axis=1))[: max(len(powers) // 3, 1)]].mean(axis=0)
    size = 1 << length.bit_length()  # other sizes can take ten times as long
    white = np.fft.rfft(np.random.default_rng(length).normal(size=size))
    shape = np.interp(np.fft.rfftfreq(size), np.fft.rfftfreq(_NOISE_FRAME), quiet)
    return np.fft.irfft(white * np.sqrt(shape), size)[:length]
