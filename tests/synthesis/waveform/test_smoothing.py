"""Smooth joins, on tones whose pitch and level are known."""

from itertools import pairwise

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import load
from ustune.corpus.units import Units, cut_into_units
from ustune.synthesis.waveform.cuts import best_cut
from ustune.synthesis.waveform.joins import JOINS, concatenate
from ustune.synthesis.waveform.smoothing import join_smoothly, level, pitch_shifted
from ustune.synthesis.waveform.stretches import recording

RATE = 16_000
TONES = {"low": (150, 0.1), "high": (165, 0.2)}


@pytest.fixture(scope="module")
def tones(tmp_path_factory, runs_dir):
    """Each recording hums `pau a e i pau` over faint noise, and the second pauses for longer."""
    folder, rng = tmp_path_factory.mktemp("tones"), np.random.default_rng(0)
    for (name, (pitch, gain)), pause in zip(TONES.items(), (0.2, 0.8), strict=True):
        time = np.arange(round((1.7 + pause) * RATE)) / RATE
        hum = sum(np.sin(2 * np.pi * n * pitch * time) / n for n in range(1, 9))
        is_voiced = ((time > 0.2) & (time < 1.1)) | ((time > 1.1 + pause) & (time < 1.5 + pause))
        soundfile.write(
            folder / f"{name}.wav", gain * hum * is_voiced + rng.normal(0, 1e-3, len(time)), RATE
        )
        ends = np.array([0, 0.2, 0.5, 0.8, 1.1, 1.1 + pause, 1.5 + pause, 1.7 + pause])
        labels = zip(pairwise(ends), ["pau", "a", "e", "i", "pau", "o", "pau"], strict=True)
        (folder / f"{name}.lab").write_text(
            "".join(f"{a:.2f} {b:.2f} {p}\n" for (a, b), p in labels)
        )
    units = cut_into_units(load(folder, runs_dir))
    return units[6:], units[:6]


def pitch_at(sound, second):
    piece = sound.samples[round((second - 0.01) * RATE) : round((second + 0.01) * RATE)]
    spectrum = np.abs(np.fft.rfft(piece * np.hanning(len(piece)), 16 * RATE))
    return spectrum[: 16 * 230].argmax() / 16


def level_at(sound, second):
    return level(sound.samples[round((second - 0.015) * RATE) : round((second + 0.015) * RATE)])


def test_pitch_and_level_meet_halfway_and_only_near_the_join(tones):
    low, high = tones
    selected = Units.concatenate([low[:2], high[2:]])
    plain, smooth = concatenate(high, selected), join_smoothly(high, selected)

    def steepest(measure, sound):
        return np.diff([measure(sound, second) for second in np.arange(0.5, 0.8, 0.02)]).max()

    assert steepest(pitch_at, smooth) < 0.5 * steepest(pitch_at, plain)
    assert steepest(level_at, smooth) < 0.5 * steepest(level_at, plain)
    assert [pitch_at(smooth, 0.35), pitch_at(smooth, 0.95)] == pytest.approx([150, 165], abs=4)
    assert level_at(smooth, 0.95) - level_at(smooth, 0.35) == pytest.approx(6, abs=0.5)
    assert smooth.duration == pytest.approx(plain.duration, abs=0.06)


@pytest.mark.parametrize(("joins", "periods"), [("smooth", 2), ("long_fade", 4)])
def test_a_voiced_cross_fade_lasts_so_many_periods(joins, periods, tones, monkeypatch):
    low, high, faded = *tones, []

    def cross_faded(outgoing, incoming, correlation):
        faded.append(len(outgoing))
        return incoming

    monkeypatch.setattr("ustune.synthesis.waveform.smoothing._cross_faded", cross_faded)
    JOINS[joins](high, Units.concatenate([low[:2], high[2:]]))
    assert faded == pytest.approx([periods * RATE / 165], rel=0.03)


def test_a_lengthened_pause_keeps_the_noise_of_the_room(tones):
    low, high = tones
    other = Units.concatenate([low[:4], high[4:]])
    plain, smooth = concatenate(high, other), join_smoothly(high, other)
    assert not plain.samples[round(1.25 * RATE) : round(1.45 * RATE)].any()
    assert smooth.samples[round(1.25 * RATE) : round(1.45 * RATE)].std() == pytest.approx(1e-3, 0.3)
    assert smooth.duration == pytest.approx(plain.duration, abs=0.001)


def test_speech_with_no_join_is_the_recording(selector):
    units = selector.recorded(0)
    expected = recording(selector.inventory, 0).samples
    assert np.array_equal(join_smoothly(units, units).samples, expected)


def test_the_cut_goes_where_both_sides_are_the_same_frame(selector):
    """The start of a half-phone is the end of the one before it, so any equal shifts match."""
    units = selector.recorded(0)
    for head in units.first[2:-2]:
        cut = best_cut(selector.inventory, head - 1, head)
        assert (cut.end_shift, cut.pitch_jump) == (cut.start_shift, 0)


def test_cuts_spare_the_phone_that_they_join(selector, monkeypatch):
    inventory = selector.inventory
    phones = np.flatnonzero(inventory.phone_symbol == inventory.symbols.index("a1"))[:80]
    after = inventory.neighbours[1]

    def swallowed_and_in_wrong_context():
        cuts = [(best_cut(inventory, 2 * a, 2 * b + 1), a, b) for a, b in pairwise(phones)]
        return np.array(
            [
                sum(max(cut.start_shift - cut.end_shift, 0) for cut, _, _ in cuts),
                sum(max(cut.end_shift, 0) for cut, a, b in cuts if after[a] != after[b]),
            ]
        )

    careful = swallowed_and_in_wrong_context()
    monkeypatch.setattr("ustune.synthesis.waveform.cuts._penalty", lambda *arguments: 0)
    assert (careful < 0.7 * swallowed_and_in_wrong_context()).all()


@given(cents=st.floats(-150, 150))
def test_a_pitch_shift_moves_a_sine_by_so_many_cents(cents):
    sine, _ = pitch_shifted(np.sin(0.3 * np.arange(800)), np.full(800, cents), 0)
    expected = np.sin(0.3 * 2 ** (cents / 1200) * np.arange(len(sine)))
    assert np.abs(sine - expected)[20:-20].max() <= 2e-3


@given(seed=st.integers(0, 1000))
@settings(max_examples=10)
def test_any_selection_keeps_its_length_and_gets_no_louder(selector, seed):
    rng = np.random.default_rng(seed)
    (lattice,) = selector.lattices([seed % 20])
    selected = lattice.targets, lattice.units(rng.integers(lattice.candidates.counts))
    plain, smooth = concatenate(*selected), join_smoothly(*selected)
    assert smooth.duration == pytest.approx(plain.duration, rel=0.1)
    assert smooth.samples.std() == pytest.approx(plain.samples.std(), rel=0.2)
