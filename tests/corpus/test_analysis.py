"""F0, energy and MFCC, on signals whose values are known."""

import numpy as np
import pytest
import scipy.fft

from tests.support import CATALAN
from ustune.corpus.analysis import (
    ENERGY,
    FIRST_MFCC,
    PITCH,
    VOICED,
    WIDEST_PITCH_RANGE,
    analyse,
    estimate_pitch_range,
    hertz,
)
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.units import Frames

RANGE = (50, 600)


def harmonics(f0, rate=16_000):
    phase = 2 * np.pi * np.cumsum(f0) / rate
    return Waveform(sum(np.sin(n * phase) / n for n in range(1, 9)) / 4, rate)


@pytest.mark.parametrize(("f0", "rate"), [(80, 16_000), (220, 44_100), (440, 8_000)])
def test_f0_of_a_steady_tone(f0, rate):
    frames = analyse(harmonics(np.full(rate, f0), rate), RANGE)[20:-20]
    assert frames[:, VOICED].all()
    assert hertz(frames[:, PITCH]) == pytest.approx(f0, rel=0.01)


def test_f0_follows_a_glide_without_delay():
    frames = analyse(harmonics(np.linspace(100, 300, 16_000)), RANGE)
    assert hertz(frames[20:-20, PITCH]) == pytest.approx(
        np.linspace(100, 300, 201)[20:-20], rel=0.01
    )


def test_noise_is_unvoiced():
    noise = Waveform(np.random.default_rng(0).normal(0, 0.1, 32_000), 16_000)
    assert analyse(noise, RANGE)[:, VOICED].mean() < 0.05


def test_hum_in_a_pause_is_unvoiced():
    hum = 0.001 * np.sin(2 * np.pi * 60 * np.arange(16_000) / 16_000)
    sound = Waveform(np.append(harmonics(np.full(16_000, 120)).samples, hum), 16_000)
    frames = analyse(sound, RANGE)
    assert not frames[210:, VOICED].any()
    assert hertz(frames[210:, PITCH]) == pytest.approx(120, rel=0.05)


def test_energy_of_a_sine():
    sine = Waveform(0.5 * np.sin(np.arange(16_000) * 0.3), 16_000)
    assert analyse(sine, RANGE)[10:-10, ENERGY] == pytest.approx(10 * np.log10(0.125), abs=0.05)


@pytest.mark.slow
def test_mfcc_equal_those_from_librosas_filters():
    import librosa

    sound = read_audio(CATALAN / "ca_0001.opus")
    window = np.pad(np.hanning(401)[:-1], 56)
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(sound.samples, 256), 512)[::80]
    filters = librosa.filters.mel(sr=16_000, n_fft=512, n_mels=40, htk=True, norm=None)
    bands = np.abs(scipy.fft.rfft(frames * window)) ** 2 @ filters.T
    expected = scipy.fft.dct(10 * np.log10(np.maximum(bands, 1e-10)), norm="ortho")[:, 1:13]
    assert analyse(sound, RANGE)[:, FIRST_MFCC:] == pytest.approx(expected / 40**0.5, abs=1e-3)


def test_mfcc_distance_is_the_spectral_difference_in_decibels():
    noise = np.random.default_rng(0).normal(0, 0.05, 32_000)
    mel = np.log1p(np.fft.rfftfreq(len(noise), 1 / 16_000) / 700)
    ripple = 6 * np.cos(2 * np.pi * mel / mel[-1])
    filtered = np.fft.irfft(np.fft.rfft(noise) * 10 ** ((ripple - 10) / 20))
    plain, coloured = (
        analyse(Waveform(x, 16_000), RANGE)[:, FIRST_MFCC:] for x in (noise, filtered)
    )
    assert np.linalg.norm((plain - coloured).mean(axis=0)) == pytest.approx(6 / 2**0.5, rel=0.05)


def test_deltas_are_the_regression_slope(inventory):
    rows = np.arange(100, 110)
    slopes = [
        np.polyfit(range(5), inventory.frames[r - 2 : r + 3, FIRST_MFCC:], 1)[0] for r in rows
    ]
    assert Frames(inventory, rows).delta == pytest.approx(np.array(slopes), abs=1e-4)


@pytest.mark.parametrize("f0", [60, 500])
def test_the_pitch_range_suits_very_low_and_high_voices(f0):
    tone = harmonics(np.full(16_000, f0))
    estimated = estimate_pitch_range([analyse(tone, WIDEST_PITCH_RANGE)[:, PITCH]])
    assert np.median(hertz(analyse(tone, estimated)[:, PITCH])) == pytest.approx(f0, rel=0.01)
