"""Putting home-made recordings right as they are read, for analysis and for synthesis alike.

Each recording is measured first, and only what is wrong with it is touched: a channel without the
speech, a constant offset, a steady hum, or a level that is out of step with the other recordings.
A sound corpus is read sample for sample as it is. The user's files never change.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Hertz, Ints, Seconds
from ustune.base.terminal import note
from ustune.corpus.audio import Waveform, read_audio, read_channels
from ustune.corpus.loudness import speech_level

_BLOCK: Seconds = 0.1
_HUM_BINS = range(4, 100)
"""From 40 to 1,000 Hz, as a block resolves 10 Hz."""
_OFFSET_WITHIN, _HUM_WITHIN = 32, 42
"""In dB below the speech. Anything fainter is left alone."""
_STEP, _GAP = 4.0, 3.0
"""In dB: the least step between two runs of recordings, and the least gap that parts two groups."""
_SOUND_LEVELS, _USUAL_LEVEL = (-50, 0), -26
_WIDEST_SPREAD, _SILENT_BELOW = 3.0, 60
"""In dB: the standard deviation of one session's levels, and how far below them silence lies."""
_FEWEST_FOR_SPREAD = 10
_PILED_UP = 0.94
"""In clipped speech, the top 1% of the samples lie above this share of the top 0.1%."""


class Repair(NamedTuple):
    """What is done to one recording."""

    channel: int | None = None
    """The one that is used, in place of their mix."""
    offset: float = 0
    hum: tuple[Hertz, ...] = ()
    gain: float = 0
    """In dB."""

    def read(self, path: Path) -> Waveform:
        if self == Repair():
            return read_audio(path)
        sound = read_audio(path, self.channel)
        samples = sound.samples - self.offset
        for frequency in self.hum:
            samples = samples - _steady_tone(samples, sound.rate, frequency)
        return Waveform((samples * 10 ** (self.gain / 20)).astype(np.float32), sound.rate)


class Survey(NamedTuple):
    """What one recording shows by itself."""

    repair: Repair
    level: float
    is_clipped: bool


def survey(path: Path) -> Survey:
    channels, rate = read_channels(path)
    channel = _speech_channel(channels, rate)
    samples = channels[:, 0] if channels.shape[1] == 1 else read_audio(path, channel).samples
    if not (len(samples) and (span := float(np.ptp(samples)))):
        return Survey(Repair(), -1000, False)
    centred = samples - (mean := float(samples.mean()))
    level = speech_level(Waveform(centred / span, rate)) + 20 * math.log10(span)
    offset = mean * (abs(mean) > 10 ** ((level - _OFFSET_WITHIN) / 20))
    return Survey(Repair(channel, offset, _hum(centred, rate, level)), level, _is_clipped(centred))


def _is_clipped(samples: Floats) -> bool:
    """Return whether samples pile up at either end, as they do even after resampling."""
    ordered, count = np.sort(samples), len(samples)
    return any(
        side[count // 1000] == side[0] or side[count // 100] > _PILED_UP * side[count // 1000]
        for side in (-ordered, ordered[::-1])
    )


def repairs_of(surveys: Mapping[Path, Survey]) -> dict[Path, Repair]:
    """Return the repair of each recording that needs one, and say what they come to."""
    faintest = np.median([each.level for each in surveys.values()] or [0]) - _SILENT_BELOW
    heard = {k: x for k, x in sorted(surveys.items()) if x.level > max(faintest, -200)}
    gains = _gains(np.array([each.level for each in heard.values()]))
    hums = _lasting([each.repair.hum for each in heard.values()])
    repairs = {
        path: repair
        for (path, each), hum, gain in zip(heard.items(), hums, gains, strict=True)
        if (repair := each.repair._replace(hum=hum, gain=gain)) != Repair()
    }
    done = {
        "channel": "only the channel with the speech is used",
        "offset": "a constant offset is removed",
        "hum": "a steady hum is removed",
        "gain": "the level is brought into step",
    }
    for key, what in done.items():
        if paths := [k for k, x in repairs.items() if getattr(x, key) != getattr(Repair(), key)]:
            note(
                f"In {len(paths)} of {len(surveys)} recordings, such as {paths[0].name}, {what}. "
                "Your files stay as they are, and analysis.condition=false reads them so."
            )
    return repairs


def _blocks(samples: Floats, rate: int, seconds: Seconds = _BLOCK) -> Floats:
    size = round(seconds * rate)
    return samples[: len(samples) // size * size].reshape(-1, size)


def _speech_channel(channels: Floats, rate: int) -> int | None:
    """Return the channel that rises most above its pauses, if the channels differ in kind."""
    if channels.shape[1] == 1 or len(channels) < rate * _BLOCK:
        return None
    power = channels.var(axis=0)
    if np.abs(np.cov(channels.T)).min() > 0.5 * np.sqrt(power.min() * power.max()):
        return None
    levels = (_blocks(each, rate).var(axis=1) + 1e-4 * power.max() + 1e-20 for each in channels.T)
    return int(np.argmax([each.max() / each.min() for each in levels]))


def _hum(samples: Floats, rate: int, level: float) -> tuple[Hertz, ...]:
    """Return the lines that stand out of the spectrum nearly all the time, pauses included."""
    blocks = _blocks(samples, rate)
    if len(blocks) < 5 or 10 * np.log10(blocks.var(axis=1).min() + 1e-20) > level - 8:
        return ()  # without a pause, a steady tone may be the voice itself
    window = np.hanning(blocks.shape[1]).astype(np.float32)
    spectra = np.abs(np.fft.rfft(blocks * window)[:, : _HUM_BINS.stop + 6]) * 2**0.5 / window.sum()
    floor, audible = np.quantile(spectra, 0.1, axis=0), 10 ** ((level - _HUM_WITHIN) / 20)
    return tuple(
        n / _BLOCK
        for n in _HUM_BINS
        if n + 5 < len(floor) and floor[n] > audible
        if floor[n]
        == floor[n - 1 : n + 2].max()
        > 4 * np.median(floor[[n - 3, n - 2, n + 2, n + 3, n + 4]])
    )


def _lasting(hums: list[tuple[Hertz, ...]]) -> Iterator[tuple[Hertz, ...]]:
    """Keep the lines that neighbours or a tenth of all have too. Others are a monotonous voice."""
    everywhere, few = Counter(chain(*hums)), min(4, len(hums))
    for n, lines in enumerate(hums):
        nearby = Counter(chain(*hums[max(n - 5, 0) : n + 6]))
        yield tuple(x for x in lines if nearby[x] >= few or everywhere[x] >= 3 + len(hums) / 10)


def _steady_tone(samples: Floats, rate: int, near: Hertz) -> Floats:
    """Return the one sinusoid within 10 Hz that fits best where there is least else.

    It is subtracted, and nothing is filtered, so a voice that passes through it loses nothing.
    """
    times, step = np.arange(len(samples)) / rate, _BLOCK / 4
    shifted = _blocks(samples * np.exp(-2j * np.pi * near * times), rate, step).mean(axis=1)
    # Smoothing over a block keeps the neighbouring lines out.
    kernel = np.hanning(7)[1:-1] / 3
    heard, at = np.convolve(shifted, kernel, "valid"), _blocks(times, rate, step).mean(axis=1)[2:-2]
    misfit = np.abs(heard)
    for _ in range(4):
        weights = 1 / (misfit**2 + np.quantile(misfit, 0.2) ** 2 + 1e-20)
        size = 256 * len(at)
        offsets = np.fft.fftfreq(size, at[1] - at[0])
        offset = offsets[(np.abs(np.fft.fft(weights * heard, size)) * (abs(offsets) < 10)).argmax()]
        turn = np.exp(2j * np.pi * offset * at)
        amplitude = np.average(heard / turn, weights=weights)
        misfit = np.abs(heard - amplitude * turn)
    passed = np.sinc(offset * step) * kernel @ np.cos(2 * np.pi * offset * step * np.arange(-2, 3))
    return np.asarray(2 * (amplitude / passed * np.exp(2j * np.pi * (near + offset) * times)).real)


def _gains(levels: Floats) -> list[float]:
    """Return the dB that bring each group of recordings to the level of the largest."""
    order = np.argsort(levels)
    clusters = np.split(order, np.flatnonzero(np.diff(levels[order]) >= _GAP) + 1)
    groups = [
        each for cluster in clusters if len(cluster) for each in _runs(np.sort(cluster), levels)
    ]
    gains = np.zeros(len(levels))
    if groups:
        usual = np.median(levels[max(groups, key=lambda each: (len(each), levels[each].mean()))])
        target = usual if _SOUND_LEVELS[0] < usual < _SOUND_LEVELS[1] else _USUAL_LEVEL
        for group in groups:
            # One or two recordings may well be spoken softly, so they need twice the step.
            if abs(gain := target - np.median(levels[group])) >= _STEP * (1 + (len(group) < 3)):
                gains[group] = gain
        # Where the sessions cannot be told apart, each recording is levelled by itself.
        if len(levels) >= _FEWEST_FOR_SPREAD and np.std(levels + gains) > _WIDEST_SPREAD:
            gains[:] = target - levels
    return list(gains.round(1).tolist())


def _runs(members: Ints, levels: Floats) -> Iterator[Ints]:
    """Cut recordings, in the order of their names, wherever their level steps for good."""
    values, count = levels[members] - levels[members].mean(), len(members)
    before = np.arange(1, count)
    steps = np.cumsum(values)[:-1] * count / (before * (count - before))
    scores = np.abs(steps) * np.sqrt(before * (count - before) / count)
    cut = int(scores.argmax()) + 1 if count > 1 else 0
    if min(cut, count - cut) < 3 or scores[cut - 1] < 3.5 * values.std():
        yield members
    else:
        yield from _runs(members[:cut], levels)
        yield from _runs(members[cut:], levels)
