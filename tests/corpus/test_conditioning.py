"""Faults of home-made recordings are put right, and sound recordings are left alone."""

import shutil

import numpy as np
import pytest
import soundfile

import ustune
from tests.support import CATALAN, table
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.conditioning import repairs_of, survey

COUNT = 30
MEASURES = "mcd_db", "f0_rmse_cents", "energy_rmse_db", "join_energy_db"


def hum(x, hertz, amplitude):
    return amplitude * np.sin(2 * np.pi * hertz * np.arange(len(x)) / 16000 + len(x))


def hiss(x):
    return np.random.default_rng(len(x)).normal(0, 0.02, len(x))


FAULTS = {
    "offset": lambda x, n: x + 0.03,
    "hum": lambda x, n: x + hum(x, 120, 0.01),
    "hum with harmonics": lambda x, n: x + sum(hum(x, 49.9 * k, 0.008) for k in (1, 2, 3)),
    "second day": lambda x, n: x / 4 if n >= COUNT // 2 else x,
    "every third": lambda x, n: x / 4 if n % 3 == 0 else x,
    "every other, by less": lambda x, n: x / 2 if n % 2 else x,
    "scattered hum": lambda x, n: x + hum(x, 120, 0.01) * (n % 4 == 0),
    "scaled down twice": lambda x, n: x / 2**15,
    "noisy channel": lambda x, n: np.column_stack([hiss(x), x]),
    "scale of integers": lambda x, n: x * 2**15,
}


@pytest.fixture(scope="module")
def recorded(test_data, tmp_path_factory):
    def folder_with(fault):
        folder, arctic = tmp_path_factory.mktemp("recorded"), test_data / "arctic_slt"
        for n, file in enumerate(sorted((arctic / "wav").iterdir())[:COUNT]):
            samples = fault(read_audio(file).samples, n)
            soundfile.write(folder / f"{file.stem}.wav", samples, 16000, "FLOAT")
            shutil.copy(arctic / "lab" / f"{file.stem}.lab", folder)
        return folder

    return folder_with


@pytest.fixture(scope="module")
def measured(runs_dir):
    def measure(folder, *keys):
        corpus = "corpus=folder", f"corpus.path={folder}", "evaluation.heldout_sentences=12"
        return ustune.run(*corpus, f"runs_dir={runs_dir}", "evaluation.audio_sentences=1", *keys)

    return measure


@pytest.fixture(scope="module")
def clean(recorded, measured):
    return measured(recorded(lambda x, n: x), "tuner=equal").metrics


@pytest.mark.slow
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_leaves_the_measures_as_they_were(fault, recorded, measured, clean, capsys):
    folder = recorded(FAULTS[fault])
    before = {each: each.read_bytes() for each in folder.iterdir()}
    result = measured(folder, "tuner=equal")
    for key in MEASURES:
        assert result.metrics[f"heldout/{key}"] == pytest.approx(clean[f"heldout/{key}"], rel=0.1)
    assert " ".join("".join(capsys.readouterr()).split()).count("Your files stay as they are") == 1
    assert {each: each.read_bytes() for each in folder.iterdir()} == before
    spoken = read_audio(next(result.folder.glob("audio/*/tuned.wav"))).samples
    assert abs(spoken.mean()) < 0.002


@pytest.mark.slow
def test_clipping_is_named_and_listed(recorded, measured):
    folder = recorded(lambda x, n: np.clip(8 * x, -1, 1) if n < 3 else x)
    rows = table(measured(folder, "task=inspect").folder / "suspects.csv")
    assert sum("clipped" in str(row) for row in rows) == 3


@pytest.mark.parametrize(("low", "rate"), [(-0.1, 48000), (-1, 16000)])
def test_clipping_is_seen_after_resampling_and_on_one_side(low, rate, test_data, tmp_path):
    samples = read_audio(min((test_data / "arctic_slt" / "wav").iterdir())).samples
    clipped = Waveform(np.clip(samples / samples.max() / 2, low, 0.1), 16000).resampled(rate)
    clipped.save(tmp_path / "a.wav")
    assert survey(tmp_path / "a.wav").is_clipped


@pytest.mark.slow
def test_sound_corpora_are_read_as_they_are(test_data, russian):
    folders = test_data / "arctic_slt" / "wav", russian / "wav", CATALAN
    for folder in folders:
        files = [x for x in sorted(folder.iterdir()) if x.suffix in (".wav", ".flac", ".opus")]
        surveys = {each: survey(each) for each in files[:250]}
        assert len(surveys) > 100
        assert not repairs_of(surveys)
        assert not any(each.is_clipped for each in surveys.values())


def test_a_low_voice_that_crosses_the_hum_loses_nothing(tmp_path):
    times = np.arange(32000) / 16000
    phase = 2 * np.pi * np.cumsum(np.linspace(50, 75, len(times))) / 16000
    voice = sum(np.sin(k * phase) / k for k in range(1, 9)) * 0.1 * (abs(times - 1) < 0.6)
    for name, samples in {"clean": voice, "hummed": voice + hum(voice, 60, 0.01)}.items():
        soundfile.write(file := tmp_path / f"{name}.wav", samples, 16000, "FLOAT")
        repairs = repairs_of({file: survey(file)})
        assert len(repairs) == (name == "hummed")
    assert np.abs(repairs[file].read(file).samples - voice).max() < 0.001


@pytest.mark.parametrize("length", [0, 200])
def test_a_wav_whose_header_was_never_finished_is_read(length, tmp_path):
    soundfile.write(file := tmp_path / "a.wav", np.linspace(-0.5, 0.5, 800), 16000)
    whole, content = read_audio(file).samples, file.read_bytes()
    file.write_bytes(b"RIFF$\0\0\0" + content[8:40] + length.to_bytes(4, "little") + content[44:])
    assert read_audio(file).samples.tolist() == whole.tolist()
    file.write_bytes(content + b"ID3" + bytes(2000))
    assert read_audio(file).samples.tolist() == whole.tolist()
