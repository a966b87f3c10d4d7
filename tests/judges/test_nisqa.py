"""NISQA-TTS, against its authors' scores, and its parts against SciPy and librosa."""

import csv
import io
import pickle
import zipfile

import numpy as np
import pytest
from scipy.signal import correlate, stft

import ustune
from ustune.corpus.audio import read_audio
from ustune.judges.nisqa.checkpoint import read_tensors
from ustune.judges.nisqa.judge import Nisqa
from ustune.judges.nisqa.spectrum import mel_spectrogram
from ustune.judges.nisqa.winograd import Convolution


@pytest.fixture(scope="module")
def weights(test_data):
    return test_data / "nisqa_tts" / "nisqa_tts.tar"


@pytest.mark.slow
def test_scores_are_those_of_the_authors_code(weights, test_data):
    rows = list(csv.DictReader(weights.with_name("scores.csv").read_text().splitlines()))
    sounds = [read_audio(test_data / "arctic_slt" / "wav" / row["file"]) for row in rows]
    scores = [Nisqa(weights=weights).score(sound.samples, sound.rate) for sound in sounds]
    assert len(rows) == 12
    assert scores == pytest.approx([float(row["score"]) for row in rows], abs=2e-3)


@pytest.mark.parametrize("size", [(24, 8), (12, 4), (6, 2)])
def test_winograds_method_gives_the_plain_convolution(size):
    rng = np.random.default_rng(0)
    kernel, images = rng.normal(size=(3, 2, 3, 3)), rng.normal(size=(*size, 5, 2))
    padded = np.pad(images, ((1, 1), (1, 1), (0, 0), (0, 0)))
    plain = [correlate(padded, each.transpose(1, 2, 0)[:, :, None], "valid") for each in kernel]
    found = Convolution(kernel, size)(images.astype(np.float32))
    assert found == pytest.approx(np.concatenate(plain, axis=-1), abs=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize("rate", [16_000, 48_000])
def test_the_spectrogram_is_scipys_through_librosas_filters(rate):
    import librosa

    samples = np.random.default_rng(rate).normal(0, 0.1, rate // 4).astype(np.float32)
    size = rate // 50
    spectra = stft(samples, rate, "hann", size, size // 2, 4096, boundary="even")[2] * size / 2
    bands = librosa.filters.mel(sr=rate, n_fft=4096, n_mels=48, fmax=8000) @ np.abs(spectra)
    assert mel_spectrogram(samples, rate) == pytest.approx(20 * np.log10(bands.T), abs=0.01)


def test_a_checkpoint_cannot_run_code(tmp_path):
    class Trap:
        def __reduce__(self):
            return open, (str(tmp_path / "ran"), "w")

    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("archive/data.pkl", pickle.dumps({"model_state_dict": Trap()}))
    with pytest.raises(ValueError, match=r"asks to run _?io\.open"):
        read_tensors(content.getvalue())
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ([], "is needed"),
        (["judge.weights=absent.tar"], "No such file"),
        (["judge.weights=page.tar"], "not the expected file"),
        (["judge.weights=page.tar", "judge.sha256=null"], "not a checkpoint"),
    ],
)
def test_missing_or_wrong_weights_stop_a_run_before_any_work(
    overrides, message, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "page.tar").write_text("<html>")
    with pytest.raises(ustune.UstuneError, match=f"judge.weights: .*{message}.*non-commercial"):
        ustune.run("judge=nisqa", *overrides)
    assert not (tmp_path / "runs").exists()


def test_the_shortest_sound_has_a_score_and_a_shorter_one_is_refused(weights):
    samples = np.random.default_rng(0).normal(0, 0.05, 2400)
    assert np.isfinite(Nisqa(weights=weights).score(samples, 16_000))
    with pytest.raises(ustune.UstuneError, match=r"less than 0\.15 s"):
        Nisqa(weights=weights).score(samples[:2000], 16_000)
