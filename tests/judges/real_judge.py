"""The models that need PyTorch. `make test-judge` runs these where it is installed."""

import numpy as np
import pytest
import torch

import ustune
from tests.support import table
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.loudness import at_level
from ustune.judges.audiobox import Audiobox
from ustune.judges.distillmos import DistillMos


@pytest.fixture(scope="module")
def speech(test_data):
    return read_audio(sorted((test_data / "arctic_slt" / "wav").iterdir())[0])


@pytest.mark.parametrize(("precision", "within"), [("float32", 1e-3), ("bfloat16", 0.03)])
def test_scores_are_those_of_the_package(precision, within, speech, tmp_path):
    import distillmos

    with torch.no_grad():
        expected = float(
            distillmos.ConvTransformerSQAModel().eval()(torch.from_numpy(speech.samples)[None])
        )
    judge = DistillMos(precision=precision, level_db=None)
    assert judge.cached_score(speech, tmp_path) == pytest.approx(expected, abs=within)


def test_the_rate_does_not_matter_but_dropouts_do(speech, tmp_path):
    chopped = Waveform(speech.samples * (np.arange(len(speech.samples)) % 1600 > 320), speech.rate)
    clean, resampled, worse = (
        DistillMos().cached_score(each, tmp_path)
        for each in (speech, speech.resampled(48_000), chopped)
    )
    assert resampled == pytest.approx(clean, abs=0.15)
    assert worse < clean - 0.5


def test_the_natural_set_up_gains_on_recorded_speech(test_data, runs_dir):
    corpus = ["corpus=folder", f"corpus.path={test_data}/arctic_slt", f"runs_dir={runs_dir}"]
    few = ["evaluation.heldout_sentences=30", "evaluation.seed=7"]
    metrics = ustune.run("experiment=natural", "judge=distillmos", *corpus, *few).metrics
    assert metrics["recording/mos"] > metrics["baseline/mos"]
    assert metrics["heldout/mos_gain_low"] > 0


def test_audiobox_scores_as_its_authors_code_does(speech, tmp_path):
    from audiobox_aesthetics.infer import initialize_predictor

    judge = Audiobox()
    at_level(speech, judge.level_db).save(file := tmp_path / "levelled.wav")
    samples = torch.from_numpy(read_audio(file).samples)[None]
    (expected,) = initialize_predictor().forward([{"path": samples, "sample_rate": speech.rate}])
    assert judge.cached_score(speech, tmp_path) == pytest.approx(expected["CE"], abs=0.02)


def test_both_rulers_measure_a_run_and_its_recordings(test_data, runs_dir):
    corpus = {"name": "folder", "path": test_data / "arctic_slt", "language": "en-us"}
    few = {"heldout_sentences": 2, "word_errors": True, "recogniser": "openai/whisper-tiny"}
    keys = {"corpus": corpus, "runs_dir": runs_dir}, {f"evaluation.{k}": x for k, x in few.items()}
    result = ustune.run(*keys, "tuner=mlr", "judge=audiobox")
    assert result.metrics["recording/word_errors"] < 0.3
    assert 1 < result.metrics["baseline/mos"] < result.metrics["recording/mos"] < 10
    assert {"heldout/word_errors", "untuned/word_errors"} <= result.metrics.keys()
    other = ustune.run(*keys, "tuner=equal", "judge=audiobox")
    compared = ustune.run("task=compare", {"task.runs": [result.folder, other.folder]}, keys[0])
    metrics = {row["metric"] for row in table(compared.folder / "effects.csv")}
    assert {"heldout/mos", "heldout/word_errors"} <= metrics
