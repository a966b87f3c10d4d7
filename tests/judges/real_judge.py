"""Distill-MOS itself. `make test-judge` runs these where PyTorch is installed."""

import numpy as np
import pytest

import ustune
from ustune.corpus.audio import Waveform, read_audio
from ustune.judges.distillmos import DistillMos


@pytest.fixture(scope="module")
def speech(test_data):
    return read_audio(sorted((test_data / "arctic_slt" / "wav").iterdir())[0])


@pytest.mark.parametrize(("precision", "within"), [("float32", 1e-3), ("bfloat16", 0.03)])
def test_scores_are_those_of_the_package(precision, within, speech, tmp_path):
    import distillmos
    import torch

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
